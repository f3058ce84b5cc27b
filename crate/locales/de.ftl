### German. Translated by a language model, without native review.
###
### hop: Schritt; a lesson's step: Teil; stage: Stufe; tie: Verbindung; contact: Kontakt; acquaintances: Bekannte
### degree: Grad; clustering: Clusterkoeffizient; small world: Kleine Welt; shortest path: kürzester Weg
### shortcut: Abkürzung; rewire: neu verdrahten; shuffle: vertauschen; lattice: Gitter; city grid: Raster
### sender: Absender; target: Ziel, Zielperson; holder: Station, or "wer den Brief hat"; chain: Kette; score: Wertung
### giving up, attrition: Abbruch (a player: aufgeben); stuck: stecken bleiben; loop: Schleife
### introduction: Vermittlung; next-door friends: Freunde nebenan; relocation: Umzug
### country: Land; countryside: Umland; city: Stadt; town in America: Ort; place in a file: Position
### run: Lauf; figure: Grafik; chart: Diagramm; the paper: das Paper; challenge: Aufgabe; link key: Schlüssel
### Greedy, Hub, Seed and Sweep stay as they are.

this-language = Deutsch
    .note = Von einem Sprachmodell übersetzt und nicht muttersprachlich geprüft.

## Words that are used everywhere

list-separator = ,{ " " }
either = { $first } oder { $second }
both = { $first } und { $second }
quoted = „{ $text }“
equation = { $symbol } = { $value }
with-symbol = { $name }, { $symbol }
city = Stadt { $rank }
anyone = Irgendwo
direction = { $from } → { $to }
distance-units =
    { $length ->
        [one] { $length } Einheit
       *[other] { $length } Einheiten
    }
distance-km = { $length } km
distance-tiny = unter 1 m
distance-m = { $length } m
range = { $low } bis { $high }
close = Schließen
dismiss = Ausblenden
cancel = Abbrechen
try-again = Erneut versuchen
choose-files = Dateien wählen …
hop = Schritt
hops = Schritte
sender = Absender
target = Ziel
milgram = Milgram
greedy = Greedy
    .help = Der Kontakt, der dem Ziel am nächsten wohnt.
random-pair = Zufallspaar
random-target = Zufallsziel
people = Personen
ties = Verbindungen
count-people =
    { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    }
labelled = { $label }: { $value }
note-made-up-places = Die Dateien enthalten keine Positionen, daher wurden die Personen anhand ihrer Verbindungen und des Seeds angeordnet. Entfernungen, Städte und die Wege der Briefe sind erfunden und ändern sich mit dem Seed.
person-number = { $name } (Nr. { $id })
countryside = Umland
figures-extension = Erweiterung
settings-seeds = Seeds { $seeds }
ends-anyone = irgendwo

## Settings. Each has the label of its control, and a sentence of help.

setting-model = Modell
    .help = Wie das Netzwerk entsteht.
setting-seed = Seed
    .help = Legt jede Zufallsentscheidung fest: Derselbe Seed ergibt dasselbe Land.
setting-people = Personen
    .help = Wie viele Personen im Land leben.
setting-next-door-friends = Freunde nebenan
    .help = Jede Person freundet sich mit so vielen ihrer nächsten Nachbarn an.
setting-people-who-moved = Umgezogene
    .help = Der Anteil derer, die umziehen, ihre alten Kontakte behalten und sich mit neuen Nachbarn anfreunden.
setting-city-grid = Stadtraster
    .help = Zellen pro Seite des Rasters, mit dem Städte bestimmt werden.
setting-colleagues = Kollegen
    .help = Eine Erweiterung: Verbindungen, die jede Person in einer Stadt zu anderen mit ähnlichem Beruf in derselben Stadt knüpft.
setting-shuffled-ties = Vertauschte Verbindungen
    .help = Der Anteil der Verbindungen, die zufällig ihre Enden tauschen. Alle behalten ihren Wohnort und ihren Grad.
setting-weight-on-distance = Gewicht der Entfernung
    .help = Bei 1 zählt für die Weitergabe nur, wer dem Ziel am nächsten wohnt. Unter 1 werden auch gut Vernetzte bevorzugt.
setting-chance-of-giving-up = Abbruchquote
    .help = Die Wahrscheinlichkeit, dass jemand den Brief einfach nicht weitergibt.
setting-from = Von
    .help = Wo die Absender wohnen.
setting-to = Nach
    .help = Wo die Zielpersonen wohnen.
setting-letters-each-way = Briefe je Richtung
    .help = Wie viele zufällige Paare von Personen einander einen Brief schicken.
setting-sender = Absender
    .help = Wer den gezeigten Brief abschickt.
setting-target = Ziel
    .help = Für wen der gezeigte Brief bestimmt ist.
setting-chance-of-an-introduction = Vermittlungsquote
    .help = Wie oft Neulinge an einen Kontakt der Person vermittelt werden, die sie getroffen haben, und nebenan einziehen.
setting-early-pioneers = Frühe Pioniere
    .help = Wie viele der ersten Personen sich ungefähr verstreuen, bevor die Vermittlungen einsetzen. Je mehr, desto kleiner die größte Stadt.
setting-founders = Gründer
    .help = Im Basismodell die Personen, die vor Beginn des Wachstums zufällig platziert und zu einer Kette verbunden werden.
setting-shortcut-exponent = Abkürzungsexponent
    .help = Auf dem Gitter überbrückt eine Abkürzung die Entfernung d mit einer Wahrscheinlichkeit proportional zu d hoch −α.
setting-rewired-ties = Neuverdrahtung
    .help = Die Wahrscheinlichkeit, dass das ferne Ende einer Verbindung als Abkürzung zu einer zufälligen Person verlegt wird.
setting-contacts-each = Kontakte pro Person
    .help = Wie viele Kontakte eine Person im Mittel hat.
setting-acquaintances = Bekannte
    .help = Wie viele Menschen jede Person außer ihren vier direkten Nachbarn kennt.
setting-strategy = Strategie
    .help = Wie jemand auswählt, an wen der Brief weitergeht. Alle außer „Gemischt“ sind Erweiterungen des veröffentlichten Modells.
setting-score = Wertung
    .help = Wer den Brief hat, berechnet sie für jeden Kontakt. Der Brief geht an den Kontakt mit der höchsten Wertung, falls sie die eigene übertrifft.
setting-what-spreads = Was sich ausbreitet
    .help = Der Prozess, der über die Verbindungen läuft.
setting-contact-rate = Kontaktrate
    .help = Wie oft eine Infektion oder ein Gerücht pro Zeiteinheit über eine Verbindung springt.
setting-recovery-rate = Genesungsrate
    .help = Wie schnell Kranke genesen: Eine Krankheit dauert im Mittel 1/γ.
setting-starts-with = Beginnt bei
    .help = Die Person, in deren Umgebung der Prozess beginnt.
setting-people-at-the-start = Personen zu Beginn
    .help = Bei wie vielen der Personen, die dem Ursprung am nächsten sind, es losgeht: bei 10, für Meinungen beim halben Land.
setting-whom-to-immunise = Wen immunisieren?
    .help = Wie die Immunisierten ausgewählt werden.
setting-people-immunised = Immunisierte
    .help = Der Anteil derer, die vor Beginn einer Epidemie immunisiert werden.
setting-time-horizon = Zeithorizont
    .help = Wann der Prozess angehalten wird.
setting-repeats = Wiederholungen
    .help = Wie oft der Prozess abläuft.
setting-sweep = Sweep
    .help = Der Parameter, den ein Sweep variiert, und seine Werte.
setting-seeds = Seeds
    .help = Die Seeds, mit denen eine Grafik oder ein Sweep wiederholt wird, um die Streuung zu sehen.
setting-theme = Design
    .help = Hell oder dunkel.
setting-language = Sprache

## The options of settings that are a choice

option-model-revised = Das Land des Papers
    .help = Neulinge lassen sich auf einer offenen Ebene neben einer Person nieder, die sie treffen oder an die sie vermittelt werden.
option-model-baseline = Basismodell des Papers (Torus)
    .help = Dasselbe Wachstum auf einem Quadrat, dessen Ränder aneinander anschließen, mit Vermittlungen von Anfang an.
option-model-lattice = Gitter (Kleinberg)
    .help = Die Personen stehen auf einem Gitter. Jede kennt die vier neben sich und knüpft eine Abkürzung.
option-model-ring = Ring (Watts–Strogatz)
    .help = Die Personen stehen im Kreis und kennen ihre nächsten Nachbarn. Dann werden einige Verbindungen zufällig neu verdrahtet.
option-model-america = Amerika in voller Größe (Erweiterung)
    .help = 246 Millionen Menschen in echten Orten, die jeweils einige Hundert andere kennen.
option-model-random = Zufällig (Erdős–Rényi)
    .help = Je zwei Personen kennen sich mit derselben Wahrscheinlichkeit, egal wo sie wohnen.
option-model-preferential = Präferenziell (Barabási–Albert)
    .help = Neulinge freunden sich mit anderen proportional zur Zahl von deren Kontakten an, egal wo diese wohnen.
option-model-imported = Dein eigenes Netzwerk
    .help = Personen und Verbindungen stammen aus deinen Dateien.
option-strategy-mixed = Gemischt
    .help = Der Kontakt, der dem Ziel am nächsten wohnt, wobei auch gute Vernetzung ein wenig zählt.
option-strategy-formula = Deine Formel
    .help = Der Kontakt mit der höchsten Wertung nach einer Formel, die du schreibst.
option-strategy-hub = Bestvernetzte
    .help = Wer die meisten Menschen kennt und den Brief noch nicht hatte.
option-strategy-lookahead = Vorausschau
    .help = Der Kontakt, der die Person kennt, die dem Ziel am nächsten wohnt.
option-strategy-occupation = Nach Beruf
    .help = Nach Geografie bis in die Zielstadt, dann nach Berufsfeld.
option-strategy-random = Irrfahrt
    .help = Irgendein zufälliger Kontakt.
option-process-none = Nichts
option-process-sir = Epidemie mit Immunität (SIR)
option-process-sis = Epidemie ohne Immunität (SIS)
option-process-rumour = Gerücht (Maki–Thompson)
option-process-voter = Meinung (Wählermodell)
option-immunise-random = Zufällig
option-immunise-degree = Bestvernetzte
option-immunise-acquaintance = Bekannte
option-immunise-city = Größte Städte
option-view-explore = Erkunden
option-view-figures = Grafiken
option-view-lessons = Lektionen
option-level-village = Dorf
option-level-town = Stadt
option-level-country = Land
option-theme-auto = Wie auf dem Gerät
option-theme-light = Hell
option-theme-dark = Dunkel

## Problems with a link. Its keys and words, such as eps, seeds and model=america, stay as they are.
## $setting is a key with its value, such as "eps=2".

link-too-long = Der Link hat { $length } Zeichen, erlaubt sind { $max }.
link-newer-version = Dieser Link stammt aus einem neueren SSCN ({ $setting }), dieses hier liest { $known }. Öffne ihn in einer neueren Version, um denselben Lauf zu erhalten.
link-not-a-version = { $setting } ist keine Link-Version: v muss { $known } sein.
link-not-allowed = { $setting } ist nicht erlaubt: { $key } muss { $allowed } sein.
link-ambiguous = { $setting } könnte { $first } oder { $second } bedeuten: { $key } muss { $allowed } sein.
link-given-twice = { $key } ist doppelt angegeben, als { $first } und als { $second }. Gib nur einen Wert an: Er muss { $allowed } sein.
link-cannot-vary = { $setting } nennt nichts, was ein Sweep variieren kann. Nimm einen Schlüssel wie eps, q oder lambda; Seeds haben ihren eigenen Schlüssel, seeds.
link-in-vary = In vary: { $problem }
link-unknown-key = Der Schlüssel „{ $key }“ im Link ist unbekannt und wurde ignoriert.
link-misspelt-key = Der Schlüssel „{ $key }“ im Link ist unbekannt und wurde ignoriert. Meintest du „{ $meant }“?
link-unused-in-america = model=america verwendet { $keys } nicht.
link-unused-formula = score gilt nur mit strategy=formula.
link-sweep-without-effect = { $key } zu variieren ändert nichts: Modell, Strategie und Prozess dieses Laufs verwenden den Wert nicht.
link-lattice-is-square = Ein Gitter ist quadratisch und fasst daher { $people } der { $asked } gewünschten Personen.
link-address-ignored = Die Adresse wurde ignoriert. { $problem }
link-unknown-language = SSCN hat keine Übersetzung für { $setting }.
allowed-whole = eine ganze Zahl von { $min } bis { $max }
allowed-word-or-whole = { $word } oder eine ganze Zahl von { $min } bis { $max }
allowed-word-whole-or-town = { $word }, eine ganze Zahl von { $min } bis { $max } oder bei model=america ein Ort
allowed-number = eine Zahl von { $min } bis { $max }
allowed-number-above = eine Zahl größer als { $min } und höchstens { $max }
allowed-choice = eines der Wörter { $words }
allowed-text = { $form } (höchstens { $longest } Zeichen)
form-seed = eine ganze Zahl oder ein beliebiger Text
form-formula = eine Formel
form-sweep = SCHLÜSSEL=A,B,C oder SCHLÜSSEL=ANFANG..ENDE:ABSTAND mit höchstens 200 Werten
form-seeds = ANFANG..ENDE mit höchstens 100.000 ganzzahligen Seeds
form-figure = der Name einer Grafik
form-lesson = der Name einer Lektion
form-chain = eine durch Bindestriche getrennte Folge von Personennummern
form-any = ein beliebiger Text
form-link = der Link eines anderen Laufs
form-controls = all, none oder eine durch Kommas getrennte Liste von Link-Schlüsseln
form-language = auto oder ein Sprachkürzel
limit-people = { $setting } ist hier zu groß: n muss zwischen 1 und { $max } liegen. Der Befehl sscn schafft bis zu { $more }.
limit-ties = { $n } mit { $q }, { $eps } und { $colleagues } verlangt { $ties } Verbindungen: { $formula } darf höchstens { $max } sein.
limit-events = { $n } mit { $horizon } könnte { $events } Ereignisse erfordern: n·horizon·Rate darf höchstens { $max } sein. Die Rate ist dabei { $rate }, im Wählermodell 1.
limit-nobody = { $setting } bezeichnet niemanden: { $key } muss zwischen 0 und { $last } liegen.
limit-not-stored = { $what } braucht ein gespeichertes Netzwerk, doch model=america speichert keines: Wen eine Person kennt, wird erst berechnet, wenn ein Brief sie erreicht. Möglich sind Briefe, Sweeps und die Grafik america.
    .export = Ein Export
    .figure = Die Grafik { $name }
    .measure = Diese Messgröße
limit-town = { $setting } ist nicht erlaubt. { $problem }
limit-no-names = { $setting } ist nicht erlaubt: { $key } muss any oder der Rang einer Stadt sein. Orte mit Namen gibt es nur bei model=america.
limit-odd = { $setting } ist nicht erlaubt: In diesem Modell muss { $key } eine gerade ganze Zahl sein.
limit-formula = { $setting } ist keine Formel. Bei Zeichen { $place }: { $problem }
limit-formula-plus = { $setting } ist keine Formel. Bei Zeichen { $place }: { $problem } Schreibe + als %2B, wenn es in einer Adresse nach einem ? steht.
limit-at-most = { $setting } ist zu groß: { $key } darf höchstens { $bound } sein, also { $max }.
town-unknown = Einen Ort „{ $text }“ gibt es in der Tabelle nicht. Sie enthält die Orte ab 1.000 Einwohnern im Kernland der USA, etwa Omaha,NE.
town-misspelt = Einen Ort „{ $text }“ gibt es in der Tabelle nicht. Meintest du { $meant }?
town-no-such-rank = Es gibt keinen Ort Nummer { $rank }: Die Ränge gehen von 1 bis { $last }.
towns-not-loaded = Die Tabelle der Orte wurde nicht geladen ({ $table }).
towns-damaged = Die Tabelle der Orte ist beschädigt. Kopiere die Dateien der Website erneut auf den Server.

