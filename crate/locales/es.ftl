### Spanish. Translated by a language model, without native review.
###
### Terms (English: Spanish)
### hop: salto; tie: vínculo; link (address): enlace; contact: contacto; acquaintance: conocido; degree: grado
### hub: hub; clustering: (coeficiente de) agrupamiento; small world: mundo pequeño; shortcut: atajo
### shortest path: camino más corto; greedy: voraz; chain: cadena; rewire: reconectar; shuffle: barajar
### sender: remitente; target: destinatario; holder: portador; stuck: atascada; giving up, attrition: abandono
### introduction: presentación; relocation: mudanza; next-door friends: amigos vecinos; lattice: retícula
### grid: cuadrícula; town (in America): localidad; America: Estados Unidos, EE. UU.; spreading: difusión
### run: simulación; seed: semilla; sweep: barrido; challenge: reto; key: clave; score: puntuación
### the paper: el artículo; baseline: modelo base; figure: figura; chart: gráfico; fit: ajuste

this-language = Español
    .note = Traducido por un modelo de lenguaje, sin revisión de hablantes nativos.

## Words that are used everywhere

list-separator = ,{ " " }
either = { $first } o { $second }
both = { $first } y { $second }
quoted = «{ $text }»
equation = { $symbol } = { $value }
with-symbol = { $name }, { $symbol }
city = Ciudad { $rank }
anyone = Cualquiera
direction = { $from } → { $to }
distance-units =
    { $length ->
        [one] { $length } unidad
       *[other] { $length } unidades
    }
distance-km = { $length } km
distance-tiny = menos de 1 m
distance-m = { $length } m
range = { $low } a { $high }
close = Cerrar
dismiss = Descartar
cancel = Cancelar
try-again = Reintentar
choose-files = Elegir archivos…
hop = Salto
hops = Saltos
sender = Remitente
target = Destinatario
milgram = Milgram
greedy = Voraz
    .help = El contacto que vive más cerca del destinatario.
random-pair = Par al azar
random-target = Destinatario al azar
people = Personas
ties = Vínculos
count-people =
    { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    }
labelled = { $label }: { $value }
note-made-up-places = Los archivos no indican lugares, así que las personas se colocaron a partir de sus vínculos y de la semilla. Las distancias, las ciudades y las rutas de las cartas son inventadas y cambian con la semilla.
person-number = { $name } (n.º { $id })
countryside = el campo
figures-extension = Extensión
settings-seeds = semillas { $seeds }
ends-anyone = cualquiera

## Settings. Each has the label of its control, and a sentence of help.

setting-model = Modelo
    .help = Cómo se forma la red.
setting-seed = Semilla
    .help = Decide todo lo que se elige al azar: la misma semilla da el mismo país.
setting-people = Personas
    .help = Cuántas personas viven en el país.
setting-next-door-friends = Amigos vecinos
    .help = Con cuántos de sus vecinos más cercanos hace amistad cada persona.
setting-people-who-moved = Personas que se mudan
    .help = La proporción de personas que se mudan, conservan sus contactos y hacen amistad con sus nuevos vecinos.
setting-city-grid = Cuadrícula de ciudades
    .help = Celdas por lado de la cuadrícula con la que se buscan las ciudades.
setting-colleagues = Colegas
    .help = Una extensión: vínculos que cada habitante de una ciudad crea con personas de ocupación parecida de la misma ciudad.
setting-shuffled-ties = Vínculos barajados
    .help = La proporción de vínculos que intercambian sus extremos al azar. Todos conservan su casa y su grado.
setting-weight-on-distance = Peso de la distancia
    .help = Con 1, los portadores solo miran quién vive más cerca del destinatario. Con menos de 1, también prefieren a los bien conectados.
setting-chance-of-giving-up = Probabilidad de abandono
    .help = La probabilidad de que un portador no se moleste en pasar la carta.
setting-from = Desde
    .help = Dónde viven los remitentes.
setting-to = Hasta
    .help = Dónde viven los destinatarios.
setting-letters-each-way = Cartas por sentido
    .help = Cuántos pares de personas elegidas al azar intercambian una carta.
setting-sender = Remitente
    .help = Quién envía la carta que se muestra.
setting-target = Destinatario
    .help = Para quién es la carta que se muestra.
setting-chance-of-an-introduction = Probabilidad de presentación
    .help = Con qué frecuencia a un recién llegado le presentan a un contacto de la persona que conoció, y se instala al lado.
setting-early-pioneers = Pioneros
    .help = Cuántas de las primeras personas, más o menos, se dispersan antes de que empiecen las presentaciones. Cuantas más, más pequeña es la mayor ciudad.
setting-founders = Fundadores
    .help = En el modelo base, las personas que se colocan al azar y se unen en cadena antes de que empiece el crecimiento.
setting-shortcut-exponent = Exponente de los atajos
    .help = En la retícula, un atajo cubre una distancia d con probabilidad proporcional a d elevado a −α.
setting-rewired-ties = Vínculos reconectados
    .help = La probabilidad de que el extremo lejano de un vínculo pase a una persona al azar y forme un atajo.
setting-contacts-each = Contactos por persona
    .help = Cuántos contactos tiene una persona, en promedio.
setting-acquaintances = Conocidos
    .help = A cuántas personas conoce cada uno, además de sus cuatro vecinos de al lado.
setting-strategy = Estrategia
    .help = Cómo elige el portador de una carta a quién pasarla. Todas, salvo Mixta, son extensiones del modelo publicado.
setting-score = Puntuación
    .help = El portador la calcula para cada contacto y pasa la carta al que tenga la más alta, si supera la suya.
setting-what-spreads = Qué se difunde
    .help = El proceso que avanza por los vínculos.
setting-contact-rate = Tasa de contacto
    .help = Cuántas veces cruza un vínculo una infección o un rumor, por unidad de tiempo.
setting-recovery-rate = Tasa de recuperación
    .help = Con qué rapidez se recuperan los enfermos: la enfermedad dura 1/γ en promedio.
setting-starts-with = Empieza en
    .help = La persona en torno a la cual empieza el proceso.
setting-people-at-the-start = Personas al inicio
    .help = Cuántas de las personas más cercanas al origen lo inician: 10, o la mitad del país en el caso de las opiniones.
setting-whom-to-immunise = A quién inmunizar
    .help = Cómo se elige a los inmunizados.
setting-people-immunised = Personas inmunizadas
    .help = La proporción de personas inmunizadas antes de que empiece una epidemia.
setting-time-horizon = Horizonte temporal
    .help = Cuándo se detiene el proceso.
setting-repeats = Repeticiones
    .help = Cuántas veces se simula el proceso.
setting-sweep = Barrido
    .help = El parámetro que varía en un barrido, y sus valores.
setting-seeds = Semillas
    .help = Las semillas con las que se repite una figura o un barrido, para ver cuánto varía.
setting-theme = Tema
    .help = Claro u oscuro.
setting-language = Idioma

## The options of settings that are a choice

option-model-revised = El país del artículo
    .help = Los recién llegados se instalan junto a alguien que conocen o que les presentan, en un plano abierto.
option-model-baseline = Modelo base del artículo, en un toro
    .help = El mismo crecimiento en un cuadrado cuyos bordes se unen, con presentaciones desde el principio.
option-model-lattice = Retícula (Kleinberg)
    .help = Las personas ocupan una cuadrícula. Cada una conoce a las cuatro de al lado y crea un atajo.
option-model-ring = Anillo (Watts–Strogatz)
    .help = Las personas forman un círculo y conocen a las más cercanas. Después se reconectan algunos vínculos al azar.
option-model-america = EE. UU. a tamaño real (extensión)
    .help = 246 millones de personas en localidades reales; cada una conoce a unos cientos.
option-model-random = Aleatoria (Erdős–Rényi)
    .help = Todos los pares de personas tienen la misma probabilidad de conocerse, vivan donde vivan.
option-model-preferential = Preferencial (Barabási–Albert)
    .help = Los recién llegados hacen amistad con otros en proporción a los contactos que estos tienen, vivan donde vivan.
option-model-imported = Tu propia red
    .help = Las personas y los vínculos salen de tus archivos.
option-strategy-mixed = Mixta
    .help = El contacto que vive más cerca del destinatario, dando algo de peso a estar bien conectado.
option-strategy-formula = Tu fórmula
    .help = El contacto con la puntuación más alta, según una fórmula que escribes tú.
option-strategy-hub = Mejor conectado
    .help = Quien conozca a más personas y aún no haya tenido la carta.
option-strategy-lookahead = Anticipación
    .help = El contacto que conoce a la persona más cercana al destinatario.
option-strategy-occupation = Por ocupación
    .help = Por geografía hasta la ciudad del destinatario y, después, por tipo de trabajo.
option-strategy-random = Paseo aleatorio
    .help = Un contacto cualquiera.
option-process-none = Nada
option-process-sir = Epidemia con inmunidad (SIR)
option-process-sis = Epidemia sin inmunidad (SIS)
option-process-rumour = Rumor (Maki–Thompson)
option-process-voter = Opinión (modelo del votante)
option-immunise-random = Al azar
option-immunise-degree = Mejor conectados
option-immunise-acquaintance = Conocidos
option-immunise-city = Mayores ciudades
option-view-explore = Explorar
option-view-figures = Figuras
option-view-lessons = Lecciones
option-level-village = Aldea
option-level-town = Pueblo
option-level-country = País
option-theme-auto = Según el dispositivo
option-theme-light = Claro
option-theme-dark = Oscuro

## Problems with a link. Its keys and words, such as eps, seeds and model=america, stay as they are.
## $setting is a key with its value, such as "eps=2".

link-too-long = El enlace tiene { $length } caracteres, y el máximo es { $max }.
link-newer-version = Este enlace es de un SSCN más reciente ({ $setting }), y este lee { $known }. Ábrelo en una versión más reciente para obtener la misma simulación.
link-not-a-version = { $setting } no es una versión de enlace: v debe ser { $known }.
link-not-allowed = No se admite { $setting }: { $key } debe ser { $allowed }.
link-ambiguous = { $setting } podría significar { $first } o { $second }: { $key } debe ser { $allowed }.
link-given-twice = { $key } aparece dos veces, como { $first } y como { $second }: debe aparecer una sola vez y ser { $allowed }.
link-cannot-vary = { $setting } no nombra nada que admita un barrido. Usa una clave como eps, q o lambda; las semillas tienen su propia clave, seeds.
link-in-vary = Problema en vary. { $problem }
link-unknown-key = La clave «{ $key }» del enlace es desconocida y se ignoró.
link-misspelt-key = La clave «{ $key }» del enlace es desconocida y se ignoró. ¿Querías decir «{ $meant }»?
link-unused-in-america = model=america no usa { $keys }.
link-unused-formula = score solo cuenta con strategy=formula.
link-sweep-without-effect = Variar { $key } no cambia nada: ni el modelo, ni la estrategia, ni el proceso de esta simulación lo usan.
link-lattice-is-square = Una retícula es cuadrada, así que contiene { $people } de las { $asked } personas pedidas.
link-address-ignored = Se ignoró la dirección. { $problem }
link-unknown-language = SSCN no tiene traducción para { $setting }.
allowed-whole = un número entero de { $min } a { $max }
allowed-word-or-whole = { $word } o un número entero de { $min } a { $max }
allowed-word-whole-or-town = { $word }, un número entero de { $min } a { $max } o, con model=america, una localidad
allowed-number = un número de { $min } a { $max }
allowed-number-above = un número mayor que { $min } y no mayor que { $max }
allowed-choice = uno de estos valores: { $words }
allowed-text = { $form }, en { $longest } caracteres como máximo
form-seed = un número entero o cualquier texto
form-formula = una fórmula
form-sweep = CLAVE=A,B,C o CLAVE=PRIMERO..ÚLTIMO:PASO con hasta 200 valores
form-seeds = PRIMERA..ÚLTIMA con hasta 100.000 semillas enteras
form-figure = el nombre de una figura
form-lesson = el nombre de una lección
form-chain = una serie de números de personas unidos por guiones
form-any = cualquier texto
form-link = el enlace de otra simulación
form-controls = all, none o una lista de claves de enlace separadas por comas
form-language = auto o el código de un idioma
limit-people = { $setting } es demasiado grande aquí: n debe estar entre 1 y { $max }. El comando sscn admite hasta { $more }.
limit-ties = { $n } con { $q }, { $eps } y { $colleagues } pide { $ties } vínculos: { $formula } no debe superar { $max }.
limit-events = { $n } con { $horizon } podría requerir { $events } eventos: n·horizon·tasa no debe superar { $max }, donde la tasa es { $rate }, o 1 en el modelo del votante.
limit-nobody = { $setting } no es nadie: { $key } debe estar entre 0 y { $last }.
limit-not-stored = { $what } necesita una red almacenada, y model=america no almacena ninguna: calcula a quién conoce una persona cuando le llega una carta. Ofrece cartas, barridos y la figura america.
    .export = Una exportación
    .figure = La figura { $name }
    .measure = Esta medida
limit-town = No se admite { $setting }. { $problem }
limit-no-names = No se admite { $setting }: { $key } debe ser any o el rango de una ciudad. Solo model=america tiene localidades con nombre.
limit-odd = No se admite { $setting }: en este modelo, { $key } debe ser un número entero par.
limit-formula = { $setting } no es una fórmula. En el carácter { $place }: { $problem }
limit-formula-plus = { $setting } no es una fórmula. En el carácter { $place }: { $problem } En una dirección, después de un ?, escribe + como %2B.
limit-at-most = { $setting } es demasiado grande: { $key } no debe superar { $bound }, que es { $max }.
town-unknown = No hay ninguna localidad «{ $text }» en la tabla. Están las de 1000 habitantes o más de los Estados Unidos contiguos, como Omaha,NE.
town-misspelt = No hay ninguna localidad «{ $text }» en la tabla. ¿Querías decir { $meant }?
town-no-such-rank = No existe la localidad número { $rank }: van de 1 a { $last }.
towns-not-loaded = La tabla de localidades no se ha cargado ({ $table }).
towns-damaged = La tabla de localidades está dañada. Vuelve a copiar los archivos del sitio al servidor.

