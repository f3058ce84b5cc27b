### Arabic. Translated by a language model, without native review.
###
### hop: قفزة
### tie: رابطة
### link (an address): رابط
### contacts, acquaintances: المعارف
### degree: الدرجة
### hub: محور
### clustering: معامل التجمّع
### shortest path: أقصر مسار
### small world: العالم الصغير
### letter, holder, sender, target: رسالة، حامل، مرسِل، هدف
### chain: سلسلة
### greedy, mixed: الجشعة، المختلطة
### score, formula: التقييم، صيغة
### giving up, attrition: التخلّي
### stuck, in a loop, dropped: علقت، في دوّامة، أُهملت
### introduction: التعريف
### relocation: الانتقال
### next-door friends: أصدقاء الجوار
### shortcut, rewiring, shuffling: اختصار، إعادة التوصيل، الخلط
### lattice or grid, ring, torus: شبيكة، حلقة، طارة
### country, city, town: بلد، مدينة، بلدة
### seed, run, sweep, parameter: البذرة، تشغيل، المسح، مَعلَمة
### the paper, extension: الدراسة، توسعة
### figure, chart, fit: شكل، رسم بياني، ملاءمة
###
### U+2066 and U+2069 keep a run left to right. U+200F starts a text that has no Arabic letter of its own, so that it
### stays right to left inside another.

this-language = العربية
    .note = ترجم هذا النص نموذج لغوي، ولم يراجعه ناطق أصلي بالعربية.

## Words that are used everywhere

list-separator = ،{ " " }
either = { $first } أو { $second }
both = { $first } و{ $second }
quoted = «{ $text }»
equation = ⁦{ $symbol } = { $value }⁩
with-symbol = ‏{ $name }، { $symbol }
city = المدينة { $rank }
anyone = أي شخص
direction = ‏{ $from } ← { $to }
distance-units =
    { $length ->
        [one] وحدة واحدة
        [two] وحدتين
        [few] { $length } وحدات
       *[other] { $length } وحدة
    }
distance-km = { $length } كم
distance-tiny = أقل من 1 م
distance-m = { $length } م
range = { $low } إلى { $high }
close = إغلاق
dismiss = تجاهل
cancel = إلغاء
try-again = حاول مجددًا
choose-files = اختر الملفات…
hop = القفزة
hops = القفزات
sender = المرسِل
target = الهدف
milgram = ميلغرام
greedy = الجشعة
    .help = أقرب المعارف سكنًا إلى الهدف.
random-pair = زوج عشوائي
random-target = هدف عشوائي
people = الأشخاص
ties = الروابط
count-people =
    { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    }
labelled = ‏{ $label }: { $value }
note-made-up-places = لا تحدد الملفات أماكن، فوُزِّع الأشخاص بحسب روابطهم والبذرة. المسافات والمدن ومسارات الرسائل كلها مختلَقة، وتتغير بتغير البذرة.
person-number = { $name } (رقم { $id })
countryside = الريف
figures-extension = توسعة
settings-seeds = البذور { $seeds }
ends-anyone = أي شخص

## Settings. Each has the label of its control, and a sentence of help.

setting-model = النموذج
    .help = كيف تنشأ الشبكة.
setting-seed = البذرة
    .help = تحدد كل اختيار عشوائي: البذرة نفسها تعطي البلد نفسه.
setting-people = الأشخاص
    .help = عدد من يعيشون في البلد.
setting-next-door-friends = أصدقاء الجوار
    .help = يصادق كل شخص هذا العدد من أقرب جيرانه.
setting-people-who-moved = المنتقلون
    .help = نسبة من ينتقلون إلى سكن جديد، فيحتفظون بمعارفهم القدامى ويصادقون جيرانهم الجدد.
setting-city-grid = خلايا المدن
    .help = عدد الخلايا على كل ضلع من الشبيكة التي تُحدَّد عليها المدن.
setting-colleagues = الزملاء
    .help = توسعة: روابط يقيمها كل ساكن مدينة مع أصحاب المهن المشابهة في مدينته.
setting-shuffled-ties = الروابط المخلوطة
    .help = نسبة الروابط التي تتبادل أطرافها عشوائيًا. يحتفظ كل شخص بسكنه ودرجته.
setting-weight-on-distance = وزن المسافة
    .help = عند 1 لا ينظر حامل الرسالة إلا إلى الأقرب سكنًا إلى الهدف. ودون 1 يفضّل كثيري المعارف أيضًا.
setting-chance-of-giving-up = احتمال التخلّي
    .help = احتمال ألا يكلّف حامل الرسالة نفسه عناء تمريرها.
setting-from = من
    .help = أين يسكن المرسِلون.
setting-to = إلى
    .help = أين يسكن الأشخاص الأهداف.
setting-letters-each-way = الرسائل في كل اتجاه
    .help = عدد الأزواج العشوائية من الأشخاص التي تتبادل رسالة.
setting-sender = المرسِل
    .help = مَن يرسل الرسالة المعروضة.
setting-target = الهدف
    .help = مَن تُوجَّه إليه الرسالة المعروضة.
setting-chance-of-an-introduction = احتمال التعريف
    .help = احتمال أن يُعرَّف الوافد بأحد معارف الشخص الذي قابله، فيسكن بجواره.
setting-early-pioneers = الرواد الأوائل
    .help = العدد التقريبي لأوائل السكان الذين يتفرقون قبل أن يبدأ التعريف. كلما زاد صغرت أكبر مدينة.
setting-founders = المؤسسون
    .help = في النموذج الأساسي، من يوضعون عشوائيًا ويُربطون في سلسلة قبل أن يبدأ النمو.
setting-shortcut-exponent = أسّ الاختصارات
    .help = على الشبيكة، يمتد الاختصار مسافة d باحتمال يتناسب مع d مرفوعة إلى الأسّ ⁦−α⁩.
setting-rewired-ties = الروابط المعاد توصيلها
    .help = احتمال أن يُنقل الطرف البعيد للرابطة إلى شخص عشوائي، فتصير اختصارًا.
setting-contacts-each = معارف كل شخص
    .help = عدد معارف الشخص في المتوسط.
setting-acquaintances = المعارف
    .help = عدد من يعرفهم كل شخص، سوى جيرانه الأربعة الملاصقين.
setting-strategy = الاستراتيجية
    .help = كيف يختار حامل الرسالة من يمررها إليه. كلها توسعات للنموذج المنشور ما عدا «المختلطة».
setting-score = التقييم
    .help = يحسبه حامل الرسالة لكل واحد من معارفه، ويمررها إلى صاحب أعلى تقييم إن فاق تقييمه هو.
setting-what-spreads = ما الذي ينتشر
    .help = العملية التي تجري عبر الروابط.
setting-contact-rate = معدل المخالطة
    .help = كم مرة تعبر العدوى أو الشائعة رابطة واحدة في وحدة الزمن.
setting-recovery-rate = معدل التعافي
    .help = سرعة تعافي المرضى: يدوم المرض ⁦1/γ⁩ في المتوسط.
setting-starts-with = يبدأ عند
    .help = الشخص الذي تبدأ العملية من حوله.
setting-people-at-the-start = العدد في البداية
    .help = عدد من يبدؤون العملية من أقرب الناس إلى المنشأ: 10، أو نصف البلد في حالة الآراء.
setting-whom-to-immunise = مَن نحصّن
    .help = كيف يُختار المحصَّنون.
setting-people-immunised = المحصَّنون
    .help = نسبة من يُحصَّنون قبل أن يبدأ الوباء.
setting-time-horizon = الأفق الزمني
    .help = متى تُوقَف العملية.
setting-repeats = التكرارات
    .help = عدد مرات تشغيل العملية.
setting-sweep = المسح
    .help = المَعلَمة التي يغيّرها المسح، وقيمها.
setting-seeds = البذور
    .help = البذور التي يُكرَّر عليها الشكل أو المسح، لمعرفة مقدار تفاوته.
setting-theme = المظهر
    .help = فاتح أو داكن.
setting-language = اللغة

## The options of settings that are a choice

option-model-revised = بلد الدراسة
    .help = يسكن الوافدون بجانب من يقابلونه أو يُعرَّفون به، على مستوٍ مفتوح.
option-model-baseline = نموذج الدراسة الأساسي، على طارة
    .help = النمو نفسه على مربع تتصل حوافه، مع التعريف منذ البداية.
option-model-lattice = شبيكة (كلاينبرغ)
    .help = يقف الأشخاص على شبيكة من المربعات. يعرف كل منهم الأربعة الذين بجانبه، ويقيم اختصارًا واحدًا.
option-model-ring = حلقة (واتس–ستروغاتز)
    .help = يقف الأشخاص في دائرة ويعرفون الأقرب إليهم. ثم يُعاد توصيل بعض الروابط عشوائيًا.
option-model-america = أمريكا بحجمها الكامل (توسعة)
    .help = 246 مليون شخص في بلدات حقيقية، يعرف كل منهم بضع مئات.
option-model-random = عشوائي (إردوش–ريني)
    .help = احتمال التعارف واحد بين أي شخصين، أينما سكنا.
option-model-preferential = تفضيلي (باراباشي–ألبرت)
    .help = يصادق الوافدون الناس باحتمال يتناسب مع عدد معارف هؤلاء، أينما سكنوا.
option-model-imported = شبكتك الخاصة
    .help = يؤخذ الأشخاص والروابط من ملفاتك.
option-strategy-mixed = المختلطة
    .help = أقرب المعارف سكنًا إلى الهدف، مع وزن قليل لكثرة المعارف.
option-strategy-formula = صيغتك
    .help = أعلى المعارف تقييمًا، بحسب صيغة تكتبها أنت.
option-strategy-hub = الأكثر معارف
    .help = مَن يعرف أكبر عدد من الناس ولم يحمل الرسالة بعد.
option-strategy-lookahead = الاستشراف
    .help = مَن يعرف، من بين المعارف، أقرب شخص إلى الهدف.
option-strategy-occupation = حسب المهنة
    .help = حسب الجغرافيا حتى مدينة الهدف، ثم حسب مجال العمل.
option-strategy-random = السير العشوائي
    .help = أي شخص كان.
option-process-none = لا شيء
option-process-sir = وباء بمناعة (SIR)
option-process-sis = وباء بلا مناعة (SIS)
option-process-rumour = شائعة (ماكي–طومسون)
option-process-voter = رأي (نموذج الناخب)
option-immunise-random = عشوائيًا
option-immunise-degree = الأكثر معارف
option-immunise-acquaintance = المعارف
option-immunise-city = أكبر المدن
option-view-explore = استكشاف
option-view-figures = الأشكال
option-view-lessons = الدروس
option-level-village = قرية
option-level-town = بلدة
option-level-country = بلد
option-theme-auto = حسب جهاز القارئ
option-theme-light = فاتح
option-theme-dark = داكن

## Problems with a link. Its keys and words, such as eps, seeds and model=america, stay as they are.
## $setting is a key with its value, such as "eps=2".

link-too-long =
    طول الرابط { $length ->
        [one] حرف واحد
        [two] حرفان
        [few] { $length } أحرف
        [many] { $length } حرفًا
       *[other] { $length } حرف
    }، والحد الأقصى { $max }.
link-newer-version = هذا الرابط من إصدار أحدث من SSCN، فهو يحمل { $setting } وهذا الإصدار يقرأ { $known }. افتحه في إصدار أحدث لتحصل على التشغيل نفسه.
link-not-a-version = الإعداد { $setting } ليس إصدارًا للروابط: يجب أن تكون قيمة v هي { $known }.
link-not-allowed = الإعداد { $setting } غير مسموح به: المسموح في { $key } هو { $allowed }.
link-ambiguous = قد يعني الإعداد { $setting } إما { $first } وإما { $second }: المسموح في { $key } هو { $allowed }.
link-given-twice = ورد { $key } مرتين، مرة بقيمة { $first } ومرة بقيمة { $second }: اكتبه مرة واحدة، والمسموح فيه هو { $allowed }.
link-cannot-vary = لا يسمّي { $setting } شيئًا يمكن إجراء مسح عليه. استخدم مفتاحًا مثل eps أو q أو lambda؛ وللبذور مفتاح خاص هو seeds.
link-in-vary = في vary: { $problem }
link-unknown-key = المفتاح «{ $key }» في الرابط غير معروف، وقد جرى تجاهله.
link-misspelt-key = المفتاح «{ $key }» في الرابط غير معروف، وقد جرى تجاهله. هل تقصد «{ $meant }»؟
link-unused-in-america = لا يستخدم ⁦model=america⁩ ما يلي: { $keys }.
link-unused-formula = لا أثر للمفتاح score إلا مع ⁦strategy=formula⁩.
link-sweep-without-effect = لا أثر لتغيير { $key }: فلا يستخدمه نموذج هذا التشغيل ولا استراتيجيته ولا عمليته.
link-lattice-is-square =
    الشبيكة مربعة، ولذلك تضم { $people ->
        [one] شخصًا واحدًا
        [two] شخصين
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    } من العدد المطلوب، وهو { $asked }.
link-address-ignored = جرى تجاهل العنوان. { $problem }
link-unknown-language = ليس في SSCN ترجمة للغة { $setting }.
allowed-whole = عدد صحيح من { $min } إلى { $max }
allowed-word-or-whole = { $word } أو عدد صحيح من { $min } إلى { $max }
allowed-word-whole-or-town = { $word } أو عدد صحيح من { $min } إلى { $max }، أو اسم بلدة مع ⁦model=america⁩
allowed-number = عدد من { $min } إلى { $max }
allowed-number-above = عدد أكبر من { $min } ولا يتجاوز { $max }
allowed-choice = إحدى القيم { $words }
allowed-text =
    { $form }، بطول لا يتجاوز { $longest ->
        [one] حرفًا واحدًا
        [two] حرفين
        [few] { $longest } أحرف
        [many] { $longest } حرفًا
       *[other] { $longest } حرف
    }
form-seed = عدد صحيح أو أي نص
form-formula = صيغة
form-sweep = ⁦KEY=A,B,C⁩ أو ⁦KEY=FIRST..LAST:STEP⁩ بما لا يزيد على 200 قيمة
form-seeds = ⁦FIRST..LAST⁩ بما لا يزيد على 100000 بذرة من الأعداد الصحيحة
form-figure = اسم شكل
form-lesson = اسم درس
form-chain = أرقام أشخاص تفصل بينها شرطات
form-any = أي نص
form-link = رابط تشغيل آخر
form-controls = ⁦all⁩ أو none أو مفاتيح من الرابط تفصل بينها فواصل
form-language = ⁦auto⁩ أو رمز لغة
limit-people = الإعداد { $setting } أكبر مما يمكن هنا: يجب أن تكون قيمة n من 1 إلى { $max }. أما الأمر sscn فيقبل حتى { $more }.
limit-ties =
    يتطلب { $n } مع { $q } و{ $eps } و{ $colleagues } ما مجموعه { $ties ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $ties } روابط
       *[other] { $ties } رابطة
    }: يجب ألا يزيد { $formula } على { $max }.
limit-events =
    قد يتطلب { $n } مع { $horizon } نحو { $events ->
        [one] حدث واحد
        [two] حدثين
        [few] { $events } أحداث
        [many] { $events } حدثًا
       *[other] { $events } حدث
    }: يجب ألا يزيد ⁦n·horizon·rate⁩ على { $max }، حيث المعدل rate هو { $rate }، أو 1 في نموذج الناخب.
limit-nobody = الإعداد { $setting } لا يدل على أحد: يجب أن تكون قيمة { $key } من 0 إلى { $last }.
limit-not-stored = يحتاج { $what } إلى شبكة مخزَّنة، و⁦model=america⁩ لا يخزّن شبكة، بل يحسب معارف الشخص حين تصله رسالة. وهو يتيح الرسائل والمسح والشكل america.
    .export = التصدير
    .figure = الشكل { $name }
    .measure = هذا المقياس
limit-town = الإعداد { $setting } غير مسموح به. { $problem }
limit-no-names = الإعداد { $setting } غير مسموح به: المسموح في { $key } هو any أو رتبة مدينة. لا توجد بلدات لها أسماء إلا في ⁦model=america⁩.
limit-odd = الإعداد { $setting } غير مسموح به: في هذا النموذج يجب أن تكون قيمة { $key } عددًا صحيحًا زوجيًا.
limit-formula = الإعداد { $setting } ليس صيغة. عند الحرف { $place }: { $problem }
limit-formula-plus = الإعداد { $setting } ليس صيغة. عند الحرف { $place }: { $problem } بعد العلامة ⁦?⁩ في العنوان، اكتب ⁦%2B⁩ بدل ⁦+⁩.
limit-at-most = الإعداد { $setting } أكبر من المسموح: يجب ألا تزيد قيمة { $key } على { $bound }، أي { $max }.
town-unknown = ليس في الجدول بلدة باسم «{ $text }». يضم الجدول البلدات التي يسكنها 1,000 شخص فأكثر في الولايات الأمريكية المتجاورة، مثل ⁦Omaha,NE⁩.
town-misspelt = ليس في الجدول بلدة باسم «{ $text }». هل تقصد { $meant }؟
town-no-such-rank = لا توجد بلدة رقمها { $rank }: البلدات مرتبة من 1 إلى { $last }.
towns-not-loaded = لم يُحمَّل جدول البلدات ({ $table }).
towns-damaged = جدول البلدات تالف. انسخ ملفات الموقع إلى الخادم من جديد.