## Problems with a formula. Names in formulas, such as distance and min, stay as they are.

formula-too-long = Eine Formel darf höchstens { $max } Zeichen haben.
formula-too-deep = Klammern, Vorzeichen und Potenzen dürfen höchstens { $max } Ebenen tief verschachtelt sein.
formula-character = „{ $text }“ ist in einer Formel nicht erlaubt.
formula-superscript = Schreibe Potenzen mit ^, wie in distance^2.
formula-number = „{ $text }“ ist keine Zahl oder zu groß.
formula-misspelt = „{ $text }“ ist unbekannt. Meintest du { $meant }?
formula-unknown = „{ $text }“ ist unbekannt. Es gibt die Namen { $known }.
formula-no-value = Es fehlt eine Zahl oder ein Name.
formula-no-operator = Es fehlt ein Rechenzeichen wie + oder *.
formula-unclosed = Diese Klammer wird nie geschlossen.
formula-unopened = Diese Klammer wurde nie geöffnet.
formula-comma = Ein Komma gehört nur in min oder max. Schreibe Zahlen so: 1000 und 0.5.
formula-one-value = { $name } braucht einen Wert in Klammern, wie in { $example }.
formula-several-values = { $name } braucht zwei oder mehr Werte in Klammern, wie in { $example }.
formula-chained = Vergleiche lassen sich nicht verketten. Multipliziere sie, wie in { $example }.

## Problems with a run

error-no-such-person = Es gibt keine Person { $id }: Die Personen sind von 0 bis { $last } nummeriert.
error-no-such-city =
    Es gibt keine Stadt { $rank }: Dieses Land hat { $cities ->
        [0] keine Städte
        [one] nur eine Stadt
       *[other] nur { $cities } Städte
    }. Briefe können trotzdem von irgendwo nach irgendwo gehen.
error-empty-city = Aus Stadt { $rank } sind alle weggezogen. Wähle eine andere Stadt oder „Irgendwo“.
error-only-one-person = Eine einzelne Person kann niemandem schreiben. Ein Experiment braucht mindestens zwei Personen.
error-too-many-tasks = Das wären { $tasks } Teilrechnungen, die Seite schafft { $max }. Nimm weniger Seeds, Werte oder Paare oder den Befehl sscn.
error-files-not-given = Dieser Link gehört zu einem importierten Netzwerk, und ein Link kann die Dateien nicht enthalten. Wähle dieselben Dateien noch einmal.
error-write = Die Ausgabe konnte nicht geschrieben werden: { $cause }.
error-no-room = Für die Datei ist kein Platz

## Failures of the browser or the host

failure-not-loaded = { $file } konnte nicht geladen werden. Prüfe die Internetverbindung und ob die Datei neben sscn.js liegt.
failure-damaged = { $file } ist beschädigt. Kopiere die Dateien der Website erneut auf den Server.
failure-no-wasm = SSCN braucht WebAssembly, das in diesem Browser abgeschaltet ist. Das passiert im Blockierungsmodus oder bei „erhöhter Sicherheit“.
failure-wasm = WebAssembly konnte nicht starten. Die Content-Security-Policy der Seite muss 'wasm-unsafe-eval' erlauben, und der Browser muss von 2024 oder neuer sein.
failure-workers = SSCN braucht Web Worker, die hier blockiert sind. Die Content-Security-Policy der Seite muss worker-src blob: erlauben.
failure-crashed = Die Berechnung ist zweimal abgestürzt, vermutlich aus Speichermangel. Versuche es mit weniger Personen oder weniger Freunden pro Person.
failure-memory = Dafür reicht der Arbeitsspeicher nicht.
failure-bug = SSCN hat wegen eines eigenen Fehlers angehalten. Bitte melde ihn zusammen mit dem Link: { $cause }
failure-restarted = Ein Worker hat unerwartet angehalten und wurde neu gestartet.
failure-saved-run = Ein gespeicherter Lauf fasst 300 MB an Dateien, und diese sind größer. Verschicke den Link zusammen mit den Dateien.
failure-canvas = Dieser Browser kann nicht auf ein Canvas zeichnen, daher gibt es keine Karte.

## The page

page-title = SSCN: Warum ist die Welt klein?
page-tagline = Warum ist die Welt klein?
large = Das ist ein großes Land
    .people =
        Dieser Lauf hat { $people ->
            [one] { $people } Person
           *[other] { $people } Personen
        }.
    .ties = Dieser Lauf hat { $people } Personen und bis zu { $ties } Verbindungen.
    .cost = Das dauert einige Sekunden und braucht etwa { $megabytes } MB Arbeitsspeicher.
    .go-ahead = Weiter
    .default = Standardgröße nehmen
loading = Der Simulator lädt …
slider = Regler für { $name }
copy-denied = Kopieren ist hier nicht erlaubt. Markiere und kopiere dies selbst:
copied = Kopiert
languages = Sprache und Design
    .automatic = Wie im Browser
    .unreviewed = Eine Sprache mit Hinweis wurde von einem Sprachmodell übersetzt und nicht muttersprachlich geprüft. Die Sprache ändert kein Ergebnis.
switch-to-light = Zum hellen Design wechseln
switch-to-dark = Zum dunklen Design wechseln
views = Ansichten
new-seed = Neuer Seed
    .help = Ein anderes Land wachsen lassen
copy-challenge = Aufgabe kopieren
copy-link = Link kopieren
share = Teilen
broken-link = Mit diesem Link stimmt etwas nicht
    .anyway = Trotzdem versuchen
    .default = Standard nehmen
start-afresh = Neu anfangen
open-full-page = Ganze Seite öffnen
copy-its-link = Link dazu kopieren

## The map

building-growth = Das Land wächst …
building-neighbours = Nachbarn lernen sich kennen …
building-moves = Es wird umgezogen …
building-ties = Alles wird verbunden …
building-shuffle = Verbindungen werden vertauscht …
map = Karte
    .keys = Die Pfeiltasten verschieben, Plus und Minus zoomen, und die Eingabetaste wählt, was der Mitte am nächsten ist.
    .role = Karte
    .hint = Zum Zoomen und Verschieben auf die Karte klicken oder tippen
    .zoom-in = Vergrößern
    .zoom-out = Verkleinern
    .whole = Das ganze Land zeigen
    .key = Legende der Karte
map-city =
    Stadt { $rank } hat { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    }.
map-described =
    Karte von { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    } mit { $ties ->
        [one] { $ties } Verbindung
       *[other] { $ties } Verbindungen
    } in { $cities ->
        [one] { $cities } Stadt
       *[other] { $cities } Städten
    }.
map-wraps = Ränder schließen aneinander an
map-sample = (Auswahl: für alle Verbindungen vergrößern)
map-made-up = Erfundene Positionen
map-ring = Ein Ring: alle, die an die Person in seiner Mitte vermittelt wurden
tie-direct = Direkt
tie-redirected = Vermittelt
tie-lattice = Gitter
tie-shortcut = Abkürzung
tie-imported = Importiert
tie-neighbour = Nebenan
tie-relocation = Nach Umzug
tie-colleague = Kollegen
tie-shuffled = Vertauscht
tone-countryside = Umland
tone-smaller-cities = Kleinere Städte
tone-letter-gets-stuck = Brief bleibt stecken
tone-letter-arrives = Brief kommt an
tone-under-10-contacts = Unter 10 Kontakte
tone-10-to-49 = 10 bis 49
tone-50-or-more = Ab 50
tone-stayed = Geblieben
tone-moved = Umgezogen
tone-never-arrives = Kommt nie an
tone-up-to-5-hops = Bis 5 Schritte
tone-6-to-10 = 6 bis 10
tone-11-to-15 = 11 bis 15
tone-16-to-25 = 16 bis 25
tone-over-25 = Über 25
state-can-catch-it = Anfällig
state-ill = Krank
state-recovered = Genesen
tone-immunised = Immunisiert
state-has-not-heard = Ahnungslos
state-spreading-it = Verbreitet es
state-tired-of-it = Ist es leid
state-old-opinion = Alte Meinung
state-new-opinion = Neue Meinung

## One letter on the map

welcome =
    <b>{ $people ->
        [one] Der Punkt ist { $people } Person
       *[other] Jeder Punkt ist eine von { $people } Personen
    } in einem erfundenen Land.</b> 1967 fand Stanley Milgram heraus: Ein Brief, der von Freund zu Freund geht, erreicht eine fremde Person in etwa sechs Schritten. Warum so wenige?
    .start = Erste Lektion starten
timeline-play = Abspielen
timeline-pause = Pause
timeline-back = Schritt zurück
timeline-on = Schritt vor
letter-at-home = <b>Keine Reise nötig.</b> Absender und Ziel sind dieselbe Person.
letter-shortest =
    Der kürzeste Weg hat { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }.
letter-no-chain = Keine Kette von Kontakten verbindet diese beiden.
letter-holder =
    { $name } wohnt { $city ->
        [0] im Umland
       *[other] in Stadt { $city }
    }, { $distance } vom Ziel entfernt, und hat { $contacts ->
        [one] { $contacts } Kontakt
       *[other] { $contacts } Kontakte
    }.
letter-hop = Schritt { $hop }.
letter-start = Der Start.
letter-delivered =
    <b>Zugestellt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    }.</b>
letter-stuck =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } stecken geblieben.</b> { $name }, { $distance } vom Ziel entfernt, kennt niemanden in besserer Lage.
letter-loop =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } in einer Schleife.</b> Der Brief ist zurück bei { $name } und würde wieder denselben Weg nehmen.
letter-dropped =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } abgebrochen.</b> { $name } hat den Brief einfach nicht weitergegeben.
letter-expired =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } verloren gegeben.</b> Der Brief irrte immer noch umher.
scores = Wertungen der besten Kontakte
    .contact = Kontakt
    .distance = Nähe-Term
    .degree = + Grad-Term
    .total = = Wertung
    .help = λ × wie viel näher der Kontakt wohnt, plus (1 − λ) × wie viel besser er vernetzt ist. Die beste Wertung über 1 bekommt den Brief.
hop-of = Schritt { $hop } von { $hops }
letter-last-hops =
    { $hops ->
        [one] Der letzte Schritt
       *[other] Die letzten { $hops } Schritte
    }
letter-reach = <b>Wer erreicht das Ziel?</b> Die Farbe jeder Person zeigt, wie es ihrem eigenen Brief erginge. Wähle eine beliebige Person als neues Ziel.
person-send-from = Von hier senden
person-send-to = Hierher senden
key-letter = Der Brief
key-shortest = Kürzester Weg
person-moved =
    { $city ->
        [0] Ins Umland
       *[other] Nach Stadt { $city }
    } gezogen · { $contacts ->
        [one] { $contacts } Kontakt
       *[other] { $contacts } Kontakte
    }
person-lives =
    Wohnt { $city ->
        [0] im Umland
       *[other] in Stadt { $city }
    } · { $contacts ->
        [one] { $contacts } Kontakt
       *[other] { $contacts } Kontakte
    }
key-moves =
    Alter zu neuem Wohnort, { $share ->
        [one] jeder Umzug
       *[other] 1 von { $share } Umzügen
    }
key-dead-end = { $share } enden hier

## Explore

explore-strategy = <b>{ $label }:</b> { $value }
tab-letters = Briefe
tab-race = Rennen
tab-spread = Ausbreitung
tab-sweep = Sweep
explore-tabs = Was du erkunden kannst
explore-panel = Ergebnisse und Einstellungen
explore-results = Ergebnisse
explore-sending = Briefe werden gesendet …
explore-anyone = Von irgendwo nach irgendwo senden
explore-reach = Zeigen, wer das Ziel erreicht
explore-own-strategy = Eigene Strategie eingeben
explore-race-chart = Diagramm: mit Abbrüchen
explore-overall = Insgesamt und nach Entfernung
explore-by-city = Nach Stadt und Entfernung
explore-immunise = Vergleich: Wen immunisieren?
explore-find = Person suchen
explore-find-and-list = Person suchen, Schritte auflisten
explore-numbers = Alle Zahlen
explore-download = Download
own-network = Eigenes Netzwerk nutzen
    .help = Ziehe eine Liste von Verbindungen, eine Tabelle oder eine Netzwerkdatei irgendwo auf die Seite. Sie verlässt deinen Browser nie.
results-none =
    { $letters ->
        [one] { $letters } Brief geht
       *[other] { $letters } Briefe gehen
    } von { $from } nach { $to }. Keiner kommt an.
results-few =
    { $letters ->
        [one] { $letters } Brief geht
       *[other] { $letters } Briefe gehen
    } von { $from } nach { $to }. Nur { $delivered ->
        [one] { $delivered } kommt
       *[other] { $delivered } kommen
    } durch: zu wenige für einen verlässlichen Mittelwert.
results-sentence =
    { $letters ->
        [one] { $letters } Brief geht
       *[other] { $letters } Briefe gehen
    } von { $from } nach { $to }. { $success } kommen an, im Mittel in { $hops } Schritten.
results-peak = am Höhepunkt, zur Zeit { $time }
results-reached = erreicht
results-arrive = kommen an
results-hops = Schritte
results-opinion = haben am Ende die neue Meinung
histogram = Briefe nach Zahl der Schritte
    .described = Histogramm der Schritte. Die häufigste Zahl ist { $hops }.
    .table = Schritte der Briefe, die ankommen
    .share = Anteil
pin-unchanged = Angeheftet. Ändere jetzt etwas.
pin-differences = Angeheftet: { $settings }
before-differences = Vorher: { $settings }
pin-broken = Der angeheftete Link ist fehlerhaft.
pin-too-large = Der angeheftete Lauf braucht seine Dateien oder ist zu groß.
unpin = Lösen
pin = Zum Vergleich anheften
preset-baseline = Basismodell
preset-tree = Baum
preset-neighbours = + Nachbarn
preset-relocations = + Umzüge
preset-mixed = Gemischte Strategie
presets = Das Modell, Stufe für Stufe
more-country = Mehr zum Land
more-letters = Mehr zu den Briefen
more-spreading = Mehr zur Ausbreitung

## What Explore has folded away, and its sweep

failure-download = Falls keine Datei gespeichert wurde, darf dieser Frame wohl nichts herunterladen. Nutze „Ganze Seite öffnen“.
failure-picture = Das Bild ist zu groß für dieses Gerät.
holders = Alle, die den Brief hatten
    .name = Station
    .place = Wohnort
    .contacts = Kontakte
    .distance = Entfernung
numbers = Beide Richtungen
    .letters = Briefe
    .cities-way = Stadt { $from } → { $to }
    .arrive = Kommen an
    .interval = 95-%-Intervall
    .hops = Schritte im Mittel
    .hops-to-city = Schritte bis zur Stadt
    .stuck = Bleiben stecken
    .loop = In einer Schleife
    .wander = Irren ewig umher
network = Das Netzwerk
    .measure = Netzwerk
    .value = Wert
    .mean-degree = Kontakte im Mittel
    .max-degree = Kontakte maximal
    .clustering = Clusterkoeffizient
    .components = Komponenten
    .cities = Städte
    .towns = Orte
    .city-distance = Stadt 1 bis Stadt 2
    .fingerprint = Fingerabdruck
download-people = Personen (CSV)
download-ties = Verbindungen (CSV)
download-csv = Ergebnisse (CSV)
download-json = Ergebnisse (JSON)
download-map = Karte (PNG)
    .america = Amerika in SSCN. Orte von GeoNames, CC BY 4.0
    .country = Ein Land in SSCN
    .none = Es wird keine Karte angezeigt, die sich speichern ließe.