## Problems with a formula. Names in formulas, such as distance and min, stay as they are.

formula-too-long = Una fórmula puede tener { $max } caracteres como máximo.
formula-too-deep = Los paréntesis, signos y potencias pueden anidarse hasta { $max } niveles.
formula-character = No se puede usar «{ $text }» en una fórmula.
formula-superscript = Escribe las potencias con ^, como en distance^2.
formula-number = «{ $text }» no es un número, o es demasiado grande.
formula-misspelt = No se reconoce «{ $text }». ¿Querías decir { $meant }?
formula-unknown = No se reconoce «{ $text }». Los nombres son { $known }.
formula-no-value = Falta un número o un nombre.
formula-no-operator = Falta un signo como + o *.
formula-unclosed = Este paréntesis no se cierra nunca.
formula-unopened = Este paréntesis no cierra nada.
formula-comma = La coma solo se usa en min o max. Escribe los números así: 1000 y 0.5.
formula-one-value = { $name } lleva un valor entre paréntesis, como en { $example }.
formula-several-values = { $name } lleva dos o más valores entre paréntesis, como en { $example }.
formula-chained = Las comparaciones no se pueden encadenar. Multiplícalas, como en { $example }.

## Problems with a run

error-no-such-person = No existe la persona { $id }: las personas están numeradas de 0 a { $last }.
error-no-such-city =
    No existe Ciudad { $rank }: este país { $cities ->
        [0] no tiene ciudades
        [one] solo tiene una ciudad
       *[other] solo tiene { $cities } ciudades
    }. Las cartas aún pueden ir de cualquiera a cualquiera.
error-empty-city = Todos se han mudado de Ciudad { $rank }. Elige otra ciudad, o «Cualquiera».
error-only-one-person = Una sola persona no tiene a quién escribir. Un experimento necesita al menos dos.
error-too-many-tasks = Esto requeriría { $tasks } tareas, y la página admite { $max }. Usa menos semillas, valores o pares, o bien el comando sscn.
error-files-not-given = Este enlace es de una red importada, y un enlace no puede contener los archivos. Vuelve a cargar los mismos archivos.
error-write = No se pudo escribir la salida: { $cause }.
error-no-room = no hay espacio para el archivo

## Failures of the browser or the host

failure-not-loaded = No se pudo cargar { $file }. Comprueba la conexión y que el archivo esté junto a sscn.js.
failure-damaged = { $file } está dañado. Vuelve a copiar los archivos del sitio al servidor.
failure-no-wasm = SSCN necesita WebAssembly, que está desactivado en este navegador. Los modos de aislamiento o de «seguridad mejorada» lo desactivan.
failure-wasm = No se pudo iniciar WebAssembly. La Content-Security-Policy de la página debe permitir 'wasm-unsafe-eval', y el navegador debe ser de 2024 o posterior.
failure-workers = SSCN necesita web workers, que aquí están bloqueados. La Content-Security-Policy de la página debe permitir worker-src blob:.
failure-crashed = El cálculo se detuvo dos veces, probablemente por falta de memoria. Prueba con menos personas o con menos amigos por persona.
failure-memory = No hay memoria suficiente para esto.
failure-bug = SSCN se detuvo por un error propio. Por favor, avísanos e incluye el enlace: { $cause }
failure-restarted = Un worker se detuvo de forma inesperada y se reinició.
failure-saved-run = Una simulación guardada admite 300 MB de archivos, y estos ocupan más. Envía el enlace junto con los archivos.
failure-canvas = Este navegador no puede dibujar en un canvas, así que no hay mapa.

## The page

page-title = SSCN: ¿por qué es pequeño el mundo?
page-tagline = ¿Por qué es pequeño el mundo?
large = Este país es grande
    .people =
        Esta simulación tiene { $people ->
            [one] { $people } persona
           *[other] { $people } personas
        }.
    .ties = Esta simulación tiene { $people } personas y hasta { $ties } vínculos.
    .cost = Eso requiere unos segundos y cerca de { $megabytes } MB de memoria.
    .go-ahead = Continuar
    .default = Usar el tamaño inicial
loading = Cargando el simulador…
slider = Deslizador: { $name }
copy-denied = Aquí no se permite copiar automáticamente. Selecciona y copia esto:
copied = Copiado
languages = Idioma y tema
    .automatic = Según el navegador
    .unreviewed = Los idiomas con una nota los tradujo un modelo de lenguaje, sin revisión de hablantes nativos. El idioma no cambia ningún resultado.
switch-to-light = Cambiar al tema claro
switch-to-dark = Cambiar al tema oscuro
views = Vistas
new-seed = Otra semilla
    .help = Hacer crecer otro país
copy-challenge = Copiar reto
copy-link = Copiar enlace
share = Compartir
broken-link = Este enlace tiene un problema
    .anyway = Probarlo igualmente
    .default = Usar el valor inicial
start-afresh = Empezar de cero
open-full-page = Abrir página completa
copy-its-link = Copiar su enlace

## The map

building-growth = Haciendo crecer el país…
building-neighbours = Conociendo a los vecinos…
building-moves = Haciendo las mudanzas…
building-ties = Atando cabos…
building-shuffle = Barajando los vínculos…
map = Mapa
    .keys = Las flechas desplazan el mapa, las teclas más y menos lo acercan y lo alejan, y Enter elige lo más cercano al centro.
    .role = mapa
    .hint = Haz clic o toca el mapa para acercarlo y moverlo
    .zoom-in = Acercar
    .zoom-out = Alejar
    .whole = Mostrar todo el país
    .key = Leyenda del mapa
map-city =
    Ciudad { $rank } tiene { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    }.
map-described =
    Mapa de { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    } con { $ties ->
        [one] { $ties } vínculo
       *[other] { $ties } vínculos
    } en { $cities ->
        [one] { $cities } ciudad
       *[other] { $cities } ciudades
    }.
map-wraps = Los bordes opuestos se unen
map-sample = (una muestra: acércate para verlos todos)
map-made-up = Lugares inventados
map-ring = Un anillo: todos los presentados a la persona del centro
tie-direct = Directo
tie-redirected = Presentación
tie-lattice = Retícula
tie-shortcut = Atajo
tie-imported = Importado
tie-neighbour = Vecino
tie-relocation = Tras mudanza
tie-colleague = Colega
tie-shuffled = Barajado
tone-countryside = Campo
tone-smaller-cities = Ciudades menores
tone-letter-gets-stuck = La carta se atasca
tone-letter-arrives = La carta llega
tone-under-10-contacts = Menos de 10 contactos
tone-10-to-49 = 10 a 49
tone-50-or-more = 50 o más
tone-stayed = Se quedó
tone-moved = Se mudó
tone-never-arrives = Nunca llega
tone-up-to-5-hops = Hasta 5 saltos
tone-6-to-10 = 6 a 10
tone-11-to-15 = 11 a 15
tone-16-to-25 = 16 a 25
tone-over-25 = Más de 25
state-can-catch-it = Susceptibles
state-ill = Enfermos
state-recovered = Recuperados
tone-immunised = Inmunizados
state-has-not-heard = No lo han oído
state-spreading-it = Lo difunden
state-tired-of-it = Se cansaron
state-old-opinion = Opinión antigua
state-new-opinion = Opinión nueva

## One letter on the map

welcome = <b>Cada punto es una de las { $people } personas de un país inventado.</b> En 1967, Stanley Milgram descubrió que una carta que pasa de amigo en amigo llega a un desconocido en unos seis saltos. ¿Por qué tan pocos?
    .start = Empezar la primera lección
timeline-play = Reproducir
timeline-pause = Pausar
timeline-back = Retroceder
timeline-on = Avanzar
letter-at-home = <b>No hace falta viajar.</b> El remitente es el destinatario.
letter-shortest =
    El camino más corto tiene { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.
letter-no-chain = Ninguna cadena de contactos une a estas dos personas.
letter-holder =
    { $name }, en { $city ->
        [0] el campo
       *[other] Ciudad { $city }
    }, tiene { $contacts ->
        [one] { $contacts } contacto
       *[other] { $contacts } contactos
    } y vive a { $distance } del destinatario.
letter-hop = Salto { $hop }.
letter-start = El inicio.
letter-delivered =
    <b>Entregada en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b>
letter-stuck =
    <b>Atascada tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> { $name }, a { $distance } del destinatario, no conoce a nadie en mejor posición.
letter-loop =
    <b>En un bucle tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> Volvió a { $name }, que la enviaría otra vez por el mismo camino.
letter-dropped =
    <b>Abandonada tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> { $name } no se molestó en pasarla.
letter-expired =
    <b>Dada por perdida tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> Seguía vagando.
scores = Puntuaciones de los mejores contactos
    .contact = Contacto
    .distance = Por distancia
    .degree = + Por grado
    .total = = Puntuación
    .help = λ × cuánto más cerca vive, más (1 − λ) × cuánto mejor conectado está. La mejor puntuación mayor que 1 recibe la carta.
hop-of = Salto { $hop } de { $hops }
letter-last-hops =
    { $hops ->
        [one] El último salto
       *[other] Los últimos { $hops } saltos
    }
letter-reach = <b>¿Quién puede llegar al destinatario?</b> El color de cada persona indica cómo le iría a su propia carta. Elige a cualquiera como nuevo destinatario.
person-send-from = Enviar desde aquí
person-send-to = Enviar aquí
key-letter = La carta
key-shortest = Camino más corto
person-moved =
    Se mudó { $city ->
        [0] al campo
       *[other] a Ciudad { $city }
    } · { $contacts ->
        [one] { $contacts } contacto
       *[other] { $contacts } contactos
    }
person-lives =
    Vive en { $city ->
        [0] el campo
       *[other] Ciudad { $city }
    } · { $contacts ->
        [one] { $contacts } contacto
       *[other] { $contacts } contactos
    }
key-moves = De la casa antigua a la nueva: 1 mudanza de cada { $share }
key-dead-end = { $share } acaba aquí

## Explore

explore-strategy = <b>{ $label }:</b> { $value }
tab-letters = Cartas
tab-race = Carrera
tab-spread = Difusión
tab-sweep = Barrido
explore-tabs = Qué explorar
explore-panel = Resultados y controles
explore-results = Resultados
explore-sending = Enviando cartas…
explore-anyone = Enviar de cualquiera a cualquiera
explore-reach = Ver quién llega al destinatario
explore-own-strategy = Escribe tu propia estrategia
explore-race-chart = Gráfico: si los portadores abandonan
explore-overall = En total y por distancia
explore-by-city = Por ciudad y por distancia
explore-immunise = Comparar a quién inmunizar
explore-find = Buscar a alguien
explore-find-and-list = Buscar a alguien y ver los saltos
explore-numbers = Todas las cifras
explore-download = Descargar
own-network = Usa tu propia red
    .help = Suelta una lista de vínculos, una hoja de cálculo o un archivo de red en cualquier parte de la página. Nunca sale de tu navegador.
results-none =
    De { $letters ->
        [one] { $letters } carta enviada
       *[other] { $letters } cartas enviadas
    } de { $from } a { $to }, no llega ninguna.
results-few =
    De { $letters ->
        [one] { $letters } carta enviada
       *[other] { $letters } cartas enviadas
    } de { $from } a { $to }, solo { $delivered ->
        [one] { $delivered } puede
       *[other] { $delivered } pueden
    } llegar: no basta para un promedio fiable.
results-sentence =
    De { $letters ->
        [one] { $letters } carta enviada
       *[other] { $letters } cartas enviadas
    } de { $from } a { $to }, llega el { $success }, en { $hops } saltos en promedio.
results-peak = en el pico, en el instante { $time }
results-reached = alcanzado
results-arrive = llega
results-hops = saltos
results-opinion = tiene la opinión nueva al final
histogram = Cartas, por número de saltos
    .described = Histograma de saltos. El número más frecuente es { $hops }.
    .table = Saltos de las cartas que llegan
    .share = Proporción
pin-unchanged = Fijada. Ahora cambia algo.
pin-differences = Fijada: { $settings }
before-differences = Antes: { $settings }
pin-broken = El enlace fijado no es válido.
pin-too-large = La simulación fijada necesita sus archivos o es demasiado grande.
unpin = Desfijar
pin = Fijar y comparar
preset-baseline = Modelo base
preset-tree = Árbol
preset-neighbours = + Vecinos
preset-relocations = + Mudanzas
preset-mixed = Estrategia mixta
presets = El modelo, etapa por etapa
more-country = Más sobre el país
more-letters = Más sobre las cartas
more-spreading = Más sobre la difusión

## What Explore has folded away, and its sweep

failure-download = Si no se guardó ningún archivo, puede que este marco no permita descargas. Usa «Abrir página completa».
failure-picture = La imagen es demasiado grande para este dispositivo.
holders = Todos los que tuvieron la carta
    .name = Portador
    .place = Vive en
    .contacts = Contactos
    .distance = Distancia
numbers = Ambos sentidos
    .letters = Cartas
    .cities-way = Ciudad { $from } → { $to }
    .arrive = Llegan
    .interval = Intervalo del 95 %
    .hops = Media de saltos
    .hops-to-city = Saltos a la ciudad
    .stuck = Se atascan
    .loop = Entran en bucle
    .wander = Vagan sin fin
network = La red
    .measure = Red
    .value = Valor
    .mean-degree = Contactos, en promedio
    .max-degree = Contactos, como máximo
    .clustering = Agrupamiento
    .components = Componentes
    .cities = Ciudades
    .towns = Localidades
    .city-distance = De Ciudad 1 a Ciudad 2
    .fingerprint = Huella
download-people = Personas (CSV)
download-ties = Vínculos (CSV)
download-csv = Resultados (CSV)
download-json = Resultados (JSON)
download-map = Mapa (PNG)
    .america = Estados Unidos en SSCN. Localidades de GeoNames, CC BY 4.0
    .country = Un país en SSCN
    .none = No hay ningún mapa a la vista que guardar.
download-for-excel = Marcar los CSV para que Excel muestre bien los acentos
find-by-label = Buscar a alguien por etiqueta o id
find-by-number = Buscar a alguien por número
find-matches =
    { $matches ->
        [0] No hay coincidencias.
        [one] Se muestra { $matches } coincidencia.
       *[other] Se muestran { $matches } coincidencias.
    }
find-origin = Empezar aquí
    .named = Empezar aquí: { $name }
find-sender = Enviar desde
    .named = Enviar desde { $name }
find-target = Enviar a
    .named = Enviar a { $name }
sweep-parameter = Parámetro que varía
    .none = Elige uno
sweep-values = Valores
    .help = Una lista como 0,0.05,0.1, o bien primero..último:paso.

## The race, formulas and spreading

race-under-way = salto { $hop }…
race = La carrera
    .arrive-of = Llegan, de { $letters }
    .strategy = Estrategia
    .letter-without-dropout = Esta carta, con p = 0
    .letter = Esta carta
    .close-up = Cerca del destinatario
    .caption = Una carta, todas las estrategias.
    .nobody-gives-up = Nadie la abandona.
race-delivered =
    llegó, { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }
race-stuck =
    atascada, { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }
race-loop =
    en bucle, { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }
race-dropped =
    abandonada, { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }
race-expired =
    perdida, { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }
editor-name-distance = Del contacto al destinatario
editor-name-contacts = A cuántas personas conoce el contacto
editor-name-holder_distance = Del portador al destinatario
editor-name-holder_contacts = A cuántas personas conoce el portador
editor-name-in_target_city = 1 si el contacto vive en la ciudad del destinatario; si no, 0
editor-name-visited = 1 si el contacto ya tuvo la carta; si no, 0
editor-name-lambda = El deslizador λ, para un número que quieras variar
editor-example-paper = Regla del artículo
editor-example-hubs = Hubs primero
editor-example-visited = No volver atrás
editor = <b>Tu fórmula:</b> la puntuación de un contacto
    .mend = Usar { $name }
    .stale = Los resultados son los de la última fórmula que funcionó.
    .signs = También números, paréntesis, { $signs }, las comparaciones { $comparisons }, que dan 1 o 0, y sqrt, log, exp, abs, min y max. La puntuación del portador sale de la misma fórmula, con él mismo como contacto.
    .examples = Ejemplos
    .reference = Qué puede usar una fórmula
copy-formula = Copiar mi fórmula
nickname = Apodo
    .own = Tu apodo
spreading = <b>Tiempo { $time } de { $horizon }.</b> Haz clic o toca en cualquier lugar para que empiece ahí.
    .reading = Tiempo { $time }
    .origin = Origen
    .time = Tiempo

## America

america-limit-towns = Las localidades son las actuales, y falta el campo. En cada localidad, las personas ocupan una cuadrícula.
america-limit-holders = Los portadores saben exactamente dónde vive cada persona, y no se guían por nada más.
america-limit-hubs = Todos tienen el mismo número de conocidos, así que no hay hubs. Los amigos de los amigos rara vez son amigos.
america-about = <b>Una extensión del artículo.</b> Aquí nada está ajustado al resultado de Milgram. Toca una localidad para enviar desde ella o hacia ella, y señala a un portador para ver a quién conoce.
america-limit-network = No se almacena ninguna red, así que no hay agrupamiento, camino más corto, difusión ni exportación.
america-sources = Las localidades proceden de GeoNames (CC BY 4.0), y los contornos, de la Oficina del Censo de EE. UU.
america-compare = Comparar con Travers y Milgram
america-limits = En qué difiere de la realidad
america-hops = Ver los saltos
america-map =
    Mapa de Estados Unidos, con { $towns ->
        [one] { $towns } localidad
       *[other] { $towns } localidades
    }.
america-send-from = Enviar desde aquí
america-send-to = Enviar aquí
america-pin-to = Para { $name }
america-pin-from = De { $name }
america-close-up = En { $town }
america-one-letter = Una carta
america-all-letters =
    Enviar { $letters ->
        [one] { $letters } carta
       *[other] { $letters } cartas
    }
america-key-going = En camino
arrived = Llegó
america-key-lost = Perdida
america-key-unsent = Por dónde habría ido
america-key-acquaintances = Conocidos
america-start-in-town = <b>{ $name }, en { $town }, tiene una carta para { $target },</b> a quien no conoce y que vive a { $distance }, en la misma localidad.
america-start = <b>{ $name }, en { $town }, tiene una carta para { $target },</b> a quien no conoce y que vive a { $distance }, en { $destination }.
america-hop = <b>Salto { $hop }. { $before } se la pasa a { $name },</b> en { $town }, a { $distance } de { $target }.
america-hop-in-town = <b>Salto { $hop }. { $before } se la pasa a { $name },</b> también en { $town }, a { $distance } de la puerta de { $target }.
america-hop-into-town = <b>Salto { $hop }. { $before } se la pasa a { $name },</b> que vive en { $town }, a { $distance } de la puerta de { $target }.
america-stuck =
    <b>Atascada tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> { $name }, en { $town }, está a { $distance } de { $target } y no conoce a nadie que viva más cerca.
america-otherwise =
    Habría llegado en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.
america-dropped =
    <b>Abandonada tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> { $name }, en { $town }, no se molestó en pasarla.
america-never-sent = <b>Nunca se envió.</b> { $name }, en { $town }, no se molestó en pasarla.
america-delivered-across =
    <b>Entregada en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> { $way }, y { $more ->
        [one] { $more } salto
       *[other] { $more } saltos
    } dentro de la localidad hasta { $target }.
america-delivered =
    <b>Entregada en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> { $way }.
america-all-going =
    <b>Tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    },</b> hay { $going ->
        [one] { $going } carta
       *[other] { $going } cartas
    } en camino. Se { $lost ->
        [one] ha perdido { $lost }
       *[other] han perdido { $lost }
    } y { $arrived ->
        [one] ha llegado { $arrived }
       *[other] han llegado { $arrived }
    }.