## Problems with a formula. Names in formulas, such as distance and min, stay as they are.

formula-too-long =
    لا يجوز أن يتجاوز طول الصيغة { $max ->
        [one] حرفًا واحدًا
        [two] حرفين
        [few] { $max } أحرف
        [many] { $max } حرفًا
       *[other] { $max } حرف
    }.
formula-too-deep = لا يجوز أن يزيد عمق تداخل الأقواس والإشارات والأسس على { $max }.
formula-character = لا يمكن استخدام «{ $text }» في صيغة.
formula-superscript = اكتب الأسّ بالعلامة ⁦^⁩، كما في ⁦distance^2⁩.
formula-number = «{ $text }» ليس عددًا، أو هو أكبر من المسموح.
formula-misspelt = «{ $text }» غير معروف. هل تقصد { $meant }؟
formula-unknown = «{ $text }» غير معروف. الأسماء المتاحة هي { $known }.
formula-no-value = ينقص هنا عدد أو اسم.
formula-no-operator = تنقص هنا إشارة مثل ⁦+⁩ أو ⁦*⁩.
formula-unclosed = هذا القوس لم يُغلَق.
formula-unopened = هذا القوس لا يغلق شيئًا.
formula-comma = لا تُستخدم الفاصلة إلا في min أو max. اكتب الأعداد هكذا: 1000 و0.5.
formula-one-value = تأخذ الدالة { $name } قيمة واحدة بين قوسين، كما في { $example }.
formula-several-values = تأخذ الدالة { $name } قيمتين أو أكثر بين قوسين، كما في { $example }.
formula-chained = لا يمكن كتابة مقارنات متتابعة. اضرب بعضها في بعض، كما في { $example }.

## Problems with a run

error-no-such-person = لا يوجد شخص رقمه { $id }: الأشخاص مرقَّمون من 0 إلى { $last }.
error-no-such-city =
    المدينة { $rank } غير موجودة: ليس في هذا البلد { $cities ->
        [0] أي مدينة
        [one] إلا مدينة واحدة
        [two] إلا مدينتان
        [few] إلا { $cities } مدن
       *[other] إلا { $cities } مدينة
    }. ما زال يمكن إرسال الرسائل من أي شخص إلى أي شخص.
error-empty-city = انتقل الجميع من المدينة { $rank }. اختر مدينة أخرى، أو «أي شخص».
error-only-one-person = الشخص الواحد لا يجد من يراسله. تحتاج التجربة إلى شخصين على الأقل.
error-too-many-tasks =
    يحتاج هذا إلى { $tasks ->
        [one] مهمة واحدة
        [two] مهمتين
        [few] { $tasks } مهام
       *[other] { $tasks } مهمة
    }، والصفحة تقبل حتى { $max }. قلّل البذور أو القيم أو الأزواج، أو استخدم الأمر sscn.
error-files-not-given = هذا الرابط لشبكة مستوردة، والرابط لا يمكنه حمل الملفات. قدّم الملفات نفسها من جديد.
error-write = تعذّرت كتابة الناتج: { $cause }.
error-no-room = لا مساحة تكفي للملف

## Failures of the browser or the host

failure-not-loaded = تعذّر تحميل { $file }. تحقق من الاتصال، ومن وجود الملف بجانب ⁦sscn.js⁩.
failure-damaged = الملف { $file } تالف. انسخ ملفات الموقع إلى الخادم من جديد.
failure-no-wasm = يحتاج SSCN إلى WebAssembly، وهي معطَّلة في هذا المتصفح. يحدث ذلك في نمط المنع (Lockdown) وفي أوضاع «الأمان المحسَّن».
failure-wasm = تعذّر تشغيل WebAssembly. يجب أن تسمح سياسة Content-Security-Policy في الصفحة بالقيمة ⁦'wasm-unsafe-eval'⁩، وأن يكون المتصفح من عام 2024 أو أحدث.
failure-workers = يحتاج SSCN إلى عمّال الويب (web workers)، وهم محظورون هنا. يجب أن تسمح سياسة Content-Security-Policy في الصفحة بالقيمة ⁦worker-src blob:⁩.
failure-crashed = توقف الحساب مرتين، والأرجح أن السبب نقص الذاكرة. جرّب عددًا أقل من الأشخاص، أو أصدقاء أقل لكل شخص.
failure-memory = الذاكرة لا تكفي لهذا.
failure-bug = توقف SSCN بسبب خلل فيه. يُرجى الإبلاغ عنه مع الرابط: { $cause }
failure-restarted = توقف أحد عمّال الويب فجأة، وأُعيد تشغيله.
failure-saved-run = يتسع التشغيل المحفوظ لملفات حجمها 300 ميغابايت، وهذه أكبر. أرسل الرابط ومعه الملفات.
failure-canvas = لا يستطيع هذا المتصفح الرسم على لوحة (canvas)، ولذلك لا توجد خريطة.

## The page

page-title = ⁦SSCN⁩: لماذا العالم صغير؟
page-tagline = لماذا العالم صغير؟
large = هذا بلد كبير
    .people =
        في هذا التشغيل { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }.
    .ties = عدد الأشخاص في هذا التشغيل { $people }، ويصل عدد الروابط إلى { $ties }.
    .cost = يتطلب ذلك بضع ثوانٍ، ونحو { $megabytes } ميغابايت من الذاكرة.
    .go-ahead = تابع
    .default = استخدم الحجم الافتراضي
loading = جارٍ تحميل المحاكي…
slider = منزلق { $name }
copy-denied = النسخ غير مسموح به هنا. حدّد هذا النص وانسخه:
copied = تم النسخ
languages = اللغة والمظهر
    .automatic = حسب المتصفح
    .unreviewed = اللغة التي معها ملاحظة ترجمها نموذج لغوي، ولم يراجعها ناطق أصلي بها. لا تغيّر اللغة أي نتيجة.
switch-to-light = التبديل إلى المظهر الفاتح
switch-to-dark = التبديل إلى المظهر الداكن
views = الأقسام
new-seed = بذرة جديدة
    .help = أنشئ بلدًا آخر
copy-challenge = نسخ التحدي
copy-link = نسخ الرابط
share = مشاركة
broken-link = في هذا الرابط مشكلة
    .anyway = جرّبه رغم ذلك
    .default = استخدم الافتراضي
start-afresh = ابدأ من جديد
open-full-page = فتح الصفحة كاملة
copy-its-link = نسخ رابطها

## The map

building-growth = البلد ينمو…
building-neighbours = الجيران يتعارفون…
building-moves = الناس ينتقلون…
building-ties = الروابط تكتمل…
building-shuffle = الروابط تُخلط…
map = الخريطة
    .keys = مفاتيح الأسهم للتحريك، والزائد والناقص للتكبير والتصغير، ومفتاح Enter لاختيار الأقرب إلى المركز.
    .role = خريطة
    .hint = انقر الخريطة أو المسها لتكبيرها وتحريكها
    .zoom-in = تكبير
    .zoom-out = تصغير
    .whole = عرض البلد كله
    .key = مفتاح الخريطة
map-city =
    في المدينة { $rank } يسكن { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    }.
map-described =
    خريطة فيها { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    } و{ $ties ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $ties } روابط
       *[other] { $ties } رابطة
    } و{ $cities ->
        [one] مدينة واحدة
        [two] مدينتان
        [few] { $cities } مدن
       *[other] { $cities } مدينة
    }.
map-wraps = الحواف المتقابلة متصلة
map-sample = (عيّنة: كبّر لترى كل الروابط)
map-made-up = أماكن مختلَقة
map-ring = حلقة: كل من عُرِّفوا بالشخص الذي في مركزها
tie-direct = مباشرة
tie-redirected = بالتعريف
tie-lattice = شبيكة
tie-shortcut = اختصار
tie-imported = مستوردة
tie-neighbour = جوار
tie-relocation = بعد انتقال
tie-colleague = زمالة
tie-shuffled = مخلوطة
tone-countryside = الريف
tone-smaller-cities = مدن أصغر
tone-letter-gets-stuck = تعلق الرسالة
tone-letter-arrives = تصل الرسالة
tone-under-10-contacts = أقل من 10 معارف
tone-10-to-49 = 10 إلى 49
tone-50-or-more = 50 فأكثر
tone-stayed = بقوا
tone-moved = انتقلوا
tone-never-arrives = لا تصل أبدًا
tone-up-to-5-hops = حتى 5 قفزات
tone-6-to-10 = 6 إلى 10
tone-11-to-15 = 11 إلى 15
tone-16-to-25 = 16 إلى 25
tone-over-25 = أكثر من 25
state-can-catch-it = عرضة للعدوى
state-ill = مرضى
state-recovered = متعافون
tone-immunised = محصَّنون
state-has-not-heard = لم يسمعوها
state-spreading-it = ينشرونها
state-tired-of-it = ملّوها
state-old-opinion = الرأي القديم
state-new-opinion = الرأي الجديد

## One letter on the map

welcome =
    <b>كل نقطة شخص في بلد متخيَّل يسكنه { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    }.</b> في عام 1967 وجد ستانلي ميلغرام أن رسالة تُمرَّر من صديق إلى صديق تصل إلى شخص غريب في نحو ست قفزات. لماذا يكفي هذا العدد القليل؟
    .start = ابدأ الدرس الأول
timeline-play = تشغيل
timeline-pause = إيقاف مؤقت
timeline-back = خطوة للخلف
timeline-on = خطوة للأمام
letter-at-home = <b>لا حاجة إلى رحلة.</b> المرسِل هو الهدف.
letter-shortest =
    طول أقصر مسار { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.
letter-no-chain = لا توجد سلسلة معارف تصل بين هذين الشخصين.
letter-holder =
    لدى { $name }، في { $city ->
        [0] الريف
       *[other] المدينة { $city }
    }، { $contacts ->
        [one] واحد من المعارف
        [two] اثنان من المعارف
       *[other] { $contacts } من المعارف
    }، والمسافة إلى الهدف { $distance }.
letter-hop = القفزة { $hop }.
letter-start = البداية.
letter-delivered =
    <b>وصلت في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b>
letter-stuck =
    <b>علقت بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> ليس بين معارف { $name }، على بعد { $distance } من الهدف، من هو أفضل موقعًا.
letter-loop =
    <b>دخلت في دوّامة بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> عادت إلى { $name }، ومن هناك ستسلك الطريق نفسه من جديد.
letter-dropped =
    <b>أُهملت بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> بقيت عند { $name } ولم تُمرَّر.
letter-expired =
    <b>أوقفنا تتبّعها بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> كانت لا تزال تائهة.
scores = تقييمات أفضل المعارف
    .contact = الشخص
    .distance = حدّ المسافة
    .degree = + حدّ الدرجة
    .total = = التقييم
    .help = حاصل ضرب λ في مقدار تفوّق الشخص في القرب، زائد حاصل ضرب ⁦(1 − λ)⁩ في مقدار تفوّقه في عدد المعارف. يأخذ الرسالة صاحب أعلى تقييم فوق 1.
hop-of = القفزة { $hop } من { $hops }
letter-last-hops =
    { $hops ->
        [one] آخر قفزة
        [two] آخر قفزتين
        [few] آخر { $hops } قفزات
       *[other] آخر { $hops } قفزة
    }
letter-reach = <b>من يستطيع الوصول إلى الهدف؟</b> لون كل شخص يبيّن مصير رسالته لو أرسلها. اختر أي شخص ليكون الهدف الجديد.
person-send-from = أرسل من هنا
person-send-to = أرسل إلى هنا
key-letter = الرسالة
key-shortest = أقصر مسار
person-moved =
    بعد الانتقال: { $city ->
        [0] الريف
       *[other] المدينة { $city }
    } · { $contacts ->
        [one] واحد من المعارف
        [two] اثنان من المعارف
       *[other] { $contacts } من المعارف
    }
person-lives =
    السكن: { $city ->
        [0] الريف
       *[other] المدينة { $city }
    } · { $contacts ->
        [one] واحد من المعارف
        [two] اثنان من المعارف
       *[other] { $contacts } من المعارف
    }
key-moves = من السكن القديم إلى الجديد، لمنتقل من كل { $share }
key-dead-end = { $share } تنتهي هنا

## Explore

explore-strategy = ‏<b>{ $label }:</b> { $value }
tab-letters = الرسائل
tab-race = السباق
tab-spread = الانتشار
tab-sweep = المسح
explore-tabs = ماذا تستكشف
explore-panel = النتائج وأدوات التحكم
explore-results = النتائج
explore-sending = جارٍ إرسال الرسائل…
explore-anyone = أرسل من أي شخص إلى أي شخص
explore-reach = اعرض من يستطيع الوصول إلى الهدف
explore-own-strategy = أدخل استراتيجيتك الخاصة
explore-race-chart = رسم بياني: حين يتخلّى الحاملون
explore-overall = إجمالًا، وحسب المسافة
explore-by-city = حسب المدينة، وحسب المسافة
explore-immunise = قارن بين خطط التحصين
explore-find = ابحث عن شخص
explore-find-and-list = ابحث عن شخص، واعرض القفزات
explore-numbers = كل الأرقام
explore-download = تنزيل
own-network = استخدم شبكتك الخاصة
    .help = أفلِت قائمة روابط أو جدول بيانات أو ملف شبكة في أي مكان من الصفحة. لن يغادر الملف متصفحك.
results-none =
    من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } من { $from } إلى { $to }، لا تصل أي رسالة.
results-few =
    من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } من { $from } إلى { $to }، لا يمكن أن تصل سوى { $delivered ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $delivered } رسائل
       *[other] { $delivered } رسالة
    }: وهذا أقل من أن يعطي متوسطًا يُعتدّ به.
results-sentence =
    من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } من { $from } إلى { $to }، تصل { $success }، في { $hops } قفزة في المتوسط.
results-peak = عند الذروة، في الزمن { $time }
results-reached = بلغهم الانتشار
results-arrive = تصل
results-hops = قفزة
results-opinion = على الرأي الجديد في النهاية
histogram = الرسائل حسب عدد القفزات
    .described = مدرّج تكراري للقفزات. العدد الأكثر تكرارًا هو { $hops }.
    .table = قفزات الرسائل الواصلة
    .share = النسبة
pin-unchanged = تم التثبيت. غيّر الآن شيئًا.
pin-differences = المثبَّت: { $settings }
before-differences = قبل: { $settings }
pin-broken = الرابط المثبَّت معطوب.
pin-too-large = التشغيل المثبَّت يحتاج إلى ملفاته، أو هو أكبر من المسموح.
unpin = إلغاء التثبيت
pin = تثبيت للمقارنة
preset-baseline = الأساسي
preset-tree = الشجرة
preset-neighbours = + الجيران
preset-relocations = + الانتقالات
preset-mixed = الاستراتيجية المختلطة
presets = النموذج، مرحلة بعد مرحلة
more-country = المزيد عن البلد
more-letters = المزيد عن الرسائل
more-spreading = المزيد عن الانتشار

## What Explore has folded away, and its sweep

failure-download = إن لم يُحفظ أي ملف، فربما كان التنزيل ممنوعًا في هذا الإطار. استخدم «فتح الصفحة كاملة».
failure-picture = الصورة أكبر مما يحتمله هذا الجهاز.
holders = كل من حمل الرسالة
    .name = الحامل
    .place = السكن
    .contacts = المعارف
    .distance = المسافة
numbers = الاتجاهان
    .letters = الرسائل
    .cities-way = المدينة { $from } ← { $to }
    .arrive = تصل
    .interval = فترة ثقة ⁦95%⁩
    .hops = متوسط القفزات
    .hops-to-city = القفزات إلى المدينة
    .stuck = تعلق
    .loop = تدخل في دوّامة
    .wander = تتيه بلا نهاية
network = الشبكة
    .measure = الشبكة
    .value = القيمة
    .mean-degree = متوسط عدد المعارف
    .max-degree = أكبر عدد من المعارف
    .clustering = معامل التجمّع
    .components = المكوّنات
    .cities = المدن
    .towns = البلدات
    .city-distance = بين المدينتين 1 و2
    .fingerprint = البصمة
download-people = الأشخاص (CSV)
download-ties = الروابط (CSV)
download-csv = النتائج (CSV)
download-json = النتائج (JSON)
download-map = الخريطة (PNG)
    .america = أمريكا في SSCN. البلدات من GeoNames، بترخيص ⁦CC BY 4.0⁩
    .country = بلد في SSCN
    .none = لا توجد خريطة معروضة لحفظها.
download-for-excel = هيّئ ملفات CSV لبرنامج Excel، ليعرض الحروف عرضًا سليمًا
find-by-label = ابحث عن شخص بالتسمية أو المعرِّف
find-by-number = ابحث عن شخص برقمه
find-matches =
    { $matches ->
        [0] لا أحد يطابق البحث.
        [one] تُعرض نتيجة واحدة.
        [two] تُعرض نتيجتان.
        [few] تُعرض { $matches } نتائج.
       *[other] تُعرض { $matches } نتيجة.
    }
find-origin = ابدأ هنا
    .named = ابدأ هنا: { $name }
find-sender = أرسل من
    .named = أرسل من { $name }
find-target = أرسل إلى
    .named = أرسل إلى { $name }
sweep-parameter = المَعلَمة المراد تغييرها
    .none = اختر واحدة
