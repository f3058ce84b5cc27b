### Everything that SSCN says to a reader, in Fluent: https://projectfluent.org
### The other files here translate it. CONTRIBUTING.md says how to add or correct one.
###
### Keep each { $placeholder }. Words between <b> and </b> are bold. A line break starts a new paragraph, so keep
### each text on one line. A hop is one hand-over of a letter; docs/glossary.md has the other terms.
### A placeholder with a count can choose a plural form, even where the English does not. Shares, distances and
### averages, such as "45%", "3 km" and "17.2", come as text.

# The language's name in itself. A translation that no native speaker has reviewed also has a .note that says so.
this-language = English

## Words that are used everywhere

# What stands between the items of a list.
list-separator = ,{ " " }
either = { $first } or { $second }
both = { $first } and { $second }
quoted = “{ $text }”
# Such as "q = 5".
equation = { $symbol } = { $value }
# A name and its symbol, such as "People, N".
with-symbol = { $name }, { $symbol }
city = City { $rank }
anyone = Anyone
# From where to where letters go.
direction = { $from } → { $to }
distance-units =
    { $length ->
        [one] { $length } unit
       *[other] { $length } units
    }
distance-km = { $length } km
distance-tiny = under 1 m
distance-m = { $length } m
range = { $low } to { $high }
close = Close
dismiss = Dismiss
cancel = Cancel
try-again = Try again
choose-files = Choose files…
hop = Hop
hops = Hops
sender = Sender
target = Target
milgram = Milgram
greedy = Greedy
    .help = The contact who lives nearest the target.
random-pair = Random pair
random-target = Random target
people = People
ties = Ties
count-people =
    { $people ->
        [one] { $people } person
       *[other] { $people } people
    }
# Such as "Greedy: 12".
labelled = { $label }: { $value }
note-made-up-places = The files give no places, so people were laid out from their ties and the seed. Distances, cities and the routes of letters are made up, and change with the seed.
# The id is a label, and no count.
person-number = { $name } (no. { $id })
countryside = the countryside
figures-extension = Extension
settings-seeds = seeds { $seeds }
# In place of a city, as in results-sentence.
ends-anyone = anyone

## Settings. Each has the label of its control, and a sentence of help.

setting-model = Model
    .help = How the network comes about.
setting-seed = Seed
    .help = Decides every random choice: the same seed gives the same country.
setting-people = People
    .help = How many people live in the country.
setting-next-door-friends = Next-door friends
    .help = Everyone befriends this many of their nearest neighbours.
setting-people-who-moved = People who moved
    .help = The share who move house, keep their old contacts and befriend new neighbours.
setting-city-grid = City grid
    .help = Cells along each side of the grid on which cities are found.
setting-colleagues = Colleagues
    .help = An extension: ties that each city dweller makes to people of similar occupation in the same city.
setting-shuffled-ties = Shuffled ties
    .help = The share of ties that swap ends at random. Everyone keeps their home and degree.
setting-weight-on-distance = Weight on distance
    .help = At 1, holders look only at who lives nearest the target. Below 1, they also favour the well connected.
setting-chance-of-giving-up = Chance of giving up
    .help = The chance that a holder does not bother to pass the letter on.
setting-from = From
    .help = Where the senders live.
setting-to = To
    .help = Where the targets live.
setting-letters-each-way = Letters each way
    .help = How many random pairs of people exchange a letter.
setting-sender = Sender
    .help = Who sends the letter that is shown.
setting-target = Target
    .help = Whom the letter that is shown is for.
setting-chance-of-an-introduction = Chance of an introduction
    .help = How often a newcomer is passed on to a contact of the person they met, and settles next door.
setting-early-pioneers = Early pioneers
    .help = Roughly how many of the first people scatter before introductions set in. More gives a smaller largest city.
setting-founders = Founders
    .help = In the baseline model, the people who are placed at random and tied in a chain before growth starts.
setting-shortcut-exponent = Shortcut exponent
    .help = On the lattice, a shortcut spans distance d with a chance proportional to d to the power −α.
setting-rewired-ties = Rewired ties
    .help = The chance that a tie's far end is moved to anyone at random, as a shortcut.
setting-contacts-each = Contacts each
    .help = How many contacts a person has, on average.
setting-acquaintances = Acquaintances
    .help = How many people everyone knows, besides their four next-door neighbours.
setting-strategy = Strategy
    .help = How the holder of a letter chooses whom to pass it to. All but Mixed are extensions of the published model.
setting-score = Score
    .help = The holder works this out for each contact, and passes to the highest if that beats their own.
setting-what-spreads = What spreads
    .help = The process that runs over the ties.
setting-contact-rate = Contact rate
    .help = How often an infection or a rumour crosses one tie, per unit of time.
setting-recovery-rate = Recovery rate
    .help = How fast the ill recover: an illness lasts 1/γ on average.
setting-starts-with = Starts with
    .help = The person around whom the process starts.
setting-people-at-the-start = People at the start
    .help = How many of the people nearest the origin start it: 10, or half the country for opinions.
setting-whom-to-immunise = Whom to immunise
    .help = How the immunised are chosen.
setting-people-immunised = People immunised
    .help = The share who are immunised before an epidemic starts.
setting-time-horizon = Time horizon
    .help = When the process is stopped.
setting-repeats = Repeats
    .help = How many times the process is run.
setting-sweep = Sweep
    .help = The parameter that a sweep varies, and its values.
setting-seeds = Seeds
    .help = The seeds over which a figure or a sweep is repeated, to see how much it varies.
setting-theme = Theme
    .help = Light or dark.
setting-language = Language

## The options of settings that are a choice

option-model-revised = The paper's country
    .help = Newcomers settle beside someone they meet or are introduced to, on an open plane.
option-model-baseline = The paper's baseline, on a torus
    .help = The same growth on a square whose edges join, with introductions from the start.
option-model-lattice = Lattice (Kleinberg)
    .help = People stand on a grid. Each knows the four beside them, and makes one shortcut.
option-model-ring = Ring (Watts–Strogatz)
    .help = People stand in a circle and know those nearest. Some ties are then rewired at random.
option-model-america = America at full size (extension)
    .help = 246 million people in real towns, who each know a few hundred others.
option-model-random = Random (Erdős–Rényi)
    .help = Any two people are as likely to know each other as any other two, wherever they live.
option-model-preferential = Preferential (Barabási–Albert)
    .help = Newcomers befriend people in proportion to the contacts that those have, wherever they live.
option-model-imported = Your own network
    .help = The people and ties come from your files.
option-strategy-mixed = Mixed
    .help = The contact who lives nearest the target, with a little weight on being well connected.
option-strategy-formula = Your formula
    .help = The contact with the highest score, by a formula that you write.
option-strategy-hub = Best connected
    .help = Whoever knows the most people, and has not held the letter yet.
option-strategy-lookahead = Look ahead
    .help = The contact who knows the person nearest the target.
option-strategy-occupation = By occupation
    .help = By geography to the target's city, then by line of work.
option-strategy-random = Random walk
    .help = Anyone at all.
option-process-none = Nothing
option-process-sir = Epidemic with immunity (SIR)
option-process-sis = Epidemic without immunity (SIS)
option-process-rumour = Rumour (Maki–Thompson)
option-process-voter = Opinion (voter model)
option-immunise-random = At random
option-immunise-degree = Best connected
option-immunise-acquaintance = Acquaintances
option-immunise-city = Largest cities
# These three share a phone's header, so they have to be short.
option-view-explore = Explore
option-view-figures = Figures
option-view-lessons = Lessons
option-level-village = Village
option-level-town = Town
option-level-country = Country
option-theme-auto = As the reader's device
option-theme-light = Light
option-theme-dark = Dark

## Problems with a link. Its keys and words, such as eps, seeds and model=america, stay as they are.
## $setting is a key with its value, such as "eps=2".

link-too-long = The link has { $length } characters, and a link may have { $max }.
link-newer-version = This link is from a newer SSCN ({ $setting }), and this one reads { $known }. Open it in a newer release to get the same run.
link-not-a-version = { $setting } is not a link version: v must be { $known }.
# $allowed is one of the messages that start with "allowed".
link-not-allowed = { $setting } is not allowed: { $key } must be { $allowed }.
link-ambiguous = { $setting } could mean { $first } or { $second }: { $key } must be { $allowed }.
link-given-twice = { $key } is given twice, as { $first } and as { $second }: give it once, as { $allowed }.
link-cannot-vary = { $setting } names nothing that can be swept. Use a key such as eps, q or lambda; seeds have their own key, seeds.
link-in-vary = In vary, { $problem }
link-unknown-key = The link's key “{ $key }” is unknown and was ignored.
link-misspelt-key = The link's key “{ $key }” is unknown and was ignored. Did you mean “{ $meant }”?
link-unused-in-america = model=america does not use { $keys }.
link-unused-formula = score counts only with strategy=formula.
link-sweep-without-effect = Varying { $key } changes nothing: this run's model, strategy and process do not use it.
link-lattice-is-square = A lattice is square, so it holds { $people } of the { $asked } people asked for.
link-address-ignored = The address was ignored. { $problem }
link-unknown-language = SSCN has no translation for { $setting }.
allowed-whole = a whole number from { $min } to { $max }
allowed-word-or-whole = { $word } or a whole number from { $min } to { $max }
allowed-word-whole-or-town = { $word } or a whole number from { $min } to { $max }, or with model=america a town
allowed-number = a number from { $min } to { $max }
allowed-number-above = a number above { $min } and at most { $max }
allowed-choice = one of { $words }
# $form is one of the messages that start with "form".
allowed-text = { $form }, in at most { $longest } characters
form-seed = a whole number or any text
form-formula = a formula
form-sweep = KEY=A,B,C or KEY=FIRST..LAST:STEP with at most 200 values
form-seeds = FIRST..LAST with at most 100000 whole-number seeds
form-figure = a figure's name
form-lesson = a lesson's name
form-chain = people's numbers joined by hyphens
form-any = any text
form-link = another run's link
form-controls = all, none or link keys joined by commas
form-language = auto or a language's tag
limit-people = { $setting } is too large here: n must be from 1 to { $max }. The sscn command takes up to { $more }.
limit-ties = { $n } with { $q }, { $eps } and { $colleagues } asks for { $ties } ties: { $formula } must be at most { $max }.
limit-events = { $n } with { $horizon } could take { $events } events: n·horizon·rate must be at most { $max }, where the rate is { $rate }, or 1 for voters.
limit-nobody = { $setting } is nobody: { $key } must be from 0 to { $last }.
# $what is a setting, or one of this message's attributes.
limit-not-stored = { $what } needs a stored network, and model=america stores no network: it works out whom a person knows when a letter reaches them. It offers letters, sweeps and the figure america.
    .export = An export
    .figure = The figure { $name }
    .measure = This measure
limit-town = { $setting } is not allowed. { $problem }
limit-no-names = { $setting } is not allowed: { $key } must be any or a city's rank. Only model=america has towns with names.
limit-odd = { $setting } is not allowed: in this model { $key } must be an even whole number.
limit-formula = { $setting } is not a formula. At character { $place }: { $problem }
limit-formula-plus = { $setting } is not a formula. At character { $place }: { $problem } After a ? in an address, write + as %2B.
limit-at-most = { $setting } is too large: { $key } must be at most { $bound }, which is { $max }.
town-unknown = There is no town “{ $text }” in the table. It has those of 1,000 people or more in the contiguous United States, such as Omaha,NE.
town-misspelt = There is no town “{ $text }” in the table. Did you mean { $meant }?
town-no-such-rank = There is no town number { $rank }: they are ranked from 1 to { $last }.
towns-not-loaded = The table of towns has not been loaded ({ $table }).
towns-damaged = The table of towns is damaged. Copy the site's files to the host again.