america-all-start =
    <b>{ $letters ->
        [one] { $letters } persona escribe
       *[other] { $letters } personas escriben
    } a { $target }, y</b> hay { $going ->
        [one] { $going } carta
       *[other] { $going } cartas
    } en camino. Se { $lost ->
        [one] ha perdido { $lost }
       *[other] han perdido { $lost }
    } y { $arrived ->
        [one] ha llegado { $arrived }
       *[other] han llegado { $arrived }
    }.
america-all-arrived =
    De { $letters ->
        [one] { $letters } carta
       *[other] { $letters } cartas
    }, { $arrived ->
        [one] { $arrived } llegó
       *[other] { $arrived } llegaron
    } a { $target }, en { $hops } saltos en promedio.
america-none-arrived =
    De { $letters ->
        [one] { $letters } carta
       *[other] { $letters } cartas
    }, { $arrived ->
        [one] { $arrived } llegó
       *[other] { $arrived } llegaron
    } a { $target }.
america-theirs = En el estudio de Travers y Milgram llegaron { $arrived }, en { $hops } saltos.
america-person = { $name }, en { $town }
    .knows =
        De { $all ->
            [one] { $all } conocido
           *[other] { $all } conocidos
        }, { $local ->
            [one] { $local } vive
           *[other] { $local } viven
        } en la localidad, { $near } a menos de { $distance } y { $far } más lejos.

## The Lessons view

lessons =
    .lede =
        { $lessons ->
            [one] { $lessons } lección breve lo explica
           *[other] { $lessons } lecciones breves lo explican
        } en unos 20 minutos. No necesitas saber nada de antemano: predice, prueba y observa.
    .course = El curso
    .more = Si quieres más
    .more-help = Cómo se construye el país inventado y qué más enseña.
    .optional = Lecciones opcionales
    .for-teachers = Para docentes: reúne los resultados de una clase
    .all = Todas las lecciones
step-named = Paso { $step }: { $title }
lessons-unknown = No hay ninguna lección llamada «{ $name }».
lessons-no-step = { $setting } no existe en «{ $title }»: step debe estar entre 1 y { $last }.
lesson-named = Lección { $number }: { $title }
steps = Pasos
    .back = Atrás
    .next = Seguir
    .next-lesson = Próxima lección
    .finish = Terminar
step-chart = Gráfico
prediction = Tu predicción
    .heading = Predice
    .answer = La respuesta correcta
    .right = Acertaste.
    .wrong = No exactamente.
    .running = Simulando…
step-task = Pruébalo.
step-panel = Lección
evidence-none = sin dato
country-caption = Cada punto es una persona. Señala o toca a cualquiera para ver a quién conoce.
growth-caption =
    <b>{ $people ->
        [one] { $people } persona
       *[other] { $people } personas
    }</b> de { $all }.
growth-population = Población
births-direct = <b>{ $newcomer } conoce a { $stranger }.</b> Hacen amistad directamente, y { $newcomer } se instala a cierta distancia.
births-introduced = <b>{ $newcomer } conoce a { $stranger },</b> que le presenta a { $friend }. Es con { $friend } con quien { $newcomer } hace amistad, y se instala al lado.
births-alone = <b>Solo está { $name }.</b> Pulsa › para ver quién llega después.
births = Nacimientos
    .reading = { $born } de { $all }
    .met = Primer encuentro
village-knows = { $who }. Conoce a { $friends }.
village-alone = { $who }. No conoce a nadie.
village-keys = Las flechas mueven a esta persona.
village-chosen = <b>Elegiste a { $name }.</b> Ahora toca a otra persona.
village-holder = <b>{ $name } tiene la carta.</b>
village-stuck = <b>Atascada en manos de { $name },</b> que no tiene ningún amigo más cerca de { $target }.
village-after =
    Tras { $changes ->
        [one] { $changes } cambio
       *[other] { $changes } cambios
    }
village-arrive = Cartas que llegan, de { $letters }
village-sender = { $name }, remitente
village-target = { $name }, destinatario
village-at-first = Al principio
village = La aldea
village-again = Enviar la carta otra vez
village-reset = Reiniciar
evidence-success = Cartas que llegan
evidence-hops = Saltos de las que llegan
evidence-shortest = Camino más corto, en saltos
evidence-clustering = Amigos que se conocen entre sí

## The lessons. In a text, each line is a paragraph. The answers .a, .b and .c must stay in their order.

lesson-village = Una aldea de veinte
    .blurb = Una carta, una regla y un río de por medio.
village-1 = Solo a través de amigos
    .text =
        { $sender } tiene una carta para { $target }, a quien no conoce y que vive al otro lado del río. La carta solo puede ir de amigo en amigo, por las líneas.
        Todos siguen una regla: pasarla al amigo que vive más cerca de { $target }. Si ningún amigo está más cerca que tú, la carta se atasca.
    .task = Toca a dos personas para que se hagan amigas. ¿Basta una nueva amistad para que la carta llegue?
village-2 = Alguien se muda
    .text =
        ¿Cómo surgen las amistades entre las dos orillas de un río? Muchas veces, porque alguien se muda.
        Quien se muda conserva a sus viejos amigos y hace amistad con sus dos vecinos más cercanos.
    .task = Arrastra a alguien a una nueva casa para que la carta llegue.
village-3 = Todos escriben a todos
    .text =
        Una sola carta puede tener suerte. Hagamos, pues, que cada uno de los veinte escriba a todos los demás, y contemos las cartas que llegan.
        Las próximas lecciones hacen lo mismo en un país de miles de personas.
    .task = Añade amistades o muda a algunas personas. ¿Cuántos cambios hacen falta, como mínimo, para que lleguen todas las cartas?
lesson-milgram = Las cartas de Milgram
    .blurb = ¿Cómo encuentra una carta a un desconocido, solo a través de amigos?
milgram-1 = Carta a un desconocido
    .text =
        En 1967, Stanley Milgram dio a varias personas de Nebraska una carta para un corredor de bolsa de Boston. No debían enviársela directamente. Solo podían pasarla a alguien a quien llamaran por su nombre de pila, que a su vez haría lo mismo.
        Probémoslo en un país inventado. Cada punto de luz es una de sus { $people } personas, y cada vez que la carta cambia de manos da un salto.
    .task = Mira cómo la carta encuentra su camino. Pulsa ▷ bajo el mapa para verlo otra vez.
milgram-2 = ¿Cuánto separa a dos desconocidos?
    .text = Aquí una persona conoce a otras { $contacts }, más o menos, y la mayoría son vecinas suyas. Toma ahora a una persona de Ciudad 2 y a otra de Ciudad 1, ambas al azar.
    .question = ¿Cuántos saltos tiene, en promedio, la cadena de amigos más corta entre ellas?
    .a = Menos de 10
    .b = Entre 10 y 100
    .c = Más de 100
    .explain = Tiene { $shortest }. Incluso las dos más alejadas están unidas por { $longest } saltos. Eso es lo que significa «mundo pequeño».
    .task = Pulsa «Par al azar» varias veces. La línea discontinua es la cadena más corta.
milgram-3 = El verdadero enigma
    .text =
        Las cadenas cortas existen, pero nadie tiene un mapa de ellas. Conoces a tus amigos y poco más.
        Aun así, llegaron { $arrived } de las { $sent } cartas de Milgram, es decir, el { $their_success }, en unos { $their_hops } saltos. Aquí, donde todos eligen al amigo que vive más cerca del destinatario, llega el { $success }, en { $hops } saltos.
        Hay, pues, dos enigmas: ¿por qué existen las cadenas cortas y cómo es posible encontrarlas?
    .task = Usa ‹ y › bajo el mapa para seguir la carta de portador en portador.
lesson-shortcuts = Unos pocos atajos
    .blurb = Hace falta muy poco para que un mundo grande se vuelva pequeño.
shortcuts-1 = Un mundo solo de vecinos
    .text =
        { $people } personas forman un anillo, y cada una conoce a las dos que tiene a cada lado. Incluso por el camino más corto, dos de ellas están a { $shortest } saltos en promedio.
        Ahora reconecta un vínculo: deja un extremo donde está y lleva el otro a una persona al azar. Así se crea un atajo.
    .task = Desliza despacio y mira cómo los vínculos cruzan el anillo uno a uno. ¿Cuáles ahorran más saltos?