sweep-values = القيم
    .help = قائمة مثل ⁦0,0.05,0.1⁩، أو مدى على هيئة ⁦first..last:step⁩ (الأولى والأخيرة والخطوة).

## The race, formulas and spreading

race-under-way = القفزة { $hop }…
race = السباق
    .arrive-of = تصل، من { $letters }
    .strategy = الاستراتيجية
    .letter-without-dropout = هذه الرسالة، عند ⁦p = 0⁩
    .letter = هذه الرسالة
    .close-up = قرب الهدف
    .caption = رسالة واحدة بكل الاستراتيجيات.
    .nobody-gives-up = لا أحد يتخلّى عنها.
race-delivered =
    وصلت، { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }
race-stuck =
    علقت، { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }
race-loop =
    في دوّامة، { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }
race-dropped =
    أُهملت، { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }
race-expired =
    ضاعت، { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }
editor-name-distance = المسافة من الشخص المرشَّح إلى الهدف
editor-name-contacts = عدد من يعرفهم المرشَّح
editor-name-holder_distance = المسافة من حامل الرسالة إلى الهدف
editor-name-holder_contacts = عدد من يعرفهم حامل الرسالة
editor-name-in_target_city = 1 إن كان المرشَّح يسكن مدينة الهدف، وإلا 0
editor-name-visited = 1 إن سبق للمرشَّح أن حمل الرسالة، وإلا 0
editor-name-lambda = المنزلق λ، لعدد تريد تغييره
editor-example-paper = قاعدة الدراسة
editor-example-hubs = المحاور أولًا
editor-example-visited = لا رجوع
editor = <b>صيغتك:</b> تقييم كل مرشَّح من المعارف
    .mend = استخدم { $name }
    .stale = هذه نتائج آخر صيغة صالحة.
    .signs = وكذلك الأعداد والأقواس والإشارات { $signs }، والمقارنات { $comparisons } التي تعطي 1 أو 0، والدوال sqrt وlog وexp وabs وmin وmax. ويُحسب تقييم حامل الرسالة بالصيغة نفسها، كأنه هو المرشَّح.
    .examples = أمثلة
    .reference = ما يمكن استخدامه في الصيغة
copy-formula = نسخ صيغتي
nickname = الاسم المستعار
    .own = اسمك المستعار
spreading = <b>الزمن { $time } من { $horizon }.</b> انقر أو المس أي مكان ليبدأ الانتشار منه.
    .reading = الزمن { $time }
    .origin = المنشأ
    .time = الزمن

## America

america-limit-towns = البلدات هي بلدات اليوم، والريف غير موجود. وفي كل بلدة يقف الناس على شبيكة مربعة.
america-limit-holders = يعرف حاملو الرسائل أين يسكن كل شخص بالضبط، ولا يعتمدون على شيء آخر.
america-limit-hubs = عدد المعارف واحد عند الجميع، فلا توجد محاور. ونادرًا ما يكون أصدقاء الأصدقاء أصدقاء.
america-about = <b>توسعة للدراسة.</b> لم يُضبط شيء هنا ليطابق نتيجة ميلغرام. المس بلدة لترسل منها أو إليها، وأشر إلى حامل رسالة لترى معارفه.
america-limit-network = لا تُخزَّن شبكة، فلا يتوفر معامل التجمّع ولا أقصر مسار ولا الانتشار ولا التصدير.
america-sources = البلدات من GeoNames بترخيص ⁦CC BY 4.0⁩، والحدود من مكتب التعداد الأمريكي.
america-compare = قارن مع ترافرز وميلغرام
america-limits = أين يختلف عن الواقع
america-hops = اعرض القفزات
america-map =
    خريطة الولايات المتحدة، وفيها { $towns ->
        [one] بلدة واحدة
        [two] بلدتان
        [few] { $towns } بلدات
       *[other] { $towns } بلدة
    }.
america-send-from = أرسل من هذه البلدة
america-send-to = أرسل إلى هذه البلدة
america-pin-to = إلى { $name }
america-pin-from = من { $name }
america-close-up = في { $town }
america-one-letter = رسالة واحدة
america-all-letters =
    أرسل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    }
america-key-going = في الطريق
arrived = وصلت
america-key-lost = ضاعت
america-key-unsent = الطريق الذي كانت ستسلكه
america-key-acquaintances = المعارف
america-start-in-town = <b>لدى { $name }، في { $town }، رسالة إلى { $target }،</b> على بعد { $distance } في البلدة نفسها، ولا معرفة بينهما.
america-start = <b>لدى { $name }، في { $town }، رسالة إلى { $target }،</b> على بعد { $distance } في { $destination }، ولا معرفة بينهما.
america-hop = <b>القفزة { $hop }. تمرّ الرسالة من { $before } إلى { $name }،</b> في { $town }، على بعد { $distance } من { $target }.
america-hop-in-town = <b>القفزة { $hop }. تمرّ الرسالة من { $before } إلى { $name }،</b> في { $town } أيضًا، على بعد { $distance } من باب { $target }.
america-hop-into-town = <b>القفزة { $hop }. تمرّ الرسالة من { $before } إلى { $name }،</b> فتبلغ { $town }، على بعد { $distance } من باب { $target }.
america-stuck =
    <b>علقت بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> هي عند { $name }، في { $town }، على بعد { $distance } من { $target }، وليس بين المعارف من هو أقرب.
america-otherwise =
    كانت ستصل في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.
america-dropped =
    <b>أُهملت بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> بقيت عند { $name }، في { $town }، ولم تُمرَّر.
america-never-sent = <b>لم تُرسَل أصلًا.</b> بقيت عند { $name }، في { $town }، ولم تُمرَّر.
america-delivered-across =
    <b>وصلت في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> الطريق: { $way }، ثم { $more ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $more } قفزات
       *[other] { $more } قفزة
    } داخل البلدة إلى { $target }.
america-delivered =
    <b>وصلت في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> الطريق: { $way }.
america-all-going =
    <b>بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }،</b> في الطريق { $going ->
        [one] رسالة واحدة
        [two] رسالتان
        [few] { $going } رسائل
       *[other] { $going } رسالة
    }. عدد الضائعة { $lost }، وعدد الواصلة { $arrived }.
america-all-start =
    <b>يكتب { $letters ->
        [one] شخص واحد
        [two] شخصان
        [few] { $letters } أشخاص
        [many] { $letters } شخصًا
       *[other] { $letters } شخص
    } إلى { $target }،</b> وفي الطريق { $going ->
        [one] رسالة واحدة
        [two] رسالتان
        [few] { $going } رسائل
       *[other] { $going } رسالة
    }. عدد الضائعة { $lost }، وعدد الواصلة { $arrived }.
america-all-arrived =
    وصلت { $arrived } من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } إلى { $target }، في { $hops } قفزة في المتوسط.
america-none-arrived =
    وصلت { $arrived } من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } إلى { $target }.
america-theirs = وعند ترافرز وميلغرام وصلت { $arrived }، في { $hops } قفزة.
america-person = { $name }، في { $town }
    .knows = عدد المعارف { $all }: منهم { $local } في البلدة، و{ $near } في نطاق { $distance }، و{ $far } أبعد من ذلك.

## The Lessons view

lessons =
    .lede =
        الجواب في { $lessons ->
            [one] درس قصير واحد
            [two] درسين قصيرين
            [few] { $lessons } دروس قصيرة
            [many] { $lessons } درسًا قصيرًا
           *[other] { $lessons } درس قصير
        }، في نحو 20 دقيقة. لا تحتاج إلى معرفة سابقة: خمّن وجرّب وشاهد.
    .course = المقرر
    .more = إن أردت المزيد
    .more-help = كيف يُبنى البلد المتخيَّل، وماذا يُظهر أيضًا.
    .optional = دروس اختيارية
    .for-teachers = للمعلمين: اجمع نتائج الصف
    .all = كل الدروس
step-named = الخطوة { $step }: { $title }
lessons-unknown = لا يوجد درس باسم «{ $name }».
lessons-no-step = لا توجد الخطوة { $setting } في «{ $title }»: يجب أن تكون قيمة step من 1 إلى { $last }.
lesson-named = الدرس { $number }: { $title }
steps = الخطوات
    .back = السابق
    .next = التالي
    .next-lesson = الدرس التالي
    .finish = إنهاء
step-chart = رسم بياني
prediction = توقّعك
    .heading = توقَّع
    .answer = الإجابة الصحيحة
    .right = أصبت.
    .wrong = ليس تمامًا.
    .running = جارٍ التشغيل…
step-task = جرّب.
step-panel = الدرس
evidence-none = لا شيء
country-caption = كل نقطة شخص. أشر إلى أي شخص أو المسه لترى معارفه.
growth-caption =
    <b>{ $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    }</b> من أصل { $all }.
growth-population = عدد السكان
births-direct = <b>لقاء بين { $newcomer } و{ $stranger }.</b> تنشأ بينهما صداقة مباشرة، ويكون سكن { $newcomer } على مسافة غير قريبة.
births-introduced = <b>لقاء بين { $newcomer } و{ $stranger }،</b> يتبعه تعريف بـ{ $friend }. فتنشأ الصداقة بين { $newcomer } و{ $friend } بدلًا من ذلك، ويتجاور السكنان.
births-alone = <b>لا أحد هنا سوى { $name }.</b> اضغط ⁦›⁩ لترى من يأتي بعد ذلك.
births = الولادات
    .reading = { $born } من { $all }
    .met = اللقاء الأول
village-knows = { $who }. المعارف: { $friends }.
village-alone = { $who }. بلا معارف.
village-keys = مفاتيح الأسهم تحرّك هذا الشخص.
village-chosen = <b>اخترت { $name }.</b> المس الآن شخصًا آخر.
village-holder = <b>الرسالة عند { $name }.</b>
village-stuck = <b>علقت عند { $name }،</b> إذ ليس بين الأصدقاء من هو أقرب إلى { $target }.
village-after =
    بعد { $changes ->
        [one] تغيير واحد
        [two] تغييرين
        [few] { $changes } تغييرات
        [many] { $changes } تغييرًا
       *[other] { $changes } تغيير
    }
village-arrive = الرسائل الواصلة، من { $letters }
village-sender = { $name }، الطرف المرسِل
village-target = { $name }، الهدف
village-at-first = في البداية
village = القرية
village-again = أعد إرسال الرسالة
village-reset = ابدأ من جديد
evidence-success = الرسائل الواصلة
evidence-hops = قفزات الرسائل الواصلة
evidence-shortest = أقصر مسار، بالقفزات
evidence-clustering = أصدقاء يعرف بعضهم بعضًا

## The lessons. In a text, each line is a paragraph. The answers .a, .b and .c must stay in their order.

lesson-village = قرية من عشرين شخصًا
    .blurb = رسالة واحدة، وقاعدة واحدة، ونهر يعترض الطريق.
village-1 = عبر الأصدقاء وحدهم
    .text =
        لدى { $sender } رسالة إلى { $target } على الضفة الأخرى من النهر، ولا معرفة بينهما. لا تمرّ الرسالة إلا من صديق إلى صديق، على امتداد الخطوط.
        يتبع الجميع قاعدة واحدة: مرّرها إلى أقرب أصدقائك سكنًا إلى { $target }. فإن لم يكن بينهم من هو أقرب منك، علقت الرسالة.
    .task = المس شخصين ليصيرا صديقين. هل تكفي صداقة جديدة واحدة لتصل الرسالة؟
village-2 = أحدهم ينتقل إلى سكن جديد
    .text =
        كيف تنشأ الصداقات بين ضفتي نهر؟ كثيرًا ما يكون السبب أن أحدهم انتقل.
        يحتفظ المنتقل بأصدقائه القدامى، ويصادق أقرب جارين إليه.
    .task = اسحب شخصًا إلى سكن جديد، بحيث تصل الرسالة.
village-3 = الكل يراسل الكل
    .text =
        قد يحالف الحظ رسالة واحدة. فليكتب إذن كل واحد من العشرين إلى الآخرين جميعًا، ولنعدّ الرسائل التي تصل.
        تفعل الدروس التالية الشيء نفسه في بلد يسكنه الآلاف.
    .task = أضف صداقات، أو انقل أشخاصًا. ما أقل عدد من التغييرات يكفي لتصل كل الرسائل؟
lesson-milgram = رسائل ميلغرام
    .blurb = كيف تجد رسالة طريقها إلى شخص غريب، عبر الأصدقاء وحدهم؟
milgram-1 = رسالة إلى غريب
    .text =
        في عام 1967 أعطى ستانلي ميلغرام أناسًا في نبراسكا رسالة موجَّهة إلى سمسار أسهم في بوسطن. لم يكن مسموحًا لهم أن يبعثوها إليه بالبريد، بل أن يمرروها فقط إلى شخص يعرفونه معرفة شخصية، ليفعل هو الشيء نفسه.
        لنجرّب ذلك في بلد متخيَّل يسكنه { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }. كل نقطة ضوء شخص، وكل تمرير للرسالة قفزة.
    .task = شاهد الرسالة وهي تجد طريقها. اضغط ⁦▷⁩ تحت الخريطة لتراها من جديد.
milgram-2 = كم يبعد الغريب عن الغريب؟
    .text =
        يعرف الشخص هنا نحو { $contacts ->
            [one] شخص واحد
            [two] شخصين
            [few] { $contacts } أشخاص
            [many] { $contacts } شخصًا
           *[other] { $contacts } شخص
        }، يسكن معظمهم بجواره. خذ الآن شخصًا من المدينة 2 وآخر من المدينة 1، كليهما عشوائيًا.
    .question = كم قفزة طول أقصر سلسلة أصدقاء بينهما، في المتوسط؟
    .a = أقل من 10
    .b = بين 10 و100
    .c = أكثر من 100
    .explain =
        طولها { $shortest } قفزة. وحتى أبعد شخصين لا يفصل بينهما سوى { $longest ->
            [one] قفزة واحدة
            [two] قفزتين
            [few] { $longest } قفزات
           *[other] { $longest } قفزة
        }. وهذا معنى «العالم الصغير».
    .task = اضغط «زوج عشوائي» بضع مرات. الخط المتقطع هو أقصر سلسلة.
milgram-3 = اللغز الحقيقي
    .text =
        السلاسل القصيرة موجودة، لكن لا أحد يملك خريطة لها. فأنت تعرف أصدقاءك، ولا تكاد تعرف أكثر من ذلك.
        ومع ذلك وصلت { $arrived } من أصل { $sent ->
            [one] رسالة واحدة
            [two] رسالتين
            [few] { $sent } رسائل
           *[other] { $sent } رسالة
        } في تجربة ميلغرام، أي { $their_success }، في نحو { $their_hops ->
            [one] قفزة واحدة
            [two] قفزتين
            [few] { $their_hops } قفزات
           *[other] { $their_hops } قفزة
        }. أما هنا، حيث يختار كل شخص أقرب أصدقائه سكنًا إلى الهدف، فتصل { $success } من الرسائل، في { $hops } قفزة.
        أمامنا إذن لغزان: لماذا توجد سلاسل قصيرة، وكيف يستطيع أحد أن يجدها؟
    .task = استخدم ⁦‹⁩ و⁦›⁩ تحت الخريطة لتتبع الرسالة من حامل إلى حامل.
lesson-shortcuts = بضعة اختصارات
    .blurb = يكفي القليل جدًا ليصير العالم الكبير صغيرًا.
shortcuts-1 = عالم ليس فيه إلا الجيران
    .text =
        يقف { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        } في حلقة، ويعرف كل منهم اثنين على كل جانب. وحتى بأقصر مسار، تفصل بين شخصين منهم { $shortest } قفزة في المتوسط.
        أعد الآن توصيل رابطة: أبقِ أحد طرفيها، وانقل الآخر إلى شخص عشوائي. بذلك تصنع اختصارًا.
    .task = حرّك المنزلق ببطء، وشاهد الروابط تعبر الحلقة واحدة تلو الأخرى. أيها يوفّر أكبر عدد من القفزات؟
shortcuts-2 = رابطة من كل مئة
    .text =
        هنا { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }، يعرف كل منهم { $contacts ->
            [one] شخصًا واحدًا
            [two] شخصين
            [few] { $contacts } أشخاص
            [many] { $contacts } شخصًا
           *[other] { $contacts } شخص
        }. وتفصل بينهم { $shortest } قفزة في المتوسط.
    .question = إذا أُعيد توصيل رابطة من كل مئة، فبكم تقصر المسارات؟
    .a = بنحو جزء من مئة
    .b = بنحو الثلث
    .c = بأكثر من الثلثين
    .explain = تنخفض إلى { $shortest } قفزة. فالاختصار لا يخدم طرفيه وحدهما، بل كل من يسكن قربهما. ومع ذلك لم تكد تتغير دائرة أصدقاء أحد.
    .task = أعد توصيل المزيد. كم رابطة يلزم حتى لا يعود الأصدقاء يعرف بعضهم بعضًا؟
shortcuts-3 = متماسك، وصغير مع ذلك
    .text =
        وضع دنكان واتس وستيفن ستروغاتز هذا الرسم البياني عام 1998. مع إعادة توصيل مزيد من الروابط تقصر المسارات فورًا. أما معامل التجمّع، وهو احتمال أن يعرف اثنان من أصدقائك أحدهما الآخر، فلا يتضاءل إلا بعد ذلك بكثير.
        وبين الحالتين يقع العالم الصغير: كل شخص يعيش في دائرة متماسكة، ولا أحد بعيد.
    .task = أوجِد إعدادًا تقل فيه المسارات عن 6 قفزات ويزيد معامل التجمّع على النصف.