## Problems with a formula. Names in formulas, such as distance and min, stay as they are.

formula-too-long = A formula may have at most { $max } characters.
formula-too-deep = Brackets, signs and powers may be nested at most { $max } deep.
formula-character = “{ $text }” cannot be used in a formula.
formula-superscript = Write a power with ^, as in distance^2.
formula-number = “{ $text }” is not a number, or is too large.
formula-misspelt = “{ $text }” is unknown. Did you mean { $meant }?
formula-unknown = “{ $text }” is unknown. The names are { $known }.
formula-no-value = A number or a name is missing.
formula-no-operator = A sign such as + or * is missing.
formula-unclosed = This bracket is never closed.
formula-unopened = This bracket closes nothing.
formula-comma = A comma belongs only in min or max. Write numbers as 1000 and 0.5.
formula-one-value = { $name } takes one value in brackets, as in { $example }.
formula-several-values = { $name } takes two or more values in brackets, as in { $example }.
formula-chained = Comparisons cannot be chained. Multiply them, as in { $example }.

## Problems with a run

error-no-such-person = There is no person { $id }: people are numbered from 0 to { $last }.
error-no-such-city =
    There is no City { $rank }: this country has { $cities ->
        [0] no cities
        [one] only one city
       *[other] only { $cities } cities
    }. Letters can still go from anyone to anyone.
error-empty-city = Everyone has moved out of City { $rank }. Choose another city, or anyone.
error-only-one-person = One person has nobody to write to. An experiment needs at least two people.
error-too-many-tasks = This would take { $tasks } tasks, and the page takes { $max }. Use fewer seeds, values or pairs, or the sscn command.
error-files-not-given = This link is for an imported network, and a link cannot hold the files. Give the same files again.
error-write = The output could not be written: { $cause }.
error-no-room = there is no room for the file

## Failures of the browser or the host

failure-not-loaded = { $file } could not be loaded. Check the connection, and that the file is beside sscn.js.
failure-damaged = { $file } is damaged. Copy the site's files to the host again.
failure-no-wasm = SSCN needs WebAssembly, which is turned off in this browser. Lockdown or “enhanced security” modes do that.
failure-wasm = WebAssembly could not start. The page's Content-Security-Policy must allow 'wasm-unsafe-eval', and the browser must be from 2024 or later.
failure-workers = SSCN needs web workers, which are blocked here. The page's Content-Security-Policy must allow worker-src blob:.
failure-crashed = The computation stopped twice, most likely for lack of memory. Try fewer people, or fewer friends each.
failure-memory = There is not enough memory for this.
failure-bug = SSCN stopped because of a fault of its own. Please report it, with the link: { $cause }
failure-restarted = A worker stopped unexpectedly, and was restarted.
failure-saved-run = A saved run can hold 300 MB of files, and these are larger. Send the link together with the files.
failure-canvas = This browser cannot draw on a canvas, so there is no map.

## The page

page-title = SSCN: why is the world small?
page-tagline = Why is the world small?
large = This is a large country
    .people =
        This run has { $people ->
            [one] { $people } person
           *[other] { $people } people
        }.
    .ties = This run has { $people } people, and up to { $ties } ties.
    .cost = That takes some seconds, and about { $megabytes } MB of memory.
    .go-ahead = Go ahead
    .default = Use the default size
loading = Loading the simulator…
slider = { $name } slider
copy-denied = Copying is not allowed here. Select and copy this:
copied = Copied
languages = Language and theme
    .automatic = Follow the browser
    .unreviewed = A language with a note was translated by a language model, and has had no native review. The language changes no result.
switch-to-light = Switch to the light theme
switch-to-dark = Switch to the dark theme
views = Views
new-seed = New seed
    .help = Grow another country
copy-challenge = Copy challenge
copy-link = Copy link
share = Share
broken-link = This link has a problem
    .anyway = Try it anyway
    .default = Use the default
start-afresh = Start afresh
open-full-page = Open full page
copy-its-link = Copy its link

## The map

building-growth = Growing the country…
building-neighbours = Meeting the neighbours…
building-moves = Moving house…
building-ties = Tying it all together…
building-shuffle = Shuffling the ties…
map = Map
    .keys = Arrow keys pan, plus and minus zoom, and Enter picks what is nearest the centre.
    .role = map
    .hint = Click or tap the map to zoom and pan
    .zoom-in = Zoom in
    .zoom-out = Zoom out
    .whole = Show the whole country
    .key = Key to the map
map-city =
    City { $rank } has { $people ->
        [one] { $people } person
       *[other] { $people } people
    }.
map-described =
    Map of { $people ->
        [one] { $people } person
       *[other] { $people } people
    } with { $ties ->
        [one] { $ties } tie
       *[other] { $ties } ties
    } in { $cities ->
        [one] { $cities } city
       *[other] { $cities } cities
    }.
map-wraps = Opposite edges join
map-sample = (a sample: zoom in for every tie)
map-made-up = Made-up places
map-ring = A ring: all who were introduced to the person at its centre
tie-direct = Direct
tie-redirected = Introduced
tie-lattice = Lattice
tie-shortcut = Shortcut
tie-imported = Imported
tie-neighbour = Next door
tie-relocation = After a move
tie-colleague = Colleague
tie-shuffled = Shuffled
tone-countryside = Countryside
tone-smaller-cities = Smaller cities
tone-letter-gets-stuck = Letter gets stuck
tone-letter-arrives = Letter arrives
tone-under-10-contacts = Under 10 contacts
tone-10-to-49 = 10 to 49
tone-50-or-more = 50 or more
tone-stayed = Stayed
tone-moved = Moved
tone-never-arrives = Never arrives
tone-up-to-5-hops = Up to 5 hops
tone-6-to-10 = 6 to 10
tone-11-to-15 = 11 to 15
tone-16-to-25 = 16 to 25
tone-over-25 = Over 25
state-can-catch-it = Can catch it
state-ill = Ill
state-recovered = Recovered
tone-immunised = Immunised
state-has-not-heard = Has not heard
state-spreading-it = Spreading it
state-tired-of-it = Tired of it
state-old-opinion = Old opinion
state-new-opinion = New opinion

## One letter on the map

welcome = <b>Each dot is one of { $people } people in a made-up country.</b> In 1967 Stanley Milgram found that a letter, passed from friend to friend, reaches a stranger in about six hops. Why so few?
    .start = Start the first lesson
# A timeline runs from left to right in every language.
timeline-play = Play
timeline-pause = Pause
timeline-back = Step back
timeline-on = Step on
letter-at-home = <b>No journey needed.</b> The sender is the target.
letter-shortest = The shortest path has { $hops }.
letter-no-chain = No chain of contacts joins these two.
# $city is 0 for someone who lives in none.
letter-holder =
    { $name }, in { $city ->
        [0] the countryside
       *[other] City { $city }
    }, has { $contacts ->
        [one] { $contacts } contact
       *[other] { $contacts } contacts
    } and lives { $distance } from the target.
letter-hop = Hop { $hop }.
letter-start = The start.
letter-delivered =
    <b>Delivered in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b>
letter-stuck =
    <b>Stuck after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> { $name }, { $distance } from the target, knows nobody better placed.
letter-loop =
    <b>In a loop after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> It came back to { $name }, who would send it the same way again.
letter-dropped =
    <b>Dropped after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> { $name } did not bother to pass it on.
letter-expired =
    <b>Given up after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> It was still wandering.
scores = Scores of the best contacts
    .contact = Contact
    .distance = Distance term
    .degree = + Degree term
    .total = = Score
    .help = λ × how much nearer they live, plus (1 − λ) × how much better connected they are. The best score above 1 gets the letter.
hop-of = Hop { $hop } of { $hops }
letter-last-hops =
    The last { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }
letter-reach = <b>Who can reach the target?</b> Everyone is coloured by how their own letter would fare. Pick anyone as the new target.
person-send-from = Send from here
person-send-to = Send to here
key-letter = The letter
key-shortest = Shortest path
person-moved =
    Moved to { $city ->
        [0] the countryside
       *[other] City { $city }
    } · { $contacts ->
        [one] { $contacts } contact
       *[other] { $contacts } contacts
    }
person-lives =
    Lives in { $city ->
        [0] the countryside
       *[other] City { $city }
    } · { $contacts ->
        [one] { $contacts } contact
       *[other] { $contacts } contacts
    }
key-moves = Old home to new, for 1 mover in { $share }
key-dead-end = { $share } end here

## Explore

explore-strategy = <b>{ $label }:</b> { $value }
# These four share one narrow row.
tab-letters = Letters
tab-race = Race
tab-spread = Spreading
tab-sweep = Sweep
explore-tabs = What to explore
explore-panel = Results and controls
explore-results = Results
explore-sending = Sending letters…
explore-anyone = Send from anyone to anyone
explore-reach = Show who can reach the target
explore-own-strategy = Enter your own strategy
explore-race-chart = Chart: when holders give up
explore-overall = Overall, and by distance
explore-by-city = By city, and by distance
explore-immunise = Compare whom to immunise
explore-find = Find someone
explore-find-and-list = Find someone, and list the hops
explore-numbers = All the numbers
explore-download = Download
own-network = Use your own network
    .help = Drop a list of ties, a spreadsheet or a network file anywhere on the page. It never leaves your browser.
# $from and $to are each a city, a town or ends-anyone.
results-none =
    Of { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    } from { $from } to { $to }, none arrive.
results-few =
    Of { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    } from { $from } to { $to }, only { $delivered } can get through: too few for a fair average.
results-sentence =
    Of { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    } from { $from } to { $to }, { $success } arrive, in { $hops } hops on average.
results-peak = at the peak, at time { $time }
results-reached = reached
# These follow a large number, as in "45% arrive" and "17.2 hops".
results-arrive = arrive
results-hops = hops
results-opinion = hold the new opinion at the end
histogram = Letters, by hops taken
    .described = Histogram of hops. The commonest number is { $hops }.
    .table = Hops of the letters that arrive
    .share = Share
pin-unchanged = Pinned. Now change something.
pin-differences = Pinned: { $settings }
before-differences = Before: { $settings }
pin-broken = The pinned link is broken.
pin-too-large = The pinned run needs its files, or is too large.
unpin = Unpin
pin = Pin to compare
preset-baseline = Baseline
preset-tree = Tree
preset-neighbours = + Neighbours
preset-relocations = + Relocations
preset-mixed = Mixed strategy
presets = The model, stage by stage
more-country = More about the country
more-letters = More about the letters
more-spreading = More about the spreading

## What Explore has folded away, and its sweep

failure-download = If no file was saved, this frame may not download. Use “Open full page”.
failure-picture = The picture is too large for this device.
holders = Everyone who held the letter
    .name = Holder
    .place = Lives in
    .contacts = Contacts
    .distance = Distance
numbers = Both directions
    .letters = Letters
    .cities-way = City { $from } → { $to }
    .arrive = Arrive
    .interval = 95% interval
    .hops = Mean hops
    .hops-to-city = Hops to the city
    .stuck = Get stuck
    .loop = Go in a loop
    .wander = Wander for good