shortcuts-2 = Un vínculo de cada cien
    .text = Aquí hay { $people } personas, y cada una conoce a { $contacts }. Están a { $shortest } saltos unas de otras, en promedio.
    .question = Si se reconecta un vínculo de cada cien, ¿cuánto se acortarán los caminos?
    .a = Una centésima parte, más o menos
    .b = Alrededor de un tercio
    .c = Más de dos tercios
    .explain = Bajan a { $shortest } saltos. Un atajo no solo sirve a sus dos extremos, sino a todos los que están cerca de ellos. Y, sin embargo, a casi nadie le ha cambiado su círculo de amigos.
    .task = Reconecta más. ¿Cuántos vínculos hacen falta para que los amigos dejen de conocerse entre sí?
shortcuts-3 = Muy unido y, aun así, pequeño
    .text =
        Duncan Watts y Steven Strogatz dibujaron este gráfico en 1998. Al reconectar más vínculos, los caminos se acortan enseguida. El coeficiente de agrupamiento, la probabilidad de que dos de tus amigos se conozcan, cae mucho después.
        Entre lo uno y lo otro hay un mundo pequeño: todos viven en un círculo muy unido y nadie queda lejos.
    .task = Busca un valor con caminos de menos de 6 saltos y un agrupamiento de más de la mitad.
lesson-searchable = Pequeño no significa navegable
    .blurb = Los caminos cortos abundan. Los que la gente puede encontrar escasean.
searchable-1 = Baraja las amistades
    .text =
        En nuestro país, las cadenas más cortas tienen { $shortest } saltos y llega el { $success } de las cartas.
        Hagamos ahora que todos los vínculos intercambien sus extremos al azar. Cada persona conserva su casa y su número de amigos. Todos los vínculos se vuelven atajos, así que el mundo se hace aún más pequeño.
    .question = ¿Cuántas cartas llegarán entonces?
    .a = Casi ninguna
    .b = Más o menos las mismas que ahora
    .c = Casi todas
    .explain = Llega el { $success }, aunque las cadenas más cortas ya solo tienen { $shortest } saltos. Vivir cerca del destinatario ya no implica conocer a alguien de su entorno, así que el portador no tiene con qué guiarse.
    .task = Desliza hacia atrás. Barajar un poco, ¿ayuda a las cartas o las perjudica?
searchable-2 = Cuatro mundos pequeños
    .text =
        Las barras comparan cuatro redes de 10.000 personas. En todas, los caminos más cortos tienen pocos saltos. Pero cuando los vínculos ignoran la distancia, como en las dos primeras, las cartas se pierden. Las pocas que llegan salieron de muy cerca de su destinatario.
        En el anillo llegan, pero despacio. Sus atajos llevan a cualquier parte, así que rara vez ayudan cuando el destinatario ya está cerca. Solo en la cuadrícula llegan rápido. El próximo paso pregunta por qué.
    .task = Pulsa «Par al azar» en este pequeño anillo. Compara la ruta de la carta con el camino más corto, en línea discontinua.
searchable-3 = La cuadrícula de Kleinberg
    .text =
        Jon Kleinberg colocó a las personas en una cuadrícula (aquí son { $people }) y dio un atajo a cada una. Un número llamado α (alfa) indica cuánto prefieren los atajos lo cercano.
        Con α = 0 llevan a cualquier parte, y las cartas necesitan { $hops } saltos. Con α = 4, casi todos acaban en la casa de al lado.
    .question = En una cuadrícula grande, ¿cuándo son más rápidas las cartas?
    .a = Con α cerca de 0: los atajos más largos
    .b = Con α entre 1 y 3: una mezcla
    .c = Con α cerca de 4: los más cortos
    .explain = En la mayor cuadrícula del gráfico lo mejor es α = { $alpha }, y en una infinita, 2. Entonces hay tantos atajos de uno a diez pasos como de diez a cien, así que hay ayuda en cada etapa.
    .task = Desliza α en ambos sentidos y fíjate en los atajos y en los saltos.
lesson-your-turn = Tú tienes la carta
    .blurb = ¿Puedes superar a las reglas sencillas?
your-turn-1 = Haz que llegue
    .text = Ves lo mismo que el portador: unos cuantos de sus amigos. Elegir siempre al más cercano no te llevará lejos. Busca a alguien que conozca a mucha gente o que haya vivido cerca del destinatario.
    .task = Haz llegar la carta en diez saltos o menos.
lesson-america = EE. UU. a tamaño real
    .blurb = 246 millones de estadounidenses, y por qué las cartas de Milgram fueron tan rápidas.
america-1 = Demasiados saltos
    .text =
        En nuestro país inventado, de solo { $people } personas, las cartas necesitan { $hops } saltos, incluso si los portadores dan algo de peso al número de amigos de cada uno. Las de Milgram necesitaron unos seis, en un país miles de veces mayor.
        Hay algo aquí muy distinto de la vida real: una persona tiene { $contacts } contactos en promedio. ¿A cuántas personas conoces tú por su nombre de pila? Para los estadounidenses, una estimación es 290.
    .task = Señala o toca a algunas personas y mira a qué poca gente conocen.
america-2 = El país de verdad
    .text =
        Aquí están los estadounidenses, { $people } en total, en sus localidades reales. Cada uno conoce a sus vecinos y a unos pocos más: la mayoría cerca, y algunos lejos.
        Con 8 conocidos por persona, el { $success } de las cartas llega de Omaha a Boston, en { $hops } saltos.
    .question = ¿Cuántos saltos harán falta con 290 conocidos por persona?
    .a = Menos de 4
    .b = Entre 4 y 9
    .c = Más de 9
    .explain = Hacen falta { $hops }, y llega el { $success }. Con tanto donde elegir, el portador siempre conoce a alguien que vive mucho más cerca, así que cada salto cubre la mayor parte del camino que queda.
    .task = Desliza de 8 a 290 y mira cómo se acorta la cadena. Luego señala a un portador para ver a quién conoce.
america-3 = El experimento de Milgram, otra vez
    .text =
        En un segundo estudio, Jeffrey Travers y Milgram repartieron { $starters } cartas. En cada salto abandonó cerca de una cuarta parte de los portadores. Al final llegó el { $their_success }, en { $their_hops } saltos.
        Hagamos que aquí también abandone una cuarta parte. Entonces llega el { $success }, en { $hops } saltos, y eso sin haber ajustado nada para que coincida.
        ¿Por qué seis, pues? Porque cada persona conoce a cientos, cerca y lejos. Con el abandono se pierde la mayoría de las cartas, pero las cadenas apenas se acortan.
    .task = Pon p en 0. ¿Cuánto se alargan las cadenas?
america-4 = En qué difiere de la realidad
    .text = El promedio es correcto, pero la longitud de las cadenas reales variaba mucho más. El modelo es demasiado ordenado.
    .task = Toca cualquier localidad y envía allí una carta. ¿Cuesta más llegar a una localidad pequeña que a Boston?
america-5 = De Omaha a Boston
    .text = Ahora tú tienes la carta, y ves dónde viven los conocidos de cada portador.
    .task = Ve pasándola hasta que llegue. ¿Puedes lograrlo en seis saltos?
lesson-growth = Un país crece
    .blurb = Dos reglas para los recién llegados, y las ciudades aparecen solas.
growth-1 = De persona en persona
    .text =
        El país empieza con una sola persona. Cada recién llegado conoce a alguien al azar, y ocurre una de dos cosas.
        O hacen amistad directamente, y el recién llegado se instala a cierta distancia, o esa persona le presenta a un amigo, y el recién llegado se instala al lado de ese amigo.
    .task = Pulsa › bajo el mapa para añadir personas. ¿Quiénes se llevan las presentaciones?
growth-2 = Las mismas reglas, muchas veces
    .text = Este es un país joven que sigue esas reglas, con presentaciones para cerca del { $r } de los recién llegados. Crecerá hasta las { $people } personas, y nadie planifica ninguna ciudad.
    .question = En cada lugar marcado crecerá una ciudad. ¿Cuál será la mayor?
    .a = La de A
    .b = La de B
    .c = La de C
    .explain = Tiene { $people } personas. Las ciudades crecen en torno a quienes llegaron pronto y fueron presentados una y otra vez.
    .task = Arrastra el deslizador hacia atrás. ¿Desde cuándo va en cabeza la ganadora?
growth-3 = Un país sin presentaciones
    .text =
        La probabilidad de presentación se llama r. Con r = { $r }, la persona más conocida tiene { $most ->
            [one] { $most } amigo
           *[other] { $most } amigos
        }.
    .question = Sin ninguna presentación, ¿cuántos amigos tendrá la persona más conocida?
    .a = Menos de 50
    .b = Entre 50 y 500
    .c = Más de 500
    .explain = Tiene { $most }. Sin presentaciones nadie destaca, y los grumos que rodean los puntos amarillos se deshacen en una neblina.
    .task = Vuelve a subir r y mira cómo la neblina se condensa en grumos.
lesson-cities = Ciudades y hubs
    .blurb = Pocos gigantes y muchos enanos, tanto en los lugares como en las personas.
cities-1 = ¿Qué es una ciudad?
    .text =
        Aquí no hay fronteras, así que buscamos las ciudades como hacen los geógrafos. Ponemos una cuadrícula sobre el mapa y nos quedamos con cada celda que esté más poblada que el promedio de las habitadas.
        Las celdas elegidas que comparten un lado forman una ciudad. Este país tiene { $cities }, y en la mayor { $people ->
            [one] vive { $people } persona
           *[other] viven { $people } personas
        }.
    .task = Aleja el mapa y busca una ciudad de una sola celda.
cities-2 = La ley de Zipf
    .text =
        Ordena las ciudades por tamaño. La primera tiene { $people ->
            [one] { $people } persona
           *[other] { $people } personas
        }.
    .question = ¿Qué tamaño tiene la décima?
    .a = Menos de un quinto de la primera
    .b = Entre un quinto y la mitad
    .c = Más de la mitad
    .explain =
        Tiene { $people ->
            [one] { $people } persona
           *[other] { $people } personas
        }. En ejes que cuentan 1, 10, 100, las ciudades caen cerca de una recta, aquí de pendiente { $slope }. Con las ciudades reales pasa lo mismo: es la ley de Zipf.
    .task = Busca las tres mayores ciudades en el mapa y luego en el gráfico.
cities-3 = Los ricos se hacen más ricos
    .text = Por ahora, una persona tiene { $contacts } amigos en promedio. Pero cuantos más amigos tienes, más gente puede presentarte a un recién llegado.
    .question = ¿Cuántas personas tienen un solo amigo?
    .a = Menos de un tercio
    .b = Entre un tercio y dos tercios
    .c = Más de dos tercios
    .explain = El { $share } tiene un solo amigo, mientras que una persona tiene { $most }. A las personas así se las llama hubs. Cada una está en el centro de un anillo formado por todos los que le fueron presentados.
    .task = Señala o toca un punto amarillo grande para ver los amigos de un hub.
lesson-neighbours = Amigos vecinos
    .blurb = Aparecen triángulos, y las cartas empiezan a llegar.
neighbours-1 = ¿Se conocen tus amigos?
    .text =
        En la vida real, muchos de tus amigos se conocen entre sí, y dos que se conocen forman contigo un triángulo. Nuestro país no tiene ninguno: solo se ramifica, como un árbol.
        Dejemos, pues, que cada persona haga amistad también con sus vecinos más cercanos. Llamemos q al número de esos vecinos.
    .task = Sube q desde 0 y mira cómo se cierran los triángulos.
neighbours-2 = Callejones sin salida
    .text =
        La regla para las cartas es voraz: pasarla al amigo que vive más cerca del destinatario. Si ningún amigo está más cerca que tú, la carta se atasca.
        En el árbol { $arrived ->
            [one] llega { $arrived }
           *[other] llegan { $arrived }
        } de { $letters ->
            [one] { $letters } carta
           *[other] { $letters } cartas
        }.
    .question = Con cinco amigos vecinos por persona, ¿cuántas llegarán?
    .a = Todavía menos del 2 %
    .b = Entre el 2 % y el 50 %
    .c = Más de la mitad
    .explain = Llega el { $success }. Con vecinos por todos lados, suele haber uno que está un poco más cerca. Pero son pasos diminutos, así que hacen falta { $hops } saltos.
    .task = Busca el menor q con el que llega la mitad de las cartas.
neighbours-3 = ¿Quién puede llegar a quién?
    .text =
        Aquí todos han enviado una carta a la misma persona. Están iluminadas las zonas desde las que llega la mayoría de las cartas.
        Barrios enteros se iluminan o se apagan a la vez, porque sus cartas pasan por las mismas pocas personas, como por un embudo. Las líneas siguen unos cientos de cartas. Las cruces marcan a las personas en las que más se atascan.
    .task = Pulsa «Destinatario al azar» varias veces. A algunas personas es fácil llegar; a otras, casi imposible.
lesson-moving = La gente se muda
    .blurb = Unos pocos camiones de mudanza lo acortan todo.
moving-1 = Viejos amigos, calle nueva
    .text =
        La gente se muda. Hace amigos en su nueva calle y conserva los que tenía.
        La proporción de personas que se mudan se llama ε (épsilon). Aquí es el { $share }, o sea, { $movers ->
            [one] { $movers } persona
           *[other] { $movers } personas
        }. Cada una es un puente entre dos lugares, como los arcos de color rosa.
    .task = Desliza ε y mira cómo los puentes unen lugares muy alejados.
moving-2 = ¿Cuánto valen los puentes?
    .text = Mientras nadie se ha mudado, llega el { $success } de las cartas, en { $hops } saltos.
    .question = Si se muda una persona de cada veinte, ¿cuánto se acortarán los recorridos?
    .a = Una vigésima parte, como la proporción que se muda
    .b = Alrededor de un tercio
    .c = Unas nueve décimas partes
    .explain = Pasan de { $before } saltos a { $hops }, y llega el { $success }. Bastó con un { $more } más de vínculos. Los que cuentan son los vínculos largos.
    .task = Sube más ε. ¿Ayuda cada nueva mudanza tanto como las primeras?
lesson-cleverness = Astucia y abandono
    .blurb = Dos razones por las que las cadenas de Milgram fueron tan cortas.
