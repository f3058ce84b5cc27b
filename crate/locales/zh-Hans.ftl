### Simplified Chinese. Translated by a language model, without native review.
###
### country: 国家; city: 城市; town: 城镇; countryside: 乡间; tie: 连边; contact: 联系人; acquaintance: 熟人
### neighbour: 邻居; next-door friend: 近邻朋友; introduction: 介绍; relocation: 搬家; well connected: 人脉广
### degree: 度; hub: 枢纽; clustering: 聚类系数; component: 连通分量; shortest path: 最短路径; small world: 小世界
### shortcut: 捷径; rewire: 重连; shuffle: 打乱; preferential: 优先连接; lattice: 网格; city grid: 栅格; torus: 环面
### sender: 寄信人; holder: 持信人; target: 收信人; hop: 跳; a letter's chain: 传递链; greedy: 贪婪
### arrive: 送达; success: 送达率; stuck: 卡住; loop: 绕圈; give up: 放弃; attrition: 流失
### seed: 随机种子, or 种子 for short; run: 模拟; sweep: 扫描; race: 竞赛; figure: 图表; link: 链接; key: 键
### Milgram: 米尔格拉姆; Travers: 特拉弗斯; Kleinberg: 克莱因伯格; Watts: 瓦茨; Strogatz: 斯托加茨; Zipf: 齐普夫

this-language = 简体中文
    .note = 由语言模型翻译，未经母语者审校。

## Words that are used everywhere

list-separator = 、
either = { $first } 或 { $second }
both = { $first } 和 { $second }
quoted = “{ $text }”
equation = { $symbol } = { $value }
with-symbol = { $name }，{ $symbol }
city = 城市 { $rank }
anyone = 任何人
direction = { $from } → { $to }
distance-units = { $length } 个单位
distance-km = { $length } km
distance-tiny = 不到 1 m
distance-m = { $length } m
range = { $low } 至 { $high }
close = 关闭
dismiss = 知道了
cancel = 取消
try-again = 重试
choose-files = 选择文件…
hop = 跳
hops = 跳数
sender = 寄信人
target = 收信人
milgram = 米尔格拉姆
greedy = 贪婪
    .help = 选住得离收信人最近的联系人。
random-pair = 随机选两人
random-target = 随机收信人
people = 人数
ties = 连边数
count-people = { $people } 人
labelled = { $label }：{ $value }
note-made-up-places = 文件中没有位置，所以每个人的位置是根据连边和随机种子排布的。距离、城市和信的路线都是虚构的，会随种子而变。
person-number = { $name }（{ $id } 号）
countryside = 乡间
figures-extension = 扩展
settings-seeds = 种子 { $seeds }
ends-anyone = 任何人

## Settings. Each has the label of its control, and a sentence of help.

setting-model = 模型
    .help = 网络是怎样形成的。
setting-seed = 随机种子
    .help = 决定所有的随机选择：种子相同，得到的国家就相同。
setting-people = 人数
    .help = 这个国家住着多少人。
setting-next-door-friends = 近邻朋友
    .help = 每个人与多少位住得最近的邻居成为朋友。
setting-people-who-moved = 搬家比例
    .help = 搬家的人所占的比例。搬家的人保留原有的联系人，并结交新邻居。
setting-city-grid = 城市栅格
    .help = 用来识别城市的栅格每边有多少个格子。
setting-colleagues = 同事
    .help = 扩展内容：每位城市居民与同城职业相近的人建立的连边数。
setting-shuffled-ties = 打乱比例
    .help = 随机交换端点的连边所占的比例。每个人的住处和度都不变。
setting-weight-on-distance = 距离的权重
    .help = 等于 1 时，持信人只看谁住得离收信人最近；小于 1 时，还会偏向人脉广的人。
setting-chance-of-giving-up = 放弃概率
    .help = 持信人懒得把信传下去的概率。
setting-from = 寄信地
    .help = 寄信人住在哪里。
setting-to = 收信地
    .help = 收信人住在哪里。
setting-letters-each-way = 每个方向的信数
    .help = 随机选多少对人互相寄信。
setting-sender = 寄信人
    .help = 图中这封信由谁寄出。
setting-target = 收信人
    .help = 图中这封信寄给谁。
setting-chance-of-an-introduction = 介绍概率
    .help = 新来者被遇到的人介绍给一位联系人，并在这位联系人隔壁定居的概率。
setting-early-pioneers = 早期拓荒者
    .help = 在介绍开始起作用之前，大约有多少先来的人分散定居。这样的人越多，最大的城市就越小。
setting-founders = 创始者
    .help = 在基线模型中，增长开始前随机安置并连成一条链的人。
setting-shortcut-exponent = 捷径指数
    .help = 在网格上，捷径跨越距离 d 的概率与 d 的 −α 次方成正比。
setting-rewired-ties = 重连概率
    .help = 一条连边的远端被随机改接到任意一人，从而成为捷径的概率。
setting-contacts-each = 人均联系人数
    .help = 一个人平均有多少位联系人。
setting-acquaintances = 熟人数
    .help = 除了隔壁的四位邻居，每个人还认识多少人。
setting-strategy = 策略
    .help = 持信人如何选择把信传给谁。除“混合”以外，都是对已发表模型的扩展。
setting-score = 得分
    .help = 持信人为每位联系人算出得分；如果最高分高于自己的得分，就把信传给得分最高的人。
setting-what-spreads = 传播什么
    .help = 沿着连边进行的过程。
setting-contact-rate = 接触率
    .help = 单位时间内，感染或谣言通过一条连边的次数。
setting-recovery-rate = 康复率
    .help = 患者康复得有多快：病程平均为 1/γ。
setting-starts-with = 源头
    .help = 传播从哪个人的周围开始。
setting-people-at-the-start = 初始人数
    .help = 由离源头最近的多少人开始传播：默认是 10 人，观点传播则是全国的一半。
setting-whom-to-immunise = 免疫对象
    .help = 如何选出接受免疫的人。
setting-people-immunised = 免疫比例
    .help = 疫情开始前接受免疫的人所占的比例。
setting-time-horizon = 终止时刻
    .help = 传播过程在何时停止。
setting-repeats = 重复次数
    .help = 传播过程运行多少次。
setting-sweep = 扫描
    .help = 扫描时改变的参数及其取值。
setting-seeds = 种子范围
    .help = 用这些随机种子重复计算图表或扫描，看结果的波动有多大。
setting-theme = 主题
    .help = 浅色或深色。
setting-language = 语言

## The options of settings that are a choice

option-model-revised = 论文中的国家
    .help = 在开阔的平面上，新来者定居在自己遇到的人或经介绍认识的人附近。
option-model-baseline = 论文的基线模型（环面）
    .help = 在对边相接的正方形上以同样的方式增长，从一开始就有介绍。
option-model-lattice = 网格（Kleinberg）
    .help = 人们站在网格上，每人认识身旁的四个人，再建立一条捷径。
option-model-ring = 环（Watts–Strogatz）
    .help = 人们站成一圈，各自认识离得最近的人，然后随机重连一些连边。
option-model-america = 真实规模的美国（扩展）
    .help = 2.46 亿人住在真实的城镇里，每人认识几百人。
option-model-random = 随机（Erdős–Rényi）
    .help = 不论住在哪里，任意两个人相识的概率都一样。
option-model-preferential = 优先连接（Barabási–Albert）
    .help = 不论住在哪里，一个人被新来者结交的概率与其联系人数成正比。
option-model-imported = 你自己的网络
    .help = 人和连边都来自你的文件。
option-strategy-mixed = 混合
    .help = 选住得离收信人最近的联系人，同时稍微考虑人脉。
option-strategy-formula = 你的公式
    .help = 按你写的公式，选得分最高的联系人。
option-strategy-hub = 人脉最广
    .help = 在还没拿过这封信的人中，选认识人最多的。
option-strategy-lookahead = 多看一步
    .help = 看哪位联系人认识的人离收信人最近，就选哪位。
option-strategy-occupation = 按职业
    .help = 先按地理位置传到收信人所在的城市，再按职业传。
option-strategy-random = 随机游走
    .help = 随便选一位。
option-process-none = 无
option-process-sir = 传染病，愈后免疫（SIR）
option-process-sis = 传染病，愈后不免疫（SIS）
option-process-rumour = 谣言（Maki–Thompson）
option-process-voter = 观点（投票者模型）
option-immunise-random = 随机
option-immunise-degree = 人脉最广
option-immunise-acquaintance = 熟人
option-immunise-city = 最大的城市
option-view-explore = 探索
option-view-figures = 图表
option-view-lessons = 课程
option-level-village = 村庄
option-level-town = 城镇
option-level-country = 国家
option-theme-auto = 跟随读者的设备
option-theme-light = 浅色
option-theme-dark = 深色

## Problems with a link. Its keys and words, such as eps, seeds and model=america, stay as they are.
## $setting is a key with its value, such as "eps=2".

link-too-long = 这个链接有 { $length } 个字符，而链接最多只能有 { $max } 个。
link-newer-version = 这个链接来自更新版本的 SSCN（{ $setting }），当前版本能读取的是 { $known }。要得到相同的模拟，请用更新的版本打开。
link-not-a-version = { $setting } 不是有效的链接版本：v 必须是 { $known }。
link-not-allowed = { $setting } 无效：{ $key } 必须是{ $allowed }。
link-ambiguous = { $setting } 既可能指 { $first }，也可能指 { $second }：{ $key } 必须是{ $allowed }。
link-given-twice = { $key } 出现了两次，分别是 { $first } 和 { $second }：请只写一次，取值必须是{ $allowed }。
link-cannot-vary = { $setting } 指定的不是可以扫描的参数。请使用 eps、q 或 lambda 这样的键；随机种子有专门的键 seeds。
link-in-vary = vary 有问题：{ $problem }
link-unknown-key = 无法识别链接中的键“{ $key }”，已忽略。
link-misspelt-key = 无法识别链接中的键“{ $key }”，已忽略。你是指“{ $meant }”吗？
link-unused-in-america = model=america 不使用 { $keys }。
link-unused-formula = score 只在 strategy=formula 时起作用。
link-sweep-without-effect = 改变 { $key } 不会有任何影响：本次模拟的模型、策略和传播过程都不使用它。
link-lattice-is-square = 网格是正方形的，所以要求的 { $asked } 人中只放得下 { $people } 人。
link-address-ignored = 已忽略该网址。{ $problem }
link-unknown-language = SSCN 没有与 { $setting } 对应的译文。
allowed-whole = 从 { $min } 到 { $max } 的整数
allowed-word-or-whole = 从 { $min } 到 { $max } 的整数，或 { $word }
allowed-word-whole-or-town = 从 { $min } 到 { $max } 的整数，或 { $word }（model=america 时也可以是城镇）
allowed-number = 从 { $min } 到 { $max } 的数
allowed-number-above = 大于 { $min } 且不超过 { $max } 的数
allowed-choice = 下列之一（{ $words }）
allowed-text = { $form }，长度不超过 { $longest } 个字符
form-seed = 整数或任意文本
form-formula = 一个公式
form-sweep = 形如 KEY=A,B,C 或 KEY=FIRST..LAST:STEP 的文本，最多含 200 个值
form-seeds = 形如 FIRST..LAST 的范围，最多含 100000 个整数种子
form-figure = 图表的名称
form-lesson = 某一课的名称
form-chain = 用连字符连接的人员编号
form-any = 任意文本
form-link = 另一次模拟的链接
form-controls = 用英文逗号连接的链接键，或 all、none 之一
form-language = 语言标签或 auto
limit-people = { $setting } 在这里太大了：n 必须在 1 到 { $max } 之间。sscn 命令最多支持 { $more }。
limit-ties = { $n } 配合 { $q }、{ $eps } 和 { $colleagues } 需要 { $ties } 条连边：{ $formula } 不能超过 { $max }。
limit-events = { $n } 配合 { $horizon } 可能产生 { $events } 个事件：n·horizon·rate 不能超过 { $max }，其中 rate 为 { $rate }，在投票者模型中则为 1。
limit-nobody = { $setting } 不对应任何人：{ $key } 必须在 0 到 { $last } 之间。
limit-not-stored = { $what }：这需要存储好的网络，而 model=america 不存储网络，只在信传到某个人手里时才算出此人认识谁。它支持寄信、扫描和图表 america。
    .export = 导出
    .figure = 图表 { $name }
    .measure = 该指标