download-for-excel = CSV-Dateien für Excel kennzeichnen, damit es Umlaute und Akzente zeigt
find-by-label = Person nach Name oder ID suchen
find-by-number = Person nach Nummer suchen
find-matches =
    { $matches ->
        [0] Keine Treffer.
        [one] { $matches } Treffer wird angezeigt.
       *[other] { $matches } Treffer werden angezeigt.
    }
find-origin = Hier starten
    .named = Hier starten: { $name }
find-sender = Absender
    .named = { $name } als Absender wählen
find-target = Ziel
    .named = { $name } als Ziel wählen
sweep-parameter = Variierter Parameter
    .none = Bitte wählen
sweep-values = Werte
    .help = Eine Liste wie 0,0.05,0.1 oder Anfang..Ende:Abstand.

## The race, formulas and spreading

race-under-way = Schritt { $hop } …
race = Das Rennen
    .arrive-of = Kommen an, von { $letters }
    .strategy = Strategie
    .letter-without-dropout = Dieser Brief, bei p = 0
    .letter = Dieser Brief
    .close-up = Nahe am Ziel
    .caption = Ein Brief, alle Strategien.
    .nobody-gives-up = Niemand bricht dabei ab.
race-delivered =
    am Ziel, { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }
race-stuck =
    steckt fest, { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }
race-loop =
    Schleife, { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }
race-dropped =
    Abbruch, { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }
race-expired =
    verloren, { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }
editor-name-distance = Vom Kontakt bis zum Ziel
editor-name-contacts = Wie viele Personen der Kontakt kennt
editor-name-holder_distance = Von der Station (wer den Brief gerade hat) bis zum Ziel
editor-name-holder_contacts = Wie viele Personen die Station kennt
editor-name-in_target_city = 1, wenn der Kontakt in der Zielstadt wohnt, sonst 0
editor-name-visited = 1, wenn der Kontakt den Brief schon hatte, sonst 0
editor-name-lambda = Der Regler λ, für eine Zahl, die du variieren willst
editor-example-paper = Regel des Papers
editor-example-hubs = Hubs zuerst
editor-example-visited = Nie zurück
editor = <b>Deine Formel:</b> die Wertung eines Kontakts
    .mend = { $name } verwenden
    .stale = Die Ergebnisse gehören zur letzten Formel, die funktioniert hat.
    .signs = Außerdem Zahlen, Klammern, { $signs }, die Vergleiche { $comparisons }, die 1 oder 0 ergeben, sowie sqrt, log, exp, abs, min und max. Für die eigene Wertung der Station gilt dieselbe Formel, mit ihr selbst als Kontakt.
    .examples = Beispiele
    .reference = Was in einer Formel stehen kann
copy-formula = Meine Formel kopieren
nickname = Spitzname
    .own = Dein Spitzname
spreading = <b>Zeit { $time } von { $horizon }.</b> Klicke oder tippe auf eine Stelle, damit es dort beginnt.
    .reading = Zeit { $time }
    .origin = Ursprung
    .time = Zeit

## America

america-limit-towns = Die Orte sind die von heute, und das Umland fehlt. In jedem Ort stehen die Menschen auf einem quadratischen Gitter.
america-limit-holders = Wer den Brief hat, weiß genau, wo alle wohnen, und richtet sich nach nichts anderem.
america-limit-hubs = Alle haben gleich viele Bekannte, es gibt also keine Hubs. Freunde von Freunden sind selten selbst Freunde.
america-about = <b>Eine Erweiterung des Papers.</b> Nichts hier ist an Milgrams Ergebnis angepasst. Tippe auf einen Ort, um von dort oder dorthin zu senden, und zeige auf eine Station des Briefs, um ihre Bekannten zu sehen.
america-limit-network = Es wird kein Netzwerk gespeichert, daher fehlen Clusterkoeffizient, kürzester Weg, Ausbreitung und Export.
america-sources = Die Orte stammen von GeoNames (CC BY 4.0), die Umrisse vom US Census Bureau.
america-compare = Mit Travers und Milgram vergleichen
america-limits = Wo es von der Wirklichkeit abweicht
america-hops = Schritte auflisten
america-map =
    Karte der USA mit { $towns ->
        [one] { $towns } Ort
       *[other] { $towns } Orten
    }.
america-send-from = Von diesem Ort senden
america-send-to = An diesen Ort senden
america-pin-to = An { $name }
america-pin-from = Von { $name }
america-close-up = In { $town }
america-one-letter = Ein Brief
america-all-letters =
    { $letters ->
        [one] { $letters } Brief
       *[other] { $letters } Briefe
    } senden
america-key-going = Unterwegs
arrived = Angekommen
america-key-lost = Verloren
america-key-unsent = So wäre es weitergegangen
america-key-acquaintances = Bekannte
america-start-in-town = <b>{ $name } in { $town } hat einen Brief für { $target },</b> eine fremde Person im selben Ort, { $distance } entfernt.
america-start = <b>{ $name } in { $town } hat einen Brief für { $target },</b> eine fremde Person in { $destination }, { $distance } entfernt.
america-hop = <b>Schritt { $hop }. { $before } gibt ihn an { $name }</b> in { $town }, { $distance } von { $target } entfernt.
america-hop-in-town = <b>Schritt { $hop }. { $before } gibt ihn an { $name },</b> ebenfalls in { $town }. Bis zur Haustür von { $target } sind es { $distance }.
america-hop-into-town = <b>Schritt { $hop }. { $before } gibt ihn an { $name },</b> schon in { $town }. Bis zur Haustür von { $target } sind es { $distance }.
america-stuck =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } stecken geblieben.</b> { $name } in { $town } ist { $distance } von { $target } entfernt und kennt niemanden, der näher wohnt.
america-otherwise =
    Er wäre in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } angekommen.
america-dropped =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } abgebrochen.</b> { $name } in { $town } hat den Brief einfach nicht weitergegeben.
america-never-sent = <b>Nie abgeschickt.</b> { $name } in { $town } hat den Brief einfach nicht weitergegeben.
america-delivered-across =
    <b>Zugestellt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    }.</b> { $way }, dann noch { $more ->
        [one] { $more } Schritt
       *[other] { $more } Schritte
    } durch den Ort bis zu { $target }.
america-delivered =
    <b>Zugestellt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    }.</b> { $way }.
america-all-going =
    <b>Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    }</b> { $going ->
        [one] ist { $going } Brief
       *[other] sind { $going } Briefe
    } unterwegs. { $lost ->
        [one] { $lost } ist
       *[other] { $lost } sind
    } verloren, { $arrived ->
        [one] { $arrived } ist
       *[other] { $arrived } sind
    } angekommen.
america-all-start =
    <b>{ $letters ->
        [one] { $letters } Person schreibt
       *[other] { $letters } Personen schreiben
    } an { $target }.</b> { $going ->
        [one] { $going } Brief ist
       *[other] { $going } Briefe sind
    } unterwegs. { $lost ->
        [one] { $lost } ist
       *[other] { $lost } sind
    } verloren, { $arrived ->
        [one] { $arrived } ist
       *[other] { $arrived } sind
    } angekommen.
america-all-arrived =
    { $arrived } von { $letters ->
        [one] { $letters } Brief
       *[other] { $letters } Briefen
    } { $arrived ->
        [one] hat
       *[other] haben
    } { $target } erreicht, im Mittel in { $hops } Schritten.
america-none-arrived =
    { $arrived } von { $letters ->
        [one] { $letters } Brief
       *[other] { $letters } Briefen
    } haben { $target } erreicht.
america-theirs = Bei Travers und Milgram waren es { $arrived }, in { $hops } Schritten.
america-person = { $name } in { $town }
    .knows =
        Von { $all ->
            [one] { $all } bekannten Person
           *[other] { $all } Bekannten
        } { $local ->
            [one] wohnt { $local }
           *[other] wohnen { $local }
        } im Ort, { $near } im Umkreis von { $distance } und { $far } weiter weg.

## The Lessons view

lessons =
    .lede =
        { $lessons ->
            [one] { $lessons } kurze Lektion beantwortet
           *[other] { $lessons } kurze Lektionen beantworten
        } das in etwa 20 Minuten. Vorwissen brauchst du nicht: raten, ausprobieren, nachsehen.
    .course = Der Kurs
    .more = Wenn du mehr willst
    .more-help = Wie das erfundene Land aufgebaut ist und was es sonst noch zeigt.
    .optional = Zusatzlektionen
    .for-teachers = Für Lehrende: Ergebnisse einer Klasse sammeln
    .all = Alle Lektionen
step-named = Teil { $step }: { $title }
lessons-unknown = Es gibt keine Lektion namens „{ $name }“.
lessons-no-step = { $setting } gibt es in „{ $title }“ nicht: step muss zwischen 1 und { $last } liegen.
lesson-named = Lektion { $number }: { $title }
steps = Teile
    .back = Zurück
    .next = Weiter
    .next-lesson = Nächste Lektion
    .finish = Fertig
step-chart = Diagramm
prediction = Deine Vorhersage
    .heading = Vorhersage
    .answer = Die richtige Antwort
    .right = Du hattest recht.
    .wrong = Nicht ganz.
    .running = Es läuft …
step-task = Probier es aus.
step-panel = Lektion
evidence-none = keine
country-caption = Jeder Punkt ist eine Person. Zeige oder tippe auf eine, um zu sehen, wen sie kennt.
growth-caption =
    <b>{ $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    }</b> von { $all }.
growth-population = Bevölkerung
births-direct = <b>{ $newcomer } trifft { $stranger }.</b> Die beiden freunden sich direkt an, und { $newcomer } lässt sich ein Stück entfernt nieder.
births-introduced = <b>{ $newcomer } trifft { $stranger }</b> und wird an { $friend } vermittelt. { $newcomer } freundet sich stattdessen mit { $friend } an und zieht nebenan ein.
births-alone = <b>{ $name } ist allein.</b> Drücke ›, um zu sehen, wer als Nächstes kommt.
births = Geburten
    .reading = { $born } von { $all }
    .met = Zuerst getroffen
village-knows = { $who }. Kennt { $friends }.
village-alone = { $who }. Kennt niemanden.
village-keys = Die Pfeiltasten verschieben die Person.
village-chosen = <b>{ $name } ist ausgewählt.</b> Tippe jetzt auf eine andere Person.
village-holder = <b>{ $name } hat den Brief.</b>
village-stuck = <b>Bei { $name } stecken geblieben:</b> Von den Freunden wohnt niemand näher an { $target }.
village-after =
    Nach { $changes ->
        [one] { $changes } Änderung
       *[other] { $changes } Änderungen
    }
village-arrive = Briefe, die ankommen, von { $letters }
village-sender = { $name }, Absender
village-target = { $name }, Ziel
village-at-first = Zu Beginn
village = Das Dorf
village-again = Brief erneut senden
village-reset = Von vorn
evidence-success = Briefe, die ankommen
evidence-hops = Schritte der angekommenen Briefe
evidence-shortest = Kürzester Weg, in Schritten
evidence-clustering = Freunde, die einander kennen

## The lessons. In a text, each line is a paragraph. The answers .a, .b and .c must stay in their order.

lesson-village = Ein Dorf mit zwanzig Leuten
    .blurb = Ein Brief, eine Regel und ein Fluss im Weg.
village-1 = Nur über Freunde
    .text =
        { $sender } hat einen Brief für { $target }, eine fremde Person jenseits des Flusses. Der Brief darf nur von Freund zu Freund gehen, entlang der Linien.
        Alle folgen einer Regel: Gib ihn an die Person unter deinen Freunden, die am nächsten bei { $target } wohnt. Wohnt keine näher als du, bleibt der Brief stecken.
    .task = Tippe auf zwei Personen, damit sie sich anfreunden. Bringt eine einzige neue Freundschaft den Brief ans Ziel?
village-2 = Jemand zieht um
    .text =
        Wie entstehen Freundschaften über einen Fluss hinweg? Oft dadurch, dass jemand umzieht.
        Wer umzieht, behält die alten Freunde und freundet sich mit den zwei nächsten Nachbarn an.
    .task = Ziehe eine Person so an einen neuen Wohnort, dass der Brief durchkommt.
village-3 = Alle schreiben allen
    .text =
        Ein einzelner Brief kann Glück haben. Also schreibt jetzt jede der zwanzig Personen an alle anderen, und wir zählen die Briefe, die ankommen.
        Die nächsten Lektionen machen dasselbe in einem Land mit Tausenden von Menschen.
    .task = Füge Freundschaften hinzu oder lass Personen umziehen. Wie wenige Änderungen genügen, damit jeder Brief ankommt?
lesson-milgram = Milgrams Briefe
    .blurb = Wie findet ein Brief nur über Freunde zu einer fremden Person?
milgram-1 = Ein Brief an einen Fremden
    .text =
        1967 gab Stanley Milgram Menschen in Nebraska einen Brief für einen Börsenmakler in Boston. Sie sollten ihn nicht direkt an den Makler schicken. Sie durften ihn nur an eine Person weitergeben, die sie beim Vornamen kannten und die es dann genauso machte.
        Probieren wir das in einem erfundenen Land. Jeder Lichtpunkt ist eine seiner { $people } Personen, und jede Weitergabe ist ein Schritt.
    .task = Sieh zu, wie der Brief seinen Weg findet. Drücke ▷ unter der Karte, um es noch einmal zu sehen.
milgram-2 = Wie weit sind Fremde voneinander entfernt?
    .text = Eine Person kennt hier etwa { $contacts } andere, und die meisten davon wohnen nebenan. Nimm nun zufällig eine Person aus Stadt 2 und eine aus Stadt 1.
    .question = Wie viele Schritte hat die kürzeste Kette von Freunden zwischen ihnen im Mittel?
    .a = Weniger als 10
    .b = Zwischen 10 und 100
    .c = Mehr als 100
    .explain = Es sind { $shortest }. Selbst die beiden, die am weitesten auseinander sind, trennen nur { $longest } Schritte. Genau das ist mit „Kleine Welt“ gemeint.
    .task = Drücke ein paarmal „Zufallspaar“. Die gestrichelte Linie ist die kürzeste Kette.
milgram-3 = Das eigentliche Rätsel
    .text =
        Es gibt kurze Ketten, aber niemand hat eine Karte davon. Du kennst deine eigenen Freunde und kaum mehr.
        Trotzdem kamen { $arrived } von Milgrams { $sent } Briefen an, also { $their_success }, in etwa { $their_hops } Schritten. Hier wählen alle unter ihren Freunden die Person, die dem Ziel am nächsten wohnt, und { $success } kommen an, in { $hops } Schritten.
        Es gibt also zwei Rätsel. Warum gibt es kurze Ketten, und wie kann man sie finden?
    .task = Folge dem Brief mit ‹ und › unter der Karte von Station zu Station.
lesson-shortcuts = Ein paar Abkürzungen
    .blurb = Es braucht sehr wenig, um eine große Welt klein zu machen.
shortcuts-1 = Eine Welt nur aus Nachbarn
    .text =
        { $people } Personen stehen in einem Ring, und jede kennt auf beiden Seiten die zwei nächsten. Selbst auf dem kürzesten Weg liegen zwei von ihnen im Mittel { $shortest } Schritte auseinander.
        Verdrahte nun eine Verbindung neu: Ein Ende bleibt, das andere wandert zu einer zufälligen Person. So entsteht eine Abkürzung.
    .task = Schiebe den Regler langsam und sieh zu, wie eine Verbindung nach der anderen quer über den Ring springt. Welche sparen die meisten Schritte?
shortcuts-2 = Eine von hundert Verbindungen
    .text = Hier sind { $people } Personen, die jeweils { $contacts } andere kennen. Sie liegen im Mittel { $shortest } Schritte auseinander.
    .question = Wie viel kürzer werden die Wege, wenn eine von hundert Verbindungen neu verdrahtet wird?
    .a = Um etwa ein Hundertstel
    .b = Um etwa ein Drittel
    .c = Um mehr als zwei Drittel
    .explain = Sie schrumpfen auf { $shortest } Schritte. Eine Abkürzung nützt nicht nur ihren beiden Enden, sondern allen in deren Nähe. Dabei hat sich bei kaum jemandem der eigene Freundeskreis verändert.
    .task = Verdrahte mehr Verbindungen neu. Wie viele braucht es, bis Freunde einander nicht mehr kennen?