cleverness-1 = Recurre a quien conoce a mucha gente
    .text =
        Un amigo bien conectado puede ser mejor apuesta que uno cercano. Hagamos que los portadores valoren ambas cosas: λ (lambda) es el peso de la distancia, y el resto va al número de amigos, que se llama grado.
        Con λ = 1 solo cuenta la distancia, y llega el { $success }, en { $hops } saltos.
    .question = ¿Y si las conexiones reciben una décima parte del peso, de modo que λ = 0,9?
    .a = Llegan menos cartas
    .b = Llegan más cartas
    .explain = Llega el { $success }, y el { $loops } se queda dando vueltas. Los hubs conocen a tanta gente que incluso una décima parte del peso atrae las cartas hacia ellos una y otra vez.
    .task = Desliza λ hacia 1. ¿Encuentras un valor que funcione mejor que la distancia sola?
cleverness-2 = No todos se toman la molestia
    .text =
        Con una pizca de astucia, λ = { $lambda }, llega el { $success }, en { $hops } saltos.
        Pero la gente real está ocupada. Supón que cada portador tira la carta a la basura con probabilidad p.
    .question = Si abandona un portador de cada diez, las cartas que sí lleguen habrán dado…
    .a = Menos saltos que antes
    .b = Los mismos
    .c = Más saltos que antes
    .explain = Dan { $hops } saltos, frente a los { $before } de antes. Ninguna carta se volvió más rápida. Lo que pasa es que las cadenas largas tienen más ocasiones de romperse, así que solo nos enteramos de las cortas.
    .task = Sube p hasta que las cadenas sean tan cortas como las de Milgram. ¿Cuántas cartas quedan?
cleverness-3 = Entonces, ¿por qué es pequeño el mundo?
    .text =
        Los hubs y las mudanzas hacen que existan cadenas cortas. Los vecinos permiten que la carta dé con su destino. Y el abandono nos oculta las cadenas largas.
        Queda un enigma. Nuestras cartas llegan a la ciudad del destinatario en { $outside } saltos, y luego necesitan { $inside } más dentro de ella. Las de Milgram necesitaron unos { $milgram } en total.
        Sus remitentes tenían una pista más: sabían que el destinatario era corredor de bolsa.
    .task = Elige la estrategia «Por ocupación», que da colegas a las personas. ¿Cuánto ayuda?
lesson-vaccines = A quién vacunar
    .blurb = Más allá del artículo: por donde viajan las cartas viajan los gérmenes.
vaccines-1 = Un brote
    .text =
        Unos pocos vecinos enferman. Los enfermos contagian a sus amigos con una tasa llamada β (beta); después se recuperan y quedan inmunes.
        Los vínculos que hacían pequeño el mundo juegan ahora en nuestra contra. En promedio, enferma el { $ill } del país.
    .task = Toca una aldea remota para que el brote empiece allí. ¿Está a salvo el resto del país?
vaccines-2 = No hay dosis para todos
    .text = Tienes vacunas para una persona de cada diez.
    .question = ¿Quién debería recibirlas para que enferme la menor cantidad posible de gente?
    .a = Personas al azar
    .b = Los mejor conectados
    .c = Los habitantes de la mayor ciudad
    .explain = Con las dosis repartidas al azar, enferma el { $random }. Si van a la mayor ciudad, el { $city }, y si van a los mejor conectados, el { $degree }.
    .task = Elige los planes uno por uno y mira el mapa.
vaccines-3 = Encontrar hubs sin un mapa
    .text =
        Ningún servicio de salud sabe quiénes son los hubs, y con dosis al azar enferma el { $ill }.
        Hay un truco: aborda a personas al azar, pide a cada una que nombre a un amigo y vacuna a ese amigo.
    .question = ¿Funciona mejor que vacunar a las personas que abordaste?
    .a = Sí, enferma menos gente
    .b = No, un amigo al azar es solo una persona al azar
    .explain = Enferma el { $ill } del país. Un hub está en muchas listas de amigos, así que tiene muchas más probabilidades de ser nombrado que de ser abordado.
    .task = ¿Cuántas dosis necesita el truco para que enferme menos del 1 % del país?

## The bars beside the lessons

evidence-milgram-1969 = Milgram, 1969
evidence-our-country = Nuestro país
evidence-known = Conocidos por persona
evidence-america = EE. UU.
evidence-your-town = A tu localidad
evidence-boston = A Boston
evidence-who-have = Personas que tienen
evidence-one-friend = Un amigo
evidence-more-friends = Más
evidence-friends-of = Amigos de
evidence-average-person = La persona promedio
evidence-best-known = La más conocida
evidence-site = En { $site }
evidence-in-the-end = Personas al final
evidence-most-friends = Amigos de la persona más conocida
evidence-between-strangers = Saltos entre desconocidos, con { $people } personas
evidence-furthest-pair = El par más alejado
evidence-average-pair = El par promedio
evidence-milgrams-letters = Cartas de Milgram
evidence-milgrams = De Milgram
evidence-ours = Nuestras
evidence-moved = { $share } se muda
evidence-shuffled = { $share } barajado
evidence-random = Aleatoria
evidence-with-hubs = Con hubs
evidence-ring = Anillo
evidence-grid = Cuadrícula
evidence-rewired = { $share } reconectado
evidence-ill = Personas que enferman
evidence-no-vaccine = Sin vacuna

## The Figures view

figures-chart = { $title }: { $y } frente a { $x }
table = Tabla
    .cut = Las primeras { $shown } filas de { $rows }. El archivo CSV las tiene todas.
    .series = Serie
    .interval = Intervalo
    .band = Entre semillas
figures-picture-after = { $title } (SSCN, según el artículo: { $source })
figures-picture = { $title } (SSCN)
figures-computing = Calculando…
figures-nothing = No hay nada que dibujar para esta simulación.
verdict-agrees = Coincide
verdict-near = Fuera por poco
verdict-differs = Difiere
figures-takes-long = Esto recalcula todo el artículo con muchas semillas, y puede tardar medio minuto. Los veredictos llegan al final.
figures-tally =
    de { $numbers ->
        [one] { $numbers } cifra
       *[other] { $numbers } cifras
    }
claims = Cifras de «{ $title }»
    .band =
        90 % de { $seeds ->
            [one] { $seeds } semilla
           *[other] { $seeds } semillas
        }
    .band-so-far =
        90 % de { $seeds ->
            [one] { $seeds } semilla
           *[other] { $seeds } semillas
        } por ahora
    .theirs = Travers y Milgram
    .paper = El artículo
    .measure = Medida
    .ours = Esta semilla
    .verdict = Veredicto
figures-overlay = Mostrar las cadenas de { $source }
figures-finished = { $title }: cálculo terminado.
figures-stopped = Se detuvo antes de terminar.
figures-resume = Reanudar
progress = Progreso
figures-copy = Copiar enlace a la figura
figures-for-excel = CSV para Excel
figures-data = Cifras y datos
figures-charts-and-data = Gráficos, cifras y datos
figures-not-america = El modelo de EE. UU. no almacena ninguna red que medir. Todas las figuras, salvo la suya, son del país del artículo.
figures-seeds =
    { $seeds ->
        [one] { $seeds } semilla
       *[other] { $seeds } semillas
    }
figures-seed-range = Semillas { $seeds }
figures-unknown = No hay ninguna figura llamada «{ $name }», así que aquí están todas.
figures-one-seed = Solo esta semilla
figures-go-to = Ir a
figures = El artículo, recalculado
    .lede = Cada gráfico se calcula en tu dispositivo cuando aparece en pantalla. Cambia la semilla, o repite con muchas, para ver qué resultados se mantienen. El artículo es «Modeling spatial social complex networks for dynamical processes», de Wickramasinghe, Onyerikwu, Sun y ben-Avraham (2018).
figures-print = Imprimir todas las figuras
    .preparing = Primero se calculan; puede tardar un minuto…
    .left-out = Se omiten las figuras que no se habían calculado. «Imprimir todas las figuras» las incluye todas.

## Problems with a figure or a chain

error-no-such-figure = No existe la figura «{ $name }». Las figuras son { $known }.
error-too-many-seeds = seeds indica { $seeds } semillas, y una figura admite { $max } como máximo. El comando sscn sweep admite más.
error-nothing-to-sweep = Un barrido necesita un parámetro que variar, como vary=eps=0..0.2:0.05.
error-too-many-runs = El gráfico de un barrido admite como máximo { $max } simulaciones (valores × semillas). El comando sscn sweep admite más.
figures-other-settings = Los valores del artículo corresponden a su propia configuración, y la de esta simulación es distinta.
figures-other-keys = Los valores del artículo corresponden a su propia configuración, y la de esta simulación difiere en { $keys }.
figures-other-process = En «{ $own }» no se puede inmunizar a nadie, así que esta figura muestra «{ $shown }».
error-broken-chain = Esta cadena no encaja en este país: la persona { $holder } no puede pasar la carta a la persona { $next }.

## Each figure's title, its place in the paper if it has one, and its caption

figure-city-sizes = El tamaño de las ciudades sigue la ley de Zipf
    .source = Fig. 2a
    .caption = Ordenadas por población, las ciudades caen cerca de una recta en ejes logarítmicos, haya los pioneros (N₀) que haya. Con una sola semilla, el tamaño de la mayor es sobre todo cuestión de suerte. Solo con muchas semillas se ve que disminuye al crecer N₀.
figure-map = El país y sus tres mayores ciudades
    .source = Fig. 2b
    .caption = Cada cuadrado es una celda con más personas que el promedio de las celdas habitadas. Los cuadrados que comparten un lado forman una ciudad.
figure-degrees = Unos pocos conocen a muchísimos
    .source = Ec. 1
    .caption = Las presentaciones favorecen a los bien conectados, así que la proporción de personas con k contactos decae como una potencia de k. Las líneas discontinuas comparan el exponente ajustado con el teórico, 1 + 1/r.
figure-gyration = El país crece sin volverse más denso
    .source = Sección III
    .caption = Aun sin fronteras, la distancia típica al centro del país crece al mismo ritmo que √N. Por eso la densidad global de población es la misma con cualquier tamaño.
figure-clustering = Los amigos vecinos dejan menos triángulos abiertos
    .source = Fig. 3
    .caption = Dos contactos de una persona que no se conocen entre sí dejan un triángulo abierto. La proporción de abiertos, 1 − ⟨C⟩, disminuye al crecer q y apenas depende de N. El coeficiente de agrupamiento C, la proporción de cerrados, es menor cuantos más contactos tiene una persona.
figure-shortest-paths = Existen caminos cortos
    .source = Fig. 4
    .caption = Estos son los caminos más cortos exactos entre todos los pares de personas de las dos ciudades. Los amigos vecinos los acortan, y unas pocas mudanzas los vuelven a acortar casi sin añadir vínculos.
figure-greedy-paths = Las cartas voraces necesitan vecinos para llegar y mudanzas para ir rápido
    .source = Fig. 5
    .caption = Cada uno de los 500.000 pares intercambia cartas que van siempre al contacto más cercano al destinatario. En el árbol no llega casi ninguna; los vecinos hacen que lleguen muchas, y las mudanzas acortan sus recorridos.
figure-mixed-strategy = Fijarse un poco en los bien conectados ayuda
    .source = Fig. 6a, b
    .caption = Con λ algo menor que 1, llegan más cartas, y antes, que con la distancia sola. Más abajo dan vueltas entre los hubs, y el éxito vuelve a caer a la tasa voraz en λ₁ y a la de Milgram en λ₂.
figure-attrition = El abandono hace que las cadenas completadas parezcan cortas
    .source = Fig. 6c
    .caption = Si cada portador abandona con probabilidad p, una cadena larga tiene muchas menos posibilidades de completarse que una corta. Las cadenas que se completan son menos y más cortas, aunque nadie se haya vuelto más astuto.
figure-asymmetry = La ida y la vuelta son recorridos distintos
    .source = Sección IV D
    .caption = A los mismos 500.000 pares les va distinto en cada sentido y, siendo tantos, no es una casualidad de la muestra. El artículo lo atribuye a rodeos por Ciudad 3, pero se contradice sobre el sentido en que pueden darse, así que contamos ambos.
figure-baseline = Las ciudades en el modelo base
    .source = Sección I
    .caption = El artículo recuerda que, en el toro, los bien conectados viven en lugares más densos y más grandes, y que los vínculos de una ciudad crecen algo más rápido que su población. Según la ley de Gibrat, el crecimiento y su dispersión no dependerían del tamaño, lo que daría una pendiente de cero en los dos últimos gráficos.
figure-scorecard = Balance
    .source = Todo el artículo
    .caption = Cada cifra que da el artículo aparece junto a la nuestra con esta semilla, y junto a la banda en la que cae el 90 % de las semillas. El artículo describe una sola red, así que coincidimos cuando su cifra podría haber sido una de las nuestras.
figure-america = A tamaño real, las cartas necesitan unos seis saltos
    .caption = Entre 246 millones de estadounidenses en localidades reales, con 290 conocidos cada uno y sin ajustar nada, las cadenas son tan largas como las de Travers y Milgram, y se completan casi tantas. Pero varían mucho menos que las reales. Y mientras que las suyas confluían en unas pocas personas bien conectadas, las nuestras pasan por los vecinos del destinatario: el modelo no tiene hubs, y sus portadores solo se guían por la geografía.
figure-race = Las estrategias compiten con las mismas cartas
    .caption = Cada línea parte del símbolo de una estrategia, donde nadie abandona, y baja hacia la izquierda a medida que la probabilidad de abandono crece hasta el 40 %. La estrategia por ocupación cuenta con vínculos entre colegas que las demás no tienen.
figure-watts-strogatz = Unos pocos atajos hacen pequeño un anillo
    .caption = En un anillo de 1000 personas con 10 contactos cada una, cada vínculo se reconecta con probabilidad p. Los caminos se acortan mucho antes de que caiga el agrupamiento, así que para una amplia gama de valores de p el anillo es pequeño y a la vez está lleno de triángulos. Cada punto es la media de 20 anillos, como en Watts y Strogatz (1998).