limit-town = { $setting } 无效。{ $problem }
limit-no-names = { $setting } 无效：{ $key } 必须是 any 或城市的排名。只有 model=america 的城镇才有名字。
limit-odd = { $setting } 无效：在这个模型中，{ $key } 必须是偶数。
limit-formula = { $setting } 不是有效的公式。第 { $place } 个字符处：{ $problem }
limit-formula-plus = { $setting } 不是有效的公式。第 { $place } 个字符处：{ $problem }在网址的 ? 之后，+ 要写成 %2B。
limit-at-most = { $setting } 太大了：{ $key } 不能超过 { $bound }，即 { $max }。
town-unknown = 表中没有“{ $text }”这个城镇。表中收录的是美国本土人口不少于 1,000 的城镇，例如 Omaha,NE。
town-misspelt = 表中没有“{ $text }”这个城镇。你是指 { $meant } 吗？
town-no-such-rank = 没有排名第 { $rank } 的城镇：排名是从 1 到 { $last }。
towns-not-loaded = 城镇表尚未加载（{ $table }）。
towns-damaged = 城镇表已损坏。请把网站文件重新复制到服务器上。

## Problems with a formula. Names in formulas, such as distance and min, stay as they are.

formula-too-long = 公式最多只能有 { $max } 个字符。
formula-too-deep = 括号、正负号和乘方最多只能嵌套 { $max } 层。
formula-character = 公式中不能使用“{ $text }”。
formula-superscript = 请用 ^ 表示乘方，例如 distance^2。
formula-number = “{ $text }”不是数字，或者太大了。
formula-misspelt = 无法识别“{ $text }”。你是指 { $meant } 吗？
formula-unknown = 无法识别“{ $text }”。可用的名称有 { $known }。
formula-no-value = 缺少数字或名称。
formula-no-operator = 缺少 + 或 * 之类的运算符。
formula-unclosed = 这个括号缺少对应的右括号。
formula-unopened = 这个括号缺少对应的左括号。
formula-comma = 逗号只能用在 min 或 max 中。数字请写成 1000 和 0.5 这样的形式。
formula-one-value = { $name } 的括号里要写一个值，例如 { $example }。
formula-several-values = { $name } 的括号里要写两个或更多的值，例如 { $example }。
formula-chained = 比较不能连写。请把它们相乘，例如 { $example }。

## Problems with a run

error-no-such-person = 没有编号为 { $id } 的人：编号是从 0 到 { $last }。
error-no-such-city =
    没有城市 { $rank }：这个国家{ $cities ->
        [0] 没有城市
       *[other] 只有 { $cities } 座城市
    }。信仍然可以由任何人寄给任何人。
error-empty-city = 城市 { $rank } 的人都搬走了。请选择另一座城市，或选择“任何人”。
error-only-one-person = 只有一个人，信就无人可寄。实验至少需要两个人。
error-too-many-tasks = 这需要 { $tasks } 个任务，而网页最多支持 { $max } 个。请减少种子数、取值数或信数，或改用 sscn 命令。
error-files-not-given = 这个链接用的是导入的网络，而链接里装不下文件。请重新提供同样的文件。
error-write = 无法写入输出：{ $cause }。
error-no-room = 没有足够的空间存放文件

## Failures of the browser or the host

failure-not-loaded = 无法加载 { $file }。请检查网络连接，并确认该文件与 sscn.js 在同一目录下。
failure-damaged = { $file } 已损坏。请把网站文件重新复制到服务器上。
failure-no-wasm = SSCN 需要 WebAssembly，但它在这个浏览器中已被关闭。锁定模式或“增强安全”模式会关闭它。
failure-wasm = WebAssembly 无法启动。页面的 Content-Security-Policy 必须允许 'wasm-unsafe-eval'，浏览器也必须是 2024 年或更新的版本。
failure-workers = SSCN 需要 Web Worker，但它在这里被禁用了。页面的 Content-Security-Policy 必须允许 worker-src blob:。
failure-crashed = 计算中断了两次，很可能是因为内存不足。请试着减少人数，或减少每个人的朋友数。
failure-memory = 内存不足，无法完成。
failure-bug = SSCN 因自身的错误而停止。请附上链接报告这个问题：{ $cause }
failure-restarted = 一个工作线程意外停止，已重新启动。
failure-saved-run = 保存的模拟最多能容纳 300 MB 的文件，而这些文件更大。请把链接和文件一起发送。
failure-canvas = 这个浏览器无法在画布上绘图，所以没有地图。

## The page

page-title = SSCN：世界为什么这么小？
page-tagline = 世界为什么这么小？
large = 这个国家很大
    .people = 本次模拟有 { $people } 人。
    .ties = 本次模拟有 { $people } 人，最多 { $ties } 条连边。
    .cost = 这需要几秒钟时间和大约 { $megabytes } MB 内存。
    .go-ahead = 继续
    .default = 使用默认规模
loading = 正在加载模拟器…
slider = { $name }滑块
copy-denied = 这里不允许自动复制。请选中以下内容并复制：
copied = 已复制
languages = 语言和主题
    .automatic = 跟随浏览器
    .unreviewed = 带附注的语言由语言模型翻译，未经母语者审校。语言不会影响任何结果。
switch-to-light = 切换到浅色主题
switch-to-dark = 切换到深色主题
views = 视图
new-seed = 换种子
    .help = 生成另一个国家
copy-challenge = 复制挑战
copy-link = 复制链接
share = 分享
broken-link = 这个链接有问题
    .anyway = 仍然尝试
    .default = 使用默认值
start-afresh = 从头开始
open-full-page = 打开完整页面
copy-its-link = 复制其链接

## The map

building-growth = 国家正在成长…
building-neighbours = 正在结识邻居…
building-moves = 正在搬家…
building-ties = 正在连成网络…
building-shuffle = 正在打乱连边…
map = 地图
    .keys = 方向键平移，加号和减号键缩放，回车键选中离中心最近的对象。
    .role = 地图
    .hint = 点击地图后即可缩放和平移
    .zoom-in = 放大
    .zoom-out = 缩小
    .whole = 显示整个国家
    .key = 图例
map-city = 城市 { $rank } 有 { $people } 人。
map-described = 地图上有 { $people } 人、{ $ties } 条连边和 { $cities } 座城市。
map-wraps = 对边相接
map-sample = （仅为抽样，放大可见全部连边）
map-made-up = 虚构的位置
map-ring = 圆圈：所有被介绍给圆心那个人的人
tie-direct = 直接结识
tie-redirected = 经人介绍
tie-lattice = 网格
tie-shortcut = 捷径
tie-imported = 导入
tie-neighbour = 近邻
tie-relocation = 搬家后结识
tie-colleague = 同事
tie-shuffled = 已打乱
tone-countryside = 乡间
tone-smaller-cities = 较小的城市
tone-letter-gets-stuck = 信会卡住
tone-letter-arrives = 信能送达
tone-under-10-contacts = 联系人少于 10
tone-10-to-49 = 10 至 49
tone-50-or-more = 50 及以上
tone-stayed = 没搬家
tone-moved = 搬过家
tone-never-arrives = 无法送达
tone-up-to-5-hops = 不超过 5 跳
tone-6-to-10 = 6 至 10
tone-11-to-15 = 11 至 15
tone-16-to-25 = 16 至 25
tone-over-25 = 超过 25
state-can-catch-it = 易感
state-ill = 患病
state-recovered = 已康复
tone-immunised = 已免疫
state-has-not-heard = 没听说
state-spreading-it = 正在传播
state-tired-of-it = 已厌倦
state-old-opinion = 旧观点
state-new-opinion = 新观点

## One letter on the map

welcome = <b>这个虚构的国家有 { $people } 人，每个点是一个人。</b>1967 年，斯坦利·米尔格拉姆发现：一封信在朋友之间传递，大约六跳就能到达一个陌生人手中。为什么这么少？
    .start = 开始第一课
timeline-play = 播放
timeline-pause = 暂停
timeline-back = 后退一步
timeline-on = 前进一步
letter-at-home = <b>不用传递。</b>寄信人就是收信人。
letter-shortest = 最短路径为 { $hops } 跳。
letter-no-chain = 这两个人之间没有任何路径相连。
letter-holder =
    { $name } 住在{ $city ->
        [0] 乡间
       *[other] 城市 { $city }
    }，有 { $contacts } 位联系人，离收信人 { $distance }。
letter-hop = 第 { $hop } 跳。
letter-start = 起点。
letter-delivered = <b>经 { $hops } 跳送达。</b>
letter-stuck = <b>{ $hops } 跳后卡住了。</b>{ $name } 离收信人 { $distance }，不认识更合适的人。
letter-loop = <b>{ $hops } 跳后开始绕圈。</b>信又回到了 { $name } 手里，接下来还会沿原路再传一遍。
letter-dropped = <b>{ $hops } 跳后被丢弃。</b>{ $name } 懒得把信传下去。
letter-expired = <b>{ $hops } 跳后不再追踪。</b>信仍在四处游荡。
scores = 最佳联系人的得分
    .contact = 联系人
    .distance = 距离项
    .degree = + 度项
    .total = = 得分
    .help = λ × 对方住得近多少，加上 (1 − λ) × 对方人脉广多少。得分最高且大于 1 的人拿到信。
hop-of = 第 { $hop } 跳，共 { $hops } 跳
letter-last-hops = 最后 { $hops } 跳
letter-reach = <b>谁的信能到达收信人？</b>每个人的颜色表示自己寄出的信会有什么结果。可以任选一人作为新的收信人。
person-send-from = 从这里寄出
person-send-to = 寄到这里
key-letter = 这封信
key-shortest = 最短路径
person-moved =
    已搬到{ $city ->
        [0] 乡间
       *[other] 城市 { $city }
    } · { $contacts } 位联系人
person-lives =
    住在{ $city ->
        [0] 乡间
       *[other] 城市 { $city }
    } · { $contacts } 位联系人
key-moves = 旧居到新居（每 { $share } 位搬家者画 1 位）
key-dead-end = { $share } 止于此处

## Explore

explore-strategy = <b>{ $label }：</b>{ $value }
tab-letters = 寄信
tab-race = 竞赛
tab-spread = 传播
tab-sweep = 扫描
explore-tabs = 探索的内容
explore-panel = 结果和控件
explore-results = 结果
explore-sending = 正在寄信…
explore-anyone = 由任何人寄给任何人
explore-reach = 显示谁的信能到达收信人
explore-own-strategy = 输入你自己的策略
explore-race-chart = 图：如果持信人会放弃
explore-overall = 总体情况及按距离细分
explore-by-city = 按城市和距离细分
explore-immunise = 比较免疫对象
explore-find = 找人
explore-find-and-list = 找人，并列出每一跳
explore-numbers = 全部数值
explore-download = 下载
own-network = 使用你自己的网络
    .help = 把连边列表、电子表格或网络文件拖到页面的任意位置。文件不会离开你的浏览器。
results-none = { $from } → { $to }：{ $letters } 封信中没有一封送达。
results-few = { $from } → { $to }：{ $letters } 封信中只有 { $delivered } 封能送达，数量太少，算不出可靠的平均值。
results-sentence = { $from } → { $to }：{ $letters } 封信中有 { $success } 送达，平均用了 { $hops } 跳。
results-peak = 峰值，在时刻 { $time }
results-reached = 被波及
results-arrive = 送达
results-hops = 跳
results-opinion = 最终持新观点
histogram = 信的跳数分布
    .described = 跳数的直方图。最常见的跳数是 { $hops }。
    .table = 已送达信件的跳数
    .share = 比例
pin-unchanged = 已固定。现在改点什么试试。
pin-differences = 已固定：{ $settings }
before-differences = 之前：{ $settings }
pin-broken = 固定的链接已损坏。
pin-too-large = 固定的模拟缺少所需的文件，或者规模太大。
unpin = 取消固定
pin = 固定以便比较
preset-baseline = 基线
preset-tree = 树
preset-neighbours = + 邻居
preset-relocations = + 搬家
preset-mixed = 混合策略
presets = 模型的各个阶段
more-country = 更多国家设置
more-letters = 更多寄信设置
more-spreading = 更多传播设置

## What Explore has folded away, and its sweep

failure-download = 如果文件没有保存下来，可能是这个嵌入框不允许下载。请使用“打开完整页面”。
failure-picture = 图片太大，这台设备无法处理。
holders = 拿过这封信的所有人
    .name = 持信人
    .place = 住处
    .contacts = 联系人数
    .distance = 距离
numbers = 两个方向
    .letters = 信数
    .cities-way = 城市 { $from } → { $to }
    .arrive = 送达
    .interval = 95% 置信区间
    .hops = 平均跳数
    .hops-to-city = 到达城市的跳数
    .stuck = 卡住
    .loop = 绕圈
    .wander = 一直游荡
network = 网络概况
    .measure = 网络
    .value = 数值
    .mean-degree = 平均联系人数
    .max-degree = 最多联系人数
    .clustering = 聚类系数
    .components = 连通分量数
    .cities = 城市数
    .towns = 城镇数
    .city-distance = 城市 1 到城市 2
    .fingerprint = 指纹