shortcuts-3 = Eng verflochten und trotzdem klein
    .text =
        Duncan Watts und Steven Strogatz haben dieses Diagramm 1998 gezeichnet. Werden mehr Verbindungen neu verdrahtet, verkürzen sich die Wege sofort. Der Clusterkoeffizient, also die Wahrscheinlichkeit, dass zwei deiner Freunde einander kennen, sinkt erst viel später.
        Dazwischen liegt eine Kleine Welt: Alle leben in einem eng verflochtenen Kreis, und niemand ist weit weg.
    .task = Finde eine Einstellung mit Wegen unter 6 Schritten und einem Clusterkoeffizienten über 50 %.
lesson-searchable = Klein heißt nicht navigierbar
    .blurb = Kurze Wege sind häufig. Wege, die man auch findet, sind selten.
searchable-1 = Freundschaften vertauschen
    .text =
        In unserem Land haben die kürzesten Ketten { $shortest } Schritte, und { $success } der Briefe kommen an.
        Nun tauschen alle Verbindungen zufällig ihre Enden. Alle behalten ihren Wohnort und die Zahl ihrer Freunde. Jede Verbindung wird zur Abkürzung, die Welt wird also noch kleiner.
    .question = Wie viele Briefe kommen dann an?
    .a = Fast keine
    .b = Etwa so viele wie jetzt
    .c = Fast alle
    .explain = { $success } kommen an, obwohl die kürzesten Ketten jetzt nur noch { $shortest } Schritte haben. Nahe am Ziel zu wohnen heißt nicht mehr, dort auch jemanden zu kennen. Wer den Brief hat, kann sich also an nichts orientieren.
    .task = Schiebe den Regler zurück. Hilft ein wenig Vertauschen den Briefen, oder schadet es?
searchable-2 = Vier Kleine Welten
    .text =
        Die Balken vergleichen vier Netzwerke mit je 10.000 Personen. In jedem sind die kürzesten Wege kurz. Wo Verbindungen aber nicht von der Entfernung abhängen, wie in den ersten beiden, gehen die Briefe verloren. Die wenigen, die ankommen, sind gleich neben ihrem Ziel gestartet.
        Auf dem Ring kommen sie an, aber langsam. Seine Abkürzungen führen irgendwohin und helfen daher selten, sobald das Ziel nah ist. Nur auf dem Gitter kommen die Briefe schnell an. Der nächste Teil fragt, warum.
    .task = Drücke bei diesem kleinen Ring „Zufallspaar“. Vergleiche den Weg des Briefs mit dem gestrichelten kürzesten Weg.
searchable-3 = Kleinbergs Gitter
    .text =
        Jon Kleinberg stellte Personen auf ein Gitter, hier sind es { $people }, und gab jeder eine Abkürzung. Eine Zahl namens α (Alpha) gibt an, wie stark Abkürzungen die Nähe bevorzugen.
        Bei α = 0 führen sie irgendwohin, und Briefe brauchen { $hops } Schritte. Bei α = 4 enden fast alle nebenan.
    .question = Wann sind Briefe auf einem großen Gitter am schnellsten?
    .a = Bei α nahe 0: die längsten Abkürzungen
    .b = Bei α zwischen 1 und 3: eine Mischung
    .c = Bei α nahe 4: die kürzesten
    .explain = Auf dem größten Gitter im Diagramm ist α = { $alpha } am besten, auf einem unendlichen ist es 2. Dann reichen ebenso viele Abkürzungen ein bis zehn Felder weit wie zehn bis hundert, es gibt also auf jeder Etappe Hilfe.
    .task = Schiebe α in beide Richtungen und beobachte die Abkürzungen und die Schritte.
lesson-your-turn = Du hast den Brief
    .blurb = Kannst du die einfachen Regeln schlagen?
your-turn-1 = Bring ihn ans Ziel
    .text = Du siehst, was die Person mit dem Brief sieht: eine Handvoll ihrer Freunde. Wenn du immer nur nach der Nähe zum Ziel gehst, kommst du nicht weit. Suche jemanden, der viele Leute kennt oder früher nahe am Ziel gewohnt hat.
    .task = Bring den Brief in höchstens zehn Schritten ans Ziel.
lesson-america = Amerika in voller Größe
    .blurb = 246 Millionen Menschen, und warum Milgrams Briefe so schnell waren.
america-1 = Zu viele Schritte
    .text =
        In unserem erfundenen Land brauchen Briefe { $hops } Schritte, bei nur { $people } Personen, und das sogar, wenn beim Weitergeben auch die Zahl der Freunde ein wenig zählt. Milgrams Briefe brauchten etwa sechs, in einem tausendfach größeren Land.
        Eines ist hier ganz anders als im Leben: Eine Person hat im Mittel { $contacts ->
            [one] { $contacts } Kontakt
           *[other] { $contacts } Kontakte
        }. Wie viele Menschen kennst du beim Vornamen? Für die USA lautet eine Schätzung 290.
    .task = Zeige oder tippe auf ein paar Personen und sieh dir an, wie wenige Kontakte sie haben.
america-2 = Das echte Land
    .text =
        Hier sind { $people } Menschen in ihren echten Orten in den USA. Alle kennen ihre Nachbarn und ein paar andere: die meisten in der Nähe, einige weit weg.
        Mit 8 Bekannten pro Person schaffen es { $success } der Briefe von Omaha nach Boston, in { $hops } Schritten.
    .question = Wie viele Schritte sind es mit 290 Bekannten pro Person?
    .a = Weniger als 4
    .b = Zwischen 4 und 9
    .c = Mehr als 9
    .explain = Es sind { $hops }, und { $success } kommen an. Bei so viel Auswahl kennt jede Station jemanden, der viel näher wohnt. So legt jeder Schritt den größten Teil der restlichen Strecke zurück.
    .task = Schiebe den Regler von 8 auf 290 und sieh zu, wie die Kette schrumpft. Zeige dann auf eine Station, um ihre Bekannten zu sehen.
america-3 = Noch einmal Milgrams Experiment
    .text =
        In einer zweiten Studie verteilten Jeffrey Travers und Milgram { $starters } Briefe. Bei jedem Schritt brach etwa ein Viertel der Beteiligten ab. Am Ende kamen { $their_success } an, in { $their_hops } Schritten.
        Lassen wir auch hier ein Viertel abbrechen. Dann kommen { $success } an, in { $hops } Schritten, obwohl nichts darauf abgestimmt wurde.
        Warum also sechs? Weil Menschen Hunderte andere kennen, nah und fern. Durch Abbrüche gehen die meisten Briefe verloren, aber die Ketten werden kaum kürzer.
    .task = Stelle p auf 0. Wie viel länger werden die Ketten?
america-4 = Wo es von der Wirklichkeit abweicht
    .text = Der Mittelwert stimmt, aber die Länge der echten Ketten streute viel stärker. Das Modell ist zu ordentlich.
    .task = Tippe auf einen beliebigen Ort und sende einen Brief dorthin. Ist ein kleiner Ort schwerer zu erreichen als Boston?
america-5 = Von Omaha nach Boston
    .text = Jetzt hast du den Brief und siehst bei jeder Station, wo ihre Bekannten wohnen.
    .task = Gib ihn weiter, bis er ankommt. Schaffst du es in sechs Schritten?
lesson-growth = Ein Land wächst
    .blurb = Zwei Regeln für Neulinge, und Städte entstehen von selbst.
growth-1 = Eine Person nach der anderen
    .text =
        Das Land beginnt mit einer Person. Jeder Neuling trifft eine zufällige Person, und dann gibt es zwei Möglichkeiten.
        Entweder freunden sich die beiden direkt an, und der Neuling lässt sich ein Stück entfernt nieder. Oder die Person vermittelt den Neuling an jemanden aus ihrem Freundeskreis, und der Neuling zieht dort nebenan ein.
    .task = Drücke › unter der Karte, um Personen hinzuzufügen. An welche wird vermittelt?
growth-2 = Dieselben Regeln, immer wieder
    .text = Hier ist ein junges Land, das diesen Regeln folgt. Etwa { $r } der Neulinge werden vermittelt. Es wird auf { $people } Personen wachsen, und niemand plant Städte.
    .question = An jeder markierten Stelle wird eine Stadt wachsen. Welche wird die größte?
    .a = Bei A
    .b = Bei B
    .c = Bei C
    .explain = Dort leben { $people } Personen. Städte wachsen um Menschen herum, die früh da waren und an die immer wieder vermittelt wurde.
    .task = Ziehe den Regler zurück. Wie früh geht die Siegerstadt in Führung?
growth-3 = Ein Land ohne Vermittlungen
    .text = Die Wahrscheinlichkeit einer Vermittlung heißt r. Bei r = { $r } hat die bekannteste Person { $most } Freunde.
    .question = Wie viele Freunde hat die bekannteste Person ganz ohne Vermittlungen?
    .a = Weniger als 50
    .b = Zwischen 50 und 500
    .c = Mehr als 500
    .explain = Es sind { $most }. Ohne Vermittlungen sticht niemand heraus, und die Knäuel um die gelben Punkte lösen sich in Dunst auf.
    .task = Erhöhe r wieder und sieh zu, wie sich der Dunst zu Knäueln ballt.
lesson-cities = Städte und Hubs
    .blurb = Wenige Riesen und viele Zwerge, bei Städten wie bei Menschen.
cities-1 = Was ist eine Stadt?
    .text =
        Hier gibt es keine Grenzen, also bestimmen wir Städte wie in der Geografie. Lege ein Raster über die Karte und behalte jede Zelle, die dichter besiedelt ist als der Durchschnitt der bewohnten Zellen.
        Behaltene Zellen mit einer gemeinsamen Seite bilden zusammen eine Stadt. Dieses Land hat { $cities ->
            [one] { $cities } Stadt
           *[other] { $cities } Städte
        }, und in der größten leben { $people } Personen.
    .task = Verkleinere die Karte und finde eine Stadt, die aus einer einzigen Zelle besteht.
cities-2 = Das Zipfsche Gesetz
    .text = Ordne die Städte nach ihrer Größe. Die erste hat { $people } Personen.
    .question = Wie groß ist die zehnte?
    .a = Unter einem Fünftel der ersten
    .b = Ein Fünftel bis die Hälfte davon
    .c = Mehr als die Hälfte davon
    .explain =
        Sie hat { $people ->
            [one] { $people } Person
           *[other] { $people } Personen
        }. Auf Achsen, die 1, 10, 100 zählen, liegen die Städte nahe an einer Geraden, hier mit der Steigung { $slope }. Bei echten Städten ist es genauso: Das ist das Zipfsche Gesetz.
    .task = Finde die drei größten Städte erst auf der Karte, dann im Diagramm.
cities-3 = Wer hat, dem wird gegeben
    .text =
        Bisher hat eine Person im Mittel { $contacts ->
            [one] { $contacts } Freund
           *[other] { $contacts } Freunde
        }. Doch je mehr Freunde du hast, desto mehr Leute können einen Neuling an dich vermitteln.
    .question = Wie viele Personen haben nur einen einzigen Freund?
    .a = Weniger als ein Drittel
    .b = Zwischen einem und zwei Dritteln
    .c = Mehr als zwei Drittel
    .explain = { $share } haben nur einen Freund, eine Person dagegen hat { $most }. Solche Personen heißen Hubs. Jede sitzt in einem Ring aus allen, die an sie vermittelt wurden.
    .task = Zeige oder tippe auf einen großen gelben Punkt, um die Freunde eines Hubs zu sehen.
lesson-neighbours = Freunde nebenan
    .blurb = Dreiecke entstehen, und die ersten Briefe kommen an.
neighbours-1 = Kennen deine Freunde einander?
    .text =
        Im echten Leben kennen viele deiner Freunde einander, und zu dritt bildet ihr ein Dreieck. Unser Land hat keine Dreiecke: Es verzweigt sich immer nur, wie ein Baum.
        Also freunden sich nun alle auch mit ihren nächsten Nachbarn an. Deren Zahl nennen wir q.
    .task = Erhöhe q von 0 an und sieh zu, wie sich die Dreiecke schließen.
neighbours-2 = Sackgassen
    .text =
        Die Regel für Briefe heißt Greedy („gierig“): Gib ihn an die Person unter deinen Freunden, die dem Ziel am nächsten wohnt. Wohnt keine näher als du, bleibt der Brief stecken.
        Auf dem Baum { $arrived ->
            [one] kommt { $arrived }
           *[other] kommen { $arrived }
        } von { $letters ->
            [one] { $letters } Brief
           *[other] { $letters } Briefen
        } an.
    .question = Wie viele kommen an, wenn alle fünf Freunde nebenan haben?
    .a = Immer noch unter 2 %
    .b = Zwischen 2 % und 50 %
    .c = Mehr als die Hälfte
    .explain = { $success } kommen an. Mit Nachbarn auf allen Seiten wohnt meist jemand ein bisschen näher. Aber so geht es nur in winzigen Stücken voran, daher sind { $hops } Schritte nötig.
    .task = Finde das kleinste q, bei dem die Hälfte der Briefe ankommt.
neighbours-3 = Wer erreicht wen?
    .text =
        Hier haben alle einen Brief an dieselbe Person geschickt. Der Boden leuchtet dort, wo die Briefe der meisten Leute ihr Ziel erreichen.
        Ganze Gegenden werden gemeinsam hell oder dunkel, weil ihre Briefe wie durch einen Trichter über dieselben wenigen Personen laufen. Die Linien folgen einigen Hundert Briefen. Die Kreuze sind die Personen, bei denen die meisten stecken bleiben.
    .task = Drücke ein paarmal „Zufallsziel“. Manche Personen sind leicht zu erreichen, andere fast gar nicht.
lesson-moving = Menschen ziehen um
    .blurb = Ein paar Umzugswagen verkürzen alles.
moving-1 = Alte Freunde, neue Straße
    .text =
        Menschen ziehen um. Sie finden Freunde in ihrer neuen Straße und behalten die, die sie schon hatten.
        Der Anteil derer, die umziehen, heißt ε (Epsilon). Hier sind es { $share }, also { $movers ->
            [one] { $movers } Person
           *[other] { $movers } Personen
        }. Wer umzieht, wird zur Brücke zwischen zwei Gegenden, wie die rosa Bögen zeigen.
    .task = Verschiebe ε und sieh zu, wie Brücken weit entfernte Gegenden verbinden.
moving-2 = Was bringen Brücken?
    .text = Solange niemand umgezogen ist, kommen { $success } der Briefe an, und sie brauchen { $hops } Schritte.
    .question = Wie viel kürzer werden die Reisen, wenn eine von zwanzig Personen umzieht?
    .a = Um etwa ein Zwanzigstel, wie der Anteil der Umgezogenen
    .b = Um etwa ein Drittel
    .c = Um etwa neun Zehntel
    .explain = Sie schrumpfen von { $before } auf { $hops } Schritte, und { $success } kommen an. Dafür waren nur { $more } mehr Verbindungen nötig. Auf die langen Verbindungen kommt es an.
    .task = Erhöhe ε weiter. Hilft jeder neue Umzug so viel wie die ersten?
lesson-cleverness = Schläue und Abbrüche
    .blurb = Zwei Gründe, warum Milgrams Ketten so kurz waren.