figure-small-worlds = Los caminos cortos abundan, y los que la gente puede encontrar escasean
    .caption = Cada red tiene 10.000 personas con entre 8 y 10 contactos, y en todas hay pocos saltos entre dos personas cualesquiera. Pero las cartas voraces se pierden cuando los vínculos ignoran la distancia, y son lentas cuando solo la ignoran los atajos. El anillo tiene reconectada una décima parte de sus vínculos. En la retícula, las personas también conocen a sus vecinos en diagonal.
figure-kleinberg = Hay un exponente con el que la retícula de Kleinberg se cruza mejor
    .caption = Cada persona de una cuadrícula tiene un atajo, cuya longitud d se sortea con probabilidad proporcional a d elevado a −α. Kleinberg demostró que α = 2 es lo mejor en una cuadrícula infinita, y el mejor α se acerca poco a poco a ese valor al crecer la cuadrícula.
figure-spread = Cómo se difunde
    .caption = Las líneas son las medias de las repeticiones, y el sombreado abarca el 90 % de estas. Los vínculos largos llevan el proceso de un extremo a otro del país, así que la distancia lo retrasa mucho menos que si avanzara como una onda.
figure-immunisation = A quién inmunizar
    .caption = El mismo número de dosis va a personas distintas antes de la misma epidemia. Un conocido es un contacto al azar de una persona al azar, lo que permite encontrar hubs sin conocer la red.
figure-measures = Las medidas de esta red
    .caption = Estos son los grados, el agrupamiento y los caminos más cortos de la red con su configuración actual. Los caminos son exactos, y abarcan todos los pares de remitente y destinatario que estén conectados de algún modo.
figure-sweep = Barrido
    .caption = Un parámetro cambia mientras los demás se mantienen. Las barras son intervalos de confianza del 95 %: de la media entre semillas, o de la única simulación si solo hay una semilla.

## Titles, axes, lines and rows of figures

chart-with-slope = { $label }, pendiente { $slope }
chart-the-way-back = La vuelta
chart-travers-and-milgram = Travers y Milgram, 1969
chart-the-model = El modelo, p = { $p }
chart-below-their-interval = Por debajo del intervalo del 95 % de su muestra.
chart-above-their-interval = Por encima del intervalo del 95 % de su muestra.
chart-within-their-interval = Coincide, dentro del intervalo del 95 % de su muestra.
chart-acquaintances = Conocidos
chart-nobody-gives-up = Nadie abandona
chart-letters-that-arrive = Cartas que llegan
chart-success = Éxito
chart-length-of-their-journeys = Longitud de sus recorridos
chart-mean-hops = Media de saltos
chart-by-start = Desde Nebraska y desde Boston hasta la casa del destinatario en Sharon
chart-start = Origen
chart-shorter-from-boston = Sus cadenas desde Boston también fueron más cortas, por algo más de un salto.
chart-hops-saved-from-boston = Saltos ahorrados al salir de Boston
chart-distance-left-after-each-hop = Distancia restante tras cada salto
chart-hops-made = Saltos dados
chart-kilometres = Kilómetros
chart-still-on-their-way = Cartas aún en camino, media geométrica
chart-funnel = Cartas que llegan a un destinatario a través de pocas personas
chart-the-busiest-last-holders = Últimos portadores más activos
chart-share-of-finished-chains = Prop. de cadenas completadas
chart-through-three = Cadenas que llegan por las tres personas más activas
chart-length-of-finished-chains = Longitud de las cadenas completadas
chart-hops = Saltos
chart-hops-of-finished-chains = Saltos de las cadenas completadas
chart-hops-deviation = Desviación estándar de los saltos
chart-through-city-3 = Por Ciudad 3, { $direction }
chart-lambda-1-back = λ₁, { $direction }
chart-journeys-through-city-3 = Recorridos por Ciudad 3
chart-share-of-delivered-letters = Prop. de cartas entregadas
chart-no-number-in-paper = El artículo halla un valor mayor en Ciudad 2 → Ciudad 1, y no da ninguna cifra.
chart-success-gap = Éxito, ida menos vuelta
chart-hops-gap = Saltos, ida menos vuelta
chart-lengths-at = Longitud de las cadenas completadas, λ = { $lambda }
chart-success-at-p = Éxito con λ = { $lambda }, p = { $p }
chart-hops-at-p = Saltos con λ = { $lambda }, p = { $p }
chart-hops-lost-to-attrition = Saltos de menos por el abandono
chart-earlier-population = Población cuando el país tenía la mitad
chart-density-by-degree = Densidad en torno a una persona
    .slope = Pendiente: densidad en torno a una persona
chart-city-by-degree = Tamaño de la ciudad de una persona
    .slope = Pendiente: tamaño de la ciudad de una persona
chart-density-by-size = Densidad de una ciudad
    .slope = Pendiente: densidad de una ciudad
chart-degree-by-size = Grado total de una ciudad
    .slope = Pendiente: grado total de una ciudad
chart-growth-by-size = Tasa de crecimiento
    .slope = Pendiente: tasa de crecimiento
chart-growth-spread-by-size = Dispersión de la tasa de crecimiento
    .slope = Pendiente: dispersión de la tasa de crecimiento
chart-contacts-k = Contactos, k
chart-people-per-unit-area = Personas por unidad de área
chart-mean-city-population = Población urbana media
chart-population = Población
chart-sum-of-residents-contacts = Contactos de sus habitantes
chart-mean-growth = Media de ln(después / antes)
chart-standard-deviation = Desviación estándar
chart-ten-networks = Diez redes, en clases que se duplican
chart-fit = Ajuste
chart-with-zipf-fit = N₀ = { $pioneers }, con el ajuste de Zipf
chart-largest-city = Mayor ciudad con N₀ = { $pioneers }
chart-population-of-city = Población de Ciudad { $rank }
chart-rank = Rango
chart-cities = Ciudades
chart-fit-over-all-ranks = Ajuste a todos los rangos
chart-zipf-slope = Pendiente de Zipf
chart-several-n0 = Varios valores de N₀
chart-populated-cells = Celdas pobladas
chart-other-cities = Otras ciudades
chart-before-anyone-moves = Las poblaciones son las de antes de las mudanzas.
chart-city-distance = Distancia de Ciudad 1 a Ciudad 2
chart-clustering-at-size = Agrupamiento frente al grado, N = { $people }
chart-clustering-at-q = ⟨C⟩ con q = { $q }
chart-degree-slope-at-q = Pendiente de C(k) con q = { $q }
chart-open-triangles-against-q = Triángulos abiertos frente a q
chart-next-door-friends-q = Amigos vecinos, q
chart-pooled-fit = Ajuste conjunto
chart-clustering-slope = Pendiente de 1 − ⟨C⟩ frente a q
chart-fitted-over-all-degrees = Una sola red, con ajuste a todos los grados; el artículo no dice cuáles usa.
chart-with-exponent = { $name }: γ = { $gamma }
chart-degree-distribution = Distribución de grado
chart-share-of-people-p-k = Prop. de personas, P(k)
chart-people-in-doubling-bins = Personas, en clases que se duplican
chart-maximum-likelihood = Máxima verosimilitud
chart-degree-exponent = Exponente de grado γ del árbol
chart-tail-start = Máxima verosimilitud desde k = 10.
chart-people-with-one-contact = Personas con un contacto
chart-radius-of-gyration = Radio de giro
chart-mean-over-networks = Media de las redes
chart-gyration-slope = Potencia de √N en el radio de giro
chart-gyration-ratio = Radio de giro / √N
chart-best-alpha = Mejor α en { $side } × { $side }
chart-greedy-hops = Saltos, regla voraz
chart-shortcut-exponent = Exponente de los atajos, α
chart-clustering-against-degree = Agrupamiento frente al grado
chart-mean-clustering = Agrupamiento medio
chart-shortest-paths = Caminos más cortos
chart-share-of-connected-pairs = Prop. de pares conectados
chart-pairs = Pares
chart-people = Personas
chart-ties = Vínculos
chart-mean-degree = Grado medio
chart-clustering-c = Agrupamiento ⟨C⟩
chart-components = Componentes
chart-people-in-the-largest = Personas en la mayor
chart-mean-shortest-path = Camino más corto, media
chart-longest-shortest-path = Camino más corto, máximo
chart-success-near-1 = Éxito, λ de { $lowest } a 1
chart-hops-near-1 = Saltos, λ de { $lowest } a 1
chart-success-all = Éxito, todo λ
chart-hops-all = Saltos, todo λ
chart-success-at = Éxito con λ = { $lambda }
chart-hops-at = Saltos con λ = { $lambda }
chart-hops-to-city-at = Saltos a la ciudad con λ = { $lambda }
chart-weight-on-distance = Peso de la distancia, λ
chart-milgrams-success = 28 % de Milgram
chart-to-the-target = Al destinatario
chart-to-the-targets-city = A la ciudad de destino
chart-mixed-beats-greedy = Mixta supera a voraz
chart-best = mejor
chart-known-difference = Una diferencia conocida: casi todos nuestros países necesitan menos.
chart-best-lambda = Mejor λ
chart-lambda-1 = λ₁, donde el éxito vuelve al de la voraz
chart-hops-saved = Saltos ahorrados en λ₁
chart-lambda-2 = λ₂, donde el éxito es el 28 % de Milgram
chart-race-success = { $name }: éxito
chart-race-hops = { $name }: saltos
chart-race-matching-dropout = { $name }: p que deja el 28 % de Milgram
chart-race-matching-hops = { $name }: saltos con esa p
chart-success-against-hops = Éxito frente a saltos
chart-mean-hops-of-arrivals = Media de saltos de las que llegan
chart-milgram = Milgram
chart-process = Activos
    .ever = Alcanzados alguna vez
    .peak = Activos en el pico
    .last = Activos al final
chart-epidemic = Enfermos
    .ever = Han enfermado
    .peak = Enfermos en el pico
    .last = Enfermos al final
chart-rumour = Lo difunden
    .ever = Lo han oído
    .peak = Lo difunden en el pico
    .last = Lo difunden al final
chart-voter = Tienen la opinión nueva
    .ever = La han tenido
    .peak = Tienen la opinión nueva en el pico
    .last = Tienen la opinión nueva al final
chart-ill-with-plan =
    Han enfermado: { $plan ->
        [random] al azar
        [degree] mejor conectados
        [acquaintance] conocidos
        [city] mayores ciudades
        [none] sin inmunizar a nadie
       *[other] { $plan }
    }
chart-outbreak-size = Tamaño del brote con un { $percent } % de inmunizados
chart-the-whole-country = Todo el país
chart-time = Tiempo
chart-share-of-people = Prop. de personas
chart-by-city = Por ciudad
chart-arrival-against-distance = Llegada frente a distancia
chart-distance-from-the-origin = Distancia al origen
chart-mean-time-of-arrival = Tiempo medio de llegada
chart-people-reached = Personas alcanzadas
chart-time-of-the-peak = Instante del pico
chart-nobody = Nadie
chart-who-is-immunised = A quién se inmuniza
chart-mean-over-repeats = Media de repeticiones
chart-at-stage = { $label }: { $stage }
chart-on-tree = { $label }: árbol
chart-tree = Árbol
chart-stage = Etapa
chart-distribution = Distribución
chart-shortest-path-in-hops = Camino más corto, en saltos
chart-share-of-pairs = Prop. de pares
chart-shortest-path = Camino más corto
chart-papers-mean-degrees = Los grados medios del artículo equivalen a 2 + q(1 + ε), pero cada vínculo aumenta el grado de dos personas.
chart-mean-over-all-pairs = Media de todos los pares
chart-distribution-on-the-tree = Distribución en el árbol
chart-distribution-later = Distribución en las etapas posteriores
chart-hops-both-directions = Saltos, ambos sentidos
chart-longer-in-paper = Más largos en el artículo que con nuestras semillas, incluso con las que dan ciudades parecidas a las suyas.
chart-halved-in-paper = El artículo dice que 39 se reduce a la mitad.
chart-greedy-success-both-directions = Éxito con la regla voraz, ambos sentidos
chart-greedy-hops-both-directions = Saltos con la regla voraz, ambos sentidos
chart-spreading = Difusión
chart-ever-reached = Total alcanzado
chart-active-at-the-horizon = Activos al final
chart-ring-clustering = Agrupamiento, C(p)/C(0)
    .at = Agrupamiento con p = { $chance }
chart-ring-shortest = Camino más corto, L(p)/L(0)
    .at = Camino más corto con p = { $chance }
chart-beside-the-regular-ring = Respecto al anillo regular
chart-chance-of-rewiring-p = Probabilidad de reconexión, p
chart-share-left = Prop. restante
chart-world-mean-degree = Contactos por persona
    .of = { $world }: contactos por persona
chart-world-clustering = Agrupamiento
    .of = { $world }: agrupamiento
chart-world-shortest = Camino más corto
    .of = { $world }: camino más corto
chart-world-largest-hub = Mayor hub
    .of = { $world }: mayor hub
chart-world-success = Cartas voraces que llegan
    .of = { $world }: cartas voraces que llegan
chart-world-hops = Sus saltos
    .of = { $world }: sus saltos
chart-ring = Anillo
chart-random = Aleatoria
chart-preferential = Preferencial
chart-kleinbergs-lattice = Retícula de Kleinberg
chart-the-papers-country = El país del artículo
chart-the-same-shuffled = El mismo, barajado
chart-network = Red

## The game “You hold the letter”

choice-much-nearer = Mucho más cerca
choice-nearer = Más cerca
choice-shade-nearer = Apenas más cerca
choice-step-back = Un paso atrás
choice-much-further = Mucho más lejos
choice-knows = Conoce a { $contacts }
choice-mover = Vivió a { $distance } del destinatario
choice-held = Ya tuvo la carta
choice-target = ¡El destinatario!
choices = Pasa la carta a
missed-target = { $holder } conoce a <b>{ $name }</b>, a quien va dirigida la carta.
missed-hub-back =
    { $holder } conoce a <b>{ $name }</b>, que supone un paso atrás, pero conoce a { $contacts ->
        [one] { $contacts } persona
       *[other] { $contacts } personas
    }.
missed-hub =
    { $holder } conoce a <b>{ $name }</b>, que no es quien vive más cerca, pero conoce a { $contacts ->
        [one] { $contacts } persona
       *[other] { $contacts } personas
    }.