download-people = 人员（CSV）
download-ties = 连边（CSV）
download-csv = 结果（CSV）
download-json = 结果（JSON）
download-map = 地图（PNG）
    .america = SSCN 中的美国。城镇数据来自 GeoNames，CC BY 4.0
    .country = SSCN 中的一个国家
    .none = 当前没有显示可保存的地图。
download-for-excel = 为 CSV 文件加上标记，以免在 Excel 中出现乱码
find-by-label = 按标签或 ID 找人
find-by-number = 按编号找人
find-matches =
    { $matches ->
        [0] 没有匹配的人。
       *[other] 已显示 { $matches } 个匹配结果。
    }
find-origin = 设为源头
    .named = 设为源头：{ $name }
find-sender = 由此人寄出
    .named = 由此人寄出：{ $name }
find-target = 寄给此人
    .named = 寄给此人：{ $name }
sweep-parameter = 要改变的参数
    .none = 请选择
sweep-values = 取值
    .help = 写成 0,0.05,0.1 这样的列表，或“起点..终点:步长”。

## The race, formulas and spreading

race-under-way = 第 { $hop } 跳…
race = 竞赛
    .arrive-of = 送达（共 { $letters } 封）
    .strategy = 策略
    .letter-without-dropout = 这封信（p = 0）
    .letter = 这封信
    .close-up = 收信人附近
    .caption = 同一封信，各种策略。
    .nobody-gives-up = 没有人放弃这封信。
race-delivered = 送达，{ $hops } 跳
race-stuck = 卡住，{ $hops } 跳
race-loop = 绕圈，{ $hops } 跳
race-dropped = 被丢弃，{ $hops } 跳
race-expired = 丢失，{ $hops } 跳
editor-name-distance = 联系人到收信人的距离
editor-name-contacts = 联系人认识多少人
editor-name-holder_distance = 持信人到收信人的距离
editor-name-holder_contacts = 持信人认识多少人
editor-name-in_target_city = 联系人住在收信人所在的城市则为 1，否则为 0
editor-name-visited = 联系人拿过这封信则为 1，否则为 0
editor-name-lambda = 滑块 λ 的值，可用作你想调节的数
editor-example-paper = 论文的规则
editor-example-hubs = 枢纽优先
editor-example-visited = 不走回头路
editor = <b>你的公式：</b>联系人的得分
    .mend = 改用 { $name }
    .stale = 显示的是上一个有效公式的结果。
    .signs = 还可以使用数字、括号、{ $signs }、比较运算 { $comparisons }（结果为 1 或 0），以及 sqrt、log、exp、abs、min 和 max。持信人自己的得分也用同一个公式计算，只是把自己当作联系人。
    .examples = 示例
    .reference = 公式中可以用什么
copy-formula = 复制我的公式
nickname = 昵称
    .own = 你的昵称
spreading = <b>时刻 { $time } / { $horizon }。</b>点击任意位置，就从那里开始传播。
    .reading = 时刻 { $time }
    .origin = 源头
    .time = 时间

## America

america-limit-towns = 城镇是今天的城镇，而且没有乡间。在每个城镇里，人们站在正方形网格上。
america-limit-holders = 持信人确切地知道每个人住在哪里，并且不使用任何别的信息。
america-limit-hubs = 每个人的熟人一样多，所以没有枢纽。朋友的朋友很少也是自己的朋友。
america-about = <b>这是对论文的扩展。</b>这里没有任何参数是按米尔格拉姆的结果拟合的。点击一个城镇，可以从那里寄信或寄信到那里；指向一位持信人，可以看到此人认识谁。
america-limit-network = 网络没有存储下来，所以没有聚类系数、最短路径、传播和导出功能。
america-sources = 城镇数据来自 GeoNames（CC BY 4.0），轮廓来自美国人口普查局。
america-compare = 对比特拉弗斯和米尔格拉姆的实验
america-limits = 与现实不符之处
america-hops = 列出每一跳
america-map = 美国地图，有 { $towns } 个城镇。
america-send-from = 从这个城镇寄出
america-send-to = 寄到这个城镇
america-pin-to = 寄给 { $name }
america-pin-from = 来自 { $name }
america-close-up = { $town } 城内
america-one-letter = 一封信
america-all-letters = 寄 { $letters } 封信
america-key-going = 在途中
arrived = 已送达
america-key-lost = 已丢失
america-key-unsent = 本来会走的路线
america-key-acquaintances = 熟人
america-start-in-town = <b>住在 { $town } 的 { $name } 有一封信要寄给 { $target }。</b>对方是同城的陌生人，两人相距 { $distance }。
america-start = <b>住在 { $town } 的 { $name } 有一封信要寄给 { $target }。</b>对方是住在 { $destination } 的陌生人，两人相距 { $distance }。
america-hop = <b>第 { $hop } 跳：{ $before } 把信传给 { $name }，</b>后者住在 { $town }，与 { $target } 相距 { $distance }。
america-hop-in-town = <b>第 { $hop } 跳：{ $before } 把信传给 { $name }，</b>后者也住在 { $town }，离 { $target } 家门口 { $distance }。
america-hop-into-town = <b>第 { $hop } 跳：{ $before } 把信传给 { $name }，</b>后者就住在 { $town }，离 { $target } 家门口 { $distance }。
america-stuck = <b>{ $hops } 跳后卡住了。</b>住在 { $town } 的 { $name } 与 { $target } 相距 { $distance }，不认识住得更近的人。
america-otherwise = 这封信本来经 { $hops } 跳就能送达。
america-dropped = <b>{ $hops } 跳后被丢弃。</b>住在 { $town } 的 { $name } 懒得把信传下去。
america-never-sent = <b>信根本没有寄出。</b>住在 { $town } 的 { $name } 懒得把信传下去。
america-delivered-across = <b>经 { $hops } 跳送达。</b>{ $way }，再在城内经 { $more } 跳传到 { $target } 手中。
america-delivered = <b>经 { $hops } 跳送达。</b>{ $way }。
america-all-going = <b>{ $hops } 跳之后，</b>有 { $going } 封信在途中，{ $lost } 封已丢失，{ $arrived } 封已送达。
america-all-start = <b>{ $letters } 个人写信给 { $target }，</b>有 { $going } 封信在途中，{ $lost } 封已丢失，{ $arrived } 封已送达。
america-all-arrived = { $letters } 封信中有 { $arrived } 封送到了 { $target } 手中，平均用了 { $hops } 跳。
america-none-arrived = { $letters } 封信中有 { $arrived } 封送到了 { $target } 手中。
america-theirs = 特拉弗斯和米尔格拉姆的结果是 { $arrived } 封，平均 { $hops } 跳。
america-person = { $name }，住在 { $town }
    .knows = { $all } 位熟人中，{ $local } 位住在本城，{ $near } 位在 { $distance } 以内，{ $far } 位住得更远。

## The Lessons view

lessons =
    .lede = { $lessons } 节短课带你找到答案，大约需要 20 分钟。不需要任何基础：猜一猜，试一试，看一看。
    .course = 主线课程
    .more = 想了解更多
    .more-help = 这个虚构的国家是怎样建成的，它还能说明什么。
    .optional = 选学课程
    .for-teachers = 教师专用：收集全班的结果
    .all = 全部课程
step-named = 第 { $step } 步：{ $title }
lessons-unknown = 没有名为“{ $name }”的课。
lessons-no-step = “{ $title }”中没有 { $setting }：step 必须在 1 到 { $last } 之间。
lesson-named = 第 { $number } 课：{ $title }
steps = 步骤
    .back = 上一步
    .next = 下一步
    .next-lesson = 下一课
    .finish = 完成
step-chart = 图
prediction = 你的预测
    .heading = 猜一猜
    .answer = 正确答案
    .right = 你猜对了。
    .wrong = 不太对。
    .running = 正在模拟…
step-task = 试一试。
step-panel = 课程
evidence-none = 无
country-caption = 每个点是一个人。指向或点击任何人，看看此人认识谁。
growth-caption = <b>已有 { $people } 人，</b>共 { $all } 人。
growth-population = 人口
births-direct = <b>{ $newcomer } 遇到了 { $stranger }。</b>两人直接成为朋友，{ $newcomer } 在稍远的地方定居。
births-introduced = <b>{ $newcomer } 遇到了 { $stranger }，</b>又被介绍给 { $friend }。于是 { $newcomer } 转而和 { $friend } 成为朋友，并在其隔壁定居。
births-alone = <b>现在只有 { $name } 一个人。</b>按 › 看看接下来谁会来。
births = 新来者
    .reading = { $born } / { $all }
    .met = 最先遇到的人
village-knows = { $who }。认识 { $friends }。
village-alone = { $who }。谁也不认识。
village-keys = 用方向键移动此人。
village-chosen = <b>已选中 { $name }。</b>现在点击另一个人。
village-holder = <b>信在 { $name } 手里。</b>
village-stuck = <b>信卡在了 { $name } 手里，</b>因为没有哪位朋友离 { $target } 更近。
village-after = 改动 { $changes } 次后
village-arrive = 送达的信（共 { $letters } 封）
village-sender = { $name }，寄信人
village-target = { $name }，收信人
village-at-first = 起初
village = 村庄
village-again = 再寄一次
village-reset = 重新开始
evidence-success = 送达的信
evidence-hops = 已送达信件的跳数
evidence-shortest = 最短路径（跳）
evidence-clustering = 朋友彼此认识的比例

## The lessons. In a text, each line is a paragraph. The answers .a, .b and .c must stay in their order.

lesson-village = 二十人的村庄
    .blurb = 一封信，一条规则，还有一条挡路的河。
village-1 = 只靠朋友传递
    .text =
        { $sender } 有一封信要寄给河对岸的陌生人 { $target }。信只能沿着连线，在朋友之间传递。
        每个人都遵守同一条规则：把信传给住得离 { $target } 最近的朋友。如果没有哪位朋友比你更近，信就卡住了。
    .task = 点击两个人，让两人成为朋友。只增加一对朋友，能让信送达吗？
village-2 = 有人搬家了
    .text =
        隔着一条河，友谊是怎么来的？往往是因为有人搬了家。
        搬家的人保留老朋友，还会和住得最近的两位邻居成为朋友。
    .task = 把一个人拖到新家，让信能够送达。
village-3 = 人人互相写信
    .text =
        一封信能送达，也许只是运气好。所以，让这二十个人都给其他每个人写信，再数数有多少封送达。
        后面几课会在一个有成千上万人的国家里做同样的事。
    .task = 增加朋友关系，或者让人搬家。最少改动几次，才能让每封信都送达？
lesson-milgram = 米尔格拉姆的信
    .blurb = 只靠朋友传递，一封信怎样找到一个陌生人？
milgram-1 = 寄给陌生人的信
    .text =
        1967 年，斯坦利·米尔格拉姆把信交给内布拉斯加州的一些人，收信人是波士顿的一位股票经纪人。这些人不能直接把信寄过去，只能传给一位熟到可以直呼其名的人，再由那个人照此办理。
        我们在一个虚构的国家里试试。这里有 { $people } 人，每个光点是一个人；信每转手一次，叫作一跳。
    .task = 看看这封信怎样找到路。按地图下方的 ▷ 可以再看一遍。
milgram-2 = 陌生人之间有多远？
    .text = 这里的每个人大约认识 { $contacts } 个人，其中大多数就住在隔壁。现在从城市 2 和城市 1 各随机选一个人。
    .question = 把两人连起来的最短朋友链，平均有多少跳？
    .a = 少于 10 跳
    .b = 10 到 100 跳
    .c = 多于 100 跳
    .explain = 答案是 { $shortest } 跳。即使是相隔最远的两个人，也只要 { $longest } 跳就能连起来。这就是“小世界”的含义。
    .task = 多按几次“随机选两人”。虚线就是最短的朋友链。
milgram-3 = 真正的谜题
    .text =
        短的朋友链确实存在，可是谁也没有它们的地图。你认识自己的朋友，此外就所知甚少了。
        然而，米尔格拉姆的 { $sent } 封信中有 { $arrived } 封送达，占 { $their_success }，大约用了 { $their_hops } 跳。在这里，每个人都选住得离收信人最近的朋友，结果有 { $success } 的信送达，用了 { $hops } 跳。
        所以谜题有两个：为什么存在短的朋友链？人们又怎么能找到它们？
    .task = 用地图下方的 ‹ 和 ›，跟着信逐个查看持信人。
lesson-shortcuts = 几条捷径
    .blurb = 只需一点点改变，大世界就会变小。