network = The network
    .measure = Network
    .value = Value
    .mean-degree = Contacts, on average
    .max-degree = Contacts, at most
    .clustering = Clustering
    .components = Components
    .cities = Cities
    .towns = Towns
    .city-distance = City 1 to City 2
    .fingerprint = Fingerprint
download-people = People (CSV)
download-ties = Ties (CSV)
download-csv = Results (CSV)
download-json = Results (JSON)
download-map = Map (PNG)
    .america = America in SSCN. Towns from GeoNames, CC BY 4.0
    .country = A country in SSCN
    .none = There is no map on show to save.
download-for-excel = Mark CSV files for Excel, so that it shows accents
find-by-label = Find someone by label or id
find-by-number = Find someone by number
find-matches =
    { $matches ->
        [0] Nobody matches.
        [one] { $matches } match shown.
       *[other] { $matches } matches shown.
    }
find-origin = Start here
    .named = Start here { $name }
find-sender = Send from
    .named = Send from { $name }
find-target = Send to
    .named = Send to { $name }
sweep-parameter = Parameter to vary
    .none = Choose one
sweep-values = Values
    .help = A list such as 0,0.05,0.1, or first..last:step.

## The race, formulas and spreading

race-under-way = hop { $hop }…
race = The race
    .arrive-of = Arrive, of { $letters }
    .strategy = Strategy
    .letter-without-dropout = This letter, at p = 0
    .letter = This letter
    .close-up = Near the target
    .caption = One letter, every strategy.
    .nobody-gives-up = Nobody gives up on it.
race-delivered =
    arrived, { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }
race-stuck =
    stuck, { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }
race-loop =
    in a loop, { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }
race-dropped =
    dropped, { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }
race-expired =
    lost, { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }
editor-name-distance = From the contact to the target
editor-name-contacts = How many people the contact knows
editor-name-holder_distance = From the holder to the target
editor-name-holder_contacts = How many people the holder knows
editor-name-in_target_city = 1 if the contact lives in the target’s city, or else 0
editor-name-visited = 1 if the contact has held the letter, or else 0
editor-name-lambda = The slider λ, for a number that you want to vary
editor-example-paper = The paper’s rule
editor-example-hubs = Hubs first
editor-example-visited = Never go back
editor = <b>Your formula:</b> a contact’s score
    .mend = Use { $name }
    .stale = The results are those of the last formula that worked.
    .signs = Also numbers, brackets, { $signs }, the comparisons { $comparisons }, which give 1 or 0, and sqrt, log, exp, abs, min and max. The holder’s own score is the same formula, with themselves as the contact.
    .examples = Examples
    .reference = What a formula can use
copy-formula = Copy my formula
nickname = Nickname
    .own = Your nickname
spreading = <b>Time { $time } of { $horizon }.</b> Click or tap anywhere to start it there.
    .reading = Time { $time }
    .origin = Origin
    .time = Time

## America

america-limit-towns = The towns are today’s, and the countryside is missing. In each town, people stand on a square grid.
america-limit-holders = Holders know exactly where everyone lives, and use nothing else.
america-limit-hubs = Everyone has the same number of acquaintances, so there are no hubs. Friends of friends are rarely friends.
america-about = <b>An extension of the paper.</b> Nothing here is fitted to Milgram’s result. Tap a town to send from it or to it, and point at a holder to see whom they know.
america-limit-network = No network is stored, so there is no clustering, shortest path, spreading or export.
america-sources = The towns are from GeoNames (CC BY 4.0), and the outlines from the US Census Bureau.
america-compare = Compare with Travers and Milgram
america-limits = Where it is not the real thing
america-hops = List the hops
america-map =
    Map of the United States, with { $towns ->
        [one] { $towns } town
       *[other] { $towns } towns
    }.
america-send-from = Send from this town
america-send-to = Send to this town
america-pin-to = To { $name }
america-pin-from = From { $name }
america-close-up = In { $town }
america-one-letter = One letter
america-all-letters =
    Send { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    }
america-key-going = On its way
arrived = Arrived
america-key-lost = Lost
america-key-unsent = Where it would have gone
america-key-acquaintances = Acquaintances
america-start-in-town = <b>{ $name }, in { $town }, has a letter for { $target },</b> a stranger { $distance } away across town.
america-start = <b>{ $name }, in { $town }, has a letter for { $target },</b> a stranger { $distance } away in { $destination }.
america-hop = <b>Hop { $hop }. { $before } passes it to { $name },</b> in { $town }, { $distance } from { $target }.
america-hop-in-town = <b>Hop { $hop }. { $before } passes it to { $name },</b> also in { $town }, { $distance } from { $target }’s door.
america-hop-into-town = <b>Hop { $hop }. { $before } passes it to { $name },</b> who lives in { $town }, { $distance } from { $target }’s door.
america-stuck =
    <b>Stuck after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> { $name }, in { $town }, is { $distance } from { $target }, and knows nobody nearer.
america-otherwise =
    It would have arrived in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.
america-dropped =
    <b>Dropped after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> { $name }, in { $town }, did not bother to pass it on.
america-never-sent = <b>Never sent.</b> { $name }, in { $town }, did not bother to pass it on.
america-delivered-across =
    <b>Delivered in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> { $way }, and { $more } across town to { $target }.
america-delivered =
    <b>Delivered in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> { $way }.
america-all-going =
    <b>After { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    },</b> { $going ->
        [one] { $going } letter is on its way
       *[other] { $going } letters are on their way
    }. { $lost ->
        [one] { $lost } is
       *[other] { $lost } are
    } lost, and { $arrived ->
        [one] { $arrived } has
       *[other] { $arrived } have
    } arrived.
america-all-start =
    <b>{ $letters } people write to { $target }, and</b> { $going ->
        [one] { $going } letter is on its way
       *[other] { $going } letters are on their way
    }. { $lost ->
        [one] { $lost } is
       *[other] { $lost } are
    } lost, and { $arrived ->
        [one] { $arrived } has
       *[other] { $arrived } have
    } arrived.
america-all-arrived = { $arrived } of { $letters } letters reached { $target }, in { $hops } hops on average.
america-none-arrived = { $arrived } of { $letters } letters reached { $target }.
america-theirs = For Travers and Milgram it was { $arrived }, in { $hops }.
america-person = { $name }, in { $town }
    .knows =
        Of { $all ->
            [one] { $all } acquaintance
           *[other] { $all } acquaintances
        }, { $local } live in town, { $near } within { $distance }, and { $far } further away.

## The Lessons view

lessons =
    .lede =
        { $lessons ->
            [one] { $lessons } short lesson answers
           *[other] { $lessons } short lessons answer
        } that, in about 20 minutes. No background needed: guess, try, and see.
    .course = The course
    .more = If you want more
    .more-help = How the made-up country is built, and what else it shows.
    .optional = Optional lessons
    .for-teachers = For teachers: collect a class’s results
    .all = All lessons
step-named = Step { $step }: { $title }
lessons-unknown = There is no lesson called “{ $name }”.
lessons-no-step = { $setting } is not in “{ $title }”: step must be from 1 to { $last }.
lesson-named = Lesson { $number }: { $title }
steps = Steps
    .back = Back
    .next = Next
    .next-lesson = Next lesson
    .finish = Finish
step-chart = Chart
prediction = Your prediction
    .heading = Predict
    .answer = The right answer
    .right = You had it right.
    .wrong = Not quite.
    .running = Running it…
step-task = Try it.
step-panel = Lesson
evidence-none = none
country-caption = Each dot is a person. Point at or tap anyone to see whom they know.
growth-caption =
    <b>{ $people ->
        [one] { $people } person
       *[other] { $people } people
    }</b> of { $all }.
growth-population = Population
births-direct = <b>{ $newcomer } meets { $stranger }.</b> They become friends directly, and { $newcomer } settles some way off.
births-introduced = <b>{ $newcomer } meets { $stranger },</b> and is introduced to { $friend }. { $newcomer } befriends { $friend } instead, and settles next door.
births-alone = <b>{ $name } is alone.</b> Press › to see who comes next.
births = Births
    .reading = { $born } of { $all }
    .met = Met first
village-knows = { $who }. Knows { $friends }.
village-alone = { $who }. Knows nobody.
village-keys = Arrow keys move them.
village-chosen = <b>{ $name } is chosen.</b> Now tap someone else.
village-holder = <b>{ $name } has the letter.</b>
village-stuck = <b>Stuck at { $name },</b> who has no friend nearer to { $target }.
village-after =
    After { $changes ->
        [one] { $changes } change
       *[other] { $changes } changes
    }
village-arrive = Letters that arrive, of { $letters }
village-sender = { $name }, the sender
village-target = { $name }, the target
village-at-first = At first
village = The village
village-again = Send the letter again
village-reset = Start again
evidence-success = Letters that arrive
evidence-hops = Hops of those that arrive
evidence-shortest = Shortest path, in hops
evidence-clustering = Friends who know each other

## The lessons. In a text, each line is a paragraph. The answers .a, .b and .c must stay in their order.

lesson-village = A village of twenty
    .blurb = One letter, one rule, and a river in the way.
village-1 = Through friends alone
    .text =
        { $sender } has a letter for { $target }, a stranger across the river. It may only go from friend to friend, along the lines.
        Everyone follows one rule: pass it to the friend who lives nearest to { $target }. If no friend is nearer than you, the letter is stuck.
    .task = Tap two people to make them friends. Can one new friendship get the letter through?
village-2 = Someone moves house
    .text =
        How do friendships across a river come about? Often, someone moves.
        A mover keeps their old friends, and befriends their two nearest neighbours.
    .task = Drag someone to a new home, so that the letter gets through.
village-3 = Everyone writes to everyone
    .text =
        One letter can be lucky. So let each of the twenty write to all the others, and count the letters that arrive.
        The next lessons do the same in a country of thousands.
    .task = Add friendships, or move people. How few changes does it take for every letter to arrive?
lesson-milgram = Milgram’s letters
    .blurb = How does a letter find a stranger, through friends alone?
milgram-1 = A letter to a stranger
    .text =
        In 1967 Stanley Milgram gave people in Nebraska a letter for a stockbroker in Boston. They were not to post it to him. They could only pass it to someone they knew by first name, who would do the same.
        Let us try it in a made-up country. Each point of light is one of its { $people } people, and each hand-over is one hop.
    .task = Watch the letter find its way. Press ▷ under the map to see it again.
milgram-2 = How far apart are strangers?
    .text = A person here knows about { $contacts } others, and most of those live next door. Now take one person in City 2 and one in City 1, both at random.
    .question = How many hops is the shortest chain of friends between them, on average?
    .a = Fewer than 10
    .b = Between 10 and 100
    .c = More than 100
    .explain = It is { $shortest }. Even the two who are furthest apart are joined in { $longest }. That is what “a small world” means.
    .task = Press Random pair a few times. The dashed line is the shortest chain.
milgram-3 = The real puzzle
    .text =
        Short chains exist, but nobody has a map of them. You know your own friends, and little more.
        Yet { $arrived } of Milgram’s { $sent } letters arrived, which is { $their_success }, in about { $their_hops } hops. Here, where everyone picks the friend who lives nearest the target, { $success } arrive, in { $hops } hops.
        So there are two puzzles. Why do short chains exist, and how can anyone find them?
    .task = Use the ‹ and › under the map to follow the letter one holder at a time.
lesson-shortcuts = A few shortcuts
    .blurb = It takes very little to make a large world small.