cleverness-1 = Frag jemanden, der Leute kennt
    .text =
        Ein gut vernetzter Kontakt kann die bessere Wahl sein als ein naher. Wer den Brief hat, wägt nun beides ab: λ (Lambda) ist das Gewicht der Entfernung, der Rest entfällt auf die Zahl der Freunde, den sogenannten Grad.
        Bei λ = 1 zählt nur die Entfernung, und { $success } kommen an, in { $hops } Schritten.
    .question = Was passiert, wenn die Vernetzung ein Zehntel des Gewichts bekommt, also bei λ = 0,9?
    .a = Weniger Briefe kommen an
    .b = Mehr Briefe kommen an
    .explain = { $success } kommen an, und { $loops } laufen im Kreis. Hubs kennen so viele Leute, dass schon ein Zehntel des Gewichts die Briefe immer wieder zu ihnen zurückzieht.
    .task = Schiebe λ in Richtung 1. Findest du einen Wert, der besser ist als die Entfernung allein?
cleverness-2 = Nicht alle machen mit
    .text =
        Mit einer Prise Schläue, λ = { $lambda }, kommen { $success } an, in { $hops } Schritten.
        Aber echte Menschen haben viel zu tun. Nimm an, jede Station wirft den Brief mit der Wahrscheinlichkeit p weg.
    .question = Wenn eine von zehn Stationen abbricht, brauchen die Briefe, die noch ankommen, …
    .a = Weniger Schritte als vorher
    .b = Gleich viele Schritte
    .c = Mehr Schritte als vorher
    .explain = Sie brauchen { $hops } Schritte statt { $before }. Kein Brief ist schneller geworden. Lange Ketten haben nur mehr Gelegenheiten abzureißen, daher erfahren wir nur von den kurzen.
    .task = Erhöhe p, bis die Ketten so kurz sind wie bei Milgram. Wie viele Briefe bleiben übrig?
cleverness-3 = Warum also ist die Welt klein?
    .text =
        Hubs und Umzüge sorgen dafür, dass es kurze Ketten gibt. Über Nachbarn tastet sich ein Brief ans Ziel heran. Und Abbrüche verbergen die langen Ketten vor uns.
        Ein Rätsel bleibt. Unsere Briefe erreichen die Zielstadt in { $outside } Schritten und brauchen dann in der Stadt noch { $inside } weitere. Milgrams Briefe brauchten insgesamt etwa { $milgram }.
        Seine Absender hatten einen weiteren Hinweis: Sie wussten, dass die Zielperson Börsenmakler war.
    .task = Wähle die Strategie „Nach Beruf“, bei der die Personen Kollegen bekommen. Wie viel hilft das?
lesson-vaccines = Wen impfen?
    .blurb = Über das Paper hinaus: Was Briefe trägt, trägt auch Keime.
vaccines-1 = Ein Ausbruch
    .text =
        Ein paar Nachbarn werden krank. Kranke stecken ihre Freunde mit einer Rate namens β (Beta) an, genesen dann und sind immun.
        Die Verbindungen, die die Welt klein gemacht haben, arbeiten jetzt gegen uns. Im Mittel erkranken { $ill } des Landes.
    .task = Tippe auf ein abgelegenes Dörfchen, damit der Ausbruch dort beginnt. Ist der Rest des Landes sicher?
vaccines-2 = Zu wenige Dosen
    .text = Du hast Impfstoff für eine von zehn Personen.
    .question = Wer soll ihn bekommen, damit möglichst wenige erkranken?
    .a = Zufällige Personen
    .b = Die Bestvernetzten
    .c = Die Menschen in der größten Stadt
    .explain = Werden die Dosen zufällig verteilt, erkranken { $random }. Gehen sie an die größte Stadt, sind es { $city }, und gehen sie an die Bestvernetzten, { $degree }.
    .task = Wähle die Pläne nacheinander und beobachte die Karte.
vaccines-3 = Hubs finden ohne Karte
    .text =
        Kein Gesundheitsamt weiß, wer die Hubs sind, und bei zufällig verteilten Dosen erkranken { $ill }.
        Hier ist ein Trick: Sprich zufällige Leute an, lass dir jeweils jemanden aus ihrem Freundeskreis nennen und impfe diese Person.
    .question = Ist das besser, als die Angesprochenen selbst zu impfen?
    .a = Ja, es erkranken weniger
    .b = Nein, zufällige Freunde sind auch nur zufällige Personen
    .explain = { $ill } des Landes erkranken. Ein Hub steht auf vielen Freundeslisten und wird deshalb viel eher genannt als angesprochen.
    .task = Wie viele Dosen braucht der Trick, damit weniger als 1 % des Landes erkrankt?

## The bars beside the lessons

evidence-milgram-1969 = Milgram, 1969
evidence-our-country = Unser Land
evidence-known = Menschen, die man kennt
evidence-america = Amerika
evidence-your-town = Zu deinem Ort
evidence-boston = Nach Boston
evidence-who-have = Personen mit
evidence-one-friend = Einem Freund
evidence-more-friends = Mehreren
evidence-friends-of = Zahl der Freunde
evidence-average-person = Im Mittel
evidence-best-known = Bekannteste Person
evidence-site = Bei { $site }
evidence-in-the-end = Personen am Ende
evidence-most-friends = Freunde der bekanntesten Person
evidence-between-strangers =
    Schritte zwischen Fremden, bei { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    }
evidence-furthest-pair = Entferntestes Paar
evidence-average-pair = Im Mittel
evidence-milgrams-letters = Milgrams Briefe
evidence-milgrams = Bei Milgram
evidence-ours = Bei uns
evidence-moved = { $share } umgezogen
evidence-shuffled = { $share } vertauscht
evidence-random = Zufällig
evidence-with-hubs = Mit Hubs
evidence-ring = Ring
evidence-grid = Gitter
evidence-rewired = { $share } neu verdrahtet
evidence-ill = Personen, die erkranken
evidence-no-vaccine = Ohne Impfung

## The Figures view

figures-chart = { $title }: { $y } gegen { $x }
table = Tabelle
    .cut = Die ersten { $shown } von { $rows } Zeilen. Die CSV-Datei enthält alle.
    .series = Reihe
    .interval = Intervall
    .band = Über Seeds
figures-picture-after = { $title } (SSCN, nach dem Paper: { $source })
figures-picture = { $title } (SSCN)
figures-computing = Wird berechnet …
figures-nothing = Für diesen Lauf gibt es nichts zu zeichnen.
verdict-agrees = Passt
verdict-near = Knapp daneben
verdict-differs = Weicht ab
figures-takes-long = Hier wird das ganze Paper mit vielen Seeds nachgerechnet, was eine halbe Minute dauern kann. Die Urteile kommen am Ende.
figures-tally =
    von { $numbers ->
        [one] { $numbers } Zahl
       *[other] { $numbers } Zahlen
    }
claims = Zahlen zu „{ $title }“
    .band =
        90 % von { $seeds ->
            [one] { $seeds } Seed
           *[other] { $seeds } Seeds
        }
    .band-so-far =
        90 % von bisher { $seeds ->
            [one] { $seeds } Seed
           *[other] { $seeds } Seeds
        }
    .theirs = Travers und Milgram
    .paper = Paper
    .measure = Messgröße
    .ours = Dieser Seed
    .verdict = Urteil
figures-overlay = Die Ketten von { $source } zeigen
figures-finished = { $title }: fertig.
figures-stopped = Vor dem Ende angehalten.
figures-resume = Fortsetzen
progress = Fortschritt
figures-copy = Link zur Grafik kopieren
figures-for-excel = CSV für Excel
figures-data = Zahlen und Daten
figures-charts-and-data = Diagramme, Zahlen und Daten
figures-not-america = Amerika speichert kein Netzwerk, das sich messen ließe. Alle Grafiken außer seiner eigenen zeigen das Land des Papers.
figures-seeds =
    { $seeds ->
        [one] { $seeds } Seed
       *[other] { $seeds } Seeds
    }
figures-seed-range = Seeds { $seeds }
figures-unknown = Es gibt keine Grafik namens „{ $name }“, daher siehst du hier alle.
figures-one-seed = Nur dieser Seed
figures-go-to = Gehe zu
figures = Das Paper, nachgerechnet
    .lede = Jedes Diagramm hier wird auf deinem Gerät berechnet, sobald es ins Bild kommt. Ändere den Seed oder wiederhole mit vielen Seeds, um zu sehen, welche Ergebnisse Bestand haben. Das Paper ist „Modeling spatial social complex networks for dynamical processes“ von Wickramasinghe, Onyerikwu, Sun und ben-Avraham (2018).
figures-print = Alle Grafiken drucken
    .preparing = Sie werden zuerst berechnet, was eine Minute dauern kann …
    .left-out = Grafiken, die noch nicht berechnet waren, fehlen. „Alle Grafiken drucken“ liefert alle.

## Problems with a figure or a chain

error-no-such-figure = Es gibt keine Grafik „{ $name }“. Es gibt die Grafiken { $known }.
error-too-many-seeds = seeds nennt { $seeds } Seeds, eine Grafik schafft höchstens { $max }. Der Befehl sscn sweep schafft mehr.
error-nothing-to-sweep = Ein Sweep braucht einen Parameter, den er variiert, etwa vary=eps=0..0.2:0.05.
error-too-many-runs = Das Diagramm eines Sweeps schafft höchstens { $max } Läufe (Werte × Seeds). Der Befehl sscn sweep schafft mehr.
figures-other-settings = Die Werte des Papers gelten für dessen eigene Einstellungen, und dieser Lauf hat andere.
figures-other-keys = Die Werte des Papers gelten für dessen eigene Einstellungen, und dieser Lauf weicht bei { $keys } ab.
figures-other-process = Bei „{ $own }“ lässt sich niemand immunisieren, daher zeigt diese Abbildung „{ $shown }“.
error-broken-chain = Diese Kette passt nicht zu diesem Land: Person { $holder } kann den Brief nicht an Person { $next } weitergeben.

## Each figure's title, its place in the paper if it has one, and its caption

figure-city-sizes = Stadtgrößen folgen dem Zipfschen Gesetz
    .source = Abb. 2a
    .caption = Nach Bevölkerung geordnet liegen die Städte auf logarithmischen Achsen nahe an einer Geraden, egal wie viele frühe Pioniere (N₀) es gibt. Bei einem einzelnen Seed ist die Größe der größten Stadt vor allem Glückssache. Erst über viele Seeds sinkt sie mit wachsendem N₀.
figure-map = Das Land und seine drei größten Städte
    .source = Abb. 2b
    .caption = Jedes Quadrat ist eine Zelle, in der mehr Personen leben als im Durchschnitt der bewohnten Zellen. Quadrate mit einer gemeinsamen Seite bilden eine Stadt.
figure-degrees = Wenige kennen sehr viele
    .source = Gl. 1
    .caption = Vermittlungen begünstigen die gut Vernetzten, daher fällt der Anteil der Personen mit k Kontakten wie eine Potenz von k. Die gestrichelten Linien vergleichen den angepassten Exponenten mit dem theoretischen Wert 1 + 1/r.
figure-gyration = Das Land wächst, ohne dichter zu werden
    .source = Abschnitt III
    .caption = Auch ohne Grenze wächst die typische Entfernung von der Landesmitte proportional zu √N. Die Bevölkerungsdichte insgesamt bleibt also bei jeder Größe gleich.
figure-clustering = Mit Freunden nebenan bleiben weniger Dreiecke offen
    .source = Abb. 3
    .caption = Kennen zwei Kontakte einer Person einander nicht, bleibt ein Dreieck offen. Der Anteil der offenen, 1 − ⟨C⟩, sinkt mit wachsendem q und hängt kaum von N ab. Der Clusterkoeffizient C, der Anteil der geschlossenen, ist umso kleiner, je mehr Kontakte eine Person hat.
figure-shortest-paths = Es gibt kurze Wege
    .source = Abb. 4
    .caption = Dies sind die exakten kürzesten Wege zwischen allen Paaren von Personen aus den beiden Städten. Freunde nebenan verkürzen sie, und ein paar Umzüge verkürzen sie noch einmal, fast ohne zusätzliche Verbindungen.
figure-greedy-paths = Greedy-Briefe brauchen Nachbarn, um anzukommen, und Umzüge, um schnell zu sein
    .source = Abb. 5
    .caption = 500.000 Paare schicken einander Briefe, die immer an den Kontakt gehen, der dem Ziel am nächsten wohnt. Auf dem Baum kommt fast keiner an; Nachbarn bringen viele durch, und Umzüge verkürzen ihre Reise.
figure-mixed-strategy = Ein wenig auf gut Vernetzte zu achten hilft
    .source = Abb. 6a, b
    .caption = Bei λ knapp unter 1 kommen mehr Briefe an als nach der Entfernung allein, und sie sind schneller. Bei kleinerem λ kreisen sie zwischen Hubs, sodass der Erfolg bei λ₁ auf die Quote von Greedy zurückfällt und bei λ₂ auf die von Milgram.
figure-attrition = Abbrüche lassen vollendete Ketten kurz erscheinen
    .source = Abb. 6c
    .caption = Wenn jede Station mit der Wahrscheinlichkeit p abbricht, wird eine lange Kette viel seltener vollendet als eine kurze. Die vollendeten Ketten werden weniger und kürzer, obwohl niemand schlauer geworden ist.
figure-asymmetry = Hin- und Rückweg sind verschiedene Reisen
    .source = Abschnitt IV D
    .caption = Dieselben 500.000 Paare schneiden in den beiden Richtungen verschieden ab, und bei so vielen ist das kein Zufall der Stichprobe. Das Paper erklärt es mit Umwegen über Stadt 3, widerspricht sich aber darin, in welcher Richtung sie möglich sind. Daher zählen wir beide.
figure-baseline = Städte im Basismodell
    .source = Abschnitt I
    .caption = Das Paper erinnert daran, dass gut Vernetzte auf dem Torus in dichteren, größeren Städten leben und dass die Verbindungen einer Stadt etwas schneller wachsen als ihre Bevölkerung. Nach Gibrats Gesetz wären das Wachstum und seine Streuung unabhängig von der Größe, was in den letzten beiden Diagrammen die Steigung null bedeutet.
figure-scorecard = Bilanz
    .source = Ganzes Paper
    .caption = Jede Zahl aus dem Paper steht neben unserer für diesen Seed und neben dem Bereich, in den 90 % der Seeds fallen. Das Paper berichtet über ein einziges Netzwerk. Seine Zahl passt also, wenn sie eine von unseren hätte sein können.
figure-america = In voller Größe brauchen Briefe etwa sechs Schritte
    .caption = Unter 246 Millionen Menschen in echten Orten der USA, mit je 290 Bekannten und ohne jede Anpassung, sind die Ketten so lang wie bei Travers und Milgram, und fast ebenso viele werden vollendet. Sie streuen aber viel weniger als die echten. Und während jene über wenige gut vernetzte Personen liefen, gehen unsere über die Nachbarn des Ziels: Das Modell hat keine Hubs, und seine Stationen richten sich allein nach der Geografie.
figure-race = Strategien im Rennen mit denselben Briefen
    .caption = Jede Linie beginnt am Symbol einer Strategie, wo niemand abbricht, und läuft nach links unten, während die Abbruchquote auf 40 % steigt. Die Strategie „Nach Beruf“ hat Verbindungen zu Kollegen, die den anderen fehlen.
figure-watts-strogatz = Ein paar Abkürzungen machen einen Ring klein
    .caption = In einem Ring aus 1.000 Personen mit je 10 Kontakten wird jede Verbindung mit der Wahrscheinlichkeit p neu verdrahtet. Die Wege verkürzen sich, lange bevor der Clusterkoeffizient sinkt. Über einen weiten Bereich von p ist der Ring daher klein und zugleich voller Dreiecke. Jeder Punkt ist das Mittel aus 20 Ringen, wie bei Watts und Strogatz (1998).