shortcuts-1 = 只有邻居的世界
    .text =
        { $people } 个人站成一个环，每人认识左右两边各两个人。即使走最短路径，两个人之间平均也相隔 { $shortest } 跳。
        现在来重连一条连边：保留一端，把另一端随机改接到任意一人。这样就有了一条捷径。
    .task = 慢慢拖动滑块，看连边一条接一条地横跨这个环。哪些连边省下的跳数最多？
shortcuts-2 = 百分之一的连边
    .text = 这里有 { $people } 个人，每人认识 { $contacts } 个人，彼此平均相隔 { $shortest } 跳。
    .question = 如果每一百条连边中重连一条，路径会缩短多少？
    .a = 百分之一左右
    .b = 大约三分之一
    .c = 三分之二以上
    .explain = 路径缩短到了 { $shortest } 跳。一条捷径不只方便了两端的人，也方便了两端附近的每个人。而绝大多数人自己的朋友圈子并没有变。
    .task = 再多重连一些。要重连多少连边，朋友之间才会不再彼此认识？
shortcuts-3 = 圈子紧密，世界依然很小
    .text =
        邓肯·瓦茨和史蒂文·斯托加茨在 1998 年画出了这张图。随着重连的连边增多，路径立刻缩短。而聚类系数，也就是你的两位朋友彼此认识的概率，要晚得多才下降。
        两者之间就是小世界：每个人都生活在紧密的圈子里，却又和谁都离得不远。
    .task = 找一个设置，使路径短于 6 跳，而聚类系数超过一半。
lesson-searchable = 世界小，未必找得到路
    .blurb = 短路径很常见，人们找得到的路径却很少见。
searchable-1 = 打乱朋友关系
    .text =
        在我们的国家里，最短路径是 { $shortest } 跳，有 { $success } 的信能送达。
        现在让所有连边随机交换端点。每个人的住处和朋友数都不变。每条连边都成了捷径，所以世界变得更小了。
    .question = 这时会有多少信送达？
    .a = 几乎没有
    .b = 和现在差不多
    .c = 几乎全部
    .explain = 送达的信占 { $success }，尽管最短路径现在只有 { $shortest } 跳。住得离收信人近，不再意味着认识收信人附近的人，所以持信人无从判断。
    .task = 把滑块往回拖。稍微打乱一点，对传信是有利还是有害？
searchable-2 = 四个小世界
    .text =
        这些条形比较了四个各有 10,000 人的网络。每个网络的最短路径都很短。但如果连边与距离无关，就像前两个网络那样，信就会丢失。少数送达的信，本来就是从收信人身边寄出的。
        在环上，信能送达，但是很慢。环上的捷径可能通向任何地方，所以一旦接近收信人，就很少帮得上忙。只有在网格上，信才能很快送达。下一步来看看为什么。
    .task = 在这个小环上按“随机选两人”，把信走的路线和虚线表示的最短路径比一比。
searchable-3 = 克莱因伯格的网格
    .text =
        乔恩·克莱因伯格把人放在网格上（这里有 { $people } 人），并给每人一条捷径。一个叫作 α（阿尔法）的数，表示捷径有多偏向近处。
        α = 0 时，捷径可能通向任何地方，信要传 { $hops } 跳。α = 4 时，捷径几乎都只通到隔壁。
    .question = 在很大的网格上，什么时候信传得最快？
    .a = α 接近 0：捷径最长
    .b = α 在 1 和 3 之间：有长有短
    .c = α 接近 4：捷径最短
    .explain = 在图中最大的网格上，α = { $alpha } 最好；在无限大的网格上，则是 2 最好。这时，跨 1 到 10 步的捷径与跨 10 到 100 步的一样多，所以每个阶段都有捷径可用。
    .task = 把 α 往两边拖一拖，观察捷径和跳数的变化。
lesson-your-turn = 信在你手中
    .blurb = 你能胜过那些简单的规则吗？
your-turn-1 = 把信送到
    .text = 持信人看到什么，你就看到什么：只有几位朋友。总是选最近的人，是走不了多远的。留意那些认识很多人的人，或者曾经住在收信人附近的人。
    .task = 用不超过十跳把信送到。
lesson-america = 真实规模的美国
    .blurb = 2.46 亿美国人，以及米尔格拉姆的信为什么这么快。
america-1 = 跳数太多了
    .text =
        我们虚构的国家只有 { $people } 人，即使持信人稍微考虑一下对方有多少朋友，信也要传 { $hops } 跳。米尔格拉姆的信在一个大几千倍的国家里，却只用了大约六跳。
        这里有一点与现实很不一样：每个人平均只有 { $contacts } 位联系人。你能直呼其名的人有多少？有一项估计认为，美国人平均有 290 个。
    .task = 指向或点击几个人，看看这些人认识的人有多么少。
america-2 = 真实的国家
    .text =
        这里有 { $people } 个美国人，住在真实的城镇里。每个人都认识自己的邻居，还认识另外一些人：大多住在附近，也有些住得很远。
        每人有 8 位熟人时，从奥马哈寄往波士顿的信有 { $success } 能送达，要用 { $hops } 跳。
    .question = 如果每人有 290 位熟人，需要多少跳？
    .a = 少于 4 跳
    .b = 4 到 9 跳
    .c = 多于 9 跳
    .explain = 需要 { $hops } 跳，有 { $success } 的信送达。可选的人这么多，持信人总能找到一个近得多的人，所以每一跳都能走完剩余路程的一大半。
    .task = 把滑块从 8 拖到 290，看传递链怎样变短。再指向一位持信人，看看此人认识谁。
america-3 = 重做米尔格拉姆的实验
    .text =
        在第二项研究中，杰弗里·特拉弗斯和米尔格拉姆发出了 { $starters } 封信。每一跳都有大约四分之一的持信人放弃。最后有 { $their_success } 的信送达，用了 { $their_hops } 跳。
        让这里也有四分之一的人放弃。结果有 { $success } 的信送达，用了 { $hops } 跳，而我们并没有为了吻合去调整任何参数。
        那么为什么是六跳？因为每个人都认识几百个人，有近有远。放弃会让大部分信丢失，却几乎不会让传递链变短。
    .task = 把 p 设为 0。传递链会变长多少？
america-4 = 与现实不符之处
    .text = 平均值是对的，但真实传递链的长短差别要大得多。这个模型太规整了。
    .task = 点击任意一个城镇，寄一封信过去。小镇比波士顿更难送达吗？
america-5 = 从奥马哈到波士顿
    .text = 现在信在你手中，你能看到每位持信人的熟人都住在哪里。
    .task = 把信一直传下去，直到送达。你能用六跳做到吗？
lesson-growth = 一个国家的成长
    .blurb = 给新来者定两条规则，城市就会自己出现。
growth-1 = 一次来一个人
    .text =
        这个国家从一个人开始。每位新来者随机遇到一个人，接着会出现两种情况之一。
        要么两人直接成为朋友，新来者在稍远的地方定居；要么那个人介绍一位朋友，新来者就在这位朋友的隔壁定居。
    .task = 按地图下方的 › 来增加人口。新来者都被介绍给了哪些人？
growth-2 = 同样的规则，重复许多次
    .text = 这是一个遵循上述规则的年轻国家，大约 { $r } 的新来者会经人介绍。它将增长到 { $people } 人，而且没有人规划任何城市。
    .question = 每个标记处都会形成一座城市。哪一座会是最大的？
    .a = A 处
    .b = B 处
    .c = C 处
    .explain = 这座城市有 { $people } 人。城市是围绕着那些来得早，又不断被介绍给新来者的人成长起来的。
    .task = 把滑块往回拖。最后的赢家多早就开始领先了？
growth-3 = 没有介绍的国家
    .text = 介绍概率记作 r。r = { $r } 时，人脉最广的人有 { $most } 位朋友。
    .question = 如果完全没有介绍，人脉最广的人会有多少位朋友？
    .a = 少于 50 位
    .b = 50 到 500 位
    .c = 多于 500 位
    .explain = 此人有 { $most } 位朋友。没有介绍，就没有人特别突出，黄点周围的一团团人群也散成了一片薄雾。
    .task = 再把 r 调高，看薄雾怎样聚成一团一团。
lesson-cities = 城市与枢纽
    .blurb = 大的极少，小的极多，城市如此，人脉也如此。
cities-1 = 什么是城市？
    .text =
        这里没有行政边界，所以我们像地理学家那样识别城市：在地图上铺一层栅格，算出有人居住的格子的平均人数，留下人数比它多的格子。
        留下的格子只要有公共边，就连成一座城市。这个国家有 { $cities } 座城市，最大的一座有 { $people } 人。
    .task = 缩小地图，找一座只占一个格子的城市。
cities-2 = 齐普夫定律
    .text = 把城市按规模排成一队。第一名有 { $people } 人。
    .question = 第十名有多大？
    .a = 不到第一名的五分之一
    .b = 第一名的五分之一到一半
    .c = 超过第一名的一半
    .explain = 它有 { $people } 人。在刻度为 1、10、100 的坐标轴上，这些城市落在一条直线附近，这里的斜率是 { $slope }。真实的城市也是如此，这就是齐普夫定律。
    .task = 先在地图上找出最大的三座城市，再在图中找到它们。
cities-3 = 富者愈富
    .text = 到目前为止，平均每人有 { $contacts } 位朋友。但是，你的朋友越多，能把新来者介绍给你的人也就越多。
    .question = 有多少人只有一位朋友？
    .a = 不到三分之一
    .b = 三分之一到三分之二
    .c = 超过三分之二
    .explain = { $share } 的人只有一位朋友，却有一个人有 { $most } 位。这样的人叫作枢纽。每个枢纽周围都围着一圈经介绍而来的人。
    .task = 指向或点击一个大黄点，看看枢纽的朋友。
lesson-neighbours = 近邻朋友
    .blurb = 三角形出现了，信也开始送达了。
neighbours-1 = 你的朋友彼此认识吗？
    .text =
        在现实生活中，你的许多朋友彼此认识，你和这样的两位朋友就构成一个三角形。我们的国家里却一个三角形也没有：它只会不断分叉，像一棵树。
        所以，让每个人也和住得最近的几位邻居成为朋友，把这些邻居的人数记作 q。
    .task = 把 q 从 0 调高，看三角形怎样闭合。
neighbours-2 = 死胡同
    .text =
        传信用的是贪婪规则：传给住得离收信人最近的朋友。如果没有哪位朋友比你更近，信就卡住了。
        在树上，{ $letters } 封信中有 { $arrived } 封送达。
    .question = 如果每人有五位近邻朋友，会有多少信送达？
    .a = 仍然不到 2%
    .b = 2% 到 50%
    .c = 超过一半
    .explain = 有 { $success } 的信送达。四面都有邻居，通常就会有一位稍微近一点。但这样每一步都很小，所以要用 { $hops } 跳。
    .task = 找出能让一半的信送达的最小的 q。
neighbours-3 = 谁能把信送到谁手中？
    .text =
        这里每个人都给同一个人寄了一封信。哪里寄出的信大多能送达，哪里的地面就会亮起。
        整片地区会一起变亮或变暗，因为那里的信都汇集到同样几个人手中。线条画出了其中几百封信的路线，叉号标出了卡住信最多的人。
    .task = 多按几次“随机收信人”。有些人很容易收到信，有些人却几乎收不到。
lesson-moving = 人会搬家
    .blurb = 几辆搬家卡车，就能让所有路程变短。
moving-1 = 老朋友，新街坊
    .text =
        人会搬家，在新的街道上结交朋友，同时也保留原来的朋友。
        搬家比例记作 ε（艾普西隆）。这里是 { $share }，也就是 { $movers } 人。每位搬家者都是两地之间的一座桥，就像那些粉色的弧线。
    .task = 拖动 ε，看这些桥怎样把相距很远的地方连起来。
moving-2 = 桥有多大用？
    .text = 没有人搬家时，有 { $success } 的信送达，要用 { $hops } 跳。
    .question = 如果每二十人中有一人搬家，信的路程会缩短多少？
    .a = 大约二十分之一，和搬家比例相当
    .b = 大约三分之一
    .c = 十分之九左右
    .explain = 路程从 { $before } 跳变成了 { $hops } 跳，有 { $success } 的信送达，而连边只增加了 { $more }。起作用的是那些长程连边。
    .task = 继续调高 ε。每多一位搬家者，帮助还像最初那些人一样大吗？
lesson-cleverness = 聪明与放弃
    .blurb = 米尔格拉姆的传递链这么短，有两个原因。
cleverness-1 = 找人脉广的人帮忙
    .text =
        比起住得近的朋友，人脉广的朋友也许是更好的选择。让持信人两者兼顾：λ（兰姆达）是距离的权重，其余的权重给朋友的数量，这个数量叫作度。
        λ = 1 时只考虑距离，有 { $success } 的信送达，要用 { $hops } 跳。
    .question = 如果把十分之一的权重给人脉，也就是 λ = 0.9，会怎样？
    .a = 送达的信变少
    .b = 送达的信变多
    .explain = 有 { $success } 的信送达，{ $loops } 的信在绕圈。枢纽认识的人实在太多，哪怕只有十分之一的权重，也会不断把信拉回枢纽。
    .task = 把 λ 往 1 的方向拖。你能找到一个比只看距离更好的值吗？