shortcuts-1 = A world with only neighbours
    .text =
        { $people } people stand in a ring, and each knows the two on either side. Even by the shortest way, two of them are { $shortest } hops apart on average.
        Now rewire a tie: keep one end, and move the other to anyone at random. That makes a shortcut.
    .task = Slide slowly, and watch ties jump across the ring one by one. Which ones save the most hops?
shortcuts-2 = One tie in a hundred
    .text = Here are { $people } people who know { $contacts } each. They are { $shortest } hops apart on average.
    .question = If one tie in a hundred is rewired, how much shorter will paths get?
    .a = By a hundredth or so
    .b = By about a third
    .c = By more than two thirds
    .explain = They fall to { $shortest } hops. A shortcut serves not only its two ends, but everyone near them. Yet hardly anyone’s own circle of friends has changed.
    .task = Rewire more. How many ties does it take before friends stop knowing each other?
shortcuts-3 = Close-knit, and still small
    .text =
        Duncan Watts and Steven Strogatz drew this chart in 1998. As more ties are rewired, paths shorten at once. Clustering, the chance that two of your friends know each other, fades much later.
        In between lies a small world: everyone lives in a close-knit circle, and nobody is far away.
    .task = Find a setting with paths of under 6 hops and clustering of over half.
lesson-searchable = Small is not searchable
    .blurb = Short paths are common. Paths that people can find are rare.
searchable-1 = Shuffle the friendships
    .text =
        In our country, the shortest chains take { $shortest } hops, and { $success } of letters arrive.
        Now let all ties swap ends at random. Everyone keeps their home and their number of friends. Every tie becomes a shortcut, so the world gets smaller still.
    .question = How many letters will arrive then?
    .a = Almost none
    .b = About as many as now
    .c = Nearly all
    .explain = { $success } arrive, although the shortest chains now take only { $shortest } hops. Living near the target no longer means knowing anyone near them, so a holder has nothing to go by.
    .task = Slide back. Does a little shuffling help the letters, or harm them?
searchable-2 = Four small worlds
    .text =
        The bars compare four networks of 10,000 people. In every one, the shortest paths are short. But where ties ignore distance, as in the first two, letters are lost. The few that arrive started next to their target.
        On the ring they arrive, but slowly. Its shortcuts lead anywhere, so they seldom help once the target is near. Only on the grid do they arrive quickly. The next step asks why.
    .task = Press Random pair on this small ring. Compare the letter’s way with the dashed shortest path.
searchable-3 = Kleinberg’s grid
    .text =
        Jon Kleinberg put people on a grid, here { $people } of them, and gave each one shortcut. A number called α (alpha) says how much shortcuts favour the near.
        At α = 0 they lead anywhere, and letters take { $hops } hops. At α = 4 nearly all end next door.
    .question = On a large grid, where are letters quickest?
    .a = With α near 0: the longest shortcuts
    .b = With α between 1 and 3: a mixture
    .c = With α near 4: the shortest
    .explain = On the chart’s largest grid α = { $alpha } is best, and on an endless one 2 is. Then as many shortcuts span one to ten steps as ten to a hundred, so there is help at every stage.
    .task = Slide α both ways, and watch the shortcuts and the hops.
lesson-your-turn = You hold the letter
    .blurb = Can you beat the simple rules?
your-turn-1 = Get it there
    .text = You see what the holder sees: a handful of their friends. Always taking the nearest will not get you far. Look for someone who knows many people, or who once lived near the target.
    .task = Get the letter there in ten hops or fewer.
lesson-america = America at full size
    .blurb = 246 million Americans, and why Milgram’s letters were so quick.
america-1 = Too many hops
    .text =
        Letters in our made-up country take { $hops } hops, among only { $people } people, even when holders give a little weight to how many friends someone has. Milgram’s took about six, in a country thousands of times as large.
        One thing here is very unlike life. A person has { $contacts } contacts on average. How many people do you know by their first name? For Americans, one estimate is 290.
    .task = Point at or tap a few people, and see how few they know.
america-2 = The real country
    .text =
        Here are { $people } Americans in their real towns. Each knows their neighbours, and a few others: most of them close by, and some far away.
        With 8 acquaintances each, { $success } of letters get from Omaha to Boston, in { $hops } hops.
    .question = How many hops will it take with 290 acquaintances each?
    .a = Fewer than 4
    .b = Between 4 and 9
    .c = More than 9
    .explain = It takes { $hops }, and { $success } arrive. With so many to choose from, a holder always knows someone far nearer, so each hop covers most of the way that is left.
    .task = Slide from 8 up to 290, and watch the chain shrink. Then point at a holder to see whom they know.
america-3 = Milgram’s experiment, again
    .text =
        In a second study, Jeffrey Travers and Milgram gave out { $starters } letters. At each hop about a quarter of the holders gave up. In the end { $their_success } arrived, in { $their_hops } hops.
        Let a quarter give up here too. Then { $success } arrive, in { $hops } hops, though nothing was tuned to match.
        So why six? Because people know hundreds of others, near and far. Giving up loses most of the letters, but hardly shortens the chains.
    .task = Set p to 0. How much longer do the chains get?
america-4 = Where it is not the real thing
    .text = The average is right, but the real chains varied far more in length. The model is too tidy.
    .task = Tap any town, and send a letter to it. Is a small town harder to reach than Boston?
america-5 = From Omaha to Boston
    .text = Now you hold the letter, and you see where each holder’s acquaintances live.
    .task = Pass it on until it arrives. Can you do it in six?
lesson-growth = A country grows
    .blurb = Two rules for newcomers, and cities appear by themselves.
growth-1 = One person at a time
    .text =
        The country starts with one person. Each newcomer meets someone at random, and one of two things happens.
        They become friends directly, and the newcomer settles some way off. Or that person introduces a friend, and the newcomer settles next door to the friend.
    .task = Press › under the map to add people. Which ones get the introductions?
growth-2 = The same rules, many times over
    .text = Here is a young country that follows those rules, with about { $r } of newcomers introduced. It will grow to { $people } people, and nobody plans any cities.
    .question = A city will grow at each of the marked places. Which will be the largest?
    .a = At A
    .b = At B
    .c = At C
    .explain = It holds { $people } people. Cities grow around people who came early, and who kept being introduced.
    .task = Drag the slider back. How early does the winner take the lead?
growth-3 = A country without introductions
    .text = The chance of an introduction is called r. At r = { $r }, the best-known person has { $most } friends.
    .question = With no introductions at all, how many friends will the best-known person have?
    .a = Fewer than 50
    .b = Between 50 and 500
    .c = More than 500
    .explain = They have { $most }. Without introductions nobody stands out, and the knots around the yellow dots melt into a haze.
    .task = Raise r again, and watch the haze gather into knots.
lesson-cities = Cities and hubs
    .blurb = A few giants and many dwarfs, in places and in people.
cities-1 = What is a city?
    .text =
        There are no borders here, so we find cities as geographers do. Lay a grid over the map, and keep each cell that is more crowded than the average inhabited one.
        Kept cells that share a side join into a city. This country has { $cities }, and the largest holds { $people } people.
    .task = Zoom out, and find a city that is a single cell.
cities-2 = Zipf’s law
    .text = Line the cities up by size. The first has { $people } people.
    .question = How large is the tenth?
    .a = Under a fifth of the first
    .b = A fifth to a half of it
    .c = More than half of it
    .explain = It has { $people } people. On axes that count 1, 10, 100, the cities fall near a straight line, here of slope { $slope }. Real cities do too: that is Zipf’s law.
    .task = Find the three largest cities on the map, then on the chart.
cities-3 = The rich get richer
    .text = So far the average person has { $contacts } friends. But the more friends you have, the more people can introduce a newcomer to you.
    .question = How many people have just one friend?
    .a = Fewer than a third
    .b = Between one third and two thirds
    .c = More than two thirds
    .explain = { $share } have one friend, while one person has { $most }. Such people are called hubs. Each sits in a ring of all who were introduced to them.
    .task = Point at or tap a large yellow dot to see a hub’s friends.
lesson-neighbours = Next-door friends
    .blurb = Triangles appear, and letters start to arrive.
neighbours-1 = Do your friends know each other?
    .text =
        In real life many of your friends know each other, and the three of you make a triangle. Our country has none: it only ever branches, like a tree.
        So let everyone also befriend their nearest neighbours. Call the number of them q.
    .task = Raise q from 0, and watch the triangles close.
neighbours-2 = Dead ends
    .text =
        The rule for letters is greedy: pass to the friend who lives nearest the target. If no friend is nearer than you, the letter is stuck.
        On the tree, { $arrived } of { $letters } letters arrive.
    .question = With five next-door friends each, how many will arrive?
    .a = Still under 2%
    .b = Between 2% and 50%
    .c = More than half
    .explain = { $success } arrive. With neighbours on all sides, one is usually a little nearer. But those are tiny steps, so it takes { $hops } hops.
    .task = Find the smallest q at which half the letters arrive.
neighbours-3 = Who can reach whom?
    .text =
        Here everyone has sent a letter to the same person. The ground is lit where most of the letters arrive.
        Whole districts light up or go dark together, because their letters funnel through the same few people. The lines follow a few hundred of them. The crosses are the people at whom the most get stuck.
    .task = Press Random target a few times. Some people are easy to reach, and some hardly at all.
lesson-moving = People move
    .blurb = A few removal vans shorten everything.
moving-1 = Old friends, new street
    .text =
        People move house. They make friends in their new street, and they keep the friends they had.
        The share who move is called ε (epsilon). Here it is { $share }, or { $movers } people. Each of them is a bridge between two places, like the pink arcs.
    .task = Slide ε, and watch bridges join places that lie far apart.
moving-2 = What are bridges worth?
    .text = While nobody has moved, { $success } of letters arrive, and they take { $hops } hops.
    .question = If one person in twenty moves, how much shorter will journeys get?
    .a = By about a twentieth, like the share who move
    .b = By about a third
    .c = By nine tenths or so
    .explain = They go from { $before } hops to { $hops }, and { $success } arrive. That took only { $more } more ties. It is the long ties that count.
    .task = Raise ε further. Does each new mover help as much as the first ones did?
lesson-cleverness = Cleverness and giving up
    .blurb = Two reasons why Milgram’s chains were so short.
cleverness-1 = Ask someone who knows people
    .text =
        A well-connected friend may be a better bet than a near one. Let holders weigh both: λ (lambda) is the weight on distance, and the rest goes to the number of friends, which is called degree.
        At λ = 1 only distance counts, and { $success } arrive, in { $hops } hops.
    .question = What if connections get a tenth of the weight, so that λ = 0.9?
    .a = Fewer letters arrive
    .b = More letters arrive
    .explain = { $success } arrive, and { $loops } go round in circles. Hubs know so many people that even a tenth of the weight keeps pulling letters back to them.
    .task = Slide λ toward 1. Can you find a value that beats distance alone?
cleverness-2 = Not everyone bothers
    .text =
        With a pinch of cleverness, λ = { $lambda }, { $success } arrive, in { $hops } hops.
        But real people are busy. Say that each holder bins the letter with chance p.
    .question = If one holder in ten gives up, the letters that do arrive will have taken…
    .a = Fewer hops than before
    .b = The same number
    .c = More hops than before
    .explain = They take { $hops } hops, down from { $before }. No letter got quicker. Long chains just have more chances to die, so we only hear of the short ones.
    .task = Raise p until chains are as short as Milgram’s. How many letters are left?