figure-small-worlds = Kurze Wege sind häufig, aber Wege, die man auch findet, sind selten
    .caption = Jedes Netzwerk hat 10.000 Personen mit 8 bis 10 Kontakten, und in jedem liegen je zwei Personen nur wenige Schritte auseinander. Doch Greedy-Briefe zwischen ihnen gehen verloren, wo die Verbindungen nicht von der Entfernung abhängen, und sind langsam, wo das nur für die Abkürzungen gilt. Im Ring ist ein Zehntel der Verbindungen neu verdrahtet. Auf dem Gitter kennen die Personen auch ihre diagonalen Nachbarn.
figure-kleinberg = Kleinbergs Gitter ist bei einem bestimmten Exponenten am leichtesten zu durchqueren
    .caption = Jede Person auf einem Gitter hat eine Abkürzung, deren Länge d mit einer Wahrscheinlichkeit proportional zu d hoch −α gezogen wird. Kleinberg bewies, dass auf einem unendlichen Gitter α = 2 am besten ist, und das beste α nähert sich diesem Wert langsam, wenn das Gitter wächst.
figure-spread = Wie es sich ausbreitet
    .caption = Die Linien sind Mittelwerte über die Wiederholungen, und die Schattierung umfasst 90 % von ihnen. Lange Verbindungen tragen einen Prozess quer durchs Land, daher verzögert ihn die Entfernung viel weniger, als es bei einer wandernden Welle der Fall wäre.
figure-immunisation = Wen immunisieren?
    .caption = Dieselbe Zahl von Dosen geht vor derselben Epidemie an verschiedene Personen. „Bekannte“ sind zufällige Kontakte zufälliger Personen. So findet man Hubs, ohne das Netzwerk zu kennen.
figure-measures = Dieses Netzwerk, vermessen
    .caption = Dies sind die Grade, Clusterkoeffizienten und kürzesten Wege des Netzwerks, wie es gerade eingestellt ist. Die Wege sind exakt, über alle Paare von Absendern und Zielen, die überhaupt verbunden sind.
figure-sweep = Sweep
    .caption = Ein Parameter ändert sich, die anderen bleiben, wie sie sind. Die Balken sind 95-%-Konfidenzintervalle: für das Mittel über die Seeds oder, bei nur einem Seed, für den einen Lauf.

## Titles, axes, lines and rows of figures

chart-with-slope = { $label }, Steigung { $slope }
chart-the-way-back = Der Rückweg
chart-travers-and-milgram = Travers und Milgram, 1969
chart-the-model = Das Modell, p = { $p }
chart-below-their-interval = Unter dem 95-%-Intervall ihrer Stichprobe.
chart-above-their-interval = Über dem 95-%-Intervall ihrer Stichprobe.
chart-within-their-interval = Passt, liegt im 95-%-Intervall ihrer Stichprobe.
chart-acquaintances = Bekannte
chart-nobody-gives-up = Niemand bricht ab
chart-letters-that-arrive = Briefe, die ankommen
chart-success = Erfolg
chart-length-of-their-journeys = Länge ihrer Reisen
chart-mean-hops = Schritte im Mittel
chart-by-start = Start in Nebraska und in Boston, zum Wohnort des Ziels in Sharon
chart-start = Start
chart-shorter-from-boston = Auch ihre Ketten aus Boston waren kürzer, um etwas mehr als einen Schritt.
chart-hops-saved-from-boston = Gesparte Schritte bei Start in Boston
chart-distance-left-after-each-hop = Restentfernung nach jedem Schritt
chart-hops-made = Schritte bisher
chart-kilometres = Kilometer
chart-still-on-their-way = Briefe noch unterwegs, geometrisches Mittel
chart-funnel = Briefe, die ein Ziel über wenige Personen erreichen
chart-the-busiest-last-holders = Häufigste letzte Stationen
chart-share-of-finished-chains = Anteil vollendeter Ketten
chart-through-three = Ketten, die über die drei häufigsten Personen ankommen
chart-length-of-finished-chains = Länge vollendeter Ketten
chart-hops = Schritte
chart-hops-of-finished-chains = Schritte vollendeter Ketten
chart-hops-deviation = Standardabweichung der Schritte
chart-through-city-3 = Über Stadt 3, { $direction }
chart-lambda-1-back = λ₁, { $direction }
chart-journeys-through-city-3 = Reisen über Stadt 3
chart-share-of-delivered-letters = Anteil zugestellter Briefe
chart-no-number-in-paper = Im Paper liegt Stadt 2 → Stadt 1 höher, eine Zahl nennt es nicht.
chart-success-gap = Erfolg, hin minus zurück
chart-hops-gap = Schritte, hin minus zurück
chart-lengths-at = Länge vollendeter Ketten, λ = { $lambda }
chart-success-at-p = Erfolg bei λ = { $lambda }, p = { $p }
chart-hops-at-p = Schritte bei λ = { $lambda }, p = { $p }
chart-hops-lost-to-attrition = Durch Abbrüche entfallene Schritte
chart-earlier-population = Bevölkerung bei halber Landesgröße
chart-density-by-degree = Dichte um eine Person
    .slope = Steigung: Dichte um eine Person
chart-city-by-degree = Größe der Stadt einer Person
    .slope = Steigung: Größe der Stadt einer Person
chart-density-by-size = Dichte einer Stadt
    .slope = Steigung: Dichte einer Stadt
chart-degree-by-size = Gradsumme einer Stadt
    .slope = Steigung: Gradsumme einer Stadt
chart-growth-by-size = Wachstumsrate
    .slope = Steigung: Wachstumsrate
chart-growth-spread-by-size = Streuung der Wachstumsrate
    .slope = Steigung: Streuung der Wachstumsrate
chart-contacts-k = Kontakte, k
chart-people-per-unit-area = Personen pro Fläche
chart-mean-city-population = Mittlere Stadtgröße
chart-population = Bevölkerung
chart-sum-of-residents-contacts = Kontakte aller Einwohner
chart-mean-growth = Mittel von ln(nachher / vorher)
chart-standard-deviation = Standardabweichung
chart-ten-networks = Zehn Netzwerke, log₂-Klassen
chart-fit = Anpassung
chart-with-zipf-fit = N₀ = { $pioneers }, mit Zipf-Anpassung
chart-largest-city = Größte Stadt bei N₀ = { $pioneers }
chart-population-of-city = Bevölkerung von Stadt { $rank }
chart-rank = Rang
chart-cities = Städte
chart-fit-over-all-ranks = Anpassung, alle Ränge
chart-zipf-slope = Zipf-Steigung
chart-several-n0 = Mehrere Werte von N₀
chart-populated-cells = Besiedelte Zellen
chart-other-cities = Andere Städte
chart-before-anyone-moves = Die Bevölkerungszahlen gelten vor allen Umzügen.
chart-city-distance = Entfernung von Stadt 1 zu Stadt 2
chart-clustering-at-size = Clusterkoeffizient nach Grad, N = { $people }
chart-clustering-at-q = ⟨C⟩ bei q = { $q }
chart-degree-slope-at-q = Steigung von C(k) bei q = { $q }
chart-open-triangles-against-q = Offene Dreiecke nach q
chart-next-door-friends-q = Freunde nebenan, q
chart-pooled-fit = Gesamtanpassung
chart-clustering-slope = Steigung von 1 − ⟨C⟩ über q
chart-fitted-over-all-degrees = Ein Netzwerk, angepasst über alle Grade; das Paper nennt seinen Bereich nicht.
chart-with-exponent = { $name }: γ = { $gamma }
chart-degree-distribution = Gradverteilung
chart-share-of-people-p-k = Anteil der Personen, P(k)
chart-people-in-doubling-bins = Personen, log₂-Klassen
chart-maximum-likelihood = Maximum Likelihood
chart-degree-exponent = Gradexponent γ des Baums
chart-tail-start = Maximum Likelihood ab k = 10.
chart-people-with-one-contact = Personen mit einem Kontakt
chart-radius-of-gyration = Gyrationsradius
chart-mean-over-networks = Mittel über Netzwerke
chart-gyration-slope = Exponent von √N im Gyrationsradius
chart-gyration-ratio = Gyrationsradius / √N
chart-best-alpha = Bestes α auf { $side } × { $side }
chart-greedy-hops = Greedy-Schritte
chart-shortcut-exponent = Abkürzungsexponent, α
chart-clustering-against-degree = Clusterkoeffizient nach Grad
chart-mean-clustering = Mittl. Clusterkoeffizient
chart-shortest-paths = Kürzeste Wege
chart-share-of-connected-pairs = Anteil verbundener Paare
chart-pairs = Paare
chart-people = Personen
chart-ties = Verbindungen
chart-mean-degree = Mittlerer Grad
chart-clustering-c = Clusterkoeffizient ⟨C⟩
chart-components = Komponenten
chart-people-in-the-largest = Personen in der größten
chart-mean-shortest-path = Mittlerer kürzester Weg
chart-longest-shortest-path = Längster kürzester Weg
chart-success-near-1 = Erfolg, λ von { $lowest } bis 1
chart-hops-near-1 = Schritte, λ von { $lowest } bis 1
chart-success-all = Erfolg, alle λ
chart-hops-all = Schritte, alle λ
chart-success-at = Erfolg bei λ = { $lambda }
chart-hops-at = Schritte bei λ = { $lambda }
chart-hops-to-city-at = Schritte bis zur Stadt bei λ = { $lambda }
chart-weight-on-distance = Gewicht der Entfernung, λ
chart-milgrams-success = Milgrams 28 %
chart-to-the-target = Bis zum Ziel
chart-to-the-targets-city = Bis zur Zielstadt
chart-mixed-beats-greedy = Gemischt schlägt Greedy
chart-best = Optimum
chart-known-difference = Eine bekannte Abweichung: Fast alle unsere Länder brauchen weniger.
chart-best-lambda = Bestes λ
chart-lambda-1 = λ₁, wo der Erfolg wieder dem von Greedy gleicht
chart-hops-saved = Gesparte Schritte bei λ₁
chart-lambda-2 = λ₂, wo der Erfolg bei Milgrams 28 % liegt
chart-race-success = { $name }: Erfolg
chart-race-hops = { $name }: Schritte
chart-race-matching-dropout = { $name }: p, bei dem Milgrams 28 % bleiben
chart-race-matching-hops = { $name }: Schritte bei diesem p
chart-success-against-hops = Erfolg gegen Schritte
chart-mean-hops-of-arrivals = Mittlere Schritte angekommener Briefe
chart-milgram = Milgram
chart-process = Aktiv
    .ever = Jemals erreicht
    .peak = Aktiv am Höhepunkt
    .last = Aktiv am Ende
chart-epidemic = Krank
    .ever = Jemals erkrankt
    .peak = Krank am Höhepunkt
    .last = Krank am Ende
chart-rumour = Verbreiten es
    .ever = Haben es gehört
    .peak = Verbreiten es am Höhepunkt
    .last = Verbreiten es am Ende
chart-voter = Haben die neue Meinung
    .ever = Hatten sie jemals
    .peak = Haben die neue Meinung am Höhepunkt
    .last = Haben die neue Meinung am Ende
chart-ill-with-plan =
    Jemals erkrankt (immunisiert: { $plan ->
        [random] zufällig
        [degree] Bestvernetzte
        [acquaintance] Bekannte
        [city] größte Städte
        [none] niemand
       *[other] { $plan }
    })
chart-outbreak-size = Größe des Ausbruchs bei { $percent } % Immunisierten
chart-the-whole-country = Das ganze Land
chart-time = Zeit
chart-share-of-people = Anteil der Personen
chart-by-city = Nach Stadt
chart-arrival-against-distance = Ankunft nach Entfernung
chart-distance-from-the-origin = Entfernung vom Ursprung
chart-mean-time-of-arrival = Mittlere Ankunftszeit
chart-people-reached = Erreichte Personen
chart-time-of-the-peak = Zeit des Höhepunkts
chart-nobody = Niemand
chart-who-is-immunised = Wer immunisiert wird
chart-mean-over-repeats = Mittel der Wiederholungen
chart-at-stage = { $label }: { $stage }
chart-on-tree = { $label }: Baum
chart-tree = Baum
chart-stage = Stufe
chart-distribution = Verteilung
chart-shortest-path-in-hops = Kürzester Weg, in Schritten
chart-share-of-pairs = Anteil der Paare
chart-shortest-path = Kürzester Weg
chart-papers-mean-degrees = Die mittleren Grade im Paper sind gleich 2 + q(1 + ε), doch jede Verbindung erhöht den Grad von zwei Personen.
chart-mean-over-all-pairs = Mittel über alle Paare
chart-distribution-on-the-tree = Verteilung auf dem Baum
chart-distribution-later = Verteilung auf den späteren Stufen
chart-hops-both-directions = Schritte, beide Richtungen
chart-longer-in-paper = Im Paper länger als bei unseren Seeds, auch bei denen, deren Städte seinen ähneln.
chart-halved-in-paper = Laut Paper halbiert sich der Wert 39.
chart-greedy-success-both-directions = Greedy-Erfolg, beide Richtungen
chart-greedy-hops-both-directions = Greedy-Schritte, beide Richtungen
chart-spreading = Ausbreitung
chart-ever-reached = Jemals erreicht
chart-active-at-the-horizon = Aktiv am Ende
chart-ring-clustering = Clusterkoeffizient, C(p)/C(0)
    .at = Clusterkoeffizient bei p = { $chance }
chart-ring-shortest = Kürzester Weg, L(p)/L(0)
    .at = Kürzester Weg bei p = { $chance }
chart-beside-the-regular-ring = Im Vergleich zum regulären Ring
chart-chance-of-rewiring-p = Neuverdrahtung, p
chart-share-left = Restanteil
chart-world-mean-degree = Kontakte pro Person
    .of = { $world }: Kontakte pro Person
chart-world-clustering = Clusterkoeffizient
    .of = { $world }: Clusterkoeffizient
chart-world-shortest = Kürzester Weg
    .of = { $world }: kürzester Weg
chart-world-largest-hub = Größter Hub
    .of = { $world }: größter Hub
chart-world-success = Greedy-Briefe, die ankommen
    .of = { $world }: Greedy-Briefe, die ankommen
chart-world-hops = Ihre Schritte
    .of = { $world }: ihre Schritte
chart-ring = Ring
chart-random = Zufällig
chart-preferential = Präferenziell
chart-kleinbergs-lattice = Kleinbergs Gitter
chart-the-papers-country = Das Land des Papers
chart-the-same-shuffled = Dasselbe, vertauscht
chart-network = Netzwerk

## The game “You hold the letter”

choice-much-nearer = Viel näher
choice-nearer = Näher
choice-shade-nearer = Etwas näher
choice-step-back = Etwas weiter weg
choice-much-further = Viel weiter weg
choice-knows = Kennt { $contacts }
choice-mover = Wohnte früher { $distance } vom Ziel
choice-held = Hatte ihn schon
choice-target = Das Ziel!
choices = Gib den Brief an
missed-target = { $holder } kennt <b>{ $name }</b>, und das ist das Ziel.
missed-hub-back =
    { $holder } kennt <b>{ $name }</b>. Diese Person wohnt weiter vom Ziel weg, kennt aber { $contacts ->
        [one] { $contacts } Person
       *[other] { $contacts } Personen
    }.
missed-hub =
    { $holder } kennt <b>{ $name }</b>. Diese Person wohnt dem Ziel nicht am nächsten, kennt aber { $contacts ->
        [one] { $contacts } Person
       *[other] { $contacts } Personen
    }.
missed-mover-back = { $holder } kennt <b>{ $name }</b>. Diese Person wohnt weiter vom Ziel weg, hat aber noch Freunde, die { $distance } davon entfernt wohnen.
missed-mover = { $holder } kennt <b>{ $name }</b>. Diese Person wohnt dem Ziel nicht am nächsten, hat aber noch Freunde, die { $distance } davon entfernt wohnen.
missed-nearest = { $holder } kennt <b>{ $name }</b>. Diese Person wohnt dem Ziel am nächsten, { $distance } entfernt.
missed-after =
    <b>Der verpasste Weg</b> zweigt nach Schritt { $hop } ab und führt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } ans Ziel.