missed-mover-back = { $holder } conoce a <b>{ $name }</b>, que supone un paso atrás, pero aún tiene amigos a { $distance } del destinatario.
missed-mover = { $holder } conoce a <b>{ $name }</b>, que no es quien vive más cerca, pero aún tiene amigos a { $distance } del destinatario.
missed-nearest = { $holder } conoce a <b>{ $name }</b>, que es quien vive más cerca del destinatario, a { $distance }.
missed-after =
    <b>La ruta que no tomaste</b> se separa tras el salto { $hop } y llega en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.
missed-at-start =
    <b>La ruta que no tomaste</b> se separa al inicio y llega en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.
ending-late =
    Entregada en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }, cuando la meta era { $goal }.
ending-in-time =
    ¡Entregada en { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }!
ending-given-up =
    Abandonada tras { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }. Así acabó también la mayoría de las cartas de Milgram.
praise-best = Nadie lo habría hecho mejor.
praise-beats-rule = Eso supera a la regla.
praise-ties-rule = Eso empata con la regla.
praise-behind-rule = La regla fue más rápida.
praise-beats-one = Eso supera a una de las dos reglas.
praise-beats-both = Eso supera a ambas reglas.
praise-ties-one = Eso empata con una de las dos reglas.
praise-behind-both = Ambas reglas fueron más rápidas.
missed-nothing = Valorar todas las pistas no habría sido más rápido.
missed-no-clue = Ninguna pista lleva hasta allí.
outcome-loop = Entró en bucle
outcome-stuck = Se atascó
outcome-gave-up = Abandonó
game-player = Quien juega
game-table = La cadena, junto a las demás
    .who = Quién
    .outcome = Resultado
rival-greedy = Voraz
    .how = Voraz: siempre el más cercano
rival-mixed = Mixta
    .how = Mixta: cercano y bien conectado
rival-clues = Pistas
    .how = Siguiendo las pistas
rival-shortest = Más corto
    .how = Camino más corto, viéndolo todo
game-key-old-home = A la casa antigua de alguien
game-key-missed = La ruta que no tomaste
game-over =
    <b>La cadena tiene { $hops ->
        [one] { $hops } salto
       *[other] { $hops } saltos
    }.</b> Pulsa ▷ para verla otra vez.
game-holder = Eres { $name } y estás a { $distance } del destinatario.
game-level = Nivel
game-undo = Deshacer
game-give-up = Abandonar
copy-chain = Copiar mi cadena
game-new = Nuevo reto
game-copy = Copiar este reto

## The results of a class

class-histogram = { $title }. { $counts }. { $markers }.
class-key-failed = No llegó
class-key-chosen = Elegida
outcome-unfinished = Sin terminar
class-rule-never = { $label }: nunca
aside-broken = No es válido. { $problem }
class-chains =
    De { $letters ->
        [one] { $letters } carta
       *[other] { $letters } cartas
    }, { $arrived ->
        [one] llegó { $arrived }
       *[other] llegaron { $arrived }
    }, en { $hops } saltos en promedio.
class-no-chains =
    De { $letters ->
        [one] { $letters } carta
       *[other] { $letters } cartas
    }, { $arrived ->
        [one] llegó { $arrived }
       *[other] llegaron { $arrived }
    }.
class-by-hops = Estudiantes, por número de saltos
class-never = Nunca
class-with-lambda = con λ = { $lambda }
class-formulas =
    { $formulas ->
        [one] { $formulas } fórmula
       *[other] { $formulas } fórmulas
    } con { $letters ->
        [one] la misma carta
       *[other] las mismas { $letters } cartas
    }, y otra vez con la semilla nueva { $seed }.
class-ranking = Clasificación
    .fresh = Semilla nueva
    .fresh-rank = Puesto allí
    .formula = Fórmula
    .rank = Puesto
class-by-share = Estudiantes, por la proporción de sus cartas que llegan
class-line = Línea { $line }
class-america = EE. UU.
class-game = { $place }, semilla { $seed }, del n.º { $sender } al n.º { $target }
class-homework =
    Fórmulas, semilla { $seed }, { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    }, p = { $p }
aside-same-nickname = Repetido. La línea { $line } tiene el mismo apodo, y es la que cuenta.
aside-same-link = Repetido. La línea { $line } tiene el mismo enlace, y es la que cuenta.
aside-no-moves = Tiene un reto, pero ninguna jugada. «Copiar mi cadena» da un enlace que las incluye.
aside-strangers = Su remitente y su destinatario no están en su país.
aside-neither = No contiene ni una cadena ni una fórmula.
aside-too-large = Su país es demasiado grande para simularlo sin preguntar, o necesita archivos importados.
class-too-long = El texto tiene { $length } caracteres, y el máximo es { $max }.
class-too-many = El texto tiene { $links } enlaces, y el máximo es { $max }.
aside-other-challenge = Es de otro reto: { $challenge }.
class-challenge = Reto
    .option =
        { $challenge } ({ $links ->
            [one] { $links } enlace
           *[other] { $links } enlaces
        })
aside-line-of = Línea { $line }, { $nickname }.
aside-line = Línea { $line }.
aside-heading =
    { $links ->
        [one] { $links } enlace apartado
       *[other] { $links } enlaces apartados
    }
class-no-links = En este texto no hay ningún enlace a una cadena ni a una fórmula.
class = Los resultados de tu clase
    .forgetful = No se envía nada a ninguna parte. Este navegador no conservará el texto si recargas la página.
    .private = No se envía nada a ninguna parte. El texto se queda en este navegador hasta que lo borres.
    .step-1 = Da a la clase un reto de la lección «Tú tienes la carta», o pide una fórmula de la pestaña «Carrera».
    .step-2 = Cada estudiante escribe un apodo y pulsa «Copiar mi cadena» o «Copiar mi fórmula».
    .step-3 = Pega todo lo que te envíen. Cada resultado se vuelve a calcular a partir de su enlace.
    .text = Texto con los enlaces de tus estudiantes
    .placeholder = Pega un chat, la hoja de cálculo de un formulario o cualquier otro texto con enlaces
class-clear = Borrar
class-reseed = Otra semilla nueva
class-working = Calculando…
class-download = Descargar CSV

## Dialogs

new-seed-confirm = ¿Terminar esta partida?
    .detail = Otra semilla hace crecer otro país, con otras personas. Tu carta se perdería.
sharing = Compartir esta simulación
    .needs-files = Un enlace no puede contener tus archivos: se le pedirán a quien lo abra. «Descargar simulación» incluye los datos.
    .only-here = Esta copia se ejecuta desde un archivo, así que su enlace solo funciona en este equipo. En su lugar, envía la simulación descargada.
    .same-everywhere = El enlace da el mismo país y las mismas cifras en cualquier dispositivo.
    .offline = La descarga es un único archivo HTML que se abre con esta simulación y funciona sin conexión.
    .download = Descargar simulación
qr = Código QR del enlace
    .too-long = Este enlace es demasiado largo para un código QR.
    .large = Código QR grande
embed = Insertar
    .frame-title = Simulador SSCN
    .what = Qué se muestra
    .view = Esta vista, sin el menú
    .map = Solo el mapa
    .page = Toda la página
    .figure = Una figura
    .lesson = Una lección
    .controls = Controles
    .controls-to-offer = Controles que se ofrecen
    .all-controls = Todos
    .preview = Vista previa
snippet-link = Enlace
    .copy = Copiar enlace
snippet-iframe = Iframe
    .copy = Copiar iframe
snippet-element = Elemento
    .copy = Copiar elemento

## Importing a network

import-automatic = Automático
import-space = Coordenadas
    .plane = En un plano
    .sphere = Latitud y longitud
    .torus = En un toro
import-decimal = Separador decimal
    .point = Punto: 1.5
    .comma = Coma: 1,5
import-row-from = Fila, desde { $first }
import-people-from = Personas, de { $file }
import-ties-from = Vínculos, de { $file }
import-as-ties = Leer como vínculos
import-as-people = Leer como personas
import-remove = Quitar { $file }
import-plane =
    { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    } y { $ties ->
        [one] { $ties } vínculo
       *[other] { $ties } vínculos
    }, en el plano.
import-sphere =
    { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    } y { $ties ->
        [one] { $ties } vínculo
       *[other] { $ties } vínculos
    }, en la esfera.
import-torus =
    { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    } y { $ties ->
        [one] { $ties } vínculo
       *[other] { $ties } vínculos
    }, en el toro.
import-made-up =
    { $people ->
        [one] { $people } persona
       *[other] { $people } personas
    } y { $ties ->
        [one] { $ties } vínculo
       *[other] { $ties } vínculos
    }, en lugares inventados.
import-part-id = Id
import-part-label = Etiqueta
import-part-x = x o longitud
import-part-y = y o latitud
import-part-source = Un extremo
import-part-target = El otro extremo
import-too-large = Aquí no hay memoria suficiente para estos archivos. El comando sscn admite archivos más grandes.
import-row-number = Número de fila
import-choose = Elegir…
import-none = Ninguna
import-swap = Intercambiar archivos
import-help = Carga una tabla de vínculos, junto con una de personas si tienen lugares, o un solo archivo con toda la red. Tus archivos nunca salen de este navegador.
import-formats = CSV, Excel, una matriz, GraphML, GEXF, GML, Pajek, JSON o GeoJSON, también en .zip o .gz.
import-reading = Leyendo los archivos
import-use = Usar esta red

## What an import tells the reader. $first is the first case, as the next message gives it.

note-example = fila { $row }, «{ $text }»
column-number = la columna { $number }
column-first-number = el primer número de { $column }
column-second-number = el segundo número de { $column }
note-unreadable = Se omitió: { $problem }
note-file-passed-over = Se omitió { $file }.
note-list-passed-over = { $file }: se omitió su lista «{ $list }».
note-not-utf8 = { $file } no está en UTF-8, y se leyó como { $encoding }. Es una suposición: si los nombres se ven mal o faltan vínculos, guárdalo como «CSV UTF-8».
note-partly-utf8 = { $file } está en parte en UTF-8, y el resto se leyó como Windows-1252.
note-matrix = { $file } se leyó como una matriz de { $size } × { $size }, con un vínculo por cada celda distinta de 0.
note-matrix-in-order = { $file }: se entendió que sus filas y columnas son las personas de { $people }, en orden.
note-columns-without-rows = { $file }: se omitieron las columnas que no tienen una fila del mismo nombre: { $names }.
note-survey = { $file }: cada persona de { $respondent } se vinculó con las nombradas en { $asked }.
note-adjacency-list = { $file } se leyó como una lista de adyacencia: cada fila tiene una persona y, después, sus contactos.
note-times = { $file }: sus tiempos no se usan, así que las personas y los vínculos de todos los periodos aparecen a la vez.
note-numbered-by-row = { $file }: las personas se numeraron por su fila, desde { $first }, porque así las nombran los vínculos.
note-ids = { $file }: los id se leyeron de { $column }, porque son los que usan los vínculos.
note-ends = { $file }: { $source } y { $target } se leyeron como los extremos de cada vínculo.
note-no-ties = No se indicó ningún vínculo. Puedes añadir algunos con «Amigos vecinos» (q).
note-unused-ties = { $file }: no se usaron los datos de { $columns }. Para usarlos como vínculos, cárgalos en una tabla aparte.
note-read-as-people = { $file } se leyó como personas. Si contiene vínculos, indícalo en la vista previa o con --edges.
note-cities = { $file }: las ciudades son las que indica su columna de ciudad, salvo que el enlace defina grid.
note-mostly-unplaced = { $file }: la mayoría de las personas no tiene coordenadas. Para conservarlas, elige «Ninguna» en x, o usa --x none.
note-third-coordinate = { $file }: la tercera coordenada (z) no se usa, así que las personas situadas una encima de otra comparten lugar.
note-total = { $file }: la última fila, «{ $id }», se tomó por el total de una hoja de cálculo y se excluyó.
note-swapped = { $file }: se intercambiaron las dos coordenadas, porque las latitudes pasan de 90°: { $x } se leyó como longitud; { $y }, como latitud.
note-crs-degrees = { $file }: su crs es «{ $crs }», así que { $x } se leyó como longitud; { $y }, como latitud.
note-crs-plane = { $file }: su crs es «{ $crs }», así que { $x } se leyó como x; { $y }, como y.
note-degrees = { $file }: { $x } se leyó como longitud; { $y }, como latitud.
note-x-and-y = { $file }: { $x } se leyó como x; { $y }, como y.
note-x-and-y-or-degrees = { $file }: { $x } se leyó como x; { $y }, como y. Si son grados, elige «Latitud y longitud» en la vista previa, o usa --space sphere.
note-plane-or-degrees = { $file }: { $x } y { $y } se leyeron como coordenadas de un plano. Si son grados, elige «Latitud y longitud» en la vista previa, o usa --space sphere.
note-hemispheres = { $file }: las coordenadas marcadas como sur u oeste se hicieron negativas.
note-torus = Esto es la exportación de un toro, así que las distancias continúan por el borde opuesto.
note-first-row-counts = { $file }: se entendió que su primera fila da el número de personas y el de vínculos.
note-first-row-is-a-tie = { $file }: su primera fila se leyó como un vínculo. Si es el recuento de personas y vínculos, bórrala.
note-first-row-may-be-a-header = { $file }: su primera fila se leyó como un vínculo. Si es un encabezado, cámbiala por source,target.
note-first-row-is-a-header = { $file }: su primera fila no nombra a nadie, y se tomó por un encabezado.
note-mostly-no-ties = { $file }: la mayoría de las filas no dio ningún vínculo. ¿Están bien elegidas las columnas?
note-comment-rows =
    { $file }: se { $count ->
        [one] omitió { $count } fila
       *[other] omitieron { $count } filas
    } de título o comentario.
note-groups =
    { $file }: se { $count ->
        [one] excluyó { $count } recuadro que rodea
       *[other] excluyeron { $count } recuadros que rodean
    } a un grupo de personas.
note-other-shapes =
    { $file }: se { $count ->
        [one] excluyó { $count } línea o área
       *[other] excluyeron { $count } líneas o áreas
    }, porque solo los puntos son personas.