cleverness-2 = 不是人人都肯帮忙
    .text =
        加上一点点聪明，取 λ = { $lambda }，就有 { $success } 的信送达，要用 { $hops } 跳。
        可是现实中的人都很忙。假设每位持信人都以概率 p 把信扔掉。
    .question = 如果每十位持信人中有一位放弃，最终送达的信所用的跳数会……
    .a = 比原来少
    .b = 和原来一样
    .c = 比原来多
    .explain = 跳数从 { $before } 降到了 { $hops }。没有哪封信变快了，只是长的传递链有更多机会中断，所以我们只看得到短的。
    .task = 调高 p，直到传递链和米尔格拉姆的一样短。还剩下多少信？
cleverness-3 = 那么，世界为什么这么小？
    .text =
        枢纽和搬家者让短路径得以存在，邻居让信能逐步逼近收信人，而放弃让我们看不到长的传递链。
        还剩一个谜题。我们的信用 { $outside } 跳到达收信人所在的城市，进城后还要再传 { $inside } 跳。米尔格拉姆的信总共只用了大约 { $milgram } 跳。
        那次实验的寄信人还有一条线索：知道收信人是股票经纪人。
    .task = 选择“按职业”策略，它会让人们拥有同事。它的帮助有多大？
lesson-vaccines = 给谁接种疫苗
    .blurb = 论文之外：能传信的网络，也能传病菌。
vaccines-1 = 疫情暴发
    .text =
        几位邻居病倒了。患者以速率 β（贝塔）传染给朋友，然后康复并获得免疫力。
        那些让世界变小的连边，现在却对我们不利。平均而言，全国有 { $ill } 的人会患病。
    .task = 点击一个偏远的小村庄，让疫情从那里开始。全国其他地方安全吗？
vaccines-2 = 疫苗不够用
    .text = 你的疫苗只够十分之一的人接种。
    .question = 给谁接种，患病的人才最少？
    .a = 随机选出的人
    .b = 人脉最广的人
    .c = 最大城市里的人
    .explain = 随机接种时，有 { $random } 的人患病。给最大的城市接种时是 { $city }，给人脉最广的人接种时是 { $degree }。
    .task = 依次选择每种方案，观察地图的变化。
vaccines-3 = 没有地图，也能找到枢纽
    .text =
        没有哪个卫生部门知道谁是枢纽，而随机接种仍会有 { $ill } 的人患病。
        这里有个窍门：随机拦下一些人，请每人说出一位朋友，然后给这位朋友接种。
    .question = 这样做比给拦下的人接种更好吗？
    .a = 更好，患病的人更少
    .b = 不会，随机的朋友不过是个随机的人
    .explain = 全国有 { $ill } 的人患病。枢纽出现在许多人的朋友名单上，所以被人说出来的机会远远大于被拦下的机会。
    .task = 用这个窍门，需要多少疫苗才能把患病人数控制在全国的 1% 以下？

## The bars beside the lessons

evidence-milgram-1969 = 米尔格拉姆，1969
evidence-our-country = 我们的国家
evidence-known = 每人认识的人数
evidence-america = 美国
evidence-your-town = 到你选的城镇
evidence-boston = 到波士顿
evidence-who-have = 按朋友数划分的人口比例
evidence-one-friend = 一位朋友
evidence-more-friends = 不止一位
evidence-friends-of = 朋友数
evidence-average-person = 平均每人
evidence-best-known = 人脉最广的人
evidence-site = { $site } 处
evidence-in-the-end = 最终人口
evidence-most-friends = 人脉最广者的朋友数
evidence-between-strangers = 陌生人之间的跳数（共 { $people } 人）
evidence-furthest-pair = 最远的两人
evidence-average-pair = 平均
evidence-milgrams-letters = 米尔格拉姆的信
evidence-milgrams = 米尔格拉姆的
evidence-ours = 我们的
evidence-moved = { $share } 搬家
evidence-shuffled = 打乱 { $share }
evidence-random = 随机
evidence-with-hubs = 有枢纽
evidence-ring = 环
evidence-grid = 网格
evidence-rewired = 重连 { $share }
evidence-ill = 患病的人
evidence-no-vaccine = 不接种

## The Figures view

figures-chart = { $title }：纵轴为“{ $y }”，横轴为“{ $x }”
table = 表格
    .cut = 共 { $rows } 行，这里是前 { $shown } 行。CSV 文件中有全部数据。
    .series = 系列
    .interval = 置信区间
    .band = 种子间范围
figures-picture-after = { $title }（SSCN，参照论文{ $source }）
figures-picture = { $title }（SSCN）
figures-computing = 正在计算…
figures-nothing = 本次模拟没有可绘制的内容。
verdict-agrees = 相符
verdict-near = 略微超出
verdict-differs = 不符
figures-takes-long = 这会用许多随机种子重新计算整篇论文，可能需要半分钟。结论在最后给出。
figures-tally = 共 { $numbers } 个数值
claims = “{ $title }”的数值
    .band = { $seeds } 个种子中的 90%
    .band-so-far = 目前 { $seeds } 个种子中的 90%
    .theirs = 特拉弗斯和米尔格拉姆
    .paper = 论文
    .measure = 指标
    .ours = 当前种子
    .verdict = 结论
figures-overlay = 显示传递链（{ $source }）
figures-finished = { $title }：已完成。
figures-stopped = 尚未完成就已停止。
figures-resume = 继续
progress = 进度
figures-copy = 复制此图表的链接
figures-for-excel = Excel 用 CSV
figures-data = 数值和数据
figures-charts-and-data = 图、数值和数据
figures-not-america = 美国模型没有存储可供测量的网络。除了它自己的图表，其余图表用的都是论文中的国家。
figures-seeds = { $seeds } 个种子
figures-seed-range = 种子 { $seeds }
figures-unknown = 没有名为“{ $name }”的图表，所以这里列出了全部图表。
figures-one-seed = 仅当前种子
figures-go-to = 跳转到
figures = 重算这篇论文
    .lede = 这里的每张图，都是在滚动到眼前时由你的设备算出来的。换一个随机种子，或用许多种子重复计算，看看哪些结果依然成立。这篇论文是 Wickramasinghe、Onyerikwu、Sun 和 ben-Avraham 的“Modeling spatial social complex networks for dynamical processes”（2018）。
figures-print = 打印全部图表
    .preparing = 正在先计算这些图表，可能需要一分钟…
    .left-out = 尚未计算的图表已略去。“打印全部图表”会包含所有图表。

## Problems with a figure or a chain

error-no-such-figure = 没有图表“{ $name }”。可用的图表有 { $known }。
error-too-many-seeds = seeds 指定了 { $seeds } 个种子，而图表最多支持 { $max } 个。sscn sweep 命令支持更多。
error-nothing-to-sweep = 扫描需要一个要改变的参数，例如 vary=eps=0..0.2:0.05。
error-too-many-runs = 扫描图最多支持 { $max } 次模拟（取值数 × 种子数）。sscn sweep 命令支持更多。
figures-other-settings = 论文的数值对应论文自己的设置，本次模拟的设置与之不同。
figures-other-keys = 论文的数值对应论文自己的设置，本次模拟的 { $keys } 与之不同。
figures-other-process = “{ $own }”中无法让任何人免疫，所以此图显示的是“{ $shown }”。
error-broken-chain = 这条传递链与这个国家不符：{ $holder } 号无法把信传给 { $next } 号。

## Each figure's title, its place in the paper if it has one, and its caption

figure-city-sizes = 城市规模服从齐普夫定律
    .source = 图 2a
    .caption = 不论早期拓荒者（N₀）有多少，按人口排名的城市在对数坐标上都落在一条直线附近。只看一个种子时，最大城市的规模主要靠运气。只有综合许多种子，才能看出它随 N₀ 增大而减小。
figure-map = 这个国家和它最大的三座城市
    .source = 图 2b
    .caption = 每个方块是一个格子，其人数高于有人居住的格子的平均值。有公共边的方块组成一座城市。
figure-degrees = 少数人认识极多的人
    .source = 公式 1
    .caption = 介绍对人脉广的人有利，所以有 k 位联系人的人所占的比例随 k 按幂律下降。虚线比较了拟合的指数与理论值 1 + 1/r。
figure-gyration = 国家在增长，却没有变得更拥挤
    .source = 第 III 节
    .caption = 即使没有边界，人们到国家中心的典型距离仍与 √N 同步增长。所以不论规模多大，总体人口密度都保持不变。
figure-clustering = 近邻朋友让未闭合的三角形变少
    .source = 图 3
    .caption = 一个人的两位联系人如果互不相识，就留下一个未闭合的三角形。未闭合的比例 1 − ⟨C⟩ 随 q 增大而下降，且几乎与 N 无关。聚类系数 C 是闭合的比例；一个人的联系人越多，它就越低。
figure-shortest-paths = 短路径确实存在
    .source = 图 4
    .caption = 这是两座城市之间每一对人的精确最短路径。近邻朋友让路径变短；少数人搬家又让路径进一步变短，而连边几乎没有增加。
figure-greedy-paths = 贪婪传信：送达靠邻居，快速靠搬家者
    .source = 图 5
    .caption = 500,000 对人互相寄信，信总是传给离收信人最近的联系人。在树上，几乎没有信能送达；邻居让许多信得以送达，搬家则缩短了它们的路程。
figure-mixed-strategy = 稍微看重人脉会有帮助
    .source = 图 6a、b
    .caption = λ 略小于 1 时，送达的信比只看距离时更多，也更快。λ 再小一些，信就会在枢纽之间绕圈，于是送达率在 λ₁ 处回落到贪婪策略的水平，在 λ₂ 处回落到米尔格拉姆的水平。
figure-attrition = 放弃让完成的传递链显得很短
    .source = 图 6c
    .caption = 如果每位持信人都以概率 p 放弃，长的传递链就远比短的难以完成。最终完成的传递链更少也更短，尽管没有谁变得更聪明。
figure-asymmetry = 去程和回程并不一样
    .source = 第 IV D 节
    .caption = 同样的 500,000 对人，两个方向的结果却不同；样本这么大，这不会是抽样的偶然。论文把它归因于绕道城市 3，但在哪个方向能绕道这一点上自相矛盾，所以我们两个方向都统计。
figure-baseline = 基线模型中的城市
    .source = 第 I 节
    .caption = 论文回顾道：在环面上，人脉广的人住在更密集、更大的地方，而且城市的连边数比人口增长得略快。按照吉布拉定律，增长率及其离散程度应与规模无关，也就是最后两张图中的斜率应为零。
figure-scorecard = 对照总表
    .source = 全文
    .caption = 论文给出的每个数值，都与我们在当前种子下的数值，以及 90% 的种子所落入的范围并排列出。论文只报告了一个网络，所以只要它的数值有可能出自我们的某个网络，就算相符。
figure-america = 在真实规模下，信大约需要六跳
    .caption = 2.46 亿美国人住在真实的城镇里，每人有 290 位熟人，不做任何拟合，传递链就和特拉弗斯与米尔格拉姆的一样长，完成的也几乎一样多。但其长短差别远小于真实的传递链。而且，真实的传递链汇集到少数几个人脉广的人手中，我们的则经过收信人的邻居：这个模型没有枢纽，持信人也只看地理位置。
figure-race = 各种策略用同一批信竞赛
    .caption = 每条线从策略的符号出发，此时没有人放弃；随着放弃概率增加到 40%，线向左下方延伸。“按职业”策略有同事连边可用，其他策略则没有。
figure-watts-strogatz = 几条捷径就让环变成小世界
    .caption = 环上有 1,000 人，每人有 10 位联系人，每条连边以概率 p 重连。路径缩短远远早于聚类系数下降，所以在很宽的 p 范围内，这个环既很小，又满是三角形。与瓦茨和斯托加茨（1998）一样，每个点是 20 个环的平均值。
figure-small-worlds = 短路径很常见，人们找得到的路径却很少见
    .caption = 每个网络都有 10,000 人，每人有 8 到 10 位联系人，任意两人都只相隔几跳。但用贪婪策略传信时，如果连边与距离无关，信就会丢失；如果只有捷径与距离无关，信就传得很慢。环上有十分之一的连边经过重连。在网格上，人们还认识对角方向的邻居。