missed-at-start =
    <b>Der verpasste Weg</b> zweigt am Start ab und führt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } ans Ziel.
ending-late =
    Zugestellt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    }, die Vorgabe war { $goal }.
ending-in-time =
    Zugestellt in { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    }!
ending-given-up =
    Nach { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritten
    } aufgegeben. So endeten auch die meisten von Milgrams Briefen.
praise-best = Besser geht es nicht.
praise-beats-rule = Das schlägt die Regel.
praise-ties-rule = Gleichstand mit der Regel.
praise-behind-rule = Die Regel war schneller.
praise-beats-one = Das schlägt eine der beiden Regeln.
praise-beats-both = Das schlägt beide Regeln.
praise-ties-one = Gleichstand mit einer der beiden Regeln.
praise-behind-both = Beide Regeln waren schneller.
missed-nothing = Auch mit allen Hinweisen wäre es nicht schneller gegangen.
missed-no-clue = Kein Hinweis führt dorthin.
outcome-loop = In einer Schleife
outcome-stuck = Blieb stecken
outcome-gave-up = Aufgegeben
game-player = Spieler/in
game-table = Die Kette im Vergleich
    .who = Wer
    .outcome = Ausgang
rival-greedy = Greedy
    .how = Greedy: immer am nächsten ans Ziel
rival-mixed = Gemischt
    .how = Gemischt: nah und gut vernetzt
rival-clues = Hinweise
    .how = Den Hinweisen nach
rival-shortest = Kürzester
    .how = Kürzester Weg, mit voller Übersicht
game-key-old-home = Zum früheren Wohnort
game-key-missed = Der verpasste Weg
game-over =
    <b>Die Kette hat { $hops ->
        [one] { $hops } Schritt
       *[other] { $hops } Schritte
    }.</b> Drücke ▷, um sie noch einmal zu sehen.
game-holder = Du bist { $name }, { $distance } vom Ziel entfernt.
game-level = Level
game-undo = Zurück
game-give-up = Aufgeben
copy-chain = Meine Kette kopieren
game-new = Neue Aufgabe
game-copy = Diese Aufgabe kopieren

## The results of a class

class-histogram = { $title }. { $counts }. { $markers }.
class-key-failed = Nicht angekommen
class-key-chosen = Ausgewählt
outcome-unfinished = Unvollendet
class-rule-never = { $label }: nie
aside-broken = Fehlerhaft. { $problem }
class-chains =
    Von { $letters ->
        [one] { $letters } Brief
       *[other] { $letters } Briefen
    } { $arrived ->
        [one] kam { $arrived }
       *[other] kamen { $arrived }
    } an, im Mittel in { $hops } Schritten.
class-no-chains =
    Von { $letters ->
        [one] { $letters } Brief
       *[other] { $letters } Briefen
    } { $arrived ->
        [one] kam { $arrived }
       *[other] kamen { $arrived }
    } an.
class-by-hops = Lernende nach Zahl ihrer Schritte
class-never = Nie
class-with-lambda = mit λ = { $lambda }
class-formulas =
    { $formulas ->
        [one] { $formulas } Formel
       *[other] { $formulas } Formeln
    } mit { $letters ->
        [one] demselben Brief
       *[other] denselben { $letters } Briefen
    }, und noch einmal mit dem frischen Seed { $seed }.
class-ranking = Rangliste
    .fresh = Frischer Seed
    .fresh-rank = Rang dort
    .formula = Formel
    .rank = Rang
class-by-share = Lernende nach dem Anteil ihrer Briefe, die ankommen
class-line = Zeile { $line }
class-america = Amerika
class-game = { $place }, Seed { $seed }, von Nr. { $sender } an Nr. { $target }
class-homework =
    Formeln, Seed { $seed }, { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    }, p = { $p }
aside-same-nickname = Doppelt. Zeile { $line } hat denselben Spitznamen und zählt.
aside-same-link = Doppelt. Zeile { $line } hat denselben Link und zählt.
aside-no-moves = Der Link enthält eine Aufgabe, aber keine Spielzüge. „Meine Kette kopieren“ liefert einen Link mit Zügen.
aside-strangers = Absender und Ziel des Links leben nicht in seinem Land.
aside-neither = Der Link enthält weder eine Kette noch eine Formel.
aside-too-large = Das Land des Links ist zu groß, um es ungefragt zu berechnen, oder braucht importierte Dateien.
class-too-long = Der Text hat { $length } Zeichen, erlaubt sind { $max }.
class-too-many = Der Text hat { $links } Links, erlaubt sind { $max }.
aside-other-challenge = Für eine andere Aufgabe: { $challenge }.
class-challenge = Aufgabe
    .option =
        { $challenge } ({ $links ->
            [one] { $links } Link
           *[other] { $links } Links
        })
aside-line-of = Zeile { $line }, { $nickname }.
aside-line = Zeile { $line }.
aside-heading =
    { $links ->
        [one] { $links } Link
       *[other] { $links } Links
    } aussortiert
class-no-links = Dieser Text enthält keinen Link zu einer Kette oder Formel.
class = Die Ergebnisse deiner Klasse
    .forgetful = Nichts wird irgendwohin gesendet. Dieser Browser behält den Text beim Neuladen nicht.
    .private = Nichts wird irgendwohin gesendet. Der Text bleibt in diesem Browser, bis du ihn löschst.
    .step-1 = Gib der Klasse eine Aufgabe aus der Lektion „Du hast den Brief“ oder bitte um eine Formel aus dem Tab „Rennen“.
    .step-2 = Alle geben einen Spitznamen ein und drücken „Meine Kette kopieren“ oder „Meine Formel kopieren“.
    .step-3 = Füge alles ein, was sie dir schicken. Jedes Ergebnis wird aus seinem Link neu berechnet.
    .text = Text mit den Links deiner Lernenden
    .placeholder = Füge einen Chatverlauf, die Tabelle eines Formulars oder einen anderen Text mit Links ein
class-clear = Löschen
class-reseed = Anderer frischer Seed
class-working = Wird berechnet …
class-download = CSV herunterladen

## Dialogs

new-seed-confirm = Dieses Spiel beenden?
    .detail = Ein neuer Seed lässt ein anderes Land mit anderen Personen wachsen. Dein Brief ginge verloren.
sharing = Diesen Lauf teilen
    .needs-files = Ein Link kann deine Dateien nicht enthalten: Wer ihn öffnet, wird danach gefragt. „Lauf herunterladen“ schließt die Daten ein.
    .only-here = Diese Kopie läuft aus einer Datei, ihr Link funktioniert daher nur auf diesem Computer. Verschicke stattdessen den heruntergeladenen Lauf.
    .same-everywhere = Der Link ergibt auf jedem Gerät dasselbe Land und dieselben Zahlen.
    .offline = Der Download ist eine einzige HTML-Datei, die sich mit diesem Lauf öffnet und offline funktioniert.
    .download = Lauf herunterladen
qr = QR-Code des Links
    .too-long = Dieser Link ist zu lang für einen QR-Code.
    .large = Großer QR-Code
embed = Einbetten
    .frame-title = SSCN-Simulator
    .what = Was zu sehen ist
    .view = Diese Ansicht, ohne Menü
    .map = Nur die Karte
    .page = Die ganze Seite
    .figure = Eine Grafik
    .lesson = Eine Lektion
    .controls = Einstellungen
    .controls-to-offer = Angebotene Einstellungen
    .all-controls = Alle
    .preview = Vorschau
snippet-link = Link
    .copy = Link kopieren
snippet-iframe = Iframe
    .copy = Iframe kopieren
snippet-element = Element
    .copy = Element kopieren

## Importing a network

import-automatic = Automatisch
import-space = Koordinaten
    .plane = In der Ebene
    .sphere = Breiten- und Längengrad
    .torus = Auf einem Torus
import-decimal = Dezimalzeichen
    .point = Punkt: 1.5
    .comma = Komma: 1,5
import-row-from = Zeile, ab { $first }
import-people-from = Personen aus { $file }
import-ties-from = Verbindungen aus { $file }
import-as-ties = Als Verbindungen lesen
import-as-people = Als Personen lesen
import-remove = { $file } entfernen
import-plane =
    { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    } und { $ties ->
        [one] { $ties } Verbindung
       *[other] { $ties } Verbindungen
    }, in der Ebene.
import-sphere =
    { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    } und { $ties ->
        [one] { $ties } Verbindung
       *[other] { $ties } Verbindungen
    }, auf der Kugel.
import-torus =
    { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    } und { $ties ->
        [one] { $ties } Verbindung
       *[other] { $ties } Verbindungen
    }, auf dem Torus.
import-made-up =
    { $people ->
        [one] { $people } Person
       *[other] { $people } Personen
    } und { $ties ->
        [one] { $ties } Verbindung
       *[other] { $ties } Verbindungen
    }, mit erfundenen Positionen.
import-part-id = ID
import-part-label = Name
import-part-x = x oder Längengrad
import-part-y = y oder Breitengrad
import-part-source = Ein Ende
import-part-target = Anderes Ende
import-too-large = Für diese Dateien reicht der Arbeitsspeicher hier nicht. Der Befehl sscn schafft größere.
import-row-number = Zeilennummer
import-choose = Wählen …
import-none = Keine
import-swap = Die beiden Dateien tauschen
import-help = Wähle eine Tabelle der Verbindungen und, falls die Personen Positionen haben, eine Tabelle der Personen, oder eine Datei mit dem ganzen Netzwerk. Deine Dateien verlassen diesen Browser nie.
import-formats = CSV, Excel, eine Matrix, GraphML, GEXF, GML, Pajek, JSON oder GeoJSON, auch in .zip oder .gz.
import-reading = Die Dateien werden gelesen
import-use = Dieses Netzwerk nutzen

## What an import tells the reader. $first is the first case, as the next message gives it.

note-example = Zeile { $row }, „{ $text }“
column-number = Spalte { $number }
column-first-number = die erste Zahl in { $column }
column-second-number = die zweite Zahl in { $column }
note-unreadable = Übersprungen: { $problem }
note-file-passed-over = { $file } wurde übersprungen.
note-list-passed-over = { $file }: Die Liste „{ $list }“ wurde übersprungen.
note-not-utf8 = { $file } ist kein UTF-8 und wurde als { $encoding } gelesen. Das ist geraten: Falls Namen falsch aussehen oder Verbindungen fehlen, speichere die Datei als „CSV UTF-8“.
note-partly-utf8 = { $file } ist teilweise UTF-8, der Rest wurde als Windows-1252 gelesen.
note-matrix = { $file } wurde als Matrix der Größe { $size } × { $size } gelesen, mit einer Verbindung für jede Zelle ungleich 0.
note-matrix-in-order = { $file }: Die Zeilen und Spalten wurden der Reihe nach den Personen aus { $people } zugeordnet.
note-columns-without-rows = { $file }: Spalten ohne gleichnamige Zeile wurden übersprungen: { $names }.
note-survey = { $file }: Jede Person in { $respondent } wurde mit denen verbunden, die in { $asked } genannt sind.
note-adjacency-list = { $file } wurde als Adjazenzliste gelesen: Jede Zeile nennt eine Person und dann ihre Kontakte.
note-times = { $file }: Die Zeitangaben werden nicht verwendet, daher sind Personen und Verbindungen aller Zeiträume zugleich vorhanden.
note-numbered-by-row = { $file }: Die Personen wurden ab { $first } nach ihrer Zeile nummeriert, da die Verbindungen sie so bezeichnen.
note-ids = { $file }: Die IDs wurden aus { $column } gelesen, da die Verbindungen diese verwenden.
note-ends = { $file }: { $source } und { $target } wurden als die Enden jeder Verbindung gelesen.
note-no-ties = Es wurden keine Verbindungen angegeben. Mit „Freunde nebenan“ (q) lassen sich welche hinzufügen.
note-unused-ties = { $file }: { $columns } wurden nicht verwendet. Um sie als Verbindungen zu nutzen, gib sie als eigene Tabelle an.
note-read-as-people = { $file } wurde als Personenliste gelesen. Falls die Datei Verbindungen enthält, gib das in der Vorschau oder mit --edges an.
note-cities = { $file }: Die Städte stammen aus der Stadt-Spalte der Datei, sofern der Link nicht grid setzt.
note-mostly-unplaced = { $file }: Die meisten Personen haben keine Koordinaten. Um sie zu behalten, wähle für x „Keine“ oder nutze --x none.
note-third-coordinate = { $file }: Die dritte Koordinate (z) wird nicht verwendet, daher teilen sich Personen, die übereinander liegen, eine Position.
note-total = { $file }: Die letzte Zeile, „{ $id }“, wurde als Summenzeile einer Tabelle gedeutet und weggelassen.
note-swapped = { $file }: Die beiden Koordinaten wurden getauscht, da die Breitengrade über 90° hinausgehen. Als Längengrad wurde { $x } gelesen, als Breitengrad { $y }.
note-crs-degrees = { $file }: Das crs ist „{ $crs }“, daher wurde { $x } als Längengrad und { $y } als Breitengrad gelesen.
note-crs-plane = { $file }: Das crs ist „{ $crs }“, daher wurde { $x } als x und { $y } als y gelesen.
note-degrees = { $file }: Als Längengrad wurde { $x } gelesen, als Breitengrad { $y }.
note-x-and-y = { $file }: Es wurde { $x } als x und { $y } als y gelesen.
note-x-and-y-or-degrees = { $file }: Es wurde { $x } als x und { $y } als y gelesen. Falls es Gradangaben sind, wähle in der Vorschau „Breiten- und Längengrad“ oder nutze --space sphere.
note-plane-or-degrees = { $file }: Als Koordinaten in der Ebene wurden { $x } und { $y } gelesen. Falls es Gradangaben sind, wähle in der Vorschau „Breiten- und Längengrad“ oder nutze --space sphere.
note-hemispheres = { $file }: Als Süd oder West markierte Koordinaten haben ein negatives Vorzeichen bekommen.
note-torus = Dies ist der Export eines Torus, daher werden Entfernungen über die Ränder hinweg gemessen.
note-first-row-counts = { $file }: Die erste Zeile wurde als Anzahl der Personen und der Verbindungen gedeutet.
note-first-row-is-a-tie = { $file }: Die erste Zeile wurde als Verbindung gelesen. Falls sie die Anzahl der Personen und Verbindungen angibt, lösche sie.
note-first-row-may-be-a-header = { $file }: Die erste Zeile wurde als Verbindung gelesen. Falls sie eine Kopfzeile ist, ändere sie in source,target.
note-first-row-is-a-header = { $file }: Die erste Zeile nennt niemanden und wurde als Kopfzeile gedeutet.
note-mostly-no-ties = { $file }: Die meisten Zeilen ergaben keine Verbindung. Sind die richtigen Spalten gewählt?
note-comment-rows =
    { $file }: { $count ->
        [one] { $count } Titel- oder Kommentarzeile
       *[other] { $count } Titel- oder Kommentarzeilen
    } übersprungen.
note-groups =
    { $file }: { $count ->
        [one] { $count } Kasten um eine Personengruppe
       *[other] { $count } Kästen um Personengruppen
    } weggelassen.
note-other-shapes =
    { $file }: { $count ->
        [one] { $count } Linie oder Fläche
       *[other] { $count } Linien oder Flächen
    } weggelassen, da nur Punkte Personen sind.
note-unplaced =
    { $file }: { $count ->
        [one] { $count } Person
       *[other] { $count } Personen
    } ohne Koordinaten weggelassen (erster Fall: { $first }).
note-duplicate-rows =
    { $file }: { $count ->
        [one] { $count } doppelte Zeile
       *[other] { $count } doppelte Zeilen
    } weggelassen.
note-duplicate-rows-first =
    { $file }: { $count ->
        [one] { $count } doppelte Zeile
       *[other] { $count } doppelte Zeilen
    } weggelassen (erster Fall: { $first }).
