//! What columns are called in the major languages.
//!
//! Words are separated by spaces, and spelt as `Header` simplifies names: in lower case, without Latin accents,
//! and with only letters and digits. Earlier ones win.

pub const ID: &str = "id nodeid node vertexid vertex personid person userid identifier key code user";
/// These give way to a column of names, which is what ties often use.
pub const OTHER_ID: &str = "index idx codigo codice identificador identifiant kennung nummer knoten nodo noeud knoop \
    узел вершина код номер 编号 編號 节点 節點 ノード 番号 번호 노드 المعرف";
pub const LABEL: &str = "label name nodelabel nodename fullname title";
pub const OTHER_LABEL: &str = "displayname nombre etiqueta nom libelle nome rotulo etichetta bezeichnung naam nazwa \
    isim nama имя название метка 名称 名稱 名字 姓名 标签 名前 氏名 ラベル 이름 الاسم اسم नाम";

pub const X: &str = "x xcoord xcoordinate coordx xpos posx positionx xposition easting vizx xcor east ost rechtswert \
    este abscisse abscisa восток";
pub const Y: &str = "y ycoord ycoordinate coordy ypos posy positiony yposition northing vizy ycor north nord hochwert \
    norte ordonnee ordenada север";
pub const Z: &str = "z zcoord zcoordinate coordz zpos posz positionz zposition vizz zcor altitude alt elevation";
/// What may stand beside x and y in a name. Nothing else may, as a merged data frame has `age_x` and `age_y`.
pub const BESIDE_AXIS: &str = "coord coords coordinate coordinates koord koordinate coordenada coordonnee coordinata \
    pos position posicion loc location point centroid center centre layout graphics node vertex utm proj map geo axis \
    m km mm cm координата 坐标 坐標 座標 좌표";
pub const LONGITUDE: &str = "longitude lon lng long longitudedeg londeg decimallongitude longitud longitudine \
    langengrad laengengrad lange laenge lengtegraad lengdegrad pituusaste dlugosc dlugoscgeograficzna boylam bujur \
    kinhdo долгота довгота 经度 經度 経度 경도 خطالطول طولجغرافیایی देशांतर";
pub const LATITUDE: &str = "latitude lat latitudedeg latdeg decimallatitude latitud latitudine breitengrad breite \
    breedtegraad breddegrad leveysaste szerokosc szerokoscgeograficzna enlem lintang vido широта 纬度 緯度 위도 \
    خطالعرض عرضجغرافیایی अक्षांश";
/// One column with both coordinates, x first.
pub const POSITION: &str = "pos position xy";
/// One column with both coordinates, in either order.
pub const LOCATION: &str = "coordinates coords coord location geolocation geopoint geopoint2d gps coordenadas \
    coordonnees koordinaten координаты 坐标 座標";
pub const LATITUDE_FIRST: &str = "latlon latlng latlong latitudelongitude";
pub const LONGITUDE_FIRST: &str = "lonlat lnglat longlat longitudelatitude 经纬度";
pub const POINTS: &str =
    "pos position geometry geom thegeom wkt coordinates coords location latlon latlng latlong lonlat";
pub const CRS: &str = "crs srid epsg";

/// Pairs that can only be the ends of a tie.
pub const ENDS: &str = "sourceid/targetid source/target fromid/toid from/to src/dst src/tgt src/dest \
    source/destination origin/destination sender/target node1/node2 fromnodeid/tonodeid id1/id2 nodea/nodeb u/v \
    origin/dest orig/dest source/dest sender/receiver sender/recipient ego/alter origen/destino origem/destino \
    fuente/destino fonte/alvo origine/destination source/cible origine/destinazione quelle/ziel von/nach van/naar \
    bron/doel zrodlo/cel kaynak/hedef asal/tujuan источник/цель откуда/куда 源/目标 源节点/目标节点 起点/终点 \
    起點/終點 始点/終点 出発/到着 출발/도착 المصدر/الهدف من/إلى";
/// Pairs that are the ends of a tie if they hold people, alone or as in `start_node` and `end_node`.
pub const POSSIBLE_ENDS: &str = "1/2 a/b i/j 0/1 start/end begin/end start/ziel parent/child tail/head \
    follower/followee follower/followed citing/cited caller/callee user/friend winner/loser predator/prey de/a de/para \
    da/a desde/hasta depart/arrivee";
/// What a survey calls the people who are named in its answers.
pub const CONTACTS: &str = "friend friends choice choices contact contacts nominee nominees nomination nominations \
    pick picks neighbour neighbours neighbor neighbors amigo amigos amiga ami amis amico amici freund freunde vriend \
    vrienden друг друзья 朋友 好友 友達 친구 صديق";
/// What a two-mode table ties people to.
pub const THINGS: &str = "item movie film product book song track artist paper article event club board project \
    course page post tag topic business venue";
/// The number of a step along a route, as in GTFS's stop times.
pub const SEQUENCE: &str = "sequence seq";

/// Numbers that describe a person or a tie, and are neither a place nor an id.
pub const MEASURES: &str = "weight length distance count value strength rating score sign cost capacity flow frequency \
    freq amount duration year month time timestamp date closeness betweenness closnesscentrality closenesscentrality \
    betweenesscentrality betweennesscentrality harmonicclosnesscentrality eigencentrality eigenvector centrality \
    degree indegree outdegree pagerank pageranks eccentricity clustering triangles authority modularity coreness \
    community cluster group class size age height income population rank peso poids gewicht edad idade alter вес \
    возраст 权重 年龄 重み 年齢";
pub const TIME: &str = "time timestamp date datetime checkin utc fecha hora datum zeit heure время дата 时间 日期 日時";

/// What programs call columns that have no names, before their number.
pub const UNNAMED: &str = "v x var col column field f c unnamed spalte columna colonne столбец 列";

pub const FILES_OF_PEOPLE: &str = "node nodes nodelist vertex vertices people persons knoten nodos noeuds";
pub const FILES_OF_TIES: &str = "edge edges edgelist link links tie ties arcs kanten aristas liens";