lesson-searchable = الصِّغر لا يعني سهولة البحث
    .blurb = المسارات القصيرة شائعة، أما التي يستطيع الناس إيجادها فنادرة.
searchable-1 = اخلط الصداقات
    .text =
        في بلدنا، طول أقصر السلاسل { $shortest } قفزة، وتصل { $success } من الرسائل.
        لتتبادل الآن كل الروابط أطرافها عشوائيًا. يحتفظ كل شخص بسكنه وبعدد أصدقائه. وتصير كل رابطة اختصارًا، فيزداد العالم صغرًا.
    .question = كم رسالة ستصل عندئذ؟
    .a = لا شيء تقريبًا
    .b = مثل الآن تقريبًا
    .c = كلها تقريبًا
    .explain = تصل { $success } من الرسائل، مع أن طول أقصر السلاسل صار { $shortest } قفزة فقط. لم يعد السكن قرب الهدف يعني معرفة أحد قريب منه، فلا يجد حامل الرسالة ما يهتدي به.
    .task = أرجع المنزلق. هل ينفع قليل من الخلط الرسائل أم يضرها؟
searchable-2 = أربعة عوالم صغيرة
    .text =
        تقارن الأعمدة بين أربع شبكات في كل منها 10,000 شخص. أقصر المسارات قصيرة فيها كلها. لكن الرسائل تضيع حيث لا تراعي الروابط المسافة، كما في الشبكتين الأوليين. والقليل الذي يصل منها انطلق من جوار هدفه.
        على الحلقة تصل الرسائل، لكن ببطء. فاختصاراتها تقود إلى أي مكان، وقلّما تفيد حين يقترب الهدف. ولا تصل الرسائل سريعًا إلا على الشبيكة. والخطوة التالية تسأل عن السبب.
    .task = اضغط «زوج عشوائي» على هذه الحلقة الصغيرة. قارن طريق الرسالة بأقصر مسار، وهو الخط المتقطع.
searchable-3 = شبيكة كلاينبرغ
    .text =
        وضع جون كلاينبرغ الناس على شبيكة من المربعات، عليها هنا { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }، وأعطى كلًا منهم اختصارًا واحدًا. ويحدد عدد اسمه α (ألفا) مدى تفضيل الاختصارات للقريب.
        عند ⁦α = 0⁩ تقود الاختصارات إلى أي مكان، وتحتاج الرسائل إلى { $hops } قفزة. وعند ⁦α = 4⁩ تنتهي كلها تقريبًا عند الجيران.
    .question = على شبيكة كبيرة، متى تكون الرسائل أسرع؟
    .a = عند α قرب 0: أطول الاختصارات
    .b = عند α بين 1 و3: مزيج منها
    .c = عند α قرب 4: أقصرها
    .explain = أفضل قيمة على أكبر شبيكة في الرسم هي ⁦α = { $alpha }⁩، وعلى شبيكة لا نهائية هي 2. فعندها تكون الاختصارات التي تمتد من خطوة إلى عشر بعدد التي تمتد من عشر إلى مئة، فتجد الرسالة عونًا في كل مرحلة.
    .task = حرّك منزلق α في الاتجاهين، وراقب الاختصارات والقفزات.
lesson-your-turn = الرسالة بين يديك
    .blurb = هل تتفوق على القواعد البسيطة؟
your-turn-1 = أوصلها
    .text = أنت ترى ما يراه حامل الرسالة: حفنة من أصدقائه. اختيار الأقرب دائمًا لن يفيدك كثيرًا. ابحث عمن يعرف أناسًا كثيرين، أو من سكن يومًا قرب الهدف.
    .task = أوصل الرسالة في عشر قفزات أو أقل.
lesson-america = أمريكا بحجمها الكامل
    .blurb = 246 مليون أمريكي، وسرّ سرعة رسائل ميلغرام.
america-1 = قفزات أكثر مما ينبغي
    .text =
        تحتاج الرسائل في بلدنا المتخيَّل إلى { $hops } قفزة، وليس فيه سوى { $people ->
            [one] شخص واحد
            [two] شخصين
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }، حتى حين يعطي حاملوها وزنًا قليلًا لعدد أصدقاء الشخص. أما رسائل ميلغرام فاحتاجت إلى نحو ست، في بلد أكبر بآلاف المرات.
        ثمة أمر هنا بعيد جدًا عن الواقع: يعرف الشخص { $contacts ->
            [one] شخصًا واحدًا
            [two] شخصين
            [few] { $contacts } أشخاص
            [many] { $contacts } شخصًا
           *[other] { $contacts } شخص
        } في المتوسط. فكم شخصًا تعرف أنت معرفة شخصية؟ العدد عند الأمريكيين 290، بحسب أحد التقديرات.
    .task = أشر إلى بضعة أشخاص أو المسهم، ولاحظ قلة معارفهم.
america-2 = البلد الحقيقي
    .text =
        هنا { $people ->
            [one] أمريكي واحد
            [two] أمريكيان
            [few] { $people } أمريكيين
            [many] { $people } أمريكيًا
           *[other] { $people } أمريكي
        } في بلداتهم الحقيقية. يعرف كل منهم جيرانه، وبضعة أشخاص آخرين: معظمهم قريب، وبعضهم بعيد.
        حين يكون لكل شخص 8 من المعارف، تصل { $success } من الرسائل من أوماها إلى بوسطن، في { $hops } قفزة.
    .question = كم قفزة تلزم حين يكون لكل شخص 290 من المعارف؟
    .a = أقل من 4
    .b = بين 4 و9
    .c = أكثر من 9
    .explain = تلزم { $hops } قفزة، وتصل { $success } من الرسائل. فمع كل هذه الخيارات يعرف حامل الرسالة دائمًا شخصًا أقرب بكثير، فتقطع كل قفزة معظم ما بقي من الطريق.
    .task = حرّك المنزلق من 8 إلى 290، وشاهد السلسلة تقصر. ثم أشر إلى حامل رسالة لترى معارفه.
america-3 = تجربة ميلغرام من جديد
    .text =
        في تجربة ثانية، وزّع جيفري ترافرز وميلغرام { $starters ->
            [one] رسالة واحدة
            [two] رسالتين
            [few] { $starters } رسائل
           *[other] { $starters } رسالة
        }. وعند كل قفزة تخلّى عنها نحو ربع حامليها. وفي النهاية وصلت { $their_success } منها، في { $their_hops } قفزة.
        لنجعل الربع يتخلّى هنا أيضًا. عندئذ تصل { $success } من الرسائل، في { $hops } قفزة، مع أننا لم نضبط شيئًا لتتطابق النتيجتان.
        فلماذا ست قفزات؟ لأن الناس يعرفون مئات غيرهم، قريبين وبعيدين. والتخلّي يضيّع معظم الرسائل، لكنه لا يكاد يقصّر السلاسل.
    .task = اجعل p تساوي 0. بكم تطول السلاسل؟
america-4 = أين يختلف عن الواقع
    .text = المتوسط صحيح، لكن أطوال السلاسل الحقيقية تفاوتت أكثر من هذا بكثير. فالنموذج أشد انتظامًا من الواقع.
    .task = المس أي بلدة، وأرسل إليها رسالة. هل الوصول إلى بلدة صغيرة أصعب من الوصول إلى بوسطن؟
america-5 = من أوماها إلى بوسطن
    .text = الرسالة الآن بين يديك، وأنت ترى أين يسكن معارف كل من يحملها.
    .task = مرّرها حتى تصل. هل تستطيع ذلك في ست قفزات؟
lesson-growth = بلد ينمو
    .blurb = قاعدتان للوافدين، ثم تظهر المدن من تلقاء نفسها.
growth-1 = شخص بعد شخص
    .text =
        يبدأ البلد بشخص واحد. يقابل كل وافد شخصًا عشوائيًا، فيحدث أحد أمرين.
        إما أن يتصادقا مباشرة، فيسكن الوافد على مسافة غير قريبة. وإما أن يعرّفه ذلك الشخص بأحد أصدقائه، فيسكن الوافد بجوار هذا الصديق.
    .task = اضغط ⁦›⁩ تحت الخريطة لتضيف أشخاصًا. من الذين يُعرَّف بهم الوافدون؟
growth-2 = القواعد نفسها، مرات كثيرة
    .text =
        هذا بلد ناشئ يتبع تلك القواعد، ويُعرَّف فيه نحو { $r } من الوافدين بصديق. سينمو حتى يسكنه { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }، ولا أحد يخطط لأي مدينة.
    .question = ستنمو مدينة في كل مكان عليه علامة. أيها ستكون الأكبر؟
    .a = عند A
    .b = عند B
    .c = عند C
    .explain =
        يسكنها { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }. تنمو المدن حول من جاؤوا مبكرًا وتكرر تعريف الوافدين بهم.
    .task = اسحب المنزلق إلى الوراء. منذ متى تتصدر المدينة الفائزة؟
growth-3 = بلد بلا تعريف
    .text =
        يُرمز إلى احتمال التعريف بالحرف r. عند ⁦r = { $r }⁩، يكون لأشهر شخص { $most ->
            [one] صديق واحد
            [two] صديقان
            [few] { $most } أصدقاء
            [many] { $most } صديقًا
           *[other] { $most } صديق
        }.
    .question = إن لم يحدث أي تعريف، فكم صديقًا سيكون لأشهر شخص؟
    .a = أقل من 50
    .b = بين 50 و500
    .c = أكثر من 500
    .explain =
        له { $most ->
            [one] صديق واحد
            [two] صديقان
            [few] { $most } أصدقاء
            [many] { $most } صديقًا
           *[other] { $most } صديق
        }. من دون التعريف لا يبرز أحد، وتذوب التكتلات التي حول النقاط الصفراء فتصير ضبابًا.
    .task = ارفع r من جديد، وشاهد الضباب يتكاثف في تكتلات.
lesson-cities = المدن والمحاور
    .blurb = عمالقة قليلون وأقزام كثيرون، في الأماكن وفي الناس.
cities-1 = ما المدينة؟
    .text =
        لا حدود هنا، ولذلك نحدد المدن كما يفعل الجغرافيون. نضع شبيكة من المربعات فوق الخريطة، ونبقي كل خلية يزيد ازدحامها على متوسط الخلايا المأهولة.
        الخلايا المتبقية التي تشترك في ضلع تتحد في مدينة. في هذا البلد { $cities ->
            [one] مدينة واحدة
            [two] مدينتان
            [few] { $cities } مدن
           *[other] { $cities } مدينة
        }، يسكن أكبرها { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }.
    .task = صغّر الخريطة، وأوجِد مدينة من خلية واحدة.
cities-2 = قانون زيبف
    .text =
        رتّب المدن حسب الحجم. يسكن الأولى { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }.
    .question = ما حجم العاشرة؟
    .a = أقل من خُمس الأولى
    .b = من خُمسها إلى نصفها
    .c = أكثر من نصفها
    .explain =
        يسكنها { $people ->
            [one] شخص واحد
            [two] شخصان
            [few] { $people } أشخاص
            [many] { $people } شخصًا
           *[other] { $people } شخص
        }. على رسم تدريجه 1 ثم 10 ثم 100، تقع المدن قرب خط مستقيم، ميله هنا { $slope }. وكذلك المدن الحقيقية: هذا هو قانون زيبف.
    .task = أوجِد أكبر ثلاث مدن على الخريطة، ثم على الرسم البياني.
cities-3 = الغني يزداد غنى
    .text =
        للشخص حتى الآن { $contacts ->
            [one] صديق واحد
            [two] صديقان
            [few] { $contacts } أصدقاء
            [many] { $contacts } صديقًا
           *[other] { $contacts } صديق
        } في المتوسط. لكن كلما زاد أصدقاؤك، زاد من يمكنهم تعريف وافد بك.
    .question = كم من الناس له صديق واحد فقط؟
    .a = أقل من الثلث
    .b = بين الثلث والثلثين
    .c = أكثر من الثلثين
    .explain =
        { $share } من الناس لهم صديق واحد، في حين أن شخصًا واحدًا له { $most ->
            [one] صديق واحد
            [two] صديقان
            [few] { $most } أصدقاء
            [many] { $most } صديقًا
           *[other] { $most } صديق
        }. يُسمّى أمثاله محاور. ويتوسط كل محور حلقة من كل الذين عُرِّفوا به.
    .task = أشر إلى نقطة صفراء كبيرة أو المسها لترى أصدقاء أحد المحاور.
lesson-neighbours = أصدقاء الجوار
    .blurb = تظهر المثلثات، وتبدأ الرسائل بالوصول.
neighbours-1 = هل يعرف أصدقاؤك بعضهم بعضًا؟
    .text =
        في الواقع يعرف كثير من أصدقائك بعضهم بعضًا، فتشكّل مع كل اثنين متعارفين مثلثًا. أما بلدنا فلا مثلثات فيه: إنه يتفرع فقط، كالشجرة.
        فليصادق كل شخص أقرب جيرانه أيضًا. ولنسمِّ عددهم q.
    .task = ارفع q من 0، وشاهد المثلثات تنغلق.
neighbours-2 = طرق مسدودة
    .text =
        قاعدة الرسائل جشعة: مرّر الرسالة إلى أقرب أصدقائك سكنًا إلى الهدف. فإن لم يكن بينهم من هو أقرب منك، علقت الرسالة.
        على الشجرة، تصل { $arrived } من أصل { $letters ->
            [one] رسالة واحدة
            [two] رسالتين
            [few] { $letters } رسائل
           *[other] { $letters } رسالة
        }.
    .question = إذا كان لكل شخص خمسة من أصدقاء الجوار، فكم رسالة ستصل؟
    .a = أقل من ⁦2%⁩ أيضًا
    .b = بين ⁦2%⁩ و⁦50%⁩
    .c = أكثر من النصف
    .explain = تصل { $success } من الرسائل. فحين يحيط بك الجيران من كل جانب، يكون أحدهم في العادة أقرب قليلًا. لكنها خطوات صغيرة جدًا، ولذلك تلزم { $hops } قفزة.
    .task = أوجِد أصغر قيمة لـ q يصل عندها نصف الرسائل.
neighbours-3 = مَن يصل إلى من؟
    .text =
        هنا أرسل الجميع رسائل إلى الشخص نفسه. وتضيء الأرض في الأماكن التي تصل معظم رسائلها.
        تضيء أحياء كاملة معًا أو تظلم معًا، لأن رسائلها تمرّ بالأشخاص القلائل أنفسهم. تتبع الخطوط بضع مئات من الرسائل. وعلامات التقاطع هي الأشخاص الذين يعلق عندهم أكبر عدد منها.
    .task = اضغط «هدف عشوائي» بضع مرات. بعض الناس يسهل الوصول إليهم، وبعضهم لا يكاد يصل إليهم شيء.
lesson-moving = الناس ينتقلون
    .blurb = بضع شاحنات لنقل الأثاث تقصّر كل الطرق.
moving-1 = أصدقاء قدامى وشارع جديد
    .text =
        ينتقل الناس من سكن إلى آخر. فيكسبون أصدقاء في شارعهم الجديد، ويحتفظون بأصدقائهم السابقين.
        يُرمز إلى نسبة المنتقلين بالحرف ε (إبسيلون). وهي هنا { $share }، أي { $movers ->
            [one] شخص واحد
            [two] شخصان
            [few] { $movers } أشخاص
            [many] { $movers } شخصًا
           *[other] { $movers } شخص
        }. كل منهم جسر بين مكانين، كالأقواس الوردية.
    .task = حرّك منزلق ε، وشاهد الجسور تصل بين أماكن متباعدة.
moving-2 = ما قيمة الجسور؟
    .text = قبل أن ينتقل أحد، تصل { $success } من الرسائل، وتحتاج إلى { $hops } قفزة.
    .question = إذا انتقل شخص من كل عشرين، فبكم تقصر الرحلات؟
    .a = بنحو جزء من عشرين، كنسبة المنتقلين
    .b = بنحو الثلث
    .c = بنحو تسعة أعشار
    .explain = تنخفض من { $before } قفزة إلى { $hops }، وتصل { $success } من الرسائل. ولم يتطلب ذلك إلا زيادة الروابط بنسبة { $more }. فالعبرة بالروابط الطويلة.
    .task = ارفع ε أكثر. هل يفيد كل منتقل جديد بقدر ما أفاد الأوائل؟
lesson-cleverness = الفطنة والتخلّي
    .blurb = سببان لقِصر سلاسل ميلغرام الشديد.
cleverness-1 = اسأل من يعرف الناس
    .text =
        قد يكون الصديق كثير المعارف خيارًا أفضل من الصديق القريب. فليوازن حامل الرسالة بين الأمرين: λ (لامدا) هي وزن المسافة، والباقي لعدد الأصدقاء، ويُسمّى الدرجة.
        عند ⁦λ = 1⁩ لا تُحسب إلا المسافة، فتصل { $success } من الرسائل، في { $hops } قفزة.
    .question = ماذا لو أخذ عدد المعارف عُشر الوزن، أي ⁦λ = 0.9⁩؟
    .a = تصل رسائل أقل
    .b = تصل رسائل أكثر
    .explain = تصل { $success } من الرسائل، وتدخل { $loops } منها في دوّامة. فمعارف المحاور من الكثرة بحيث يكفي عُشر الوزن ليجذب الرسائل إليها مرة بعد مرة.
    .task = حرّك منزلق λ نحو 1. هل تجد قيمة تتفوق على المسافة وحدها؟