note-unplaced =
    { $file }: se { $count ->
        [one] excluyó { $count } persona
       *[other] excluyeron { $count } personas
    } sin coordenadas (primer caso: { $first }).
note-duplicate-rows =
    { $file }: se { $count ->
        [one] excluyó { $count } fila duplicada
       *[other] excluyeron { $count } filas duplicadas
    }.
note-duplicate-rows-first =
    { $file }: se { $count ->
        [one] excluyó { $count } fila duplicada
       *[other] excluyeron { $count } filas duplicadas
    } (primer caso: { $first }).
note-several-places =
    { $file }: { $count ->
        [one] { $count } persona que aparece en varios lugares se colocó
       *[other] { $count } personas que aparecen en varios lugares se colocaron
    } en el más frecuente o, en caso de empate, en el primero.
note-changing-places =
    { $file }: { $count ->
        [one] { $count } persona cuyo lugar cambia con el tiempo se colocó
       *[other] { $count } personas cuyo lugar cambia con el tiempo se colocaron
    } en el último indicado (primer caso: { $first }).
note-weightless =
    { $file }: se { $count ->
        [one] conservó { $count } vínculo
       *[other] conservaron { $count } vínculos
    } de peso 0, porque los pesos no se usan. Borra lo que no sea un vínculo.
note-ties-to-unknown =
    { $file }: se { $count ->
        [one] excluyó { $count } vínculo
       *[other] excluyeron { $count } vínculos
    } con personas desconocidas (primer caso: { $first }).
note-ties-to-unplaced =
    { $file }: se { $count ->
        [one] excluyó { $count } vínculo
       *[other] excluyeron { $count } vínculos
    } con personas sin coordenadas (primer caso: { $first }).
note-self-ties =
    { $file }: se { $count ->
        [one] excluyó { $count } vínculo
       *[other] excluyeron { $count } vínculos
    } de una persona consigo misma (primer caso: { $first }).
note-duplicate-ties =
    { $file }: se { $count ->
        [one] fusionó { $count } vínculo duplicado
       *[other] fusionaron { $count } vínculos duplicados
    }.
note-reversed-ties =
    { $file }: { $count ->
        [one] { $count } vínculo indicado en ambos sentidos se fusionó
       *[other] { $count } vínculos indicados en ambos sentidos se fusionaron
    } con su inverso.
note-directed-ties =
    { $file }: { $count ->
        [one] { $count } vínculo dirigido pasó a ser mutuo
       *[other] { $count } vínculos dirigidos pasaron a ser mutuos
    }.

## Why a file is refused. Words that start with -- are flags of the command, and stay as they are.

files-wrong-set = Carga un archivo con toda la red, o dos: uno de personas y otro de vínculos.
files-both-ties = Tanto { $first } como { $second } contienen vínculos. Carga uno de los dos, solo o con una tabla de personas.
files-several-networks = No está claro cuáles de estos contienen la red: { $files }. Carga solo el que la contiene, o los dos que la contienen, u oculta las demás hojas del libro.
files-no-such-decimal-mark = El separador decimal debe ser point o comma, no «{ $text }».
files-no-such-space = El espacio debe ser plane, sphere o torus, no «{ $text }».
file-off-the-torus = { $file }: en un toro, las coordenadas deben ser mayores o iguales que 0 y menores que √N, que es { $side }.
file-too-large = { $file } tiene { $bytes } bytes, y el máximo por archivo es { $max }.
file-other-format = { $file } es { $format }. SSCN no lee ese formato. Lee CSV y tablas similares, XLSX, GraphML, GEXF, GML, Pajek, JSON node-link, GeoJSON y matrices de adyacencia, también en .gz o .zip.
file-damaged-utf16 = { $file } empieza como UTF-16, pero está dañado o incompleto.
file-not-text = { $file } no es texto en UTF-8, UTF-16 ni Windows-1252. Guárdalo como CSV en UTF-8.
file-empty = { $file } está vacío.
file-too-many-columns = { $file } tiene { $columns } columnas, y el máximo por archivo es { $max }.
file-no-such-column = { $file } no tiene ninguna columna «{ $name }». { $columns }
file-numbered-columns = No tiene encabezado, y sus columnas van de 1 a { $last }.
file-named-columns = Sus columnas son { $names }.
file-several-graphs = { $file } contiene varias redes. Guarda aparte la que quieras usar.
file-several-tables = { $file } contiene varias tablas. Carga solo la de los pares.
file-no-people = { $file } no tiene personas.
file-no-points = { $file } no tiene puntos, solo formas como «{ $shape }». Las personas tienen que ser puntos.
file-no-places-or-ties = { $file } no indica lugares ni vínculos. Añade una tabla de vínculos, o indica que esta lo es, en la vista previa o con --edges.
file-no-places-for-space = { $file } no tiene coordenadas, y los lugares inventados están en un plano. Elige sus coordenadas o deja el espacio sin especificar.
file-matrix-of-others =
    { $file } es una matriz de { $size ->
        [one] { $size } persona
       *[other] { $size } personas
    } sin nombre, y la tabla de personas tiene { $people ->
        [one] { $people } fila
       *[other] { $people } filas
    }.
file-unclear-rows = { $file } no tiene ningún id que usen los vínculos, y estos no aclaran si sus filas se cuentan desde 0 o desde 1. Elige el id en la vista previa, o con --id rows-from-0 o --id rows-from-1.
file-column-or-rows = { $file } encaja con los vínculos tanto por su columna «{ $column }» como por sus números de fila. Elige el id en la vista previa, o con --id y esa columna, --id rows-from-0 o --id rows-from-1.
file-repeated-name = { $file } tiene «{ $id }» más de una vez en «{ $column }», la columna que usan los vínculos. Cada persona necesita su propio id.
unpack-too-large = { $file } ocupa más de { $detail } bytes al descomprimirse, y ese es el máximo por archivo.
unpack-too-many-files = { $file } contiene más de { $detail } archivos. Descomprímelo y carga los que tienen la red.
unpack-too-deep = { $file } está comprimido más de { $detail } veces. Descomprímelo primero.
unpack-damaged = No se pudo descomprimir { $file } ({ $detail }). Puede que esté dañado o incompleto.
unpack-locked = { $file } está protegido con contraseña. Descomprímelo primero.
unpack-other-compression = { $file } está comprimido con un método que no es el habitual de zip. Descomprímelo primero.
unpack-other-format =
    { $file } es { $detail ->
        [xlsb] un libro binario de Excel (.xlsb)
        [word] un documento de Word
        [powerpoint] una presentación de PowerPoint
        [opendocument] un archivo OpenDocument, como .ods
        [iwork] un documento de Numbers, Pages o Keynote de Apple
        [gephi] un proyecto de Gephi
       *[kmz] un archivo de Google Earth (.kmz)
    }. SSCN no lee ese formato. Guarda la red como CSV, XLSX o GraphML.
unpack-unknown-encoding = { $file } declara la codificación «{ $detail }», que es desconocida. Guárdalo en UTF-8.
unpack-wrong-encoding = { $file } declara la codificación { $detail }, pero tiene bytes que no la cumplen. Guárdalo en UTF-8.
unpack-stopped = No se pudo descomprimir { $file }. Puede que esté dañado o que sea demasiado grande para la memoria disponible.
unpack-blocked = No se pudo descomprimir { $file } aquí.

## What is wrong at one row of a file. The first message introduces each of the others.

row-problem = { $file }, fila { $row }: { $problem }
row-one-column = solo hay una columna. Separa las columnas con comas, puntos y comas, tabulaciones o espacios.
row-open-quote = unas comillas abren un campo y nunca se cierran.
row-field-count =
    hay { $fields ->
        [one] { $fields } campo
       *[other] { $fields } campos
    }, pero la tabla tiene { $width }. Pon entre comillas todo campo que contenga el separador.
row-broken-xml = el XML está mal formado: { $cause }.
row-entity = «{ $text }» es una entidad, y las entidades no se expanden.
row-declares-entities = el archivo declara entidades, y las entidades no se expanden.
row-cut-short = el archivo termina en medio de un elemento. ¿Está incompleto?
row-too-deep = los elementos pueden anidarse hasta { $max } niveles, y estos tienen más.
row-unknown-xml = esto no es GraphML ni GEXF: empieza por «{ $root }».
row-hyperedge = una hiperarista une a más de dos personas, y un vínculo no puede hacerlo.
row-broken-gml = el GML está mal formado en «{ $found }», donde debería haber una clave y su valor.
row-broken-pajek = un archivo de Pajek lleva *Vertices y el número de vértices, y después una línea por cada uno, numerados desde 1.
row-broken-json = el JSON está mal formado: { $cause }.
row-json-lines = esto es JSON Lines, que SSCN no lee. Guárdalo como CSV o como JSON node-link.
row-not-in-a-matrix = «{ $cell }», en la matriz, no es un número ni un sí o un no.
row-not-square = esto parece una matriz, pero no tiene las mismas personas en las filas y en las columnas.
row-without-column = «{ $name }» tiene fila en la matriz, pero no columna. ¿Está escrito de otra forma en el encabezado?
row-two-kinds = «{ $first }» y «{ $second }» parecen numerar cosas de dos tipos, y los números iguales pasarían a ser una sola persona. Pon una letra delante de los id de uno de los tipos. Si todos son personas, indícalo en la vista previa, o con --source y --target.
row-unclear-coordinates = no está claro qué dos columnas contienen las coordenadas, si es que las hay. { $columns } Elígelas en la vista previa, o con --x y --y. Si no las hay, elige «Ninguna», o usa --x none, para que se inventen los lugares.
row-same-coordinates = no está claro qué dos columnas contienen las coordenadas, porque se eligió la misma para ambas. { $columns } Elígelas en la vista previa, o con --x y --y.
row-unclear-ends = no está claro qué dos columnas contienen los id de las personas vinculadas. { $columns } Elígelas en la vista previa, o con --source y --target.
row-unclear-pairs = no está claro qué dos columnas contienen los id. Llámalas source y target.
row-too-many-people = una red puede tener hasta { $max } personas, y esta tiene más.
row-empty-id = el id está vacío en «{ $column }».
row-repeated-id = el id «{ $id }» vuelve a aparecer, con otras coordenadas.
row-not-people = el id «{ $id }» vuelve a aparecer, así que esto no es una lista de personas.
row-not-a-point = «{ $cell }», en «{ $column }», no es un punto como POINT (8.1 50.1) o [8.1, 50.1].
row-not-a-coordinate = «{ $cell }», en «{ $column }», no es un número entre −10¹⁵ y 10¹⁵.
row-ambiguous-comma = la coma de «{ $cell }» podría separar decimales o miles. Elige el separador decimal en la vista previa, o con --decimal.
row-ambiguous-point = el punto de «{ $cell }» podría separar decimales o miles. Elige el separador decimal en la vista previa, o con --decimal.
row-off-the-globe = la latitud { $latitude } y la longitud { $longitude } no están en el globo. ¿Están intercambiadas las columnas, o no son grados?
row-too-many-ties = una red puede tener hasta { $max } vínculos, y esta tiene más.
row-no-known-tie = «{ $id }» no es el id de nadie, y ningún otro vínculo une a dos personas conocidas. ¿Están bien elegidas las columnas?
row-unknown-id = «{ $id }» no es el id de nadie en la red importada.
row-unknown-number = «{ $id }» no es nadie: las personas están numeradas de 0 a { $last }.

## Names of formats that SSCN does not read, as file-other-format takes them

format-old-office = un archivo antiguo de Excel u Office (.xls), o un libro con contraseña
format-zip = un archivo zip
format-gzip = un archivo gzip
format-xz = un archivo xz
format-zstandard = un archivo Zstandard
format-7-zip = un archivo 7-Zip
format-rar = un archivo RAR
format-pdf = un documento PDF
format-rtf = un documento RTF
format-png = una imagen PNG
format-jpeg = una imagen JPEG
format-parquet = un archivo Parquet
format-arrow = un archivo Arrow o Feather
format-sqlite = una base de datos SQLite o un GeoPackage
format-shapefile = un shapefile
format-hdf5 = un archivo HDF5
format-numpy = un array de NumPy
format-python = un pickle de Python
format-matlab = un archivo de MATLAB
format-r = un archivo de datos de R
format-spss = un archivo de SPSS
format-stata = un archivo de Stata
format-graph-tool = un archivo de graph-tool
format-git-lfs = un puntero de Git LFS, y no el archivo al que apunta
format-graph6 = un archivo graph6
format-sparse6 = un archivo sparse6
format-utf-32 = texto en UTF-32
format-leda = un grafo de LEDA
format-tulip = un archivo de Tulip (.tlp)
format-netdraw = un archivo de NetDraw (.vna)
format-guess = un archivo de GUESS (.gdf)
format-rdf = un archivo RDF
format-weka = un archivo de Weka (.arff)
format-dimacs = un grafo DIMACS
format-sql = un script SQL
format-konect = una red bipartita de KONECT, cuyas dos columnas numeran cosas distintas
format-lgl = una lista de adyacencia LGL
format-tgf = un archivo Trivial Graph Format
format-yaml = un archivo YAML
format-markdown = un documento Markdown
format-dbase = una tabla de dBase
format-pajek-partition = una partición de Pajek
format-pajek-vector = un vector de Pajek
format-bzip2 = un archivo bzip2
format-tar = un archivo tar
format-spaced-names = una lista de vínculos con espacios tanto dentro de los nombres como entre ellos
format-graphviz = un archivo de Graphviz (.dot)
format-ucinet = un archivo de UCINET (.dl)
format-html = una página web
format-svg = una imagen SVG
format-kml = un archivo KML
format-gpx = un archivo GPX
format-openstreetmap = un extracto de OpenStreetMap
format-xgmml = un archivo XGMML
format-gxl = un archivo GXL
format-geography-markup = un archivo Geography Markup Language
format-excel-xml = un libro XML de Excel 2003
format-topojson = un archivo TopoJSON
format-adjacency-json = el JSON de adyacencia de NetworkX, y no su JSON node-link
format-other-json = un JSON sin «nodes» y «links», y sin las «features» de GeoJSON
format-dense-matrix-market = un archivo Matrix Market denso