cleverness-3 = So why is the world small?
    .text =
        Hubs and movers make short chains exist. Neighbours let a letter home in. And giving up hides the long chains from us.
        One puzzle is left. Our letters reach the target’s city in { $outside } hops, and then need { $inside } more inside it. Milgram’s took about { $milgram } in all.
        His senders had one more clue: they knew that the target was a stockbroker.
    .task = Choose the strategy “By occupation”, which gives people colleagues. How much does it help?
lesson-vaccines = Whom to vaccinate
    .blurb = Beyond the paper: what carries letters carries germs.
vaccines-1 = An outbreak
    .text =
        A few neighbours fall ill. The ill infect their friends at a rate called β (beta), then recover and are immune.
        The ties that made the world small now work against us. On average, { $ill } of the country falls ill.
    .task = Tap a far-off hamlet to start the outbreak there. Is the rest of the country safe?
vaccines-2 = Not enough doses
    .text = You have vaccine for one person in ten.
    .question = Who should get it, so that the fewest fall ill?
    .a = People at random
    .b = The best connected
    .c = People in the largest city
    .explain = With doses at random, { $random } fall ill. With doses for the largest city it is { $city }, and for the best connected { $degree }.
    .task = Choose each plan in turn, and watch the map.
vaccines-3 = Finding hubs without a map
    .text =
        No health service knows who the hubs are, and doses at random leave { $ill } ill.
        Here is a trick. Stop people at random, ask each to name a friend, and vaccinate the friend.
    .question = Does that do better than vaccinating the people you stopped?
    .a = Yes, fewer fall ill
    .b = No, a random friend is just a random person
    .explain = { $ill } of the country falls ill. A hub is on many lists of friends, so a hub is far more likely to be named than to be stopped.
    .task = How many doses does the trick need to keep the illness under 1% of the country?

## The bars beside the lessons

evidence-milgram-1969 = Milgram, 1969
evidence-our-country = Our country
evidence-known = People whom one knows
evidence-america = America
evidence-your-town = To your town
evidence-boston = To Boston
evidence-who-have = People, by their number of friends
evidence-one-friend = One friend
evidence-more-friends = More
evidence-friends-of = Number of friends
evidence-average-person = The average person
evidence-best-known = The best known
evidence-site = At { $site }
evidence-in-the-end = People in the end
evidence-most-friends = Friends of the best-known person
evidence-between-strangers = Hops between strangers, among { $people }
evidence-furthest-pair = The furthest pair
evidence-average-pair = The average pair
evidence-milgrams-letters = Milgram’s letters
evidence-milgrams = Milgram’s
evidence-ours = Ours
evidence-moved = { $share } moved
evidence-shuffled = { $share } shuffled
evidence-random = Random
evidence-with-hubs = With hubs
evidence-ring = Ring
evidence-grid = Grid
evidence-rewired = { $share } rewired
evidence-ill = People who fall ill
evidence-no-vaccine = No vaccine

## The Figures view

figures-chart = { $title }: { $y } against { $x }
table = Table
    .cut = The first { $shown } of { $rows } rows. The CSV file has them all.
    .series = Series
    .interval = Interval
    .band = Over seeds