cleverness-2 = ليس الجميع يكترث
    .text =
        بقليل من الفطنة، عند ⁦λ = { $lambda }⁩، تصل { $success } من الرسائل، في { $hops } قفزة.
        لكن الناس في الواقع مشغولون. لنفترض أن كل حامل للرسالة يرميها باحتمال p.
    .question = إذا تخلّى حامل من كل عشرة، فإن الرسائل التي تصل تكون قد قطعت…
    .a = قفزات أقل من قبل
    .b = العدد نفسه
    .c = قفزات أكثر من قبل
    .explain = تقطع { $hops } قفزة، بعد أن كانت { $before }. لم تصبح أي رسالة أسرع. كل ما في الأمر أن السلاسل الطويلة أكثر عرضة للانقطاع، فلا نسمع إلا بالقصيرة.
    .task = ارفع p حتى تصير السلاسل بقِصر سلاسل ميلغرام. كم رسالة تبقى؟
cleverness-3 = فلماذا العالم صغير؟
    .text =
        بفضل المحاور والمنتقلين توجد سلاسل قصيرة. وبفضل الجيران تهتدي الرسالة إلى هدفها. والتخلّي يخفي عنا السلاسل الطويلة.
        بقي لغز واحد. تبلغ رسائلنا مدينة الهدف في { $outside } قفزة، ثم تحتاج داخلها إلى { $inside } قفزة أخرى. أما رسائل ميلغرام فاحتاجت إجمالًا إلى نحو { $milgram ->
            [one] قفزة واحدة
            [two] قفزتين
            [few] { $milgram } قفزات
           *[other] { $milgram } قفزة
        }.
        كان لدى مرسِليه قرينة إضافية: كانوا يعرفون أن الهدف سمسار أسهم.
    .task = اختر الاستراتيجية «حسب المهنة»، التي تجعل للناس زملاء. إلى أي حد تفيد؟
lesson-vaccines = مَن نطعّم
    .blurb = أبعد من الدراسة: ما ينقل الرسائل ينقل الجراثيم.
vaccines-1 = تفشّي مرض
    .text =
        يمرض بضعة جيران. يُعدي المرضى أصدقاءهم بمعدل اسمه β (بيتا)، ثم يتعافون ويكتسبون مناعة.
        الروابط التي جعلت العالم صغيرًا تعمل الآن ضدنا. ففي المتوسط يمرض { $ill } من سكان البلد.
    .task = المس قرية نائية ليبدأ التفشّي منها. هل بقية البلد في أمان؟
vaccines-2 = الجرعات لا تكفي
    .text = لديك لقاح يكفي شخصًا من كل عشرة.
    .question = لمن تعطيه حتى يمرض أقل عدد من الناس؟
    .a = لأشخاص عشوائيين
    .b = للأكثر معارف
    .c = لسكان أكبر مدينة
    .explain = بتوزيع الجرعات عشوائيًا يمرض { $random } من الناس. وبإعطائها لأكبر مدينة يمرض { $city }، وبإعطائها للأكثر معارف { $degree }.
    .task = اختر الخطط واحدة بعد أخرى، وراقب الخريطة.
vaccines-3 = إيجاد المحاور بلا خريطة
    .text =
        لا تعرف أي هيئة صحية من هم المحاور، ومع الجرعات العشوائية يمرض { $ill } من الناس.
        إليك حيلة. استوقف أشخاصًا عشوائيًا، واطلب من كل منهم أن يسمّي صديقًا، ثم طعّم ذلك الصديق.
    .question = هل هذا أفضل من تطعيم الذين استوقفتهم؟
    .a = نعم، يمرض عدد أقل
    .b = لا، فالصديق العشوائي مجرد شخص عشوائي
    .explain = يمرض { $ill } من سكان البلد. فالمحور موجود في قوائم أصدقاء كثيرة، واحتمال أن يسمّيه أحد أكبر بكثير من احتمال أن تستوقفه.
    .task = كم جرعة تحتاج الحيلة ليبقى المرض دون ⁦1%⁩ من سكان البلد؟

## The bars beside the lessons

evidence-milgram-1969 = ميلغرام، 1969
evidence-our-country = بلدنا
evidence-known = عدد من يعرفهم الشخص
evidence-america = أمريكا
evidence-your-town = إلى بلدتك
evidence-boston = إلى بوسطن
evidence-who-have = مَن لهم
evidence-one-friend = صديق واحد
evidence-more-friends = أكثر
evidence-friends-of = عدد أصدقاء
evidence-average-person = الشخص المتوسط
evidence-best-known = أشهر شخص
evidence-site = عند { $site }
evidence-in-the-end = السكان في النهاية
evidence-most-friends = أصدقاء أشهر شخص
evidence-between-strangers =
    القفزات بين الغرباء، من بين { $people ->
        [one] شخص واحد
        [two] شخصين
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    }
evidence-furthest-pair = أبعد زوج
evidence-average-pair = الزوج المتوسط
evidence-milgrams-letters = رسائل ميلغرام
evidence-milgrams = عند ميلغرام
evidence-ours = عندنا
evidence-moved = انتقال { $share }
evidence-shuffled = خلط { $share }
evidence-random = عشوائية
evidence-with-hubs = بمحاور
evidence-ring = حلقة
evidence-grid = شبيكة
evidence-rewired = إعادة توصيل { $share }
evidence-ill = مَن يمرضون
evidence-no-vaccine = بلا لقاح

## The Figures view

figures-chart = { $title }: { $y } مقابل { $x }
table = جدول
    .cut =
        أول { $shown } من أصل { $rows ->
            [one] صف واحد
            [two] صفين
            [few] { $rows } صفوف
            [many] { $rows } صفًا
           *[other] { $rows } صف
        }. وهي كلها في ملف CSV.
    .series = المتسلسلة
    .interval = فترة الثقة
    .band = عبر البذور
figures-picture-after = { $title } (من SSCN، على غرار الدراسة: { $source })
figures-picture = { $title } (من SSCN)
figures-computing = جارٍ الحساب…
figures-nothing = لا يوجد ما يُرسم لهذا التشغيل.
verdict-agrees = يتفق
verdict-near = خارج بقليل
verdict-differs = يختلف
figures-takes-long = يعيد هذا حساب الدراسة كلها على بذور كثيرة، وقد يستغرق نصف دقيقة. تظهر الأحكام في النهاية.
figures-tally =
    من { $numbers ->
        [one] رقم واحد
        [two] رقمين
        [few] { $numbers } أرقام
        [many] { $numbers } رقمًا
       *[other] { $numbers } رقم
    }
claims = أرقام «{ $title }»
    .band =
        ⁦90%⁩ من { $seeds ->
            [one] بذرة واحدة
            [two] بذرتين
            [few] { $seeds } بذور
           *[other] { $seeds } بذرة
        }
    .band-so-far =
        ⁦90%⁩ من { $seeds ->
            [one] بذرة واحدة
            [two] بذرتين
            [few] { $seeds } بذور
           *[other] { $seeds } بذرة
        } حتى الآن
    .theirs = ترافرز وميلغرام
    .paper = الدراسة
    .measure = المقياس
    .ours = هذه البذرة
    .verdict = الحكم
figures-overlay = اعرض سلاسل { $source }
figures-finished = { $title }: اكتمل الحساب.
figures-stopped = توقف قبل أن يكتمل.
figures-resume = استئناف
progress = التقدم
figures-copy = نسخ رابط هذا الشكل
figures-for-excel = ملف CSV لـ Excel
figures-data = الأرقام والبيانات
figures-charts-and-data = الرسوم والأرقام والبيانات
figures-not-america = لا يخزّن نموذج أمريكا شبكة يمكن قياسها. كل الأشكال، عدا شكله هو، تخص بلد الدراسة.
figures-seeds =
    { $seeds ->
        [one] بذرة واحدة
        [two] بذرتان
        [few] { $seeds } بذور
       *[other] { $seeds } بذرة
    }
figures-seed-range = البذور { $seeds }
figures-unknown = لا يوجد شكل باسم «{ $name }»، فإليك الأشكال كلها.
figures-one-seed = هذه البذرة فقط
figures-go-to = اذهب إلى
figures = الدراسة، محسوبة من جديد
    .lede = يُحسب كل رسم هنا على جهازك حين يظهر على الشاشة. غيّر البذرة، أو كرّر على بذور كثيرة، لترى أي النتائج تصمد. الدراسة هي «⁦Modeling spatial social complex networks for dynamical processes⁩» من تأليف ⁦Wickramasinghe⁩ و⁦Onyerikwu⁩ و⁦Sun⁩ و⁦ben-Avraham⁩ (2018).
figures-print = طباعة كل الأشكال
    .preparing = جارٍ حسابها أولًا، وقد يستغرق ذلك دقيقة…
    .left-out = استُبعدت الأشكال التي لم تُحسب بعد. تجدها كلها في «طباعة كل الأشكال».

## Problems with a figure or a chain

error-no-such-figure = لا يوجد شكل باسم «{ $name }». الأشكال هي { $known }.
error-too-many-seeds =
    يحدد المفتاح seeds ما مجموعه { $seeds ->
        [one] بذرة واحدة
        [two] بذرتان
        [few] { $seeds } بذور
       *[other] { $seeds } بذرة
    }، والشكل يقبل { $max } على الأكثر. أما الأمر ⁦sscn sweep⁩ فيقبل أكثر.
error-nothing-to-sweep = يحتاج المسح إلى مَعلَمة يغيّرها، مثل ⁦vary=eps=0..0.2:0.05⁩.
error-too-many-runs = في رسم المسح لا يجوز أن يزيد عدد مرات التشغيل، وهو القيم × البذور، على { $max }. أما الأمر ⁦sscn sweep⁩ فيقبل أكثر.
figures-other-settings = قيم الدراسة تخص إعداداتها هي، وإعدادات هذا التشغيل مختلفة.
figures-other-keys = قيم الدراسة تخص إعداداتها هي، وإعدادات هذا التشغيل تختلف في { $keys }.
figures-other-process = لا يمكن تحصين أحد في «{ $own }»، لذا يعرض هذا الشكل «{ $shown }».
error-broken-chain = هذه السلسلة لا تناسب هذا البلد: لا يستطيع الشخص { $holder } تمرير الرسالة إلى الشخص { $next }.

## Each figure's title, its place in the paper if it has one, and its caption

figure-city-sizes = أحجام المدن تتبع قانون زيبف
    .source = الشكل ⁦2a⁩
    .caption = حين تُرتَّب المدن حسب عدد السكان، تقع قرب خط مستقيم على تدريج لوغاريتمي، مهما كان عدد الرواد الأوائل ⁦(N₀)⁩. على بذرة واحدة يعود حجم أكبرها إلى الحظ في معظمه. ولا يظهر تناقصه بازدياد ⁦N₀⁩ إلا عبر بذور كثيرة.
figure-map = البلد وأكبر ثلاث مدن فيه
    .source = الشكل ⁦2b⁩
    .caption = كل مربع خلية يزيد سكانها على متوسط الخلايا المأهولة. والمربعات التي تشترك في ضلع تشكّل مدينة.
figure-degrees = قلة من الناس تعرف كثيرين جدًا
    .source = المعادلة 1
    .caption = يحابي التعريف كثيري المعارف، فتتناقص نسبة من لهم k من المعارف وفق قانون قوة في k. تقارن الخطوط المتقطعة الأسّ المقدَّر بالملاءمة بالأسّ النظري ⁦1 + 1/r⁩.
figure-gyration = ينمو البلد دون أن يزداد ازدحامًا
    .source = القسم III
    .caption = حتى بلا حدود، تنمو المسافة النموذجية عن مركز البلد بالتناسب مع ⁦√N⁩. ولذلك تبقى الكثافة السكانية الكلية ثابتة مهما كان الحجم.
figure-clustering = أصدقاء الجوار يقللون المثلثات المفتوحة
    .source = الشكل 3
    .caption = إذا لم يتعارف اثنان من معارف شخص، بقي المثلث مفتوحًا. تتناقص نسبة المثلثات المفتوحة، ⁦1 − ⟨C⟩⁩، بازدياد q، ولا تكاد تتعلق بقيمة N. أما معامل التجمّع C، وهو نسبة المغلقة، فينخفض كلما زاد معارف الشخص.
figure-shortest-paths = المسارات القصيرة موجودة
    .source = الشكل 4
    .caption = هذه أقصر المسارات، محسوبة بالضبط، بين كل زوج من الأشخاص في المدينتين. يقصّرها أصدقاء الجوار، ثم يقصّرها انتقال قلة من الناس مرة أخرى، بلا زيادة تُذكر في الروابط.
figure-greedy-paths = تحتاج الرسائل الجشعة إلى الجيران لتصل، وإلى المنتقلين لتسرع
    .source = الشكل 5
    .caption = يتبادل كل زوج من 500,000 زوج رسائل تذهب دائمًا إلى أقرب المعارف إلى الهدف. على الشجرة لا يكاد يصل شيء؛ ثم يوصل الجيران كثيرًا منها، وتقصّر الانتقالات رحلاتها.
figure-mixed-strategy = قليل من مراعاة كثرة المعارف يفيد
    .source = الشكل ⁦6a, b⁩
    .caption = حين تقل λ قليلًا عن 1، تصل رسائل أكثر وأسرع مما يصل بالمسافة وحدها. وإذا قلّت أكثر دارت الرسائل بين المحاور، فيتراجع النجاح إلى نسبة الاستراتيجية الجشعة عند ⁦λ₁⁩، وإلى نسبة ميلغرام عند ⁦λ₂⁩.
figure-attrition = التخلّي يجعل السلاسل المكتملة تبدو قصيرة
    .source = الشكل ⁦6c⁩
    .caption = إذا تخلّى كل حامل للرسالة باحتمال p، كان اكتمال السلسلة الطويلة أقل احتمالًا بكثير من اكتمال القصيرة. فتكون السلاسل المكتملة أقل عددًا وأقصر، مع أن أحدًا لم يزدد فطنة.
figure-asymmetry = الذهاب والإياب رحلتان مختلفتان
    .source = القسم ⁦IV D⁩
    .caption = تختلف نتائج الأزواج نفسها، وعددها 500,000، بين الاتجاهين، ومع هذا العدد لا يكون ذلك مصادفة في العيّنة. تعزو الدراسة الفرق إلى الالتفاف عبر المدينة 3، لكنها تناقض نفسها في تحديد الاتجاه الذي يمكنه ذلك، فنحصي الاتجاهين.
figure-baseline = المدن في النموذج الأساسي
    .source = القسم I
    .caption = تذكّر الدراسة بأن كثيري المعارف على الطارة يسكنون أماكن أكثف وأكبر، وبأن روابط المدينة تنمو أسرع قليلًا من سكانها. ويقضي قانون جيبرا بأن يكون النمو وتشتته مستقلين عن الحجم، أي أن يكون الميل صفرًا في الرسمين الأخيرين.
figure-scorecard = بطاقة النتائج
    .source = الدراسة كلها
    .caption = كل رقم تذكره الدراسة موضوع بجانب رقمنا على هذه البذرة، وبجانب النطاق الذي تقع فيه ⁦90%⁩ من البذور. تعرض الدراسة شبكة واحدة، ولذلك نتفق معها إذا أمكن أن يكون رقمها واحدًا من أرقامنا.
figure-america = بالحجم الكامل، تحتاج الرسائل إلى نحو ست قفزات
    .caption = بين 246 مليون أمريكي في بلدات حقيقية، لكل منهم 290 من المعارف ودون أي ملاءمة، تأتي السلاسل بطول سلاسل ترافرز وميلغرام، وتكتمل بنسبة تقارب نسبتهما. لكنها أقل تفاوتًا بكثير من السلاسل الحقيقية. وبينما مرّت سلاسلهما بقلة من كثيري المعارف، تمرّ سلاسلنا بجيران الهدف: فليس في النموذج محاور، وحاملو الرسائل فيه يهتدون بالجغرافيا وحدها.
figure-race = الاستراتيجيات تتسابق على الرسائل نفسها
    .caption = يبدأ كل خط عند رمز استراتيجية، حيث لا يتخلّى أحد، ويتجه إلى الأسفل واليسار مع ارتفاع احتمال التخلّي إلى ⁦40%⁩. وللتوجيه حسب المهنة روابط زمالة ليست لغيره.
figure-watts-strogatz = بضعة اختصارات تجعل الحلقة صغيرة
    .caption = في حلقة من 1,000 شخص لكل منهم 10 من المعارف، يُعاد توصيل كل رابطة باحتمال p. تقصر المسارات قبل أن يتضاءل معامل التجمّع بكثير، فتكون الحلقة صغيرة ومليئة بالمثلثات معًا على مدى واسع من قيم p. كل نقطة متوسط 20 حلقة، كما عند واتس وستروغاتز (1998).
figure-small-worlds = المسارات القصيرة شائعة، والتي يستطيع الناس إيجادها نادرة
    .caption = في كل شبكة 10,000 شخص لكل منهم من 8 إلى 10 من المعارف، ولا يفصل بين أي شخصين فيها إلا بضع قفزات. لكن الرسائل الجشعة بينهم تضيع حيثما لا تراعي الروابط المسافة، وتبطؤ حيث تكون الاختصارات وحدها هي التي لا تراعيها. في الحلقة أُعيد توصيل عُشر الروابط. وعلى الشبيكة يعرف الناس أيضًا جيرانهم على القطرين.
