import { wordSet } from "./words.ts";

/** The words of column headers in English, Slovene, German, French, Spanish and Italian, by what they speak of. */
export const HEADER_WORDS = {
  length: wordSet(`length lengths len lgth lngth lng lg lenght dolžina dolžine dolž länge längen longueur longueurs
    long longitud longitudes largo lunghezza lunghezze lungh lung`),
  measure: wordSet("l mera mere maß maße zuschnitt cote medida medidas misura misure"),
  count: wordSet(`qty quantity quantities qnty qnt quan quant qt count amount many količina kol število anzahl anz menge
    stückzahl quantité quantités qté nb nbr nbre cantidad cant ctd cdad quantità qtà`),
  pieces: wordSet(`pcs pc pce pces pieces units off kos kosi kosov kom komadov stück stk stck pièces piezas pzas pzs
    uds unidades pezzi pz`),
  number: wordSet("no nos nr n num number št nummer numéro nombre zap lfd"),
  bars: wordSet("bars sticks palic palice stangen stäbe barres barras barre"),
  total: wordSet(`total totals tot ttl sum ext extended cumulative skupaj skupna skupno skup vsota gesamt ges
    gesamte summe insgesamt totale totales totali cumulée complessiva`),
  each: wordSet("unit each ea per single enoto na einzel je pro unitaire par unitario unitaria por cad"),
  assembly: wordSet(`assembly assemblies assy asm set sets sklop sklopov baugruppe baugruppen ensemble ensembles
    assemblage conjunto conjuntos assieme assiemi`),
  cut: wordSet("cut cutting cuts saw reza rez razreza schnitt zuschnitt zuschnitts säge coupe débit corte taglio"),
  stock: wordSet(`stock inventory hand onhand remnant remnants remaining zaloga zaloge zalogi stanje ostanka lager
    bestand rest vorrat vorhanden magasin existencia existencias almacén giacenza magazzino scorta`),
  available: wordSet(
    "available avail free voljo razpoložljivo verfügbar verfügbare disponible disponibles disponibile disponibili dispo",
  ),
  order: wordSet(`order ordered required reqd req needed need demand naročeno naročila naročena potrebno bedarf bedarfs
    soll benötigt bestell bestellt auftrags commande commandée requise besoin pedido pedida requerida necesaria demanda
    ordine ordinata richiesta fabbisogno`),
  profile: wordSet(`profile profiles section shape profil profila prerez presek querschnitt profilé perfil sección
    profilo profilato sezione`),
  type: wordSet("type tip vrsta typ form tipo"),
  size: wordSet(`size dimension dimensions dim dims diameter dia ø dimenzija dimenzije premer fi abmessung abmessungen
    größe durchmesser diamètre diámetro dimensiones tamaño dimensione dimensioni`),
  side: wordSet(`width height thickness thk wall širina višina debelina breite höhe dicke stärke wandstärke largeur
    hauteur épaisseur ancho alto espesor larghezza altezza spessore`),
  material: wordSet("material materials mat matl materiala matière matériau materiale"),
  grade: wordSet(`grade quality steel spec alloy kakovost kvaliteta jeklo jekla güte stahlgüte materialgüte werkstoff
    qualität stahlsorte stahl nuance qualité acier calidad grado acero qualità acciaio`),
  mark: wordSet(`mark marks mk piecemark partmark pos position posnr positions label pozicija poz oznaka kennzeichen
    repère rep marca posición posizione etichetta`),
  part: wordSet(`part piece item member element detail ref reference code del kosa teil teile bauteil artikel
    référence pieza elemento referencia código pezzo codice riferimento šifra`),
  id: wordSet("id tag serial ident identifier identifiant"),
  batch: wordSet("heat lot batch šarža charge chargen schmelze coulée colada lote colata lotto"),
  description: wordSet(`description desc name designation product opis naziv ime bezeichnung benennung beschreibung
    kurztext materialkurztext artikelbezeichnung libellé nom descripción denominación descrizione nome article artículo articolo`),
  price: wordSet("price cost costs eur usd chf gbp cena strošek preis kosten prix coût precio coste costo prezzo"),
  first: wordSet(
    "first priority prefer preferred najprej prednost zuerst vorrang priorität abord priorité primero prioridad prima priorità",
  ),
  unit: wordSet("unit uom um enota em einheit me unité unidad unità"),
  fraction: wordSet("frac fraction fractions ths sixteenths"),
  weight: wordSet("weight wt wgt kg lb lbs t ton tonne teža masa gewicht masse poids peso"),
  other: wordSet(`area surface volume date note notes remark remarks comment comments angle reserved allocated min max
    minimum maximum waste scrap tolerance weld page drawing dwg phase površina datum opomba opombe kot rezervirano
    odpadek risba fläche oberfläche bemerkung bemerkungen winkel reserviert mindest verschnitt zeichnung zeichnungs
    remarque remarques observations réservé fecha observaciones notas ángulo superficie data angolo holes centre center mesto`),
  filler: wordSet(`of in on how to all the and x for net gross overall finished use bar v za porabi z von der auf am zu
    netto brutto stab stangen verwenden de du des la en à d del di da a barra utiliser usar usare`),
} as const;

export type Topic = keyof typeof HEADER_WORDS;