note-several-places =
    { $file }: { $count ->
        [one] { $count } Person
       *[other] { $count } Personen
    } mit mehreren Positionen an die häufigste gesetzt, bei Gleichstand an die erste.
note-changing-places =
    { $file }: { $count ->
        [one] { $count } Person
       *[other] { $count } Personen
    } mit zeitlich wechselnder Position an die zuletzt angegebene gesetzt (erster Fall: { $first }).
note-weightless =
    { $file }: { $count ->
        [one] { $count } Verbindung
       *[other] { $count } Verbindungen
    } mit Gewicht 0 behalten, da Gewichte nicht verwendet werden. Lösche, was keine Verbindung ist.
note-ties-to-unknown =
    { $file }: { $count ->
        [one] { $count } Verbindung
       *[other] { $count } Verbindungen
    } zu unbekannten Personen weggelassen (erster Fall: { $first }).
note-ties-to-unplaced =
    { $file }: { $count ->
        [one] { $count } Verbindung
       *[other] { $count } Verbindungen
    } zu Personen ohne Koordinaten weggelassen (erster Fall: { $first }).
note-self-ties =
    { $file }: { $count ->
        [one] { $count } Verbindung
       *[other] { $count } Verbindungen
    } einer Person mit sich selbst weggelassen (erster Fall: { $first }).
note-duplicate-ties =
    { $file }: { $count ->
        [one] { $count } doppelte Verbindung
       *[other] { $count } doppelte Verbindungen
    } zusammengeführt.
note-reversed-ties =
    { $file }: { $count ->
        [one] { $count } in beiden Richtungen aufgeführte Verbindung
       *[other] { $count } in beiden Richtungen aufgeführte Verbindungen
    } mit der Gegenrichtung zusammengeführt.
note-directed-ties =
    { $file }: { $count ->
        [one] { $count } gerichtete Verbindung
       *[other] { $count } gerichtete Verbindungen
    } als gegenseitig übernommen.

## Why a file is refused. Words that start with -- are flags of the command, and stay as they are.

files-wrong-set = Gib eine Datei mit dem ganzen Netzwerk an oder zwei: eine mit Personen und eine mit Verbindungen.
files-both-ties = { $first } und { $second } enthalten beide Verbindungen. Gib eine davon an, allein oder mit einer Tabelle der Personen.
files-several-networks = Es ist unklar, welche hiervon das Netzwerk enthalten: { $files }. Gib nur die eine oder die zwei richtigen an oder blende die anderen Blätter der Arbeitsmappe aus.
files-no-such-decimal-mark = Das Dezimalzeichen muss point oder comma sein, nicht „{ $text }“.
files-no-such-space = Der Raum muss plane, sphere oder torus sein, nicht „{ $text }“.
file-off-the-torus = { $file }: Auf einem Torus müssen die Koordinaten mindestens 0 und kleiner als √N sein, also kleiner als { $side }.
file-too-large = { $file } hat { $bytes } Byte, erlaubt sind pro Datei { $max }.
file-other-format = { $file } ist { $format }. Das liest SSCN nicht. Es liest CSV und ähnliche Tabellen, XLSX, GraphML, GEXF, GML, Pajek, Node-Link-JSON, GeoJSON und Adjazenzmatrizen, auch in .gz oder .zip.
file-damaged-utf16 = { $file } beginnt als UTF-16, ist aber beschädigt oder abgeschnitten.
file-not-text = { $file } ist kein Text in UTF-8, UTF-16 oder Windows-1252. Speichere die Datei als CSV in UTF-8.
file-empty = { $file } ist leer.
file-too-many-columns = { $file } hat { $columns } Spalten, erlaubt sind pro Datei { $max }.
file-no-such-column = { $file } hat keine Spalte „{ $name }“. { $columns }
file-numbered-columns =
    Die Datei hat keine Kopfzeile und { $last ->
        [one] nur die Spalte { $last }
       *[other] die Spalten 1 bis { $last }
    }.
file-named-columns = Die Spalten der Datei: { $names }.
file-several-graphs = { $file } enthält mehrere Netzwerke. Speichere das gewünschte einzeln.
file-several-tables = { $file } enthält mehrere Tabellen. Gib nur die mit den Paaren an.
file-no-people = { $file } enthält keine Personen.
file-no-points = { $file } enthält keine Punkte, nur Formen wie „{ $shape }“. Personen müssen Punkte sein.
file-no-places-or-ties = { $file } enthält weder Positionen noch Verbindungen. Füge eine Tabelle der Verbindungen hinzu oder gib an, dass dies eine ist: in der Vorschau oder mit --edges.
file-no-places-for-space = { $file } hat keine Koordinaten, und erfundene Positionen liegen in der Ebene. Wähle die Koordinaten aus oder lass den Raum offen.
file-matrix-of-others =
    { $file } ist eine Matrix aus { $size ->
        [one] { $size } Person
       *[other] { $size } Personen
    } ohne Namen, die Tabelle der Personen hat aber { $people ->
        [one] { $people } Zeile
       *[other] { $people } Zeilen
    }.
file-unclear-rows = { $file } hat keine IDs, die die Verbindungen verwenden, und die Verbindungen lassen nicht erkennen, ob die Zeilen ab 0 oder ab 1 zählen. Wähle die ID in der Vorschau oder mit --id rows-from-0 oder --id rows-from-1.
file-column-or-rows = { $file } passt sowohl über die Spalte „{ $column }“ als auch über die Zeilennummern zu den Verbindungen. Wähle die ID in der Vorschau oder mit --id und dieser Spalte, --id rows-from-0 oder --id rows-from-1.
file-repeated-name = { $file } enthält „{ $id }“ mehrfach in „{ $column }“, der Spalte, die die Verbindungen verwenden. Jede Person braucht eine eigene ID.
unpack-too-large = { $file } ergibt entpackt mehr als { $detail } Byte, die Obergrenze für eine Datei.
unpack-too-many-files = { $file } enthält mehr als { $detail } Dateien. Entpacke das Archiv und gib die Dateien mit dem Netzwerk an.
unpack-too-deep = { $file } ist mehr als { $detail }-mal ineinander gepackt. Entpacke die Datei zuerst.
unpack-damaged = { $file } konnte nicht entpackt werden ({ $detail }). Die Datei ist vielleicht beschädigt oder abgeschnitten.
unpack-locked = { $file } ist mit einem Passwort geschützt. Entpacke die Datei zuerst.
unpack-other-compression = { $file } ist nicht mit dem üblichen ZIP-Verfahren komprimiert. Entpacke die Datei zuerst.
unpack-other-format =
    { $file } ist { $detail ->
        [xlsb] eine binäre Excel-Arbeitsmappe (.xlsb)
        [word] ein Word-Dokument
        [powerpoint] eine PowerPoint-Präsentation
        [opendocument] eine OpenDocument-Datei, etwa .ods
        [iwork] ein Dokument aus Apple Numbers, Pages oder Keynote
        [gephi] ein Gephi-Projekt
       *[kmz] eine Google-Earth-Datei (.kmz)
    }. Das liest SSCN nicht. Speichere das Netzwerk als CSV, XLSX oder GraphML.
unpack-unknown-encoding = { $file } nennt als Kodierung „{ $detail }“, und die ist unbekannt. Speichere die Datei in UTF-8.
unpack-wrong-encoding = { $file } nennt als Kodierung { $detail }, enthält aber Bytes, die nicht dazu passen. Speichere die Datei in UTF-8.
unpack-stopped = { $file } konnte nicht entpackt werden. Die Datei ist vielleicht beschädigt oder zu groß für den Arbeitsspeicher hier.
unpack-blocked = { $file } konnte hier nicht entpackt werden.

## What is wrong at one row of a file. The first message introduces each of the others.

row-problem = { $file }, Zeile { $row }: { $problem }
row-one-column = Es gibt nur eine Spalte. Trenne Spalten mit Kommas, Semikolons, Tabulatoren oder Leerzeichen.
row-open-quote = Ein Anführungszeichen öffnet ein Feld, das nie geschlossen wird.
row-field-count =
    Hier { $fields ->
        [one] steht { $fields } Feld
       *[other] stehen { $fields } Felder
    }, die Tabelle hat aber { $width }. Setze jedes Feld, das das Trennzeichen enthält, in Anführungszeichen.
row-broken-xml = Das XML ist fehlerhaft: { $cause }.
row-entity = „{ $text }“ ist eine Entität, und Entitäten werden nicht aufgelöst.
row-declares-entities = Die Datei deklariert Entitäten, und Entitäten werden nicht aufgelöst.
row-cut-short = Die Datei endet mitten in einem Element. Wurde sie abgeschnitten?
row-too-deep = Elemente dürfen { $max } Ebenen tief verschachtelt sein, diese gehen tiefer.
row-unknown-xml = Das ist weder GraphML noch GEXF: Es beginnt mit „{ $root }“.
row-hyperedge = Eine Hyperkante verbindet mehr als zwei Personen, was eine Verbindung nicht kann.
row-broken-gml = Das GML ist bei „{ $found }“ fehlerhaft, wo ein Schlüssel und sein Wert stehen sollten.
row-broken-pajek = Eine Pajek-Datei enthält *Vertices mit der Zahl der Knoten und dann eine Zeile pro Knoten, nummeriert ab 1.
row-broken-json = Das JSON ist fehlerhaft: { $cause }.
row-json-lines = Das ist JSON Lines, das SSCN nicht liest. Speichere es als CSV oder als Node-Link-JSON.
row-not-in-a-matrix = „{ $cell }“ in der Matrix ist weder eine Zahl noch ein Ja oder Nein.
row-not-square = Das sieht wie eine Matrix aus, aber in den Zeilen und Spalten stehen nicht dieselben Personen.
row-without-column = „{ $name }“ hat in der Matrix eine Zeile, aber keine Spalte. Ist der Name in der Kopfzeile anders geschrieben?
row-two-kinds = „{ $first }“ und „{ $second }“ scheinen zwei verschiedene Arten von Dingen zu nummerieren, und gleiche Nummern würden zu einer Person. Setze vor die IDs der einen Art einen Buchstaben. Falls alles Personen sind, gib das in der Vorschau oder mit --source und --target an.
row-unclear-coordinates = Es ist unklar, ob zwei Spalten die Koordinaten enthalten und welche. { $columns } Wähle sie in der Vorschau oder mit --x und --y. Falls es keine gibt, wähle „Keine“ oder nutze --x none, dann werden Positionen erfunden.
row-same-coordinates = Es ist unklar, welche zwei Spalten die Koordinaten enthalten, da für beide dieselbe gewählt ist. { $columns } Wähle sie in der Vorschau oder mit --x und --y.
row-unclear-ends = Es ist unklar, welche zwei Spalten die IDs der verbundenen Personen enthalten. { $columns } Wähle sie in der Vorschau oder mit --source und --target.
row-unclear-pairs = Es ist unklar, welche zwei Spalten die IDs enthalten. Nenne sie source und target.
row-too-many-people = Ein Netzwerk darf { $max } Personen haben, dieses hat mehr.
row-empty-id = Die ID in „{ $column }“ ist leer.
row-repeated-id = Die ID „{ $id }“ kommt erneut vor, mit anderen Koordinaten.
row-not-people = Die ID „{ $id }“ kommt erneut vor, also ist das keine Personenliste.
row-not-a-point = „{ $cell }“ in „{ $column }“ ist kein Punkt wie POINT (8.1 50.1) oder [8.1, 50.1].
row-not-a-coordinate = „{ $cell }“ in „{ $column }“ ist keine Zahl von −10¹⁵ bis 10¹⁵.
row-ambiguous-comma = Das Komma in „{ $cell }“ könnte Dezimalstellen oder Tausender abtrennen. Wähle das Dezimalzeichen in der Vorschau oder mit --decimal.
row-ambiguous-point = Der Punkt in „{ $cell }“ könnte Dezimalstellen oder Tausender abtrennen. Wähle das Dezimalzeichen in der Vorschau oder mit --decimal.
row-off-the-globe = Breitengrad { $latitude } und Längengrad { $longitude } liegen nicht auf der Erdkugel. Sind die Spalten vertauscht, oder sind es keine Gradangaben?
row-too-many-ties = Ein Netzwerk darf { $max } Verbindungen haben, dieses hat mehr.
row-no-known-tie = Niemand hat die ID „{ $id }“, und auch keine andere Verbindung verknüpft zwei bekannte Personen. Sind die richtigen Spalten gewählt?
row-unknown-id = Im importierten Netzwerk hat niemand die ID „{ $id }“.
row-unknown-number = „{ $id }“ bezeichnet niemanden: Die Personen sind von 0 bis { $last } nummeriert.

## Names of formats that SSCN does not read, as file-other-format takes them

format-old-office = eine alte Excel- oder Office-Datei (.xls) oder eine Arbeitsmappe mit Passwort
format-zip = ein ZIP-Archiv
format-gzip = eine gzip-Datei
format-xz = eine xz-Datei
format-zstandard = eine Zstandard-Datei
format-7-zip = ein 7-Zip-Archiv
format-rar = ein RAR-Archiv
format-pdf = ein PDF-Dokument
format-rtf = ein RTF-Dokument
format-png = ein PNG-Bild
format-jpeg = ein JPEG-Bild
format-parquet = eine Parquet-Datei
format-arrow = eine Arrow- oder Feather-Datei
format-sqlite = eine SQLite-Datenbank oder ein GeoPackage
format-shapefile = ein Shapefile
format-hdf5 = eine HDF5-Datei
format-numpy = ein NumPy-Array
format-python = eine Pickle-Datei von Python
format-matlab = eine MATLAB-Datei
format-r = eine R-Datendatei
format-spss = eine SPSS-Datei
format-stata = eine Stata-Datei
format-graph-tool = eine graph-tool-Datei
format-git-lfs = ein Git-LFS-Zeiger und nicht die Datei, für die er steht
format-graph6 = eine graph6-Datei
format-sparse6 = eine sparse6-Datei
format-utf-32 = Text in UTF-32
format-leda = ein LEDA-Graph
format-tulip = eine Tulip-Datei (.tlp)
format-netdraw = eine NetDraw-Datei (.vna)
format-guess = eine GUESS-Datei (.gdf)
format-rdf = eine RDF-Datei
format-weka = eine Weka-Datei (.arff)
format-dimacs = ein DIMACS-Graph
format-sql = ein SQL-Skript
format-konect = ein bipartites KONECT-Netzwerk, dessen zwei Spalten verschiedene Dinge nummerieren
format-lgl = eine LGL-Adjazenzliste
format-tgf = eine Datei im Trivial Graph Format
format-yaml = eine YAML-Datei
format-markdown = ein Markdown-Dokument
format-dbase = eine dBase-Tabelle
format-pajek-partition = eine Pajek-Partition
format-pajek-vector = ein Pajek-Vektor
format-bzip2 = eine bzip2-Datei
format-tar = ein tar-Archiv
format-spaced-names = eine Kantenliste mit Leerzeichen sowohl in den Namen als auch dazwischen
format-graphviz = eine Graphviz-Datei (.dot)
format-ucinet = eine UCINET-Datei (.dl)
format-html = eine Webseite
format-svg = ein SVG-Bild
format-kml = eine KML-Datei
format-gpx = eine GPX-Datei
format-openstreetmap = ein OpenStreetMap-Auszug
format-xgmml = eine XGMML-Datei
format-gxl = eine GXL-Datei
format-geography-markup = eine Datei in Geography Markup Language
format-excel-xml = eine XML-Arbeitsmappe von Excel 2003
format-topojson = eine TopoJSON-Datei
format-adjacency-json = das Adjazenz-JSON von NetworkX und nicht dessen Node-Link-JSON
format-other-json = JSON ohne „nodes“ und „links“ und ohne die „features“ von GeoJSON
format-dense-matrix-market = eine Matrix-Market-Datei mit voll besetzter Matrix