figure-kleinberg = عبور شبيكة كلاينبرغ أسهل ما يكون عند أسّ واحد
    .caption = لكل شخص على الشبيكة اختصار واحد، يُسحب طوله d باحتمال يتناسب مع d مرفوعة إلى الأسّ ⁦−α⁩. أثبت كلاينبرغ أن ⁦α = 2⁩ هي الأفضل على شبيكة لا نهائية، وتقترب منها أفضل قيمة لـ α ببطء كلما كبرت الشبيكة.
figure-spread = كيف يجري الانتشار
    .caption = الخطوط متوسطات التكرارات، والتظليل يضم ⁦90%⁩ منها. تحمل الروابط الطويلة العملية عبر البلد، فتؤخرها المسافة أقل بكثير مما تؤخر موجة زاحفة.
figure-immunisation = مَن نحصّن
    .caption = يُعطى العدد نفسه من الجرعات لأشخاص مختلفين قبل الوباء نفسه. في خطة «المعارف» يُختار عشوائيًا أحد معارف شخص عشوائي، وبذلك نجد المحاور دون معرفة الشبكة.
figure-measures = قياسات هذه الشبكة
    .caption = هذه هي الدرجات ومعامل التجمّع وأقصر المسارات في الشبكة بإعداداتها الحالية. المسارات محسوبة بالضبط، على كل أزواج المرسِلين والأهداف التي يصل بين طرفيها مسار.
figure-sweep = المسح
    .caption = تتغير مَعلَمة واحدة وتبقى الأخرى كما هي. الأشرطة فترات ثقة ⁦95%⁩: للمتوسط عبر البذور، أو للتشغيل الوحيد إن كانت البذرة واحدة.

## Titles, axes, lines and rows of figures

chart-with-slope = { $label }، الميل { $slope }
chart-the-way-back = الإياب
chart-travers-and-milgram = ترافرز وميلغرام، 1969
chart-the-model = النموذج، ⁦p = { $p }⁩
chart-below-their-interval = دون فترة الثقة ⁦95%⁩ لعيّنتهما.
chart-above-their-interval = فوق فترة الثقة ⁦95%⁩ لعيّنتهما.
chart-within-their-interval = يتفق، ضمن فترة الثقة ⁦95%⁩ لعيّنتهما.
chart-acquaintances = المعارف
chart-nobody-gives-up = لا أحد يتخلّى
chart-letters-that-arrive = الرسائل الواصلة
chart-success = النجاح
chart-length-of-their-journeys = طول رحلاتها
chart-mean-hops = متوسط القفزات
chart-by-start = الانطلاق من نبراسكا ومن بوسطن، إلى سكن الهدف في شارون
chart-start = المنطلق
chart-shorter-from-boston = كانت سلاسلهما من بوسطن أقصر أيضًا، بما يزيد قليلًا على قفزة.
chart-hops-saved-from-boston = القفزات الموفَّرة بالانطلاق من بوسطن
chart-distance-left-after-each-hop = المسافة المتبقية بعد كل قفزة
chart-hops-made = القفزات المقطوعة
chart-kilometres = الكيلومترات
chart-still-on-their-way = رسائل ما زالت في الطريق، المتوسط الهندسي
chart-funnel = رسائل تصل إلى هدف واحد عبر قلة من الناس
chart-the-busiest-last-holders = أكثر الحاملين الأخيرين تسليمًا
chart-share-of-finished-chains = نسبة السلاسل المكتملة
chart-through-three = السلاسل الواصلة عبر الثلاثة الأكثر تسليمًا
chart-length-of-finished-chains = طول السلاسل المكتملة
chart-hops = القفزات
chart-hops-of-finished-chains = قفزات السلاسل المكتملة
chart-hops-deviation = الانحراف المعياري للقفزات
chart-through-city-3 = عبر المدينة 3، { $direction }
chart-lambda-1-back = ‏⁦λ₁⁩، { $direction }
chart-journeys-through-city-3 = الرحلات عبر المدينة 3
chart-share-of-delivered-letters = نسبة الرسائل الواصلة
chart-no-number-in-paper = تجد الدراسة أن اتجاه المدينة 2 ← المدينة 1 أعلى، ولا تذكر رقمًا.
chart-success-gap = النجاح، الذهاب ناقص الإياب
chart-hops-gap = القفزات، الذهاب ناقص الإياب
chart-lengths-at = طول السلاسل المكتملة، ⁦λ = { $lambda }⁩
chart-success-at-p = النجاح عند ⁦λ = { $lambda }⁩ و⁦p = { $p }⁩
chart-hops-at-p = القفزات عند ⁦λ = { $lambda }⁩ و⁦p = { $p }⁩
chart-hops-lost-to-attrition = نقص القفزات بسبب التخلّي
chart-earlier-population = السكان حين كان البلد بنصف حجمه
chart-density-by-degree = الكثافة حول الشخص
    .slope = الميل: الكثافة حول الشخص
chart-city-by-degree = حجم مدينة الشخص
    .slope = الميل: حجم مدينة الشخص
chart-density-by-size = كثافة المدينة
    .slope = الميل: كثافة المدينة
chart-degree-by-size = الدرجة الكلية للمدينة
    .slope = الميل: الدرجة الكلية للمدينة
chart-growth-by-size = معدل النمو
    .slope = الميل: معدل النمو
chart-growth-spread-by-size = تشتت معدل النمو
    .slope = الميل: تشتت معدل النمو
chart-contacts-k = المعارف، k
chart-people-per-unit-area = الأشخاص في وحدة المساحة
chart-mean-city-population = متوسط سكان المدينة
chart-population = عدد السكان
chart-sum-of-residents-contacts = مجموع معارف السكان
chart-mean-growth = متوسط ⁦ln⁩(بعد ÷ قبل)
chart-standard-deviation = الانحراف المعياري
chart-ten-networks = عشر شبكات، في فئات متضاعفة
chart-fit = الملاءمة
chart-with-zipf-fit = ⁦N₀ = { $pioneers }⁩، مع ملاءمة زيبف
chart-largest-city = أكبر مدينة عند ⁦N₀ = { $pioneers }⁩
chart-population-of-city = سكان المدينة { $rank }
chart-rank = الرتبة
chart-cities = المدن
chart-fit-over-all-ranks = الملاءمة على كل الرتب
chart-zipf-slope = ميل زيبف
chart-several-n0 = عدة قيم لـ ⁦N₀⁩
chart-populated-cells = الخلايا المزدحمة
chart-other-cities = مدن أخرى
chart-before-anyone-moves = أعداد السكان قبل أن ينتقل أحد.
chart-city-distance = المسافة من المدينة 1 إلى المدينة 2
chart-clustering-at-size = معامل التجمّع مقابل الدرجة، ⁦N = { $people }⁩
chart-clustering-at-q = ⁦⟨C⟩⁩ عند ⁦q = { $q }⁩
chart-degree-slope-at-q = ميل ⁦C(k)⁩ عند ⁦q = { $q }⁩
chart-open-triangles-against-q = المثلثات المفتوحة مقابل q
chart-next-door-friends-q = أصدقاء الجوار، q
chart-pooled-fit = الملاءمة المشتركة
chart-clustering-slope = ميل ⁦1 − ⟨C⟩⁩ بدلالة q
chart-fitted-over-all-degrees = شبكة واحدة، والملاءمة على كل الدرجات؛ لا تذكر الدراسة المدى الذي استخدمته.
chart-with-exponent = ‏{ $name }: ⁦γ = { $gamma }⁩
chart-degree-distribution = توزيع الدرجات
chart-share-of-people-p-k = نسبة الأشخاص، ⁦P(k)⁩
chart-people-in-doubling-bins = الأشخاص، في فئات متضاعفة
chart-maximum-likelihood = الإمكان الأعظم
chart-degree-exponent = أسّ الدرجات γ في الشجرة
chart-tail-start = الإمكان الأعظم بدءًا من ⁦k = 10⁩.
chart-people-with-one-contact = مَن يعرفون شخصًا واحدًا
chart-radius-of-gyration = نصف قطر التدويم
chart-mean-over-networks = المتوسط عبر الشبكات
chart-gyration-slope = أسّ ⁦√N⁩ في نصف قطر التدويم
chart-gyration-ratio = نصف قطر التدويم ÷ ⁦√N⁩
chart-best-alpha = أفضل α على ⁦{ $side } × { $side }⁩
chart-greedy-hops = قفزات الجشعة
chart-shortcut-exponent = أسّ الاختصارات، α
chart-clustering-against-degree = معامل التجمّع مقابل الدرجة
chart-mean-clustering = متوسط معامل التجمّع
chart-shortest-paths = أقصر المسارات
chart-share-of-connected-pairs = نسبة الأزواج المتصلة
chart-pairs = الأزواج
chart-people = الأشخاص
chart-ties = الروابط
chart-mean-degree = متوسط الدرجة
chart-clustering-c = معامل التجمّع ⁦⟨C⟩⁩
chart-components = المكوّنات
chart-people-in-the-largest = الأشخاص في أكبرها
chart-mean-shortest-path = متوسط أقصر مسار
chart-longest-shortest-path = أكبر طول لأقصر مسار
chart-success-near-1 = النجاح، λ من { $lowest } إلى 1
chart-hops-near-1 = القفزات، λ من { $lowest } إلى 1
chart-success-all = النجاح، كل قيم λ
chart-hops-all = القفزات، كل قيم λ
chart-success-at = النجاح عند ⁦λ = { $lambda }⁩
chart-hops-at = القفزات عند ⁦λ = { $lambda }⁩
chart-hops-to-city-at = القفزات إلى المدينة عند ⁦λ = { $lambda }⁩
chart-weight-on-distance = وزن المسافة، λ
chart-milgrams-success = نسبة ميلغرام ⁦28%⁩
chart-to-the-target = إلى الهدف
chart-to-the-targets-city = إلى مدينة الهدف
chart-mixed-beats-greedy = المختلطة تفوق الجشعة
chart-best = الأفضل
chart-known-difference = فرق معروف: كل بلداننا تقريبًا تحتاج إلى عدد أقل.
chart-best-lambda = أفضل λ
chart-lambda-1 = ⁦λ₁⁩، حيث يعود النجاح إلى نسبة الجشعة
chart-hops-saved = القفزات الموفَّرة عند ⁦λ₁⁩
chart-lambda-2 = ⁦λ₂⁩، حيث يساوي النجاح نسبة ميلغرام ⁦28%⁩
chart-race-success = { $name }: النجاح
chart-race-hops = { $name }: القفزات
chart-race-matching-dropout = { $name }: قيمة p التي تُبقي نسبة ميلغرام ⁦28%⁩
chart-race-matching-hops = { $name }: القفزات عند قيمة p تلك
chart-success-against-hops = النجاح مقابل القفزات
chart-mean-hops-of-arrivals = متوسط قفزات الرسائل الواصلة
chart-milgram = ميلغرام
chart-process = النشِطون
    .ever = مَن بلغهم الانتشار
    .peak = النشِطون عند الذروة
    .last = النشِطون في النهاية
chart-epidemic = المرضى
    .ever = مَن مرضوا
    .peak = المرضى عند الذروة
    .last = المرضى عند الأفق الزمني
chart-rumour = ناشروها
    .ever = مَن سمعوها
    .peak = ناشروها عند الذروة
    .last = ناشروها عند الأفق الزمني
chart-voter = أصحاب الرأي الجديد
    .ever = مَن تبنّوه في وقت ما
    .peak = أصحاب الرأي الجديد عند الذروة
    .last = أصحاب الرأي الجديد عند الأفق الزمني
chart-ill-with-plan =
    مَن مرضوا: { $plan ->
        [random] تحصين عشوائي
        [degree] تحصين الأكثر معارف
        [acquaintance] تحصين المعارف
        [city] تحصين أكبر المدن
        [none] بلا تحصين
       *[other] { $plan }
    }
chart-outbreak-size = حجم التفشّي مع تحصين ⁦{ $percent }%⁩
chart-the-whole-country = البلد كله
chart-time = الزمن
chart-share-of-people = نسبة الأشخاص
chart-by-city = حسب المدينة
chart-arrival-against-distance = الوصول مقابل المسافة
chart-distance-from-the-origin = المسافة من المنشأ
chart-mean-time-of-arrival = متوسط زمن الوصول
chart-people-reached = مَن بلغهم الانتشار
chart-time-of-the-peak = زمن الذروة
chart-nobody = لا أحد
chart-who-is-immunised = مَن يُحصَّن
chart-mean-over-repeats = المتوسط عبر التكرارات
chart-at-stage = ‏{ $label }: { $stage }
chart-on-tree = { $label }: الشجرة
chart-tree = الشجرة
chart-stage = المرحلة
chart-distribution = التوزيع
chart-shortest-path-in-hops = أقصر مسار، بالقفزات
chart-share-of-pairs = نسبة الأزواج
chart-shortest-path = أقصر مسار
chart-papers-mean-degrees = متوسطات الدرجة في الدراسة تساوي ⁦2 + q(1 + ε)⁩، لكن كل رابطة تزيد درجتَي شخصين.
chart-mean-over-all-pairs = المتوسط عبر كل الأزواج
chart-distribution-on-the-tree = التوزيع على الشجرة
chart-distribution-later = التوزيع في المراحل اللاحقة
chart-hops-both-directions = القفزات، في الاتجاهين
chart-longer-in-paper = أطول في الدراسة مما على بذورنا، حتى البذور التي تشبه مدنها مدن الدراسة.
chart-halved-in-paper = تقول الدراسة إن العدد 39 ينخفض إلى النصف.
chart-greedy-success-both-directions = نجاح الجشعة، في الاتجاهين
chart-greedy-hops-both-directions = قفزات الجشعة، في الاتجاهين
chart-spreading = الانتشار
chart-ever-reached = مَن بلغهم في وقت ما
chart-active-at-the-horizon = النشطون عند الأفق الزمني
chart-ring-clustering = معامل التجمّع، ⁦C(p)/C(0)⁩
    .at = معامل التجمّع عند ⁦p = { $chance }⁩
chart-ring-shortest = أقصر مسار، ⁦L(p)/L(0)⁩
    .at = أقصر مسار عند ⁦p = { $chance }⁩
chart-beside-the-regular-ring = قياسًا إلى الحلقة المنتظمة
chart-chance-of-rewiring-p = احتمال إعادة التوصيل، p
chart-share-left = النسبة المتبقية
chart-world-mean-degree = معارف كل شخص
    .of = { $world }: معارف كل شخص
chart-world-clustering = معامل التجمّع
    .of = { $world }: معامل التجمّع
chart-world-shortest = أقصر مسار
    .of = { $world }: أقصر مسار
chart-world-largest-hub = أكبر محور
    .of = { $world }: أكبر محور
chart-world-success = الرسائل الجشعة الواصلة
    .of = { $world }: الرسائل الجشعة الواصلة
chart-world-hops = قفزاتها
    .of = { $world }: قفزاتها
chart-ring = حلقة
chart-random = عشوائية
chart-preferential = تفضيلية
chart-kleinbergs-lattice = شبيكة كلاينبرغ
chart-the-papers-country = بلد الدراسة
chart-the-same-shuffled = البلد نفسه مخلوطًا
chart-network = الشبكة

## The game “You hold the letter”

choice-much-nearer = أقرب بكثير
choice-nearer = أقرب
choice-shade-nearer = أقرب قليلًا
choice-step-back = خطوة للخلف
choice-much-further = أبعد بكثير
choice-knows = المعارف: { $contacts }
choice-mover = سكن سابق على بعد { $distance } من الهدف
choice-held = مرّت الرسالة من هنا
choice-target = الهدف!
choices = مرّر الرسالة إلى
missed-target = بين معارف { $holder } نجد <b>{ $name }</b>، أي الهدف نفسه.
missed-hub-back =
    بين معارف { $holder } نجد <b>{ $name }</b>: خطوة للخلف، لكنها تفتح الطريق إلى { $contacts ->
        [one] شخص واحد
        [two] شخصين
        [few] { $contacts } أشخاص
        [many] { $contacts } شخصًا
       *[other] { $contacts } شخص
    }.
missed-hub =
    بين معارف { $holder } نجد <b>{ $name }</b>: ليس الخيار الأقرب، لكنه يفتح الطريق إلى { $contacts ->
        [one] شخص واحد
        [two] شخصين
        [few] { $contacts } أشخاص
        [many] { $contacts } شخصًا
       *[other] { $contacts } شخص
    }.
missed-mover-back = بين معارف { $holder } نجد <b>{ $name }</b>: خطوة للخلف، لكنها تفتح الطريق إلى أصدقاء قدامى على بعد { $distance } من الهدف.
missed-mover = بين معارف { $holder } نجد <b>{ $name }</b>: ليس الخيار الأقرب، لكنه يفتح الطريق إلى أصدقاء قدامى على بعد { $distance } من الهدف.
missed-nearest = بين معارف { $holder } نجد <b>{ $name }</b>: الخيار الأقرب إلى الهدف، على بعد { $distance } منه.
missed-after =
    <b>الطريق الذي فاتك</b> يتفرع بعد القفزة { $hop }، ويصل في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.
missed-at-start =
    <b>الطريق الذي فاتك</b> يتفرع عند البداية، ويصل في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.