figure-kleinberg = 克莱因伯格网格在某个指数下最容易穿越
    .caption = 网格上每人有一条捷径，其长度取 d 的概率与 d 的 −α 次方成正比。克莱因伯格证明了在无限大的网格上 α = 2 最好；随着网格变大，最佳的 α 会慢慢向它靠近。
figure-spread = 传播是怎样进行的
    .caption = 曲线是多次重复的平均值，阴影涵盖其中的 90%。长程连边把传播带到全国各地，所以距离造成的延迟比行波式的传播小得多。
figure-immunisation = 免疫对象
    .caption = 在同一场疫情之前，把同样多的疫苗分给不同的人。“熟人”是指随机选一个人，再随机选此人的一位联系人；这样不必了解网络也能找到枢纽。
figure-measures = 测量这个网络
    .caption = 这是当前设置下网络的度、聚类系数和最短路径。路径是精确计算的，涵盖每一对彼此连通的寄信人和收信人。
figure-sweep = 扫描
    .caption = 改变一个参数，其余参数保持不变。误差棒是 95% 置信区间：有多个种子时针对各种子的平均值，只有一个种子时针对那一次模拟。

## Titles, axes, lines and rows of figures

chart-with-slope = { $label }，斜率 { $slope }
chart-the-way-back = 回程
chart-travers-and-milgram = 特拉弗斯和米尔格拉姆，1969
chart-the-model = 模型，p = { $p }
chart-below-their-interval = 低于其样本的 95% 置信区间。
chart-above-their-interval = 高于其样本的 95% 置信区间。
chart-within-their-interval = 相符，在其样本的 95% 置信区间内。
chart-acquaintances = 熟人数
chart-nobody-gives-up = 无人放弃
chart-letters-that-arrive = 送达的信
chart-success = 送达率
chart-length-of-their-journeys = 这些信的路程长度
chart-mean-hops = 平均跳数
chart-by-start = 从内布拉斯加州和波士顿出发，寄往收信人在沙伦的家
chart-start = 起点
chart-shorter-from-boston = 在真实实验中，从波士顿出发的传递链也更短，短了一跳多一点。
chart-hops-saved-from-boston = 从波士顿出发省下的跳数
chart-distance-left-after-each-hop = 每一跳后剩余的距离
chart-hops-made = 已传跳数
chart-kilometres = 千米
chart-still-on-their-way = 仍在途中的信，几何平均
chart-funnel = 经少数几人到达同一收信人的信
chart-the-busiest-last-holders = 经手最多的末位持信人
chart-share-of-finished-chains = 占已完成传递链的比例
chart-through-three = 经前三人送达的传递链
chart-length-of-finished-chains = 已完成传递链的长度
chart-hops = 跳数
chart-hops-of-finished-chains = 已完成传递链的跳数
chart-hops-deviation = 跳数的标准差
chart-through-city-3 = 途经城市 3，{ $direction }
chart-lambda-1-back = λ₁，{ $direction }
chart-journeys-through-city-3 = 途经城市 3 的路程
chart-share-of-delivered-letters = 占已送达信件的比例
chart-no-number-in-paper = 论文发现城市 2 → 城市 1 更高，但没有给出数值。
chart-success-gap = 送达率，去程减回程
chart-hops-gap = 跳数，去程减回程
chart-lengths-at = 已完成传递链的长度，λ = { $lambda }
chart-success-at-p = λ = { $lambda }、p = { $p } 时的送达率
chart-hops-at-p = λ = { $lambda }、p = { $p } 时的跳数
chart-hops-lost-to-attrition = 因流失而减少的跳数
chart-earlier-population = 国家规模为一半时的人口
chart-density-by-degree = 个人周围的密度
    .slope = 斜率：个人周围的密度
chart-city-by-degree = 个人所在城市的规模
    .slope = 斜率：个人所在城市的规模
chart-density-by-size = 城市的密度
    .slope = 斜率：城市的密度
chart-degree-by-size = 城市的总度数
    .slope = 斜率：城市的总度数
chart-growth-by-size = 增长率
    .slope = 斜率：增长率
chart-growth-spread-by-size = 增长率的离散程度
    .slope = 斜率：增长率的离散程度
chart-contacts-k = 联系人数，k
chart-people-per-unit-area = 单位面积的人数
chart-mean-city-population = 平均城市人口
chart-population = 人口
chart-sum-of-residents-contacts = 居民的联系人数之和
chart-mean-growth = ln(后 / 前) 的平均值
chart-standard-deviation = 标准差
chart-ten-networks = 十个网络，按倍增区间分组
chart-fit = 拟合
chart-with-zipf-fit = N₀ = { $pioneers }，附齐普夫拟合
chart-largest-city = N₀ = { $pioneers } 时的最大城市
chart-population-of-city = 城市 { $rank } 的人口
chart-rank = 排名
chart-cities = 城市
chart-fit-over-all-ranks = 对全部排名拟合
chart-zipf-slope = 齐普夫斜率
chart-several-n0 = N₀ 的几种取值
chart-populated-cells = 人口密集的格子
chart-other-cities = 其他城市
chart-before-anyone-moves = 人口按搬家之前计算。
chart-city-distance = 城市 1 到城市 2 的距离
chart-clustering-at-size = 聚类系数与度的关系，N = { $people }
chart-clustering-at-q = q = { $q } 时的 ⟨C⟩
chart-degree-slope-at-q = q = { $q } 时 C(k) 的斜率
chart-open-triangles-against-q = 未闭合三角形与 q 的关系
chart-next-door-friends-q = 近邻朋友，q
chart-pooled-fit = 合并拟合
chart-clustering-slope = 1 − ⟨C⟩ 对 q 的斜率
chart-fitted-over-all-degrees = 单个网络，对全部度值拟合；论文没有给出其拟合范围。
chart-with-exponent = { $name }：γ = { $gamma }
chart-degree-distribution = 度分布
chart-share-of-people-p-k = 人数比例，P(k)
chart-people-in-doubling-bins = 人数，按倍增区间分组
chart-maximum-likelihood = 最大似然
chart-degree-exponent = 树的度指数 γ
chart-tail-start = 从 k = 10 起做最大似然估计。
chart-people-with-one-contact = 只有一位联系人的人
chart-radius-of-gyration = 回转半径
chart-mean-over-networks = 各网络的平均值
chart-gyration-slope = 回转半径中 √N 的幂次
chart-gyration-ratio = 回转半径 / √N
chart-best-alpha = { $side } × { $side } 网格上的最佳 α
chart-greedy-hops = 贪婪策略的跳数
chart-shortcut-exponent = 捷径指数，α
chart-clustering-against-degree = 聚类系数与度的关系
chart-mean-clustering = 平均聚类系数
chart-shortest-paths = 最短路径
chart-share-of-connected-pairs = 占连通节点对的比例
chart-pairs = 节点对
chart-people = 人数
chart-ties = 连边数
chart-mean-degree = 平均度
chart-clustering-c = 聚类系数 ⟨C⟩
chart-components = 连通分量数
chart-people-in-the-largest = 最大连通分量的人数
chart-mean-shortest-path = 平均最短路径
chart-longest-shortest-path = 最长的最短路径
chart-success-near-1 = 送达率，λ 从 { $lowest } 到 1
chart-hops-near-1 = 跳数，λ 从 { $lowest } 到 1
chart-success-all = 送达率，全部 λ
chart-hops-all = 跳数，全部 λ
chart-success-at = λ = { $lambda } 时的送达率
chart-hops-at = λ = { $lambda } 时的跳数
chart-hops-to-city-at = λ = { $lambda } 时到达城市的跳数
chart-weight-on-distance = 距离的权重，λ
chart-milgrams-success = 米尔格拉姆：28%
chart-to-the-target = 到收信人
chart-to-the-targets-city = 到收信人所在城市
chart-mixed-beats-greedy = 混合胜过贪婪
chart-best = 最佳
chart-known-difference = 已知的差异：我们的国家所需的跳数几乎都更少。
chart-best-lambda = 最佳 λ
chart-lambda-1 = λ₁：送达率回落到贪婪策略的水平
chart-hops-saved = λ₁ 处省下的跳数
chart-lambda-2 = λ₂：送达率等于米尔格拉姆的水平（28%）
chart-race-success = { $name }：送达率
chart-race-hops = { $name }：跳数
chart-race-matching-dropout = { $name }：送达率降至米尔格拉姆的水平（28%）时的 p
chart-race-matching-hops = { $name }：该 p 值下的跳数
chart-success-against-hops = 送达率与跳数的关系
chart-mean-hops-of-arrivals = 已送达信件的平均跳数
chart-milgram = 米尔格拉姆
chart-process = 活跃
    .ever = 曾被波及
    .peak = 高峰时活跃
    .last = 结束时活跃
chart-epidemic = 患病
    .ever = 患过病
    .peak = 峰值时患病
    .last = 终止时患病
chart-rumour = 正在传播
    .ever = 听说过
    .peak = 峰值时正在传播
    .last = 终止时正在传播
chart-voter = 持新观点
    .ever = 曾持新观点
    .peak = 峰值时持新观点
    .last = 终止时持新观点
chart-ill-with-plan =
    患过病：{ $plan ->
        [random] 随机
        [degree] 人脉最广
        [acquaintance] 熟人
        [city] 最大的城市
        [none] 无人免疫
       *[other] { $plan }
    }
chart-outbreak-size = { $percent }% 的人免疫时的疫情规模
chart-the-whole-country = 全国
chart-time = 时间
chart-share-of-people = 人数比例
chart-by-city = 按城市
chart-arrival-against-distance = 到达时间与距离的关系
chart-distance-from-the-origin = 与源头的距离
chart-mean-time-of-arrival = 平均到达时间
chart-people-reached = 被波及的人
chart-time-of-the-peak = 峰值时刻
chart-nobody = 无人免疫
chart-who-is-immunised = 免疫对象
chart-mean-over-repeats = 多次重复的平均值
chart-at-stage = { $label }：{ $stage }
chart-on-tree = { $label }：树
chart-tree = 树
chart-stage = 阶段
chart-distribution = 分布
chart-shortest-path-in-hops = 最短路径（跳）
chart-share-of-pairs = 节点对的比例
chart-shortest-path = 最短路径
chart-papers-mean-degrees = 论文的平均度等于 2 + q(1 + ε)，但每条连边会同时增加两个人的度。
chart-mean-over-all-pairs = 所有节点对的平均值
chart-distribution-on-the-tree = 树上的分布
chart-distribution-later = 后续阶段的分布
chart-hops-both-directions = 跳数（双向）
chart-longer-in-paper = 论文中的路程比我们各个种子的都长，即使是城市与论文相似的种子也不例外。
chart-halved-in-paper = 论文称 39 跳减少了一半。
chart-greedy-success-both-directions = 贪婪策略的送达率（双向）
chart-greedy-hops-both-directions = 贪婪策略的跳数（双向）
chart-spreading = 传播
chart-ever-reached = 曾被波及
chart-active-at-the-horizon = 终止时仍活跃
chart-ring-clustering = 聚类系数，C(p)/C(0)
    .at = p = { $chance } 时的聚类系数
chart-ring-shortest = 最短路径，L(p)/L(0)
    .at = p = { $chance } 时的最短路径
chart-beside-the-regular-ring = 与规则环相比
chart-chance-of-rewiring-p = 重连概率，p
chart-share-left = 剩余比例
chart-world-mean-degree = 人均联系人数
    .of = { $world }：人均联系人数
chart-world-clustering = 聚类系数
    .of = { $world }：聚类系数
chart-world-shortest = 最短路径
    .of = { $world }：最短路径
chart-world-largest-hub = 最大的枢纽
    .of = { $world }：最大的枢纽
chart-world-success = 贪婪策略下送达的信
    .of = { $world }：贪婪策略下送达的信
chart-world-hops = 这些信的跳数
    .of = { $world }：这些信的跳数
chart-ring = 环
chart-random = 随机
chart-preferential = 优先连接
chart-kleinbergs-lattice = 克莱因伯格网格
chart-the-papers-country = 论文中的国家
chart-the-same-shuffled = 同一国家，打乱后
chart-network = 网络

## The game “You hold the letter”