figures-picture-after = { $title } (SSCN, after the paper's { $source })
figures-picture = { $title } (SSCN)
figures-computing = Computing…
figures-nothing = There is nothing to draw for this run.
verdict-agrees = Agrees
verdict-near = Just outside
verdict-differs = Differs
figures-takes-long = This recomputes the whole paper on many seeds, which can take half a minute. Verdicts come at the end.
figures-tally =
    of { $numbers ->
        [one] { $numbers } number
       *[other] { $numbers } numbers
    }
claims = Numbers for { $title }
    .band =
        90% of { $seeds ->
            [one] { $seeds } seed
           *[other] { $seeds } seeds
        }
    .band-so-far =
        90% of { $seeds ->
            [one] { $seeds } seed
           *[other] { $seeds } seeds
        } so far
    .theirs = Travers and Milgram
    .paper = The paper
    .measure = Measure
    .ours = This seed
    .verdict = Verdict
figures-overlay = Show the chains of { $source }
figures-finished = { $title }: finished.
figures-stopped = Stopped before it was finished.
figures-resume = Resume
progress = Progress
figures-copy = Copy this figure's link
figures-for-excel = CSV for Excel
figures-data = Numbers and data
figures-charts-and-data = Charts, numbers and data
figures-not-america = America stores no network to measure. Every figure but its own is of the paper’s country.
figures-seeds =
    { $seeds ->
        [one] { $seeds } seed
       *[other] { $seeds } seeds
    }
figures-seed-range = Seeds { $seeds }
figures-unknown = There is no figure called “{ $name }”, so here are all of them.
figures-one-seed = This seed only
figures-go-to = Go to
figures = The paper, recomputed
    .lede = Every chart here is computed on your device as it comes into view. Change the seed, or repeat over many, to see which results hold. The paper is “Modeling spatial social complex networks for dynamical processes” by Wickramasinghe, Onyerikwu, Sun and ben-Avraham (2018).
figures-print = Print all figures
    .preparing = Computing them first, which can take a minute…
    .left-out = Figures that had not been computed are left out. “Print all figures” has them all.

## Problems with a figure or a chain

error-no-such-figure = There is no figure “{ $name }”. The figures are { $known }.
error-too-many-seeds = seeds names { $seeds } seeds, and a figure takes at most { $max }. The command sscn sweep takes more.
error-nothing-to-sweep = A sweep needs a parameter to vary, such as vary=eps=0..0.2:0.05.
error-too-many-runs = A sweep's chart takes at most { $max } runs, which is values × seeds. The command sscn sweep takes more.
figures-other-settings = The paper's values are for its own settings, and this run's differ.
figures-other-keys = The paper's values are for its own settings, and this run's differ in { $keys }.
figures-other-process = Nobody can be immunised in “{ $own }”, so this figure shows “{ $shown }”.
error-broken-chain = This chain does not fit this country: person { $holder } cannot pass the letter to person { $next }.

## Each figure's title, its place in the paper if it has one, and its caption

figure-city-sizes = City sizes follow Zipf's law
    .source = Fig. 2a
    .caption = Ranked by population, cities fall close to a straight line on logarithmic axes, however many early pioneers (N₀) there are. On one seed the size of the largest is mostly luck. Only over many seeds does it fall as N₀ grows.
figure-map = The country and its three largest cities
    .source = Fig. 2b
    .caption = Each square is a cell that holds more people than the average inhabited cell. Squares that share a side form a city.
figure-degrees = A few people know a great many
    .source = Eq. 1
    .caption = Introductions favour the well connected, so the share of people with k contacts falls as a power of k. The dashed lines compare the fitted exponent with the theory's 1 + 1/r.
figure-gyration = The country grows without getting more crowded
    .source = Section III
    .caption = With no border, the typical distance from the country's centre still grows in step with √N. So the overall density of people stays the same at any size.
figure-clustering = Next-door friends leave fewer triangles open
    .source = Fig. 3
    .caption = Two of a person's contacts who do not know each other leave a triangle open. The share of open ones, 1 − ⟨C⟩, falls as q grows, and hardly depends on N. Clustering C, the share of closed ones, is lower the more contacts a person has.
figure-shortest-paths = Short paths exist
    .source = Fig. 4
    .caption = These are the exact shortest paths between every pair of people in the two cities. Next-door friends shorten them, and a few people moving house shortens them again at almost no cost in ties.
figure-greedy-paths = Greedy letters need neighbours to arrive, and movers to be quick
    .source = Fig. 5
    .caption = Each of 500,000 pairs exchanges letters that always go to the contact nearest the target. On the tree almost none arrive; neighbours get many through, and relocations cut their journeys.
figure-mixed-strategy = A little regard for the well connected helps
    .source = Fig. 6a, b
    .caption = With λ just under 1, more letters arrive, and sooner, than by distance alone. Further down they circle among hubs, so success falls back to the greedy rate at λ₁ and to Milgram's at λ₂.
figure-attrition = Giving up makes finished chains look short
    .source = Fig. 6c
    .caption = If each holder gives up with chance p, a long chain is far less likely to finish than a short one. The chains that do finish are fewer and shorter, though nobody has become cleverer.
figure-asymmetry = There and back are different journeys
    .source = Section IV D
    .caption = The same 500,000 pairs fare differently in the two directions, and with so many that is no accident of the sample. The paper credits detours through City 3 but contradicts itself on which direction can take them, so we count both.
figure-baseline = Cities in the baseline model
    .source = Section I
    .caption = The paper recalls that on the torus the well connected live in denser, larger places, and that a city's ties grow slightly faster than its population. Gibrat's law would have growth and its spread independent of size, which is a slope of zero in the last two charts.
figure-scorecard = Scorecard
    .source = Whole paper
    .caption = Each number that the paper states stands beside ours on this seed, and beside the range that 90% of seeds fall in. The paper reports one network, so we agree when its number could have been one of ours.
figure-america = At full size, letters need about six hops
    .caption = Among 246 million Americans in real towns, with 290 acquaintances each and nothing fitted, chains are as long as those of Travers and Milgram, and nearly as many finish. But they vary far less than the real ones. And where theirs funnelled through a few well-connected people, ours go through the target's neighbours: the model has no hubs, and its holders go by geography alone.
figure-race = Strategies race on the same letters
    .caption = Each line starts at a strategy's symbol, where nobody gives up, and runs down and left as the chance of giving up grows to 40%. Routing by occupation has colleague ties that the others lack.
figure-watts-strogatz = A few shortcuts make a ring small
    .caption = In a ring of 1,000 people with 10 contacts each, each tie is rewired with chance p. Paths shorten long before clustering fades, so over a wide range of p the ring is both small and full of triangles. Each point is the mean of 20 rings, as in Watts and Strogatz (1998).
figure-small-worlds = Short paths are common, and paths that people can find are rare
    .caption = Each network has 10,000 people with 8 to 10 contacts, and in each any two people are a few hops apart. But greedy letters between them are lost wherever ties ignore distance, and are slow where only the shortcuts do. The ring has a tenth of its ties rewired. On the lattice, people also know their diagonal neighbours.
figure-kleinberg = Kleinberg's lattice is easiest to cross at one exponent
    .caption = Everyone on a grid has one shortcut, whose length d is drawn with a chance proportional to d to the power −α. Kleinberg proved that α = 2 is best on an endless grid, and the best α creeps toward it as the grid grows.
figure-spread = How it spreads
    .caption = Lines are means over the repeats, and the shading holds 90% of them. Long ties carry a process across the country, so distance delays it far less than a travelling wave would.
figure-immunisation = Whom to immunise
    .caption = The same number of doses goes to different people before the same epidemic. An acquaintance is a random contact of a random person, which finds hubs without knowing the network.
figure-measures = This network, measured
    .caption = These are the degrees, clustering and shortest paths of the network as it is set now. Paths are exact, over all pairs of senders and targets who are connected at all.
figure-sweep = Sweep
    .caption = One parameter changes while the others stay as they are. Bars are 95% confidence intervals: of the mean over seeds, or of the one run when there is a single seed.

## Titles, axes, lines and rows of figures

chart-with-slope = { $label }, slope { $slope }
chart-the-way-back = The way back
chart-travers-and-milgram = Travers and Milgram, 1969
chart-the-model = The model, p = { $p }
chart-below-their-interval = Below the 95% interval of their sample.
chart-above-their-interval = Above the 95% interval of their sample.
chart-within-their-interval = Agrees, within the 95% interval of their sample.
chart-acquaintances = Acquaintances
chart-nobody-gives-up = Nobody gives up
chart-letters-that-arrive = Letters that arrive
chart-success = Success
chart-length-of-their-journeys = Length of their journeys
chart-mean-hops = Mean hops
chart-by-start = Starts in Nebraska and in Boston, to the target's home in Sharon
chart-start = Start
chart-shorter-from-boston = Their chains from Boston were shorter too, by a little over one hop.
chart-hops-saved-from-boston = Hops saved by starting in Boston
chart-distance-left-after-each-hop = Distance left after each hop
chart-hops-made = Hops made
chart-kilometres = Kilometres
chart-still-on-their-way = Letters still on their way, geometric mean
chart-funnel = Letters that reach one target through a few people
chart-the-busiest-last-holders = The busiest last holders
chart-share-of-finished-chains = Share of finished chains
chart-through-three = Chains that arrive through the top three people
chart-length-of-finished-chains = Length of finished chains
chart-hops = Hops
chart-hops-of-finished-chains = Hops of finished chains
chart-hops-deviation = Standard deviation of the hops
chart-through-city-3 = Through City 3, { $direction }
chart-lambda-1-back = λ₁, { $direction }
chart-journeys-through-city-3 = Journeys through City 3
chart-share-of-delivered-letters = Share of delivered letters
chart-no-number-in-paper = The paper finds City 2 → City 1 higher, and gives no number.
chart-success-gap = Success, there minus back
chart-hops-gap = Hops, there minus back
chart-lengths-at = Length of finished chains, λ = { $lambda }
chart-success-at-p = Success at λ = { $lambda }, p = { $p }
chart-hops-at-p = Hops at λ = { $lambda }, p = { $p }
chart-hops-lost-to-attrition = Hops lost to attrition
chart-earlier-population = Population when the country was half its size
chart-density-by-degree = Density around a person
    .slope = Slope: density around a person
chart-city-by-degree = Size of a person's city
    .slope = Slope: size of a person's city
chart-density-by-size = Density of a city
    .slope = Slope: density of a city
chart-degree-by-size = Total degree of a city
    .slope = Slope: total degree of a city
chart-growth-by-size = Growth rate
    .slope = Slope: growth rate
chart-growth-spread-by-size = Spread of the growth rate
    .slope = Slope: spread of the growth rate
chart-contacts-k = Contacts, k
chart-people-per-unit-area = People per unit area
chart-mean-city-population = Mean city population
chart-population = Population
chart-sum-of-residents-contacts = Sum of residents' contacts
chart-mean-growth = Mean of ln(after / before)
chart-standard-deviation = Standard deviation
chart-ten-networks = Ten networks, in doubling bins
chart-fit = Fit
chart-with-zipf-fit = N₀ = { $pioneers }, with the Zipf fit
chart-largest-city = Largest city at N₀ = { $pioneers }
chart-population-of-city = Population of City { $rank }
chart-rank = Rank
chart-cities = Cities
chart-fit-over-all-ranks = Fit over all ranks
chart-zipf-slope = Zipf slope
chart-several-n0 = Several values of N₀
chart-populated-cells = Populated cells
chart-other-cities = Other cities
chart-before-anyone-moves = Populations are before anyone moves.
chart-city-distance = Distance from City 1 to City 2
chart-clustering-at-size = Clustering against degree, N = { $people }
chart-clustering-at-q = ⟨C⟩ at q = { $q }
chart-degree-slope-at-q = Slope of C(k) at q = { $q }
chart-open-triangles-against-q = Open triangles against q
chart-next-door-friends-q = Next-door friends, q
chart-pooled-fit = Pooled fit
chart-clustering-slope = Slope of 1 − ⟨C⟩ in q
chart-fitted-over-all-degrees = One network, fitted over all degrees; the paper does not give its range.
chart-with-exponent = { $name }: γ = { $gamma }
chart-degree-distribution = Degree distribution
chart-share-of-people-p-k = Share of people, P(k)
chart-people-in-doubling-bins = People, in doubling bins
chart-maximum-likelihood = Maximum likelihood
chart-degree-exponent = Degree exponent γ of the tree
chart-tail-start = Maximum likelihood from k = 10.
chart-people-with-one-contact = People with one contact
chart-radius-of-gyration = Radius of gyration
chart-mean-over-networks = Mean over networks
chart-gyration-slope = Power of √N in the radius of gyration
chart-gyration-ratio = Radius of gyration / √N
chart-best-alpha = Best α on { $side } × { $side }
chart-greedy-hops = Greedy hops
chart-shortcut-exponent = Shortcut exponent, α
chart-clustering-against-degree = Clustering against degree
chart-mean-clustering = Mean clustering
chart-shortest-paths = Shortest paths
chart-share-of-connected-pairs = Share of connected pairs
chart-pairs = Pairs
chart-people = People
chart-ties = Ties
chart-mean-degree = Mean degree
chart-clustering-c = Clustering ⟨C⟩
chart-components = Components
chart-people-in-the-largest = People in the largest
chart-mean-shortest-path = Mean shortest path
chart-longest-shortest-path = Longest shortest path
chart-success-near-1 = Success, λ from { $lowest } to 1
chart-hops-near-1 = Hops, λ from { $lowest } to 1
chart-success-all = Success, all λ
chart-hops-all = Hops, all λ
chart-success-at = Success at λ = { $lambda }
chart-hops-at = Hops at λ = { $lambda }
chart-hops-to-city-at = Hops to the city at λ = { $lambda }
chart-weight-on-distance = Weight on distance, λ
chart-milgrams-success = Milgram's 28%
chart-to-the-target = To the target
chart-to-the-targets-city = To the target's city
chart-mixed-beats-greedy = Mixed beats greedy
chart-best = best
chart-known-difference = A known difference: nearly all of our countries need fewer.
chart-best-lambda = Best λ
chart-lambda-1 = λ₁, where success is back at greedy's
chart-hops-saved = Hops saved at λ₁
chart-lambda-2 = λ₂, where success is Milgram's 28%
chart-race-success = { $name }: success
chart-race-hops = { $name }: hops
chart-race-matching-dropout = { $name }: p that leaves Milgram's 28%
chart-race-matching-hops = { $name }: hops at that p
chart-success-against-hops = Success against hops
chart-mean-hops-of-arrivals = Mean hops of the letters that arrive
chart-milgram = Milgram
chart-process = Active
    .ever = Ever reached
    .peak = Active at the peak
    .last = Active at the horizon
chart-epidemic = Ill
    .ever = Have been ill
    .peak = Ill at the peak
    .last = Ill at the horizon
chart-rumour = Spreading it
    .ever = Have heard it
    .peak = Spreading it at the peak
    .last = Spreading it at the horizon
chart-voter = Hold the new opinion
    .ever = Have ever held it
    .peak = Hold the new opinion at the peak
    .last = Hold the new opinion at the horizon
chart-ill-with-plan =
    Have been ill: { $plan ->
        [random] at random
        [degree] best connected
        [acquaintance] acquaintances
        [city] largest cities
        [none] nobody
       *[other] { $plan }
    }
chart-outbreak-size = Outbreak size with { $percent }% immunised
chart-the-whole-country = The whole country
chart-time = Time
chart-share-of-people = Share of people
chart-by-city = By city
chart-arrival-against-distance = Arrival against distance
chart-distance-from-the-origin = Distance from the origin
chart-mean-time-of-arrival = Mean time of arrival
chart-people-reached = People reached
chart-time-of-the-peak = Time of the peak
chart-nobody = Nobody
chart-who-is-immunised = Who is immunised
chart-mean-over-repeats = Mean over repeats
chart-at-stage = { $label }: { $stage }
chart-on-tree = { $label }: tree
chart-tree = Tree
chart-stage = Stage
chart-distribution = Distribution
chart-shortest-path-in-hops = Shortest path, in hops
chart-share-of-pairs = Share of pairs
chart-shortest-path = Shortest path
chart-papers-mean-degrees = The paper's mean degrees equal 2 + q(1 + ε), but each tie adds to two people's degrees.
chart-mean-over-all-pairs = Mean over all pairs
chart-distribution-on-the-tree = Distribution on the tree
chart-distribution-later = Distribution at the later stages
chart-hops-both-directions = Hops, both directions
chart-longer-in-paper = Longer in the paper than on our seeds, also on those whose cities resemble its own.
chart-halved-in-paper = The paper says that 39 is halved.
chart-greedy-success-both-directions = Greedy success, both directions
chart-greedy-hops-both-directions = Greedy hops, both directions
chart-spreading = Spreading
chart-ever-reached = Ever reached
chart-active-at-the-horizon = Active at the horizon
chart-ring-clustering = Clustering, C(p)/C(0)
    .at = Clustering at p = { $chance }
chart-ring-shortest = Shortest path, L(p)/L(0)
    .at = Shortest path at p = { $chance }
chart-beside-the-regular-ring = Beside the regular ring
chart-chance-of-rewiring-p = Chance of rewiring, p
chart-share-left = Share left
chart-world-mean-degree = Contacts each
    .of = { $world }: contacts each
chart-world-clustering = Clustering
    .of = { $world }: clustering
chart-world-shortest = Shortest path
    .of = { $world }: shortest path
chart-world-largest-hub = Largest hub
    .of = { $world }: largest hub
chart-world-success = Greedy letters that arrive
    .of = { $world }: greedy letters that arrive
chart-world-hops = Their hops
    .of = { $world }: their hops
chart-ring = Ring
chart-random = Random
chart-preferential = Preferential
chart-kleinbergs-lattice = Kleinberg's lattice
chart-the-papers-country = The paper's country
chart-the-same-shuffled = The same, shuffled
chart-network = Network

## The game “You hold the letter”

choice-much-nearer = Much nearer
choice-nearer = Nearer
choice-shade-nearer = A shade nearer
choice-step-back = A step back
choice-much-further = Much further
choice-knows = Knows { $contacts }
choice-mover = Once lived { $distance } from the target
choice-held = Has held it already
choice-target = The target!
choices = Pass the letter to
missed-target = { $holder } knows <b>{ $name }</b>, who is the target.
missed-hub-back =
    { $holder } knows <b>{ $name }</b>, who is a step back, but knows { $contacts ->
        [one] { $contacts } person
       *[other] { $contacts } people
    }.
missed-hub =
    { $holder } knows <b>{ $name }</b>, who is not the nearest, but knows { $contacts ->
        [one] { $contacts } person
       *[other] { $contacts } people
    }.
missed-mover-back = { $holder } knows <b>{ $name }</b>, who is a step back, but still has friends { $distance } from the target.
missed-mover = { $holder } knows <b>{ $name }</b>, who is not the nearest, but still has friends { $distance } from the target.
missed-nearest = { $holder } knows <b>{ $name }</b>, who lives nearest the target, { $distance } from it.
missed-after =
    <b>The missed route</b> branches off after hop { $hop }, and arrives in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.
missed-at-start =
    <b>The missed route</b> branches off at the start, and arrives in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.
ending-late =
    Delivered in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }, where the goal was { $goal }.
ending-in-time =
    Delivered in { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }!
ending-given-up =
    Given up after { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }. Most of Milgram’s letters ended this way too.