ending-late =
    وصلت في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }، وكان المطلوب { $goal }.
ending-in-time =
    وصلت في { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }!
ending-given-up =
    تخلّيت عنها بعد { $hops ->
        [one] قفزة واحدة
        [two] قفزتين
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }. وهكذا انتهت معظم رسائل ميلغرام أيضًا.
praise-best = ما كان لأحد أن يفعل أفضل من هذا.
praise-beats-rule = تفوّقت على القاعدة.
praise-ties-rule = تعادلت مع القاعدة.
praise-behind-rule = كانت القاعدة أسرع.
praise-beats-one = تفوّقت على إحدى القاعدتين.
praise-beats-both = تفوّقت على القاعدتين.
praise-ties-one = تعادلت مع إحدى القاعدتين.
praise-behind-both = كانت القاعدتان أسرع.
missed-nothing = ما كانت الموازنة بين كل القرائن لتوصلها أسرع من هذا.
missed-no-clue = لا قرينة تقود إلى هناك.
outcome-loop = دخلت في دوّامة
outcome-stuck = علقت
outcome-gave-up = تم التخلّي
game-player = اللاعب
game-table = السلسلة بجانب غيرها
    .who = مَن
    .outcome = النتيجة
rival-greedy = الجشعة
    .how = الجشعة: الأقرب دائمًا
rival-mixed = المختلطة
    .how = المختلطة: القرب وكثرة المعارف
rival-clues = القرائن
    .how = قراءة القرائن
rival-shortest = الأقصر
    .how = أقصر مسار، برؤية كل شيء
game-key-old-home = إلى السكن القديم لمنتقل
game-key-missed = الطريق الذي فاتك
game-over =
    <b>طول السلسلة { $hops ->
        [one] قفزة واحدة
        [two] قفزتان
        [few] { $hops } قفزات
       *[other] { $hops } قفزة
    }.</b> اضغط ⁦▷⁩ لتراها من جديد.
game-holder = أنت الآن { $name }، على بعد { $distance } من الهدف.
game-level = المستوى
game-undo = تراجع
game-give-up = تخلَّ عنها
copy-chain = نسخ سلسلتي
game-new = تحدٍّ جديد
game-copy = نسخ هذا التحدي

## The results of a class

class-histogram = ‏{ $title }. { $counts }. { $markers }.
class-key-failed = لم تصل
class-key-chosen = المختارة
outcome-unfinished = لم تكتمل
class-rule-never = { $label }: لا تصل
aside-broken = معطوب. { $problem }
class-chains =
    من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } وصلت { $arrived }، في { $hops } قفزة في المتوسط.
class-no-chains =
    من أصل { $letters ->
        [one] رسالة واحدة
        [two] رسالتين
        [few] { $letters } رسائل
       *[other] { $letters } رسالة
    } وصلت { $arrived }.
class-by-hops = الطلاب حسب عدد قفزاتهم
class-never = لم تصل
class-with-lambda = مع ⁦λ = { $lambda }⁩
class-formulas =
    { $formulas ->
        [one] صيغة واحدة
        [two] صيغتان
        [few] { $formulas } صيغ
       *[other] { $formulas } صيغة
    } على الرسائل نفسها، وعددها { $letters }، ثم مرة أخرى على البذرة الجديدة { $seed }.
class-ranking = الترتيب
    .fresh = بذرة جديدة
    .fresh-rank = الرتبة عليها
    .formula = الصيغة
    .rank = الرتبة
class-by-share = الطلاب حسب نسبة رسائلهم الواصلة
class-line = السطر { $line }
class-america = أمريكا
class-game = { $place }، البذرة { $seed }، من رقم { $sender } إلى رقم { $target }
class-homework =
    صيغ، البذرة { $seed }، { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    }، ⁦p = { $p }⁩
aside-same-nickname = مكرر. في السطر { $line } الاسم المستعار نفسه، وهو الذي يُحتسب.
aside-same-link = مكرر. في السطر { $line } الرابط نفسه، وهو الذي يُحتسب.
aside-no-moves = فيه تحدٍّ، لكن بلا قفزات. الزر «نسخ سلسلتي» يعطي رابطًا يتضمنها.
aside-strangers = مرسِله وهدفه ليسا في بلده.
aside-neither = ليس فيه سلسلة ولا صيغة.
aside-too-large = بلده أكبر من أن يُشغَّل دون طلب، أو يحتاج إلى ملفات مستوردة.
class-too-long =
    طول النص { $length ->
        [one] حرف واحد
        [two] حرفان
        [few] { $length } أحرف
        [many] { $length } حرفًا
       *[other] { $length } حرف
    }، والحد الأقصى { $max }.
class-too-many =
    في النص { $links ->
        [one] رابط واحد
        [two] رابطان
        [few] { $links } روابط
        [many] { $links } رابطًا
       *[other] { $links } رابط
    }، والحد الأقصى { $max }.
aside-other-challenge = يخص تحديًا آخر: { $challenge }.
class-challenge = التحدي
    .option =
        ‏{ $challenge } ({ $links ->
            [one] رابط واحد
            [two] رابطان
            [few] { $links } روابط
            [many] { $links } رابطًا
           *[other] { $links } رابط
        })
aside-line-of = السطر { $line }، { $nickname }.
aside-line = السطر { $line }.
aside-heading =
    { $links ->
        [one] رابط واحد مستبعَد
        [two] رابطان مستبعَدان
        [few] { $links } روابط مستبعَدة
        [many] { $links } رابطًا مستبعَدًا
       *[other] { $links } رابط مستبعَد
    }
class-no-links = ليس في هذا النص رابط لسلسلة أو صيغة.
class = نتائج صفّك
    .forgetful = لا يُرسَل شيء إلى أي جهة. ولن يحتفظ هذا المتصفح بالنص بعد إعادة التحميل.
    .private = لا يُرسَل شيء إلى أي جهة. يبقى النص في هذا المتصفح حتى تمحوه.
    .step-1 = أعطِ الصف تحديًا واحدًا من درس «الرسالة بين يديك»، أو اطلب صيغة من «السباق».
    .step-2 = يكتب كل طالب اسمًا مستعارًا، ويضغط «نسخ سلسلتي» أو «نسخ صيغتي».
    .step-3 = الصق كل ما يرسلونه. تُحسب كل نتيجة من جديد من رابطها.
    .text = نص فيه روابط طلابك
    .placeholder = الصق سجل محادثة، أو جدول ردود استمارة، أو أي نص آخر فيه روابط
class-clear = محو
class-reseed = بذرة جديدة أخرى
class-working = جارٍ الحساب…
class-download = تنزيل CSV

## Dialogs

new-seed-confirm = هل تنهي هذه اللعبة؟
    .detail = البذرة الجديدة تنشئ بلدًا آخر بأشخاص آخرين، وستضيع رسالتك.
sharing = مشاركة هذا التشغيل
    .needs-files = لا يمكن للرابط حمل ملفاتك: ستُطلب ممن يفتحه. أما «تنزيل هذا التشغيل» فيتضمن البيانات.
    .only-here = تعمل هذه النسخة من ملف، فلا يعمل رابطها إلا على هذا الحاسوب. نزّل التشغيل وأرسله بدل الرابط.
    .same-everywhere = يعطي الرابط البلد نفسه والأرقام نفسها على أي جهاز.
    .offline = ما تنزّله ملف HTML واحد يفتح على هذا التشغيل، ويعمل دون اتصال.
    .download = تنزيل هذا التشغيل
qr = رمز QR للرابط
    .too-long = هذا الرابط أطول من أن يتسع له رمز QR.
    .large = رمز QR كبير
embed = التضمين
    .frame-title = محاكي SSCN
    .what = ما يُعرض
    .view = هذا القسم، دون القائمة
    .map = الخريطة فقط
    .page = الصفحة كلها
    .figure = شكل واحد
    .lesson = درس واحد
    .controls = أدوات التحكم
    .controls-to-offer = أدوات التحكم المتاحة
    .all-controls = الكل
    .preview = معاينة
snippet-link = رابط
    .copy = نسخ الرابط
snippet-iframe = إطار iframe
    .copy = نسخ الإطار
snippet-element = عنصر
    .copy = نسخ العنصر

## Importing a network

import-automatic = تلقائي
import-space = الإحداثيات
    .plane = على مستوٍ
    .sphere = خطوط العرض والطول
    .torus = على طارة
import-decimal = العلامة العشرية
    .point = نقطة: 1.5
    .comma = فاصلة: 1,5
import-row-from = الصف، بدءًا من { $first }
import-people-from = الأشخاص، من { $file }
import-ties-from = الروابط، من { $file }
import-as-ties = اقرأه كروابط
import-as-people = اقرأه كأشخاص
import-remove = إزالة { $file }
import-plane =
    { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    } و{ $ties ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $ties } روابط
       *[other] { $ties } رابطة
    }، على المستوي.
import-sphere =
    { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    } و{ $ties ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $ties } روابط
       *[other] { $ties } رابطة
    }، على الكرة.
import-torus =
    { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    } و{ $ties ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $ties } روابط
       *[other] { $ties } رابطة
    }، على الطارة.
import-made-up =
    { $people ->
        [one] شخص واحد
        [two] شخصان
        [few] { $people } أشخاص
        [many] { $people } شخصًا
       *[other] { $people } شخص
    } و{ $ties ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $ties } روابط
       *[other] { $ties } رابطة
    }، في أماكن مختلَقة.
import-part-id = المعرِّف
import-part-label = التسمية
import-part-x = ⁦x⁩ أو خط الطول
import-part-y = ⁦y⁩ أو خط العرض
import-part-source = أحد الطرفين
import-part-target = الطرف الآخر
import-too-large = الذاكرة هنا لا تكفي لهذه الملفات. الأمر sscn يقبل ملفات أكبر.
import-row-number = رقم الصف
import-choose = اختر…
import-none = لا شيء
import-swap = بادِل بين الملفين
import-help = قدّم جدول روابط، ومعه جدول أشخاص إن كانت لهم أماكن، أو ملفًا واحدًا فيه الشبكة كلها. لن تغادر ملفاتك هذا المتصفح.
import-formats = ⁦CSV⁩ أو Excel أو مصفوفة أو GraphML أو GEXF أو GML أو Pajek أو JSON أو GeoJSON، ولو داخل ⁦.zip⁩ أو ⁦.gz⁩.
import-reading = جارٍ قراءة الملفات
import-use = استخدم هذه الشبكة

## What an import tells the reader. $first is the first case, as the next message gives it.

note-example = الصف { $row }، «{ $text }»
column-number = العمود { $number }
column-first-number = العدد الأول في { $column }
column-second-number = العدد الثاني في { $column }
note-unreadable = جرى التخطي: { $problem }
note-file-passed-over = جرى تخطي { $file }.
note-list-passed-over = { $file }: جرى تخطي قائمته «{ $list }».
note-not-utf8 = الملف { $file } ليس بترميز UTF-8، فقُرئ بترميز { $encoding }. وهذا تخمين: إن بدت الأسماء خاطئة أو نقصت روابط، فاحفظه بصيغة «CSV UTF-8».
note-partly-utf8 = جزء من الملف { $file } بترميز UTF-8، وقُرئ الباقي بترميز Windows-1252.
note-matrix = قُرئ { $file } على أنه مصفوفة ⁦{ $size } × { $size }⁩، برابطة لكل خلية قيمتها غير 0.
note-matrix-in-order = { $file }: عُدَّت صفوفه وأعمدته أشخاص الملف { $people }، بالترتيب.
note-columns-without-rows = { $file }: جرى تخطي الأعمدة التي ليس لها صف بالاسم نفسه: { $names }.
note-survey = { $file }: رُبط كل شخص في { $respondent } بمن وردت أسماؤهم في { $asked }.
note-adjacency-list = قُرئ { $file } على أنه قائمة تجاور: في كل صف شخص، ثم معارفه.
note-times = { $file }: لا تُستخدم أزمنته، ولذلك يظهر الأشخاص والروابط من كل الفترات معًا.
note-numbered-by-row = { $file }: رُقِّم الأشخاص حسب صفوفهم، بدءًا من { $first }، لأن الروابط تشير إليهم هكذا.
note-ids = { $file }: قُرئت المعرِّفات من { $column }، لأنها التي تستخدمها الروابط.
note-ends = { $file }: قُرئ { $source } و{ $target } على أنهما طرفا كل رابطة.
note-no-ties = لم تُقدَّم أي روابط. يمكن إضافة بعضها بالإعداد «أصدقاء الجوار» (q).
note-unused-ties = { $file }: لم يُستخدم { $columns }. لاستخدام هذه البيانات كروابط، قدّمها في جدول مستقل.
note-read-as-people = قُرئ { $file } على أنه أشخاص. إن كان فيه روابط، فحدّد ذلك في المعاينة أو بالخيار ⁦--edges⁩.
note-cities = { $file }: المدن كما يحددها عمود المدينة فيه، ما لم يضبط الرابط المفتاح grid.
note-mostly-unplaced = { $file }: معظم الأشخاص بلا إحداثيات. للإبقاء عليهم، اختر «لا شيء» في x، أو استخدم ⁦--x none⁩.
note-third-coordinate = { $file }: لا يُستخدم الإحداثي الثالث (z)، فمن كان بعضهم فوق بعض يشتركون في موضع واحد.
note-total = { $file }: عُدَّ الصف الأخير، «{ $id }»، صف المجموع في جدول البيانات، فاستُبعد.
note-swapped = { $file }: بودل بين الإحداثيين لأن خطوط العرض تتجاوز ⁦90°⁩: قُرئ { $x } على أنه خط الطول و{ $y } على أنه خط العرض.
note-crs-degrees = { $file }: قيمة crs فيه هي «{ $crs }»، فقُرئ { $x } على أنه خط الطول و{ $y } على أنه خط العرض.
note-crs-plane = { $file }: قيمة crs فيه هي «{ $crs }»، فقُرئ { $x } على أنه x و{ $y } على أنه y.
note-degrees = { $file }: قُرئ { $x } على أنه خط الطول و{ $y } على أنه خط العرض.
note-x-and-y = { $file }: قُرئ { $x } على أنه x و{ $y } على أنه y.
note-x-and-y-or-degrees = { $file }: قُرئ { $x } على أنه x و{ $y } على أنه y. إن كانا بالدرجات، فاختر «خطوط العرض والطول» في المعاينة، أو استخدم ⁦--space sphere⁩.
note-plane-or-degrees = { $file }: قُرئ { $x } و{ $y } على أنهما إحداثيان في مستوٍ. إن كانا بالدرجات، فاختر «خطوط العرض والطول» في المعاينة، أو استخدم ⁦--space sphere⁩.
note-hemispheres = { $file }: جُعلت الإحداثيات الموسومة فيه بالجنوب أو الغرب سالبة.
note-torus = هذا ملف مصدَّر من طارة، ولذلك تلتف المسافات عبر الحواف.
note-first-row-counts = { $file }: قُرئ صفه الأول على أنه عدد الأشخاص وعدد الروابط.
note-first-row-is-a-tie = { $file }: قُرئ صفه الأول على أنه رابطة. إن كان فيه عدد الأشخاص والروابط، فاحذفه.
note-first-row-may-be-a-header = { $file }: قُرئ صفه الأول على أنه رابطة. إن كان صف عناوين، فاجعله source,target.
note-first-row-is-a-header = { $file }: صفه الأول لا يسمّي أحدًا، فعُدَّ صف عناوين.
note-mostly-no-ties = { $file }: معظم الصفوف لم تعطِ رابطة. هل الأعمدة المختارة صحيحة؟
note-comment-rows =
    { $file }: جرى تخطي { $count ->
        [one] صف واحد
        [two] صفين
        [few] { $count } صفوف
        [many] { $count } صفًا
       *[other] { $count } صف
    } من العناوين أو التعليقات.
note-groups =
    { $file }: جرى استبعاد { $count ->
        [one] إطار واحد يحيط بمجموعة
        [two] إطارين يحيطان بمجموعتين
        [few] { $count } إطارات تحيط بمجموعات
        [many] { $count } إطارًا تحيط بمجموعات
       *[other] { $count } إطار تحيط بمجموعات
    } من الأشخاص.
note-other-shapes =
    { $file }: جرى استبعاد { $count ->
        [one] خط واحد أو مساحة واحدة
        [two] خطين أو مساحتين
        [few] { $count } خطوط أو مساحات
        [many] { $count } خطًا أو مساحة
       *[other] { $count } خط أو مساحة
    }، لأن النقاط وحدها تُعدّ أشخاصًا.
note-unplaced =
    { $file }: جرى استبعاد { $count ->
        [one] شخص واحد
        [two] شخصين
        [few] { $count } أشخاص
        [many] { $count } شخصًا
       *[other] { $count } شخص
    } بلا إحداثيات (أول حالة: { $first }).
note-duplicate-rows =
    { $file }: جرى استبعاد { $count ->
        [one] صف مكرر واحد
        [two] صفين مكررين
        [few] { $count } صفوف مكررة
        [many] { $count } صفًا مكررًا
       *[other] { $count } صف مكرر
    }.
note-duplicate-rows-first =
    { $file }: جرى استبعاد { $count ->
        [one] صف مكرر واحد
        [two] صفين مكررين
        [few] { $count } صفوف مكررة
        [many] { $count } صفًا مكررًا
       *[other] { $count } صف مكرر
    } (أول حالة: { $first }).