choice-much-nearer = 近得多
choice-nearer = 更近
choice-shade-nearer = 稍近一点
choice-step-back = 稍远一点
choice-much-further = 远得多
choice-knows = 认识 { $contacts } 人
choice-mover = 旧居离收信人 { $distance }
choice-held = 已经拿过这封信
choice-target = 就是收信人！
choices = 把信传给
missed-target = { $holder } 认识 <b>{ $name }</b>，而此人就是收信人。
missed-hub-back = { $holder } 认识 <b>{ $name }</b>，此人虽然稍远一点，却认识 { $contacts } 个人。
missed-hub = { $holder } 认识 <b>{ $name }</b>，此人虽然不是最近的，却认识 { $contacts } 个人。
missed-mover-back = { $holder } 认识 <b>{ $name }</b>，此人虽然稍远一点，却有老朋友离收信人只有 { $distance }。
missed-mover = { $holder } 认识 <b>{ $name }</b>，此人虽然不是最近的，却有老朋友离收信人只有 { $distance }。
missed-nearest = { $holder } 认识 <b>{ $name }</b>，此人住得离收信人最近，相距 { $distance }。
missed-after = <b>错过的路线</b>在第 { $hop } 跳之后分岔，共经 { $hops } 跳送达。
missed-at-start = <b>错过的路线</b>在起点就分岔了，共经 { $hops } 跳送达。
ending-late = 经 { $hops } 跳送达，而目标是 { $goal } 跳。
ending-in-time = 经 { $hops } 跳送达！
ending-given-up = { $hops } 跳后放弃了。米尔格拉姆的信大多也是这个结局。
praise-best = 没有人能做得更好了。
praise-beats-rule = 你胜过了这条规则。
praise-ties-rule = 你和这条规则打成了平手。
praise-behind-rule = 按规则传更快。
praise-beats-one = 你胜过了两条规则中的一条。
praise-beats-both = 两条规则都输给了你。
praise-ties-one = 你和两条规则中的一条打成了平手。
praise-behind-both = 两条规则都比你快。
missed-nothing = 就算权衡每一条线索，也不会比这更快。
missed-no-clue = 没有线索指向那里。
outcome-loop = 绕圈了
outcome-stuck = 卡住了
outcome-gave-up = 放弃了
game-player = 玩家
game-table = 这条传递链与其他传递链的比较
    .who = 谁
    .outcome = 结果
rival-greedy = 贪婪
    .how = 贪婪：总是选最近的
rival-mixed = 混合
    .how = 混合：兼顾距离和人脉
rival-clues = 线索
    .how = 根据线索判断
rival-shortest = 最短
    .how = 最短路径：能看到全局
game-key-old-home = 通往搬家者的旧居
game-key-missed = 错过的路线
game-over = <b>这条传递链共 { $hops } 跳。</b>按 ▷ 再看一遍。
game-holder = 你是 { $name }，离收信人 { $distance }。
game-level = 难度
game-undo = 撤销
game-give-up = 放弃
copy-chain = 复制我的传递链
game-new = 新挑战
game-copy = 复制这个挑战

## The results of a class

class-histogram = { $title }。{ $counts }。{ $markers }。
class-key-failed = 未送达
class-key-chosen = 已选中
outcome-unfinished = 未完成
class-rule-never = { $label }：未送达
aside-broken = 已损坏。{ $problem }
class-chains = { $letters } 封信中有 { $arrived } 封送达，平均用了 { $hops } 跳。
class-no-chains = { $letters } 封信中有 { $arrived } 封送达。
class-by-hops = 学生人数，按所用跳数划分
class-never = 未送达
class-with-lambda = 取 λ = { $lambda }
class-formulas = { $formulas } 个公式用同样的 { $letters } 封信比较，再用新种子 { $seed } 比较一次。
class-ranking = 排行榜
    .fresh = 新种子
    .fresh-rank = 新排名
    .formula = 公式
    .rank = 排名
class-by-share = 学生人数，按送达率划分
class-line = 第 { $line } 行
class-america = 美国
class-game = { $place }，种子 { $seed }，从 { $sender } 号到 { $target } 号
class-homework = 公式，种子 { $seed }，{ $people } 人，p = { $p }
aside-same-nickname = 重复提交。第 { $line } 行的昵称相同，以那一行为准。
aside-same-link = 重复提交。第 { $line } 行的链接相同，以那一行为准。
aside-no-moves = 链接里有挑战，但没有传递记录。用“复制我的传递链”得到的链接才有。
aside-strangers = 链接中的寄信人和收信人不在它的国家里。
aside-neither = 链接里既没有传递链，也没有公式。
aside-too-large = 链接中的国家太大，不能未经确认就运行，或者需要导入文件。
class-too-long = 文本有 { $length } 个字符，最多只能有 { $max } 个。
class-too-many = 文本中有 { $links } 个链接，最多只能有 { $max } 个。
aside-other-challenge = 属于另一个挑战：{ $challenge }。
class-challenge = 挑战
    .option = { $challenge }（{ $links } 个链接）
aside-line-of = 第 { $line } 行，{ $nickname }。
aside-line = 第 { $line } 行。
aside-heading = { $links } 个链接未计入
class-no-links = 这段文本中没有传递链或公式的链接。
class = 全班的结果
    .forgetful = 任何内容都不会发送出去。刷新页面后，这个浏览器不会保留这段文本。
    .private = 任何内容都不会发送出去。这段文本会留在这个浏览器中，直到你清除它。
    .step-1 = 从“信在你手中”一课中选一个挑战发给全班，或请学生在“竞赛”中写一个公式。
    .step-2 = 每位学生输入昵称，然后按“复制我的传递链”或“复制我的公式”。
    .step-3 = 把学生发来的内容全部粘贴进来。每个结果都会根据链接重新计算。
    .text = 含有学生链接的文本
    .placeholder = 粘贴聊天记录、问卷导出的表格，或任何含有链接的文本
class-clear = 清除
class-reseed = 再换一个新种子
class-working = 正在计算…
class-download = 下载 CSV

## Dialogs

new-seed-confirm = 结束这局游戏？
    .detail = 换种子会生成另一个国家，里面的人也不同。你的信将会丢失。
sharing = 分享本次模拟
    .needs-files = 链接里装不下你的文件：打开链接的人需要自己提供这些文件。“下载本次模拟”则包含数据。
    .only-here = 这个副本是从本地文件运行的，所以链接只在这台电脑上有效。请改为发送下载的模拟。
    .same-everywhere = 在任何设备上，这个链接都会给出相同的国家和相同的数值。
    .offline = 下载得到的是一个 HTML 文件，打开就是本次模拟，离线也能使用。
    .download = 下载本次模拟
qr = 链接的二维码
    .too-long = 这个链接太长，无法生成二维码。
    .large = 大号二维码
embed = 嵌入网页
    .frame-title = SSCN 模拟器
    .what = 显示内容
    .view = 当前视图，不含菜单
    .map = 仅地图
    .page = 整个页面
    .figure = 一个图表
    .lesson = 一节课
    .controls = 控件
    .controls-to-offer = 要提供的控件
    .all-controls = 全部
    .preview = 预览
snippet-link = 链接
    .copy = 复制链接
snippet-iframe = iframe
    .copy = 复制 iframe
snippet-element = 元素
    .copy = 复制元素

## Importing a network

import-automatic = 自动
import-space = 坐标
    .plane = 平面
    .sphere = 经纬度
    .torus = 环面
import-decimal = 小数点符号
    .point = 点：1.5
    .comma = 逗号：1,5
import-row-from = 行号，从 { $first } 起
import-people-from = 人员，来自 { $file }
import-ties-from = 连边，来自 { $file }
import-as-ties = 按连边读取
import-as-people = 按人员读取
import-remove = 移除 { $file }
import-plane = { $people } 人，{ $ties } 条连边，位于平面上。
import-sphere = { $people } 人，{ $ties } 条连边，位于球面上。
import-torus = { $people } 人，{ $ties } 条连边，位于环面上。
import-made-up = { $people } 人，{ $ties } 条连边，位置是虚构的。
import-part-id = ID
import-part-label = 标签
import-part-x = x 或经度
import-part-y = y 或纬度
import-part-source = 一端
import-part-target = 另一端
import-too-large = 这里的内存不足以处理这些文件。sscn 命令支持更大的文件。
import-row-number = 行号
import-choose = 请选择…
import-none = 无
import-swap = 对调两个文件
import-help = 请提供一张连边表（如果有位置信息，再加一张人员表），或一个包含整个网络的文件。你的文件不会离开这个浏览器。
import-formats = 支持 CSV、Excel、矩阵、GraphML、GEXF、GML、Pajek、JSON 或 GeoJSON，也可以压缩为 .zip 或 .gz。
import-reading = 正在读取文件
import-use = 使用这个网络

## What an import tells the reader. $first is the first case, as the next message gives it.

note-example = 第 { $row } 行，“{ $text }”
column-number = 第 { $number } 列
column-first-number = { $column } 中的第一个数
column-second-number = { $column } 中的第二个数
note-unreadable = 已跳过：{ $problem }
note-file-passed-over = 已跳过 { $file }。
note-list-passed-over = { $file }：已跳过其中的列表“{ $list }”。
note-not-utf8 = { $file } 不是 UTF-8 编码，已按 { $encoding } 读取。这只是推测：如果名字显示有误或缺少连边，请把它另存为“CSV UTF-8”。
note-partly-utf8 = { $file } 只有一部分是 UTF-8 编码，其余部分已按 Windows-1252 读取。
note-matrix = { $file } 已按 { $size } × { $size } 的矩阵读取，每个不为 0 的单元格对应一条连边。
note-matrix-in-order = { $file }：已将其各行各列依次对应到 { $people } 中的人。
note-columns-without-rows = { $file }：已跳过没有同名行的列：{ $names }。
note-survey = { $file }：已将“{ $respondent }”中的每个人与这些列中提到的人相连：{ $asked }。
note-adjacency-list = { $file } 已按邻接表读取：每行先是一个人，后面是此人的联系人。
note-times = { $file }：其中的时间信息未被使用，所以各个时期的人和连边会同时出现。
note-numbered-by-row = { $file }：已按行给人编号，从 { $first } 起，因为连边就是这样指代人的。
note-ids = { $file }：已从“{ $column }”读取 ID，因为连边用的是这些 ID。
note-ends = { $file }：已将“{ $source }”和“{ $target }”读作每条连边的两端。
note-no-ties = 没有提供连边。可以用“近邻朋友”（q）添加一些。
note-unused-ties = { $file }：这些列未被使用：{ $columns }。要把它们用作连边，请另外提供一张表。
note-read-as-people = { $file } 已按人员读取。如果其中是连边，请在预览中指明，或使用 --edges。
note-cities = { $file }：城市以其中的城市列为准，除非链接设置了 grid。
note-mostly-unplaced = { $file }：大多数人没有坐标。要保留这些人，请把 x 选为“无”，或使用 --x none。
note-third-coordinate = { $file }：第三个坐标（z）未被使用，所以上下重叠的人会位于同一点。
note-total = { $file }：最后一行“{ $id }”被视为电子表格的合计行，已略去。
note-swapped = { $file }：纬度超过了 90°，所以对调了两个坐标：已将“{ $x }”读作经度，“{ $y }”读作纬度。
note-crs-degrees = { $file }：其 crs 为“{ $crs }”，所以已将“{ $x }”读作经度，“{ $y }”读作纬度。
note-crs-plane = { $file }：其 crs 为“{ $crs }”，所以已将“{ $x }”读作 x，“{ $y }”读作 y。
note-degrees = { $file }：已将“{ $x }”读作经度，“{ $y }”读作纬度。
note-x-and-y = { $file }：已将“{ $x }”读作 x，“{ $y }”读作 y。
note-x-and-y-or-degrees = { $file }：已将“{ $x }”读作 x，“{ $y }”读作 y。如果它们是经纬度，请在预览中选择“经纬度”，或使用 --space sphere。
note-plane-or-degrees = { $file }：已将“{ $x }”和“{ $y }”读作平面坐标。如果它们是经纬度，请在预览中选择“经纬度”，或使用 --space sphere。
note-hemispheres = { $file }：标为南纬或西经的坐标已转为负数。
note-torus = 这是从环面导出的数据，所以距离按对边相接计算。
note-first-row-counts = { $file }：第一行已被视为人数和连边数。
note-first-row-is-a-tie = { $file }：第一行已被读作一条连边。如果它是人数和连边数，请删除这一行。
note-first-row-may-be-a-header = { $file }：第一行已被读作一条连边。如果它是表头，请把它改为 source,target。
note-first-row-is-a-header = { $file }：第一行没有提到任何人，已被视为表头。
note-mostly-no-ties = { $file }：大多数行都没有给出连边。列选对了吗？
note-comment-rows = { $file }：已跳过 { $count } 行标题或注释。
note-groups = { $file }：已略去 { $count } 个用来给人分组的框。
note-other-shapes = { $file }：已略去 { $count } 个线或面要素，因为只有点才代表人。
note-unplaced = { $file }：已略去 { $count } 个没有坐标的人（第一处：{ $first }）。
note-duplicate-rows = { $file }：已略去 { $count } 个重复行。
note-duplicate-rows-first = { $file }：已略去 { $count } 个重复行（第一处：{ $first }）。
note-several-places = { $file }：有 { $count } 个人出现在多个位置，已放在各自最常出现的位置；次数相同时取最先出现的。
note-changing-places = { $file }：有 { $count } 个人的位置随时间变化，已放在最后给出的位置（第一处：{ $first }）。
note-weightless = { $file }：因为不使用权重，已保留 { $count } 条权重为 0 的连边。其中如有不算连边的，请删除。
note-ties-to-unknown = { $file }：已略去 { $count } 条连向未知人员的连边（第一处：{ $first }）。
note-ties-to-unplaced = { $file }：已略去 { $count } 条连向无坐标人员的连边（第一处：{ $first }）。
note-self-ties = { $file }：已略去 { $count } 个自环（第一处：{ $first }）。
note-duplicate-ties = { $file }：已合并 { $count } 条重复的连边。
note-reversed-ties = { $file }：有 { $count } 条连边在两个方向上都列出了，已与反向的合并。
note-directed-ties = { $file }：已将 { $count } 条有向连边改为无向。