praise-best = Nobody could have done better.
praise-beats-rule = That beats the rule.
praise-ties-rule = That ties with the rule.
praise-behind-rule = The rule was quicker.
praise-beats-one = That beats one of the two rules.
praise-beats-both = That beats both rules.
praise-ties-one = That ties with one of the two rules.
praise-behind-both = Both rules were quicker.
missed-nothing = That is as quick as weighing every clue would have been.
missed-no-clue = No clue leads there.
outcome-loop = Went in a loop
outcome-stuck = Got stuck
outcome-gave-up = Gave up
game-player = The player
game-table = The chain beside the others
    .who = Who
    .outcome = Outcome
rival-greedy = Greedy
    .how = Greedy: always the nearest
rival-mixed = Mixed
    .how = Mixed: near and well connected
rival-clues = Clues
    .how = Reading the clues
rival-shortest = Shortest
    .how = Shortest path, seeing everything
game-key-old-home = To a mover’s old home
game-key-missed = The missed route
game-over =
    <b>The chain has { $hops ->
        [one] { $hops } hop
       *[other] { $hops } hops
    }.</b> Press ▷ to see it again.
game-holder = You are { $name }, { $distance } from the target.
game-level = Level
game-undo = Undo
game-give-up = Give up
copy-chain = Copy my chain
game-new = New challenge
game-copy = Copy this challenge

## The results of a class

class-histogram = { $title }. { $counts }. { $markers }.
class-key-failed = Did not
class-key-chosen = Chosen
outcome-unfinished = Unfinished
class-rule-never = { $label }: never
aside-broken = Broken. { $problem }
class-chains =
    Of { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    }, { $arrived } arrived, in { $hops } hops on average.
class-no-chains =
    Of { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    }, { $arrived } arrived.
class-by-hops = Students, by the hops that they took
class-never = Never
class-with-lambda = with λ = { $lambda }
class-formulas =
    { $formulas ->
        [one] { $formulas } formula
       *[other] { $formulas } formulas
    } on the same { $letters ->
        [one] { $letters } letter
       *[other] { $letters } letters
    }, and again on the fresh seed { $seed }.
class-ranking = Ranking
    .fresh = Fresh seed
    .fresh-rank = Rank there
    .formula = Formula
    .rank = Rank
class-by-share = Students, by the share of their letters that arrive
class-line = Line { $line }
class-america = America
class-game = { $place }, seed { $seed }, from no. { $sender } to no. { $target }
class-homework =
    Formulas, seed { $seed }, { $people ->
        [one] { $people } person
       *[other] { $people } people
    }, p = { $p }
aside-same-nickname = A repeat. Line { $line } has the same nickname, and counts.
aside-same-link = A repeat. Line { $line } has the same link, and counts.
aside-no-moves = It has a challenge, but no moves. “Copy my chain” gives a link that has them.
aside-strangers = Its sender and target are not in its country.
aside-neither = It holds neither a chain nor a formula.
aside-too-large = Its country is too large to run unasked, or needs imported files.
class-too-long = The text has { $length } characters, and may have { $max }.
class-too-many = The text has { $links } links, and may have { $max }.
aside-other-challenge = For another challenge: { $challenge }.
class-challenge = Challenge
    .option =
        { $challenge } ({ $links ->
            [one] { $links } link
           *[other] { $links } links
        })
aside-line-of = Line { $line }, { $nickname }.
aside-line = Line { $line }.
aside-heading =
    { $links ->
        [one] { $links } link
       *[other] { $links } links
    } set aside
class-no-links = There is no link to a chain or a formula in this text.
class = Your class’s results
    .forgetful = Nothing is sent anywhere. This browser will not keep the text through a reload.
    .private = Nothing is sent anywhere. The text stays in this browser until you clear it.
    .step-1 = Give the class one challenge from the lesson “You hold the letter”, or ask for a formula from the Race.
    .step-2 = Each student types a nickname, and presses “Copy my chain” or “Copy my formula”.
    .step-3 = Paste everything that they send. Every result is worked out again from its link.
    .text = Text with your students’ links
    .placeholder = Paste a chat log, a form’s spreadsheet, or any other text with links in it
class-clear = Clear
class-reseed = Another fresh seed
class-working = Working it out…
class-download = Download CSV

## Dialogs

new-seed-confirm = End this game?
    .detail = A new seed grows another country, with other people. Your letter would be lost.
sharing = Share this run
    .needs-files = A link cannot hold your files: whoever opens it is asked for them. “Download this run” includes the data.
    .only-here = This copy runs from a file, so its link works on this computer only. Send the downloaded run instead.
    .same-everywhere = The link gives the same country and the same numbers on any device.
    .offline = The download is one HTML file that opens on this run, and works offline.
    .download = Download this run
qr = QR code of the link
    .too-long = This link is too long for a QR code.
    .large = Large QR code
embed = Embed it
    .frame-title = SSCN simulator
    .what = What shows
    .view = This view, without the menu
    .map = The map only
    .page = The whole page
    .figure = One figure
    .lesson = One lesson
    .controls = Controls
    .controls-to-offer = Controls to offer
    .all-controls = All
    .preview = Preview
snippet-link = Link
    .copy = Copy link
snippet-iframe = Iframe
    .copy = Copy iframe
snippet-element = Element
    .copy = Copy element

## Importing a network

import-automatic = Automatic
import-space = Coordinates
    .plane = On a plane
    .sphere = Latitude and longitude
    .torus = On a torus
import-decimal = Decimal mark
    .point = Point: 1.5
    .comma = Comma: 1,5
import-row-from = Row, from { $first }
import-people-from = People, from { $file }
import-ties-from = Ties, from { $file }
import-as-ties = Read it as ties
import-as-people = Read it as people
import-remove = Remove { $file }
import-plane =
    { $people ->
        [one] { $people } person
       *[other] { $people } people
    } and { $ties ->
        [one] { $ties } tie
       *[other] { $ties } ties
    }, on the plane.
import-sphere =
    { $people ->
        [one] { $people } person
       *[other] { $people } people
    } and { $ties ->
        [one] { $ties } tie
       *[other] { $ties } ties
    }, on the sphere.
import-torus =
    { $people ->
        [one] { $people } person
       *[other] { $people } people
    } and { $ties ->
        [one] { $ties } tie
       *[other] { $ties } ties
    }, on the torus.
import-made-up =
    { $people ->
        [one] { $people } person
       *[other] { $people } people
    } and { $ties ->
        [one] { $ties } tie
       *[other] { $ties } ties
    }, in made-up places.
import-part-id = Id
import-part-label = Label
import-part-x = x or longitude
import-part-y = y or latitude
import-part-source = One end
import-part-target = The other end
import-too-large = There is not enough memory here for these files. The sscn command takes larger ones.
import-row-number = Row number
import-choose = Choose…
import-none = None
import-swap = Swap the two files
import-help = Give a table of ties, with a table of people if they have places, or one file with the whole network. Your files never leave this browser.
import-formats = CSV, Excel, a matrix, GraphML, GEXF, GML, Pajek, JSON or GeoJSON, also in .zip or .gz.
import-reading = Reading the files
import-use = Use this network

## What an import tells the reader. $first is the first case, as the next message gives it.

note-example = row { $row }, “{ $text }”
column-number = column { $number }
column-first-number = the first number in { $column }
column-second-number = the second number in { $column }
note-unreadable = Passed over: { $problem }
note-file-passed-over = { $file } was passed over.
note-list-passed-over = { $file }: its list “{ $list }” was passed over.
note-not-utf8 = { $file } is not UTF-8, and was read as { $encoding }. That is a guess: if names look wrong or ties are missing, save it as “CSV UTF-8”.
note-partly-utf8 = { $file } is partly UTF-8, and the rest was read as Windows-1252.
note-matrix = { $file } was read as a { $size } × { $size } matrix, with a tie for each cell that is not 0.
note-matrix-in-order = { $file }: its rows and columns were taken to be the people of { $people }, in order.
note-columns-without-rows = { $file }: columns that have no row of the same name were passed over: { $names }.
note-survey = { $file }: each person in { $respondent } was tied to those named in { $asked }.
note-adjacency-list = { $file } was read as an adjacency list: each row has a person, and then their contacts.
note-times = { $file }: its times are not used, so people and ties of all periods are there at once.
note-numbered-by-row = { $file }: people were numbered by their row, from { $first }, as the ties name them so.
note-ids = { $file }: ids were read from { $column }, as the ties use those.
note-ends = { $file }: { $source } and { $target } were read as each tie's ends.
note-no-ties = No ties were given. Next-door friends (q) can add some.
note-unused-ties = { $file }: { $columns } were not used. To use them as ties, give them as a table of their own.
note-read-as-people = { $file } was read as people. If it holds ties, say so in the preview, or with --edges.
note-cities = { $file }: cities are as its city column gives them, unless the link sets grid.
note-mostly-unplaced = { $file }: most people have no coordinates. To keep them, choose None for x, or --x none.
note-third-coordinate = { $file }: the third coordinate (z) is not used, so people above one another share a spot.
note-total = { $file }: the last row, “{ $id }”, was taken for a spreadsheet's total and left out.
note-swapped = { $file }: the two coordinates were swapped, as the latitudes run past 90°: { $x } was read as longitude and { $y } as latitude.
note-crs-degrees = { $file }: its crs is “{ $crs }”, so { $x } was read as longitude and { $y } as latitude.
note-crs-plane = { $file }: its crs is “{ $crs }”, so { $x } was read as x and { $y } as y.
note-degrees = { $file }: { $x } was read as longitude and { $y } as latitude.
note-x-and-y = { $file }: { $x } was read as x and { $y } as y.
note-x-and-y-or-degrees = { $file }: { $x } was read as x and { $y } as y. If they are degrees, choose the sphere in the preview, or with --space sphere.
note-plane-or-degrees = { $file }: { $x } and { $y } were read as a plane. If they are degrees, choose the sphere in the preview, or with --space sphere.
note-hemispheres = { $file }: coordinates that it marks as south or west were made negative.
note-torus = This is an export of a torus, so distances wrap around.
note-first-row-counts = { $file }: its first row was taken for the numbers of people and of ties.
note-first-row-is-a-tie = { $file }: its first row was read as a tie. If it counts the people and the ties, delete it.
note-first-row-may-be-a-header = { $file }: its first row was read as a tie. If it is a header, make it source,target.
note-first-row-is-a-header = { $file }: its first row names nobody, and was taken for a header.
note-mostly-no-ties = { $file }: most rows gave no tie. Are the right columns chosen?
note-comment-rows =
    { $file }: { $count ->
        [one] { $count } title or comment row
       *[other] { $count } title or comment rows
    } passed over.
note-groups =
    { $file }: { $count ->
        [one] { $count } box
       *[other] { $count } boxes
    } around a group of people left out.
note-other-shapes =
    { $file }: { $count ->
        [one] { $count } line or area
       *[other] { $count } lines or areas
    } left out, as only points are people.
note-unplaced =
    { $file }: { $count ->
        [one] { $count } person
       *[other] { $count } people
    } without coordinates left out (first: { $first }).
note-duplicate-rows =
    { $file }: { $count ->
        [one] { $count } duplicate row
       *[other] { $count } duplicate rows
    } left out.
note-duplicate-rows-first =
    { $file }: { $count ->
        [one] { $count } duplicate row
       *[other] { $count } duplicate rows
    } left out (first: { $first }).
note-several-places =
    { $file }: { $count ->
        [one] { $count } person
       *[other] { $count } people
    } seen at several places put at their commonest, the first among equals.