note-several-places =
    { $file }: ورد { $count ->
        [one] شخص واحد
        [two] شخصان
        [few] { $count } أشخاص
        [many] { $count } شخصًا
       *[other] { $count } شخص
    } في عدة أماكن، فاعتُمد المكان الأكثر تكرارًا، والأول عند التساوي.
note-changing-places =
    { $file }: يتغير مع الزمن مكان { $count ->
        [one] شخص واحد
        [two] شخصين
        [few] { $count } أشخاص
        [many] { $count } شخصًا
       *[other] { $count } شخص
    }، فاعتُمد آخر مكان مذكور (أول حالة: { $first }).
note-weightless =
    { $file }: جرى الإبقاء على { $count ->
        [one] رابطة واحدة
        [two] رابطتين
        [few] { $count } روابط
       *[other] { $count } رابطة
    } بوزن 0، لأن الأوزان لا تُستخدم. احذف ما ليس رابطة فعلًا.
note-ties-to-unknown =
    { $file }: جرى استبعاد { $count ->
        [one] رابطة واحدة
        [two] رابطتين
        [few] { $count } روابط
       *[other] { $count } رابطة
    } مع أشخاص غير معروفين (أول حالة: { $first }).
note-ties-to-unplaced =
    { $file }: جرى استبعاد { $count ->
        [one] رابطة واحدة
        [two] رابطتين
        [few] { $count } روابط
       *[other] { $count } رابطة
    } مع أشخاص بلا إحداثيات (أول حالة: { $first }).
note-self-ties =
    { $file }: جرى استبعاد { $count ->
        [one] رابطة واحدة
        [two] رابطتين
        [few] { $count } روابط
       *[other] { $count } رابطة
    } بين الشخص ونفسه (أول حالة: { $first }).
note-duplicate-ties =
    { $file }: جرى دمج { $count ->
        [one] رابطة مكررة واحدة
        [two] رابطتين مكررتين
        [few] { $count } روابط مكررة
       *[other] { $count } رابطة مكررة
    }.
note-reversed-ties =
    { $file }: وردت { $count ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $count } روابط
       *[other] { $count } رابطة
    } في الاتجاهين، فدُمج الاتجاهان.
note-directed-ties =
    { $file }: جُعلت { $count ->
        [one] رابطة موجَّهة واحدة متبادلة
        [two] رابطتان موجَّهتان متبادلتين
        [few] { $count } روابط موجَّهة متبادلة
       *[other] { $count } رابطة موجَّهة متبادلة
    }.

## Why a file is refused. Words that start with -- are flags of the command, and stay as they are.

files-wrong-set = قدّم ملفًا واحدًا فيه الشبكة كلها، أو ملفين: واحدًا للأشخاص وآخر للروابط.
files-both-ties = في كل من { $first } و{ $second } روابط. قدّم أحدهما، وحده أو مع جدول أشخاص.
files-several-networks = ليس واضحًا أي هذه الملفات يحوي الشبكة: { $files }. قدّم الملف أو الملفين اللذين يحويانها فقط، أو أخفِ أوراق المصنَّف الأخرى.
files-no-such-decimal-mark = يجب أن تكون العلامة العشرية point أو comma، لا «{ $text }».
files-no-such-space = يجب أن يكون الفضاء plane أو sphere أو torus، لا «{ $text }».
file-off-the-torus = { $file }: على الطارة، يجب ألا تقل الإحداثيات عن 0 وأن تكون دون ⁦√N⁩، أي { $side }.
file-too-large = حجم الملف { $file } بالبايت { $bytes }، والحد الأقصى { $max }.
file-other-format = الملف { $file } هو { $format }، وهذا ما لا يقرؤه SSCN. فهو يقرأ CSV وما يشبهه من الجداول، وXLSX وGraphML وGEXF وGML وPajek وnode-link JSON وGeoJSON ومصفوفات التجاور، ولو داخل ⁦.gz⁩ أو ⁦.zip⁩.
file-damaged-utf16 = يبدأ الملف { $file } بترميز UTF-16، لكنه تالف أو مبتور.
file-not-text = الملف { $file } ليس نصًا بترميز UTF-8 أو UTF-16 أو Windows-1252. احفظه بتنسيق CSV وترميز UTF-8.
file-empty = الملف { $file } فارغ.
file-too-many-columns =
    يضم الملف { $file } ما مجموعه { $columns ->
        [one] عمود واحد
        [two] عمودان
        [few] { $columns } أعمدة
        [many] { $columns } عمودًا
       *[other] { $columns } عمود
    }، والحد الأقصى { $max }.
file-no-such-column = ليس في { $file } عمود باسم «{ $name }». { $columns }
file-numbered-columns = ليس فيه صف عناوين، وأعمدته من 1 إلى { $last }.
file-named-columns = أعمدته هي { $names }.
file-several-graphs = في { $file } عدة شبكات. احفظ التي تريدها وحدها.
file-several-tables = في { $file } عدة جداول. قدّم جدول الأزواج وحده.
file-no-people = ليس في { $file } أشخاص.
file-no-points = ليس في { $file } نقاط، بل أشكال مثل «{ $shape }» فقط. يجب أن يكون الأشخاص نقاطًا.
file-no-places-or-ties = ليس في { $file } أماكن ولا روابط. أضف جدول روابط، أو حدّد أن هذا هو جدول الروابط: في المعاينة أو بالخيار ⁦--edges⁩.
file-no-places-for-space = ليس في { $file } إحداثيات، والأماكن المختلَقة تقع على مستوٍ. اختر إحداثياته، أو اترك الفضاء دون تحديد.
file-matrix-of-others =
    الملف { $file } مصفوفة من { $size ->
        [one] شخص واحد
        [two] شخصين
        [few] { $size } أشخاص
        [many] { $size } شخصًا
       *[other] { $size } شخص
    } بلا أسماء، وفي جدول الأشخاص { $people ->
        [one] صف واحد
        [two] صفان
        [few] { $people } صفوف
        [many] { $people } صفًا
       *[other] { $people } صف
    }.
file-unclear-rows = ليس في { $file } معرِّفات تستخدمها الروابط، ولا يتضح من الروابط هل يبدأ عدّ صفوفه من 0 أم من 1. اختر المعرِّف في المعاينة، أو استخدم ⁦--id rows-from-0⁩ أو ⁦--id rows-from-1⁩.
file-column-or-rows = يوافق { $file } الروابط بعموده «{ $column }» وبأرقام صفوفه معًا. اختر المعرِّف في المعاينة، أو استخدم ⁦--id⁩ مع ذلك العمود، أو ⁦--id rows-from-0⁩ أو ⁦--id rows-from-1⁩.
file-repeated-name = في { $file } يتكرر «{ $id }» في «{ $column }»، وهو العمود الذي تستخدمه الروابط. يحتاج كل شخص إلى معرِّف خاص به.
unpack-too-large = يتجاوز حجم { $file } بعد فك ضغطه { $detail } بايت، وهو الحد الأقصى للملف.
unpack-too-many-files = عدد الملفات في { $file } أكثر من { $detail }. فك ضغطه، وقدّم الملفات التي فيها الشبكة.
unpack-too-deep = عدد طبقات الضغط في { $file } أكثر من { $detail }. فك ضغطه أولًا.
unpack-damaged = تعذّر فك ضغط { $file } ({ $detail }). ربما كان تالفًا أو مبتورًا.
unpack-locked = الملف { $file } مقفل بكلمة مرور. فك ضغطه أولًا.
unpack-other-compression = الملف { $file } مضغوط بغير طريقة zip المعتادة. فك ضغطه أولًا.
unpack-other-format =
    الملف { $file } هو { $detail ->
        [xlsb] مصنَّف Excel ثنائي ⁦(.xlsb)⁩
        [word] مستند Word
        [powerpoint] عرض PowerPoint
        [opendocument] ملف OpenDocument، مثل ⁦.ods⁩
        [iwork] مستند Apple Numbers أو Pages أو Keynote
        [gephi] مشروع Gephi
       *[kmz] ملف ⁦Google Earth⁩ ⁦(.kmz)⁩
    }، وهذا ما لا يقرؤه SSCN. احفظ الشبكة بتنسيق CSV أو XLSX أو GraphML.
unpack-unknown-encoding = يذكر الملف { $file } أن ترميزه «{ $detail }»، وهو ترميز غير معروف. احفظه بترميز UTF-8.
unpack-wrong-encoding = يذكر الملف { $file } أن ترميزه { $detail }، لكن فيه بايتات تخالف ذلك. احفظه بترميز UTF-8.
unpack-stopped = تعذّر فك ضغط { $file }. ربما كان تالفًا، أو أكبر مما تتسع له الذاكرة هنا.
unpack-blocked = تعذّر فك ضغط { $file } هنا.

## What is wrong at one row of a file. The first message introduces each of the others.

row-problem = { $file }، الصف { $row }: { $problem }
row-one-column = يوجد عمود واحد فقط. افصل بين الأعمدة بفواصل أو فواصل منقوطة أو علامات جدولة أو مسافات.
row-open-quote = علامة اقتباس تفتح حقلًا ولا تغلقه.
row-field-count = عدد الحقول هنا { $fields }، وفي الجدول { $width }. ضع علامتي اقتباس حول كل حقل يحوي الفاصل.
row-broken-xml = نص XML معطوب: { $cause }.
row-entity = «{ $text }» كيان (entity)، والكيانات لا تُستبدل بقيمها.
row-declares-entities = يعرّف الملف كيانات (entities)، والكيانات لا تُستبدل بقيمها.
row-cut-short = ينتهي الملف في منتصف عنصر. هل هو مبتور؟
row-too-deep = أقصى عمق لتداخل العناصر { $max }، وهذه أعمق.
row-unknown-xml = هذا ليس GraphML ولا GEXF: فهو يبدأ بـ«{ $root }».
row-hyperedge = الحافة الفائقة (hyperedge) تجمع أكثر من شخصين، والرابطة لا يمكنها ذلك.
row-broken-gml = نص GML معطوب عند «{ $found }»، حيث ينبغي أن يرد مفتاح وقيمته.
row-broken-pajek = في ملف Pajek ترد الكلمة ⁦*Vertices⁩ وعدد الرؤوس، ثم سطر لكل رأس، مرقَّمة بدءًا من 1.
row-broken-json = نص JSON معطوب: { $cause }.
row-json-lines = هذا تنسيق JSON Lines، وهو مما لا يقرؤه SSCN. احفظه بتنسيق CSV أو node-link JSON.
row-not-in-a-matrix = القيمة «{ $cell }» في المصفوفة ليست عددًا، ولا «نعم» أو «لا».
row-not-square = يبدو هذا مصفوفة، لكن الأشخاص في صفوفها ليسوا هم أنفسهم في أعمدتها.
row-without-column = للاسم «{ $name }» صف في المصفوفة، وليس له عمود. هل كُتب بتهجئة أخرى في الأعلى؟
row-two-kinds = يبدو أن «{ $first }» و«{ $second }» يرقّمان نوعين من الأشياء، وسيصير الرقمان المتساويان شخصًا واحدًا. ضع حرفًا قبل معرِّفات أحد النوعين. وإن كانت كلها لأشخاص، فحدّد ذلك في المعاينة أو بالخيارين ⁦--source⁩ و⁦--target⁩.
row-unclear-coordinates = ليس واضحًا أي عمودين يحويان الإحداثيات، إن وُجدت. { $columns } اخترهما في المعاينة أو بالخيارين ⁦--x⁩ و⁦--y⁩. وإن لم توجد، فاختر «لا شيء» أو استخدم ⁦--x none⁩، لتُختلَق الأماكن.
row-same-coordinates = ليس واضحًا أي عمودين يحويان الإحداثيات، فقد اختير عمود واحد للاثنين. { $columns } اخترهما في المعاينة أو بالخيارين ⁦--x⁩ و⁦--y⁩.
row-unclear-ends = ليس واضحًا أي عمودين يحويان معرِّفات الأشخاص المرتبطين. { $columns } اخترهما في المعاينة أو بالخيارين ⁦--source⁩ و⁦--target⁩.
row-unclear-pairs = ليس واضحًا أي عمودين يحويان المعرِّفات. سمِّهما source وtarget.
row-too-many-people =
    الحد الأقصى للشبكة { $max ->
        [one] شخص واحد
        [two] شخصان
        [few] { $max } أشخاص
        [many] { $max } شخصًا
       *[other] { $max } شخص
    }، وفي هذه أكثر.
row-empty-id = المعرِّف فارغ في «{ $column }».
row-repeated-id = يتكرر المعرِّف «{ $id }» بإحداثيات أخرى.
row-not-people = يتكرر المعرِّف «{ $id }»، فهذه ليست قائمة أشخاص.
row-not-a-point = القيمة «{ $cell }» في «{ $column }» ليست نقطة، مثل ⁦POINT (8.1 50.1)⁩ أو ⁦[8.1, 50.1]⁩.
row-not-a-coordinate = القيمة «{ $cell }» في «{ $column }» ليست عددًا من ⁦−10¹⁵⁩ إلى ⁦10¹⁵⁩.
row-ambiguous-comma = الفاصلة في «{ $cell }» قد تكون علامة عشرية أو فاصل آلاف. اختر العلامة العشرية في المعاينة أو بالخيار ⁦--decimal⁩.
row-ambiguous-point = النقطة في «{ $cell }» قد تكون علامة عشرية أو فاصل آلاف. اختر العلامة العشرية في المعاينة أو بالخيار ⁦--decimal⁩.
row-off-the-globe = خط العرض { $latitude } وخط الطول { $longitude } ليسا على الكرة الأرضية. هل العمودان معكوسان، أم أنهما ليسا بالدرجات؟
row-too-many-ties =
    الحد الأقصى للشبكة { $max ->
        [one] رابطة واحدة
        [two] رابطتان
        [few] { $max } روابط
       *[other] { $max } رابطة
    }، وفي هذه أكثر.
row-no-known-tie = «{ $id }» ليس معرِّف أحد، ولا توجد رابطة أخرى تصل بين شخصين معروفين. هل الأعمدة المختارة صحيحة؟
row-unknown-id = «{ $id }» ليس معرِّف أحد في الشبكة المستوردة.
row-unknown-number = «{ $id }» لا يدل على أحد: الأشخاص مرقَّمون من 0 إلى { $last }.

## Names of formats that SSCN does not read, as file-other-format takes them

format-old-office = ملف Excel أو Office قديم ⁦(.xls)⁩، أو مصنَّف بكلمة مرور
format-zip = أرشيف zip
format-gzip = ملف gzip
format-xz = ملف xz
format-zstandard = ملف Zstandard
format-7-zip = أرشيف ⁦7-Zip⁩
format-rar = أرشيف RAR
format-pdf = مستند PDF
format-rtf = مستند RTF
format-png = صورة PNG
format-jpeg = صورة JPEG
format-parquet = ملف Parquet
format-arrow = ملف Arrow أو Feather
format-sqlite = قاعدة بيانات SQLite أو GeoPackage
format-shapefile = ملف shapefile
format-hdf5 = ملف HDF5
format-numpy = مصفوفة NumPy
format-python = ملف pickle من Python
format-matlab = ملف MATLAB
format-r = ملف بيانات R
format-spss = ملف SPSS
format-stata = ملف Stata
format-graph-tool = ملف graph-tool
format-git-lfs = مؤشر Git LFS، لا الملف الذي يشير إليه
format-graph6 = ملف graph6
format-sparse6 = ملف sparse6
format-utf-32 = نص بترميز UTF-32
format-leda = ملف شبكة LEDA
format-tulip = ملف ⁦Tulip⁩ ⁦(.tlp)⁩
format-netdraw = ملف ⁦NetDraw⁩ ⁦(.vna)⁩
format-guess = ملف ⁦GUESS⁩ ⁦(.gdf)⁩
format-rdf = ملف RDF
format-weka = ملف ⁦Weka⁩ ⁦(.arff)⁩
format-dimacs = ملف شبكة DIMACS
format-sql = نص برمجي بلغة SQL
format-konect = شبكة KONECT ثنائية النمط، يرقّم عموداها أشياء مختلفة
format-lgl = قائمة تجاور LGL
format-tgf = ملف Trivial Graph Format
format-yaml = ملف YAML
format-markdown = مستند Markdown
format-dbase = جدول dBase
format-pajek-partition = ملف تجزئة من Pajek
format-pajek-vector = ملف متجه من Pajek
format-bzip2 = ملف bzip2
format-tar = أرشيف tar
format-spaced-names = قائمة روابط فيها مسافات داخل الأسماء وبينها معًا
format-graphviz = ملف ⁦Graphviz⁩ ⁦(.dot)⁩
format-ucinet = ملف ⁦UCINET⁩ ⁦(.dl)⁩
format-html = صفحة ويب
format-svg = صورة SVG
format-kml = ملف KML
format-gpx = ملف GPX
format-openstreetmap = مقتطف من OpenStreetMap
format-xgmml = ملف XGMML
format-gxl = ملف GXL
format-geography-markup = ملف Geography Markup Language
format-excel-xml = مصنَّف Excel 2003 XML
format-topojson = ملف TopoJSON
format-adjacency-json = ملف adjacency JSON من NetworkX، لا node-link JSON
format-other-json = ملف JSON ليس فيه «nodes» و«links»، ولا «features» الخاصة بتنسيق GeoJSON
format-dense-matrix-market = ملف Matrix Market كثيف