## Why a file is refused. Words that start with -- are flags of the command, and stay as they are.

files-wrong-set = 请提供一个包含整个网络的文件，或两个文件：一个是人员，一个是连边。
files-both-ties = { $first } 和 { $second } 里都是连边。请只提供其中一个，也可以再加一张人员表。
files-several-networks = 无法确定网络在哪些文件里：{ $files }。请只提供包含网络的一两个文件，或隐藏工作簿中的其他工作表。
files-no-such-decimal-mark = 小数点符号必须是 point 或 comma，不能是“{ $text }”。
files-no-such-space = 空间必须是 plane、sphere 或 torus，不能是“{ $text }”。
file-off-the-torus = { $file }：在环面上，坐标必须不小于 0 且小于 √N，即 { $side }。
file-too-large = { $file } 有 { $bytes } 字节，而文件最多只能有 { $max } 字节。
file-other-format = SSCN 无法读取 { $file }：它是{ $format }。SSCN 能读取 CSV 及类似的表格、XLSX、GraphML、GEXF、GML、Pajek、node-link JSON、GeoJSON 和邻接矩阵，也可以压缩为 .gz 或 .zip。
file-damaged-utf16 = { $file } 的开头是 UTF-16 编码，但文件已损坏或不完整。
file-not-text = { $file } 不是 UTF-8、UTF-16 或 Windows-1252 编码的文本。请另存为 UTF-8 编码的 CSV。
file-empty = { $file } 是空的。
file-too-many-columns = { $file } 有 { $columns } 列，而文件最多只能有 { $max } 列。
file-no-such-column = { $file } 中没有“{ $name }”这一列。{ $columns }
file-numbered-columns = 该文件没有表头，列号是从 1 到 { $last }。
file-named-columns = 该文件的列有{ $names }。
file-several-graphs = { $file } 包含多个网络。请把你需要的那个单独保存。
file-several-tables = { $file } 包含多张表。请单独提供列出两两关系的那一张。
file-no-people = { $file } 中没有人。
file-no-points = { $file } 中没有点，只有“{ $shape }”之类的形状。人必须用点表示。
file-no-places-or-ties = { $file } 既没有位置，也没有连边。请添加一张连边表，或指明它就是连边表：在预览中指明，或使用 --edges。
file-no-places-for-space = { $file } 没有坐标，而虚构的位置只能在平面上。请选择它的坐标，或者不指定空间。
file-matrix-of-others = { $file } 是一个有 { $size } 人、不带名字的矩阵，而人员表有 { $people } 行。
file-unclear-rows = { $file } 中没有连边所用的 ID，从连边也看不出行号是从 0 还是从 1 起。请在预览中选择 ID，或使用 --id rows-from-0 或 --id rows-from-1。
file-column-or-rows = { $file } 的“{ $column }”列和行号都能与连边对应。请在预览中选择 ID，或使用 --id 加该列名、--id rows-from-0 或 --id rows-from-1。
file-repeated-name = 在 { $file } 中，连边所用的“{ $column }”列里多次出现“{ $id }”。每个人都需要有自己的 ID。
unpack-too-large = { $file } 解压后超过 { $detail } 字节，这是文件大小的上限。
unpack-too-many-files = { $file } 中的文件超过 { $detail } 个。请先解压，再提供包含网络的那些文件。
unpack-too-deep = { $file } 的嵌套压缩超过 { $detail } 层。请先解压。
unpack-damaged = 无法解压 { $file }（{ $detail }）。文件可能已损坏或不完整。
unpack-locked = { $file } 有密码保护。请先解压。
unpack-other-compression = { $file } 用的不是 zip 常用的压缩方法。请先解压。
unpack-other-format =
    SSCN 无法读取 { $file }：它是{ $detail ->
        [xlsb] 一个 Excel 二进制工作簿（.xlsb）
        [word] 一个 Word 文档
        [powerpoint] 一个 PowerPoint 演示文稿
        [opendocument] 一个 OpenDocument 文件（如 .ods）
        [iwork] 一个 Apple Numbers、Pages 或 Keynote 文稿
        [gephi] 一个 Gephi 项目
       *[kmz] 一个 Google 地球文件（.kmz）
    }。请把网络另存为 CSV、XLSX 或 GraphML。
unpack-unknown-encoding = { $file } 声明的编码是“{ $detail }”，但无法识别这种编码。请用 UTF-8 编码保存。
unpack-wrong-encoding = { $file } 声明的编码是 { $detail }，但有些字节不符合这种编码。请用 UTF-8 编码保存。
unpack-stopped = 无法解压 { $file }。文件可能已损坏，或者太大，这里的内存不够用。
unpack-blocked = 无法在这里解压 { $file }。

## What is wrong at one row of a file. The first message introduces each of the others.

row-problem = { $file }，第 { $row } 行：{ $problem }
row-one-column = 只有一列。请用英文逗号、英文分号、制表符或空格分隔各列。
row-open-quote = 有一个字段以引号开头，却没有结束的引号。
row-field-count = 这一行有 { $fields } 个字段，而表格有 { $width } 列。含有分隔符的字段请用英文引号括起来。
row-broken-xml = XML 有误：{ $cause }。
row-entity = “{ $text }”是一个实体，而实体不会被展开。
row-declares-entities = 文件声明了实体，而实体不会被展开。
row-cut-short = 文件在一个元素的中途就结束了。文件是不是不完整？
row-too-deep = 元素最多只能嵌套 { $max } 层，这里超过了。
row-unknown-xml = 这既不是 GraphML，也不是 GEXF：它以“{ $root }”开头。
row-hyperedge = 一条超边连接了两个以上的人，而连边只能连接两个人。
row-broken-gml = GML 在“{ $found }”处有误，这里应该是一个键和它的值。
row-broken-pajek = Pajek 文件应先写 *Vertices 和顶点数，然后每个顶点一行，从 1 开始编号。
row-broken-json = JSON 有误：{ $cause }。
row-json-lines = 这是 JSON Lines 格式，SSCN 无法读取。请另存为 CSV 或 node-link JSON。
row-not-in-a-matrix = 矩阵中的“{ $cell }”既不是数字，也不是表示是或否的值。
row-not-square = 这看起来像矩阵，但行和列对应的不是同一批人。
row-without-column = “{ $name }”在矩阵中有对应的行，却没有对应的列。是不是表头里的写法不同？
row-two-kinds = “{ $first }”和“{ $second }”似乎是两类不同事物的编号，而相同的编号会被当成同一个人。请在其中一类的 ID 前加一个字母。如果它们都是人，请在预览中指明，或使用 --source 和 --target。
row-unclear-coordinates = 无法确定是否有坐标，以及坐标在哪两列。{ $columns }请在预览中选择，或使用 --x 和 --y。如果没有坐标，请选择“无”或使用 --x none，以生成虚构的位置。
row-same-coordinates = 无法确定坐标在哪两列，因为两个坐标选了同一列。{ $columns }请在预览中选择，或使用 --x 和 --y。
row-unclear-ends = 无法确定连边两端的人的 ID 在哪两列。{ $columns }请在预览中选择，或使用 --source 和 --target。
row-unclear-pairs = 无法确定 ID 在哪两列。请把这两列命名为 source 和 target。
row-too-many-people = 网络最多只能有 { $max } 人，这个网络超过了。
row-empty-id = “{ $column }”中的 ID 是空的。
row-repeated-id = ID“{ $id }”再次出现，而且坐标不同。
row-not-people = ID“{ $id }”再次出现，所以这不是人员列表。
row-not-a-point = “{ $column }”中的“{ $cell }”不是 POINT (8.1 50.1) 或 [8.1, 50.1] 这样的点。
row-not-a-coordinate = “{ $column }”中的“{ $cell }”不是 −10¹⁵ 到 10¹⁵ 之间的数。
row-ambiguous-comma = “{ $cell }”中的逗号既可能是小数点，也可能是千位分隔符。请在预览中选择小数点符号，或使用 --decimal。
row-ambiguous-point = “{ $cell }”中的点既可能是小数点，也可能是千位分隔符。请在预览中选择小数点符号，或使用 --decimal。
row-off-the-globe = 纬度 { $latitude }、经度 { $longitude } 不在地球上。是两列弄反了，还是它们并非经纬度？
row-too-many-ties = 网络最多只能有 { $max } 条连边，这个网络超过了。
row-no-known-tie = “{ $id }”不是任何人的 ID，也没有别的连边连接两个已知的人。列选对了吗？
row-unknown-id = “{ $id }”不是导入的网络中任何人的 ID。
row-unknown-number = “{ $id }”不对应任何人：编号是从 0 到 { $last }。

## Names of formats that SSCN does not read, as file-other-format takes them

format-old-office = 一个旧版 Excel 或 Office 文件（.xls），或有密码的工作簿
format-zip = 一个 zip 压缩包
format-gzip = 一个 gzip 文件
format-xz = 一个 xz 文件
format-zstandard = 一个 Zstandard 文件
format-7-zip = 一个 7-Zip 压缩包
format-rar = 一个 RAR 压缩包
format-pdf = 一个 PDF 文档
format-rtf = 一个 RTF 文档
format-png = 一张 PNG 图片
format-jpeg = 一张 JPEG 图片
format-parquet = 一个 Parquet 文件
format-arrow = 一个 Arrow 或 Feather 文件
format-sqlite = 一个 SQLite 数据库或 GeoPackage 文件
format-shapefile = 一个 Shapefile 文件
format-hdf5 = 一个 HDF5 文件
format-numpy = 一个 NumPy 数组
format-python = 一个 Python pickle 文件
format-matlab = 一个 MATLAB 文件
format-r = 一个 R 数据文件
format-spss = 一个 SPSS 文件
format-stata = 一个 Stata 文件
format-graph-tool = 一个 graph-tool 文件
format-git-lfs = 一个 Git LFS 指针，而不是它所指向的文件
format-graph6 = 一个 graph6 文件
format-sparse6 = 一个 sparse6 文件
format-utf-32 = 一个 UTF-32 编码的文本文件
format-leda = 一个 LEDA 图文件
format-tulip = 一个 Tulip 文件（.tlp）
format-netdraw = 一个 NetDraw 文件（.vna）
format-guess = 一个 GUESS 文件（.gdf）
format-rdf = 一个 RDF 文件
format-weka = 一个 Weka 文件（.arff）
format-dimacs = 一个 DIMACS 图文件
format-sql = 一个 SQL 脚本
format-konect = 一个 KONECT 二分网络，其两列是不同事物的编号
format-lgl = 一个 LGL 邻接表
format-tgf = 一个 Trivial Graph Format 文件
format-yaml = 一个 YAML 文件
format-markdown = 一个 Markdown 文档
format-dbase = 一张 dBase 表
format-pajek-partition = 一个 Pajek 分区文件
format-pajek-vector = 一个 Pajek 向量文件
format-bzip2 = 一个 bzip2 文件
format-tar = 一个 tar 归档文件
format-spaced-names = 一个名字内部和名字之间都有空格的连边列表
format-graphviz = 一个 Graphviz 文件（.dot）
format-ucinet = 一个 UCINET 文件（.dl）
format-html = 一个网页
format-svg = 一张 SVG 图片
format-kml = 一个 KML 文件
format-gpx = 一个 GPX 文件
format-openstreetmap = 一份 OpenStreetMap 导出数据
format-xgmml = 一个 XGMML 文件
format-gxl = 一个 GXL 文件
format-geography-markup = 一个地理标记语言（Geography Markup Language）文件
format-excel-xml = 一个 Excel 2003 XML 工作簿
format-topojson = 一个 TopoJSON 文件
format-adjacency-json = 一个 NetworkX 的邻接 JSON 文件，而不是 node-link JSON
format-other-json = 一个既没有“nodes”和“links”，也没有 GeoJSON 的“features”的 JSON 文件
format-dense-matrix-market = 一个稠密格式的 Matrix Market 文件