note-changing-places =
    { $file }: { $count ->
        [one] { $count } person
       *[other] { $count } people
    } with a place that changes over time put at the last one given (first: { $first }).
note-weightless =
    { $file }: { $count ->
        [one] { $count } tie
       *[other] { $count } ties
    } of weight 0 kept, as weights are not used. Delete any that are no ties.
note-ties-to-unknown =
    { $file }: { $count ->
        [one] { $count } tie
       *[other] { $count } ties
    } to unknown people left out (first: { $first }).
note-ties-to-unplaced =
    { $file }: { $count ->
        [one] { $count } tie
       *[other] { $count } ties
    } to people without coordinates left out (first: { $first }).
note-self-ties =
    { $file }: { $count ->
        [one] { $count } self tie
       *[other] { $count } self ties
    } left out (first: { $first }).
note-duplicate-ties =
    { $file }: { $count ->
        [one] { $count } duplicate tie
       *[other] { $count } duplicate ties
    } merged.
note-reversed-ties =
    { $file }: { $count ->
        [one] { $count } tie
       *[other] { $count } ties
    } listed in both directions merged with the reverse.
note-directed-ties =
    { $file }: { $count ->
        [one] { $count } directed tie
       *[other] { $count } directed ties
    } made mutual.

## Why a file is refused. Words that start with -- are flags of the command, and stay as they are.

files-wrong-set = Give one file with the whole network, or two: one of people and one of ties.
files-both-ties = { $first } and { $second } both hold ties. Give one of them, alone or with a table of people.
files-several-networks = It is not clear which of these hold the network: { $files }. Give the one or two that do on their own, or hide a workbook's other sheets.
files-no-such-decimal-mark = The decimal mark must be point or comma, not “{ $text }”.
files-no-such-space = The space must be plane, sphere or torus, not “{ $text }”.
file-off-the-torus = { $file }: on a torus, coordinates must be at least 0 and below √N, which is { $side }.
file-too-large = { $file } has { $bytes } bytes, and a file may have { $max }.
# $format is one of the names of formats, such as "a PDF document".
file-other-format = { $file } is { $format }, which SSCN does not read. It reads CSV and similar tables, XLSX, GraphML, GEXF, GML, Pajek, node-link JSON, GeoJSON and adjacency matrices, also in .gz or .zip.
file-damaged-utf16 = { $file } starts as UTF-16 but is damaged or cut short.
file-not-text = { $file } is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV in UTF-8.
file-empty = { $file } is empty.
file-too-many-columns = { $file } has { $columns } columns, and a file may have { $max }.
# $columns is one of the next two sentences.
file-no-such-column = { $file } has no column “{ $name }”. { $columns }
file-numbered-columns = It has no header, and columns 1 to { $last }.
file-named-columns = Its columns are { $names }.
file-several-graphs = { $file } holds several networks. Save the one that you want on its own.
file-several-tables = { $file } holds several tables. Give the one with the pairs on its own.
file-no-people = { $file } has no people.
file-no-points = { $file } has no points, only shapes such as “{ $shape }”. People have to be points.
file-no-places-or-ties = { $file } gives neither places nor ties. Add a table of ties, or say that this is one: in the preview, or with --edges.
file-no-places-for-space = { $file } has no coordinates, and made-up places lie on a plane. Choose its coordinates, or leave the space open.
file-matrix-of-others = { $file } is a matrix of { $size } people without names, and the table of people has { $people } rows.
file-unclear-rows = { $file } has no ids that the ties use, and the ties do not show whether its rows count from 0 or from 1. Choose the id in the preview, or with --id rows-from-0 or --id rows-from-1.
file-column-or-rows = { $file } fits the ties both by its column “{ $column }” and by the numbers of its rows. Choose the id in the preview, or with --id and that column, --id rows-from-0 or --id rows-from-1.
file-repeated-name = { $file } has “{ $id }” more than once in “{ $column }”, the column that the ties use. Each person needs an id of their own.
unpack-too-large = { $file } unpacks to more than { $detail } bytes, which is the most that a file may have.
unpack-too-many-files = { $file } holds more than { $detail } files. Unpack it, and give the ones with the network.
unpack-too-deep = { $file } is packed more than { $detail } times over. Unpack it first.
unpack-damaged = { $file } could not be unpacked ({ $detail }). It may be damaged or cut short.
unpack-locked = { $file } is locked with a password. Unpack it first.
unpack-other-compression = { $file } is compressed by a method other than zip's usual one. Unpack it first.
unpack-other-format =
    { $file } is { $detail ->
        [xlsb] a binary Excel workbook (.xlsb)
        [word] a Word document
        [powerpoint] a PowerPoint presentation
        [opendocument] an OpenDocument file, such as .ods
        [iwork] an Apple Numbers, Pages or Keynote document
        [gephi] a Gephi project
       *[kmz] a Google Earth file (.kmz)
    }, which SSCN does not read. Save the network as CSV, XLSX or GraphML.
unpack-unknown-encoding = { $file } says that its encoding is “{ $detail }”, which is not a known one. Save it in UTF-8.
unpack-wrong-encoding = { $file } says that its encoding is { $detail }, but has bytes that are not. Save it in UTF-8.
unpack-stopped = { $file } could not be unpacked. It may be damaged, or too large for the memory here.
unpack-blocked = { $file } could not be unpacked here.

## What is wrong at one row of a file. The first message introduces each of the others.

row-problem = { $file }, row { $row }: { $problem }
row-one-column = there is only one column. Separate columns with commas, semicolons, tabs or spaces.
row-open-quote = a quotation mark opens a field and never closes it.
row-field-count = there are { $fields } fields where the table has { $width }. Put quotation marks around any field that holds the separator.
row-broken-xml = the XML is broken: { $cause }.
row-entity = “{ $text }” is an entity, and entities are not expanded.
row-declares-entities = the file declares entities, and entities are not expanded.
row-cut-short = the file ends in the middle of an element. Was it cut short?
row-too-deep = elements may nest { $max } deep, and these go deeper.
row-unknown-xml = this is neither GraphML nor GEXF: it starts with “{ $root }”.
row-hyperedge = a hyperedge joins more than two people, which a tie cannot.
row-broken-gml = the GML is broken at “{ $found }”, where a key and its value should be.
row-broken-pajek = a Pajek file has *Vertices and their number, and then one line for each, numbered from 1.
row-broken-json = the JSON is broken: { $cause }.
row-json-lines = this is JSON Lines, which SSCN does not read. Save it as CSV or as node-link JSON.
row-not-in-a-matrix = “{ $cell }” in the matrix is neither a number nor a yes or no.
row-not-square = this looks like a matrix, but not one with the same people in its rows and its columns.
row-without-column = “{ $name }” has a row in the matrix, but no column. Is it spelt otherwise along the top?
row-two-kinds = “{ $first }” and “{ $second }” seem to number two kinds of thing, and equal numbers would become one person. Put a letter before the ids of one kind. If they are all people, say so in the preview, or with --source and --target.
row-unclear-coordinates = it is not clear which two columns hold the coordinates, if any. { $columns } Choose them in the preview, or with --x and --y. If none do, choose None, or --x none, to have places made up.
row-same-coordinates = it is not clear which two columns hold the coordinates, as one is chosen for both. { $columns } Choose them in the preview, or with --x and --y.
row-unclear-ends = it is not clear which two columns hold the ids of the people who are tied. { $columns } Choose them in the preview, or with --source and --target.
row-unclear-pairs = it is not clear which two columns hold the ids. Name them source and target.
row-too-many-people = a network may have { $max } people, and this one has more.
row-empty-id = the id is empty in “{ $column }”.
row-repeated-id = the id “{ $id }” appears again, with other coordinates.
row-not-people = the id “{ $id }” appears again, so this is no list of people.
row-not-a-point = “{ $cell }” in “{ $column }” is not a point, such as POINT (8.1 50.1) or [8.1, 50.1].
row-not-a-coordinate = “{ $cell }” in “{ $column }” is not a number from −10¹⁵ to 10¹⁵.
row-ambiguous-comma = the comma in “{ $cell }” could mark decimals or thousands. Choose the decimal mark in the preview, or with --decimal.
row-ambiguous-point = the point in “{ $cell }” could mark decimals or thousands. Choose the decimal mark in the preview, or with --decimal.
row-off-the-globe = latitude { $latitude } and longitude { $longitude } are not on the globe. Are the columns swapped, or are they not degrees?
row-too-many-ties = a network may have { $max } ties, and this one has more.
row-no-known-tie = “{ $id }” is nobody's id, and no other tie joins two known people. Are the right columns chosen?
row-unknown-id = “{ $id }” is nobody's id in the imported network.
row-unknown-number = “{ $id }” is nobody: people are numbered from 0 to { $last }.

## Names of formats that SSCN does not read, as file-other-format takes them

format-old-office = an old Excel or Office file (.xls), or a workbook with a password
format-zip = a zip archive
format-gzip = a gzip file
format-xz = an xz file
format-zstandard = a Zstandard file
format-7-zip = a 7-Zip archive
format-rar = a RAR archive
format-pdf = a PDF document
format-rtf = an RTF document
format-png = a PNG picture
format-jpeg = a JPEG picture
format-parquet = a Parquet file
format-arrow = an Arrow or Feather file
format-sqlite = an SQLite database or GeoPackage
format-shapefile = a shapefile
format-hdf5 = an HDF5 file
format-numpy = a NumPy array
format-python = a Python pickle
format-matlab = a MATLAB file
format-r = an R data file
format-spss = an SPSS file
format-stata = a Stata file
format-graph-tool = a graph-tool file
format-git-lfs = a Git LFS pointer, and not the file that it stands for
format-graph6 = a graph6 file
format-sparse6 = a sparse6 file
format-utf-32 = text in UTF-32
format-leda = a LEDA graph
format-tulip = a Tulip file (.tlp)
format-netdraw = a NetDraw file (.vna)
format-guess = a GUESS file (.gdf)
format-rdf = an RDF file
format-weka = a Weka file (.arff)
format-dimacs = a DIMACS graph
format-sql = an SQL script
format-konect = a two-mode KONECT network, whose two columns number different things
format-lgl = an LGL adjacency list
format-tgf = a Trivial Graph Format file
format-yaml = a YAML file
format-markdown = a Markdown document
format-dbase = a dBase table
format-pajek-partition = a Pajek partition
format-pajek-vector = a Pajek vector
format-bzip2 = a bzip2 file
format-tar = a tar archive
format-spaced-names = an edge list with spaces both inside its names and between them
format-graphviz = a Graphviz file (.dot)
format-ucinet = a UCINET file (.dl)
format-html = a web page
format-svg = an SVG picture
format-kml = a KML file
format-gpx = a GPX file
format-openstreetmap = an OpenStreetMap extract
format-xgmml = an XGMML file
format-gxl = a GXL file
format-geography-markup = a Geography Markup Language file
format-excel-xml = an Excel 2003 XML workbook
format-topojson = a TopoJSON file
format-adjacency-json = NetworkX's adjacency JSON, and not its node-link JSON
format-other-json = JSON without “nodes” and “links”, or GeoJSON's “features”
format-dense-matrix-market = a dense Matrix Market file

### For programs. They always get English, so a translation leaves out all that follows.

error-no-such-format = There is no format “{ $text }”. The formats are nodes, edges, graphml and gexf.
error-threads = The threads could not be started: { $cause }.
error-cancelled = The work was cancelled.
