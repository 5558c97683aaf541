<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections by native speakers are welcome. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>WarpKrige</name>
<message>
<source>'Negative numbers are limits' has no effect, since '{field}' has none.</source>
<translation>'Los números negativos son límites' no tiene efecto, ya que '{field}' no tiene ninguno.</translation>
</message>
<message>
<source>'{asked}' was written as '{name}', which is how that format stores it.</source>
<translation>«{asked}» se escribió como «{name}», que es como lo guarda ese formato.</translation>
</message>
<message>
<source>'{column}' counts degrees west or south, so they were made negative.</source>
<translation>'{column}' cuenta los grados hacia el oeste o el sur, por lo que se hicieron negativos.</translation>
</message>
<message>
<source>'{column}' does not hold numbers. Choose another field.</source>
<translation>'{column}' no contiene números. Elija otro campo.</translation>
</message>
<message>
<source>'{column}' has dates such as '{date}' for days up to 12, and text such as '{text}' for later days. A spreadsheet has probably swapped the day and the month of the former. Use the original file, if you have it.</source>
<translation>'{column}' tiene fechas como '{date}' para los días hasta el 12, y texto como '{text}' para los días posteriores. Es probable que una hoja de cálculo haya intercambiado el día y el mes de las primeras. Use el archivo original, si lo tiene.</translation>
</message>
<message>
<source>'{column}' holds dates, but the data's times are plain numbers. Use the same kind of time in both.</source>
<translation>'{column}' contiene fechas, pero los tiempos de los datos son números simples. Use el mismo tipo de tiempo en ambos.</translation>
</message>
<message>
<source>'{column}' holds numbers, which were read as {kind} dates from {first} on. If that is wrong, set 'Times that are numbers'.</source>
<translation>«{column}» contiene números, que se leyeron como fechas de {kind} desde {first}. Si es erróneo, ajuste «Tiempos que son números».</translation>
</message>
<message>
<source>'{column}' is said to count degrees west or south, but holds negative numbers, so its signs were kept. Check where the points lie.</source>
<translation>'{column}' indica grados oeste o sur, pero contiene números negativos, así que se conservaron sus signos. Compruebe dónde quedan los puntos.</translation>
</message>
<message>
<source>'{column}' mixes day-first dates ('{first}') with month-first ones ('{second}'). Write them all one way, best as YYYY-MM-DD.</source>
<translation>'{column}' mezcla fechas con el día primero ('{first}') y con el mes primero ('{second}'). Escríbalas todas igual, preferiblemente como AAAA-MM-DD.</translation>
</message>
<message>
<source>'{field}' does not look like time: its numbers neither repeat from place to place as the steps of a record do, nor follow a track. Choose the field that holds the date or time. If this is it, set 'Time unit'.</source>
<translation>«{field}» no parece un tiempo: sus números no se repiten de un lugar a otro como los pasos de una serie, ni siguen un recorrido. Elija el campo que contiene la fecha o la hora. Si es este, indique «Unidad de tiempo».</translation>
</message>
<message>
<source>'{field}' has no measured value: all {count} are only limits ({limits}). Report those, or choose another field.</source>
<translation>'{field}' no tiene ningún valor medido: los {count} son solo límites ({limits}). Informe de esos límites, o elija otro campo.</translation>
</message>
<message>
<source>'{field}' has {classes} different numbers at {count} points, so it looks like a quantity. Map it with Kriging. If they are codes, join them into at most {most} classes.</source>
<translation>'{field}' tiene {classes} números distintos en {count} puntos, así que parece una cantidad. Cartografíelo con Kriging. Si son códigos, agrúpelos en {most} clases como máximo.</translation>
</message>
<message>
<source>'{field}' has {classes} different texts at {count} points, which is too many classes to map. Join them into at most {most}, or choose another field.</source>
<translation>'{field}' tiene {classes} textos distintos en {count} puntos, que son demasiadas clases para un mapa. Agrúpelas en {most} como máximo, o elija otro campo.</translation>
</message>
<message>
<source>'{field}' holds days without hours, and a place has several values a day. If the layer was made from a workbook, QGIS may have dropped the hours: give the file itself to 'Import station series'.</source>
<translation>'{field}' contiene días sin horas, y un mismo lugar tiene varios valores al día. Si la capa procede de un libro, QGIS puede haber perdido las horas: dé el propio archivo a 'Importar series de estaciones'.</translation>
</message>
<message>
<source>'{field}' holds limits such as &lt;0.5, and this index needs a number at every place. Use a field of ranks in which the non-detects tie, or one that is 1 above the highest limit and 0 elsewhere.</source>
<translation>'{field}' contiene límites como &lt;0.5, y este índice necesita un número en cada lugar. Use un campo de rangos en el que los no detectados empaten, o uno que valga 1 por encima del límite más alto y 0 en el resto.</translation>
</message>
<message>
<source>'{field}' holds the classes, and cannot also be a covariate. Untick it there.</source>
<translation>'{field}' contiene las clases, y no puede ser también una covariable. Desmárquelo en las covariables.</translation>
</message>
<message>
<source>'{field}' holds words, such as '{word}', and this tool needs numbers. To map classes such as soil types, use 'Map classes'. Otherwise choose another field.</source>
<translation>'{field}' contiene palabras, como '{word}', y esta herramienta necesita números. Para cartografiar clases como tipos de suelo, use 'Cartografiar clases'. Si no, elija otro campo.</translation>
</message>
<message>
<source>'{field}' is both the value and a depth. Choose another value field.</source>
<translation>'{field}' es a la vez el valor y una profundidad. Elija otro campo de valor.</translation>
</message>
<message>
<source>'{field}' is both the value field and the time field. Choose the field that holds each observation's date or time.</source>
<translation>«{field}» es a la vez el campo de valor y el de tiempo. Elija el campo que contiene la fecha o la hora de cada observación.</translation>
</message>
<message>
<source>'{field}' is the value field, and cannot also hold the qualifiers or the limits. Results such as &lt;0.5 need no setting.</source>
<translation>'{field}' es el campo de valor, y no puede contener también los calificadores o los límites. Los resultados como &lt;0.5 no necesitan ningún ajuste.</translation>
</message>
<message>
<source>'{field}' must hold standard deviations of zero or more, but it is empty or has other values. Choose another error field, or enter its missing-value code.</source>
<translation>'{field}' debe contener desviaciones típicas de cero o más, pero está vacío o tiene otros valores. Elija otro campo de error o indique su código de valor ausente.</translation>
</message>
<message>
<source>'{file}' could not be saved. Close it in any viewer, or choose another folder.</source>
<translation>No se pudo guardar «{file}». Ciérrelo en cualquier visor o elija otra carpeta.</translation>
</message>
<message>
<source>'{file}' holds several layers, and the output replaces the whole file. The earlier file is kept as '{kept}'. To add a table to a GeoPackage, choose 'Save to GeoPackage' for the output.</source>
<translation>'{file}' contiene varias capas y la salida reemplaza el archivo entero. El archivo anterior se conserva como '{kept}'. Para añadir una tabla a un GeoPackage, elija 'Guardar en GeoPackage' para la salida.</translation>
</message>
<message>
<source>'{file}' is saved. Its layout is in the project, for any changes.</source>
<translation>«{file}» está guardado. Su composición está en el proyecto, para cualquier cambio.</translation>
</message>
<message>
<source>'{file}' was not written, because '{other}' would use it too.</source>
<translation>No se escribió «{file}», porque «{other}» también lo usaría.</translation>
</message>
<message>
<source>'{first}' seems to be in metres, and '{second}' in centimetres. Convert one with the field calculator, or end their names with _m and _cm.</source>
<translation>'{first}' parece estar en metros, y '{second}' en centímetros. Convierta uno con la calculadora de campos, o termine sus nombres en _m y _cm.</translation>
</message>
<message>
<source>'{label}' can have at most {most} finite numbers. Give fewer.</source>
<translation>«{label}» admite como máximo {most} números finitos. Indique menos.</translation>
</message>
<message>
<source>'{label}' has no effect on the outputs that were asked for. It is only used for: {outputs}.</source>
<translation>«{label}» no tiene efecto en las salidas solicitadas. Solo se usa para: {outputs}.</translation>
</message>
<message>
<source>'{label}' has no effect with this choice of '{other}'.</source>
<translation>«{label}» no tiene efecto con esta elección de «{other}».</translation>
</message>
<message>
<source>'{label}' has no effect: it serves non-detects that have no limit, such as ND, and '{field}' has none. A plain number counts as measured, however low it is.</source>
<translation>'{label}' no tiene efecto: sirve para los no detectados sin límite, como ND, y '{field}' no tiene ninguno. Un número sin más cuenta como medido, por bajo que sea.</translation>
</message>
<message>
<source>'{label}' is not a time. Correct it, or clear it.</source>
<translation>'{label}' no es un valor de tiempo. Corríjalo o bórrelo.</translation>
</message>
<message>
<source>'{label}' must be a finite number.</source>
<translation>'{label}' debe ser un número finito.</translation>
</message>
<message>
<source>'{label}' must be above zero. Clear it to have it chosen.</source>
<translation>'{label}' debe ser mayor que cero. Bórrelo para que se elija automáticamente.</translation>
</message>
<message>
<source>'{label}' must be numbers with semicolons between them, as in 5; 10; 50.</source>
<translation>«{label}» debe contener números separados por punto y coma, como 5; 10; 50.</translation>
</message>
<message>
<source>'{label}' needs both a layer and its fields. Choose both, or neither.</source>
<translation>«{label}» necesita una capa y sus campos. Elija ambos, o ninguno.</translation>
</message>
<message>
<source>'{label}' takes one table.</source>
<translation>«{label}» admite una sola tabla.</translation>
</message>
<message>
<source>'{label}': {value} is read as degrees of arc, which is {length}.</source>
<translation>'{label}': {value} se interpreta como grados de arco, es decir, {length}.</translation>
</message>
<message>
<source>'{label}': {value} is too large to be degrees, and is read as {length}.</source>
<translation>'{label}': {value} es demasiado grande para ser grados y se interpreta como {length}.</translation>
</message>
<message>
<source>'{layer}' cannot be found.</source>
<translation>No se encuentra «{layer}».</translation>
</message>
<message>
<source>'{layer}' has no field '{name}'. Its fields are: {fields}.</source>
<translation>'{layer}' no tiene el campo '{name}'. Sus campos son: {fields}.</translation>
</message>
<message>
<source>'{layer}' has no line or polygon. Check its selection and filter.</source>
<translation>«{layer}» no tiene líneas ni polígonos. Compruebe su selección y su filtro.</translation>
</message>
<message>
<source>'{layer}' has no polygon with an area. Check its selection and filter.</source>
<translation>'{layer}' no tiene ningún polígono con área. Compruebe su selección y su filtro.</translation>
</message>
<message>
<source>'{layer}' holds lines or polygons. Convert them to points, with Centroids for example.</source>
<translation>'{layer}' contiene líneas o polígonos. Conviértalos en puntos, por ejemplo con Centroides.</translation>
</message>
<message>
<source>'{layer}' is a service, not a raster file. Export it to a GeoTIFF first.</source>
<translation>'{layer}' es un servicio, no un archivo ráster. Expórtelo primero a GeoTIFF.</translation>
</message>
<message>
<source>'{layer}' is being made again.</source>
<translation>«{layer}» se está rehaciendo.</translation>
</message>
<message>
<source>'{layer}' is temporary, and is lost when QGIS closes.</source>
<translation>«{layer}» es temporal y se perderá al cerrar QGIS.</translation>
</message>
<message>
<source>'{layer}' keeps the style that you gave it. Check that it suits the new values.</source>
<translation>«{layer}» conserva el estilo que usted le dio. Compruebe que sirve para los nuevos valores.</translation>
</message>
<message>
<source>'{layer}' now has another filter.</source>
<translation>«{layer}» tiene ahora otro filtro.</translation>
</message>
<message>
<source>'{layer}' now has other classes, so your style no longer fits it. That is kept among the layer's styles as '{name}'. To keep the classes, give the contour levels.</source>
<translation>«{layer}» tiene ahora otras clases, y su estilo ya no le sirve. Se conserva entre los estilos de la capa como «{name}». Para mantener las clases, indique los niveles de las isolíneas.</translation>
</message>
<message>
<source>'{layer}' was changed while it was in use. Start again.</source>
<translation>'{layer}' se modificó mientras estaba en uso. Empiece de nuevo.</translation>
</message>
<message>
<source>'{name}' by slice</source>
<translation>'{name}' por franja</translation>
</message>
<message>
<source>'{name}' cannot be its own covariate.</source>
<translation>'{name}' no puede ser su propia covariable.</translation>
</message>
<message>
<source>'{name}' cannot be read ({reason}). Check that the file is whole.</source>
<translation>No se puede leer '{name}' ({reason}). Compruebe que el archivo esté completo.</translation>
</message>
<message>
<source>'{name}' cannot be unpacked ({reason}). Unpack it, and choose the folder.</source>
<translation>No se puede descomprimir «{name}» ({reason}). Descomprímalo y elija la carpeta.</translation>
</message>
<message>
<source>'{name}' differs from '{first}' in its number of steps or cells. All stacks must be alike.</source>
<translation>'{name}' difiere de '{first}' en el número de pasos o de celdas. Todas las pilas deben coincidir en ello.</translation>
</message>
<message>
<source>'{name}' does not exist. Check its path.</source>
<translation>«{name}» no existe. Revise su ruta.</translation>
</message>
<message>
<source>'{name}' does not show whether yes means detected or not detected. Rename the field to 'detected' or to 'nondetect', or write &lt; beside the non-detects.</source>
<translation>'{name}' no indica si sí significa detectado o no detectado. Cambie el nombre del campo a 'detected' o a 'nondetect', o escriba &lt; junto a los no detectados.</translation>
</message>
<message>
<source>'{name}' has fewer than two steps after the transient. Drop fewer steps.</source>
<translation>'{name}' tiene menos de dos pasos tras el transitorio. Descarte menos pasos.</translation>
</message>
<message>
<source>'{name}' has marks that are not understood: {marks}. Their values count as measured. If one of them means a non-detect, replace it with &lt;.</source>
<translation>'{name}' tiene marcas que no se reconocen: {marks}. Sus valores cuentan como medidos. Si alguna indica un no detectado, sustitúyala por &lt;.</translation>
</message>
<message>
<source>'{name}' has several values of '{axis}': {levels}. Type one of them under 'Level'.</source>
<translation>'{name}' tiene varios valores de '{axis}': {levels}. Escriba uno de ellos en 'Nivel'.</translation>
</message>
<message>
<source>'{name}' has the twelve months of {year}, which lies outside the record. It is taken as a climatology. If it is none, give the stack of the record's own years.</source>
<translation>'{name}' tiene los doce meses de {year}, que queda fuera de los registros. Se toma como climatología. Si no lo es, dé la pila de los años de los registros.</translation>
</message>
<message>
<source>'{name}' holds no readable table. CSV, text, xlsx, ods and zip are read.</source>
<translation>«{name}» no contiene ninguna tabla legible. Se leen CSV, texto, xlsx, ods y zip.</translation>
</message>
<message>
<source>'{name}' holds several variables: {variables}. Type one of them under 'Variable'.</source>
<translation>'{name}' contiene varias variables: {variables}. Escriba una de ellas en 'Variable'.</translation>
</message>
<message>
<source>'{name}' is drawn as classes, but their codes are used as numbers.</source>
<translation>«{name}» se dibuja en clases, pero sus códigos se usan como números.</translation>
</message>
<message>
<source>'{name}' is none of pred, stderr, lower, upper, median, width and p_exceed.</source>
<translation>'{name}' no es pred, stderr, lower, upper, median, width ni p_exceed.</translation>
</message>
<message>
<source>'{name}' is not among the covariates ({names}). Check the names of classes.</source>
<translation>«{name}» no está entre las covariables ({names}). Revise los nombres de las clases.</translation>
</message>
<message>
<source>'{name}' marks some numbers of '{field}' as limits, and only a value field or a secondary variable can hold those. Choose another field.</source>
<translation>'{name}' marca algunos números de '{field}' como límites, y solo un campo de valor o una variable secundaria pueden contenerlos. Elija otro campo.</translation>
</message>
<message>
<source>'{name}' seems to mark non-detects ({marks}), but those values of '{field}' were read as measured. If they are limits, choose it under 'Qualifier field'.</source>
<translation>'{name}' parece marcar no detectados ({marks}), pero esos valores de '{field}' se leyeron como medidos. Si son límites, elíjalo en 'Campo de calificador'.</translation>
</message>
<message>
<source>'{name}' was not mapped. {reason}</source>
<translation>«{name}» no se cartografió. {reason}</translation>
</message>
<message>
<source>'{name}' was read for its variable '{own}', and not for '{variable}'.</source>
<translation>De '{name}' se leyó su variable '{own}', y no '{variable}'.</translation>
</message>
<message>
<source>'{name}' was skipped: {reason}</source>
<translation>Se omitió «{name}»: {reason}</translation>
</message>
<message>
<source>'{name}' was taken as the value, because no other column looks like measurements. Check that it is what was measured.</source>
<translation>Se tomó '{name}' como valor, porque ninguna otra columna parece contener mediciones. Compruebe que es lo que se midió.</translation>
</message>
<message>
<source>'{name}' was taken as the value. If you meant another column ({names}), choose it under 'Value field'.</source>
<translation>Se tomó '{name}' como valor. Si quería otra columna ({names}), elíjala en 'Campo de valor'.</translation>
</message>
<message>
<source>'{path}' could not be put in place ({reason}). Another program may be using it, or the disk may be full. The finished results are kept under 'new' in: {folders}.</source>
<translation>No se pudo colocar «{path}» en su lugar ({reason}). Puede que otro programa lo esté usando o que el disco esté lleno. Los resultados terminados se conservan bajo «new» en: {folders}.</translation>
</message>
<message>
<source>'{path}' could not be written ({reason}). Check the free disk space. If there is enough, that format may not hold this kind of result: use .gpkg or .csv.</source>
<translation>No se pudo escribir «{path}» ({reason}). Compruebe el espacio libre en disco. Si hay suficiente, puede que ese formato no admita este tipo de resultado: use .gpkg o .csv.</translation>
</message>
<message>
<source>'{path}' is damaged. Run the algorithm again to inspect its result.</source>
<translation>'{path}' está dañado. Vuelva a ejecutar el algoritmo para inspeccionar su resultado.</translation>
</message>
<message>
<source>'{path}' is not a format that can hold these values with their CRS and empty cells. Use .tif or .nc.</source>
<translation>«{path}» no es un formato que pueda guardar estos valores con su SRC y sus celdas vacías. Use .tif o .nc.</translation>
</message>
<message>
<source>'{path}' is open in QGIS or another program, and cannot be replaced. Remove its layer from the project, or choose another name.</source>
<translation>'{path}' está abierto en QGIS o en otro programa y no se puede reemplazar. Quite su capa del proyecto o elija otro nombre.</translation>
</message>
<message>
<source>'{shape}' is not a bounded variogram shape. Use spherical, exponential, gaussian or matern.</source>
<translation>'{shape}' no es una forma de variograma acotada. Use spherical, exponential, gaussian o matern.</translation>
</message>
<message>
<source>'{table}' cannot be read as a workbook ({reason}). Open it, and save it again as xlsx or CSV, without a password.</source>
<translation>'{table}' no se puede leer como libro ({reason}). Ábralo y guárdelo de nuevo como xlsx o CSV, sin contraseña.</translation>
</message>
<message>
<source>'{table}' counts its dates from 1904.</source>
<translation>«{table}» cuenta sus fechas desde 1904.</translation>
</message>
<message>
<source>'{table}' has no column '{name}'. Its columns are: {columns}.</source>
<translation>'{table}' no tiene la columna '{name}'. Sus columnas son: {columns}.</translation>
</message>
<message>
<source>'{table}' has no columns named after the months, or numbered by day or hour. Choose another layout.</source>
<translation>«{table}» no tiene columnas con nombres de meses, ni numeradas por día u hora. Elija otra disposición.</translation>
</message>
<message>
<source>'{table}' has no data. It needs a header, and rows below it.</source>
<translation>'{table}' no tiene datos. Necesita un encabezado y filas debajo.</translation>
</message>
<message>
<source>'{table}' has no points, and no columns named x and y or lon and lat. Choose a station layer, or name the coordinate columns.</source>
<translation>'{table}' no tiene puntos ni columnas llamadas x e y, o lon y lat. Elija una capa de estaciones o indique las columnas de coordenadas.</translation>
</message>
<message>
<source>'{table}' has no sheet '{sheet}'. Its sheets are: {names}.</source>
<translation>'{table}' no tiene la hoja '{sheet}'. Sus hojas son: {names}.</translation>
</message>
<message>
<source>'{table}' has several sets of columns by month, day or hour ({names}). Choose that layout, and one column of the right set as the value field.</source>
<translation>«{table}» tiene varios juegos de columnas por mes, día u hora ({names}). Elija esa disposición, y una columna del juego correcto como campo de valor.</translation>
</message>
<message>
<source>'{table}' is not UTF-8, and was read as Western European (Latin-1). If names look wrong, save it as UTF-8.</source>
<translation>'{table}' no está en UTF-8 y se leyó como Europa occidental (Latin-1). Si los nombres se ven mal, guárdela como UTF-8.</translation>
</message>
<message>
<source>'{table}' is not a readable table ({reason}). Save it again as CSV.</source>
<translation>'{table}' no es una tabla legible ({reason}). Vuelva a guardarla como CSV.</translation>
</message>
<message>
<source>'{table}' repeats column names, so the later ones were numbered: {names}.</source>
<translation>«{table}» repite nombres de columna, así que se numeraron las posteriores: {names}.</translation>
</message>
<message>
<source>'{text}' cannot be read as slices. Give their boundaries, as in 0; 0.5; 1, or each slice, as in 0 to 0.3; 1 to 2.</source>
<translation>'{text}' no se puede leer como franjas. Indique sus límites, como 0; 0,5; 1, o cada franja, como 0 a 0,3; 1 a 2.</translation>
</message>
<message>
<source>'{unit}' is none of these units: {units}.</source>
<translation>'{unit}' no es ninguna de estas unidades: {units}.</translation>
</message>
<message>
<source>'{value}' in '{column}' cannot be read as a date or time. Write it with a four-digit year, best as YYYY-MM-DD or YYYY-MM-DD HH:MM.</source>
<translation>'{value}' en '{column}' no se puede leer como fecha u hora. Escríbalo con el año de cuatro cifras, preferiblemente como AAAA-MM-DD o AAAA-MM-DD HH:MM.</translation>
</message>
<message>
<source>'{value}' in '{column}' is ambiguous: its separator may mark decimals or thousands. Say which under 'Decimal mark'.</source>
<translation>'{value}' en '{column}' es ambiguo: su separador puede ser de decimales o de miles. Indíquelo en 'Separador decimal'.</translation>
</message>
<message>
<source>'{value}' in '{column}' is neither a number nor an angle such as 47°30'36"N. Correct it, or list it under 'Missing-value codes' to skip it.</source>
<translation>'{value}' en '{column}' no es un número ni un ángulo como 47°30'36"N. Corríjalo, o inclúyalo en 'Códigos de valor ausente' para omitirlo.</translation>
</message>
<message>
<source>'{value}' in '{column}' is not a number. Correct it, or list it under 'Missing-value codes' to skip it.</source>
<translation>'{value}' en '{column}' no es un número. Corríjalo, o inclúyalo en 'Códigos de valor ausente' para omitirlo.</translation>
</message>
<message>
<source>'{value}' in '{column}' is not a number. The column has {count} such texts. Correct them, or list them under 'Missing-value codes' to skip them: {codes}</source>
<translation>'{value}' en '{column}' no es un número. La columna tiene {count} textos así. Corríjalos, o inclúyalos en 'Códigos de valor ausente' para omitirlos: {codes}</translation>
</message>
<message>
<source>'{value}' in '{column}' looks like a limit, but cannot be read. Write it as a sign and a number without a unit, such as &lt;0.5, and check 'Decimal mark'.</source>
<translation>'{value}' en '{column}' parece un límite, pero no se puede leer. Escríbalo como un signo y un número sin unidad, como &lt;0.5, y revise 'Separador decimal'.</translation>
</message>
<message>
<source>'{value}' in '{column}' stands for a limit, and only a value field or a secondary variable can hold those. Choose another field, or write a number in its place.</source>
<translation>'{value}' en '{column}' representa un límite, y solo un campo de valor o una variable secundaria pueden contenerlos. Elija otro campo, o escriba un número en su lugar.</translation>
</message>
<message>
<source>(top slice)</source>
<translation>(franja superior)</translation>
</message>
<message>
<source>0 is all. When empty, every point counts and the map has no seams, at any size.</source>
<translation>0 son todos. Si se deja vacío, cada punto cuenta y el mapa no tiene costuras, sea cual sea el tamaño.</translation>
</message>
<message>
<source>0 is all. When empty, it suits their number. The map has no seams.</source>
<translation>0 es todos. Si está vacío, se adapta a su número. El mapa no tiene costuras.</translation>
</message>
<message>
<source>0 is all. When empty: every station over a long window of times, or for moving sensors a seamless neighbourhood.</source>
<translation>0 son todas. Si está vacío: cada estación en una ventana larga de tiempos o, con sensores móviles, un vecindario sin costuras.</translation>
</message>
<message>
<source>0.5 is exponential; higher is smoother.</source>
<translation>0.5 es exponencial; cuanto mayor, más suave.</translation>
</message>
<message>
<source>1 pools all directions. More split them into equal sectors, the first centred on north.</source>
<translation>Con 1 se agrupan todas las direcciones. Con más, se dividen en sectores iguales, el primero centrado en el norte.</translation>
</message>
<message>
<source>10th percentile</source>
<translation>Percentil 10</translation>
</message>
<message>
<source>90th percentile</source>
<translation>Percentil 90</translation>
</message>
<message>
<source>95% coverage</source>
<translation>Cobertura del 95%</translation>
</message>
<message>
<source>95% interval</source>
<translation>Intervalo del 95%</translation>
</message>
<message>
<source>A CRS cannot be read ({reason}). Assign a standard CRS.</source>
<translation>No se puede leer un SRC ({reason}). Asigne un SRC estándar.</translation>
</message>
<message>
<source>A CSV file, a spreadsheet or any layer.</source>
<translation>Un archivo CSV, una hoja de cálculo o cualquier capa.</translation>
</message>
<message>
<source>A CSV, xlsx or ods file.</source>
<translation>Un archivo CSV, xlsx u ods.</translation>
</message>
<message>
<source>A band for each class, with its name. The bands sum to 1.</source>
<translation>Una banda por clase, con su nombre. Las bandas suman 1.</translation>
</message>
<message>
<source>A band for each. With time or depth, a band for each time or slice of the first, then of the second, and so on.</source>
<translation>Una banda para cada una. Con tiempo o profundidad, una banda para cada tiempo o franja de la primera, luego de la segunda, y así sucesivamente.</translation>
</message>
<message>
<source>A barrier has a vertex that is not a number. Repair or delete it.</source>
<translation>Una barrera tiene un vértice que no es un número. Repárela o elimínela.</translation>
</message>
<message>
<source>A block could lie on both sides. Use Means and totals by area instead.</source>
<translation>Un bloque podría quedar a ambos lados. Use en su lugar Medias y totales por área.</translation>
</message>
<message>
<source>A bottom field needs a top field. For one depth, choose it as the top.</source>
<translation>Un campo de base requiere un campo de techo. Para una sola profundidad, elíjala como techo.</translation>
</message>
<message>
<source>A class is present where its field is above zero.</source>
<translation>Una clase está presente donde su campo es mayor que cero.</translation>
</message>
<message>
<source>A column per date</source>
<translation>Una columna por fecha</translation>
</message>
<message>
<source>A column per month, day or hour</source>
<translation>Una columna por mes, día u hora</translation>
</message>
<message>
<source>A column per station</source>
<translation>Una columna por estación</translation>
</message>
<message>
<source>A convenience does not work in this QGIS ({reason}). Results are not affected.</source>
<translation>Una ayuda de la interfaz no funciona en este QGIS ({reason}). Los resultados no se ven afectados.</translation>
</message>
<message>
<source>A covariate</source>
<translation>Una covariable</translation>
</message>
<message>
<source>A covariate raster whose bands have times is one covariate that changes, such as radar rain. Finer steps than the records' are averaged, and the log says how they were matched.</source>
<translation>Un ráster cuyas bandas tienen tiempos es una sola covariable que cambia, como la lluvia de radar. Los pasos más finos que los de los registros se promedian, y el registro de ejecución dice cómo se asociaron.</translation>
</message>
<message>
<source>A date, a date-time, text or a number. One feature per observation.</source>
<translation>Una fecha, una fecha con hora, un texto o un número. Un objeto por observación.</translation>
</message>
<message>
<source>A deformation has 2 or 3 dimensions, a spline or kernel smoother, and one to three exponential or Gaussian terms.</source>
<translation>Una deformación tiene 2 o 3 dimensiones, un suavizador de spline o de núcleo, y de uno a tres términos exponenciales o gaussianos.</translation>
</message>
<message>
<source>A deformation needs a plane, and these data are too wide for one. Use a smaller area.</source>
<translation>Una deformación necesita un plano, y estos datos abarcan demasiado para uno. Use una zona más pequeña.</translation>
</message>
<message>
<source>A deformation needs between {least} and {most} stations with usable series, and there are {count}{names}. Change the selection.</source>
<translation>Una deformación necesita entre {least} y {most} estaciones con series utilizables, y hay {count}{names}. Cambie la selección.</translation>
</message>
<message>
<source>A deformation or a space-time model serves too.</source>
<translation>También sirve una deformación o un modelo espaciotemporal.</translation>
</message>
<message>
<source>A dot has a borehole's highest value, and a triangle has only limits.</source>
<translation>Un punto tiene el valor más alto de un sondeo, y un triángulo solo tiene límites.</translation>
</message>
<message>
<source>A dot is a measured value, and a triangle is only a limit.</source>
<translation>Un punto es un valor medido, y un triángulo es solo un límite.</translation>
</message>
<message>
<source>A fault or a leaking wall may only hinder. The log then gives its strength.</source>
<translation>Una falla o un muro con fugas puede solo obstaculizar. El registro da entonces su fuerza.</translation>
</message>
<message>
<source>A feature for each zone, with its area in square metres and each raster's mean.</source>
<translation>Un objeto por zona, con su área en metros cuadrados y la media de cada ráster.</translation>
</message>
<message>
<source>A few plain findings, and the plots behind them.</source>
<translation>Unas pocas conclusiones claras, y los gráficos que las sustentan.</translation>
</message>
<message>
<source>A file could not be read or written ({reason}). Check the free disk space and the folder's permissions. Existing files were left as they were.</source>
<translation>No se pudo leer o escribir un archivo ({reason}). Compruebe el espacio libre en disco y los permisos de la carpeta. Los archivos existentes no se modificaron.</translation>
</message>
<message>
<source>A fit that folds validates much better than any that does not. Try a D-space of three dimensions.</source>
<translation>Un ajuste con pliegues se valida mucho mejor que cualquiera sin ellos. Pruebe un espacio D de tres dimensiones.</translation>
</message>
<message>
<source>A folder for two stacks per run: 4400 small files by default.</source>
<translation>Una carpeta para dos pilas por ejecución: 4400 archivos pequeños de forma predeterminada.</translation>
</message>
<message>
<source>A known mean cannot be combined with a trend or covariates. Clear one of them.</source>
<translation>Una media conocida no se puede combinar con una tendencia ni con covariables. Borre una de las dos cosas.</translation>
</message>
<message>
<source>A large-scale trend alone makes I high: detrend to see whether local pattern remains. Local Moran's I shows where the clusters are.</source>
<translation>Una tendencia a gran escala basta para elevar I: elimínela para ver si queda un patrón local. I de Moran local muestra dónde están las agrupaciones.</translation>
</message>
<message>
<source>A limit counts as the value that the model expects beyond it.</source>
<translation>Un límite cuenta como el valor que el modelo espera más allá de él.</translation>
</message>
<message>
<source>A limit, in the data's own units. It gives the probability of exceeding, and the areas above and below it, which the report then leads with.</source>
<translation>Un límite, en las unidades de los datos. Da la probabilidad de superarlo y las áreas por encima y por debajo, con las que entonces empieza el informe.</translation>
</message>
<message>
<source>A line of units or formats in '{table}' was skipped: '{line}'.</source>
<translation>Se omitió una línea de unidades o formatos de '{table}': '{line}'.</translation>
</message>
<message>
<source>A lower CRPS is better. Rows in italics are for comparison only.</source>
<translation>Un CRPS menor es mejor. Las filas en cursiva son solo para comparar.</translation>
</message>
<message>
<source>A map of what lies above a limit needs a threshold. Give one.</source>
<translation>Un mapa de lo que supera un límite necesita un umbral. Indique uno.</translation>
</message>
<message>
<source>A measure has the other sign than in the reference: {names}. A mirror image deviates by -200%.</source>
<translation>Una medida tiene el signo opuesto al de la referencia: {names}. Una imagen especular se desvía un -200%.</translation>
</message>
<message>
<source>A measure has the other sign than in the reference: {names}. The published deviation compares sizes only, and misses that. Untick 'Exactly as published' to count it.</source>
<translation>Una medida tiene el signo opuesto al de la referencia: {names}. La desviación publicada solo compara magnitudes, y no lo detecta. Desmarque «Exactamente como se publicó» para contarlo.</translation>
</message>
<message>
<source>A milder one is kept unless it is ruled out.</source>
<translation>Se conserva una más suave, salvo que los datos la descarten.</translation>
</message>
<message>
<source>A model with depth needs a depth at each site, or a top and a bottom.</source>
<translation>Un modelo con profundidad necesita una profundidad en cada sitio, o un techo y una base.</translation>
</message>
<message>
<source>A neighbourhood of {count} points is too large; the limit is {most}. Use fewer neighbours or a smaller radius, or 0 neighbours for all points.</source>
<translation>Una vecindad de {count} puntos es demasiado grande; el límite es {most}. Use menos vecinos o un radio menor, o 0 vecinos para usar todos los puntos.</translation>
</message>
<message>
<source>A period is 'month', 'year', 'all', or a label for each time.</source>
<translation>Un periodo es 'month', 'year', 'all', o una etiqueta para cada tiempo.</translation>
</message>
<message>
<source>A place counts as above or below the threshold if that is at least so probable. When empty, it is 95.</source>
<translation>Un lugar cuenta como por encima o por debajo del umbral si eso es al menos así de probable. Si está vacío, es 95.</translation>
</message>
<message>
<source>A point for each, with its kind, its first and last time, and the reason.</source>
<translation>Un punto por cada uno, con su tipo, su primer y último tiempo, y el motivo.</translation>
</message>
<message>
<source>A polynomial in the coordinates. A constant mean is ordinary kriging.</source>
<translation>Un polinomio de las coordenadas. Una media constante equivale al kriging ordinario.</translation>
</message>
<message>
<source>A poor match: the changes at {station} hardly follow its neighbours' (correlation {number}).</source>
<translation>Mala concordancia: los cambios en {station} apenas siguen a los de sus vecinas (correlación {number}).</translation>
</message>
<message>
<source>A product-sum variogram of place and depth (De Iaco et al. 2001) was compared with one stretched variogram by likelihood.</source>
<translation>Un variograma producto-suma de lugar y profundidad (De Iaco et al. 2001) se comparó por verosimilitud con un variograma estirado.</translation>
</message>
<message>
<source>A qualifier field or a limit field needs a row per observation. Write the limits into the cells, as in &lt;0.5, or give 'Detection limit'.</source>
<translation>Un campo de calificador o de límite necesita una fila por observación. Escriba los límites en las celdas, como &lt;0.5, o indique 'Límite de detección'.</translation>
</message>
<message>
<source>A random 3000 of the {count} candidates are searched.</source>
<translation>Se busca entre 3000 de los {count} candidatos, al azar.</translation>
</message>
<message>
<source>A random sample of the pairs, for speed. 0 is all.</source>
<translation>Una muestra aleatoria de los pares, por rapidez. Con 0 se usan todos.</translation>
</message>
<message>
<source>A range must be positive and a partial sill zero or more, both finite.</source>
<translation>El alcance debe ser positivo y la meseta parcial mayor o igual que cero, ambos finitos.</translation>
</message>
<message>
<source>A raster's missing-value codes must be numbers, or 'none'.</source>
<translation>Los códigos de valor ausente de un ráster deben ser números, o «none».</translation>
</message>
<message>
<source>A row for each time and covariate, with the slope of the value on it and its 95% interval, such as a lapse rate.</source>
<translation>Una fila por tiempo y covariable, con la pendiente del valor respecto a ella y su intervalo del 95%, como un gradiente altitudinal.</translation>
</message>
<message>
<source>A row of '{table}' has more cells than its header: {row}. If the last ones are further columns, name them in the header. If a cell contains the delimiter, put it in quotes.</source>
<translation>Una fila de '{table}' tiene más celdas que el encabezado: {row}. Si las últimas son otras columnas, nómbrelas en el encabezado. Si una celda contiene el delimitador, póngala entre comillas.</translation>
</message>
<message>
<source>A row per class: lag, time_lag, pairs and semivariance.</source>
<translation>Una fila por clase: lag, time_lag, pairs y semivariance.</translation>
</message>
<message>
<source>A row per configuration, level and measure, with bounds, scaling factor and SAD.</source>
<translation>Una fila por configuración, nivel y medida, con límites, factor de escala y SAD.</translation>
</message>
<message>
<source>A row per lag class: azimuth, pairs, lag and semivariance.</source>
<translation>Una fila por clase de distancia: azimuth, pairs, lag y semivariance.</translation>
</message>
<message>
<source>A row per method, the best first. clear_gap is 1 where its CRPS is worse by more than chance.</source>
<translation>Una fila por método, el mejor primero. clear_gap es 1 si su CRPS es peor más allá del azar.</translation>
</message>
<message>
<source>A row per observation</source>
<translation>Una fila por observación</translation>
</message>
<message>
<source>A row per region and method.</source>
<translation>Una fila por región y método.</translation>
</message>
<message>
<source>A row per spatial lag, with the index, its moments, z and p.</source>
<translation>Una fila por retardo espacial, con el índice, sus momentos, z y p.</translation>
</message>
<message>
<source>A row per stack, with the columns configuration, level (the CV in percent), run, variable and file. Files are relative to the table. Name configurations by codes like 101, or as a+b.</source>
<translation>Una fila por pila, con las columnas configuration, level (el CV en porcentaje), run, variable y file. Las rutas son relativas a la tabla. Nombre las configuraciones con códigos como 101, o como a+b.</translation>
</message>
<message>
<source>A row per step and lag, with the index, its moments, z and p.</source>
<translation>Una fila por paso y retardo, con el índice, sus momentos, z y p.</translation>
</message>
<message>
<source>A row per time, with the index, its moments, z and p.</source>
<translation>Una fila por tiempo, con el índice, sus momentos, z y p.</translation>
</message>
<message>
<source>A sector search needs a number of nearest points, and data in one plane. Give that number, or clear the sectors.</source>
<translation>Una búsqueda por sectores necesita un número de puntos más cercanos y datos en un plano. Indique ese número o borre los sectores.</translation>
</message>
<message>
<source>A smaller one joins its largest neighbour. A hectare is 10000. When empty, it is a two-hundredth of the area.</source>
<translation>Una mancha menor se une a su vecina más grande. Una hectárea es 10000. Si está vacío, es una doscientosava parte del área.</translation>
</message>
<message>
<source>A smooth curve</source>
<translation>Una curva suave</translation>
</message>
<message>
<source>A smooth shape fits better, but would swing beyond the data around one extreme value. The exponential shape is used.</source>
<translation>Una forma suave se ajusta mejor, pero oscilaría más allá de los datos alrededor de un valor extremo. Se usa la forma exponencial.</translation>
</message>
<message>
<source>A space-time model predicts only at sites that have times.</source>
<translation>Un modelo espaciotemporal solo predice en lugares que tienen un tiempo asignado.</translation>
</message>
<message>
<source>A square grid that opens along the barriers. It is a sketch, and not to scale.</source>
<translation>Una cuadrícula que se abre a lo largo de las barreras. Es un croquis, y no está a escala.</translation>
</message>
<message>
<source>A stack needs steps, rows and columns.</source>
<translation>Una pila necesita pasos, filas y columnas.</translation>
</message>
<message>
<source>A stretched variogram has one structure, and a range in depth.</source>
<translation>Un variograma estirado tiene una sola estructura, y un alcance en profundidad.</translation>
</message>
<message>
<source>A style or plot could not be made ({reason}). The results are not affected.</source>
<translation>No se pudo crear un estilo o gráfico ({reason}). Los resultados no se ven afectados.</translation>
</message>
<message>
<source>A table with a row for each substance or field, its limit, and optionally its unit. One that it lacks gets the threshold, if there is one.</source>
<translation>Una tabla con una fila por sustancia o campo, su límite y, opcionalmente, su unidad. Lo que no figure en ella recibe el umbral, si lo hay.</translation>
</message>
<message>
<source>A threshold needs one measured value at each point, and a variogram of them. Choose the value field, or clear the threshold.</source>
<translation>Un umbral necesita un valor medido en cada punto, y su variograma. Elija el campo de valor, o borre el umbral.</translation>
</message>
<message>
<source>A triangle is a place that has only limits. A dot has the colour of the place's mean, in which a limit counts as its number.</source>
<translation>Un triángulo es un lugar que solo tiene límites. Un punto tiene el color de la media del lugar, en la que un límite cuenta por su valor numérico.</translation>
</message>
<message>
<source>A triangle that points down has only non-detects.</source>
<translation>Un triángulo que apunta hacia abajo solo tiene no detectados.</translation>
</message>
<message>
<source>A triangle that points up has only values above the range.</source>
<translation>Un triángulo que apunta hacia arriba solo tiene valores por encima del rango de medición.</translation>
</message>
<message>
<source>A unit below a column's name becomes part of that name. Keep the sheet with the project: when you add samples to it and run a map again, the points are imported again first.</source>
<translation>Una unidad bajo el nombre de una columna pasa a formar parte de ese nombre. Guarde la hoja con el proyecto: si le añade muestras y repite un mapa, antes se importan de nuevo los puntos.</translation>
</message>
<message>
<source>A value of {value} is taken to mean 'above {limit}'. So the model gives each place the probability that its value is {value}, and no result is higher.</source>
<translation>Un valor de {value} se interpreta como 'por encima de {limit}'. Así, el modelo da a cada lugar la probabilidad de que su valor sea {value}, y ningún resultado es mayor.</translation>
</message>
<message>
<source>A value of {value} is taken to mean 'below {limit}'. So the model gives each place the probability that its value is {value}, and an amount for when it is not.</source>
<translation>Un valor de {value} se interpreta como 'por debajo de {limit}'. Así, el modelo da a cada lugar la probabilidad de que su valor sea {value}, y una cantidad en caso contrario.</translation>
</message>
<message>
<source>A variogram is fitted in each polygon that holds 15 points or more.</source>
<translation>Se ajusta un variograma en cada polígono que contenga 15 puntos o más.</translation>
</message>
<message>
<source>A variogram needs a structure, a nugget of zero or more, and a positive sill.</source>
<translation>Un variograma necesita una estructura, una pepita mayor o igual que cero y una meseta positiva.</translation>
</message>
<message>
<source>A variogram was fitted in each subregion, and served its places (Haas 1990).</source>
<translation>Se ajustó un variograma en cada subregión, que sirvió para sus lugares (Haas 1990).</translation>
</message>
<message>
<source>A volume needs slices with a thickness. Give a top and a bottom.</source>
<translation>Un volumen requiere franjas con espesor. Indique un techo y una base.</translation>
</message>
<message>
<source>A window must hold between {least} and {most} points. Change the number, or clear it to have it chosen.</source>
<translation>Una ventana debe contener entre {least} y {most} puntos. Cambie el número, o bórrelo para que se elija automáticamente.</translation>
</message>
<message>
<source>About the size of the smallest warp. 0 is plain least squares, which usually folds. Chosen by validation when empty.</source>
<translation>Aproximadamente el tamaño de la menor deformación. 0 equivale a mínimos cuadrados sin suavizar, lo que suele crear pliegues. Si se deja vacío, se elige por validación.</translation>
</message>
<message>
<source>About {volume} m³ of ground lie above the highest slice, and are not counted. To count them, let the slices begin higher.</source>
<translation>Unos {volume} m³ de terreno quedan sobre la franja más alta, y no se cuentan. Para contarlos, haga que las franjas empiecen más arriba.</translation>
</message>
<message>
<source>Above</source>
<translation>Por encima</translation>
</message>
<message>
<source>Above 1, correlation fades faster than usual. Negative in a fold.</source>
<translation>Por encima de 1, la correlación decae más rápido de lo habitual. Es negativo en un pliegue.</translation>
</message>
<message>
<source>Above or below the limit</source>
<translation>Por encima o por debajo del límite</translation>
</message>
<message>
<source>Above or below the threshold</source>
<translation>Por encima o por debajo del umbral</translation>
</message>
<message>
<source>Above the limit in some samples, but surely so in no area: {names}.</source>
<translation>Por encima del límite en algunas muestras, pero en ningún área con seguridad: {names}.</translation>
</message>
<message>
<source>Above the limit somewhere, with {confidence}% confidence: {names}.</source>
<translation>Por encima del límite en algún lugar, con una confianza del {confidence} %: {names}.</translation>
</message>
<message>
<source>Above the range</source>
<translation>Por encima del rango de medición</translation>
</message>
<message>
<source>Above the range in '{field}': {count} of {total} values, over {limits}.</source>
<translation>Por encima del rango de medición en '{field}': {count} de {total} valores, mayores que {limits}.</translation>
</message>
<message>
<source>Above {limit}</source>
<translation>Por encima de {limit}</translation>
</message>
<message>
<source>Above {threshold} (m³)</source>
<translation>Por encima de {threshold} (m³)</translation>
</message>
<message>
<source>Abundance</source>
<translation>Abundancia</translation>
</message>
<message>
<source>Added linear terms</source>
<translation>Términos lineales añadidos</translation>
</message>
<message>
<source>Added to every value, to make zeros positive.</source>
<translation>Se suma a cada valor para que los ceros sean positivos.</translation>
</message>
<message>
<source>Adds kriging by subregion, and gives the regions for coverage. When empty, four are made.</source>
<translation>Añade el kriging por subregiones y define las regiones para la cobertura. Si se deja vacío, se crean cuatro.</translation>
</message>
<message>
<source>Adds kriging within the mask, if the mask parts points that are near each other.</source>
<translation>Añade el kriging dentro de la máscara, si esta separa puntos cercanos.</translation>
</message>
<message>
<source>Adds p_permutation, from this many shuffles. 999 is usual.</source>
<translation>Añade p_permutation, a partir de este número de permutaciones. Lo habitual es 999.</translation>
</message>
<message>
<source>Advanced</source>
<translation>Avanzado</translation>
</message>
<message>
<source>After the marginals and the global sill, all parameters are fitted together. Likelihood predicts best; least squares follows the plots best.</source>
<translation>Tras los marginales y la meseta global, se ajustan todos los parámetros a la vez. La verosimilitud predice mejor; los mínimos cuadrados siguen mejor los gráficos.</translation>
</message>
<message>
<source>Aims at the chance of misjudging it, and not at the mean variance.</source>
<translation>Apunta al riesgo de juzgarlo mal, y no a la varianza media.</translation>
</message>
<message>
<source>All are below the limit of {limit}.</source>
<translation>Todos están por debajo del límite de {limit}.</translation>
</message>
<message>
<source>All depths</source>
<translation>Todas las profundidades</translation>
</message>
<message>
<source>All directions</source>
<translation>Todas las direcciones</translation>
</message>
<message>
<source>All positions in '{table}' are whole degrees, and the columns after them ({names}) lie between 0 and 60. If those are minutes, name them lat_min and lon_min.</source>
<translation>Todas las posiciones de '{table}' son grados enteros, y las columnas que las siguen ({names}) están entre 0 y 60. Si son minutos, nómbrelas lat_min y lon_min.</translation>
</message>
<message>
<source>All settings</source>
<translation>Todos los ajustes</translation>
</message>
<message>
<source>All slices</source>
<translation>Todas las franjas</translation>
</message>
<message>
<source>All the samples come from one borehole, so they cannot show how the values change across the map. At least {least} boreholes are needed. Check the selection and the layer's filter.</source>
<translation>Todas las muestras vienen de un solo sondeo, así que no pueden mostrar cómo cambian los valores en el mapa. Se necesitan al menos {least} sondeos. Revise la selección y el filtro de la capa.</translation>
</message>
<message>
<source>All the slices together are only {total} thick, which is far less than one sample. Check that they are given in the samples' unit.</source>
<translation>Todas las franjas juntas tienen solo {total} de espesor, mucho menos que una muestra. Compruebe que están en la unidad de las muestras.</translation>
</message>
<message>
<source>All these places lie far from the samples. Check their CRS.</source>
<translation>Todos estos lugares están lejos de las muestras. Compruebe su SRC.</translation>
</message>
<message>
<source>All together</source>
<translation>Todos juntos</translation>
</message>
<message>
<source>Along the steepest rise, and across it.</source>
<translation>A lo largo de la mayor pendiente, y de través.</translation>
</message>
<message>
<source>Altitude</source>
<translation>Altitud</translation>
</message>
<message>
<source>Altitude field</source>
<translation>Campo de altitud</translation>
</message>
<message>
<source>Always</source>
<translation>Siempre</translation>
</message>
<message>
<source>Among the highest estimates they held only {share}.</source>
<translation>Entre las estimaciones más altas contuvieron solo el {share}.</translation>
</message>
<message>
<source>An arrow from each station to its image.</source>
<translation>Una flecha desde cada estación hasta su imagen.</translation>
</message>
<message>
<source>An azimuth or minor range was given with anisotropy off. Clear one of them.</source>
<translation>Se indicó un acimut o un alcance menor con la anisotropía desactivada. Quite una de las dos cosas.</translation>
</message>
<message>
<source>An effect is the change in the (transformed) value for one unit of the covariate, or between two classes, with the others held fixed. It allows for spatial correlation.</source>
<translation>Un efecto es el cambio del valor (transformado) por unidad de la covariable, o entre dos clases, con las demás fijas. Tiene en cuenta la correlación espacial.</translation>
</message>
<message>
<source>An expression, such as $id IN (3, 17). The layer itself is not changed.</source>
<translation>Una expresión, como $id IN (3, 17). La capa no se modifica.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropía</translation>
</message>
<message>
<source>Anisotropy needs a plane, and these data are too wide for one. Use an isotropic model, or a smaller area.</source>
<translation>La anisotropía necesita un plano, y estos datos abarcan demasiado para uno. Use un modelo isótropo o una zona más pequeña.</translation>
</message>
<message>
<source>Another result is being made again. Wait for it, or cancel it.</source>
<translation>Se está rehaciendo otro resultado. Espere a que termine o cancélelo.</translation>
</message>
<message>
<source>Any number in place of a limit would bias the map.</source>
<translation>Cualquier número en lugar de un límite sesgaría el mapa.</translation>
</message>
<message>
<source>Any secondary values at that point stayed known. The model was not refitted without it, which flatters the scores.</source>
<translation>Los valores secundarios en ese punto siguieron conocidos. El modelo no se reajustó sin él, lo que favorece las puntuaciones.</translation>
</message>
<message>
<source>Any shape</source>
<translation>Cualquier forma</translation>
</message>
<message>
<source>Any shape, where that predicts better</source>
<translation>Cualquier forma, si así se predice mejor</translation>
</message>
<message>
<source>Aral Sea shore</source>
<translation>Orilla del mar de Aral</translation>
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>Area above the threshold</source>
<translation>Área por encima del umbral</translation>
</message>
<message>
<source>Area and grid</source>
<translation>Área y cuadrícula</translation>
</message>
<message>
<source>Area below the threshold</source>
<translation>Área por debajo del umbral</translation>
</message>
<message>
<source>Area where the data cannot tell</source>
<translation>Área donde los datos no deciden</translation>
</message>
<message>
<source>Areas</source>
<translation>Áreas</translation>
</message>
<message>
<source>Areas are in {unit}, and the intervals are of {level}.</source>
<translation>Las áreas están en {unit}, y los intervalos son del {level}.</translation>
</message>
<message>
<source>Arrows down the estimated surface, as for water levels. azimuth is clockwise from the map's north. gradient is the fall per metre, or per unit of a projected CRS.</source>
<translation>Flechas que bajan por la superficie estimada, como para niveles de agua. azimuth se cuenta en sentido horario desde el norte del mapa. gradient es el descenso por metro, o por unidad de un SRC proyectado.</translation>
</message>
<message>
<source>As 2005-01-31, 2005-01-31 12:00 or a number. When empty: the data's first.</source>
<translation>Como 2005-01-31, 2005-01-31 12:00 o un número. Si se deja vacío: el primero de los datos.</translation>
</message>
<message>
<source>As a share of the mean.</source>
<translation>Como proporción de la media.</translation>
</message>
<message>
<source>As given.</source>
<translation>Según lo indicado.</translation>
</message>
<message>
<source>As limits, ties at the lowest value mean 'this or less', as on a dry day or on clean ground, and a field of 0 and 1 gives a probability.</source>
<translation>Como límites, los empates en el valor más bajo significan 'esto o menos', como en un día seco o en un suelo limpio, y un campo de 0 y 1 da una probabilidad.</translation>
</message>
<message>
<source>As published by Haas (1990)</source>
<translation>Como lo publicó Haas (1990)</translation>
</message>
<message>
<source>As published.</source>
<translation>Como se publicó.</translation>
</message>
<message>
<source>As sampled</source>
<translation>Tal como se muestrearon</translation>
</message>
<message>
<source>As usual</source>
<translation>Habitual</translation>
</message>
<message>
<source>Ask for at least one new sample.</source>
<translation>Pida al menos una muestra nueva.</translation>
</message>
<message>
<source>At lag k: the cells k steps away, or over k - 1 and up to k cells away.</source>
<translation>En el retardo k: las celdas a k pasos, o a más de k - 1 y hasta k celdas de distancia.</translation>
</message>
<message>
<source>At least the larger marginal sill, and below their sum. Fitted when empty.</source>
<translation>Al menos la mayor de las mesetas marginales, y menor que su suma. Si se deja vacío, se ajusta.</translation>
</message>
<message>
<source>At most five secondary variables can be used. Keep the best related.</source>
<translation>Se pueden usar como máximo cinco variables secundarias. Conserve las más relacionadas.</translation>
</message>
<message>
<source>At one position, their values change with the points' Z coordinate, which is not used. Unless you want their mean, filter the layer to a narrow range of Z, for example with 'Extract by expression' and z($geometry).</source>
<translation>En una misma posición, sus valores cambian con la coordenada Z de los puntos, que no se usa. Salvo que quiera su media, filtre la capa a un intervalo estrecho de Z, por ejemplo con 'Extraer por expresión' y z($geometry).</translation>
</message>
<message>
<source>At one position, their values change with {fields}. If such a field is a depth, a substance or a time, filter the layer to one value or a narrow range of it. If it is only another measurement, the rows may be repeats.</source>
<translation>En una misma posición, sus valores cambian con {fields}. Si un campo así es una profundidad, una sustancia o una fecha, filtre la capa a un solo valor o a un intervalo estrecho de ese campo. Si solo es otra medición, las filas pueden ser repeticiones.</translation>
</message>
<message>
<source>At the 5% level, {positive} of {count} steps are significantly clustered, and {negative} alternate.</source>
<translation>Al nivel del 5%, {positive} de {count} pasos muestran agrupamiento significativo y {negative} muestran alternancia.</translation>
</message>
<message>
<source>At the limit</source>
<translation>En el límite</translation>
</message>
<message>
<source>At the points, the raster '{raster}' differs from the field '{field}' by {difference} (root mean square), while the field's standard deviation is {spread}.</source>
<translation>En los puntos, el ráster '{raster}' difiere del campo '{field}' en {difference} (media cuadrática), mientras que la desviación estándar del campo es {spread}.</translation>
</message>
<message>
<source>At the shortest lags, the {marginal} model is {ratio} times the sample variogram. Check its plot and the scores. Removing cycles, a transform, or refining by least squares may suit these data.</source>
<translation>En los desfases más cortos, el modelo {marginal} es {ratio} veces el variograma muestral. Revise su gráfico y las puntuaciones. Quitar los ciclos, transformar o refinar por mínimos cuadrados puede convenir a estos datos.</translation>
</message>
<message>
<source>At {count} places a covariate lies far outside its range at the samples, so the estimates there mean little. Check its unit.</source>
<translation>En {count} lugares una covariable queda muy fuera de su rango en las muestras, así que allí las estimaciones significan poco. Compruebe su unidad.</translation>
</message>
<message>
<source>At {count} places a trend term or covariate does not vary among the neighbours, and was left out there.</source>
<translation>En {count} lugares, un término de tendencia o una covariable no varía entre los vecinos y allí se omitió.</translation>
</message>
<message>
<source>At {count} places the neighbours determine the trend too poorly, so that of the whole map was used.</source>
<translation>En {count} lugares los vecinos determinan demasiado mal la tendencia, por lo que se usó la de todo el mapa.</translation>
</message>
<message>
<source>Auto</source>
<translation>Auto</translation>
</message>
<message>
<source>Autocorrelation</source>
<translation>Autocorrelación</translation>
</message>
<message>
<source>Autocorrelation of a stack</source>
<translation>Autocorrelación de una pila</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Automatic fits both, and keeps the one under which the samples are likelier.</source>
<translation>Automático ajusta ambos, y conserva aquel con el que las muestras son más verosímiles.</translation>
</message>
<message>
<source>Automatic follows the number or the distance, if one is given. Otherwise polygons that touch are neighbours, and points have their 8 nearest.</source>
<translation>Automático sigue el número o la distancia, si se da alguno. Si no, son vecinos los polígonos que se tocan, y los puntos tienen sus 8 más cercanos.</translation>
</message>
<message>
<source>Automatic goes by their names and their order, and takes Z as an elevation.</source>
<translation>Automático se guía por sus nombres y su orden, y toma Z como una cota.</translation>
</message>
<message>
<source>Automatic is a smooth curve, unless a variogram is given by its numbers.</source>
<translation>Automático es una curva suave, salvo que se dé un variograma por sus números.</translation>
</message>
<message>
<source>Automatic keeps it only where the likelihood supports it, and only if the range is fitted.</source>
<translation>Automático la conserva solo si la verosimilitud la respalda, y solo si el alcance se ajusta.</translation>
</message>
<message>
<source>Automatic keeps the one under which the values are likeliest, and gives no negative result if no value is negative. It adds nothing to a given variogram.</source>
<translation>El modo automático conserva aquella con la que los valores son más verosímiles, y no da resultados negativos si ningún valor es negativo. No añade nada a un variograma dado.</translation>
</message>
<message>
<source>Automatic keeps the shape that fits best.</source>
<translation>Automático conserva la forma que mejor se ajusta.</translation>
</message>
<message>
<source>Automatic removes each station's own cycle if the record covers three of them.</source>
<translation>Automático elimina el ciclo propio de cada estación si el registro abarca tres ciclos.</translation>
</message>
<message>
<source>Automatic takes out those that the record shows, and puts them back in the results. The variogram is then of what is left.</source>
<translation>Automático quita los que muestra el registro, y los repone en los resultados. El variograma es entonces de lo que queda.</translation>
</message>
<message>
<source>Automatic takes the unit in the fields' names or cells, and else metres.</source>
<translation>Automático toma la unidad de los nombres o las celdas de los campos, y si no, metros.</translation>
</message>
<message>
<source>Automatic, or as in 5; 10; 50</source>
<translation>Automáticos, o como 5; 10; 50</translation>
</message>
<message>
<source>Azimuth (°)</source>
<translation>Acimut (°)</translation>
</message>
<message>
<source>Azimuth of the major axis</source>
<translation>Acimut del eje mayor</translation>
</message>
<message>
<source>Back</source>
<translation>Atrás</translation>
</message>
<message>
<source>Back from D-space to geography</source>
<translation>Volver del espacio D al geográfico</translation>
</message>
<message>
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<source>Bands that are times</source>
<translation>Bandas que son tiempos</translation>
</message>
<message>
<source>Barriers</source>
<translation>Barreras</translation>
</message>
<message>
<source>Barriers need points at two places or more. Add points.</source>
<translation>Las barreras necesitan puntos en dos lugares o más. Añada puntos.</translation>
</message>
<message>
<source>Barriers, warped</source>
<translation>Barreras, deformadas</translation>
</message>
<message>
<source>Bars are the deviation of the mean, and lines its bounds of two standard errors. Pale bars are not significant.</source>
<translation>Las barras son la desviación de la media, y las líneas, sus límites de dos errores estándar. Las barras pálidas no son significativas.</translation>
</message>
<message>
<source>Below</source>
<translation>Por debajo</translation>
</message>
<message>
<source>Below it, the slices are more likely clean than not, so digging to it leaves some behind. It is 0 where that holds from the top, or empty for slices by elevation.</source>
<translation>Por debajo, es más probable que las franjas estén limpias que no, así que excavar hasta ahí deja algo. Es 0 donde eso vale desde arriba, o queda vacía con franjas por cota.</translation>
</message>
<message>
<source>Below the limit everywhere, with {confidence}% confidence: {names}.</source>
<translation>Por debajo del límite en todas partes, con una confianza del {confidence} %: {names}.</translation>
</message>
<message>
<source>Below {limit}</source>
<translation>Por debajo de {limit}</translation>
</message>
<message>
<source>Beside each estimate, write</source>
<translation>Junto a cada estimación, escribir</translation>
</message>
<message>
<source>Beside places with the same estimate</source>
<translation>Frente a lugares con la misma estimación</translation>
</message>
<message>
<source>Best method</source>
<translation>Mejor método</translation>
</message>
<message>
<source>Between boreholes, at one depth</source>
<translation>Entre sondeos, a una profundidad</translation>
</message>
<message>
<source>Between centres. When empty: the least that gives every feature a neighbour.</source>
<translation>Entre centros. Si está vacía: la menor que da un vecino a cada objeto.</translation>
</message>
<message>
<source>Binary</source>
<translation>Binarios</translation>
</message>
<message>
<source>Bishop (4 diagonals)</source>
<translation>Alfil (4 diagonales)</translation>
</message>
<message>
<source>Block kriging needs a plane, and these data are too wide for one. Clear the block size.</source>
<translation>El kriging por bloques necesita un plano, y estos datos abarcan demasiado para uno. Borre el tamaño de bloque.</translation>
</message>
<message>
<source>Block size</source>
<translation>Tamaño de bloque</translation>
</message>
<message>
<source>Borders do not meet exactly, so gaps and overlaps of up to {length} were ignored. That decided whether {count} pairs of polygons are neighbours.</source>
<translation>Los bordes no coinciden exactamente, así que se ignoraron los huecos y solapes de hasta {length}. Eso decidió si {count} pares de polígonos son vecinos.</translation>
</message>
<message>
<source>Borehole field</source>
<translation>Campo de sondeo</translation>
</message>
<message>
<source>Both a model file and variogram parameters were given. Clear one or the other.</source>
<translation>Se indicaron a la vez un archivo de modelo y parámetros del variograma. Borre una de las dos cosas.</translation>
</message>
<message>
<source>Bottom field</source>
<translation>Campo de base</translation>
</message>
<message>
<source>Boundary</source>
<translation>Límite</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Box-Cox power</source>
<translation>Potencia de Box-Cox</translation>
</message>
<message>
<source>Box-Cox, power {power}</source>
<translation>Box-Cox, potencia {power}</translation>
</message>
<message>
<source>Brier score</source>
<translation>Puntuación de Brier</translation>
</message>
<message>
<source>Brier score of the frequencies alone</source>
<translation>Puntuación de Brier solo con las frecuencias</translation>
</message>
<message>
<source>Brings rasters on other grids to the first one's.</source>
<translation>Lleva los rásteres con otra cuadrícula a la del primero.</translation>
</message>
<message>
<source>By azimuth</source>
<translation>Por acimut</translation>
</message>
<message>
<source>By depth, the typical miss runs from {least} at {best} to {most} at {worst}.</source>
<translation>Según la profundidad, el error típico va de {least} en {best} a {most} en {worst}.</translation>
</message>
<message>
<source>By its name, '{field}' is in {named}. The mass takes it as {unit}, as was set.</source>
<translation>Por su nombre, '{field}' está en {named}. La masa lo toma en {unit}, como se indicó.</translation>
</message>
<message>
<source>By its name, '{field}' is in {other}. It was converted to {unit}.</source>
<translation>Por su nombre, '{field}' está en {other}. Se convirtió a {unit}.</translation>
</message>
<message>
<source>By its name, '{field}' is in {unit}.</source>
<translation>Por su nombre, '{field}' está en {unit}.</translation>
</message>
<message>
<source>By level of the estimate</source>
<translation>Por nivel de la estimación</translation>
</message>
<message>
<source>By likelihood</source>
<translation>Por verosimilitud</translation>
</message>
<message>
<source>By region</source>
<translation>Por región</translation>
</message>
<message>
<source>By their likelihood, the transforms have these probabilities: {shares}.</source>
<translation>Según su verosimilitud, las transformaciones tienen estas probabilidades: {shares}.</translation>
</message>
<message>
<source>By weighted least squares</source>
<translation>Por mínimos cuadrados ponderados</translation>
</message>
<message>
<source>By {name}</source>
<translation>Por {name}</translation>
</message>
<message>
<source>CRPS above the best</source>
<translation>CRPS sobre el mejor</translation>
</message>
<message>
<source>CRPS of isotropic kriging</source>
<translation>CRPS del kriging isótropo</translation>
</message>
<message>
<source>CRS of the coordinate columns</source>
<translation>SRC de las columnas de coordenadas</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>SRC de las coordenadas</translation>
</message>
<message>
<source>Calendar months</source>
<translation>Meses de calendario</translation>
</message>
<message>
<source>Calibrate each time on its own.</source>
<translation>Calibre cada tiempo por separado.</translation>
</message>
<message>
<source>Calibrate the intervals</source>
<translation>Calibrar los intervalos</translation>
</message>
<message>
<source>Came true (%)</source>
<translation>Frecuencia observada (%)</translation>
</message>
<message>
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Cancelado.</translation>
</message>
<message>
<source>Candidate places</source>
<translation>Lugares candidatos</translation>
</message>
<message>
<source>Cannot tell</source>
<translation>No se sabe</translation>
</message>
<message>
<source>Carries points, lines or polygons into the D-space of a deformation, or back. Use it to draw borders and rivers on the deformed grid. Edges get extra vertices, so that they bend.</source>
<translation>Lleva puntos, líneas o polígonos al espacio D de una deformación, o de vuelta. Úselo para dibujar fronteras y ríos sobre la cuadrícula deformada. Se añaden vértices a los segmentos para que se curven.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Tamaño de celda</translation>
</message>
<message>
<source>Cells</source>
<translation>Celdas</translation>
</message>
<message>
<source>Cells along a side</source>
<translation>Celdas por lado</translation>
</message>
<message>
<source>Cells of '{table}' are merged down several rows, and {count} cells were filled from them.</source>
<translation>Hay celdas de '{table}' combinadas en varias filas, y {count} celdas se rellenaron a partir de ellas.</translation>
</message>
<message>
<source>Centimetres</source>
<translation>Centímetros</translation>
</message>
<message>
<source>Check that both hold the same quantity, in the same unit and for the same time.</source>
<translation>Compruebe que ambos contienen la misma magnitud, en la misma unidad y para la misma fecha.</translation>
</message>
<message>
<source>Check the dialog, and press Run.</source>
<translation>Revise el diálogo y pulse Ejecutar.</translation>
</message>
<message>
<source>Chlorophyll in the Aral Sea</source>
<translation>Clorofila en el mar de Aral</translation>
</message>
<message>
<source>Choice of smoothing</source>
<translation>Elección del suavizado</translation>
</message>
<message>
<source>Choose a point layer and a value field, or open a sheet of samples.</source>
<translation>Elija una capa de puntos y un campo de valor, o abra una hoja de muestras.</translation>
</message>
<message>
<source>Choose a point layer and a value field.</source>
<translation>Elija una capa de puntos y un campo de valor.</translation>
</message>
<message>
<source>Choose at least one secondary field, or use Kriging.</source>
<translation>Elija al menos un campo secundario, o use Kriging.</translation>
</message>
<message>
<source>Choose at least one value field.</source>
<translation>Elija al menos un campo de valor.</translation>
</message>
<message>
<source>Choose the value field of the points.</source>
<translation>Elija el campo de valor de los puntos.</translation>
</message>
<message>
<source>Chosen</source>
<translation>Elegido</translation>
</message>
<message>
<source>Chosen from the data when empty.</source>
<translation>Si se deja vacío, se elige a partir de los datos.</translation>
</message>
<message>
<source>Clarity of each number of zones</source>
<translation>Nitidez de cada número de zonas</translation>
</message>
<message>
<source>Class field</source>
<translation>Campo de clase</translation>
</message>
<message>
<source>Classes</source>
<translation>Clases</translation>
</message>
<message>
<source>Classes need samples from read_classes.</source>
<translation>Las clases necesitan muestras de read_classes.</translation>
</message>
<message>
<source>Classes with only one or two points: {count} ({classes}). They keep a small probability, but are seldom the likeliest. Join them with similar classes if you can.</source>
<translation>Clases con solo uno o dos puntos: {count} ({classes}). Conservan una probabilidad pequeña, pero rara vez son las más probables. Agrúpelas con clases parecidas si puede.</translation>
</message>
<message>
<source>Clear it, or use Space-time kriging.</source>
<translation>Bórrelo, o use Kriging espaciotemporal.</translation>
</message>
<message>
<source>Clear one or the other.</source>
<translation>Borre uno u otro.</translation>
</message>
<message>
<source>Clear the block size, and average the realisations or use area means.</source>
<translation>Borre el tamaño de bloque, y promedie las realizaciones o use las medias por área.</translation>
</message>
<message>
<source>Clear the block size.</source>
<translation>Borre el tamaño de bloque.</translation>
</message>
<message>
<source>Clear the known mean.</source>
<translation>Borre la media conocida.</translation>
</message>
<message>
<source>Clear the measurement error, or use space-time kriging.</source>
<translation>Borre el error de medición, o use kriging espaciotemporal.</translation>
</message>
<message>
<source>Clear the sectors.</source>
<translation>Borre los sectores.</translation>
</message>
<message>
<source>Click a result of WarpKrige on the map.</source>
<translation>Haga clic en un resultado de WarpKrige en el mapa.</translation>
</message>
<message>
<source>Click the next point of the section elsewhere on the map.</source>
<translation>Haga clic en otro lugar del mapa para el siguiente punto de la sección.</translation>
</message>
<message>
<source>Click the points of a line on the map. A right click ends it.</source>
<translation>Haga clic en los puntos de una línea en el mapa. Un clic derecho la termina.</translation>
</message>
<message>
<source>Closing is ranked for 2 to 4000 existing points. Clear that output.</source>
<translation>El cierre se ordena para 2 a 4000 puntos existentes. Borre esa salida.</translation>
</message>
<message>
<source>Clusters</source>
<translation>Agrupaciones</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokriging</translation>
</message>
<message>
<source>Cokriging, nothing known here</source>
<translation>Cokriging, nada conocido aquí</translation>
</message>
<message>
<source>Cokriging, secondaries known here</source>
<translation>Cokriging, secundarias conocidas aquí</translation>
</message>
<message>
<source>Column of the limits</source>
<translation>Columna de los límites</translation>
</message>
<message>
<source>Columns of longitude and latitude are in WGS 84, unless this is geographic too.</source>
<translation>Las columnas de longitud y latitud están en WGS 84, salvo que este también sea geográfico.</translation>
</message>
<message>
<source>Comma (1.234,5)</source>
<translation>Coma (1.234,5)</translation>
</message>
<message>
<source>Compare interpolation methods</source>
<translation>Comparar métodos de interpolación</translation>
</message>
<message>
<source>Computes Moran's I, its clusters and the space-time index of a raster stack. As it opens, it runs on a year of monthly precipitation grids.</source>
<translation>Calcula la I de Moran, sus agrupaciones y el índice espaciotemporal de una pila ráster. Tal como se abre, usa un año de cuadrículas de precipitación mensual.</translation>
</message>
<message>
<source>Conditional permutation</source>
<translation>Permutación condicional</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confianza</translation>
</message>
<message>
<source>Confidence (%)</source>
<translation>Confianza (%)</translation>
</message>
<message>
<source>Configuration</source>
<translation>Configuración</translation>
</message>
<message>
<source>Configuration '{name}' has one run, and a standard error needs two. Add runs, or check the spelling of its name and level.</source>
<translation>La configuración '{name}' tiene una sola ejecución, y un error estándar necesita dos. Añada ejecuciones o revise cómo están escritos su nombre y su nivel.</translation>
</message>
<message>
<source>Configuration '{name}', run {run} has no stack of {variables}. Add it, or remove the run.</source>
<translation>La configuración '{name}', ejecución {run}, no tiene pila de {variables}. Añádala o quite la ejecución.</translation>
</message>
<message>
<source>Configurations by their SAD, the most sensitive first.</source>
<translation>Las configuraciones según su SAD, con la más sensible en primer lugar.</translation>
</message>
<message>
<source>Confusion table</source>
<translation>Matriz de confusión</translation>
</message>
<message>
<source>Constant</source>
<translation>Constante</translation>
</message>
<message>
<source>Constant mean</source>
<translation>Media constante</translation>
</message>
<message>
<source>Continuous ranked probability score</source>
<translation>Puntuación de probabilidad ordenada continua (CRPS)</translation>
</message>
<message>
<source>Contour</source>
<translation>Isolínea</translation>
</message>
<message>
<source>Contour ({unit})</source>
<translation>Isolínea ({unit})</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalo entre isolíneas</translation>
</message>
<message>
<source>Contour levels</source>
<translation>Niveles de las isolíneas</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolíneas</translation>
</message>
<message>
<source>Convert them to one unit. If the depths are right, choose the 'Unit of depth'.</source>
<translation>Conviértalos a una sola unidad. Si las profundidades son correctas, elija la 'Unidad de profundidad'.</translation>
</message>
<message>
<source>Converting between depth and elevation needs a ground raster. Choose one.</source>
<translation>Convertir entre profundidad y cota requiere un ráster del terreno. Elija uno.</translation>
</message>
<message>
<source>Coordinates and covariates must be numbers. For a table, use read_samples.</source>
<translation>Las coordenadas y las covariables deben ser números. Para una tabla, use read_samples.</translation>
</message>
<message>
<source>Coordinates need a row per point, and two or three columns.</source>
<translation>Las coordenadas necesitan una fila por punto y dos o tres columnas.</translation>
</message>
<message>
<source>Copy as a Python script</source>
<translation>Copiar como script de Python</translation>
</message>
<message>
<source>Correcting for altitude needs at least 6 stations at clearly different altitudes. Clear the altitude.</source>
<translation>La corrección por altitud necesita al menos 6 estaciones a altitudes claramente distintas. Quite la altitud.</translation>
</message>
<message>
<source>Corrects a gridded product, such as radar rain, with gauges at each time, and gives the standard error. As it opens, it runs on monthly rain grids and simulated gauges.</source>
<translation>Corrige un producto en malla, como la lluvia de radar, con las estaciones en cada tiempo, y da el error estándar. Al abrirse, se ejecuta con mallas de lluvia mensual y pluviómetros simulados.</translation>
</message>
<message>
<source>Corrects the series' spread for altitude.</source>
<translation>Corrige la dispersión de las series según la altitud.</translation>
</message>
<message>
<source>Correlation much shorter than usual</source>
<translation>Correlación mucho más corta de lo habitual</translation>
</message>
<message>
<source>Correlation with a location</source>
<translation>Correlación con una ubicación</translation>
</message>
<message>
<source>Correlation with this spot</source>
<translation>Correlación con este lugar</translation>
</message>
<message>
<source>Correlation with {field}</source>
<translation>Correlación con {field}</translation>
</message>
<message>
<source>Correlation with {location}</source>
<translation>Correlación con {location}</translation>
</message>
<message>
<source>Correlogram</source>
<translation>Correlograma</translation>
</message>
<message>
<source>Cost of closing each point</source>
<translation>Coste de cerrar cada punto</translation>
</message>
<message>
<source>Count the bands as months, or as times 1, 2, 3</source>
<translation>Contar las bandas como meses, o como tiempos 1, 2, 3</translation>
</message>
<message>
<source>Counted from 1, in time order.</source>
<translation>Contado desde 1, en orden cronológico.</translation>
</message>
<message>
<source>Counted in a cell and its eight neighbours.</source>
<translation>Contadas en una celda y sus ocho vecinas.</translation>
</message>
<message>
<source>Counting each place by its probability, the area above is about {area}.</source>
<translation>Contando cada lugar según su probabilidad, el área por encima es de aproximadamente {area}.</translation>
</message>
<message>
<source>Counts the cell itself among its neighbours at lag 1.</source>
<translation>Cuenta la propia celda entre sus vecinas en el retardo 1.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariable</translation>
</message>
<message>
<source>Covariate fields</source>
<translation>Campos de covariables</translation>
</message>
<message>
<source>Covariate fields and rasters are paired: {pairs}.</source>
<translation>Campos y rásteres de covariables emparejados: {pairs}.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>Rásteres de covariables</translation>
</message>
<message>
<source>Covariates</source>
<translation>Covariables</translation>
</message>
<message>
<source>Covariates beyond their sampled range</source>
<translation>Covariables fuera de su rango muestreado</translation>
</message>
<message>
<source>Covariates held by the points and the targets. Maps also need their rasters, which are paired with them by name, or else in order.</source>
<translation>Covariables presentes en los puntos y en los puntos de destino. Los mapas necesitan además sus rásteres, que se emparejan con ellas por el nombre o, si no, por orden.</translation>
</message>
<message>
<source>Covariates kept: {kept}. Left out, since they do not help: {dropped}.</source>
<translation>Covariables conservadas: {kept}. Excluidas, porque no ayudan: {dropped}.</translation>
</message>
<message>
<source>Covariates need a row per point.</source>
<translation>Las covariables necesitan una fila por punto.</translation>
</message>
<message>
<source>Covariates that are classes</source>
<translation>Covariables que son clases</translation>
</message>
<message>
<source>Covariates that change through time are all kept.</source>
<translation>Las covariables que cambian con el tiempo se conservan todas.</translation>
</message>
<message>
<source>Covariates that change with depth are all kept.</source>
<translation>Las covariables que cambian con la profundidad se conservan todas.</translation>
</message>
<message>
<source>Covariates were kept unless noise in their place was about as likely.</source>
<translation>Las covariables se conservaron, salvo que un ruido en su lugar fuera casi igual de verosímil.</translation>
</message>
<message>
<source>Covariates were kept where they improved the leave-one-out predictions.</source>
<translation>Las covariables se conservaron cuando mejoraban las predicciones dejando uno fuera.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Cobertura</translation>
</message>
<message>
<source>Coverage by region</source>
<translation>Cobertura por región</translation>
</message>
<message>
<source>Coverage of isotropic kriging</source>
<translation>Cobertura del kriging isótropo</translation>
</message>
<message>
<source>Coverage of the 95% interval</source>
<translation>Cobertura del intervalo del 95%</translation>
</message>
<message>
<source>Cressie-Hawkins</source>
<translation>Cressie-Hawkins</translation>
</message>
<message>
<source>Cross semivariance</source>
<translation>Semivarianza cruzada</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validación cruzada</translation>
</message>
<message>
<source>Cross-validation of {count} values</source>
<translation>Validación cruzada de {count} valores</translation>
</message>
<message>
<source>Cross-validation points</source>
<translation>Puntos de validación cruzada</translation>
</message>
<message>
<source>Cross-validation uses a sample of {count} observations.</source>
<translation>La validación cruzada usa una muestra de {count} observaciones.</translation>
</message>
<message>
<source>Cross-validation: Brier score {brier} and share right {right}, against {guessed_brier} and {guessed_right} by the classes' frequencies alone.</source>
<translation>Validación cruzada: puntuación de Brier de {brier} y proporción de aciertos de {right}, frente a {guessed_brier} y {guessed_right} solo con las frecuencias de las clases.</translation>
</message>
<message>
<source>Cross-validation: RMSE {rmse}, MAE {mae}, CRPS {crps}, 95% coverage {coverage}.</source>
<translation>Validación cruzada: RMSE {rmse}, MAE {mae}, CRPS {crps}, cobertura del 95%: {coverage}.</translation>
</message>
<message>
<source>Crowding of the samples</source>
<translation>Agrupamiento de las muestras</translation>
</message>
<message>
<source>Curves predict held-out places no better than lines, beyond chance.</source>
<translation>Las curvas no predicen los lugares reservados mejor que las rectas, más allá del azar.</translation>
</message>
<message>
<source>Cycles</source>
<translation>Ciclos</translation>
</message>
<message>
<source>Cycles are taken out before kriging, and put back after it: {periods}.</source>
<translation>Los ciclos se quitan antes del kriging, y se reponen después: {periods}.</translation>
</message>
<message>
<source>D-space</source>
<translation>Espacio D</translation>
</message>
<message>
<source>D-space, not smoothed</source>
<translation>Espacio D, sin suavizar</translation>
</message>
<message>
<source>Daily PM10 in Germany</source>
<translation>PM10 diario en Alemania</translation>
</message>
<message>
<source>Daily and yearly cycles</source>
<translation>Ciclos diarios y anuales</translation>
</message>
<message>
<source>Daily wind in Ireland</source>
<translation>Viento diario en Irlanda</translation>
</message>
<message>
<source>Data</source>
<translation>Datos</translation>
</message>
<message>
<source>Data, declustered</source>
<translation>Datos desagrupados</translation>
</message>
<message>
<source>Date order</source>
<translation>Orden de la fecha</translation>
</message>
<message>
<source>Davies and Bouldin's overlap, the fuzziness performance index and the normalised classification entropy. Lower is clearer.</source>
<translation>El solapamiento de Davies y Bouldin, el índice de rendimiento difuso y la entropía de clasificación normalizada. Cuanto más bajo, más nítido.</translation>
</message>
<message>
<source>Day field</source>
<translation>Campo de día</translation>
</message>
<message>
<source>Day first</source>
<translation>Primero el día</translation>
</message>
<message>
<source>Days</source>
<translation>Días</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Media desagrupada</translation>
</message>
<message>
<source>Declustering weight (crowded is below 1)</source>
<translation>Peso de desagrupamiento (denso: bajo 1)</translation>
</message>
<message>
<source>Deform layer</source>
<translation>Deformar capa</translation>
</message>
<message>
<source>Deformation</source>
<translation>Deformación</translation>
</message>
<message>
<source>Deformation kriging</source>
<translation>Kriging con deformación</translation>
</message>
<message>
<source>Deformation model</source>
<translation>Modelo de deformación</translation>
</message>
<message>
<source>Deformed grid</source>
<translation>Cuadrícula deformada</translation>
</message>
<message>
<source>Deformed grid and kriging</source>
<translation>Cuadrícula deformada y kriging</translation>
</message>
<message>
<source>Deformed layer</source>
<translation>Capa deformada</translation>
</message>
<message>
<source>Deformed map</source>
<translation>Mapa deformado</translation>
</message>
<message>
<source>Deforming helped a little: at held-out stations and times, the error in describing how series differ fell to {share} of that of the plain map.</source>
<translation>Deformar ayudó un poco: en estaciones y tiempos reservados, el error al describir cómo difieren las series bajó al {share} del del mapa normal.</translation>
</message>
<message>
<source>Deforming was not worth it: the plain map describes held-out data as well. Use Kriging or Space-time kriging.</source>
<translation>No valió la pena deformar: el mapa sin deformar describe igual de bien los datos reservados. Use Kriging o Kriging espaciotemporal.</translation>
</message>
<message>
<source>Deforming was worth it: at held-out stations and times, the error in describing how series differ fell to {share} of that of the plain map.</source>
<translation>Deformar valió la pena: en estaciones y tiempos reservados, el error al describir cómo difieren las series bajó al {share} del del mapa normal.</translation>
</message>
<message>
<source>Deforms the map of a station network, and kriges a period in the deformed space. As it opens, it runs on monthly precipitation in Colorado.</source>
<translation>Deforma el mapa de una red de estaciones y aplica kriging a un periodo en el espacio deformado. Tal como se abre, usa la precipitación mensual en Colorado.</translation>
</message>
<message>
<source>Degrees clockwise from north. Fitted when empty.</source>
<translation>Grados desde el norte, en sentido horario. Si se deja vacío, se ajusta.</translation>
</message>
<message>
<source>Density</source>
<translation>Densidad</translation>
</message>
<message>
<source>Depth</source>
<translation>Profundidad</translation>
</message>
<message>
<source>Depth ({unit})</source>
<translation>Profundidad ({unit})</translation>
</message>
<message>
<source>Depth below the ground</source>
<translation>Profundidad bajo el terreno</translation>
</message>
<message>
<source>Depth to which the threshold is exceeded</source>
<translation>Profundidad hasta la que se supera el umbral</translation>
</message>
<message>
<source>Depths below the ground</source>
<translation>Profundidades bajo el terreno</translation>
</message>
<message>
<source>Detection limit</source>
<translation>Límite de detección</translation>
</message>
<message>
<source>Detrend each step</source>
<translation>Eliminar la tendencia de cada paso</translation>
</message>
<message>
<source>Deviation (%)</source>
<translation>Desviación (%)</translation>
</message>
<message>
<source>Deviations</source>
<translation>Desviaciones</translation>
</message>
<message>
<source>Deviations are in percent of the reference, and are significant where their bounds exclude 0. The SAD combines the significant ones. A positive scaling factor means that the model amplifies uncertainty.</source>
<translation>Las desviaciones se dan en porcentaje de la referencia y son significativas cuando sus límites excluyen el 0. La SAD combina las significativas. Un factor de escala positivo indica que el modelo amplifica la incertidumbre.</translation>
</message>
<message>
<source>Deviations from the reference</source>
<translation>Desviaciones respecto a la referencia</translation>
</message>
<message>
<source>Difference (%)</source>
<translation>Diferencia (%)</translation>
</message>
<message>
<source>Difference in interval width</source>
<translation>Diferencia de amplitud del intervalo</translation>
</message>
<message>
<source>Dimensions of D-space</source>
<translation>Dimensiones del espacio D</translation>
</message>
<message>
<source>Dioxin along a Missouri highway</source>
<translation>Dioxina a lo largo de una carretera de Misuri</translation>
</message>
<message>
<source>Direct and cross variograms</source>
<translation>Variogramas directos y cruzados</translation>
</message>
<message>
<source>Directions</source>
<translation>Direcciones</translation>
</message>
<message>
<source>Directions in the table</source>
<translation>Direcciones en la tabla</translation>
</message>
<message>
<source>Directions need a plane, and these data are too wide for one. Use 1 direction.</source>
<translation>Las direcciones necesitan un plano, y estos datos abarcan demasiado para uno. Use 1 dirección.</translation>
</message>
<message>
<source>Dispersion</source>
<translation>Dispersión</translation>
</message>
<message>
<source>Dispersion against distance</source>
<translation>Dispersión frente a distancia</translation>
</message>
<message>
<source>Displacements</source>
<translation>Desplazamientos</translation>
</message>
<message>
<source>Distance</source>
<translation>Distancia</translation>
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distancia ({unit})</translation>
</message>
<message>
<source>Distance along the azimuth {azimuth}° ({unit})</source>
<translation>Distancia según el acimut {azimuth}° ({unit})</translation>
</message>
<message>
<source>Distance between vertices</source>
<translation>Distancia entre vértices</translation>
</message>
<message>
<source>Distance classes</source>
<translation>Clases de distancia</translation>
</message>
<message>
<source>Distance equal to one time unit</source>
<translation>Distancia equivalente a una unidad de tiempo</translation>
</message>
<message>
<source>Distance to the nearest sample ({unit})</source>
<translation>Distancia a la muestra más cercana ({unit})</translation>
</message>
<message>
<source>Distances</source>
<translation>Distancias</translation>
</message>
<message>
<source>Distances are measured in metres, in a local projection: {projection}</source>
<translation>Las distancias se miden en metros, en una proyección local: {projection}</translation>
</message>
<message>
<source>Distances go around the barriers that the model holds.</source>
<translation>Las distancias rodean las barreras que contiene el modelo.</translation>
</message>
<message>
<source>Distances were measured in a deformed space (Sampson and Guttorp 1992).</source>
<translation>Las distancias se midieron en un espacio deformado (Sampson y Guttorp 1992).</translation>
</message>
<message>
<source>Distances were measured {ways}. For that, each place was given further coordinates that jump across a barrier by about the way around it, and are harmonic elsewhere.</source>
<translation>Las distancias se midieron {ways}. Para ello, cada lugar recibió coordenadas adicionales que saltan, al cruzar una barrera, aproximadamente la longitud del rodeo, y que son armónicas en el resto.</translation>
</message>
<message>
<source>Distances within the mask need a mask. Choose one, or untick that option.</source>
<translation>Las distancias dentro de la máscara necesitan una máscara. Elija una o desmarque esa opción.</translation>
</message>
<message>
<source>Distances within the mask were not tried: {reason}</source>
<translation>No se probaron las distancias dentro de la máscara: {reason}</translation>
</message>
<message>
<source>Distribution</source>
<translation>Distribución</translation>
</message>
<message>
<source>Divides an area into zones whose cells are alike in several rasters, such as the maps of clay, pH and yield. Each raster counts the same, whatever its unit.</source>
<translation>Divide un área en zonas cuyas celdas se parecen en varios rásteres, como los mapas de arcilla, pH y rendimiento. Cada ráster cuenta igual, sea cual sea su unidad.</translation>
</message>
<message>
<source>Do not match them to the times</source>
<translation>No asociarlas a los tiempos</translation>
</message>
<message>
<source>Does not bring the variables to one scale, and leaves the reference's own standard error out of the bounds.</source>
<translation>No lleva las variables a una misma escala ni incluye en los límites el error estándar de la propia referencia.</translation>
</message>
<message>
<source>Does not sort the steps by time or name.</source>
<translation>No ordena los pasos por tiempo ni por nombre.</translation>
</message>
<message>
<source>Dots are lag classes, and lines the model. A cross variogram has dots only where both variables were measured at the same places.</source>
<translation>Los puntos son clases de distancia, y las líneas el modelo. Un variograma cruzado solo tiene puntos si ambas variables se midieron en los mismos lugares.</translation>
</message>
<message>
<source>Dots are lag classes, larger with more pairs; lines are the model. The band holds 95% of the sample variograms that the model itself gives at these places.</source>
<translation>Los puntos son clases de distancia, mayores con más pares; las líneas son el modelo. La banda contiene el 95% de los variogramas muestrales que el propio modelo da en estos lugares.</translation>
</message>
<message>
<source>Down a borehole</source>
<translation>A lo largo de un sondeo</translation>
</message>
<message>
<source>Drag the two handles</source>
<translation>Arrastre los dos tiradores</translation>
</message>
<message>
<source>Drag to select points. Hold Shift to add to the selection.</source>
<translation>Arrastre para seleccionar puntos. Mantenga Mayús para añadir a la selección.</translation>
</message>
<message>
<source>Draw a section</source>
<translation>Dibujar una sección</translation>
</message>
<message>
<source>Draws equally likely maps that pass through the data, and are as rough as the real field. Run your own analysis on each to see how sure its result is. For means and totals, Means and totals by area does that for you.</source>
<translation>Genera mapas igualmente probables que pasan por los datos y son tan irregulares como el campo real. Aplique su análisis a cada uno para ver cuán seguro es su resultado. Para medias y totales, Medias y totales por área lo hace por usted.</translation>
</message>
<message>
<source>Dry bulk density (t/m³)</source>
<translation>Densidad aparente seca (t/m³)</translation>
</message>
<message>
<source>Each band is a generation. The experiment's folder holds experiment.csv, which lists a reference and seven configurations at three levels of uncertainty.</source>
<translation>Cada banda es una generación. La carpeta del experimento contiene experiment.csv, que enumera una referencia y siete configuraciones con tres niveles de incertidumbre.</translation>
</message>
<message>
<source>Each band is a realisation; the toolbar's band box flips through them. The summaries need no room for the realisations: untick those to draw thousands. Contours and classes are of the mean.</source>
<translation>Cada banda es una realización; el selector de bandas de la barra de herramientas las recorre. Los resúmenes no necesitan espacio para las realizaciones: desmárquelas para generar miles. Las isolíneas y las clases son de la media.</translation>
</message>
<message>
<source>Each band is a slice; the toolbar's slider steps through them. Inspect a result shows the profile below any spot, and draws vertical sections. Validation holds out whole boreholes.</source>
<translation>Cada banda es una franja; el deslizador de la barra de herramientas las recorre. Inspeccionar un resultado muestra el perfil bajo cualquier lugar, y dibuja secciones verticales. La validación aparta sondeos enteros.</translation>
</message>
<message>
<source>Each borehole was predicted from the others, with all its samples left out.</source>
<translation>Cada sondeo se predijo a partir de los demás, apartando todas sus muestras.</translation>
</message>
<message>
<source>Each cell's zone.</source>
<translation>La zona de cada celda.</translation>
</message>
<message>
<source>Each covariate field is paired with one raster. Give equally many, or only one kind.</source>
<translation>Cada campo de covariable se empareja con un ráster. Indique el mismo número de cada tipo, o un solo tipo.</translation>
</message>
<message>
<source>Each depth gets a map of its own, from the samples of all depths.</source>
<translation>Cada profundidad recibe su propio mapa, a partir de las muestras de todas las profundidades.</translation>
</message>
<message>
<source>Each dot is a pair of stations; dispersion is the variance of their difference. Without smoothing the fit is tightest, but partly to noise.</source>
<translation>Cada punto es un par de estaciones; la dispersión es la varianza de su diferencia. Sin suavizado el ajuste es el más ceñido, pero en parte sigue el ruido.</translation>
</message>
<message>
<source>Each dot is a point, in the colour of the class that was found there.</source>
<translation>Cada punto tiene el color de la clase que se observó allí.</translation>
</message>
<message>
<source>Each dot of the cloud is a pair. An oval in the map means anisotropy.</source>
<translation>Cada punto de la nube es un par. Un óvalo en el mapa indica anisotropía.</translation>
</message>
<message>
<source>Each family fitted to the sample variogram by weighted least squares. Confirm a better one by its cross-validation.</source>
<translation>Cada familia, ajustada al variograma experimental por mínimos cuadrados ponderados. Si alguna es mejor, confírmelo con su validación cruzada.</translation>
</message>
<message>
<source>Each feature's neighbours are its {count} nearest.</source>
<translation>Los vecinos de cada objeto son sus {count} más cercanos.</translation>
</message>
<message>
<source>Each gets its own map. In a table with a column of substances, choose the results.</source>
<translation>Cada uno tiene su propio mapa. En una tabla con una columna de sustancias, elija los resultados.</translation>
</message>
<message>
<source>Each group is mapped within the polygons that its points lie in.</source>
<translation>Cada grupo se cartografía dentro de los polígonos en que están sus puntos.</translation>
</message>
<message>
<source>Each interval was calibrated without its value.</source>
<translation>Cada intervalo se calibró sin su valor.</translation>
</message>
<message>
<source>Each lasts {own}, and each time takes the step that holds it.</source>
<translation>Cada uno dura {own}, y cada tiempo toma el paso que lo contiene.</translation>
</message>
<message>
<source>Each limit in the data is replaced by a plausible value from the model.</source>
<translation>Cada límite de los datos se sustituye por un valor plausible del modelo.</translation>
</message>
<message>
<source>Each map is kriged with the transform and the variogram that suit it.</source>
<translation>Cada mapa se krigea con la transformación y el variograma que le convienen.</translation>
</message>
<message>
<source>Each map's count, transform, variogram, scores, areas and file.</source>
<translation>El recuento, la transformación, el variograma, las puntuaciones, las áreas y el archivo de cada mapa.</translation>
</message>
<message>
<source>Each number is the typical effect of one standard deviation on a class's field, in that field's standard deviations. Effects that the points do not support are shrunk.</source>
<translation>Cada número es el efecto típico de una desviación estándar sobre el campo de una clase, en desviaciones estándar de ese campo. Los efectos que los puntos no respaldan se contraen.</translation>
</message>
<message>
<source>Each of five random folds was predicted from the others, with the model as it was fitted to all the points.</source>
<translation>Cada una de las cinco particiones aleatorias se predijo a partir de las demás, con el modelo ajustado a todos los puntos.</translation>
</message>
<message>
<source>Each of the {count} given folds was predicted from the others, refitting all that was not given.</source>
<translation>Cada una de las {count} particiones dadas se predijo a partir de las demás, reajustando todo lo que no se había fijado.</translation>
</message>
<message>
<source>Each of the {count} realisations is a map that could be the true one. Unlike an estimate, it is as rough as the real field.</source>
<translation>Cada una de las {count} realizaciones es un mapa que podría ser el verdadero. A diferencia de una estimación, es tan irregular como el campo real.</translation>
</message>
<message>
<source>Each of the {count} realisations is a series of maps that could be the true one. Its errors last from one time to the next, so it serves for sums over time.</source>
<translation>Cada una de las {count} realizaciones es una serie de mapas que podría ser la verdadera. Sus errores persisten de un tiempo al siguiente, así que sirve para sumas en el tiempo.</translation>
</message>
<message>
<source>Each of the {count} realisations is a stack of slices that could be the true one. Its errors last from one slice to the next, so it serves for volumes.</source>
<translation>Cada una de las {count} realizaciones es una pila de franjas que podría ser la verdadera. Sus errores persisten de una franja a la siguiente, así que sirve para volúmenes.</translation>
</message>
<message>
<source>Each of {count} folds of whole boreholes was predicted from the others, refitting all that was not given.</source>
<translation>Cada uno de los {count} pliegues de sondeos enteros se predijo a partir de los demás, reajustando todo lo que no se dio.</translation>
</message>
<message>
<source>Each of {count} folds of whole stations was predicted from the others, with every model refitted.</source>
<translation>Cada una de las {count} particiones de estaciones completas se predijo a partir de las demás, reajustando todos los modelos.</translation>
</message>
<message>
<source>Each of {count} random folds was predicted from the others, refitting all that was not given.</source>
<translation>Cada una de las {count} particiones aleatorias se predijo a partir de las demás, reajustando todo lo que no se había fijado.</translation>
</message>
<message>
<source>Each of {count} spatial blocks was predicted from the others, refitting all that was not given.</source>
<translation>Cada uno de los {count} bloques espaciales se predijo a partir de los demás, reajustando todo lo que no se había fijado.</translation>
</message>
<message>
<source>Each place uses at least the {count} nearest boreholes, with all their samples.</source>
<translation>Cada lugar usa al menos los {count} sondeos más cercanos, con todas sus muestras.</translation>
</message>
<message>
<source>Each place uses its nearest {count} points in each of {sectors} sectors.</source>
<translation>Cada lugar usa sus {count} puntos más cercanos en cada uno de los {sectors} sectores.</translation>
</message>
<message>
<source>Each place uses its nearest {count} points.</source>
<translation>Cada lugar usa sus {count} puntos más cercanos.</translation>
</message>
<message>
<source>Each place uses the near points one by one, and the others by the means of groups.</source>
<translation>Cada lugar usa los puntos cercanos uno a uno, y los demás mediante medias de grupos.</translation>
</message>
<message>
<source>Each point as predicted without it. correct is 1 where class equals observed.</source>
<translation>Cada punto, tal como se predice sin él. correct vale 1 donde class es igual a observed.</translation>
</message>
<message>
<source>Each point as predicted without it. error is pred - observed, and zscore is the error in standard errors.</source>
<translation>Cada punto, predicho sin contar con él. error es pred - observed, y zscore es el error medido en errores estándar.</translation>
</message>
<message>
<source>Each point has the fields station, time and value, then the station's other attributes. If some results are limits, as &lt;0.5 is, value holds the limit and value_qual its sign, which the other algorithms find by themselves. Date-times are in UTC. The log counts everything that was skipped.</source>
<translation>Cada punto tiene los campos station, time y value, y después los demás atributos de la estación. Si algunos resultados son límites, como &lt;0.5, value contiene el límite y value_qual su signo, que los demás algoritmos encuentran por sí solos. Las fechas y horas están en UTC. El registro cuenta todo lo que se omitió.</translation>
</message>
<message>
<source>Each point was predicted from the others.</source>
<translation>Cada punto se predijo a partir de los demás.</translation>
</message>
<message>
<source>Each point's secondary values were held out with it, since most of the map has none.</source>
<translation>Los valores secundarios de cada punto se reservaron con él, ya que la mayor parte del mapa no tiene ninguno.</translation>
</message>
<message>
<source>Each point's standard deviation, in the data's units. Uncertain points count for less, and their error is left out of the nugget and of the map.</source>
<translation>La desviación típica de cada punto, en las unidades de los datos. Los puntos inciertos cuentan menos, y su error queda fuera de la pepita y del mapa.</translation>
</message>
<message>
<source>Each raster has a band per time, and plays in the Temporal Controller. Save it as .nc for CF NetCDF. Time helps most in filling gaps; the report shows what it added.</source>
<translation>Cada ráster tiene una banda por instante y se reproduce en el Controlador temporal. Guárdelo como .nc para obtener NetCDF CF. El tiempo ayuda sobre todo a rellenar lagunas; el informe muestra cuánto aportó.</translation>
</message>
<message>
<source>Each row is a class that was found, and each column the likeliest class when the point was held out.</source>
<translation>Cada fila es una clase observada, y cada columna la clase más probable cuando se reservó el punto.</translation>
</message>
<message>
<source>Each row's detection limit, for non-detects that state none.</source>
<translation>El límite de detección de cada fila, para los no detectados que no indican ninguno.</translation>
</message>
<message>
<source>Each row's unit. A map whose rows have several is not made. When empty, a field named unit or units is used.</source>
<translation>La unidad de cada fila. No se hace un mapa cuyas filas tengan varias. Si está vacío, se usa un campo llamado unit o units.</translation>
</message>
<message>
<source>Each sample is the mean from its top to its bottom. Leave it empty for one depth.</source>
<translation>Cada muestra es la media de su techo a su base. Déjelo vacío para una sola profundidad.</translation>
</message>
<message>
<source>Each sample was taken as the mean over its own interval of depth.</source>
<translation>Cada muestra se tomó como la media de su propio intervalo de profundidad.</translation>
</message>
<message>
<source>Each sample's top, or its one depth, or a text such as 10-30 cm.</source>
<translation>El techo de cada muestra, o su única profundidad, o un texto como 10-30 cm.</translation>
</message>
<message>
<source>Each slice with its interval.</source>
<translation>Cada franja con su intervalo.</translation>
</message>
<message>
<source>Each station was predicted from the others, with all its records left out.</source>
<translation>Cada estación se predijo a partir de las demás, dejando fuera todos sus registros.</translation>
</message>
<message>
<source>Each station was standardised.</source>
<translation>Se estandarizó cada estación.</translation>
</message>
<message>
<source>Each station's displacement, and the image of a regular grid. Folded areas, if any, are red.</source>
<translation>El desplazamiento de cada estación y la imagen de una cuadrícula regular. Las zonas plegadas, si las hay, aparecen en rojo.</translation>
</message>
<message>
<source>Each station's own</source>
<translation>La propia de cada estación</translation>
</message>
<message>
<source>Each station's own cycle of {period} was removed.</source>
<translation>Se eliminó de cada estación su propio ciclo de {period}.</translation>
</message>
<message>
<source>Each stretch of the track was predicted from the rest.</source>
<translation>Cada tramo del recorrido se predijo a partir del resto.</translation>
</message>
<message>
<source>Each subregion's sample variogram and model.</source>
<translation>El variograma experimental y el modelo de cada subregión.</translation>
</message>
<message>
<source>Each time is fitted on its own, with straight lines and in the data's units. The band is the 95% interval. A swing that is wider than the band is a real change of slope.</source>
<translation>Cada tiempo se ajusta por separado, con rectas y en las unidades de los datos. La banda es el intervalo del 95%. Una oscilación más ancha que la banda es un cambio real de pendiente.</translation>
</message>
<message>
<source>Each time is kriged from about {count} observations at the nearest {steps} times, and from the ends of long gaps. In gaps, standard errors may be somewhat larger than with all the data.</source>
<translation>Cada tiempo se kriga con unas {count} observaciones de los {steps} tiempos más cercanos, y con los extremos de los huecos largos. En los huecos, los errores estándar pueden ser algo mayores que con todos los datos.</translation>
</message>
<message>
<source>Each time is kriged from all the observations.</source>
<translation>Cada tiempo se kriga con todas las observaciones.</translation>
</message>
<message>
<source>Each time is kriged from all the stations at about {count} times: the nearest, some further ones, and the ends of long gaps.</source>
<translation>Cada tiempo se kriga con todas las estaciones en unos {count} tiempos: los más cercanos, algunos más lejanos y los extremos de los huecos largos.</translation>
</message>
<message>
<source>Each time on its own</source>
<translation>Cada instante por separado</translation>
</message>
<message>
<source>Each time takes the nearest step.</source>
<translation>Cada tiempo toma el paso más cercano.</translation>
</message>
<message>
<source>Each time was mapped on its own. What follows is of the time with the most records.</source>
<translation>Cada tiempo se cartografió por separado. Lo que sigue es del tiempo con más registros.</translation>
</message>
<message>
<source>Each time's anomalies were kriged on their own, and the effects were put back.</source>
<translation>Las anomalías de cada tiempo se krigearon por separado, y se restituyeron los efectos.</translation>
</message>
<message>
<source>Each value's measurement error was allowed for.</source>
<translation>Se tuvo en cuenta el error de medición de cada valor.</translation>
</message>
<message>
<source>Each with its transform in brackets.</source>
<translation>Cada una con su transformación entre paréntesis.</translation>
</message>
<message>
<source>Earlier style {number}</source>
<translation>Estilo anterior {number}</translation>
</message>
<message>
<source>Edgeroi area</source>
<translation>Área de Edgeroi</translation>
</message>
<message>
<source>Effect</source>
<translation>Efecto</translation>
</message>
<message>
<source>Effect of the barriers</source>
<translation>Efecto de las barreras</translation>
</message>
<message>
<source>Effects</source>
<translation>Efectos</translation>
</message>
<message>
<source>Effects of the covariates</source>
<translation>Efectos de las covariables</translation>
</message>
<message>
<source>Elevation</source>
<translation>Cota</translation>
</message>
<message>
<source>Elevation ({unit})</source>
<translation>Cota ({unit})</translation>
</message>
<message>
<source>Elevation raster</source>
<translation>Ráster de elevación</translation>
</message>
<message>
<source>Elevations</source>
<translation>Cotas</translation>
</message>
<message>
<source>Ellipses need a plane, and these data are too wide for one. Clear that output.</source>
<translation>Las elipses necesitan un plano, y estos datos son demasiado extensos para uno. Borre esa salida.</translation>
</message>
<message>
<source>Ellipses of the local range, with the major and minor range, the azimuth, and no_sill, which is 1 where the window reaches no sill.</source>
<translation>Elipses del alcance local, con el alcance mayor, el menor, el acimut y no_sill, que vale 1 donde la ventana no alcanza una meseta.</translation>
</message>
<message>
<source>Ensemble statistics</source>
<translation>Estadísticas del conjunto</translation>
</message>
<message>
<source>Entropy (NCE)</source>
<translation>Entropía (NCE)</translation>
</message>
<message>
<source>Error in standard errors</source>
<translation>Error, en errores estándar</translation>
</message>
<message>
<source>Errors</source>
<translation>Errores</translation>
</message>
<message>
<source>Errors are in the data's units, and lower is better. CRPS judges the estimate and its uncertainty together. Coverage should be 93% to 97%.</source>
<translation>Los errores están en las unidades de los datos, y menos es mejor. El CRPS juzga a la vez la estimación y su incertidumbre. La cobertura debería ser de 93% a 97%.</translation>
</message>
<message>
<source>Errors partly cancel over an area, so a mean is surer than the map's cells. Those of neighbouring areas are related: for the error of a sum, join the areas and run again.</source>
<translation>Los errores se compensan en parte en un área, así que una media es más segura que las celdas del mapa. Los de áreas vecinas están relacionados: para el error de una suma, una las áreas y ejecute de nuevo.</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimación</translation>
</message>
<message>
<source>Estimated when empty. 0 is the logarithm.</source>
<translation>Si se deja vacío, se estima. 0 es el logaritmo.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimaciones</translation>
</message>
<message>
<source>Estimates and bounds were cut off at {value}.</source>
<translation>Las estimaciones y los límites se truncaron en {value}.</translation>
</message>
<message>
<source>Estimates and intervals are cut off here, as 0 for a positive quantity.</source>
<translation>Las estimaciones y los intervalos se truncan en este valor; por ejemplo, 0 para una magnitud positiva.</translation>
</message>
<message>
<source>Estimates reach {extreme}, far beyond the measurements of {low} to {high}. A trend or a covariate may be extrapolated, or a smooth variogram may swing around an outlier. Lower the trend, map nearer the points, or choose the exponential shape. After a logarithm, uncertainty alone raises the estimate: compare it with the median.</source>
<translation>Las estimaciones llegan a {extreme}, muy lejos de las mediciones, de {low} a {high}. Puede que se extrapole una tendencia o una covariable, o que un variograma suave oscile alrededor de un valor atípico. Reduzca la tendencia, cartografíe más cerca de los puntos, o elija la forma exponencial. Tras un logaritmo, la sola incertidumbre eleva la estimación: compárela con la mediana.</translation>
</message>
<message>
<source>Estimates were made by ordinary cokriging (Cressie 1993) with {names}, under a linear model of coregionalisation.</source>
<translation>Las estimaciones se hicieron por cokriging ordinario (Cressie 1993) con {names}, bajo un modelo lineal de corregionalización.</translation>
</message>
<message>
<source>Estimates were made by {kind} (Cressie 1993) from {neighbourhood}.</source>
<translation>Las estimaciones se hicieron por {kind} (Cressie 1993) con {neighbourhood}.</translation>
</message>
<message>
<source>Estimates were made by {kind} in space and time (De Iaco, Myers and Posa 2001).</source>
<translation>Las estimaciones se hicieron por {kind} en el espacio y el tiempo (De Iaco, Myers y Posa 2001).</translation>
</message>
<message>
<source>Estimates were made by {kind} with a variogram for each place, fitted in a moving window (Haas 1990).</source>
<translation>Las estimaciones se hicieron por {kind} con un variograma para cada lugar, ajustado en una ventana móvil (Haas 1990).</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>Even neighbouring stations are almost unrelated, so between them the map is little more than the mean of all. If the values are skewed, that is far above a typical one: map the median, or the probability of exceeding a threshold.</source>
<translation>Incluso las estaciones vecinas casi no guardan relación, así que entre ellas el mapa es poco más que la media general. Si los valores son asimétricos, esta queda muy por encima de un valor típico: cartografíe la mediana, o la probabilidad de superar un umbral.</translation>
</message>
<message>
<source>Every area lies outside the mask or inside a barrier. Check each layer's CRS.</source>
<translation>Todas las áreas están fuera de la máscara o dentro de una barrera. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<source>Every band is a covariate</source>
<translation>Cada banda es una covariable</translation>
</message>
<message>
<source>Every band is one variable. Rasters on other grids are brought to the first one's.</source>
<translation>Cada banda es una variable. Los rásteres con otras mallas se llevan a la del primero.</translation>
</message>
<message>
<source>Every map, with its verdict on the limit and its scores.</source>
<translation>Todos los mapas, con su veredicto sobre el límite y sus puntuaciones.</translation>
</message>
<message>
<source>Every measurement is {value}, but the given model still expects variation between the points. After a transform that raises the estimate, and not the median.</source>
<translation>Todas las mediciones valen {value}, pero el modelo dado sigue esperando variación entre los puntos. Tras una transformación, eso eleva la estimación, y no la mediana.</translation>
</message>
<message>
<source>Every point has the same class in '{field}', '{name}', so there is nothing to map. Choose another field, or check the selection and the layer's filter.</source>
<translation>Todos los puntos tienen la misma clase en '{field}', '{name}', así que no hay nada que cartografiar. Elija otro campo, o revise la selección y el filtro de la capa.</translation>
</message>
<message>
<source>Every point lies outside the mask or inside a barrier polygon. Check each layer's CRS. A polygon that holds the points, such as a lake, belongs in the mask, with 'Measure distances within the mask' ticked.</source>
<translation>Todos los puntos están fuera de la máscara o dentro de un polígono de barrera. Compruebe el SRC de cada capa. Un polígono que contiene los puntos, como un lago, va en la máscara, con «Medir las distancias dentro de la máscara» marcado.</translation>
</message>
<message>
<source>Every result is a non-detect, so there is nothing to map.</source>
<translation>Todos los resultados son no detectados, así que no hay nada que cartografiar.</translation>
</message>
<message>
<source>Every sample is from the same depth, {depth}, so they cannot show how the values change with depth. Map them with Kriging, or without the depth fields.</source>
<translation>Todas las muestras son de la misma profundidad, {depth}, así que no pueden mostrar cómo cambian los valores con la profundidad. Mapéelas con Kriging, o sin los campos de profundidad.</translation>
</message>
<message>
<source>Every station at every time of the result: the observation, or an estimate with filled = 1. Where many values are zero, it also has the median and the chance of more than zero.</source>
<translation>Cada estación en cada instante del resultado: la observación, o una estimación con filled = 1. Cuando muchos valores son cero, incluye también la mediana y la probabilidad de superar cero.</translation>
</message>
<message>
<source>Every value is 0 or 1, so the estimate is the probability of a 1.</source>
<translation>Todos los valores son 0 o 1, así que la estimación es la probabilidad de un 1.</translation>
</message>
<message>
<source>Every value is {lowest} or {highest}, so the estimate weighs these two by their probabilities.</source>
<translation>Todos los valores son {lowest} o {highest}, así que la estimación pondera estos dos por sus probabilidades.</translation>
</message>
<message>
<source>Exact values</source>
<translation>Valores exactos</translation>
</message>
<message>
<source>Exactly as published</source>
<translation>Exactamente como se publicó</translation>
</message>
<message>
<source>Example models</source>
<translation>Modelos de ejemplo</translation>
</message>
<message>
<source>Excel dates</source>
<translation>Fechas de Excel</translation>
</message>
<message>
<source>Excel dates from 1904</source>
<translation>Fechas de Excel desde 1904</translation>
</message>
<message>
<source>Existing</source>
<translation>Existentes</translation>
</message>
<message>
<source>Existing files were left as they were.</source>
<translation>Los archivos existentes no se modificaron.</translation>
</message>
<message>
<source>Expect a better picture of the correlation rather than better estimates. Deformation kriging shows what it changes for your data.</source>
<translation>Espere una mejor descripción de la correlación, más que mejores estimaciones. Kriging con deformación muestra qué cambia con sus datos.</translation>
</message>
<message>
<source>Expect steps at the boundaries, above all in the standard error. Where those boundaries are not real, Moving-window kriging is the better choice.</source>
<translation>Cabe esperar saltos en los límites, sobre todo en el error estándar. Si esos límites no son reales, es mejor Kriging de ventana móvil.</translation>
</message>
<message>
<source>Expected</source>
<translation>Esperado</translation>
</message>
<message>
<source>Expected above</source>
<translation>Esperado por encima</translation>
</message>
<message>
<source>Expected area above the threshold</source>
<translation>Área esperada por encima del umbral</translation>
</message>
<message>
<source>Explore data</source>
<translation>Explorar los datos</translation>
</message>
<message>
<source>Explored points</source>
<translation>Puntos explorados</translation>
</message>
<message>
<source>Exponential</source>
<translation>Exponencial</translation>
</message>
<message>
<source>Exponential, with the last Gaussian</source>
<translation>Exponencial, con el último término gaussiano</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensión</translation>
</message>
<message>
<source>External drift, such as altitude or land use, read at each point and cell.</source>
<translation>Deriva externa, como la altitud o el uso del suelo, leída en cada punto y celda.</translation>
</message>
<message>
<source>Fallback 1 at {count} places: the window could not be fitted (its values may be constant), so a variogram typical of the whole map was used.</source>
<translation>Alternativa 1 en {count} lugares: no se pudo ajustar la ventana (quizá sus valores sean constantes), así que se usó un variograma típico de todo el mapa.</translation>
</message>
<message>
<source>Fallback 2 at {count} places: the fitted nugget exceeded the sill, so both were set to the window's variance.</source>
<translation>Alternativa 2 en {count} lugares: la pepita ajustada superaba la meseta, así que ambas se igualaron a la varianza de la ventana.</translation>
</message>
<message>
<source>Fallback 3 at {count} places: no window up to three times the smallest has a pair in every lag class, so the smallest was fitted on the classes that have pairs.</source>
<translation>Alternativa 3 en {count} lugares: ninguna ventana de hasta el triple de la menor tiene un par en cada clase de distancia, así que se ajustó la menor con las clases que tienen pares.</translation>
</message>
<message>
<source>False discovery rate</source>
<translation>Tasa de falsos descubrimientos</translation>
</message>
<message>
<source>False readings</source>
<translation>Lecturas falsas</translation>
</message>
<message>
<source>False readings in '{name}': {count} of {total}. Neither the readings around them nor the primary variable bear them out: {readings}.</source>
<translation>Lecturas falsas en '{name}': {count} de {total}. Ni las lecturas de alrededor ni la variable principal las confirman: {readings}.</translation>
</message>
<message>
<source>False readings left out</source>
<translation>Lecturas falsas excluidas</translation>
</message>
<message>
<source>Families compared</source>
<translation>Comparación de familias</translation>
</message>
<message>
<source>Family</source>
<translation>Familia</translation>
</message>
<message>
<source>Features</source>
<translation>Objetos</translation>
</message>
<message>
<source>Features have {least} to {most} neighbours, and {mean} on average.</source>
<translation>Los objetos tienen de {least} a {most} vecinos, y {mean} de media.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pies</translation>
</message>
<message>
<source>Few observations share a time or a place, so the marginals start from the shortest lag classes.</source>
<translation>Pocas observaciones comparten instante o lugar, así que los marginales parten de las clases de menor retardo.</translation>
</message>
<message>
<source>Fewer than three lag classes have pairs that differ. Raise the longest lag, use narrower classes, or fit by REML.</source>
<translation>Menos de tres clases de distancia tienen pares que difieren. Aumente el retardo máximo, use clases más estrechas o ajuste por REML.</translation>
</message>
<message>
<source>Fewer than two methods suit these data, so there is nothing to compare. Add places, or lower the trend. The first to fail said: {reason}</source>
<translation>Menos de dos métodos se adaptan a estos datos, así que no hay nada que comparar. Añada lugares, o reduzca la tendencia. El primero en fallar indicó: {reason}</translation>
</message>
<message>
<source>Fields of secondary layer {number}</source>
<translation>Campos de la capa secundaria {number}</translation>
</message>
<message>
<source>Filter the samples to one depth.</source>
<translation>Filtre las muestras a una sola profundidad.</translation>
</message>
<message>
<source>Filter the samples to one time, or to one depth.</source>
<translation>Filtre las muestras a un solo tiempo, o a una sola profundidad.</translation>
</message>
<message>
<source>First fit</source>
<translation>Primer ajuste</translation>
</message>
<message>
<source>First step</source>
<translation>Primer paso</translation>
</message>
<message>
<source>First time</source>
<translation>Instante inicial</translation>
</message>
<message>
<source>Fit a product-sum or separable model without slopes.</source>
<translation>Ajuste un modelo producto-suma o separable, sin pendientes.</translation>
</message>
<message>
<source>Fit a product-sum or separable model.</source>
<translation>Ajuste un modelo producto-suma o separable.</translation>
</message>
<message>
<source>Fit automatically</source>
<translation>Ajustar automáticamente</translation>
</message>
<message>
<source>Fit by</source>
<translation>Ajustar por</translation>
</message>
<message>
<source>Fit it to series, or give no times.</source>
<translation>Ajústelo a series, o no indique tiempos.</translation>
</message>
<message>
<source>Fit one value per place, or clear it.</source>
<translation>Ajuste un valor por lugar, o bórrelo.</translation>
</message>
<message>
<source>Fit product-sum variogram</source>
<translation>Ajustar variograma producto-suma</translation>
</message>
<message>
<source>Fit variogram</source>
<translation>Ajustar variograma</translation>
</message>
<message>
<source>Fits a product-sum variogram, and maps a period with it. As it opens, it runs on daily PM10 in Germany.</source>
<translation>Ajusta un variograma producto-suma y cartografía con él un periodo. Tal como se abre, usa el PM10 diario en Alemania.</translation>
</message>
<message>
<source>Fits a variogram in each polygon, and kriges every place from all nearby points with its own polygon's variogram. Use it when known boundaries, such as soil units, separate calm areas from rough ones.</source>
<translation>Ajusta un variograma en cada polígono y estima cada lugar a partir de todos los puntos cercanos, con el variograma de su polígono. Úselo cuando unos límites conocidos, como las unidades de suelo, separen zonas homogéneas de zonas irregulares.</translation>
</message>
<message>
<source>Fitted stations</source>
<translation>Estaciones del ajuste</translation>
</message>
<message>
<source>Fitted when empty, held fixed when given.</source>
<translation>Se ajusta si se deja vacío; queda fijo si se indica.</translation>
</message>
<message>
<source>Fitting a deformation and filling gaps need series. Choose a time field, or give a deformation model.</source>
<translation>Para ajustar una deformación y rellenar lagunas se necesitan series. Elija un campo de tiempo o indique un modelo de deformación.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Método de ajuste</translation>
</message>
<message>
<source>Fixed parameters and added terms apply to the product-sum family.</source>
<translation>Los parámetros fijos y los términos añadidos se aplican a la familia producto-suma.</translation>
</message>
<message>
<source>Fixed parameters and added terms belong to the product-sum family. Clear them, or choose that family.</source>
<translation>Los parámetros fijos y los términos añadidos son propios de la familia producto-suma. Bórrelos o elija esa familia.</translation>
</message>
<message>
<source>Flips through a result's bands, such as realisations.</source>
<translation>Recorre las bandas de un resultado, como las realizaciones.</translation>
</message>
<message>
<source>Flow direction and gradient</source>
<translation>Dirección del flujo y gradiente</translation>
</message>
<message>
<source>Fold field</source>
<translation>Campo de particiones</translation>
</message>
<message>
<source>Folded areas</source>
<translation>Zonas plegadas</translation>
</message>
<message>
<source>Folded areas (none)</source>
<translation>Zonas plegadas (ninguna)</translation>
</message>
<message>
<source>Folder of a dated covariate</source>
<translation>Carpeta de una covariable con fechas</translation>
</message>
<message>
<source>Folder of maps</source>
<translation>Carpeta de mapas</translation>
</message>
<message>
<source>Folds refit the model without the held-out points. Spatial blocks test prediction far from the data.</source>
<translation>Con particiones, el modelo se reajusta sin los puntos reservados. Los bloques espaciales evalúan la predicción lejos de los datos.</translation>
</message>
<message>
<source>Follows the area that they cover. A mask, an extent or the hull overrides it.</source>
<translation>Sigue el área que cubren. Una máscara, una extensión o la envolvente tiene prioridad.</translation>
</message>
<message>
<source>For Deform layer and Deformation kriging.</source>
<translation>Para Deformar capa y Kriging con deformación.</translation>
</message>
<message>
<source>For Haas's procedure. When empty: by his rule of two pairs at the shortest lag.</source>
<translation>Para el procedimiento de Haas. Si se deja vacío: según su regla de dos pares en el retardo más corto.</translation>
</message>
<message>
<source>For a NetCDF file or a folder that holds several.</source>
<translation>Para un archivo NetCDF o una carpeta que contiene varias.</translation>
</message>
<message>
<source>For a NetCDF file that holds several.</source>
<translation>Para un archivo NetCDF que contiene varias.</translation>
</message>
<message>
<source>For a feature per place and time. Moran's I is then the mean over the times.</source>
<translation>Para un objeto por lugar y tiempo. La I de Moran es entonces la media de los tiempos.</translation>
</message>
<message>
<source>For a lake, an estuary or a valley: the way between two places stays inside it.</source>
<translation>Para un lago, un estuario o un valle: el camino entre dos lugares se queda dentro.</translation>
</message>
<message>
<source>For a layer that is already in D-space.</source>
<translation>Para una capa que ya está en el espacio D.</translation>
</message>
<message>
<source>For a long table, with a row for each result. Each substance gets its own map.</source>
<translation>Para una tabla larga, con una fila por resultado. Cada sustancia tiene su propio mapa.</translation>
</message>
<message>
<source>For a row per observation, when several columns hold numbers.</source>
<translation>Para una fila por observación, cuando varias columnas contienen números.</translation>
</message>
<message>
<source>For a variable with an axis beside time, such as a pressure level.</source>
<translation>Para una variable con un eje además del tiempo, como un nivel de presión.</translation>
</message>
<message>
<source>For a variable with an axis beside time. Separate the values for several axes with semicolons.</source>
<translation>Para una variable con otro eje además del tiempo. Separe con punto y coma los valores de varios ejes.</translation>
</message>
<message>
<source>For a variogram that keeps rising. The marginals themselves must have sills.</source>
<translation>Para un variograma que no deja de crecer. Los marginales en sí deben tener meseta.</translation>
</message>
<message>
<source>For dates like 01/02/2020. Needed only when the column does not show it.</source>
<translation>Para fechas como 01/02/2020. Solo hace falta si no se deduce de la columna.</translation>
</message>
<message>
<source>For each observed class, how many held-out points were mapped as each class.</source>
<translation>Para cada clase observada, cuántos puntos reservados se asignaron a cada clase.</translation>
</message>
<message>
<source>For names like 01-02-2020. Needed only when the other names do not show it.</source>
<translation>Para nombres como 01-02-2020. Solo hace falta si los demás nombres no lo muestran.</translation>
</message>
<message>
<source>For non-detects that state none, such as ND or BDL. &lt;0.5 needs no setting.</source>
<translation>Para los no detectados que no indican ninguno, como ND o BDL. &lt;0.5 no necesita ningún ajuste.</translation>
</message>
<message>
<source>For numbers in text. Needed only when the column does not show it.</source>
<translation>Para números en texto. Solo hace falta si no se deduce de la columna.</translation>
</message>
<message>
<source>For one unit of '{name}', the value usually changes by {middle}. At nine times in ten, that slope lies between {low} and {high}.</source>
<translation>Por una unidad de '{name}', el valor suele cambiar en {middle}. En nueve de cada diez tiempos, esa pendiente está entre {low} y {high}.</translation>
</message>
<message>
<source>For random folds and spatial blocks.</source>
<translation>Para particiones aleatorias y bloques espaciales.</translation>
</message>
<message>
<source>For scripts: every parameter that is left out gets the default of the dialog.</source>
<translation>Para scripts: cada parámetro omitido toma el valor predeterminado del diálogo.</translation>
</message>
<message>
<source>For simulations on a torus.</source>
<translation>Para simulaciones sobre un toro.</translation>
</message>
<message>
<source>For skewed values. Results are transformed back, and variogram parameters refer to the transformed values.</source>
<translation>Para valores asimétricos. Los resultados se retransforman, y los parámetros del variograma se refieren a los valores transformados.</translation>
</message>
<message>
<source>For tables. Columns named lon and lat are taken as WGS 84 when this is empty.</source>
<translation>Para tablas. Si se deja vacío, las columnas llamadas lon y lat se interpretan como WGS 84.</translation>
</message>
<message>
<source>For the distances, the barriers were simplified by up to {tolerance}. No passage was opened or closed by that.</source>
<translation>Para las distancias, las barreras se simplificaron en hasta {tolerance}. Eso no abrió ni cerró ningún paso.</translation>
</message>
<message>
<source>For the experiment.</source>
<translation>Para el experimento.</translation>
</message>
<message>
<source>For the interval of a sum of areas, join them and run again.</source>
<translation>Para el intervalo de una suma de áreas, únalas y ejecute de nuevo.</translation>
</message>
<message>
<source>For the intervals that need simulation. More make them steadier.</source>
<translation>Para los intervalos que requieren simulación. Con más, son más estables.</translation>
</message>
<message>
<source>For the means over periods.</source>
<translation>Para las medias por periodo.</translation>
</message>
<message>
<source>For the sample variogram. Cressie-Hawkins resists outliers.</source>
<translation>Para el variograma experimental. Cressie-Hawkins es robusto ante valores atípicos.</translation>
</message>
<message>
<source>For the share and the area or volume above it. In the data's own units.</source>
<translation>Para la proporción y la superficie o el volumen que lo superan. En las unidades de los datos.</translation>
</message>
<message>
<source>Found by its name when empty.</source>
<translation>Si se deja vacío, se detecta por su nombre.</translation>
</message>
<message>
<source>Frequencies alone</source>
<translation>Solo las frecuencias</translation>
</message>
<message>
<source>From</source>
<translation>Desde</translation>
</message>
<message>
<source>From 0 to 1.</source>
<translation>De 0 a 1.</translation>
</message>
<message>
<source>From 0 to 1. That part is left out of the estimate and its standard error.</source>
<translation>De 0 a 1. Esa parte queda fuera de la estimación y de su error estándar.</translation>
</message>
<message>
<source>From Fit product-sum variogram or the variogram editor. When empty, one is fitted.</source>
<translation>Procede de Ajustar variograma producto-suma o del editor de variogramas. Si se deja vacío, se ajusta uno.</translation>
</message>
<message>
<source>From Fit variogram or the variogram editor. When empty, one is fitted.</source>
<translation>Procede de Ajustar variograma o del editor de variogramas. Si se deja vacío, se ajusta uno.</translation>
</message>
<message>
<source>From Fit variogram, Cokriging or the variogram editor. When empty, one is fitted.</source>
<translation>De Ajustar variograma, Cokriging o el editor de variogramas. Si está vacío, se ajusta uno.</translation>
</message>
<message>
<source>From Map deformation, whose preparation it repeats. When empty, one is fitted.</source>
<translation>Procede de Deformación del mapa, cuya preparación se repite. Si se deja vacío, se ajusta uno.</translation>
</message>
<message>
<source>From Map deformation.</source>
<translation>Procede de Deformación del mapa.</translation>
</message>
<message>
<source>From Remove season and altitude effects, for its output layer. Results are then in the original units.</source>
<translation>Procede de Eliminar efectos estacionales y de altitud, para su capa de salida. Así los resultados quedan en las unidades originales.</translation>
</message>
<message>
<source>From a map to a decision</source>
<translation>Del mapa a la decisión</translation>
</message>
<message>
<source>From an earlier run of this algorithm. When empty, one is fitted.</source>
<translation>De una ejecución anterior de este algoritmo. Si está vacío, se ajusta uno.</translation>
</message>
<message>
<source>From an earlier run. When empty, one is fitted.</source>
<translation>De una ejecución anterior. Si está vacío, se ajusta uno.</translation>
</message>
<message>
<source>From the paper's table 1.</source>
<translation>De la tabla 1 del artículo.</translation>
</message>
<message>
<source>Fuzziness</source>
<translation>Grado de difusión</translation>
</message>
<message>
<source>Fuzziness (FPI)</source>
<translation>Difusión (FPI)</translation>
</message>
<message>
<source>Gap filling (observation left out)</source>
<translation>Relleno de lagunas (observación excluida)</translation>
</message>
<message>
<source>Gap filling has an RMSE of {gap}; kriging each time on its own has {alone}.</source>
<translation>El relleno de lagunas tiene un RMSE de {gap}; el kriging de cada instante por separado, de {alone}.</translation>
</message>
<message>
<source>Gap filling needs fixed stations, and at most 20 million rows. Shorten the period, or use target points.</source>
<translation>El relleno de lagunas necesita estaciones fijas y admite como máximo 20 millones de filas. Acorte el periodo o use puntos de destino.</translation>
</message>
<message>
<source>Gap-filled series</source>
<translation>Series con lagunas rellenadas</translation>
</message>
<message>
<source>Gauges merged with a gridded product</source>
<translation>Estaciones combinadas con un producto en malla</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussiana</translation>
</message>
<message>
<source>Gaussian terms suit very smooth fields.</source>
<translation>Los términos gaussianos convienen a variables muy suaves.</translation>
</message>
<message>
<source>Generations</source>
<translation>Generaciones</translation>
</message>
<message>
<source>Geography</source>
<translation>Espacio geográfico</translation>
</message>
<message>
<source>Give Shapely polygons that are not empty, or a table of them.</source>
<translation>Indique polígonos de Shapely no vacíos, o una tabla de ellos.</translation>
</message>
<message>
<source>Give a CSV file or a table with named columns. For arrays, use Samples.</source>
<translation>Indique un archivo CSV o una tabla con columnas con nombre. Para matrices, use Samples.</translation>
</message>
<message>
<source>Give a DepthProductSum, a Stretched, or one of 'automatic', 'product_sum' and 'stretched'.</source>
<translation>Indique un DepthProductSum, un Stretched, o uno de 'automatic', 'product_sum' y 'stretched'.</translation>
</message>
<message>
<source>Give a Grid, or the cell size as one number.</source>
<translation>Indique un Grid, o el tamaño de celda como un solo número.</translation>
</message>
<message>
<source>Give a Variogram or a VariogramSpec, and a trend such as Trend(1).</source>
<translation>Indique un Variogram o un VariogramSpec, y una tendencia como Trend(1).</translation>
</message>
<message>
<source>Give a density for values in soil, or a porosity for values in water.</source>
<translation>Indique una densidad para valores en suelo, o una porosidad para valores en agua.</translation>
</message>
<message>
<source>Give a splitter such as RandomFolds(5), or a fold for each of {count} rows.</source>
<translation>Indique un divisor como RandomFolds(5), o una partición para cada una de las {count} filas.</translation>
</message>
<message>
<source>Give a splitter such as RandomFolds(5), or one fold for each of the {count} samples. If rows were skipped, drop them from the table first.</source>
<translation>Indique una partición como RandomFolds(5), o un pliegue para cada una de las {count} muestras. Si se omitieron filas, quítelas antes de la tabla.</translation>
</message>
<message>
<source>Give between 1 and 200 slices, with finite depths.</source>
<translation>Indique entre 1 y 200 franjas, con profundidades finitas.</translation>
</message>
<message>
<source>Give covariates to the primary variable only.</source>
<translation>Dé covariables solo a la variable principal.</translation>
</message>
<message>
<source>Give each covariate a value for each place, or a row of them for each time.</source>
<translation>Dé a cada covariable un valor por lugar, o una fila de ellos por tiempo.</translation>
</message>
<message>
<source>Give each point a finite error variance of zero or more.</source>
<translation>Dé a cada punto una varianza de error finita de cero o más.</translation>
</message>
<message>
<source>Give each point one depth, or a top and a bottom.</source>
<translation>Dé a cada punto una profundidad, o un techo y una base.</translation>
</message>
<message>
<source>Give each secondary variable one value per place.</source>
<translation>Dé a cada variable secundaria un solo valor por lugar.</translation>
</message>
<message>
<source>Give each value a censoring of -1 (below it), 0 (measured) or 1 (above it).</source>
<translation>Dé a cada valor una censura de -1 (por debajo), 0 (medido) o 1 (por encima).</translation>
</message>
<message>
<source>Give each value a time.</source>
<translation>Dé un tiempo a cada valor.</translation>
</message>
<message>
<source>Give elevations.</source>
<translation>Indique cotas.</translation>
</message>
<message>
<source>Give exactly one finite time per value.</source>
<translation>Indique exactamente un tiempo finito por valor.</translation>
</message>
<message>
<source>Give exactly one value per point.</source>
<translation>Indique exactamente un valor por punto.</translation>
</message>
<message>
<source>Give the barriers as Shapely lines or polygons, or a table of them.</source>
<translation>Dé las barreras como líneas o polígonos de Shapely, o como una tabla de ellos.</translation>
</message>
<message>
<source>Give the barriers to `automatic`, which fits the model.</source>
<translation>Dé las barreras a `automatic`, que ajusta el modelo.</translation>
</message>
<message>
<source>Give the barriers, or the polygons that paths stay within.</source>
<translation>Dé las barreras, o los polígonos dentro de los cuales se quedan los caminos.</translation>
</message>
<message>
<source>Give the covariates as a function of the places.</source>
<translation>Indique las covariables como una función de los lugares.</translation>
</message>
<message>
<source>Give the dated covariates as a function of the places and times.</source>
<translation>Dé las covariables con fechas como una función de los lugares y los tiempos.</translation>
</message>
<message>
<source>Give the density in t/m³ or g/cm³: for 1600 kg/m³, that is 1.6.</source>
<translation>Indique la densidad en t/m³ o g/cm³: para 1600 kg/m³, es 1,6.</translation>
</message>
<message>
<source>Give the geometries inside `Barriers(...)`.</source>
<translation>Dé las geometrías dentro de `Barriers(...)`.</translation>
</message>
<message>
<source>Give the laboratory's limit under the advanced parameter 'Detection limit' or 'Limit field', or write it into the cells, as in &lt;0.5. If it is not known, the lowest measured value is a cautious limit.</source>
<translation>Indique el límite del laboratorio en el parámetro avanzado 'Límite de detección' o 'Campo de límite', o escríbalo en las celdas, como &lt;0.5. Si no se conoce, el menor valor medido es un límite prudente.</translation>
</message>
<message>
<source>Give the measurements as one table, or as files, but not both.</source>
<translation>Dé las mediciones como una tabla o como archivos, pero no ambos.</translation>
</message>
<message>
<source>Give the methods in a dict, by name.</source>
<translation>Indique los métodos en un dict, por nombre.</translation>
</message>
<message>
<source>Give the names of the columns, and not the columns themselves.</source>
<translation>Indique los nombres de las columnas, no las columnas mismas.</translation>
</message>
<message>
<source>Give the porosity as a share between 0 and 1: for 30%, that is 0.3.</source>
<translation>Indique la porosidad como una proporción entre 0 y 1: para el 30%, es 0,3.</translation>
</message>
<message>
<source>Give the raster without the field to fit, validate and map with the same values.</source>
<translation>Indique el ráster sin el campo para ajustar, validar y hacer el mapa con los mismos valores.</translation>
</message>
<message>
<source>Give the secondary variables as a tuple, even if there is one.</source>
<translation>Indique las variables secundarias en una tupla, aunque solo haya una.</translation>
</message>
<message>
<source>Gives each polygon its mean and its total, and with a threshold the part of it above that, each with an interval. Zonal statistics of a standard-error raster cannot, since errors partly cancel. With a time field it does so for each time, and for months or years. With depth fields it gives each slice's mean, the volume above the threshold and the mass.</source>
<translation>Da a cada polígono su media y su total y, con un umbral, la parte que lo supera, cada uno con un intervalo. Las estadísticas zonales de un ráster de error estándar no pueden, pues los errores se compensan en parte. Con un campo de tiempo lo hace para cada tiempo, y por meses o años. Con campos de profundidad da la media de cada franja, el volumen sobre el umbral y la masa.</translation>
</message>
<message>
<source>Gives every station mean 0 and standard deviation 1.</source>
<translation>Deja cada estación con media 0 y desviación estándar 1.</translation>
</message>
<message>
<source>Gives simple kriging. In the data's own units.</source>
<translation>Da lugar al kriging simple. En las unidades de los datos.</translation>
</message>
<message>
<source>Gives the altitude where there is no field. Maps of altitude-corrected series need it.</source>
<translation>Da la altitud cuando no hay campo. Es necesario para los mapas de series corregidas por altitud.</translation>
</message>
<message>
<source>Gives the rasters a band for each period, with the uncertainty of its mean or sum.</source>
<translation>Da a los rásteres una banda por periodo, con la incertidumbre de su media o su suma.</translation>
</message>
<message>
<source>Global sill</source>
<translation>Meseta global</translation>
</message>
<message>
<source>Good estimates follow the diagonal. Honest standard errors follow the bell curve and the diagonal.</source>
<translation>Las buenas estimaciones siguen la diagonal. Los errores estándar fiables siguen la campana de Gauss y la diagonal.</translation>
</message>
<message>
<source>Grey lines are single places. Where they fan out, the effect depends on the other covariates or on the region.</source>
<translation>Las líneas grises son lugares sueltos. Donde se abren en abanico, el efecto depende de las demás covariables o de la región.</translation>
</message>
<message>
<source>Grey lines are up to 20 realisations, at one place near the middle.</source>
<translation>Las líneas grises son hasta 20 realizaciones, en un lugar cerca del centro.</translation>
</message>
<message>
<source>Grey lines are up to 20 realisations. The variograms are of the transformed values; a trend lifts them above the model.</source>
<translation>Las líneas grises son hasta 20 realizaciones. Los variogramas son de los valores transformados; una tendencia los eleva sobre el modelo.</translation>
</message>
<message>
<source>Grid</source>
<translation>Cuadrícula</translation>
</message>
<message>
<source>Grid spacing</source>
<translation>Espaciado de la cuadrícula</translation>
</message>
<message>
<source>Grid warped by the barriers</source>
<translation>Cuadrícula deformada por las barreras</translation>
</message>
<message>
<source>Gridded product, with a band per time</source>
<translation>Producto en malla, con una banda por tiempo</translation>
</message>
<message>
<source>Ground raster</source>
<translation>Ráster del terreno</translation>
</message>
<message>
<source>Group field</source>
<translation>Campo de grupo</translation>
</message>
<message>
<source>HTML files</source>
<translation>Archivos HTML</translation>
</message>
<message>
<source>Haas's procedure</source>
<translation>el procedimiento de Haas</translation>
</message>
<message>
<source>Haas's procedure fits an isotropic spherical model. Leave the shape and the anisotropy on automatic.</source>
<translation>El procedimiento de Haas ajusta un modelo esférico isótropo. Deje la forma y la anisotropía en automático.</translation>
</message>
<message>
<source>Haas's procedure: windows of at least {sites} points, with lag classes of {lag}.</source>
<translation>Procedimiento de Haas: ventanas de al menos {sites} puntos, con clases de distancia de {lag}.</translation>
</message>
<message>
<source>Hectares</source>
<translation>Hectáreas</translation>
</message>
<message>
<source>Held-out dispersion error, over the isotropic model's</source>
<translation>Error de dispersión en datos reservados, relativo al del modelo isótropo</translation>
</message>
<message>
<source>Held-out stations and times</source>
<translation>Estaciones y tiempos reservados</translation>
</message>
<message>
<source>Held-out stations test how well each fit predicts their dispersions. The final model uses all stations.</source>
<translation>Con estaciones reservadas se comprueba cómo predice sus dispersiones cada ajuste. El modelo final usa todas las estaciones.</translation>
</message>
<message>
<source>Held-out values</source>
<translation>Valores reservados</translation>
</message>
<message>
<source>Held-out values are clearly likelier under curves than under lines.</source>
<translation>Los valores reservados son claramente más verosímiles con curvas que con rectas.</translation>
</message>
<message>
<source>High among high</source>
<translation>Alto entre altos</translation>
</message>
<message>
<source>High among low</source>
<translation>Alto entre bajos</translation>
</message>
<message>
<source>Highest</source>
<translation>Máximo</translation>
</message>
<message>
<source>Highest possible value</source>
<translation>Valor máximo posible</translation>
</message>
<message>
<source>Histogram</source>
<translation>Histograma</translation>
</message>
<message>
<source>Honest probabilities follow the diagonal. Each number counts the probabilities there.</source>
<translation>Las probabilidades fiables siguen la diagonal. Cada número cuenta las probabilidades que hay allí.</translation>
</message>
<message>
<source>Hour (UTC)</source>
<translation>Hora (UTC)</translation>
</message>
<message>
<source>Hour field</source>
<translation>Campo de hora</translation>
</message>
<message>
<source>Hours</source>
<translation>Horas</translation>
</message>
<message>
<source>How closely each place's series follows that location's.</source>
<translation>En qué medida la serie de cada lugar sigue a la de esa ubicación.</translation>
</message>
<message>
<source>How good the result is, whether its intervals can be trusted, and the model.</source>
<translation>La calidad del resultado, si sus intervalos son fiables, y el modelo.</translation>
</message>
<message>
<source>How many cells away the neighbours are.</source>
<translation>A cuántas celdas de distancia están las vecinas.</translation>
</message>
<message>
<source>How many lie outside the points' range, or in a class that has too few points.</source>
<translation>Cuántas quedan fuera del rango de los puntos, o en una clase con muy pocos puntos.</translation>
</message>
<message>
<source>How many maps to draw.</source>
<translation>Cuántos mapas generar.</translation>
</message>
<message>
<source>How many places to propose.</source>
<translation>Cuántos lugares proponer.</translation>
</message>
<message>
<source>How many steps earlier the neighbours are taken.</source>
<translation>Cuántos pasos antes se toman las vecinas.</translation>
</message>
<message>
<source>How many zones?</source>
<translation>¿Cuántas zonas?</translation>
</message>
<message>
<source>How often the map is right, which classes it confuses, and what was chosen.</source>
<translation>Con qué frecuencia acierta el mapa, qué clases confunde y qué se eligió.</translation>
</message>
<message>
<source>How probable it must be that a place is above or below it.</source>
<translation>La probabilidad necesaria para que un lugar cuente como por encima o por debajo.</translation>
</message>
<message>
<source>How the measurements are arranged.</source>
<translation>Cómo están organizadas las mediciones.</translation>
</message>
<message>
<source>How to complete the installation</source>
<translation>Cómo completar la instalación</translation>
</message>
<message>
<source>I is near 1 for smooth patterns, near 0 for noise, and negative where neighbours alternate. z and the two-sided p use the variance under randomisation.</source>
<translation>I se acerca a 1 en patrones suaves y a 0 con ruido, y es negativa donde las vecinas alternan. z y el valor p bilateral usan la varianza bajo aleatorización.</translation>
</message>
<message>
<source>Id field of the stations</source>
<translation>Campo identificador de las estaciones</translation>
</message>
<message>
<source>If some areas vary much more than others, try Moving-window kriging. Compare interpolation methods shows whether it helps.</source>
<translation>Si unas zonas varían mucho más que otras, pruebe Kriging de ventana móvil. Comparar métodos de interpolación muestra si ayuda.</translation>
</message>
<message>
<source>If the histograms differ much, try normal scores.</source>
<translation>Si los histogramas difieren mucho, pruebe las puntuaciones normales.</translation>
</message>
<message>
<source>If the numbers are elevations, say so under 'The depth fields hold'.</source>
<translation>Si los números son cotas, indíquelo en 'Los campos de profundidad contienen'.</translation>
</message>
<message>
<source>Import a sheet of samples</source>
<translation>Importar una hoja de muestras</translation>
</message>
<message>
<source>Import station series</source>
<translation>Importar series de estaciones</translation>
</message>
<message>
<source>Importance</source>
<translation>Importancia</translation>
</message>
<message>
<source>Importance is how far a covariate typically moves the estimate, alone and together with the others, as a share of the values' standard deviation. The shares need not add up, and covariates that are alike divide theirs.</source>
<translation>La importancia es cuánto suele mover una covariable la estimación, sola y junto con las demás, como proporción de la desviación estándar de los valores. Las proporciones no tienen por qué sumar el total, y las covariables parecidas se reparten la suya.</translation>
</message>
<message>
<source>In '{label}', these field names are too long, and were shortened: {names}.</source>
<translation>En '{label}', estos nombres de campo son demasiado largos y se acortaron: {names}.</translation>
</message>
<message>
<source>In '{layer}', polygons that touch or overlap count as one. An edge between them is a barrier only if it is given as a line.</source>
<translation>En «{layer}», los polígonos que se tocan o se solapan cuentan como uno. Un borde entre ellos solo es una barrera si se da como línea.</translation>
</message>
<message>
<source>In '{layer}', {repaired} invalid polygons were repaired and {skipped} empty ones skipped.</source>
<translation>En '{layer}' se repararon {repaired} polígonos no válidos y se omitieron {skipped} vacíos.</translation>
</message>
<message>
<source>In '{name}', from {span}, the mean is {value}, with an interval of {low} to {high}.</source>
<translation>En '{name}', de {span}, la media es {value}, con un intervalo de {low} a {high}.</translation>
</message>
<message>
<source>In '{name}', no, false or 0 marks a non-detect.</source>
<translation>En '{name}', no, false o 0 marca un no detectado.</translation>
</message>
<message>
<source>In '{name}', yes, true or 1 marks a non-detect.</source>
<translation>En '{name}', yes, true o 1 marca un no detectado.</translation>
</message>
<message>
<source>In '{name}', {value} m³ of {volume} m³ lie above {threshold}, with an interval of {low} to {high} m³.</source>
<translation>En '{name}', {value} m³ de {volume} m³ superan {threshold}, con un intervalo de {low} a {high} m³.</translation>
</message>
<message>
<source>In '{table}', the row for configuration '{name}', run {run} is incomplete or repeated. Give each stack one full row.</source>
<translation>En '{table}', la fila de la configuración '{name}', ejecución {run}, está incompleta o repetida. Cada pila debe tener una sola fila completa.</translation>
</message>
<message>
<source>In D-space</source>
<translation>En el espacio D</translation>
</message>
<message>
<source>In NetCDF, the variable '{old}' is written as '{new}'.</source>
<translation>En NetCDF, la variable «{old}» se escribe como «{new}».</translation>
</message>
<message>
<source>In a sample of {places} places and {count} realisations, the mean is {mean}, and the standard deviation within a realisation averages {spread}.</source>
<translation>En una muestra de {places} lugares y {count} realizaciones, la media es {mean}, y la desviación típica dentro de una realización es de {spread} en promedio.</translation>
</message>
<message>
<source>In a terminal, run: {command}</source>
<translation>En una terminal, ejecute: {command}</translation>
</message>
<message>
<source>In a trial, curves had a held-out RMSE {share}% below that of lines.</source>
<translation>En una prueba, las curvas tuvieron un RMSE de validación un {share}% menor que el de las rectas.</translation>
</message>
<message>
<source>In both</source>
<translation>En ambos</translation>
</message>
<message>
<source>In gaps, the removed effects were estimated again without the value.</source>
<translation>En los huecos, los efectos quitados se estimaron de nuevo sin el valor.</translation>
</message>
<message>
<source>In order of benefit.</source>
<translation>En orden de beneficio.</translation>
</message>
<message>
<source>In space</source>
<translation>En el espacio</translation>
</message>
<message>
<source>In the paper, a quarter of the seeds per plant.</source>
<translation>En el artículo, la cuarta parte de las semillas por planta.</translation>
</message>
<message>
<source>In the sample variogram, each limit is replaced by a plausible value that was drawn from the fitted model. So it agrees with that model a little too well.</source>
<translation>En el variograma experimental, cada límite se sustituye por un valor plausible extraído del modelo ajustado. Por eso concuerda con ese modelo algo mejor de lo debido.</translation>
</message>
<message>
<source>In the scatterplot, the line rises where neighbours are alike. The grey band is what chance alone would give 19 times in 20.</source>
<translation>En el diagrama de dispersión, la recta sube cuando los vecinos se parecen. La banda gris es lo que daría el azar 19 de cada 20 veces.</translation>
</message>
<message>
<source>In the time unit. Fitted when empty.</source>
<translation>En la unidad de tiempo. Si se deja vacío, se ajusta.</translation>
</message>
<message>
<source>In the time unit. When empty: a year, or a day for hourly records under two years.</source>
<translation>En la unidad de tiempo. Si se deja vacío: un año, o un día para registros horarios de menos de dos años.</translation>
</message>
<message>
<source>In the time unit. When empty: the data's own step.</source>
<translation>En la unidad de tiempo. Si se deja vacío: el paso propio de los datos.</translation>
</message>
<message>
<source>In the time unit. When empty: the data's own step. If the period is empty too, sampling rounds get one time each.</source>
<translation>En la unidad de tiempo. Si se deja vacío: el paso propio de los datos. Si el periodo también está vacío, cada campaña de muestreo recibe un solo instante.</translation>
</message>
<message>
<source>In the units of the output CRS. Chosen from the extent when empty.</source>
<translation>En las unidades del SRC de salida. Si se deja vacío, se elige según la extensión.</translation>
</message>
<message>
<source>In the value field, -0.5 stands for &lt;0.5.</source>
<translation>En el campo de valor, -0.5 significa &lt;0.5.</translation>
</message>
<message>
<source>In time</source>
<translation>En el tiempo</translation>
</message>
<message>
<source>In {count} cells the estimate is over ten times both the median and the lowest limit. A high value is possible there, but not likely, so do not read them as hot spots. To see what was found, map the median or the probability of exceeding.</source>
<translation>En {count} celdas la estimación supera diez veces tanto la mediana como el límite más bajo. Allí un valor alto es posible, pero no probable, así que no las lea como focos. Para ver lo que se encontró, cartografíe la mediana o la probabilidad de superación.</translation>
</message>
<message>
<source>In {count} of {total} boreholes the threshold is exceeded in the last sample, or at or below the bottom of the slices. It may be exceeded deeper than the results show.</source>
<translation>En {count} de {total} sondeos el umbral se supera en la última muestra, o en la base de las franjas o más abajo. Puede superarse a más profundidad de lo que muestran los resultados.</translation>
</message>
<message>
<source>In {count} of {total} samples the top lies below the bottom, so the two were exchanged.</source>
<translation>En {count} de {total} muestras el techo queda bajo la base, así que se intercambiaron.</translation>
</message>
<message>
<source>In {count} rows, the value and '{name}' disagree on whether the result is below or above its limit. Correct them, or choose another qualifier field.</source>
<translation>En {count} filas, el valor y '{name}' discrepan sobre si el resultado está por debajo o por encima de su límite. Corríjalas, o elija otro campo de calificador.</translation>
</message>
<message>
<source>Include the cell's own past</source>
<translation>Incluir el pasado de la propia celda</translation>
</message>
<message>
<source>Inspect a result</source>
<translation>Inspeccionar un resultado</translation>
</message>
<message>
<source>Install them with the package manager that installed QGIS.</source>
<translation>Instálelas con el gestor de paquetes que instaló QGIS.</translation>
</message>
<message>
<source>Interpolates points to a raster, with a standard error for every cell. One variogram, fitted automatically, serves the whole map. Start here; if some areas are much rougher than others, try Moving-window kriging.</source>
<translation>Interpola puntos a un ráster, con un error estándar para cada celda. Un solo variograma, ajustado automáticamente, sirve para todo el mapa. Empiece aquí; si unas zonas son mucho más irregulares que otras, pruebe Kriging de ventana móvil.</translation>
</message>
<message>
<source>Interval</source>
<translation>Intervalo</translation>
</message>
<message>
<source>Interval level (%)</source>
<translation>Nivel del intervalo (%)</translation>
</message>
<message>
<source>Interval width</source>
<translation>Amplitud del intervalo</translation>
</message>
<message>
<source>Interval's lower bound</source>
<translation>Límite inferior del intervalo</translation>
</message>
<message>
<source>Interval's upper bound</source>
<translation>Límite superior del intervalo</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalos</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Distancia inversa</translation>
</message>
<message>
<source>Inverse distance and the published window get no automatic transform or calibration.</source>
<translation>La distancia inversa y la ventana publicada no reciben transformación automática ni calibración.</translation>
</message>
<message>
<source>Inverse distance, each time</source>
<translation>Distancia inversa, por instante</translation>
</message>
<message>
<source>Isotropic kriging</source>
<translation>Kriging isótropo</translation>
</message>
<message>
<source>Isotropic kriging has an RMSE of {rmse} and a CRPS of {crps}; with the deformation they are {own_rmse} and {own_crps}.</source>
<translation>El kriging isótropo tiene un RMSE de {rmse} y un CRPS de {crps}; con la deformación son {own_rmse} y {own_crps}.</translation>
</message>
<message>
<source>It could predict only {count} of the held-out values.</source>
<translation>Solo pudo predecir {count} de los valores reservados.</translation>
</message>
<message>
<source>It fits best, of {count} that were tried.</source>
<translation>Es la que mejor se ajusta, de {count} probadas.</translation>
</message>
<message>
<source>It gains {gain} in log-likelihood, which is more than chance would give.</source>
<translation>Gana {gain} en log-verosimilitud, más de lo que daría el azar.</translation>
</message>
<message>
<source>It is a copy of the primary, so it adds nothing.</source>
<translation>Es una copia de la variable principal, así que no aporta nada.</translation>
</message>
<message>
<source>It is a natural cubic spline with {count} knots.</source>
<translation>Es un spline cúbico natural con {count} nudos.</translation>
</message>
<message>
<source>It is not clear which column of '{table}' holds the values ({names}). Choose it under 'Value field'.</source>
<translation>No está claro qué columna de '{table}' contiene los valores ({names}). Elíjala en 'Campo de valor'.</translation>
</message>
<message>
<source>It is the likeliest for the common classes together, and serves the rare ones too.</source>
<translation>Es el más verosímil para el conjunto de las clases comunes, y sirve también para las raras.</translation>
</message>
<message>
<source>It is the safest, and no other shape fits clearly better.</source>
<translation>Es la más segura, y ninguna otra forma se ajusta claramente mejor.</translation>
</message>
<message>
<source>It rests on {count} places, drawn by their weight over all times (orange is negative). The heaviest has {share}. The records of this time have {now} in all.</source>
<translation>Se basa en {count} lugares, dibujados según su peso en todos los tiempos (en naranja, los negativos). El mayor peso es del {share}. Los registros de este tiempo suman el {now}.</translation>
</message>
<message>
<source>It rests on {count} points, drawn by their weight (orange is negative). The heaviest has {share}.</source>
<translation>Se basa en {count} puntos, dibujados según su peso (en naranja, los negativos). El mayor peso es del {share}.</translation>
</message>
<message>
<source>It was given, or these points cannot show a direction.</source>
<translation>Fue dada, o estos puntos no pueden mostrar una dirección.</translation>
</message>
<message>
<source>It would gain {gain} in log-likelihood, which chance explains.</source>
<translation>Ganaría {gain} en log-verosimilitud, lo que se explica por el azar.</translation>
</message>
<message>
<source>Its deviation at each spatial lag.</source>
<translation>Su desviación en cada retardo espacial.</translation>
</message>
<message>
<source>Its direction and strength vary across the map. Automatic keeps it where the data support it, and only if the points in a window are not given.</source>
<translation>Su dirección y su fuerza varían en el mapa. Automático la mantiene donde los datos la respaldan, y solo si no se indican los puntos de una ventana.</translation>
</message>
<message>
<source>Its files belong to the project '{project}', and running would replace them.</source>
<translation>Sus archivos pertenecen al proyecto «{project}», y la ejecución los reemplazaría.</translation>
</message>
<message>
<source>Its files could not be opened. Check the free disk space.</source>
<translation>No se pudieron abrir sus archivos. Compruebe el espacio libre en disco.</translation>
</message>
<message>
<source>Its files in the folder are those of an earlier run.</source>
<translation>Sus archivos en la carpeta son los de una ejecución anterior.</translation>
</message>
<message>
<source>Its interval was calibrated without it.</source>
<translation>Su intervalo se calibró sin él.</translation>
</message>
<message>
<source>Its lead over {method} could be chance. Prefer the simpler one, or the one with more even coverage by region.</source>
<translation>Su ventaja sobre {method} podría deberse al azar. Prefiera el más sencillo, o el de cobertura por región más uniforme.</translation>
</message>
<message>
<source>Its lead over {method} is clear, so map with it.</source>
<translation>Su ventaja sobre {method} es clara, así que úselo para el mapa.</translation>
</message>
<message>
<source>Its limit, '{text}', is not one number. Correct it.</source>
<translation>Su límite, «{text}», no es un solo número. Corríjalo.</translation>
</message>
<message>
<source>Its negative numbers count as measured, since 'Negative numbers are limits' serves only the value field. If they are limits, write them as in &lt;0.5.</source>
<translation>Sus números negativos cuentan como medidos, ya que 'Los números negativos son límites' solo se aplica al campo de valor. Si son límites, escríbalos en la forma &lt;0.5.</translation>
</message>
<message>
<source>Its points lie far from all the primary's. Check the CRS of both layers.</source>
<translation>Sus puntos están lejos de todos los de la variable principal. Revise el SRC de ambas capas.</translation>
</message>
<message>
<source>Its rasters are one further covariate. Their times come from metadata or names.</source>
<translation>Sus rásteres son una covariable más. Sus tiempos vienen de los metadatos o de los nombres.</translation>
</message>
<message>
<source>Its rows have several units ({units}). Convert them to one.</source>
<translation>Sus filas tienen varias unidades ({units}). Conviértalas a una sola.</translation>
</message>
<message>
<source>Its run cannot be read. Update the plugin, or make it anew.</source>
<translation>No se puede leer su ejecución. Actualice el complemento o hágalo de nuevo.</translation>
</message>
<message>
<source>Its spherical variogram is not valid there. Use the default procedure.</source>
<translation>Su variograma esférico no es válido allí. Use el procedimiento predeterminado.</translation>
</message>
<message>
<source>Its subregion's variogram was refitted without it and some others; beyond {most} points, with the same shape. The whole map's variogram was not refitted.</source>
<translation>El variograma de su subregión se reajustó sin él ni algunos otros; con más de {most} puntos, con la misma forma. El de todo el mapa no se reajustó.</translation>
</message>
<message>
<source>Its tables are read as one.</source>
<translation>Sus tablas se leen como una sola.</translation>
</message>
<message>
<source>Its transform was chosen by the other points.</source>
<translation>Su transformación la eligieron los demás puntos.</translation>
</message>
<message>
<source>Its variation between cells</source>
<translation>Su variación entre celdas</translation>
</message>
<message>
<source>Its window's variogram was refitted without it. The windows' size, shape and anisotropy were chosen once, with all the points.</source>
<translation>El variograma de su ventana se reajustó sin él. El tamaño, la forma y la anisotropía de las ventanas se eligieron una vez, con todos los puntos.</translation>
</message>
<message>
<source>Join opposite edges</source>
<translation>Unir bordes opuestos</translation>
</message>
<message>
<source>Joint</source>
<translation>Conjunto</translation>
</message>
<message>
<source>Joint refinement</source>
<translation>Refinamiento conjunto</translation>
</message>
<message>
<source>Keep data for the Inspect tool</source>
<translation>Conservar datos para la herramienta de inspección</translation>
</message>
<message>
<source>Keep only the covariates that help</source>
<translation>Conservar solo las covariables útiles</translation>
</message>
<message>
<source>Keep the order given</source>
<translation>Mantener el orden dado</translation>
</message>
<message>
<source>Kernel, as published</source>
<translation>Núcleo, como se publicó</translation>
</message>
<message>
<source>Known mean</source>
<translation>Media conocida</translation>
</message>
<message>
<source>Kriged maps are smoother than the ground, so the zones differ less clearly at single samples than they do here.</source>
<translation>Los mapas krigeados son más suaves que el terreno, así que las zonas difieren con menos claridad en muestras sueltas que aquí.</translation>
</message>
<message>
<source>Kriges each time of station records in the deformed space, and puts season and station effects back. With a saved deformation and no time field, it kriges any other field measured in the region.</source>
<translation>Aplica kriging en el espacio deformado a cada instante de los registros de las estaciones, y restituye los efectos estacionales y los de cada estación. Con una deformación guardada y sin campo de tiempo, interpola cualquier otra variable medida en la región.</translation>
</message>
<message>
<source>Kriges several fields in one run, or each substance of a long table, and optionally each group of points within its own boundary. Each map is the one that Kriging would make, with its own transform and variogram.</source>
<translation>Krigea varios campos en una ejecución, o cada sustancia de una tabla larga y, opcionalmente, cada grupo de puntos dentro de su propio contorno. Cada mapa es el que haría el kriging, con su transformación y su variograma.</translation>
</message>
<message>
<source>Kriging</source>
<translation>Kriging</translation>
</message>
<message>
<source>Kriging alone has an RMSE of {plain}. With the secondary variables it is {nothing} where nothing is known, as over most of the map, and {here} at their own points.</source>
<translation>El kriging solo tiene un RMSE de {plain}. Con las variables secundarias es de {nothing} donde no se conoce nada, como en la mayor parte del mapa, y de {here} en sus propios puntos.</translation>
</message>
<message>
<source>Kriging by subregion</source>
<translation>Kriging por subregiones</translation>
</message>
<message>
<source>Kriging by subregion fits its own variograms. Give no model.</source>
<translation>Kriging por subregiones ajusta sus propios variogramas. No indique ningún modelo.</translation>
</message>
<message>
<source>Kriging each time on its own has an RMSE of {alone}. With time, it is {mapping} at a new place, and {gap} in a gap of a station's own record.</source>
<translation>El kriging de cada instante por separado tiene un RMSE de {alone}. Al incluir el tiempo, es de {mapping} en un lugar nuevo y de {gap} en una laguna del registro de una estación.</translation>
</message>
<message>
<source>Kriging in space</source>
<translation>Kriging en el espacio</translation>
</message>
<message>
<source>Kriging variances were multiplied by smooth local means of the squared standardised leave-one-out errors, in space and by level of the estimate.</source>
<translation>Las varianzas de kriging se multiplicaron por medias locales suaves de los errores estandarizados al cuadrado dejando uno fuera, en el espacio y por nivel de la estimación.</translation>
</message>
<message>
<source>Kriging with a variogram of its own for every place, fitted to the points around it. Use it when some areas vary much more than others, and you have a hundred points or more.</source>
<translation>Kriging con un variograma propio para cada lugar, ajustado a los puntos que lo rodean. Úselo cuando unas zonas varíen mucho más que otras y disponga de cien puntos o más.</translation>
</message>
<message>
<source>Kriging with depth</source>
<translation>Kriging con profundidad</translation>
</message>
<message>
<source>Kriging within the mask</source>
<translation>Kriging dentro de la máscara</translation>
</message>
<message>
<source>Kriging without barriers</source>
<translation>Kriging sin barreras</translation>
</message>
<message>
<source>Kriging's intervals hold best where the dots follow the line.</source>
<translation>Los intervalos del kriging se cumplen mejor cuando los puntos siguen la recta.</translation>
</message>
<message>
<source>Kriging, each time</source>
<translation>Kriging, por instante</translation>
</message>
<message>
<source>LISA, hot spots, cold spots, clusters, outliers, Anselin, false discovery rate, raster</source>
<translation>LISA, puntos calientes, puntos fríos, agrupaciones, valores atípicos, Anselin, tasa de falsos descubrimientos, ráster</translation>
</message>
<message>
<source>Labelled lines of the confidence, with the field level.</source>
<translation>Líneas etiquetadas de la confianza, con el campo level.</translation>
</message>
<message>
<source>Labelled lines of the estimate, with the field level. They are dashed where the true value is more likely than not to lie nearer to another level.</source>
<translation>Líneas etiquetadas de la estimación, con el campo level. Son discontinuas donde lo más probable es que el valor real esté más cerca de otro nivel.</translation>
</message>
<message>
<source>Lag</source>
<translation>Retardo</translation>
</message>
<message>
<source>Lag (cells)</source>
<translation>Retardo (celdas)</translation>
</message>
<message>
<source>Lag 1</source>
<translation>Retardo 1</translation>
</message>
<message>
<source>Lag width</source>
<translation>Ancho del retardo</translation>
</message>
<message>
<source>Last step</source>
<translation>Último paso</translation>
</message>
<message>
<source>Last time</source>
<translation>Instante final</translation>
</message>
<message>
<source>Layer</source>
<translation>Capa</translation>
</message>
<message>
<source>Layout</source>
<translation>Disposición</translation>
</message>
<message>
<source>Least squares</source>
<translation>Mínimos cuadrados</translation>
</message>
<message>
<source>Leave it empty to krige another field with a saved deformation.</source>
<translation>Déjelo vacío para interpolar otra variable con una deformación guardada.</translation>
</message>
<message>
<source>Leave one out</source>
<translation>Dejar uno fuera</translation>
</message>
<message>
<source>Leave out one point at a time, or give each point a fold.</source>
<translation>Deje fuera un punto cada vez, o dé una partición a cada punto.</translation>
</message>
<message>
<source>Leave out selected</source>
<translation>Excluir selección</translation>
</message>
<message>
<source>Leave out suspect values and stations</source>
<translation>Excluir valores y estaciones sospechosos</translation>
</message>
<message>
<source>Leave out the points where</source>
<translation>Excluir los puntos donde</translation>
</message>
<message>
<source>Leave two out</source>
<translation>Dejar dos fuera</translation>
</message>
<message>
<source>Leaves out the cells where the map would extrapolate.</source>
<translation>Omite las celdas donde el mapa extrapolaría.</translation>
</message>
<message>
<source>Left: the samples, and the curve that the map tends to far from them. The other plots show how much two samples differ about that curve, after any transform. Their line is what the model expects of the same pairs. Boreholes that crowd at hot spots can lift the dots above it.</source>
<translation>Izquierda: las muestras, y la curva a la que tiende el mapa lejos de ellas. Los otros gráficos muestran cuánto difieren dos muestras en torno a esa curva, tras cualquier transformación. Su línea es lo que el modelo espera de los mismos pares. Los sondeos agrupados en puntos calientes pueden elevar los puntos por encima de ella.</translation>
</message>
<message>
<source>Length of the season</source>
<translation>Duración del ciclo estacional</translation>
</message>
<message>
<source>Less certain</source>
<translation>Menos seguro</translation>
</message>
<message>
<source>Let `dated_covariates` give all the covariates, and give no others.</source>
<translation>Deje que `dated_covariates` dé todas las covariables, y no dé otras.</translation>
</message>
<message>
<source>Let the barriers block, or give points with values.</source>
<translation>Deje que las barreras bloqueen, o dé puntos con valores.</translation>
</message>
<message>
<source>Level</source>
<translation>Nivel</translation>
</message>
<message>
<source>Level of a dated covariate</source>
<translation>Nivel de una covariable con fechas</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Clase más probable</translation>
</message>
<message>
<source>Likelihood</source>
<translation>Verosimilitud</translation>
</message>
<message>
<source>Limit</source>
<translation>Límite</translation>
</message>
<message>
<source>Limit and unit</source>
<translation>Límite y unidad</translation>
</message>
<message>
<source>Limit field</source>
<translation>Campo de límite</translation>
</message>
<message>
<source>Limits</source>
<translation>Límites</translation>
</message>
<message>
<source>Limits if the transform is automatic</source>
<translation>Límites si la transformación es automática</translation>
</message>
<message>
<source>Linear</source>
<translation>Lineal</translation>
</message>
<message>
<source>Linear surface</source>
<translation>Superficie lineal</translation>
</message>
<message>
<source>Load sample data</source>
<translation>Cargar datos de ejemplo</translation>
</message>
<message>
<source>Local Moran's I</source>
<translation>I de Moran local</translation>
</message>
<message>
<source>Local anisotropy</source>
<translation>Anisotropía local</translation>
</message>
<message>
<source>Local correlation ellipses</source>
<translation>Elipses de correlación local</translation>
</message>
<message>
<source>Local correlation range, drawn at 1:{scale}</source>
<translation>Alcance de la correlación local, dibujado a 1:{scale}</translation>
</message>
<message>
<source>Local mean</source>
<translation>Media local</translation>
</message>
<message>
<source>Local mean and spread</source>
<translation>Media y dispersión locales</translation>
</message>
<message>
<source>Local mean, with limits as numbers</source>
<translation>Media local, con los límites como números</translation>
</message>
<message>
<source>Local standard deviation</source>
<translation>Desviación típica local</translation>
</message>
<message>
<source>Local stretch</source>
<translation>Estiramiento local</translation>
</message>
<message>
<source>Local stretch (above 1: correlation fades faster)</source>
<translation>Estiramiento local (más de 1: la correlación decae más rápido)</translation>
</message>
<message>
<source>Local variogram parameters</source>
<translation>Parámetros del variograma local</translation>
</message>
<message>
<source>Local variograms</source>
<translation>Variogramas locales</translation>
</message>
<message>
<source>Location for the correlation map</source>
<translation>Ubicación para el mapa de correlación</translation>
</message>
<message>
<source>Log</source>
<translation>Registro</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logaritmo</translation>
</message>
<message>
<source>Long in the direction in which correlation reaches furthest.</source>
<translation>Alargadas en la dirección en que la correlación llega más lejos.</translation>
</message>
<message>
<source>Longer</source>
<translation>Más larga</translation>
</message>
<message>
<source>Longest lag</source>
<translation>Retardo máximo</translation>
</message>
<message>
<source>Low among high</source>
<translation>Bajo entre altos</translation>
</message>
<message>
<source>Low among low</source>
<translation>Bajo entre bajos</translation>
</message>
<message>
<source>Lower is clearer. The fewest zones whose overlap is within 5% of the lowest are suggested. Where the curves are flat, the ground changes gradually, and you may choose the number that is practical.</source>
<translation>Cuanto más bajo, más nítido. Se sugiere el menor número de zonas cuyo solapamiento está a menos del 5 % del mínimo. Donde las curvas son planas, el terreno cambia gradualmente y puede elegir el número que sea práctico.</translation>
</message>
<message>
<source>Lower quantile</source>
<translation>Cuantil inferior</translation>
</message>
<message>
<source>Lowest</source>
<translation>Mínimo</translation>
</message>
<message>
<source>Lowest possible value</source>
<translation>Valor mínimo posible</translation>
</message>
<message>
<source>Made with WarpKrige {version} on {date}.</source>
<translation>Hecho con WarpKrige {version} el {date}.</translation>
</message>
<message>
<source>Make a map</source>
<translation>Hacer un mapa</translation>
</message>
<message>
<source>Make a print layout</source>
<translation>Crear una composición de impresión</translation>
</message>
<message>
<source>Make several maps</source>
<translation>Hacer varios mapas</translation>
</message>
<message>
<source>Make the map</source>
<translation>Hacer el mapa</translation>
</message>
<message>
<source>Makes points from a laboratory's sheet that has coordinates. Titles, a row of units, decimal commas and results such as &lt;0.5 are read as they are.</source>
<translation>Crea puntos a partir de una hoja de laboratorio con coordenadas. Los títulos, una fila de unidades, las comas decimales y los resultados como &lt;0.5 se leen tal cual.</translation>
</message>
<message>
<source>Management zones</source>
<translation>Zonas de manejo</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>Many cells hold {codes}, far from the other values. They were used; if that means no data, enter it under 'Missing-value codes'.</source>
<translation>Muchas celdas contienen {codes}, lejos de los demás valores. Se usaron; si eso significa sin datos, escríbalo en «Códigos de valor ausente».</translation>
</message>
<message>
<source>Many tied values, such as zeros</source>
<translation>Muchos valores empatados, como ceros</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Map a smaller area, or clear the barriers.</source>
<translation>Cartografíe un área menor, o borre las barreras.</translation>
</message>
<message>
<source>Map classes</source>
<translation>Cartografiar clases</translation>
</message>
<message>
<source>Map deformation</source>
<translation>Deformación del mapa</translation>
</message>
<message>
<source>Map every depth, by {fields}</source>
<translation>Cada profundidad, según {fields}</translation>
</message>
<message>
<source>Map many fields</source>
<translation>Cartografiar varios campos</translation>
</message>
<message>
<source>Map of the samples</source>
<translation>Mapa de las muestras</translation>
</message>
<message>
<source>Map only near the points</source>
<translation>Cartografiar solo cerca de los puntos</translation>
</message>
<message>
<source>Map only within the points' hull</source>
<translation>Cartografiar solo dentro de la envolvente de los puntos</translation>
</message>
<message>
<source>Map over periods</source>
<translation>Cartografiar por periodos</translation>
</message>
<message>
<source>Mapping (station left out)</source>
<translation>Cartografía (estación excluida)</translation>
</message>
<message>
<source>Maps a field and its standard error with a moving window, and draws contours of the estimate. As it opens, it runs on summer rain in North America.</source>
<translation>Cartografía una variable y su error estándar con una ventana móvil, y traza isolíneas de la estimación. Tal como se abre, usa la lluvia de verano en América del Norte.</translation>
</message>
<message>
<source>Maps a variable that was measured sparsely, with the help of related ones that were measured more densely. They may lie at the same places, at some of them, or at none. For a variable that is known everywhere, give it to Kriging as a covariate instead.</source>
<translation>Cartografía una variable medida escasamente con ayuda de otras relacionadas, medidas con más densidad. Pueden estar en los mismos lugares, en algunos o en ninguno. Una variable conocida en todas partes, désela a Kriging como covariable.</translation>
</message>
<message>
<source>Maps and areas need each covariate everywhere. Add a raster for {names}: a field alone serves only point outputs and validation.</source>
<translation>Los mapas y las áreas necesitan cada covariable en todas partes. Añada un ráster para {names}: un campo solo sirve únicamente para las salidas de puntos y la validación.</translation>
</message>
<message>
<source>Maps classes such as soil types or rocks, from words or codes at points. It gives the likeliest class, a probability for each class, and how sure the map is.</source>
<translation>Cartografía clases como tipos de suelo o rocas, a partir de palabras o códigos en puntos. Da la clase más probable, una probabilidad para cada clase y el grado de certeza del mapa.</translation>
</message>
<message>
<source>Maps made</source>
<translation>Mapas hechos</translation>
</message>
<message>
<source>Maps samples from boreholes or soil profiles in slices, with a standard error for every cell. Each sample is the mean over its own interval, and every depth informs the others. For the volume above a limit, use Means and totals by area with the same fields.</source>
<translation>Mapea por franjas las muestras de sondeos o perfiles de suelo, con un error estándar para cada celda. Cada muestra es la media de su propio intervalo, y cada profundidad informa a las demás. Para el volumen sobre un límite, use Medias y totales por área con los mismos campos.</translation>
</message>
<message>
<source>Maps station or moving-sensor records through time, using neighbouring times as well as neighbouring places. It also fills gaps in the records, and predicts between the observed times and beyond them.</source>
<translation>Cartografía en el tiempo registros de estaciones o de sensores móviles, usando tanto instantes como lugares vecinos. También rellena lagunas en los registros, y predice entre los instantes observados y más allá de ellos.</translation>
</message>
<message>
<source>Maps that could not be made</source>
<translation>Mapas que no se pudieron hacer</translation>
</message>
<message>
<source>Maps that could not be made again: {count}.</source>
<translation>Mapas que no se pudieron rehacer: {count}.</translation>
</message>
<message>
<source>Marks the values that are limits: &lt;, U, ND, true or 1 for a non-detect, and &gt; above the range. In a field named like 'detected', false or 0 is a non-detect.</source>
<translation>Marca los valores que son límites: &lt;, U, ND, true o 1 para un no detectado, y &gt; por encima del rango de medición. En un campo con un nombre como 'detected', false o 0 es un no detectado.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>Mask's group field</source>
<translation>Campo de grupo de la máscara</translation>
</message>
<message>
<source>Match them to each time</source>
<translation>Asociarlas a cada tiempo</translation>
</message>
<message>
<source>Matheron</source>
<translation>Matheron</translation>
</message>
<message>
<source>Matérn</source>
<translation>Matérn</translation>
</message>
<message>
<source>Matérn (smoothness {value})</source>
<translation>Matérn (suavidad {value})</translation>
</message>
<message>
<source>Matérn smoothness</source>
<translation>Suavidad de Matérn</translation>
</message>
<message>
<source>Maximum over depth</source>
<translation>Máximo en profundidad</translation>
</message>
<message>
<source>Mean</source>
<translation>Media</translation>
</message>
<message>
<source>Mean SAD of its single parameters (%)</source>
<translation>SAD media de sus parámetros por separado (%)</translation>
</message>
<message>
<source>Mean absolute error</source>
<translation>Error absoluto medio</translation>
</message>
<message>
<source>Mean dispersal distance (cells)</source>
<translation>Distancia media de dispersión (celdas)</translation>
</message>
<message>
<source>Mean error</source>
<translation>Error medio</translation>
</message>
<message>
<source>Mean in depth</source>
<translation>Media en profundidad</translation>
</message>
<message>
<source>Mean kriging variance</source>
<translation>Varianza media de kriging</translation>
</message>
<message>
<source>Mean of the realisations</source>
<translation>Media de las realizaciones</translation>
</message>
<message>
<source>Mean squared error of dispersion</source>
<translation>Error cuadrático medio de la dispersión</translation>
</message>
<message>
<source>Mean {field}</source>
<translation>Media de {field}</translation>
</message>
<message>
<source>Mean, median, spread and standard error over the runs, at every step or lag.</source>
<translation>Media, mediana, dispersión y error estándar de las ejecuciones, en cada paso o retardo.</translation>
</message>
<message>
<source>Means and sums over periods</source>
<translation>Medias y sumas por periodo</translation>
</message>
<message>
<source>Means and totals by area</source>
<translation>Medias y totales por área</translation>
</message>
<message>
<source>Means by area</source>
<translation>Medias por área</translation>
</message>
<message>
<source>Means by area and period</source>
<translation>Medias por área y periodo</translation>
</message>
<message>
<source>Means over periods need a time field. Choose one, or clear that output.</source>
<translation>Las medias por periodo necesitan un campo de tiempo. Elija uno, o borre esa salida.</translation>
</message>
<message>
<source>Measure distances within the mask</source>
<translation>Medir las distancias dentro de la máscara</translation>
</message>
<message>
<source>Measure distances within the mask (the boundary)</source>
<translation>Medir las distancias dentro de la máscara (el límite)</translation>
</message>
<message>
<source>Measured value</source>
<translation>Valor medido</translation>
</message>
<message>
<source>Measurement error field</source>
<translation>Campo del error de medición</translation>
</message>
<message>
<source>Measurements</source>
<translation>Mediciones</translation>
</message>
<message>
<source>Measures how alike neighbouring cells are, for every step of a raster stack and for several distances. Use it to follow patchiness through time, or to check a model's residuals.</source>
<translation>Mide cuánto se parecen las celdas vecinas, en cada paso de una pila ráster y a varias distancias. Úselo para seguir el patrón de manchas en el tiempo o para revisar los residuos de un modelo.</translation>
</message>
<message>
<source>Measures how alike neighbouring points or polygons are, and shows where they cluster. Use it on a model's residuals too. With a time field it does so for each time, and gives the space-time index.</source>
<translation>Mide cuánto se parecen los puntos o polígonos vecinos, y muestra dónde forman conglomerados. Sirve también para los residuos de un modelo. Con un campo de tiempo lo hace para cada tiempo, y da el índice espaciotemporal.</translation>
</message>
<message>
<source>Measures how values grow less alike with both distance and time, and fits a product-sum model of that. Use it to study the structure of station or moving-sensor records, or to save a model for Space-time kriging.</source>
<translation>Mide cómo los valores dejan de parecerse con la distancia y con el tiempo, y ajusta un modelo producto-suma. Úselo para estudiar la estructura de registros de estaciones o de sensores móviles, o para guardar un modelo para Kriging espaciotemporal.</translation>
</message>
<message>
<source>Measures how values grow less alike with distance, and fits a model of that. Use it to study the spatial structure, or to save a model for Kriging. Shape and anisotropy are chosen automatically, and any parameter can be held fixed.</source>
<translation>Mide cómo los valores dejan de parecerse con la distancia y ajusta un modelo. Úselo para estudiar la estructura espacial o para guardar un modelo para Kriging. La forma y la anisotropía se eligen automáticamente, y se puede fijar cualquier parámetro.</translation>
</message>
<message>
<source>Measures how well a cell's value follows from its neighbours' one step earlier, over a whole raster stack. Use it to tell spreading or lasting patterns from ones that flicker.</source>
<translation>Mide hasta qué punto el valor de una celda se deduce del de sus vecinas un paso antes, en toda una pila ráster. Úselo para distinguir los patrones que se propagan o perduran de los que fluctúan.</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Median of the neighbours</source>
<translation>Mediana de los vecinos</translation>
</message>
<message>
<source>Median polish</source>
<translation>Pulido de medianas</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Methods are ranked by CRPS, which rewards both close estimates and honest intervals. Coverage by region shows where a method's intervals are too narrow or too wide.</source>
<translation>Los métodos se ordenan por el CRPS, que premia tanto las estimaciones acertadas como los intervalos fiables. La cobertura por región muestra dónde los intervalos de un método son demasiado estrechos o demasiado amplios.</translation>
</message>
<message>
<source>Methods, for a paper</source>
<translation>Métodos, para un artículo</translation>
</message>
<message>
<source>Metres</source>
<translation>Metros</translation>
</message>
<message>
<source>Metric</source>
<translation>Métrica</translation>
</message>
<message>
<source>Minimum spacing</source>
<translation>Separación mínima</translation>
</message>
<message>
<source>Minor / major</source>
<translation>Menor / mayor</translation>
</message>
<message>
<source>Minor range</source>
<translation>Alcance menor</translation>
</message>
<message>
<source>Minutes</source>
<translation>Minutos</translation>
</message>
<message>
<source>Misfit above the best</source>
<translation>Desajuste respecto al mejor</translation>
</message>
<message>
<source>Misfit is in log-likelihood units. Under REML the exponential shape is kept unless another gains over 2. Anisotropy must gain over 3, and more if it is strong. An added structure must gain over 6.</source>
<translation>El desajuste está en unidades de log-verosimilitud. Con REML se conserva la forma exponencial salvo que otra gane más de 2. La anisotropía debe ganar más de 3, y más si es fuerte. Una estructura añadida debe ganar más de 6.</translation>
</message>
<message>
<source>Missing-value codes</source>
<translation>Códigos de valor ausente</translation>
</message>
<message>
<source>Missouri site</source>
<translation>Sitio de Misuri</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Models tried</source>
<translation>Modelos probados</translation>
</message>
<message>
<source>Month</source>
<translation>Mes</translation>
</message>
<message>
<source>Month field</source>
<translation>Campo de mes</translation>
</message>
<message>
<source>Month first</source>
<translation>Primero el mes</translation>
</message>
<message>
<source>Monthly precipitation grids</source>
<translation>Cuadrículas de precipitación mensual</translation>
</message>
<message>
<source>Monthly precipitation in Colorado</source>
<translation>Precipitación mensual en Colorado</translation>
</message>
<message>
<source>Months and years need dates. Choose the whole record as the period.</source>
<translation>Los meses y los años necesitan fechas. Elija todo el registro como periodo.</translation>
</message>
<message>
<source>Moran scatterplot</source>
<translation>Diagrama de Moran</translation>
</message>
<message>
<source>Moran's I</source>
<translation>I de Moran</translation>
</message>
<message>
<source>Moran's I at each time.</source>
<translation>La I de Moran en cada tiempo.</translation>
</message>
<message>
<source>Moran's I between neighbouring cells is typically {value}. Near 1, neighbours are alike; near 0, unrelated; below 0, they alternate.</source>
<translation>La I de Moran entre celdas vecinas suele ser {value}. Cerca de 1, las vecinas se parecen; cerca de 0, no guardan relación; por debajo de 0, alternan.</translation>
</message>
<message>
<source>Moran's I is {moran} on average over the times, and the space-time index is {index}.</source>
<translation>La I de Moran es {moran} de media en los tiempos, y el índice espaciotemporal es {index}.</translation>
</message>
<message>
<source>Moran's I is {moran}: near 1, neighbours are alike; near 0, unrelated.</source>
<translation>La I de Moran es {moran}: cerca de 1, los vecinos se parecen; cerca de 0, no guardan relación.</translation>
</message>
<message>
<source>Moran's I of a layer</source>
<translation>I de Moran de una capa</translation>
</message>
<message>
<source>More certain</source>
<translation>Más seguro</translation>
</message>
<message>
<source>More than chance</source>
<translation>Más que el azar</translation>
</message>
<message>
<source>Most seeds per plant</source>
<translation>Máximo de semillas por planta</translation>
</message>
<message>
<source>Moving window as published</source>
<translation>Ventana móvil como se publicó</translation>
</message>
<message>
<source>Moving windows fit their own variograms. Clear the given one.</source>
<translation>Las ventanas móviles ajustan sus propios variogramas. Borre el que dio.</translation>
</message>
<message>
<source>Moving-window kriging</source>
<translation>Kriging de ventana móvil</translation>
</message>
<message>
<source>Moving-window map with contours</source>
<translation>Mapa de ventana móvil con isolíneas</translation>
</message>
<message>
<source>Moving-window variograms</source>
<translation>Variogramas de ventana móvil</translation>
</message>
<message>
<source>Much longer: places vary together</source>
<translation>Mucho más larga: los lugares varían juntos</translation>
</message>
<message>
<source>Name in titles</source>
<translation>Nombre en los títulos</translation>
</message>
<message>
<source>Name two different stations, separated by a semicolon. They are called: {names}.</source>
<translation>Indique dos estaciones distintas, separadas por punto y coma. Sus nombres son: {names}.</translation>
</message>
<message>
<source>Names each polygon's group. When empty, a field named as the group field is used, or else each group gets the polygons that its points lie in.</source>
<translation>Nombra el grupo de cada polígono. Si está vacío, se usa un campo con el nombre del campo de grupo; si no, cada grupo recibe los polígonos en que están sus puntos.</translation>
</message>
<message>
<source>Names of rasters or fields whose numbers are codes, separated by semicolons. Words, and rasters with a colour table or unique values, are classes anyway.</source>
<translation>Nombres de rásteres o campos cuyos números son códigos, separados por punto y coma. Las palabras, y los rásteres con tabla de colores o valores únicos, siempre son clases.</translation>
</message>
<message>
<source>Names slanted boreholes, so that validation holds each out whole.</source>
<translation>Nombra los sondeos inclinados, para que la validación aparte cada uno entero.</translation>
</message>
<message>
<source>Names the stations, and keeps a moving sensor's records together. When empty, a location is a station.</source>
<translation>Da nombre a las estaciones y mantiene juntos los registros de un sensor móvil. Si se deja vacío, cada ubicación es una estación.</translation>
</message>
<message>
<source>Names the subregions in the report.</source>
<translation>Da nombre a las subregiones en el informe.</translation>
</message>
<message>
<source>Near 1, each cell belongs to one zone alone. Higher, the zones overlap more.</source>
<translation>Cerca de 1, cada celda pertenece a una sola zona. Más alto, las zonas se solapan más.</translation>
</message>
<message>
<source>Nearest boreholes used</source>
<translation>Sondeos más cercanos usados</translation>
</message>
<message>
<source>Nearest observations used</source>
<translation>Observaciones más cercanas que usar</translation>
</message>
<message>
<source>Nearest points of each variable</source>
<translation>Puntos más cercanos de cada variable</translation>
</message>
<message>
<source>Nearest points used</source>
<translation>Puntos más cercanos que usar</translation>
</message>
<message>
<source>Nearly every sample has a position of its own, and counts as a borehole. If several come from one, choose the field that names it, so that validation holds them out together.</source>
<translation>Casi cada muestra tiene su propia posición, y cuenta como un sondeo. Si varias vienen de uno, elija el campo que lo nombra, para que la validación las aparte juntas.</translation>
</message>
<message>
<source>Needed only if the table of limits has several columns of numbers.</source>
<translation>Solo es necesaria si la tabla de límites tiene varias columnas de números.</translation>
</message>
<message>
<source>Negative numbers are limits</source>
<translation>Los números negativos son límites</translation>
</message>
<message>
<source>Neighbourhood</source>
<translation>Vecindad</translation>
</message>
<message>
<source>Neighbouring points are no more alike than distant ones, so any map of these data will be nearly flat.</source>
<translation>Los puntos vecinos no se parecen más que los lejanos, así que cualquier mapa de estos datos será casi plano.</translation>
</message>
<message>
<source>Neighbours are hardly alike, so any map will be nearly flat.</source>
<translation>Los vecinos apenas se parecen, así que cualquier mapa será casi plano.</translation>
</message>
<message>
<source>Neighbours are more alike than chance would make them (p {p}).</source>
<translation>Los vecinos se parecen más que por azar (p {p}).</translation>
</message>
<message>
<source>Neighbours are polygons that touch.</source>
<translation>Los vecinos son los polígonos que se tocan.</translation>
</message>
<message>
<source>Neighbours differ more than chance would make them (p {p}).</source>
<translation>Los vecinos difieren más que por azar (p {p}).</translation>
</message>
<message>
<source>Neighbours lie within {length}.</source>
<translation>Los vecinos están a menos de {length}.</translation>
</message>
<message>
<source>Neither their neighbours nor the primary variable bear them out.</source>
<translation>Ni sus vecinas ni la variable principal las confirman.</translation>
</message>
<message>
<source>Nests a second structure, for variation at two scales.</source>
<translation>Anida una segunda estructura, para variación a dos escalas.</translation>
</message>
<message>
<source>Never</source>
<translation>Nunca</translation>
</message>
<message>
<source>New samples</source>
<translation>Muestras nuevas</translation>
</message>
<message>
<source>Next</source>
<translation>Siguiente</translation>
</message>
<message>
<source>Next, krige the field anomaly, and give the saved effects under 'Removed effects'.</source>
<translation>A continuación, aplique kriging al campo anomaly e indique los efectos guardados en 'Efectos eliminados'.</translation>
</message>
<message>
<source>No</source>
<translation>No</translation>
</message>
<message>
<source>No CRS</source>
<translation>Sin SRC</translation>
</message>
<message>
<source>No CRS is given, so the positions are taken as planar. For degrees, give one.</source>
<translation>No se indica ningún SRC, así que las posiciones se toman como planas. Para grados, indique uno.</translation>
</message>
<message>
<source>No barrier lies anywhere near the points. Check each layer's CRS.</source>
<translation>No hay ninguna barrera cerca de los puntos. Compruebe el SRC de cada capa.</translation>
</message>
<message>
<source>No barrier lies between two points, so the barriers matter only behind them.</source>
<translation>Ninguna barrera está entre dos puntos, así que las barreras solo importan detrás de ellas.</translation>
</message>
<message>
<source>No cell could be mapped. Check that the extent, mask and covariates overlap, that cells are smaller than the mask, and the search radius.</source>
<translation>No se pudo calcular ninguna celda. Compruebe que la extensión, la máscara y las covariables se solapen y que las celdas sean menores que la máscara, y revise el radio de búsqueda.</translation>
</message>
<message>
<source>No cell has a value in every raster. Check that they and the mask overlap, and take separate fields one at a time.</source>
<translation>Ninguna celda tiene valor en todos los rásteres. Compruebe que ellos y la máscara se solapan, y trate las parcelas separadas de una en una.</translation>
</message>
<message>
<source>No column of '{table}' is named after a date. Name them as YYYY-MM-DD, or choose another layout.</source>
<translation>Ninguna columna de '{table}' tiene una fecha por nombre. Nómbrelas como AAAA-MM-DD o elija otra disposición.</translation>
</message>
<message>
<source>No column of '{table}' is named after a station. Check the layout and the station id field.</source>
<translation>Ninguna columna de '{table}' lleva el nombre de una estación. Compruebe la disposición y el campo identificador de las estaciones.</translation>
</message>
<message>
<source>No columns of coordinates were found in '{table}'. Name them x and y, or longitude and latitude. Its columns are: {columns}.</source>
<translation>No se encontraron columnas de coordenadas en «{table}». Llámelas x e y, o longitude y latitude. Sus columnas son: {columns}.</translation>
</message>
<message>
<source>No columns of positions were found among {names}. Name them as x and y.</source>
<translation>No se encontraron columnas de posición entre {names}. Indíquelas como x e y.</translation>
</message>
<message>
<source>No feature has a neighbour. Choose the nearest, or a longer distance.</source>
<translation>Ningún objeto tiene vecinos. Elija los más cercanos, o una distancia mayor.</translation>
</message>
<message>
<source>No held-out point could be predicted. Add points, or widen any search radius.</source>
<translation>No se pudo predecir ningún punto reservado. Añada puntos, o amplíe el radio de búsqueda si lo hay.</translation>
</message>
<message>
<source>No map was made.</source>
<translation>No se hizo ningún mapa.</translation>
</message>
<message>
<source>No measurements were given. Choose a table, files or a folder.</source>
<translation>No se dieron mediciones. Elija una tabla, archivos o una carpeta.</translation>
</message>
<message>
<source>No new place lies nearer than this to another, or to an existing point. In the units of the points, or without them in those of the mask, the extent or the candidates. If not all fit, fewer are proposed.</source>
<translation>Ningún lugar nuevo queda a menos de esta distancia de otro, ni de un punto existente. En las unidades de los puntos o, sin ellos, en las de la máscara, la extensión o los candidatos. Si no caben todos, se proponen menos.</translation>
</message>
<message>
<source>No new sample fits: every candidate place lies within {length} of an existing point. Lower the minimum spacing, or widen the area.</source>
<translation>No cabe ninguna muestra nueva: todos los lugares candidatos están a menos de {length} de un punto existente. Reduzca la separación mínima, o amplíe el área.</translation>
</message>
<message>
<source>No observation has a value, a time and a known station. Check the fields and the layout. If the positions are in a file of their own, give it as 'Stations'.</source>
<translation>Ninguna observación tiene a la vez valor, tiempo y una estación conocida. Compruebe los campos y la disposición. Si las posiciones están en un archivo aparte, indíquelo como 'Estaciones'.</translation>
</message>
<message>
<source>No output was asked for. Choose at least one.</source>
<translation>No se pidió ninguna salida. Elija al menos una.</translation>
</message>
<message>
<source>No perturbation changed the output significantly. More runs, or larger perturbations, would show smaller effects.</source>
<translation>Ninguna perturbación cambió la salida de forma significativa. Más ejecuciones, o perturbaciones mayores, revelarían efectos más pequeños.</translation>
</message>
<message>
<source>No point has a depth in '{field}'. Choose another field.</source>
<translation>Ningún punto tiene profundidad en '{field}'. Elija otro campo.</translation>
</message>
<message>
<source>No point has a fold. Fill in the fold field, or clear it.</source>
<translation>Ningún punto tiene partición. Rellene el campo de particiones, o bórrelo.</translation>
</message>
<message>
<source>No point has a value in '{field}'. Check the field, the selection and the layer's filter.</source>
<translation>Ningún punto tiene valor en '{field}'. Compruebe el campo, la selección y el filtro de la capa.</translation>
</message>
<message>
<source>No point has a value of every covariate ({names}). Check that they overlap the points, and their CRS.</source>
<translation>Ningún punto tiene valor en todas las covariables ({names}). Compruebe su SRC y que se solapen con los puntos.</translation>
</message>
<message>
<source>No point lies in any subregion. Check the polygons and their CRS.</source>
<translation>Ningún punto está dentro de una subregión. Compruebe los polígonos y su SRC.</translation>
</message>
<message>
<source>No point lies within the search radius of that spot. Click nearer to the points.</source>
<translation>No hay ningún punto dentro del radio de búsqueda de ese lugar. Haga clic más cerca de los puntos.</translation>
</message>
<message>
<source>No raster was given. Choose rasters, or a folder that holds some.</source>
<translation>No se indicó ningún ráster. Elija rásteres o una carpeta que los contenga.</translation>
</message>
<message>
<source>No raster was given. Choose the maps that the zones are to follow.</source>
<translation>No se indicó ningún ráster. Elija los mapas que deben seguir las zonas.</translation>
</message>
<message>
<source>No result of WarpKrige is here. Select one in the Layers panel. A result needs its .warpkrige.npz file beside it.</source>
<translation>Aquí no hay ningún resultado de WarpKrige. Seleccione uno en el panel Capas. Un resultado necesita tener al lado su archivo .warpkrige.npz.</translation>
</message>
<message>
<source>No row has a position in '{x}' and '{y}'. Choose other columns.</source>
<translation>Ninguna fila tiene posición en «{x}» e «{y}». Elija otras columnas.</translation>
</message>
<message>
<source>No row has a position, a substance and a group. Check those fields.</source>
<translation>Ninguna fila tiene posición, sustancia y grupo. Revise esos campos.</translation>
</message>
<message>
<source>No sample lies within {gap} of the ground raster. If some were taken near the surface, check that both have the same unit and vertical datum.</source>
<translation>Ninguna muestra está a menos de {gap} del ráster del terreno. Si algunas se tomaron cerca de la superficie, compruebe que ambos tienen la misma unidad y el mismo datum vertical.</translation>
</message>
<message>
<source>No season was removed.</source>
<translation>No se eliminó ninguna estacionalidad.</translation>
</message>
<message>
<source>No sill is reached</source>
<translation>No se alcanza una meseta</translation>
</message>
<message>
<source>No station has a series of {least} times that varies. Fixed stations with repeated measurements are needed.</source>
<translation>Ninguna estación tiene una serie de {least} instantes que varíe. Se necesitan estaciones fijas con mediciones repetidas.</translation>
</message>
<message>
<source>No station of '{stations}' appears in '{table}', as a column name or in a station column. Choose the id field of each.</source>
<translation>Ninguna estación de '{stations}' aparece en '{table}', ni como nombre de columna ni en una columna de estaciones. Elija el campo identificador de cada tabla.</translation>
</message>
<message>
<source>No target has a position and all the covariates. Check their layer.</source>
<translation>Ningún destino tiene posición y todas las covariables. Revise su capa.</translation>
</message>
<message>
<source>No times were found, so the steps are numbered.</source>
<translation>No se encontraron instantes, así que los pasos se numeran.</translation>
</message>
<message>
<source>No transform</source>
<translation>Sin transformación</translation>
</message>
<message>
<source>No transform is chosen for a given variogram, a known mean or a published procedure.</source>
<translation>No se elige transformación para un variograma dado, una media conocida o un procedimiento publicado.</translation>
</message>
<message>
<source>No two points are within the longest lag. Make it longer, and check its unit.</source>
<translation>No hay ningún par de puntos dentro del retardo máximo. Auméntelo y compruebe su unidad.</translation>
</message>
<message>
<source>No value is lower.</source>
<translation>Ningún valor es menor.</translation>
</message>
<message>
<source>No value is negative, so no estimate or bound is. To allow negative results, give a 'Lowest possible value' below zero.</source>
<translation>Ningún valor es negativo, así que ninguna estimación ni límite lo es. Para permitir resultados negativos, indique un «Valor mínimo posible» menor que cero.</translation>
</message>
<message>
<source>No value or no neighbour</source>
<translation>Sin valor o sin vecinos</translation>
</message>
<message>
<source>No value was measured: each is only a limit, so the samples show no pattern to map. Report them as they are, or add samples with a detection.</source>
<translation>No se midió ningún valor: cada uno es solo un límite, así que las muestras no presentan ningún patrón que cartografiar. Informe de ellas tal como están, o añada muestras con detección.</translation>
</message>
<message>
<source>No window could be fitted: the values hardly vary within any of them. Use a larger window, or Kriging.</source>
<translation>No se pudo ajustar ninguna ventana: los valores apenas varían dentro de ellas. Use una ventana mayor, o Kriging.</translation>
</message>
<message>
<source>No, each time</source>
<translation>No, cada tiempo</translation>
</message>
<message>
<source>Non-detect</source>
<translation>No detectado</translation>
</message>
<message>
<source>Non-detects</source>
<translation>No detectados</translation>
</message>
<message>
<source>Non-detects in '{field}': {count} of {total} values, below {limits}.</source>
<translation>No detectados en '{field}': {count} de {total} valores, por debajo de {limits}.</translation>
</message>
<message>
<source>Non-detects that take the higher limit in '{name}': {count}.</source>
<translation>No detectados que toman el límite más alto de '{name}': {count}.</translation>
</message>
<message>
<source>None</source>
<translation>Ninguna</translation>
</message>
<message>
<source>None, as published</source>
<translation>Ninguno, como se publicó</translation>
</message>
<message>
<source>Normal approximation</source>
<translation>Aproximación normal</translation>
</message>
<message>
<source>Normal plot</source>
<translation>Gráfico normal</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Cuantil normal</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Puntuaciones normales</translation>
</message>
<message>
<source>Not mapped ({count} of {total}): {names}.</source>
<translation>Sin mapa ({count} de {total}): {names}.</translation>
</message>
<message>
<source>Not predicted</source>
<translation>Sin predicción</translation>
</message>
<message>
<source>Not significant</source>
<translation>No significativo</translation>
</message>
<message>
<source>Not suspect</source>
<translation>No sospechoso</translation>
</message>
<message>
<source>Not used</source>
<translation>No usado</translation>
</message>
<message>
<source>Nothing can be written beside '{layer}'. Copy the results to another folder.</source>
<translation>No se puede escribir junto a «{layer}». Copie los resultados a otra carpeta.</translation>
</message>
<message>
<source>Nothing can be written in the folder '{folder}' ({reason}). Choose another folder.</source>
<translation>No se puede escribir en la carpeta «{folder}» ({reason}). Elija otra carpeta.</translation>
</message>
<message>
<source>Nothing is left of a station's series once its season is removed. Remove no season, or drop that station.</source>
<translation>De la serie de una estación no queda nada al eliminar su estacionalidad. No elimine la estacionalidad, o descarte esa estación.</translation>
</message>
<message>
<source>Nothing was detected in '{field}': all {count} values are below their limit ({limits}). That is the result, and there is no variation to map. Report the limit, or choose another field.</source>
<translation>No se detectó nada en '{field}': los {count} valores están por debajo de su límite ({limits}). Ese es el resultado, y no hay variación que cartografiar. Informe del límite, o elija otro campo.</translation>
</message>
<message>
<source>Nowhere surely above the limit, but in places the data cannot tell: {names}.</source>
<translation>En ningún lugar con seguridad por encima del límite, pero en algunos los datos no deciden: {names}.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Pepita</translation>
</message>
<message>
<source>Nugget and sill are in the squared units of the (transformed) values.</source>
<translation>La pepita y la meseta están en las unidades de los valores (transformados) al cuadrado.</translation>
</message>
<message>
<source>Number of folds</source>
<translation>Número de particiones</translation>
</message>
<message>
<source>Number of lags</source>
<translation>Número de retardos</translation>
</message>
<message>
<source>Number of neighbours</source>
<translation>Número de vecinos</translation>
</message>
<message>
<source>Number of time lags</source>
<translation>Número de retardos temporales</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Número de zonas</translation>
</message>
<message>
<source>Numbers count {unit} since 1970 here. Give dates, as text such as 2005-01-31.</source>
<translation>Aquí los números cuentan {unit} desde 1970. Indique fechas, como texto del tipo 2005-01-31.</translation>
</message>
<message>
<source>Numbers, or numbers written as text. Empty values are skipped.</source>
<translation>Números, o números escritos como texto. Los valores vacíos se omiten.</translation>
</message>
<message>
<source>Numbers, or numbers written as text. Results such as &lt;0.5 and &gt;2400 are read as limits. Empty values are skipped.</source>
<translation>Números, o números escritos como texto. Los resultados como &lt;0.5 y &gt;2400 se leen como límites. Los valores vacíos se omiten.</translation>
</message>
<message>
<source>Observations</source>
<translation>Observaciones</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Of a stretched variogram that is given whole. Otherwise leave it as it is.</source>
<translation>De un variograma estirado que se da entero. Si no, déjelo como está.</translation>
</message>
<message>
<source>Of areas and totals. Without a CRS, the map's unit counts as a metre.</source>
<translation>De superficies y totales. Sin SRC, la unidad del mapa cuenta como un metro.</translation>
</message>
<message>
<source>Of one unperturbed run.</source>
<translation>De una ejecución sin perturbar.</translation>
</message>
<message>
<source>Of ranges, steps and periods. The log says which was chosen.</source>
<translation>De alcances, pasos y periodos. El registro indica cuál se eligió.</translation>
</message>
<message>
<source>Of several, those that improve held-out predictions by more than chance.</source>
<translation>De entre varias, las que mejoran la predicción de los valores apartados más que el azar.</translation>
</message>
<message>
<source>Of space-time models, only a product-sum or separable one serves here.</source>
<translation>De los modelos espaciotemporales, aquí solo sirve uno producto-suma o separable.</translation>
</message>
<message>
<source>Of the confidence. When empty: 0.5; 0.7; 0.9.</source>
<translation>De la confianza. Si está vacío: 0.5; 0.7; 0.9.</translation>
</message>
<message>
<source>Of the docks' plots and runs. The layer is not changed.</source>
<translation>De los gráficos y ejecuciones de los paneles. La capa no se modifica.</translation>
</message>
<message>
<source>Of the same run.</source>
<translation>De la misma ejecución.</translation>
</message>
<message>
<source>Of times that state none: Europe/Paris, or +01:00. When empty: UTC.</source>
<translation>De las horas que no indican ninguna: Europe/Paris o +01:00. Si se deja vacío: UTC.</translation>
</message>
<message>
<source>Of {count} perturbed cases, this many differ significantly from the reference. {counts}.</source>
<translation>De {count} casos perturbados, estos son los que difieren significativamente de la referencia. {counts}.</translation>
</message>
<message>
<source>Offset before the transform</source>
<translation>Constante previa a la transformación</translation>
</message>
<message>
<source>On the ground</source>
<translation>Sobre el terreno</translation>
</message>
<message>
<source>On the same five folds, with each model as it was fitted to all the points.</source>
<translation>En los mismos cinco pliegues, con cada modelo tal como se ajustó a todos los puntos.</translation>
</message>
<message>
<source>One cycle of {period} was removed from all stations.</source>
<translation>Se eliminó de todas las estaciones un mismo ciclo de {period}.</translation>
</message>
<message>
<source>One for all stations</source>
<translation>Una para todas las estaciones</translation>
</message>
<message>
<source>One half of the record predicts them in the other, or the model has them.</source>
<translation>Una mitad del registro los predice en la otra, o el modelo los contiene.</translation>
</message>
<message>
<source>One of the model and this run goes by depth, and the other by elevation. Place the samples as they were for the model, or clear the model.</source>
<translation>Del modelo y esta ejecución, uno va por profundidad y el otro por cota. Sitúe las muestras como para el modelo, o borre el modelo.</translation>
</message>
<message>
<source>One or more rasters. Every band is a time step.</source>
<translation>Uno o más rásteres. Cada banda es un paso de tiempo.</translation>
</message>
<message>
<source>One point per observation.</source>
<translation>Un punto por observación.</translation>
</message>
<message>
<source>One stretched variogram beats the product-sum by {gain} in log-likelihood.</source>
<translation>Un variograma estirado supera al producto-suma por {gain} en log-verosimilitud.</translation>
</message>
<message>
<source>One variogram for the whole map tends to give intervals that are too wide in calm regions and too narrow in rough ones.</source>
<translation>Un solo variograma para todo el mapa tiende a dar intervalos demasiado amplios en las regiones homogéneas y demasiado estrechos en las irregulares.</translation>
</message>
<message>
<source>Only a model of Kriging has one variogram to save.</source>
<translation>Solo un modelo de Kriging tiene un único variograma que guardar.</translation>
</message>
<message>
<source>Only cells whose centre lies in these polygons are mapped.</source>
<translation>Solo se calculan las celdas cuyo centro está dentro de estos polígonos.</translation>
</message>
<message>
<source>Only cells whose centre lies in these polygons count.</source>
<translation>Solo cuentan las celdas cuyo centro está dentro de estos polígonos.</translation>
</message>
<message>
<source>Only kriging takes a known mean together with a transform.</source>
<translation>Solo el kriging admite una media conocida junto con una transformación.</translation>
</message>
<message>
<source>Only one of the layer and the model has a CRS, so they are taken to share their coordinates.</source>
<translation>Solo la capa o solo el modelo tiene SRC, así que se supone que comparten coordenadas.</translation>
</message>
<message>
<source>Only polygons can touch. Choose the nearest, or a distance.</source>
<translation>Solo los polígonos pueden tocarse. Elija los más cercanos, o una distancia.</translation>
</message>
<message>
<source>Only some features of '{layer}' were used, such as a selection.</source>
<translation>Solo se usaron algunos objetos de «{layer}», por ejemplo una selección.</translation>
</message>
<message>
<source>Only the first 1000 realisations are written as fields. The summaries use all.</source>
<translation>Solo las primeras 1000 realizaciones se escriben como campos. Los resúmenes usan todas.</translation>
</message>
<message>
<source>Only the rows with {values} are used.</source>
<translation>Solo se usan las filas con {values}.</translation>
</message>
<message>
<source>Only the variograms of windows and subregions were refitted without it.</source>
<translation>Solo los variogramas de ventanas y subregiones se reajustaron sin él.</translation>
</message>
<message>
<source>Only without a time field.</source>
<translation>Solo sin campo de tiempo.</translation>
</message>
<message>
<source>Only {count} of the values were measured. That is too few to show how high they go or how far they reach, so use the map only to see where there were detections.</source>
<translation>Solo se midieron {count} de los valores. Son muy pocos para mostrar cuánto suben o hasta dónde se extienden, así que use el mapa solo para ver dónde hubo detecciones.</translation>
</message>
<message>
<source>Only {found} of the {count} samples fit: the search found no room for more at a minimum spacing of {length}. Lower the spacing, or widen the area.</source>
<translation>Solo caben {found} de las {count} muestras: la búsqueda no halló sitio para más con una separación mínima de {length}. Reduzca la separación, o amplíe el área.</translation>
</message>
<message>
<source>Only {held} of {count} classes lie in the band, so the model may not suit these data. Look for outliers or a trend, or try a transform.</source>
<translation>Solo {held} de {count} clases están en la banda, así que el modelo quizá no convenga. Busque valores atípicos o una tendencia, o pruebe una transformación.</translation>
</message>
<message>
<source>Open Kriging</source>
<translation>Abrir Kriging</translation>
</message>
<message>
<source>Open a sheet</source>
<translation>Abrir una hoja</translation>
</message>
<message>
<source>Open it</source>
<translation>Abrirlo</translation>
</message>
<message>
<source>Open the report</source>
<translation>Abrir el informe</translation>
</message>
<message>
<source>Or a folder of files</source>
<translation>O una carpeta de archivos</translation>
</message>
<message>
<source>Or a folder of rasters</source>
<translation>O una carpeta de rásteres</translation>
</message>
<message>
<source>Or several files</source>
<translation>O varios archivos</translation>
</message>
<message>
<source>Other classes</source>
<translation>Otras clases</translation>
</message>
<message>
<source>Other variables in the same layer, for cokriging. Any field may be empty in any row.</source>
<translation>Otras variables de la misma capa, para el cokriging. Cualquier campo puede estar vacío en cualquier fila.</translation>
</message>
<message>
<source>Otherwise, and beside covariate fields, only each raster's first band is.</source>
<translation>Si no, y junto a campos de covariables, solo lo es la primera banda de cada ráster.</translation>
</message>
<message>
<source>Outdated: {title}</source>
<translation>Desactualizado: {title}</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valores atípicos</translation>
</message>
<message>
<source>Outliers, stuck sensors, shifted clocks and poor matches. The log names them either way.</source>
<translation>Valores atípicos, sensores atascados, relojes desfasados y malas concordancias. El registro los nombra en todo caso.</translation>
</message>
<message>
<source>Output CRS</source>
<translation>SRC de salida</translation>
</message>
<message>
<source>Outputs</source>
<translation>Salidas</translation>
</message>
<message>
<source>Outside</source>
<translation>Fuera</translation>
</message>
<message>
<source>Over the period's time steps. A sum suits amounts, such as daily rain. The lowest and highest possible values are those of one step, and the threshold is the period's.</source>
<translation>Sobre los pasos de tiempo del periodo. Una suma conviene a cantidades, como la lluvia diaria. Los valores mínimo y máximo posibles son los de un paso, y el umbral es el del periodo.</translation>
</message>
<message>
<source>Over the realisations, at each cell. The quantiles bound the interval; with too few realisations for that, they are the model's own.</source>
<translation>Sobre las realizaciones, en cada celda. Los cuantiles acotan el intervalo; si hay muy pocas realizaciones, son los del modelo.</translation>
</message>
<message>
<source>Overlap</source>
<translation>Solapamiento</translation>
</message>
<message>
<source>Pairs to leave out</source>
<translation>Pares que dejar fuera</translation>
</message>
<message>
<source>Paler is less certain</source>
<translation>Más pálido: menos seguro</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parámetros</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Meseta parcial</translation>
</message>
<message>
<source>Pass through every point, as for water levels</source>
<translation>Pasar por cada punto, como para niveles de agua</translation>
</message>
<message>
<source>Patches under {smallest} joined their neighbours. They were {share} of the area.</source>
<translation>Las manchas de menos de {smallest} se unieron a sus vecinas. Eran el {share} del área.</translation>
</message>
<message>
<source>Paths can stay within polygons, but not within lines.</source>
<translation>Los caminos pueden quedarse dentro de polígonos, pero no de líneas.</translation>
</message>
<message>
<source>Periods</source>
<translation>Periodos</translation>
</message>
<message>
<source>Permutations</source>
<translation>Permutaciones</translation>
</message>
<message>
<source>Perturbation experiment</source>
<translation>Experimento de perturbación</translation>
</message>
<message>
<source>Pin down the parameters at the top of the ranking first.</source>
<translation>Precise primero los parámetros que encabezan la clasificación.</translation>
</message>
<message>
<source>Plain numbers</source>
<translation>Números simples</translation>
</message>
<message>
<source>Plants</source>
<translation>Plantas</translation>
</message>
<message>
<source>Plants nearby at which seed set falls</source>
<translation>Plantas cercanas con las que cae la producción de semillas</translation>
</message>
<message>
<source>Plants per cell at the start</source>
<translation>Plantas por celda al inicio</translation>
</message>
<message>
<source>Plot</source>
<translation>Gráfico</translation>
</message>
<message>
<source>Point (1,234.5)</source>
<translation>Punto (1,234.5)</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>Points further away are not used. Places with none stay empty.</source>
<translation>Los puntos más alejados no se usan. Los lugares sin ninguno quedan vacíos.</translation>
</message>
<message>
<source>Points in a window</source>
<translation>Puntos por ventana</translation>
</message>
<message>
<source>Points in the map's colours</source>
<translation>Puntos con los colores del mapa</translation>
</message>
<message>
<source>Points to predict at.</source>
<translation>Los puntos en los que predecir.</translation>
</message>
<message>
<source>Points to predict at. They need depth fields of the same names, or a Z.</source>
<translation>Puntos donde predecir. Necesitan campos de profundidad con los mismos nombres, o una Z.</translation>
</message>
<message>
<source>Points to predict at. With time, they need a field named as the time field.</source>
<translation>Puntos en los que predecir. Con tiempo, necesitan un campo con el mismo nombre que el campo de tiempo.</translation>
</message>
<message>
<source>Points with other variables, at any places.</source>
<translation>Puntos con otras variables, en cualquier lugar.</translation>
</message>
<message>
<source>Points, lines or polygons, in any CRS.</source>
<translation>Puntos, líneas o polígonos, en cualquier SRC.</translation>
</message>
<message>
<source>Points, lines or polygons.</source>
<translation>Puntos, líneas o polígonos.</translation>
</message>
<message>
<source>Points, or a table with coordinate columns. Not needed if the measurements have positions.</source>
<translation>Puntos, o una tabla con columnas de coordenadas. No hace falta si las mediciones tienen posición.</translation>
</message>
<message>
<source>Polygons in any CRS. They may overlap.</source>
<translation>Polígonos en cualquier SRC. Pueden solaparse.</translation>
</message>
<message>
<source>Polygons of what is above it, of what is below it, and of where the data cannot tell at the chosen confidence, with their areas in square metres.</source>
<translation>Polígonos de lo que está por encima, de lo que está por debajo y de donde los datos no deciden con la confianza elegida, con sus áreas en metros cuadrados.</translation>
</message>
<message>
<source>Polygons that share a point (queen)</source>
<translation>Polígonos que comparten un punto (reina)</translation>
</message>
<message>
<source>Polygons that share an edge (rook)</source>
<translation>Polígonos que comparten un lado (torre)</translation>
</message>
<message>
<source>Porosity</source>
<translation>Porosidad</translation>
</message>
<message>
<source>Positions whose points disagree on the class: {count}. Each of their classes counts once. If they are different depths or dates, filter the layer to one.</source>
<translation>Posiciones cuyos puntos discrepan en la clase: {count}. Cada una de sus clases cuenta una vez. Si son profundidades o fechas distintas, filtre la capa para dejar solo una.</translation>
</message>
<message>
<source>Positive values mean that patterns persist or spread, and negative values that highs are followed by lows. z and the two-sided p use the variance under normality.</source>
<translation>Los valores positivos indican que los patrones persisten o se propagan; los negativos, que a los valores altos les siguen valores bajos. z y el valor p bilateral usan la varianza bajo normalidad.</translation>
</message>
<message>
<source>Positive where a cell resembles its neighbours.</source>
<translation>Positivo donde una celda se parece a sus vecinas.</translation>
</message>
<message>
<source>Possible outlier: the value {value} of feature {id} at ({x}, {y}) is far from its neighbours and from the rest. It was used; check it.</source>
<translation>Posible valor atípico: el valor {value} del objeto {id} en ({x}, {y}) se aleja mucho de sus vecinos y del resto. Se usó; compruébelo.</translation>
</message>
<message>
<source>Possible outlier: {station} has {value} at {first}, where about {number} is expected.</source>
<translation>Posible valor atípico: {station} tiene {value} en {first}, donde se espera cerca de {number}.</translation>
</message>
<message>
<source>Possible outliers are ringed.</source>
<translation>Los posibles valores atípicos llevan un círculo.</translation>
</message>
<message>
<source>Possible outliers: {count}, far from all the others or from their neighbours. Check them.</source>
<translation>Posibles valores atípicos: {count}, lejos de todos los demás o de sus vecinos. Revíselos.</translation>
</message>
<message>
<source>Possibly a shifted clock: {station} runs {shift} ahead of its neighbours.</source>
<translation>Posible reloj desfasado: {station} va {shift} por delante de sus vecinas.</translation>
</message>
<message>
<source>Possibly a shifted clock: {station} runs {shift} behind its neighbours.</source>
<translation>Posible reloj desfasado: {station} va {shift} por detrás de sus vecinas.</translation>
</message>
<message>
<source>Possibly a stuck sensor: {station} stays at {value} from {first} to {last}.</source>
<translation>Posible sensor atascado: {station} se queda en {value} de {first} a {last}.</translation>
</message>
<message>
<source>Possibly another unit: {station} varies {number} times as much as its neighbours.</source>
<translation>Posiblemente otra unidad: {station} varía {number} veces lo que sus vecinas.</translation>
</message>
<message>
<source>Predicted</source>
<translation>Predicho</translation>
</message>
<message>
<source>Predictions at points need target points. Choose a layer for them.</source>
<translation>Las predicciones en puntos necesitan puntos de destino. Elija una capa que los contenga.</translation>
</message>
<message>
<source>Predictions at the target points</source>
<translation>Predicciones en los puntos de destino</translation>
</message>
<message>
<source>Predicts the mean over a square of this side, not the value at a point. Cross-validation stays at points.</source>
<translation>Predice la media en un cuadrado de este lado, no el valor en un punto. La validación cruzada sigue siendo puntual.</translation>
</message>
<message>
<source>Prepared series</source>
<translation>Series preparadas</translation>
</message>
<message>
<source>Prepared series take their transform from the preparation. Leave it on None here.</source>
<translation>Las series preparadas toman su transformación de la preparación. Déjela aquí en Ninguna.</translation>
</message>
<message>
<source>Preview</source>
<translation>Vista previa</translation>
</message>
<message>
<source>Probabilities</source>
<translation>Probabilidades</translation>
</message>
<message>
<source>Probability of each class</source>
<translation>Probabilidad de cada clase</translation>
</message>
<message>
<source>Probability of exceeding at any depth</source>
<translation>Probabilidad de superación a alguna profundidad</translation>
</message>
<message>
<source>Probability of exceeding the threshold</source>
<translation>Probabilidad de superar el umbral</translation>
</message>
<message>
<source>Procedure</source>
<translation>Procedimiento</translation>
</message>
<message>
<source>Product-sum</source>
<translation>Producto-suma</translation>
</message>
<message>
<source>Proposed</source>
<translation>Propuestos</translation>
</message>
<message>
<source>Proposed places</source>
<translation>Lugares propuestos</translation>
</message>
<message>
<source>Proposes new places that make the map surest or, with a threshold, that best settle where it is exceeded. It also ranks the existing points by what closing each would cost. Without values or a model it spreads the places evenly.</source>
<translation>Propone lugares nuevos que hacen el mapa más seguro o, con un umbral, que mejor aclaran dónde se supera. También ordena los puntos existentes según lo que costaría cerrar cada uno. Sin valores ni modelo, reparte los lugares uniformemente.</translation>
</message>
<message>
<source>Put `automatic` or `Censored` around the method.</source>
<translation>Envuelva el método en `automatic` o `Censored`.</translation>
</message>
<message>
<source>Put back</source>
<translation>Restaurar</translation>
</message>
<message>
<source>Put the transform around the other steps, as `automatic` does.</source>
<translation>Ponga la transformación alrededor de los demás pasos, como hace `automatic`.</translation>
</message>
<message>
<source>QGIS shows {count} times in '{field}' wrongly or without their hours. They were read from '{table}' itself.</source>
<translation>QGIS muestra {count} fechas de '{field}' de forma errónea o sin sus horas. Se leyeron directamente de '{table}'.</translation>
</message>
<message>
<source>Quadratic</source>
<translation>Cuadrática</translation>
</message>
<message>
<source>Quadratic surface</source>
<translation>Superficie cuadrática</translation>
</message>
<message>
<source>Qualifier field</source>
<translation>Campo de calificador</translation>
</message>
<message>
<source>Queen (8 directions)</source>
<translation>Reina (8 direcciones)</translation>
</message>
<message>
<source>REML uses the points themselves, and usually predicts better than least squares on lag classes.</source>
<translation>REML usa los propios puntos y suele predecir mejor que los mínimos cuadrados sobre clases de distancia.</translation>
</message>
<message>
<source>RMSE of gap filling</source>
<translation>RMSE del relleno de lagunas</translation>
</message>
<message>
<source>RMSE of isotropic kriging</source>
<translation>RMSE del kriging isótropo</translation>
</message>
<message>
<source>RMSE of kriging each time on its own</source>
<translation>RMSE del kriging de cada instante por separado</translation>
</message>
<message>
<source>RMSE without the barriers</source>
<translation>RMSE sin las barreras</translation>
</message>
<message>
<source>Random field</source>
<translation>Campo aleatorio</translation>
</message>
<message>
<source>Random folds</source>
<translation>Particiones aleatorias</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<source>Range</source>
<translation>Alcance</translation>
</message>
<message>
<source>Range ({unit})</source>
<translation>Alcance ({unit})</translation>
</message>
<message>
<source>Range in depth</source>
<translation>Alcance en profundidad</translation>
</message>
<message>
<source>Ranking</source>
<translation>Clasificación</translation>
</message>
<message>
<source>Raster stack</source>
<translation>Pila ráster</translation>
</message>
<message>
<source>Raster value</source>
<translation>Valor del ráster</translation>
</message>
<message>
<source>Rasters</source>
<translation>Rásteres</translation>
</message>
<message>
<source>Read the class together with its confidence. A rare class is seldom the likeliest, so the map shows too little of it: to estimate its area, sum its probabilities. The report says which classes are mistaken for one another.</source>
<translation>Lea la clase junto con su confianza. Una clase rara pocas veces es la más probable, así que el mapa la subrepresenta: para estimar su área, sume sus probabilidades. El informe indica qué clases se confunden entre sí.</translation>
</message>
<message>
<source>Read the estimate together with its standard error, or for skewed data with the interval's bounds. The report says what was chosen and why, and whether the intervals held.</source>
<translation>Lea la estimación junto con su error estándar o, con datos asimétricos, con los límites del intervalo. El informe dice qué se eligió y por qué, y si los intervalos se cumplieron.</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Lectura de los datos</translation>
</message>
<message>
<source>Real data are rougher in some places, and at some levels, than in others. The errors nearby and at like estimates scale the variance.</source>
<translation>Los datos reales son más irregulares en unos lugares y niveles que en otros. Los errores cercanos, y en estimaciones parecidas, escalan la varianza.</translation>
</message>
<message>
<source>Realisation</source>
<translation>Realización</translation>
</message>
<message>
<source>Realisation {number}</source>
<translation>Realización {number}</translation>
</message>
<message>
<source>Realisations</source>
<translation>Realizaciones</translation>
</message>
<message>
<source>Realisations at the target points</source>
<translation>Realizaciones en los puntos de destino</translation>
</message>
<message>
<source>Recognised</source>
<translation>Reconocidos</translation>
</message>
<message>
<source>Recommended method</source>
<translation>Método recomendado</translation>
</message>
<message>
<source>Redraws the map so that distance tells how differently two stations' series behave. Use it on long records from eight or more fixed stations, to see where mountains, coasts or winds shorten or lengthen correlation. Raw records need no preparation.</source>
<translation>Redibuja el mapa para que la distancia indique cuánto difieren las series de dos estaciones. Úselo con registros largos de ocho o más estaciones fijas, para ver dónde las montañas, las costas o los vientos acortan o alargan la correlación. Los registros brutos no necesitan preparación.</translation>
</message>
<message>
<source>Reference configuration</source>
<translation>Configuración de referencia</translation>
</message>
<message>
<source>Region</source>
<translation>Región</translation>
</message>
<message>
<source>Regular grid</source>
<translation>Cuadrícula regular</translation>
</message>
<message>
<source>Reinstall QGIS from qgis.org: its macOS package includes them.</source>
<translation>Reinstale QGIS desde qgis.org: su paquete para macOS las incluye.</translation>
</message>
<message>
<source>Remove season and altitude effects</source>
<translation>Eliminar efectos estacionales y de altitud</translation>
</message>
<message>
<source>Removed effects</source>
<translation>Efectos eliminados</translation>
</message>
<message>
<source>Removes the large-scale pattern, which would pass for autocorrelation.</source>
<translation>Elimina el patrón a gran escala, que se confundiría con autocorrelación.</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>Resample</source>
<translation>Remuestrear</translation>
</message>
<message>
<source>Restricted maximum likelihood (REML)</source>
<translation>Máxima verosimilitud restringida (REML)</translation>
</message>
<message>
<source>Result</source>
<translation>Resultado</translation>
</message>
<message>
<source>Results are in the data's own units, with a band per time. Estimates seldom differ much from isotropic kriging's, which the report shows beside them.</source>
<translation>Los resultados están en las unidades de los datos, con una banda por instante. Las estimaciones rara vez difieren mucho de las del kriging isótropo, que el informe muestra al lado.</translation>
</message>
<message>
<source>Right</source>
<translation>Acierto</translation>
</message>
<message>
<source>Right where mapped</source>
<translation>Aciertos donde se cartografía</translation>
</message>
<message>
<source>Robust</source>
<translation>Robusto</translation>
</message>
<message>
<source>Rook (4 sides)</source>
<translation>Torre (4 lados)</translation>
</message>
<message>
<source>Root mean squared error</source>
<translation>Raíz del error cuadrático medio</translation>
</message>
<message>
<source>Row-standardised</source>
<translation>Estandarizados por filas</translation>
</message>
<message>
<source>Row-standardised weights give every cell the same say, also at edges.</source>
<translation>Los pesos estandarizados por filas dan a todas las celdas la misma influencia, también en los bordes.</translation>
</message>
<message>
<source>Row-standardised weights give every feature the same say.</source>
<translation>Los pesos estandarizados por fila dan la misma importancia a cada objeto.</translation>
</message>
<message>
<source>Run OSGeo4W Setup, choose Advanced Install, and install or reinstall: {packages}.</source>
<translation>Ejecute OSGeo4W Setup, elija Advanced Install (instalación avanzada) e instale o reinstale: {packages}.</translation>
</message>
<message>
<source>Run again</source>
<translation>Ejecutar de nuevo</translation>
</message>
<message>
<source>Run again with other data or settings…</source>
<translation>Ejecutar de nuevo con otros datos o ajustes…</translation>
</message>
<message>
<source>Runs Henebry's model of plants that scatter seeds on a torus and compete for room. It makes stacks on which to learn the autocorrelation tools, or a whole perturbation experiment for Spatial model error analysis.</source>
<translation>Ejecuta el modelo de Henebry de plantas que dispersan semillas sobre un toro y compiten por el espacio. Genera pilas con las que aprender las herramientas de autocorrelación, o un experimento de perturbación completo para Análisis de errores de modelos espaciales.</translation>
</message>
<message>
<source>Runs per configuration</source>
<translation>Ejecuciones por configuración</translation>
</message>
<message>
<source>SAD (%)</source>
<translation>SAD (%)</translation>
</message>
<message>
<source>STI, Griffith, spatio-temporal autocorrelation, Moran, spread, raster, stack, time series</source>
<translation>STI, Griffith, autocorrelación espaciotemporal, Moran, propagación, ráster, pila, series temporales</translation>
</message>
<message>
<source>Sample</source>
<translation>Experimental</translation>
</message>
<message>
<source>Sample less model</source>
<translation>Experimental menos modelo</translation>
</message>
<message>
<source>Sample variogram</source>
<translation>Variograma experimental</translation>
</message>
<message>
<source>Sample variogram, pair counts and model</source>
<translation>Variograma experimental, número de pares y modelo</translation>
</message>
<message>
<source>Sample variograms of six windows, with their models. Note the different scales.</source>
<translation>Variogramas experimentales de seis ventanas, con sus modelos. Observe que las escalas difieren.</translation>
</message>
<message>
<source>Sampled range</source>
<translation>Rango muestreado</translation>
</message>
<message>
<source>Samples above the limit: {count} of {total}.</source>
<translation>Muestras por encima del límite: {count} de {total}.</translation>
</message>
<message>
<source>Samples added</source>
<translation>Muestras añadidas</translation>
</message>
<message>
<source>Samples crowd where values are unusual: allowing for that, the mean is {mean}.</source>
<translation>Las muestras se agrupan donde los valores son inusuales: teniéndolo en cuenta, la media es {mean}.</translation>
</message>
<message>
<source>Save as a model…</source>
<translation>Guardar como modelo…</translation>
</message>
<message>
<source>Save the map as PDF</source>
<translation>Guardar el mapa como PDF</translation>
</message>
<message>
<source>Save the map as PDF…</source>
<translation>Guardar el mapa como PDF…</translation>
</message>
<message>
<source>Save the model</source>
<translation>Guardar el modelo</translation>
</message>
<message>
<source>Save the section</source>
<translation>Guardar la sección</translation>
</message>
<message>
<source>Save the section…</source>
<translation>Guardar la sección…</translation>
</message>
<message>
<source>Saves the points and the model beside each result, in a .warpkrige.npz file. Do not share that file if the data are confidential.</source>
<translation>Guarda los puntos y el modelo junto a cada resultado, en un archivo .warpkrige.npz. No comparta ese archivo si los datos son confidenciales.</translation>
</message>
<message>
<source>Save…</source>
<translation>Guardar…</translation>
</message>
<message>
<source>Scaling factor</source>
<translation>Factor de escala</translation>
</message>
<message>
<source>Scores by region</source>
<translation>Puntuaciones por región</translation>
</message>
<message>
<source>Search radius</source>
<translation>Radio de búsqueda</translation>
</message>
<message>
<source>Search sectors</source>
<translation>Sectores de búsqueda</translation>
</message>
<message>
<source>Season</source>
<translation>Estacionalidad</translation>
</message>
<message>
<source>Season to remove</source>
<translation>Estacionalidad que eliminar</translation>
</message>
<message>
<source>Second partial sill</source>
<translation>Segunda meseta parcial</translation>
</message>
<message>
<source>Second range</source>
<translation>Segundo alcance</translation>
</message>
<message>
<source>Secondaries known here, as in the log and the validation layer</source>
<translation>Variables secundarias conocidas aquí, como en el registro y la capa de validación</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Campos secundarios</translation>
</message>
<message>
<source>Secondary layer {number}</source>
<translation>Capa secundaria {number}</translation>
</message>
<message>
<source>Secondary readings that were more probably unrelated to their field than predicted by their neighbours were left out: {counts}.</source>
<translation>Se excluyeron las lecturas secundarias con más probabilidad de ser ajenas a su campo que de ser predichas por sus vecinas: {counts}.</translation>
</message>
<message>
<source>Secondary variables</source>
<translation>Variables secundarias</translation>
</message>
<message>
<source>Secondary variables cannot be combined with moving windows, a known mean or the numbers of one variogram. Clear one or the other.</source>
<translation>Las variables secundarias no se combinan con ventanas móviles, una media conocida ni los números de un solo variograma. Borre una cosa o la otra.</translation>
</message>
<message>
<source>Seconds</source>
<translation>Segundos</translation>
</message>
<message>
<source>Seeds</source>
<translation>Semillas</translation>
</message>
<message>
<source>Seeds in a cell at which survival falls</source>
<translation>Semillas por celda con las que cae la supervivencia</translation>
</message>
<message>
<source>Select suspects</source>
<translation>Sospechosos</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivarianza</translation>
</message>
<message>
<source>Semivariance by distance and time lag. The first row and column are the marginals.</source>
<translation>Semivarianza por distancia y retardo temporal. La primera fila y la primera columna son los marginales.</translation>
</message>
<message>
<source>Semivariance per unit. Giving it adds that term.</source>
<translation>Semivarianza por unidad. Al indicarla se añade ese término.</translation>
</message>
<message>
<source>Separable</source>
<translation>Separable</translation>
</message>
<message>
<source>Sets of repeats that include a limit: {count}. A limit is left out of the mean if the measured values agree with it, and otherwise counts as its own number. Where all are limits, the tightest is kept.</source>
<translation>Grupos de repeticiones que incluyen un límite: {count}. Un límite se excluye de la media si los valores medidos concuerdan con él, y si no, cuenta como su propio número. Si solo hay límites, se conserva el más estricto.</translation>
</message>
<message>
<source>Shape</source>
<translation>Forma</translation>
</message>
<message>
<source>Shape of a second structure</source>
<translation>Forma de una segunda estructura</translation>
</message>
<message>
<source>Shape of the terms</source>
<translation>Forma de los términos</translation>
</message>
<message>
<source>Shapes the density dependence. The paper gives no value; this default is ours.</source>
<translation>Da forma a la densodependencia. El artículo no indica ningún valor; el predeterminado es nuestro.</translation>
</message>
<message>
<source>Share</source>
<translation>Proporción</translation>
</message>
<message>
<source>Share above {threshold}</source>
<translation>Proporción sobre {threshold}</translation>
</message>
<message>
<source>Share of the area misjudged</source>
<translation>Proporción del área mal juzgada</translation>
</message>
<message>
<source>Share of the nugget that is measurement error</source>
<translation>Parte de la pepita que es error de medición</translation>
</message>
<message>
<source>Share of the region that folds</source>
<translation>Proporción de la región que se pliega</translation>
</message>
<message>
<source>Share right</source>
<translation>Proporción de aciertos</translation>
</message>
<message>
<source>Share right of the frequencies alone</source>
<translation>Proporción de aciertos solo con las frecuencias</translation>
</message>
<message>
<source>Sharpening</source>
<translation>Acentuación</translation>
</message>
<message>
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<source>Sheets</source>
<translation>Hojas</translation>
</message>
<message>
<source>Shorter</source>
<translation>Más corta</translation>
</message>
<message>
<source>Show the uncertainty on the estimate</source>
<translation>Mostrar la incertidumbre sobre la estimación</translation>
</message>
<message>
<source>Shows where a raster is clustered: hot spots, cold spots, and cells that differ from their surroundings. Every step of a stack gets its own band.</source>
<translation>Muestra dónde hay agrupaciones en un ráster: puntos calientes, puntos fríos y celdas que difieren de su entorno. Cada paso de una pila tiene su propia banda.</translation>
</message>
<message>
<source>Shrinks each by its own amount, so that useless ones fade away.</source>
<translation>Contrae cada una en su propia medida, de modo que las inútiles se desvanecen.</translation>
</message>
<message>
<source>Shuffles for the global p. With 0 it comes from z.</source>
<translation>Permutaciones para el p global. Con 0, procede de z.</translation>
</message>
<message>
<source>Sill</source>
<translation>Meseta</translation>
</message>
<message>
<source>Simulate maps</source>
<translation>Simular mapas</translation>
</message>
<message>
<source>Simulate seed dispersal</source>
<translation>Simular dispersión de semillas</translation>
</message>
<message>
<source>Simulation uses all the points. Clear the neighbours and radius.</source>
<translation>La simulación usa todos los puntos. Borre los vecinos y el radio.</translation>
</message>
<message>
<source>Six bands: nugget, sill, range, window radius, site count, and the fallback taken (0 for none, 4 if no sill is reached; the log explains the others).</source>
<translation>Seis bandas: pepita, meseta, alcance, radio de la ventana, número de puntos y alternativa aplicada (0 si ninguna, 4 si no se alcanza una meseta; el registro explica las demás).</translation>
</message>
<message>
<source>Slices</source>
<translation>Franjas</translation>
</message>
<message>
<source>Slices go by</source>
<translation>Las franjas van por</translation>
</message>
<message>
<source>Slope</source>
<translation>Pendiente</translation>
</message>
<message>
<source>Slope of the spatial term</source>
<translation>Pendiente del término espacial</translation>
</message>
<message>
<source>Slope of the temporal term</source>
<translation>Pendiente del término temporal</translation>
</message>
<message>
<source>Slopes by time</source>
<translation>Pendientes según el tiempo</translation>
</message>
<message>
<source>Slopes by time need a covariate. Choose one, or clear that output.</source>
<translation>Las pendientes según el tiempo necesitan una covariable. Elija una, o borre esa salida.</translation>
</message>
<message>
<source>Smallest patch (m²)</source>
<translation>Mancha mínima (m²)</translation>
</message>
<message>
<source>Smooth, by likelihood</source>
<translation>Suave, por verosimilitud</translation>
</message>
<message>
<source>Smoother</source>
<translation>Suavizador</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Suavizado</translation>
</message>
<message>
<source>Smoothing ({unit})</source>
<translation>Suavizado ({unit})</translation>
</message>
<message>
<source>Smoothing spline</source>
<translation>Spline de suavizado</translation>
</message>
<message>
<source>Smoothing used</source>
<translation>Suavizado utilizado</translation>
</message>
<message>
<source>Smoothing: {length}.</source>
<translation>Suavizado: {length}.</translation>
</message>
<message>
<source>So it is with {count} more files.</source>
<translation>Lo mismo ocurre con {count} archivos más.</translation>
</message>
<message>
<source>So many nearest, and any others that are as near as the last of them.</source>
<translation>Ese número de vecinos más cercanos, y los que estén tan cerca como el último.</translation>
</message>
<message>
<source>So that means do not rest on extremes that no sample shows, an estimate counts no outcome as more than {cut}, or {factor} times the place's median if that is higher. Intervals, probabilities and realisations are not cut, so a few realisations can be far higher, and raise the mean of them all.</source>
<translation>Para que las medias no dependan de extremos que ninguna muestra presenta, una estimación no cuenta ningún valor posible como más de {cut}, o {factor} veces la mediana del lugar si esto es mayor. Los intervalos, las probabilidades y las realizaciones no se recortan, así que unas pocas realizaciones pueden ser mucho más altas y elevar la media de todas.</translation>
</message>
<message>
<source>So that the map passes through every point, the nugget of {nugget} became an exponential structure that fades over the points' spacing.</source>
<translation>Para que el mapa pase por cada punto, la pepita de {nugget} se convirtió en una estructura exponencial que se desvanece con el espaciado de los puntos.</translation>
</message>
<message>
<source>Soil profiles at Edgeroi</source>
<translation>Perfiles de suelo en Edgeroi</translation>
</message>
<message>
<source>Some boreholes have over {most} samples, so {count} samples were averaged into {composites} longer ones. The results are for samples of that length.</source>
<translation>Algunos sondeos tienen más de {most} muestras, así que {count} muestras se promediaron en {composites} más largas. Los resultados son para muestras de esa longitud.</translation>
</message>
<message>
<source>Some files could not be moved back, so the outputs' own names may hold a mix of both runs. The earlier files that are missing there are kept under 'earlier'.</source>
<translation>Algunos archivos no se pudieron devolver a su lugar, por lo que los nombres de las salidas pueden contener una mezcla de ambas ejecuciones. Los archivos anteriores que faltan allí se conservan bajo «earlier».</translation>
</message>
<message>
<source>Some samples are not finite numbers. Remove them first.</source>
<translation>Algunas muestras no son números finitos. Elimínelas primero.</translation>
</message>
<message>
<source>Some slices overlap. Let each begin where another ends, or below it.</source>
<translation>Algunas franjas se solapan. Haga que cada una empiece donde acaba otra, o más abajo.</translation>
</message>
<message>
<source>Some stations coincide, and are treated as one place: {names}.</source>
<translation>Algunas estaciones coinciden y se tratan como un solo lugar: {names}.</translation>
</message>
<message>
<source>Some steps have no time, or the same time, so times are ignored. Check that these are one variable.</source>
<translation>Algunos pasos no tienen instante o lo repiten, así que se ignoran los instantes. Compruebe que se trata de una sola variable.</translation>
</message>
<message>
<source>Some times cannot be read as dates, so they stay numbers. Check the file's time values, and their units and calendar: {units}.</source>
<translation>Algunos tiempos no se pueden leer como fechas y quedan como números. Compruebe los valores de tiempo del archivo, sus unidades y su calendario: {units}.</translation>
</message>
<message>
<source>Something unexpected went wrong: {reason}</source>
<translation>Se produjo un error inesperado: {reason}</translation>
</message>
<message>
<source>Space and time</source>
<translation>Espacio y tiempo</translation>
</message>
<message>
<source>Space-time animation</source>
<translation>Animación espaciotemporal</translation>
</message>
<message>
<source>Space-time index</source>
<translation>Índice espaciotemporal</translation>
</message>
<message>
<source>Space-time index by lag</source>
<translation>Índice espaciotemporal por retardo</translation>
</message>
<message>
<source>Space-time kriging</source>
<translation>Kriging espaciotemporal</translation>
</message>
<message>
<source>Space-time kriging within the mask</source>
<translation>Kriging espaciotemporal dentro de la máscara</translation>
</message>
<message>
<source>Space-time kriging without barriers</source>
<translation>Kriging espaciotemporal sin barreras</translation>
</message>
<message>
<source>Space-time model</source>
<translation>Modelo espaciotemporal</translation>
</message>
<message>
<source>Space-time variogram</source>
<translation>Variograma espaciotemporal</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Bloques espaciales</translation>
</message>
<message>
<source>Spatial deformation</source>
<translation>Deformación espacial</translation>
</message>
<message>
<source>Spatial model error analysis</source>
<translation>Análisis de errores de modelos espaciales</translation>
</message>
<message>
<source>Spatial sill</source>
<translation>Meseta espacial</translation>
</message>
<message>
<source>Spherical</source>
<translation>Esférica</translation>
</message>
<message>
<source>Spread</source>
<translation>Dispersión</translation>
</message>
<message>
<source>Square kilometres</source>
<translation>Kilómetros cuadrados</translation>
</message>
<message>
<source>Square metres</source>
<translation>Metros cuadrados</translation>
</message>
<message>
<source>Square root</source>
<translation>Raíz cuadrada</translation>
</message>
<message>
<source>Square root of the sill</source>
<translation>Raíz cuadrada de la meseta</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Desviación estándar</translation>
</message>
<message>
<source>Standard deviation of the realisations</source>
<translation>Desviación típica de las realizaciones</translation>
</message>
<message>
<source>Standard error</source>
<translation>Error estándar</translation>
</message>
<message>
<source>Standard score</source>
<translation>Puntuación típica</translation>
</message>
<message>
<source>Standardise by station</source>
<translation>Estandarizar por estación</translation>
</message>
<message>
<source>Start with the table, which has a row for each map. One that could not be made says why there, and does not stop the rest. If the table is opened after the run, the maps are too.</source>
<translation>Empiece por la tabla, que tiene una fila por mapa. El que no se pudo hacer dice allí por qué, y no detiene a los demás. Si la tabla se abre tras la ejecución, los mapas también.</translation>
</message>
<message>
<source>Stated probability (%)</source>
<translation>Probabilidad indicada (%)</translation>
</message>
<message>
<source>Station field</source>
<translation>Campo de estación</translation>
</message>
<message>
<source>Stations</source>
<translation>Estaciones</translation>
</message>
<message>
<source>Stations by time</source>
<translation>Estaciones por tiempo</translation>
</message>
<message>
<source>Stations by time (gaps are blank)</source>
<translation>Estaciones por tiempo (lagunas en blanco)</translation>
</message>
<message>
<source>Stations in D-space</source>
<translation>Estaciones en el espacio D</translation>
</message>
<message>
<source>Stations need times, and exactly one label per value.</source>
<translation>Las estaciones requieren tiempos, y exactamente una etiqueta por valor.</translation>
</message>
<message>
<source>Stations, from west to east</source>
<translation>Estaciones, de oeste a este</translation>
</message>
<message>
<source>Statistic of a period</source>
<translation>Estadístico de un periodo</translation>
</message>
<message>
<source>Step</source>
<translation>Paso</translation>
</message>
<message>
<source>Steps through a result's slices, from the top down.</source>
<translation>Recorre las franjas de un resultado, de arriba abajo.</translation>
</message>
<message>
<source>Steps to drop at the start</source>
<translation>Pasos que descartar al inicio</translation>
</message>
<message>
<source>Stored values that mean no data, separated by semicolons, or 'none'. When empty, customary ones such as -9999 are noticed.</source>
<translation>Valores almacenados que significan sin datos, separados por punto y coma, o «none». Si está vacío, se detectan los habituales, como -9999.</translation>
</message>
<message>
<source>Straight lines</source>
<translation>Rectas</translation>
</message>
<message>
<source>Stretched</source>
<translation>Estirado</translation>
</message>
<message>
<source>Subregion name field</source>
<translation>Campo de nombre de subregión</translation>
</message>
<message>
<source>Subregions</source>
<translation>Subregiones</translation>
</message>
<message>
<source>Substance field</source>
<translation>Campo de sustancia</translation>
</message>
<message>
<source>Substance in all ({unit})</source>
<translation>Sustancia en total ({unit})</translation>
</message>
<message>
<source>Substance in that ({unit})</source>
<translation>Sustancia en ese volumen ({unit})</translation>
</message>
<message>
<source>Such as mg/kg. It is shown, and nothing is converted.</source>
<translation>Por ejemplo mg/kg. Se muestra, y no se convierte nada.</translation>
</message>
<message>
<source>Such as the farm field or the year. Each group is mapped from its own points alone.</source>
<translation>Por ejemplo la parcela o el año. Cada grupo se cartografía solo con sus propios puntos.</translation>
</message>
<message>
<source>Suggested</source>
<translation>Sugerido</translation>
</message>
<message>
<source>Sum</source>
<translation>Suma</translation>
</message>
<message>
<source>Sum of {field}</source>
<translation>Suma de {field}</translation>
</message>
<message>
<source>Sum-metric</source>
<translation>Suma-métrica</translation>
</message>
<message>
<source>Summer rain in North America</source>
<translation>Lluvia de verano en América del Norte</translation>
</message>
<message>
<source>Suspect</source>
<translation>Sospechoso</translation>
</message>
<message>
<source>Suspect values and stations</source>
<translation>Valores y estaciones sospechosos</translation>
</message>
<message>
<source>Suspect values or stations: {count}. Check them.</source>
<translation>Valores o estaciones sospechosos: {count}. Revíselos.</translation>
</message>
<message>
<source>Suspects are sought in series. Choose a time field, or clear that option.</source>
<translation>Los sospechosos se buscan en series. Elija un campo de tiempo, o borre esa opción.</translation>
</message>
<message>
<source>Table of limits</source>
<translation>Tabla de límites</translation>
</message>
<message>
<source>Table of stacks</source>
<translation>Tabla de pilas</translation>
</message>
<message>
<source>Table of the maps</source>
<translation>Tabla de los mapas</translation>
</message>
<message>
<source>Tables, or zip files of tables.</source>
<translation>Tablas, o archivos zip de tablas.</translation>
</message>
<message>
<source>Take the nearest step</source>
<translation>Tomar el paso más cercano</translation>
</message>
<message>
<source>Takes the nearest points equally from so many directions, such as 4 or 8.</source>
<translation>Toma los puntos más cercanos a partes iguales de tantas direcciones, por ejemplo 4 u 8.</translation>
</message>
<message>
<source>Target points</source>
<translation>Puntos de destino</translation>
</message>
<message>
<source>Tells which method suits your data. Inverse distance, kriging and both moving-window procedures predict the same held-out points, as does kriging by subregion if you give subregions, and cokriging if you give secondary variables. With a time field, space-time and deformation kriging are compared with mapping each time on its own.</source>
<translation>Indica qué método conviene a sus datos. El inverso de la distancia, el kriging y ambos procedimientos de ventana móvil predicen los mismos puntos apartados, igual que el kriging por subregiones si da subregiones, y el cokriging si da variables secundarias. Con un campo de tiempo, el kriging espaciotemporal y el de deformación se comparan con cartografiar cada tiempo por separado.</translation>
</message>
<message>
<source>Tells which of a simulator's parameters matter, by comparing perturbed runs with reference runs in abundance, spatial pattern and space-time pattern. It works on the raster stacks of any simulator, listed in a table.</source>
<translation>Indica qué parámetros de un simulador importan, comparando ejecuciones perturbadas con las de referencia en abundancia, patrón espacial y patrón espaciotemporal. Funciona con las pilas ráster de cualquier simulador, enumeradas en una tabla.</translation>
</message>
<message>
<source>Temporal nugget</source>
<translation>Pepita temporal</translation>
</message>
<message>
<source>Temporal partial sill</source>
<translation>Meseta parcial temporal</translation>
</message>
<message>
<source>Temporal range</source>
<translation>Alcance temporal</translation>
</message>
<message>
<source>Temporal shape</source>
<translation>Forma temporal</translation>
</message>
<message>
<source>Temporal sill</source>
<translation>Meseta temporal</translation>
</message>
<message>
<source>Test</source>
<translation>Prueba</translation>
</message>
<message>
<source>Test set field</source>
<translation>Campo del conjunto de prueba</translation>
</message>
<message>
<source>That at least one slice is above the threshold. From 0 to 1.</source>
<translation>De que al menos una franja supere el umbral. De 0 a 1.</translation>
</message>
<message>
<source>That is significantly negative: high values are followed by low ones nearby, as in a cycle of boom and bust.</source>
<translation>Es significativamente negativo: a los valores altos les siguen valores bajos en su entorno, como en un ciclo de auge y caída.</translation>
</message>
<message>
<source>That is significantly positive: cells come to resemble what their neighbours were. A fixed pattern or a shared season does that too.</source>
<translation>Es significativamente positivo: las celdas llegan a parecerse a como eran sus vecinas. Un patrón fijo o una estacionalidad común tienen el mismo efecto.</translation>
</message>
<message>
<source>That is too much at once. Use fewer areas, slices or realisations.</source>
<translation>Es demasiado a la vez. Use menos áreas, franjas o realizaciones.</translation>
</message>
<message>
<source>That is within chance (p {p}).</source>
<translation>Eso entra dentro del azar (p {p}).</translation>
</message>
<message>
<source>That is within chance: a cell's neighbours tell nothing about its later value.</source>
<translation>Es compatible con el azar: las vecinas de una celda no dicen nada de su valor posterior.</translation>
</message>
<message>
<source>That is {count} million values at points, and the limit is 50. Ask for fewer.</source>
<translation>Son {count} millones de valores en puntos, y el límite es 50. Pida menos.</translation>
</message>
<message>
<source>That limit may be read in two ways. Write it without a mark for thousands.</source>
<translation>Ese límite puede leerse de dos maneras. Escríbalo sin separador de miles.</translation>
</message>
<message>
<source>That makes about {count} million pairs of neighbours, and the limit is 50 million. Use a shorter distance or fewer neighbours. If many features share one position, aggregate them first.</source>
<translation>Eso da unos {count} millones de pares de vecinos, y el límite es 50 millones. Use una distancia menor o menos vecinos. Si muchos objetos comparten una posición, agréguelos primero.</translation>
</message>
<message>
<source>That makes {count} rows, and the limit is 2 million. Use a shorter period or fewer areas.</source>
<translation>Eso da {count} filas, y el límite es 2 millones. Use un periodo más corto o menos áreas.</translation>
</message>
<message>
<source>That makes {count} time steps, and the limit is {most}. Use a shorter period or a longer step.</source>
<translation>Eso da {count} pasos de tiempo, y el límite es {most}. Use un periodo más corto o un paso más largo.</translation>
</message>
<message>
<source>That shape could give negative variances there. Use the exponential shape, or let the shape be chosen.</source>
<translation>Esa forma podría dar allí varianzas negativas. Use la forma exponencial, o deje que se elija la forma.</translation>
</message>
<message>
<source>That spacing gives over {most} grid lines a side. Use a larger one, or clear it.</source>
<translation>Ese espaciado da más de {most} líneas de cuadrícula por lado. Use uno mayor o bórrelo.</translation>
</message>
<message>
<source>That spot lies outside the mask or inside a barrier. Click on the map.</source>
<translation>Ese lugar está fuera de la máscara o dentro de una barrera. Haga clic en el mapa.</translation>
</message>
<message>
<source>That spot lies outside the result's CRS. Click on the map.</source>
<translation>Ese lugar queda fuera del SRC del resultado. Haga clic en el mapa.</translation>
</message>
<message>
<source>That takes {least} points.</source>
<translation>Eso requiere {least} puntos.</translation>
</message>
<message>
<source>That transform is estimated from data. Give points, or choose another.</source>
<translation>Esa transformación se estima a partir de datos. Dé puntos, o elija otra.</translation>
</message>
<message>
<source>That was asked for, or it predicts the left-out points better than lines.</source>
<translation>Así se pidió, o predice los puntos excluidos mejor que las rectas.</translation>
</message>
<message>
<source>That was not asked for, or these data do not allow it.</source>
<translation>No se pidió, o estos datos no lo permiten.</translation>
</message>
<message>
<source>That would be {count} maps, and the limit is {most}. Check the group field.</source>
<translation>Serían {count} mapas, y el límite es {most}. Revise el campo de grupo.</translation>
</message>
<message>
<source>The 95% intervals held only {share} of {count} held-out values: they are too narrow, so be cautious.</source>
<translation>Los intervalos del 95% contuvieron solo el {share} de {count} valores reservados: son demasiado estrechos, tenga cautela.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values, which is in the good range of 93% to 97%. Allowing for chance, the true share may be {low} to {high}.</source>
<translation>Los intervalos del 95% contuvieron el {share} de {count} valores reservados, dentro del rango bueno de 93% a 97%. Contando con el azar, la proporción real puede ir de {low} a {high}.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values. More than 95% is to be expected, since an interval that reaches the tied value holds every such sample.</source>
<translation>Los intervalos del 95% contuvieron el {share} de {count} valores reservados. Cabe esperar más del 95%, ya que un intervalo que alcanza el valor empatado contiene todas las muestras con ese valor.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values. That is outside the good range of 93% to 97%, but the values are too few to tell: the true share may be {low} to {high}.</source>
<translation>Los intervalos del 95% contuvieron el {share} de {count} valores reservados. Queda fuera del rango bueno de 93% a 97%, pero hay muy pocos valores para saberlo: la proporción real puede ir de {low} a {high}.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values: they are safe, but wider than needed.</source>
<translation>Los intervalos del 95% contuvieron el {share} de {count} valores reservados: son seguros, pero más anchos de lo necesario.</translation>
</message>
<message>
<source>The Brier score sums the squared errors of the probabilities over the classes. It is 0 for a map that is always sure and right, and 2 for one that is sure and wrong.</source>
<translation>La puntuación de Brier suma, sobre las clases, los errores al cuadrado de las probabilidades. Vale 0 para un mapa que siempre está seguro y acierta, y 2 para uno que está seguro y se equivoca.</translation>
</message>
<message>
<source>The Brier score was {brier}, and the likeliest class was right at {share}.</source>
<translation>La puntuación de Brier fue de {brier}, y la clase más probable acertó en el {share} de los casos.</translation>
</message>
<message>
<source>The Matérn smoothness must lie between 0.1 and 10.</source>
<translation>La suavidad de Matérn debe estar entre 0.1 y 10.</translation>
</message>
<message>
<source>The NumPy in {folder} did not come with QGIS, and may be the cause: try removing it first.</source>
<translation>El NumPy de {folder} no vino con QGIS y puede ser la causa: pruebe primero a quitarlo.</translation>
</message>
<message>
<source>The anisotropy choice or the fitting criterion is unknown.</source>
<translation>La opción de anisotropía o el criterio de ajuste son desconocidos.</translation>
</message>
<message>
<source>The appendix treats one-way weights as symmetric, which about doubles the variance. It is shown for comparison, and not used.</source>
<translation>El apéndice trata los pesos unidireccionales como simétricos, lo que aproximadamente duplica la varianza. Se muestra para comparar, pero no se usa.</translation>
</message>
<message>
<source>The area above the limit is largest for {step}, which these figures are of.</source>
<translation>El área por encima del límite es máxima para {step}, a lo que se refieren estas cifras.</translation>
</message>
<message>
<source>The area is {whole}, which cannot hold two patches of {smallest}. Allow smaller ones.</source>
<translation>El área es de {whole}, en la que no caben dos manchas de {smallest}. Permita otras menores.</translation>
</message>
<message>
<source>The areas lie far from the points, or outside the covariates. Check that each layer has its true CRS.</source>
<translation>Las áreas están lejos de los puntos, o fuera de las covariables. Compruebe que cada capa tiene su SRC verdadero.</translation>
</message>
<message>
<source>The areas with their results. With dates, a row lasts from time to until.</source>
<translation>Las áreas con sus resultados. Con fechas, una fila dura de time a until.</translation>
</message>
<message>
<source>The areas' means and totals, with their intervals.</source>
<translation>Las medias y totales de las áreas, con sus intervalos.</translation>
</message>
<message>
<source>The band is from {count} of the places.</source>
<translation>La banda procede de {count} de los lugares.</translation>
</message>
<message>
<source>The bands of '{raster}' are dates, but they are not matched to the times: a band that is used serves every time alike. To use each date's own value, choose to match them under 'Bands that are times'.</source>
<translation>Las bandas de '{raster}' son fechas, pero no se asocian a los tiempos: una banda que se usa sirve igual para todos. Para usar el valor de cada fecha, elija asociarlas en 'Bandas que son tiempos'.</translation>
</message>
<message>
<source>The barriers are too fine to resolve near ({x}, {y}), where several lines run almost on top of each other. Delete the duplicates there, or snap them together.</source>
<translation>Las barreras son demasiado finas para resolverlas cerca de ({x}, {y}), donde varias líneas casi se superponen. Elimine allí los duplicados, o ajústelos entre sí.</translation>
</message>
<message>
<source>The barriers are too fine to resolve: even simplified they have {count} vertices around the points, and the limit is {most}. Delete the small islands and the short lines, or map a smaller area.</source>
<translation>Las barreras son demasiado finas para resolverlas: incluso simplificadas tienen {count} vértices alrededor de los puntos, y el límite es {most}. Elimine las islas pequeñas y las líneas cortas, o cartografíe un área menor.</translation>
</message>
<message>
<source>The barriers changed the held-out scores by no more than chance would.</source>
<translation>Las barreras no cambiaron las puntuaciones de los valores apartados más de lo que haría el azar.</translation>
</message>
<message>
<source>The barriers did not improve the held-out Brier score: {own} against {other}.</source>
<translation>Las barreras no mejoraron la puntuación de Brier de los valores apartados: {own} frente a {other}.</translation>
</message>
<message>
<source>The barriers divide the area into {count} parts that no path joins.</source>
<translation>Las barreras dividen el área en {count} partes que ningún camino une.</translation>
</message>
<message>
<source>The barriers have no CRS, and are taken to be in that of the points.</source>
<translation>Las barreras no tienen SRC y se supone que están en el de los puntos.</translation>
</message>
<message>
<source>The barriers have too many vertices to be saved with the model. Clip them to the area of the points, or clear the model output.</source>
<translation>Las barreras tienen demasiados vértices para guardarse con el modelo. Recórtelas al área de los puntos, o borre la salida del modelo.</translation>
</message>
<message>
<source>The barriers improved the held-out Brier score, from {other} to {own}.</source>
<translation>Las barreras mejoraron la puntuación de Brier de los valores apartados, de {other} a {own}.</translation>
</message>
<message>
<source>The barriers improved the held-out scores, by more than chance would.</source>
<translation>Las barreras mejoraron las puntuaciones de los valores apartados, más de lo que haría el azar.</translation>
</message>
<message>
<source>The barriers made the held-out scores worse, by more than chance would. Check their position, or let them only hinder.</source>
<translation>Las barreras empeoraron las puntuaciones de los valores apartados, más de lo que haría el azar. Compruebe su posición, o deje que solo obstaculicen.</translation>
</message>
<message>
<source>The barriers that are given here take the place of the model's own.</source>
<translation>Las barreras dadas aquí sustituyen a las del modelo.</translation>
</message>
<message>
<source>The barriers' CRS does not cover the points. Check the CRS of both.</source>
<translation>El SRC de las barreras no cubre los puntos. Compruebe el SRC de ambos.</translation>
</message>
<message>
<source>The barriers' strength must lie between 0 and 1, or be automatic.</source>
<translation>La fuerza de las barreras debe estar entre 0 y 1, o ser automática.</translation>
</message>
<message>
<source>The barriers' strength was chosen with all the points.</source>
<translation>La fuerza de las barreras se eligió con todos los puntos.</translation>
</message>
<message>
<source>The cell size, {size}, is larger than the map. It is in the units of the output CRS: were metres typed for degrees? Try {suggestion}, or choose a projected output CRS.</source>
<translation>El tamaño de celda, {size}, es mayor que el mapa. Está en las unidades del SRC de salida: ¿se escribieron metros en vez de grados? Pruebe {suggestion}, o elija un SRC de salida proyectado.</translation>
</message>
<message>
<source>The cell size, {size}, leaves the map only a few cells wide. It is in the units of the output CRS; {suggestion} would show the detail.</source>
<translation>El tamaño de celda, {size}, deja el mapa con solo unas pocas celdas de ancho. Está en las unidades del SRC de salida; {suggestion} mostraría el detalle.</translation>
</message>
<message>
<source>The change in the output's CV per unit of input CV. Above 0 the model amplifies uncertainty.</source>
<translation>El cambio del CV de la salida por unidad de CV de la entrada. Por encima de 0, el modelo amplifica la incertidumbre.</translation>
</message>
<message>
<source>The class {code} looks like a missing-value code. To skip it, enter it under 'Missing-value codes'.</source>
<translation>La clase {code} parece un código de valor ausente. Para omitirla, inclúyala en 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>The classes of the field '{name}' are words that its raster does not have. Give the raster alone, or write the raster's codes in the field.</source>
<translation>Las clases del campo «{name}» son palabras que su ráster no tiene. Dé solo el ráster, o escriba sus códigos en el campo.</translation>
</message>
<message>
<source>The cluster map holds 0 for not significant, 1 for high among high, 2 for low among low, 3 for high among low and 4 for low among high. A cell without neighbours is nodata.</source>
<translation>En el mapa de agrupaciones, 0 es no significativo, 1 alto entre altos, 2 bajo entre bajos, 3 alto entre bajos y 4 bajo entre altos. Una celda sin vecinas queda sin datos.</translation>
</message>
<message>
<source>The column '{name}' looks like flags: {counts}. All were imported, and the result can be filtered by them.</source>
<translation>La columna «{name}» parece de indicadores de calidad: {counts}. Se importó todo, y el resultado puede filtrarse por ellos.</translation>
</message>
<message>
<source>The column '{name}' tells them apart ({values}). If it is a part of the time, choose it as such; otherwise filter the result by it.</source>
<translation>La columna «{name}» las distingue ({values}). Si es parte del tiempo, elíjala como tal; si no, filtre el resultado por ella.</translation>
</message>
<message>
<source>The confidence holds for each place alone, and not for the whole area at once. More samples where the data cannot tell would narrow that zone. For an interval of the area above the limit, use Means and totals by area.</source>
<translation>La confianza vale para cada lugar por separado, y no para toda el área a la vez. Más muestras donde los datos no deciden reducirían esa zona. Para un intervalo del área por encima del límite, use Medias y totales por área.</translation>
</message>
<message>
<source>The contours show the correlation with this spot, from {high} down to {low}. It is measured around the barriers.</source>
<translation>Las isolíneas muestran la correlación con este lugar, de {high} a {low}. Se mide rodeando las barreras.</translation>
</message>
<message>
<source>The contours show the correlation with this spot. Here it reaches {major} along the azimuth {azimuth}°, and {minor} across.</source>
<translation>Las isolíneas muestran la correlación con este lugar. Aquí alcanza {major} según el acimut {azimuth}°, y {minor} en perpendicular.</translation>
</message>
<message>
<source>The coordinates are taken as WGS 84 longitude and latitude.</source>
<translation>Las coordenadas se interpretan como longitud y latitud WGS 84.</translation>
</message>
<message>
<source>The coordinates have no CRS. Give it, so that the points lie on the map.</source>
<translation>Las coordenadas no tienen SRC. Indíquelo para que los puntos se sitúen en el mapa.</translation>
</message>
<message>
<source>The coregionalisation is not valid: each matrix must be symmetric, with no negative eigenvalue. Lower its cross terms, or fit it again.</source>
<translation>La corregionalización no es válida: cada matriz debe ser simétrica, sin autovalores negativos. Reduzca sus términos cruzados, o ajústela de nuevo.</translation>
</message>
<message>
<source>The correlogram, and the index through time.</source>
<translation>El correlograma y el índice a lo largo del tiempo.</translation>
</message>
<message>
<source>The covariance is k1·Cs·Ct + k2·Cs + k3·Ct, with Cs and Ct the covariances of the two marginals.</source>
<translation>La covarianza es k1·Cs·Ct + k2·Cs + k3·Ct, donde Cs y Ct son las covarianzas de los dos marginales.</translation>
</message>
<message>
<source>The covariate '{name}' changes with time, in {count} steps from {first} to {last}.</source>
<translation>La covariable '{name}' cambia con el tiempo, en {count} pasos de {first} a {last}.</translation>
</message>
<message>
<source>The covariate '{name}' does not cover the times of {count} of the {total} observations, which therefore cannot be used.</source>
<translation>La covariable '{name}' no cubre los tiempos de {count} de las {total} observaciones, que por tanto no pueden usarse.</translation>
</message>
<message>
<source>The covariate '{name}' does not cover {times} ({count} in all), so the results are empty then.</source>
<translation>La covariable '{name}' no cubre {times} ({count} en total), así que los resultados quedan vacíos entonces.</translation>
</message>
<message>
<source>The covariate '{name}' has steps from {first} to {last}, which cover none of the points' times. Give a stack of their period, or leave it out.</source>
<translation>La covariable '{name}' tiene pasos de {first} a {last}, que no cubren ningún tiempo de los puntos. Dé una pila de su período, o quítela.</translation>
</message>
<message>
<source>The covariate '{name}' has {count} classes, which is too many for these points. Join some, or leave it out.</source>
<translation>La covariable «{name}» tiene {count} clases, demasiadas para estos puntos. Agrupe algunas, o quítela.</translation>
</message>
<message>
<source>The covariate '{name}' is empty at {count} points and has one value at the others, so it explains nothing. If empty means outside a zone, give that ground a value of its own, such as 0, which must not be the nodata value.</source>
<translation>La covariable «{name}» está vacía en {count} puntos y tiene un solo valor en los demás, así que no explica nada. Si vacío significa fuera de una zona, dé a ese terreno un valor propio, como 0, que no debe ser el valor sin datos.</translation>
</message>
<message>
<source>The covariate '{name}' is read as {count} classes.</source>
<translation>La covariable «{name}» se lee como {count} clases.</translation>
</message>
<message>
<source>The covariate '{name}' is {code} at {count} points, which looks like a missing-value code. If it is, set it as nodata in the layer's properties.</source>
<translation>La covariable «{name}» vale {code} en {count} puntos, lo que parece un código de valor ausente. Si lo es, márquelo como sin datos en las propiedades de la capa.</translation>
</message>
<message>
<source>The covariates cannot be read here, so those of the nearest point are used.</source>
<translation>Aquí no se pueden leer las covariables, así que se usan las del punto más cercano.</translation>
</message>
<message>
<source>The covariates have no values in the mask. Check that they overlap it.</source>
<translation>Las covariables no tienen valores en la máscara. Compruebe que se solapan con ella.</translation>
</message>
<message>
<source>The covariates were chosen with all the stations.</source>
<translation>Las covariables se eligieron con todas las estaciones.</translation>
</message>
<message>
<source>The covariates' effect is estimated from about {used} of {count} values.</source>
<translation>El efecto de las covariables se estima con unos {used} de {count} valores.</translation>
</message>
<message>
<source>The covariates' effect was estimated again without it, but not its smoothness.</source>
<translation>El efecto de las covariables se volvió a estimar sin ese dato, pero no su suavidad.</translation>
</message>
<message>
<source>The covariates' effects are straight lines.</source>
<translation>Los efectos de las covariables son rectas.</translation>
</message>
<message>
<source>The covariates' effects may bend and interact.</source>
<translation>Los efectos de las covariables pueden curvarse e interactuar.</translation>
</message>
<message>
<source>The covariates' range is mapped from covariate rasters. Choose some.</source>
<translation>El rango de las covariables se cartografía a partir de sus rásteres. Elija alguno.</translation>
</message>
<message>
<source>The criterion as it is</source>
<translation>El criterio actual</translation>
</message>
<message>
<source>The criterion with the new samples</source>
<translation>El criterio con las muestras nuevas</translation>
</message>
<message>
<source>The curve flattens where further samples add little. Variances are of the transformed values.</source>
<translation>La curva se aplana donde más muestras aportan poco. Las varianzas son de los valores transformados.</translation>
</message>
<message>
<source>The data are too wide for one plane, so distances are chords through the Earth, in metres.</source>
<translation>Los datos abarcan demasiado para un solo plano, así que las distancias son cuerdas a través de la Tierra, en metros.</translation>
</message>
<message>
<source>The data give the barriers a strength of {strength}, where 1 blocks and 0 has no effect. That gains {over_none} in log-likelihood over no barriers, and {over_full} over barriers that block. The strength says how unlike the values are on the two sides, and not how much water passes.</source>
<translation>Los datos dan a las barreras una fuerza de {strength}, donde 1 bloquea y 0 no tiene efecto. Eso gana {over_none} en log-verosimilitud frente a no tener barreras, y {over_full} frente a barreras que bloquean. La fuerza dice cuánto difieren los valores a ambos lados, y no cuánta agua pasa.</translation>
</message>
<message>
<source>The data give the barriers a strength of {strength}, where 1 blocks and 0 has no effect. That has the lowest leave-one-out Brier score.</source>
<translation>Los datos dan a las barreras una fuerza de {strength}, donde 1 bloquea y 0 no tiene efecto. Es la de menor puntuación de Brier dejando uno fuera.</translation>
</message>
<message>
<source>The data have changed, and your model is kept.</source>
<translation>Los datos han cambiado, y se conserva su modelo.</translation>
</message>
<message>
<source>The date '{value}' in '{column}' is ambiguous: it may be day-first or month-first. Say which under 'Date order'.</source>
<translation>La fecha '{value}' de '{column}' es ambigua: puede llevar primero el día o el mes. Indíquelo en 'Orden de la fecha'.</translation>
</message>
<message>
<source>The date in '{name}' may be day-first or month-first, and was read as {date}. The order is the same either way; 'Date order' settles the labels.</source>
<translation>La fecha en «{name}» puede empezar por el día o por el mes, y se leyó como {date}. El orden es el mismo en ambos casos; «Orden de la fecha» fija las etiquetas.</translation>
</message>
<message>
<source>The date in '{name}' may be day-first or month-first, which changes the order. Say which under 'Date order'.</source>
<translation>La fecha en «{name}» puede empezar por el día o por el mes, lo que cambia el orden. Indíquelo en «Orden de la fecha».</translation>
</message>
<message>
<source>The default fits by likelihood and blends the variograms smoothly. Haas's refits by least squares at every cell, and speckles.</source>
<translation>El predeterminado ajusta por verosimilitud y combina los variogramas con suavidad. El de Haas reajusta por mínimos cuadrados en cada celda y da un mapa moteado.</translation>
</message>
<message>
<source>The deformation folds over {share} of the region, where different places share one image. Map deformation shows where, as 'Folded areas'. Raise or clear the smoothing, or use three dimensions.</source>
<translation>La deformación se pliega en el {share} de la región, donde lugares distintos comparten una misma imagen. Deformación del mapa muestra dónde, en 'Zonas plegadas'. Aumente o borre el suavizado, o use tres dimensiones.</translation>
</message>
<message>
<source>The deformation of one half of the record does not hold in the other, so it is taken for chance.</source>
<translation>La deformación de una mitad del registro no se mantiene en la otra, así que se atribuye al azar.</translation>
</message>
<message>
<source>The deformed grid's cells, shaded by how far correlation reaches. With it, the other layers but the stations load switched off.</source>
<translation>Las celdas de la cuadrícula deformada, sombreadas según el alcance de la correlación. Con ella, las demás capas, salvo las estaciones, se cargan apagadas.</translation>
</message>
<message>
<source>The depth fields hold</source>
<translation>Los campos de profundidad contienen</translation>
</message>
<message>
<source>The depth {code} in '{field}' looks like a missing-value code. Correct it, or enter it under 'Missing-value codes' to skip those rows.</source>
<translation>La profundidad {code} en '{field}' parece un código de valor ausente. Corríjala, o inclúyala en 'Códigos de valor ausente' para omitir esas filas.</translation>
</message>
<message>
<source>The depths were taken as metres, but look like centimetres. That does not change a map, but volumes and masses would be 100 times too large. Choose the 'Unit of depth'.</source>
<translation>Las profundidades se tomaron como metros, pero parecen centímetros. Eso no cambia un mapa, pero los volúmenes y las masas serían 100 veces mayores. Elija la 'Unidad de profundidad'.</translation>
</message>
<message>
<source>The design is made in the deformed space.</source>
<translation>El diseño se hace en el espacio deformado.</translation>
</message>
<message>
<source>The detection limit must be above zero. Give the laboratory's limit.</source>
<translation>El límite de detección debe ser mayor que cero. Indique el límite del laboratorio.</translation>
</message>
<message>
<source>The deviation at spatial lags 1, 2, 3 and on, from dark to light. Those that are not significant are drawn as 0.</source>
<translation>La desviación en los retardos espaciales 1, 2, 3 y siguientes, de oscuro a claro. Las no significativas se dibujan como 0.</translation>
</message>
<message>
<source>The dialog could not be opened. Check that the Processing plugin is switched on, and open '{algorithm}' from the Processing Toolbox.</source>
<translation>No se pudo abrir el diálogo. Compruebe que el complemento Processing está activado, y abra '{algorithm}' desde la caja de herramientas de Procesos.</translation>
</message>
<message>
<source>The difference in interval width is mapped only for data without time. Clear that output.</source>
<translation>La diferencia de amplitud del intervalo solo se cartografía para datos sin tiempo. Quite esa salida.</translation>
</message>
<message>
<source>The distance that equals one time unit must be positive.</source>
<translation>La distancia equivalente a una unidad de tiempo debe ser positiva.</translation>
</message>
<message>
<source>The effect of {names} was a random function with a Matérn covariance among the covariates, whose lengths were fitted by likelihood (Rasmussen and Williams 2006). The variogram describes what that effect leaves.</source>
<translation>El efecto de {names} fue una función aleatoria con covarianza de Matérn entre las covariables, cuyas escalas se ajustaron por verosimilitud (Rasmussen y Williams 2006). El variograma describe lo que deja ese efecto.</translation>
</message>
<message>
<source>The effects must be 'automatic', 'linear' or 'any'.</source>
<translation>Los efectos deben ser 'automatic', 'linear' o 'any'.</translation>
</message>
<message>
<source>The error against the number of added samples.</source>
<translation>El error frente al número de muestras añadidas.</translation>
</message>
<message>
<source>The errors and intervals of the means and totals come from {count} realisations.</source>
<translation>Los errores e intervalos de las medias y totales proceden de {count} realizaciones.</translation>
</message>
<message>
<source>The errors at each depth gave a further factor.</source>
<translation>Los errores a cada profundidad dieron un factor más.</translation>
</message>
<message>
<source>The errors at like values of {name} gave a further factor.</source>
<translation>Los errores en valores parecidos de {name} dieron un factor más.</translation>
</message>
<message>
<source>The errors of each time gave a further factor.</source>
<translation>Los errores de cada tiempo dieron un factor más.</translation>
</message>
<message>
<source>The estimate and its standard error have different bands or cells.</source>
<translation>La estimación y su error estándar tienen bandas o celdas distintas.</translation>
</message>
<message>
<source>The estimate and the size of its error follow a variogram for each place.</source>
<translation>La estimación y el tamaño de su error siguen un variograma para cada lugar.</translation>
</message>
<message>
<source>The estimate is close to ordinary kriging's. The gain is in the standard error, which is small where the field is calm and large where it is rough.</source>
<translation>La estimación se parece a la del kriging ordinario. La mejora está en el error estándar, que es pequeño donde la variable es homogénea y grande donde es irregular.</translation>
</message>
<message>
<source>The estimates are means over squares of side {side}.</source>
<translation>Las estimaciones son medias sobre cuadrados de lado {side}.</translation>
</message>
<message>
<source>The estimator must be matheron or cressie.</source>
<translation>El estimador debe ser matheron o cressie.</translation>
</message>
<message>
<source>The existing points, with rank 1 for the one that would be missed least.</source>
<translation>Los puntos existentes, con el rango 1 para el que menos se echaría de menos.</translation>
</message>
<message>
<source>The expected share of each step's marked places that are chance.</source>
<translation>La proporción esperada de los lugares marcados en cada paso que se deben al azar.</translation>
</message>
<message>
<source>The expected value, in the data's units.</source>
<translation>El valor esperado, en las unidades de los datos.</translation>
</message>
<message>
<source>The experiment's table</source>
<translation>Tabla del experimento</translation>
</message>
<message>
<source>The expression for the points to leave out is not valid: {reason}</source>
<translation>La expresión de los puntos a excluir no es válida: {reason}</translation>
</message>
<message>
<source>The extent is empty. Give one with a width and a height.</source>
<translation>La extensión está vacía. Indique una con ancho y alto.</translation>
</message>
<message>
<source>The extent must be finite, and the cell size positive.</source>
<translation>La extensión debe ser finita, y el tamaño de celda, positivo.</translation>
</message>
<message>
<source>The extent or mask does not overlap the points, so the whole map is extrapolated.</source>
<translation>La extensión o la máscara no se solapa con los puntos, así que todo el mapa se extrapola.</translation>
</message>
<message>
<source>The extent or mask lies far from the points and does not overlap them. Check that each layer has its true CRS.</source>
<translation>La extensión o la máscara está lejos de los puntos y no se solapa con ellos. Compruebe que cada capa tenga su SRC correcto.</translation>
</message>
<message>
<source>The features at their new positions.</source>
<translation>Los objetos en sus nuevas posiciones.</translation>
</message>
<message>
<source>The features with local_i, its moments, p and cluster.</source>
<translation>Los objetos con local_i, sus momentos, p y cluster.</translation>
</message>
<message>
<source>The field '{name}' says which values of '{field}' are limits.</source>
<translation>El campo '{name}' indica qué valores de '{field}' son límites.</translation>
</message>
<message>
<source>The field agrees with the raster '{raster}'. List the fields and the rasters in the same order, or give them the same names.</source>
<translation>El campo concuerda con el ráster '{raster}'. Indique los campos y los rásteres en el mismo orden, o deles los mismos nombres.</translation>
</message>
<message>
<source>The field anomaly says how unusual each observation is for its station and season. Give the saved effects to a kriging algorithm, and its results come in the original units.</source>
<translation>El campo anomaly indica lo inusual que es cada observación para su estación y su época. Pase los efectos guardados a un algoritmo de kriging y sus resultados saldrán en las unidades originales.</translation>
</message>
<message>
<source>The field is constant: every value is the same, so there is no variation to model. Choose another field.</source>
<translation>El campo es constante: todos los valores son iguales, así que no hay variación que modelar. Elija otro campo.</translation>
</message>
<message>
<source>The field's name says {own}, but the map is labelled {unit}. Nothing is converted.</source>
<translation>El nombre del campo dice {own}, pero el mapa se rotula en {unit}. No se convierte nada.</translation>
</message>
<message>
<source>The fields' means were linear in {names}, with shrunken coefficients.</source>
<translation>Las medias de los campos eran lineales en {names}, con coeficientes contraídos.</translation>
</message>
<message>
<source>The fields' means were smooth functions of {names}, with interactions.</source>
<translation>Las medias de los campos fueron funciones suaves de {names}, con interacciones.</translation>
</message>
<message>
<source>The fields' probabilities are raised to it, and scaled to sum to 1. It predicted the left-out points best.</source>
<translation>Las probabilidades de los campos se elevan a esta potencia y se escalan para que sumen 1. Fue la que mejor predijo los puntos reservados.</translation>
</message>
<message>
<source>The file '{path}' cannot be read ({reason}). Check its path.</source>
<translation>No se puede leer el archivo '{path}' ({reason}). Compruebe su ruta.</translation>
</message>
<message>
<source>The file holds a '{found}' model. This needs one made by '{tool}'.</source>
<translation>El archivo contiene un modelo '{found}'. Aquí se necesita uno creado con '{tool}'.</translation>
</message>
<message>
<source>The file is not a WarpKrige model, or it is damaged. Choose a .json file that a WarpKrige algorithm wrote, or fit the model again.</source>
<translation>El archivo no es un modelo de WarpKrige o está dañado. Elija un archivo .json escrito por un algoritmo de WarpKrige o vuelva a ajustar el modelo.</translation>
</message>
<message>
<source>The file is over 64 MB, so it is not a model. Choose a model file.</source>
<translation>El archivo supera los 64 MB, así que no es un modelo. Elija un archivo de modelo.</translation>
</message>
<message>
<source>The files are named for the field or substance, and the group. Earlier ones are replaced.</source>
<translation>Los archivos llevan el nombre del campo o de la sustancia, y del grupo. Los anteriores se reemplazan.</translation>
</message>
<message>
<source>The finished map</source>
<translation>El mapa final</translation>
</message>
<message>
<source>The first share is of the held-out points that have the class (producer's accuracy), and the second of those that were mapped as it (user's accuracy).</source>
<translation>La primera proporción se refiere a los puntos reservados que tienen la clase (exactitud del productor), y la segunda a los que se le asignaron (exactitud del usuario).</translation>
</message>
<message>
<source>The first step of a study: shows the distribution, the trend, the variogram cloud, the crowding of the samples and the outliers, and recommends a method. The toolbar's Explore has the same plots, linked to the map.</source>
<translation>El primer paso de un estudio: muestra la distribución, la tendencia, la nube variográfica, el agrupamiento de las muestras y los valores atípicos, y recomienda un método. Explorar, en la barra de herramientas, tiene los mismos gráficos, enlazados con el mapa.</translation>
</message>
<message>
<source>The fitted model with its units and transforms, for a later run.</source>
<translation>El modelo ajustado con sus unidades y transformaciones, para una ejecución posterior.</translation>
</message>
<message>
<source>The fitted model with its units, for Kriging.</source>
<translation>El modelo ajustado con sus unidades, para Kriging.</translation>
</message>
<message>
<source>The fitted model with its units, for Space-time kriging.</source>
<translation>El modelo ajustado con sus unidades, para Kriging espaciotemporal.</translation>
</message>
<message>
<source>The fitted model, for this algorithm, for volumes and for simulation.</source>
<translation>El modelo ajustado, para este algoritmo, para volúmenes y para simulación.</translation>
</message>
<message>
<source>The folder '{name}' holds no rasters. Choose another.</source>
<translation>La carpeta '{name}' no contiene rásteres. Elija otra.</translation>
</message>
<message>
<source>The geometries must be single points. Use their centroids.</source>
<translation>Las geometrías deben ser puntos simples. Use sus centroides.</translation>
</message>
<message>
<source>The given model uses every reading. To leave these out, clear the model.</source>
<translation>El modelo dado usa todas las lecturas. Para excluir estas, borre el modelo.</translation>
</message>
<message>
<source>The grey band is what chance alone would give 19 times in 20.</source>
<translation>La banda gris es lo que daría el azar 19 de cada 20 veces.</translation>
</message>
<message>
<source>The grey band is what chance alone would give 19 times in 20. In the correlogram, later steps are lighter.</source>
<translation>La banda gris es lo que daría el azar 19 de cada 20 veces. En el correlograma, los pasos posteriores son más claros.</translation>
</message>
<message>
<source>The grid has {columns} × {rows} cells of size {size}.</source>
<translation>La cuadrícula tiene {columns} × {rows} celdas de tamaño {size}.</translation>
</message>
<message>
<source>The grid is too large: {columns} × {rows} cells, and the limit is {most}. The cell size is in the units of the output CRS: were degrees typed for metres? Try a cell size of {suggestion}.</source>
<translation>La cuadrícula es demasiado grande: {columns} × {rows} celdas, y el límite es {most}. El tamaño de celda se expresa en las unidades del SRC de salida: ¿escribió grados en vez de metros? Pruebe un tamaño de celda de {suggestion}.</translation>
</message>
<message>
<source>The ground between the contours as polygons, with their areas in square metres.</source>
<translation>El terreno entre las isolíneas como polígonos, con sus áreas en metros cuadrados.</translation>
</message>
<message>
<source>The ground raster does not cover all the areas. Use one that does.</source>
<translation>El ráster del terreno no cubre todas las áreas. Use uno que las cubra.</translation>
</message>
<message>
<source>The ground raster has no effect, since the samples and the slices both go by depth. To map level slices, set 'Slices go by' to elevation.</source>
<translation>El ráster del terreno no tiene efecto, pues tanto las muestras como las franjas van por profundidad. Para franjas horizontales, ponga 'Las franjas van por' en cota.</translation>
</message>
<message>
<source>The ground raster has no value at any point. Check its CRS.</source>
<translation>El ráster del terreno no tiene valor en ningún punto. Revise su SRC.</translation>
</message>
<message>
<source>The ground's elevation, in metres, or in feet if the depths are. It converts depths and elevations into each other, and nothing above it is mapped or counted.</source>
<translation>La cota del terreno, en metros, o en pies si las profundidades lo están. Convierte profundidades y cotas entre sí, y nada por encima se mapea ni se cuenta.</translation>
</message>
<message>
<source>The hemisphere of {values} does not suit the column '{column}'. Check whether longitude and latitude are swapped.</source>
<translation>El hemisferio de {values} no corresponde a la columna '{column}'. Compruebe si la longitud y la latitud están intercambiadas.</translation>
</message>
<message>
<source>The highest estimate of any slice.</source>
<translation>La estimación más alta de todas las franjas.</translation>
</message>
<message>
<source>The highest mean is that of '{name}': {mean}, with an interval of {interval}.</source>
<translation>La media más alta es la de «{name}»: {mean}, con un intervalo de {interval}.</translation>
</message>
<message>
<source>The highest means, with their intervals.</source>
<translation>Las medias más altas, con sus intervalos.</translation>
</message>
<message>
<source>The image of a regular grid in D-space.</source>
<translation>La imagen de una cuadrícula regular en el espacio D.</translation>
</message>
<message>
<source>The importance of each covariate.</source>
<translation>La importancia de cada covariable.</translation>
</message>
<message>
<source>The index in plain words, and by lag.</source>
<translation>El índice en lenguaje sencillo y por retardo.</translation>
</message>
<message>
<source>The index in words, a Moran scatterplot and a correlogram.</source>
<translation>El índice en palabras, un diagrama de Moran y un correlograma.</translation>
</message>
<message>
<source>The index is computed for lags 1 to this, in cells.</source>
<translation>El índice se calcula para los retardos desde 1 hasta este valor, en celdas.</translation>
</message>
<message>
<source>The index is not defined: the values are constant or missing.</source>
<translation>El índice no está definido: los valores son constantes o faltan.</translation>
</message>
<message>
<source>The input's field '{old}' is written as '{new}'.</source>
<translation>El campo '{old}' de la entrada se escribe como '{new}'.</translation>
</message>
<message>
<source>The interval level must lie between 0 and 100%. In Python, give it as 0.95.</source>
<translation>El nivel del intervalo debe estar entre 0 y 100 %. En Python, indíquelo como 0.95.</translation>
</message>
<message>
<source>The intervals are in brackets. Errors partly cancel between slices, so the interval of all is narrower than the sum of theirs. The layer has every area and slice.</source>
<translation>Los intervalos van entre paréntesis. Los errores se compensan en parte entre franjas, así que el intervalo del total es más estrecho que la suma de los suyos. La capa tiene cada área y cada franja.</translation>
</message>
<message>
<source>The intervals are not calibrated: that takes records from fixed stations.</source>
<translation>Los intervalos no se calibran: eso requiere registros de estaciones fijas.</translation>
</message>
<message>
<source>The intervals are of {level}.</source>
<translation>Los intervalos son del {level}.</translation>
</message>
<message>
<source>The intervals are the saved model's own. To check them against held-out errors and correct them, set 'Calibrate the intervals' to Always.</source>
<translation>Los intervalos son los del modelo guardado. Para contrastarlos con los errores de validación y corregirlos, ponga «Calibrar los intervalos» en Siempre.</translation>
</message>
<message>
<source>The intervals come from {count} realisations. The ground is judged in {layers} layers, which are about as thick as the samples.</source>
<translation>Los intervalos vienen de {count} realizaciones. El terreno se juzga en {layers} niveles, de espesor parecido al de las muestras.</translation>
</message>
<message>
<source>The intervals of the shares above the threshold come from {count} realisations.</source>
<translation>Los intervalos de las proporciones sobre el umbral proceden de {count} realizaciones.</translation>
</message>
<message>
<source>The known mean lies beyond the possible values. Correct it.</source>
<translation>La media conocida queda fuera de los valores posibles. Corríjala.</translation>
</message>
<message>
<source>The kriging system is ill-conditioned: the variogram is very smooth and has no nugget. It was stabilised with a nugget of {nugget}. If the map overshoots the data, use a larger nugget or a rougher shape.</source>
<translation>El sistema de kriging está mal condicionado: el variograma es muy suave y no tiene pepita. Se estabilizó con una pepita de {nugget}. Si el mapa se sale del rango de los datos, use una pepita mayor o una forma menos suave.</translation>
</message>
<message>
<source>The kriging system is singular. Give the variogram a nugget, or use a rougher shape.</source>
<translation>El sistema de kriging es singular. Añada una pepita al variograma o use una forma menos suave.</translation>
</message>
<message>
<source>The lag width and the longest lag must be positive, and give at most {most} classes. Check their unit.</source>
<translation>El ancho del retardo y el retardo máximo deben ser positivos y dar como máximo {most} clases. Compruebe su unidad.</translation>
</message>
<message>
<source>The last time lies before the first. Swap them.</source>
<translation>El instante final es anterior al inicial. Intercámbielos.</translation>
</message>
<message>
<source>The last time: {time}</source>
<translation>El último tiempo: {time}</translation>
</message>
<message>
<source>The latest run did not make this map again. It shows earlier data.</source>
<translation>La última ejecución no rehízo este mapa. Muestra datos anteriores.</translation>
</message>
<message>
<source>The layer for '{label}' cannot be loaded. Check its path.</source>
<translation>No se puede cargar la capa de '{label}'. Compruebe su ruta.</translation>
</message>
<message>
<source>The layer has every area.</source>
<translation>La capa tiene todas las áreas.</translation>
</message>
<message>
<source>The layer has no CRS, so its coordinates are taken as planar. If they are degrees, assign a CRS.</source>
<translation>La capa no tiene SRC, así que sus coordenadas se consideran planas. Si son grados, asigne un SRC.</translation>
</message>
<message>
<source>The layer has no points. Check its selection and filter, or clear it.</source>
<translation>La capa no tiene puntos. Revise su selección y su filtro, o bórrela del campo.</translation>
</message>
<message>
<source>The layer's CRS is longitude/latitude, but ({x}, {y}) is not a position in degrees. Assign the layer's true CRS, or check that x and y are not swapped.</source>
<translation>El SRC de la capa es de longitud/latitud, pero ({x}, {y}) no es una posición en grados. Asigne a la capa su SRC correcto, o compruebe que x e y no estén intercambiadas.</translation>
</message>
<message>
<source>The layer's Z values are replaced by the third dimension of D-space.</source>
<translation>Los valores Z de la capa se sustituyen por la tercera dimensión del espacio D.</translation>
</message>
<message>
<source>The letter O in '{column}' was read as west. If it stands for east, as in German or Dutch, replace it with E.</source>
<translation>La letra O en '{column}' se leyó como oeste. Si significa este, como en alemán o neerlandés, sustitúyala por E.</translation>
</message>
<message>
<source>The likeliest class was right at {right} of the held-out points. Always guessing the commonest class was right at {guessed}.</source>
<translation>La clase más probable acertó en el {right} de los puntos reservados. Elegir siempre la clase más frecuente acertó en el {guessed}.</translation>
</message>
<message>
<source>The likeliest classes as polygons, with their areas in square metres.</source>
<translation>Las clases más probables como polígonos, con sus áreas en metros cuadrados.</translation>
</message>
<message>
<source>The likelihood is approximated in blocks, from {used} of {count} points.</source>
<translation>La verosimilitud se aproxima por bloques, con {used} de {count} puntos.</translation>
</message>
<message>
<source>The limit is in {limit}, and the values in {values}. Give it in the values' unit.</source>
<translation>El límite está en {limit}, y los valores en {values}. Indíquelo en la unidad de los valores.</translation>
</message>
<message>
<source>The limit must be one number. Its unit goes in the next box.</source>
<translation>El límite debe ser un solo número. Su unidad va en la casilla siguiente.</translation>
</message>
<message>
<source>The limits come from the column '{column}', by the names in '{key}'.</source>
<translation>Los límites vienen de la columna «{column}», según los nombres de «{key}».</translation>
</message>
<message>
<source>The local variogram at each point. The numbers mark the windows below.</source>
<translation>El variograma local en cada punto. Los números señalan las ventanas que se muestran abajo.</translation>
</message>
<message>
<source>The location lies far from the stations. Pick it on the map, or check its CRS.</source>
<translation>La ubicación está lejos de las estaciones. Selecciónela en el mapa o compruebe su SRC.</translation>
</message>
<message>
<source>The lower bound must be below the upper bound.</source>
<translation>El límite inferior debe ser menor que el superior.</translation>
</message>
<message>
<source>The map does not fold.</source>
<translation>El mapa no se pliega.</translation>
</message>
<message>
<source>The map folds</source>
<translation>El mapa se pliega</translation>
</message>
<message>
<source>The map is flat, so it has no contours and only one class.</source>
<translation>El mapa es plano, así que no tiene isolíneas y solo una clase.</translation>
</message>
<message>
<source>The map is little better than the frequencies. Add a covariate that explains the classes, join similar classes, or sample more densely.</source>
<translation>El mapa es poco mejor que las frecuencias. Añada una covariable que explique las clases, agrupe las clases parecidas, o muestree con más densidad.</translation>
</message>
<message>
<source>The map is little better than the frequencies. Join similar classes, or sample more densely.</source>
<translation>El mapa es poco mejor que las frecuencias. Una las clases parecidas, o muestree con más densidad.</translation>
</message>
<message>
<source>The map is little better than the mean, and the covariates that were given do not change that. Sample more densely, or look for one that explains the values.</source>
<translation>El mapa es poco mejor que la media, y las covariables dadas no lo cambian. Muestree con más densidad, o busque una que explique los valores.</translation>
</message>
<message>
<source>The map is little better than the mean. Add a covariate that explains the values, or sample more densely.</source>
<translation>El mapa apenas mejora la media. Añada una covariable que explique los valores, o muestree con más densidad.</translation>
</message>
<message>
<source>The map is made. Where a value was held out, the estimate typically missed it by {rmse}, and the 95% intervals held {share} of them.</source>
<translation>El mapa está hecho. Donde se apartó un valor, la estimación falló típicamente por {rmse}, y los intervalos del 95% contuvieron el {share} de ellos.</translation>
</message>
<message>
<source>The map runs from {low} to {high}, so these levels have no contour: {levels}.</source>
<translation>El mapa va de {low} a {high}, así que estos niveles no tienen isolínea: {levels}.</translation>
</message>
<message>
<source>The map shows a coarse preview by this method.</source>
<translation>El mapa muestra una vista previa de baja resolución con este método.</translation>
</message>
<message>
<source>The map shows a rough preview.</source>
<translation>El mapa muestra una vista previa aproximada.</translation>
</message>
<message>
<source>The map stops near the points. To map further, give a mask or an extent, or untick 'Map only near the points'.</source>
<translation>El mapa termina cerca de los puntos. Para ir más lejos, indique una máscara o una extensión, o desmarque «Cartografiar solo cerca de los puntos».</translation>
</message>
<message>
<source>The map then agrees with each well. Otherwise part of each value counts as noise, and the map may pass above or below it. When ticked, the standard error beside a well leaves out the error of its reading.</source>
<translation>El mapa coincide entonces con cada pozo. Si no, parte de cada valor cuenta como ruido, y el mapa puede pasar por encima o por debajo. Si se marca, el error estándar junto a un pozo no incluye el error de su lectura.</translation>
</message>
<message>
<source>The map then shows what is above it, below it, and undecided.</source>
<translation>El mapa muestra entonces lo que está por encima, por debajo y sin decidir.</translation>
</message>
<message>
<source>The map was made to pass through every point.</source>
<translation>Se hizo que el mapa pasara por cada punto.</translation>
</message>
<message>
<source>The map will have these slices: {slices}. To change them, use All settings.</source>
<translation>El mapa tendrá estas franjas: {slices}. Para cambiarlas, use Todos los ajustes.</translation>
</message>
<message>
<source>The map's confidence at those points averaged {expected}. Its Brier score is {brier}, against {guessed} for the classes' frequencies alone; lower is better.</source>
<translation>La confianza media del mapa en esos puntos fue de {expected}. Su puntuación de Brier es {brier}, frente a {guessed} solo con las frecuencias de las clases; cuanto más baja, mejor.</translation>
</message>
<message>
<source>The maps</source>
<translation>Los mapas</translation>
</message>
<message>
<source>The maps have the data's mean and variogram, but not their values.</source>
<translation>Los mapas tienen la media y el variograma de los datos, pero no sus valores.</translation>
</message>
<message>
<source>The maps show means over periods, with the errors of their times correlated.</source>
<translation>Los mapas muestran medias por periodo, teniendo en cuenta la correlación de los errores entre tiempos.</translation>
</message>
<message>
<source>The maps show sums over periods, with the errors of their times correlated.</source>
<translation>Los mapas muestran sumas por periodo, teniendo en cuenta la correlación de los errores entre tiempos.</translation>
</message>
<message>
<source>The marginal variograms. A likelihood fit aims at good predictions and honest intervals, and may leave the dots.</source>
<translation>Los variogramas marginales. Un ajuste por verosimilitud busca buenas predicciones e intervalos fiables, y puede apartarse de los puntos.</translation>
</message>
<message>
<source>The mask</source>
<translation>La máscara</translation>
</message>
<message>
<source>The mask has no image in the output CRS. Check the CRS of both.</source>
<translation>La máscara no tiene imagen en el SRC de salida. Compruebe ambos SRC.</translation>
</message>
<message>
<source>The mask has no polygon for this group. Add one.</source>
<translation>La máscara no tiene polígono para este grupo. Añada uno.</translation>
</message>
<message>
<source>The mask parts points that are near each other, so kriging within it is tried.</source>
<translation>La máscara separa puntos cercanos, así que se prueba el kriging dentro de ella.</translation>
</message>
<message>
<source>The mean followed a natural cubic spline in depth.</source>
<translation>La media siguió un spline cúbico natural en profundidad.</translation>
</message>
<message>
<source>The mean of {field} at each value of a covariate, with its 95% band, if the others stay as they are. The marks below show where the samples lie.</source>
<translation>La media de {field} en cada valor de una covariable, con su banda del 95%, si las demás no cambian. Las marcas de abajo muestran dónde están las muestras.</translation>
</message>
<message>
<source>The means and totals are kriged exactly, with no simulation.</source>
<translation>Las medias y los totales se calculan por kriging exacto, sin simulación.</translation>
</message>
<message>
<source>The means of the largest areas, with their intervals.</source>
<translation>Las medias de las áreas mayores, con sus intervalos.</translation>
</message>
<message>
<source>The measured points, in any CRS.</source>
<translation>Los puntos medidos, en cualquier SRC.</translation>
</message>
<message>
<source>The measurement errors grow with the values, so high values count for less and the map can be too low. Errors that are a share of the value need the logarithm.</source>
<translation>Los errores de medición crecen con los valores, así que los valores altos cuentan menos y el mapa puede quedar demasiado bajo. Los errores proporcionales al valor requieren el logaritmo.</translation>
</message>
<message>
<source>The measurements have a column per date.</source>
<translation>Las mediciones tienen una columna por fecha.</translation>
</message>
<message>
<source>The measurements have a column per month, day or hour.</source>
<translation>Las mediciones tienen una columna por mes, día u hora.</translation>
</message>
<message>
<source>The measurements have a column per station.</source>
<translation>Las mediciones tienen una columna por estación.</translation>
</message>
<message>
<source>The measurements have a row per observation.</source>
<translation>Las mediciones tienen una fila por observación.</translation>
</message>
<message>
<source>The median is {median}.</source>
<translation>La mediana es {median}.</translation>
</message>
<message>
<source>The methods are being compared; you need not wait.</source>
<translation>Se están comparando los métodos; no hace falta esperar.</translation>
</message>
<message>
<source>The minor range must be positive and no longer than the range.</source>
<translation>El alcance menor debe ser positivo y no superar el alcance.</translation>
</message>
<message>
<source>The model and the removed effects have different time units. Make both with the same one.</source>
<translation>El modelo y los efectos eliminados tienen distinta unidad de tiempo. Genere ambos con la misma.</translation>
</message>
<message>
<source>The model could not be saved ({reason}). Choose another folder.</source>
<translation>No se pudo guardar el modelo ({reason}). Elija otra carpeta.</translation>
</message>
<message>
<source>The model could not be saved. Choose another folder.</source>
<translation>No se pudo guardar el modelo. Elija otra carpeta.</translation>
</message>
<message>
<source>The model file '{path}' cannot be read ({reason}). Check its path.</source>
<translation>No se puede leer el archivo de modelo '{path}' ({reason}). Compruebe su ruta.</translation>
</message>
<message>
<source>The model file is damaged: its entry '{key}' is missing or invalid. Restore the file, or fit the model again.</source>
<translation>El archivo del modelo está dañado: su entrada '{key}' falta o no es válida. Restaure el archivo o vuelva a ajustar el modelo.</translation>
</message>
<message>
<source>The model file was saved by a newer WarpKrige. Update the plugin to open it.</source>
<translation>El archivo del modelo se guardó con una versión más reciente de WarpKrige. Actualice el complemento para abrirlo.</translation>
</message>
<message>
<source>The model has no covariates. Fit it with them, or give none.</source>
<translation>El modelo no tiene covariables. Ajústelo con ellas, o no indique ninguna.</translation>
</message>
<message>
<source>The model has these secondary variables: {names}. Choose their fields.</source>
<translation>El modelo tiene estas variables secundarias: {names}. Elija sus campos.</translation>
</message>
<message>
<source>The model in depth</source>
<translation>El modelo en profundidad</translation>
</message>
<message>
<source>The model in words and plots, and how well it predicts.</source>
<translation>El modelo en palabras y gráficos, y la calidad de sus predicciones.</translation>
</message>
<message>
<source>The model is fitted and validated with the field, but mapped with the raster. That adds an error of about {error}, which the standard errors and the scores do not include.</source>
<translation>El modelo se ajusta y se valida con el campo, pero el mapa se hace con el ráster. Eso añade un error de alrededor de {error}, que los errores estándar y las puntuaciones no incluyen.</translation>
</message>
<message>
<source>The model is for samples with depth. Choose the 'Top field' too.</source>
<translation>El modelo es para muestras con profundidad. Elija también el 'Campo de techo'.</translation>
</message>
<message>
<source>The model is for series without their cycles ({periods}), but these records cannot show them. Fit it again.</source>
<translation>El modelo es para series sin sus ciclos ({periods}), pero estos registros no pueden mostrarlos. Ajústelo de nuevo.</translation>
</message>
<message>
<source>The model is inadmissible: with a spatial sill of {space} and a temporal sill of {time}, the global sill must be at least {low} and below {high}, not {given}. Change the global sill, or clear it to have it fitted.</source>
<translation>El modelo no es admisible: con una meseta espacial de {space} y una temporal de {time}, la meseta global debe ser al menos {low} y menor que {high}, no {given}. Cambie la meseta global, o bórrela para que se ajuste.</translation>
</message>
<message>
<source>The model is most sensitive to configuration {first}, which shifts its output by {sad}% on average, and least to {last}.</source>
<translation>El modelo es más sensible a la configuración {first}, que altera su salida un {sad}% en promedio, y menos a {last}.</translation>
</message>
<message>
<source>The model is of one variable, as Cokriging saves it where no secondary helps. The secondary variables are not used; to try them, clear the model.</source>
<translation>El modelo es de una sola variable, como lo guarda el cokriging cuando ninguna secundaria ayuda. Las variables secundarias no se usan; para probarlas, borre el modelo.</translation>
</message>
<message>
<source>The model is saved.</source>
<translation>El modelo se ha guardado.</translation>
</message>
<message>
<source>The model needs these covariates at every place: {names}. Give them.</source>
<translation>El modelo necesita estas covariables en cada lugar: {names}. Indíquelas.</translation>
</message>
<message>
<source>The model was chosen with these values, which flatters its scores.</source>
<translation>El modelo se eligió con estos valores, lo que favorece sus puntuaciones.</translation>
</message>
<message>
<source>The model was cross-validated.</source>
<translation>El modelo se sometió a validación cruzada.</translation>
</message>
<message>
<source>The model was fitted to '{fitted}', and is applied to '{field}'.</source>
<translation>El modelo se ajustó a '{fitted}' y se aplica a '{field}'.</translation>
</message>
<message>
<source>The model was fitted with a measurement error field, and this run has none, so its values count as exact. Choose that field again to repeat the model's run.</source>
<translation>El modelo se ajustó con un campo de error de medición, y esta ejecución no lo tiene, así que sus valores cuentan como exactos. Elija de nuevo ese campo para repetir la ejecución del modelo.</translation>
</message>
<message>
<source>The model was fitted with another shape of the covariates' effects, so the standard errors may be wrong. Use the same choice in both steps.</source>
<translation>El modelo se ajustó con otra forma de los efectos de las covariables, así que los errores estándar pueden ser erróneos. Use la misma opción en ambos pasos.</translation>
</message>
<message>
<source>The model was fitted with another transform ({transform}). Leave the transform on None to use the model's, or fit the model again.</source>
<translation>El modelo se ajustó con otra transformación ({transform}). Deje la transformación en Ninguna para usar la del modelo, o vuelva a ajustarlo.</translation>
</message>
<message>
<source>The model was fitted with other covariates ({names}), so the standard errors may be wrong. Use the same covariates in both steps.</source>
<translation>El modelo se ajustó con otras covariables ({names}), así que los errores estándar pueden ser incorrectos. Use las mismas covariables en ambos pasos.</translation>
</message>
<message>
<source>The model was fitted without barriers. It is used as it is; to fit one that suits the barriers, clear it.</source>
<translation>El modelo se ajustó sin barreras. Se usa tal cual; para ajustar uno adecuado a las barreras, bórrelo.</translation>
</message>
<message>
<source>The most ground above {threshold} is in '{name}': {size} {unit}, with an interval of {interval}.</source>
<translation>La mayor superficie por encima de {threshold} está en '{name}': {size} {unit}, con un intervalo de {interval}.</translation>
</message>
<message>
<source>The moving window's 95% interval less that of kriging by subregion, or of plain kriging. Not for data with time.</source>
<translation>El intervalo del 95% de la ventana móvil menos el del kriging por subregiones, o el del kriging convencional. No se aplica a datos con tiempo.</translation>
</message>
<message>
<source>The names do not show the order of the rasters, so they were taken as they came. Check the order in the log; to change it, list them under 'Rasters'.</source>
<translation>Los nombres no muestran el orden de los rásteres, así que se tomaron como venían. Revise el orden en el registro; para cambiarlo, enumérelos en «Rásteres».</translation>
</message>
<message>
<source>The nearest</source>
<translation>Los más cercanos</translation>
</message>
<message>
<source>The neighbourhood must be queen, rook, bishop or distance.</source>
<translation>La vecindad debe ser queen (reina), rook (torre), bishop (alfil) o distance (distancia).</translation>
</message>
<message>
<source>The neighbours' mean score</source>
<translation>Puntuación media de los vecinos</translation>
</message>
<message>
<source>The new map is called D-space. Stretched cells mean that correlation fades quickly there; squeezed cells mean that places vary together. The report says whether deforming was worth it.</source>
<translation>El nuevo mapa se llama espacio D. Las celdas estiradas indican que allí la correlación decae rápido; las comprimidas, que los lugares varían a la par. El informe dice si valió la pena deformar.</translation>
</message>
<message>
<source>The non-detects that '{name}' marks have higher numbers than the measured values. Check that the field means what its name says.</source>
<translation>Los no detectados que marca '{name}' tienen números más altos que los valores medidos. Compruebe que el campo significa lo que dice su nombre.</translation>
</message>
<message>
<source>The normal approximation finds false clusters in skewed values and counts.</source>
<translation>La aproximación normal halla conglomerados falsos en valores asimétricos y en conteos.</translation>
</message>
<message>
<source>The number of bands.</source>
<translation>El número de bandas.</translation>
</message>
<message>
<source>The number of lags must lie between 1 and {most} on this grid.</source>
<translation>En esta cuadrícula, el número de retardos debe estar entre 1 y {most}.</translation>
</message>
<message>
<source>The number of neighbours, the distance and the neighbourhood do not agree. Clear what does not apply.</source>
<translation>El número de vecinos, la distancia y la vecindad no concuerdan. Borre lo que no se aplique.</translation>
</message>
<message>
<source>The number of realisations must lie between 1 and 10,000.</source>
<translation>El número de realizaciones debe estar entre 1 y 10 000.</translation>
</message>
<message>
<source>The numbers in '{column}' are not dates of that kind. Check 'Times that are numbers'.</source>
<translation>Los números de «{column}» no son fechas de ese tipo. Revise «Tiempos que son números».</translation>
</message>
<message>
<source>The observations with baseline, scale and anomaly added: value = baseline + scale × anomaly.</source>
<translation>Las observaciones con los campos añadidos baseline, scale y anomaly: value = baseline + scale × anomaly.</translation>
</message>
<message>
<source>The output '{label}' would overwrite an input. Choose another file.</source>
<translation>La salida '{label}' sobrescribiría una entrada. Elija otro archivo.</translation>
</message>
<message>
<source>The output CRS does not cover this area. Choose another.</source>
<translation>El SRC de salida no cubre esta zona. Elija otro.</translation>
</message>
<message>
<source>The paper's grid is 30 × 30.</source>
<translation>La cuadrícula del artículo es de 30 × 30.</translation>
</message>
<message>
<source>The parameters above are those of the spatial marginal.</source>
<translation>Los parámetros anteriores son los del marginal espacial.</translation>
</message>
<message>
<source>The parts of a space-time model must be isotropic.</source>
<translation>Las partes de un modelo espaciotemporal deben ser isótropas.</translation>
</message>
<message>
<source>The periods that begin at {times} do not have each of the data's time steps exactly once, so their sums are not totals. Map whole periods, and leave the time step empty.</source>
<translation>Los periodos que empiezan en {times} no tienen cada paso de tiempo de los datos exactamente una vez, así que sus sumas no son totales. Cartografíe periodos completos, y deje vacío el paso de tiempo.</translation>
</message>
<message>
<source>The places are in order of benefit, so a smaller budget takes the first ones.</source>
<translation>Los lugares van en orden de beneficio, así que un presupuesto menor toma los primeros.</translation>
</message>
<message>
<source>The plants died out in {count} runs. A lower B makes crowding less deadly.</source>
<translation>Las plantas se extinguieron en {count} ejecuciones. Con un B menor, el hacinamiento es menos letal.</translation>
</message>
<message>
<source>The plots of places below are of each station's mean.</source>
<translation>Los gráficos de lugares que siguen son de la media de cada estación.</translation>
</message>
<message>
<source>The points are of single times, so they cannot share the colours of a map of periods. Clear '{label}'.</source>
<translation>Los puntos son de momentos sueltos, así que no pueden compartir los colores de un mapa de periodos. Vacíe «{label}».</translation>
</message>
<message>
<source>The points have no CRS, so they cannot be mapped in another. Assign theirs first.</source>
<translation>Los puntos no tienen SRC, así que no se pueden cartografiar en otro. Asígneles primero el suyo.</translation>
</message>
<message>
<source>The points have no CRS. Give one if they are to lie on other layers.</source>
<translation>Los puntos no tienen SRC. Indique uno si deben superponerse a otras capas.</translation>
</message>
<message>
<source>The points lie on a line, so they have no hull. Untick that option.</source>
<translation>Los puntos están alineados, así que no tienen envolvente. Desmarque esa opción.</translation>
</message>
<message>
<source>The points lie outside the region of the deformation. Check the model file and the layer's CRS.</source>
<translation>Los puntos están fuera de la región de la deformación. Compruebe el archivo del modelo y el SRC de la capa.</translation>
</message>
<message>
<source>The points of '{layer}' have no Z coordinate. Choose the 'Top field'.</source>
<translation>Los puntos de '{layer}' no tienen coordenada Z. Elija el 'Campo de techo'.</translation>
</message>
<message>
<source>The points that the barriers leave have only one class. Check the barriers.</source>
<translation>Los puntos que dejan las barreras tienen una sola clase. Compruebe las barreras.</translation>
</message>
<message>
<source>The points that were used, each with the value that it was read as in observed.</source>
<translation>Los puntos usados, cada uno con su valor tal como se leyó en observed.</translation>
</message>
<message>
<source>The points with weight, local_mean, local_sd and suspect.</source>
<translation>Los puntos con weight, local_mean, local_sd y suspect.</translation>
</message>
<message>
<source>The polygons that distances are measured within, if that is ticked.</source>
<translation>Los polígonos dentro de los cuales se miden las distancias, si se marca esa opción.</translation>
</message>
<message>
<source>The positions are in {crs}.</source>
<translation>Las posiciones están en {crs}.</translation>
</message>
<message>
<source>The positions are longitudes and latitudes, but the CRS is a projected one. Give the CRS that they are in, such as EPSG:4326, or none. They are then projected.</source>
<translation>Las posiciones son longitudes y latitudes, pero el SRC es proyectado. Indique el SRC en que están, como EPSG:4326, o ninguno. Entonces se proyectan.</translation>
</message>
<message>
<source>The positions come from: {names}.</source>
<translation>Las posiciones proceden de: {names}.</translation>
</message>
<message>
<source>The positions in '{table}' are angles, but the CRS given for them is projected. Choose a CRS of longitude and latitude, or none.</source>
<translation>Las posiciones de '{table}' son ángulos, pero el SRC indicado es proyectado. Elija un SRC de longitud y latitud, o ninguno.</translation>
</message>
<message>
<source>The positions in '{table}', such as {position}, are not a longitude and a latitude. Give their CRS, or check the columns. Write degrees, minutes and seconds apart, as in 47 30 36 N.</source>
<translation>Las posiciones de '{table}', como {position}, no son una longitud y una latitud. Indique su SRC, o compruebe las columnas. Escriba por separado grados, minutos y segundos, como en 47 30 36 N.</translation>
</message>
<message>
<source>The practical range, along the major axis. Fitted when empty.</source>
<translation>El alcance práctico, a lo largo del eje mayor. Si se deja vacío, se ajusta.</translation>
</message>
<message>
<source>The probability of exceeding needs a threshold. Give one.</source>
<translation>La probabilidad de superación necesita un umbral. Indique uno.</translation>
</message>
<message>
<source>The probability that the interval holds the true value.</source>
<translation>La probabilidad de que el intervalo contenga el valor real.</translation>
</message>
<message>
<source>The probability that the likeliest class is the true one, from 0 to 1.</source>
<translation>La probabilidad de que la clase más probable sea la verdadera, de 0 a 1.</translation>
</message>
<message>
<source>The product-sum beats one stretched variogram by {gain} in log-likelihood.</source>
<translation>El producto-suma supera a un variograma estirado por {gain} en log-verosimilitud.</translation>
</message>
<message>
<source>The project was closed during the run, so no layer was loaded. Results that are files can still be opened.</source>
<translation>El proyecto se cerró durante la ejecución, así que no se cargó ninguna capa. Los resultados que son archivos aún se pueden abrir.</translation>
</message>
<message>
<source>The qualifier field '{name}' marks no value as a limit.</source>
<translation>El campo de calificador '{name}' no marca ningún valor como límite.</translation>
</message>
<message>
<source>The range across the major axis. Fitted when empty.</source>
<translation>El alcance perpendicular al eje mayor. Si se deja vacío, se ajusta.</translation>
</message>
<message>
<source>The range is the distance beyond which values are unrelated. The nugget is noise and very local variation. The sill, nugget plus partial sill, is the total variance.</source>
<translation>El alcance es la distancia a partir de la cual los valores no guardan relación. La pepita es ruido y variación muy local. La meseta, pepita más meseta parcial, es la varianza total.</translation>
</message>
<message>
<source>The ranking in plain words, and a plot of each kind of deviation.</source>
<translation>La clasificación en lenguaje sencillo y un gráfico de cada tipo de desviación.</translation>
</message>
<message>
<source>The ranking in plain words, and coverage by region.</source>
<translation>La clasificación en lenguaje sencillo y la cobertura por región.</translation>
</message>
<message>
<source>The raster '{raster}' has another class than the field '{field}' at {share}% of the points.</source>
<translation>El ráster '{raster}' tiene una clase distinta de la del campo '{field}' en el {share}% de los puntos.</translation>
</message>
<message>
<source>The raster '{raster}' has no value at any point, so it cannot be checked against the field '{field}'. Check its extent and CRS.</source>
<translation>El ráster '{raster}' no tiene valor en ningún punto, así que no puede compararse con el campo '{field}'. Compruebe su extensión y su SRC.</translation>
</message>
<message>
<source>The raster for {names} has a band per date, but its first band would be used at every time. Under 'Bands that are times', choose to match them.</source>
<translation>El ráster de {names} tiene una banda por fecha, pero su primera banda se usaría en todos los tiempos. En 'Bandas que son tiempos', elija asociarlas.</translation>
</message>
<message>
<source>The raster is large, so lines and polygons follow blocks of {side} × {side} cells.</source>
<translation>El ráster es grande, así que las líneas y los polígonos siguen bloques de {side} × {side} celdas.</translation>
</message>
<message>
<source>The raster is too large: {bands} bands of {cells} cells. The limits are {most_bands} bands and five billion values. Use larger cells, or fewer time steps or realisations.</source>
<translation>El ráster es demasiado grande: {bands} bandas de {cells} celdas. Los límites son {most_bands} bandas y cinco mil millones de valores. Use celdas mayores, o menos pasos de tiempo o realizaciones.</translation>
</message>
<message>
<source>The raster's values stand for the classes: {pairs}.</source>
<translation>Los valores del ráster representan las clases: {pairs}.</translation>
</message>
<message>
<source>The rasters have only {count} different values. Ask for fewer zones.</source>
<translation>Los rásteres solo tienen {count} valores distintos. Pida menos zonas.</translation>
</message>
<message>
<source>The rasters have {count} bands, and the limit is {most}. Choose fewer.</source>
<translation>Los rásteres tienen {count} bandas, y el límite es {most}. Elija menos.</translation>
</message>
<message>
<source>The rasters have {count} periods, of {fewest} to {most} time steps each.</source>
<translation>Los rásteres tienen {count} periodos, de {fewest} a {most} pasos de tiempo cada uno.</translation>
</message>
<message>
<source>The rasters of '{name}' have no distinct times. Put each one's date, such as 2020-01-31, into the name of its file.</source>
<translation>Los rásteres de '{name}' no tienen tiempos distintos. Ponga la fecha de cada uno, como 2020-01-31, en el nombre de su archivo.</translation>
</message>
<message>
<source>The rasters of the covariate '{name}' have moved. Run the algorithm again.</source>
<translation>Los rásteres de la covariable '{name}' se han movido. Ejecute de nuevo el algoritmo.</translation>
</message>
<message>
<source>The rasters {names} have dates in their names, but each is a covariate of its own, at all times. If they are one that changes, give their folder under 'Folder of a dated covariate'.</source>
<translation>Los rásteres {names} tienen fechas en sus nombres, pero cada uno es una covariable aparte, en todos los tiempos. Si son una sola que cambia, dé su carpeta en 'Carpeta de una covariable con fechas'.</translation>
</message>
<message>
<source>The rasters, at reduced resolution.</source>
<translation>Los rásteres, con resolución reducida.</translation>
</message>
<message>
<source>The realisations and the data</source>
<translation>Las realizaciones y los datos</translation>
</message>
<message>
<source>The realisations are unconditional, about a (transformed) mean of {mean}.</source>
<translation>Las realizaciones son no condicionales, en torno a una media (transformada) de {mean}.</translation>
</message>
<message>
<source>The realisations in depth</source>
<translation>Las realizaciones en profundidad</translation>
</message>
<message>
<source>The realisations through time</source>
<translation>Las realizaciones en el tiempo</translation>
</message>
<message>
<source>The realisations were not drawn for some of these times. Give them as `times`.</source>
<translation>Las realizaciones no se generaron para algunos de estos tiempos. Indíquelos en `times`.</translation>
</message>
<message>
<source>The realisations' histograms and variograms beside the data's.</source>
<translation>Los histogramas y variogramas de las realizaciones junto a los de los datos.</translation>
</message>
<message>
<source>The record is too short or too coarse to show a season of that length. Remove no season, or change its length.</source>
<translation>El registro es demasiado corto o espaciado para mostrar un ciclo estacional de esa duración. No elimine la estacionalidad, o cambie la duración.</translation>
</message>
<message>
<source>The records of each place are taken as one series, but their values differ by {fields}. Filter the layer to one value of each such field.</source>
<translation>Los registros de cada lugar se toman como una sola serie, pero sus valores difieren según {fields}. Filtre la capa a un solo valor de cada uno de esos campos.</translation>
</message>
<message>
<source>The reference</source>
<translation>La referencia</translation>
</message>
<message>
<source>The removed effects come from other records, and were not estimated again. If those include these, the gap-filling score is too good.</source>
<translation>Los efectos quitados vienen de otros registros, y no se estimaron de nuevo. Si aquellos incluyen estos, la puntuación del relleno de huecos es demasiado buena.</translation>
</message>
<message>
<source>The removed effects include altitude. Give the altitude again, as a field or a raster.</source>
<translation>Los efectos eliminados incluyen la altitud. Vuelva a indicarla, como campo o como ráster.</translation>
</message>
<message>
<source>The report can judge the threshold only if a map is asked for too.</source>
<translation>El informe solo puede juzgar el umbral si también se pide un mapa.</translation>
</message>
<message>
<source>The report says how much the secondary variables helped, where they are known and where nothing is. If they do not help, the result is plain kriging.</source>
<translation>El informe dice cuánto ayudaron las variables secundarias, donde se conocen y donde no se conoce nada. Si no ayudan, el resultado es kriging sin más.</translation>
</message>
<message>
<source>The result has the data's own {count} times, from {first} to {last}.</source>
<translation>El resultado tiene los {count} tiempos de los datos, de {first} a {last}.</translation>
</message>
<message>
<source>The result has {count} times, from {first} to {last}, {step} apart.</source>
<translation>El resultado tiene {count} instantes, de {first} a {last}, a intervalos de {step}.</translation>
</message>
<message>
<source>The result is for {first}.</source>
<translation>El resultado corresponde a {first}.</translation>
</message>
<message>
<source>The result is unchanged.</source>
<translation>El resultado no ha cambiado.</translation>
</message>
<message>
<source>The result keeps the layer's attributes and CRS. A third dimension of D-space is stored as Z. Far outside the stations the deformation is extrapolated, and means little.</source>
<translation>El resultado conserva los atributos y el SRC de la capa. La tercera dimensión del espacio D, si la hay, se guarda como Z. Lejos de las estaciones la deformación se extrapola y significa poco.</translation>
</message>
<message>
<source>The result was made again.</source>
<translation>El resultado se ha rehecho.</translation>
</message>
<message>
<source>The results are temporary until you save the project, which copies them to a folder beside it.</source>
<translation>Los resultados son temporales hasta que guarde el proyecto, lo que los copia a una carpeta junto a él.</translation>
</message>
<message>
<source>The results could not be copied beside the project ({reason}), and are still temporary.</source>
<translation>Los resultados no se pudieron copiar junto al proyecto ({reason}), y siguen siendo temporales.</translation>
</message>
<message>
<source>The results need about {size} GB, and their disk has {free} GB free. Ask for less, or choose another disk.</source>
<translation>Los resultados necesitan unos {size} GB, y su disco tiene {free} GB libres. Pida menos, o elija otro disco.</translation>
</message>
<message>
<source>The results, the report and the model are in the folder {folder}, beside the project.</source>
<translation>Los resultados, el informe y el modelo están en la carpeta {folder}, junto al proyecto.</translation>
</message>
<message>
<source>The root mean squared error was {rmse}, the mean error was {bias}, and the 95% intervals held {share} of {count} values.</source>
<translation>La raíz del error cuadrático medio fue {rmse}, el error medio {bias}, y los intervalos del 95% contuvieron el {share} de {count} valores.</translation>
</message>
<message>
<source>The rows of '{table}' need a year or a date, to which the columns add the rest. Choose that field.</source>
<translation>Las filas de «{table}» necesitan un año o una fecha, que las columnas completan. Elija ese campo.</translation>
</message>
<message>
<source>The run gave these warnings:</source>
<translation>La ejecución dio estas advertencias:</translation>
</message>
<message>
<source>The run used unsaved edits. Save them first.</source>
<translation>La ejecución usó ediciones sin guardar. Guárdelas primero.</translation>
</message>
<message>
<source>The same as the samples</source>
<translation>Igual que las muestras</translation>
</message>
<message>
<source>The same grid before deforming.</source>
<translation>La misma cuadrícula antes de deformarla.</translation>
</message>
<message>
<source>The same grid on the ground, and in the space where distances are measured. Places on the two sides of a barrier move apart. That space has more than two dimensions, so its picture is approximate, and may overlap.</source>
<translation>La misma cuadrícula sobre el terreno y en el espacio donde se miden las distancias. Los lugares a ambos lados de una barrera se separan. Ese espacio tiene más de dos dimensiones, así que su imagen es aproximada y puede solaparse.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>La misma semilla da el mismo resultado.</translation>
</message>
<message>
<source>The same, uncertain</source>
<translation>La misma, incierta</translation>
</message>
<message>
<source>The sample is loaded. A good first step:</source>
<translation>El ejemplo está cargado. Un buen primer paso:</translation>
</message>
<message>
<source>The sample variogram uses a random {kept} of the {count} pairs.</source>
<translation>El variograma experimental usa {kept} de los {count} pares, elegidos al azar.</translation>
</message>
<message>
<source>The sample variogram uses a random {kept} of the {count} points.</source>
<translation>El variograma experimental usa {kept} de los {count} puntos, elegidos al azar.</translation>
</message>
<message>
<source>The samples are placed by depth, from {span}.</source>
<translation>Las muestras se sitúan por profundidad, de {span}.</translation>
</message>
<message>
<source>The samples are placed by elevation, from {span}.</source>
<translation>Las muestras se sitúan por cota, de {span}.</translation>
</message>
<message>
<source>The samples have depths. The run compares the product-sum model with one stretched variogram, keeps the better, and checks it on whole boreholes that it leaves out.</source>
<translation>Las muestras tienen profundidades. La ejecución compara el modelo producto-suma con un variograma estirado, conserva el mejor, y lo comprueba en sondeos enteros que aparta.</translation>
</message>
<message>
<source>The samples have no depths. Give each a depth, or a top and a bottom.</source>
<translation>Las muestras no tienen profundidad. Dé a cada una una profundidad, o un techo y una base.</translation>
</message>
<message>
<source>The samples reach from {sampled}, so these slices are mostly extrapolated: {slices}.</source>
<translation>Las muestras van de {sampled}, así que estas franjas son en su mayoría extrapoladas: {slices}.</translation>
</message>
<message>
<source>The samples were taken in {count} rounds, and the result has the middle time of each. For other times, give a period or a time step.</source>
<translation>Las muestras se tomaron en {count} campañas, y el resultado tiene el instante central de cada una. Para otros instantes, indique un periodo o un paso de tiempo.</translation>
</message>
<message>
<source>The saved model has its own time unit. Leave the time unit on automatic.</source>
<translation>El modelo guardado tiene su propia unidad de tiempo. Deje la unidad de tiempo en Automático.</translation>
</message>
<message>
<source>The scores are of single times.</source>
<translation>Las puntuaciones son de tiempos individuales.</translation>
</message>
<message>
<source>The script is copied. Paste it into the Python console.</source>
<translation>El script se ha copiado. Péguelo en la consola de Python.</translation>
</message>
<message>
<source>The seasonal cycle (the stations in grey), and the spread of what it leaves.</source>
<translation>El ciclo estacional (las estaciones, en gris) y la dispersión de lo que queda.</translation>
</message>
<message>
<source>The second structure has no shape. Choose one, or clear its sill and range.</source>
<translation>La segunda estructura no tiene forma. Elija una o borre su meseta y su alcance.</translation>
</message>
<message>
<source>The secondary variable '{name}' has non-detects without a limit. Write the limit into their cells, as in &lt;0.5. 'Detection limit' and 'Limit field' serve only the value.</source>
<translation>La variable secundaria '{name}' tiene no detectados sin límite. Escriba el límite en sus celdas, como &lt;0.5. 'Límite de detección' y 'Campo de límite' solo se aplican al valor.</translation>
</message>
<message>
<source>The secondary variables did not help, so this is plain kriging.</source>
<translation>Las variables secundarias no ayudaron, así que esto es kriging sin más.</translation>
</message>
<message>
<source>The secondary variables do not improve the held-out predictions, so they were left out. This is plain kriging.</source>
<translation>Las variables secundarias no mejoran la predicción de los valores apartados, así que se excluyeron. Esto es kriging sin más.</translation>
</message>
<message>
<source>The section could not be saved ({reason}). Choose another folder.</source>
<translation>No se pudo guardar la sección ({reason}). Elija otra carpeta.</translation>
</message>
<message>
<source>The section is saved.</source>
<translation>La sección está guardada.</translation>
</message>
<message>
<source>The section is {length} long, and starts at the cross. The bars are the samples of the {count} boreholes within {reach} of it.</source>
<translation>La sección mide {length}, y empieza en la cruz. Las barras son las muestras de los {count} sondeos a menos de {reach} de ella.</translation>
</message>
<message>
<source>The share of held-out values in the 95% interval. A bar shows what chance allows with so many values, and should cross the line.</source>
<translation>La proporción de valores reservados en el intervalo del 95%. Una barra muestra lo que permite el azar con esa cantidad, y debería cruzar la línea.</translation>
</message>
<message>
<source>The share of the nugget that is error must lie between 0 and 1.</source>
<translation>La parte de la pepita que es error debe estar entre 0 y 1.</translation>
</message>
<message>
<source>The share that lasts at all depths must lie between 0 and 1.</source>
<translation>La proporción que persiste a todas las profundidades debe estar entre 0 y 1.</translation>
</message>
<message>
<source>The sheet '{sheet}' of '{table}' was read, which is the first visible one with a table. To read another ({names}), add it to the project and choose that layer.</source>
<translation>Se leyó la hoja '{sheet}' de '{table}', que es la primera visible con una tabla. Para leer otra ({names}), añádala al proyecto y elija esa capa.</translation>
</message>
<message>
<source>The sheet behind '{layer}' cannot be found, so its earlier rows were used.</source>
<translation>No se encuentra la hoja de la que viene «{layer}», así que se usaron sus filas anteriores.</translation>
</message>
<message>
<source>The sheet behind '{layer}' cannot be found.</source>
<translation>No se encuentra la hoja de la que viene «{layer}».</translation>
</message>
<message>
<source>The sheet behind '{layer}' has changed since it was imported, and the earlier rows were used. To read it anew, choose Run again in that layer's menu.</source>
<translation>La hoja de la que viene «{layer}» ha cambiado desde que se importó, y se usaron las filas anteriores. Para releerla, elija Ejecutar de nuevo en el menú de esa capa.</translation>
</message>
<message>
<source>The significant cells, by kind.</source>
<translation>Las celdas significativas, por tipo.</translation>
</message>
<message>
<source>The simulation is too large: runs × generations × cells must stay below 200 million.</source>
<translation>La simulación es demasiado grande: ejecuciones × generaciones × celdas debe ser inferior a 200 millones.</translation>
</message>
<message>
<source>The size of the errors changes with '{name}', and the intervals follow that.</source>
<translation>El tamaño de los errores cambia con '{name}', y los intervalos lo siguen.</translation>
</message>
<message>
<source>The slices are: {slices}.</source>
<translation>Las franjas son: {slices}.</translation>
</message>
<message>
<source>The slices lie far from the samples, which reach from {sampled}. Give them in the samples' unit, and as depths or elevations as the samples are. For the other of the two, give a ground raster and set 'Slices go by'.</source>
<translation>Las franjas quedan lejos de las muestras, que van de {sampled}. Indíquelas en la unidad de las muestras, y como profundidades o cotas igual que ellas. Para la otra de las dos, indique un ráster del terreno y ajuste 'Las franjas van por'.</translation>
</message>
<message>
<source>The slope by time</source>
<translation>La pendiente según el tiempo</translation>
</message>
<message>
<source>The slopes are those of a sample of {count} times.</source>
<translation>Las pendientes son las de una muestra de {count} tiempos.</translation>
</message>
<message>
<source>The slopes of the added terms must be zero or more.</source>
<translation>Las pendientes de los términos añadidos deben ser mayores o iguales que cero.</translation>
</message>
<message>
<source>The smoothing cannot be validated: hold out at least two stations with common times, and keep at least five. Or give the smoothing.</source>
<translation>No se puede validar el suavizado: reserve al menos dos estaciones con instantes comunes y conserve al menos cinco, o indique el suavizado.</translation>
</message>
<message>
<source>The smoothing of the deformation was not chosen again.</source>
<translation>El suavizado de la deformación no se volvió a elegir.</translation>
</message>
<message>
<source>The smoothing was chosen by the same scores.</source>
<translation>El suavizado se eligió con estas mismas puntuaciones.</translation>
</message>
<message>
<source>The space-time family or refinement is unknown.</source>
<translation>La familia espaciotemporal o el refinamiento son desconocidos.</translation>
</message>
<message>
<source>The space-time index at lag 1 and time lag {lag} is {value}.</source>
<translation>El índice espaciotemporal con retardo 1 y retardo temporal {lag} es {value}.</translation>
</message>
<message>
<source>The space-time index needs more steps than its time lag, {lag}, and the stack has {steps}. Add steps, or lower the lag.</source>
<translation>El índice espaciotemporal necesita más pasos que su retardo temporal, {lag}, y la pila tiene {steps}. Añada pasos o reduzca el retardo.</translation>
</message>
<message>
<source>The spatial marginal compares places at one time, and the temporal marginal compares times at one place. The global sill, or k, says how the two combine.</source>
<translation>El marginal espacial compara lugares en un mismo instante, y el marginal temporal compara instantes en un mismo lugar. La meseta global, o k, indica cómo se combinan.</translation>
</message>
<message>
<source>The spline folds less at the same accuracy. The kernel is the published method.</source>
<translation>El spline se pliega menos con la misma exactitud. El núcleo es el método publicado.</translation>
</message>
<message>
<source>The spread was corrected for altitude.</source>
<translation>Se corrigió la dispersión según la altitud.</translation>
</message>
<message>
<source>The stack has steps 1 to {count}. Choose a first and a last step among them, in that order.</source>
<translation>La pila tiene los pasos 1 a {count}. Elija entre ellos un primer y un último paso, en ese orden.</translation>
</message>
<message>
<source>The station column of '{table}' was not found. Choose it under 'Station field'.</source>
<translation>No se encontró la columna de estaciones de '{table}'. Elíjala en 'Campo de estación'.</translation>
</message>
<message>
<source>The station id '{id}' could be any of {names}. Write it exactly as in the station table.</source>
<translation>El identificador de estación '{id}' podría ser cualquiera de estos: {names}. Escríbalo exactamente como en la tabla de estaciones.</translation>
</message>
<message>
<source>The stations lie on a line or coincide, so they span no area to deform.</source>
<translation>Las estaciones están alineadas o coinciden, así que no abarcan ningún área que deformar.</translation>
</message>
<message>
<source>The stations of the saved effects have no place in this layer's CRS. Use the layer that was prepared with them, or prepare this one.</source>
<translation>Las estaciones de los efectos guardados no tienen posición en el SRC de esta capa. Use la capa que se preparó con ellos, o prepare esta.</translation>
</message>
<message>
<source>The stations{names} are collinear: they lie on a line, and span no area to deform. Use Space-time kriging.</source>
<translation>Las estaciones{names} son colineales: están sobre una línea y no abarcan ningún área que deformar. Use Kriging espaciotemporal.</translation>
</message>
<message>
<source>The statistic is 'mean' or 'sum', and needs a period.</source>
<translation>El estadístico es 'mean' o 'sum', y necesita un periodo.</translation>
</message>
<message>
<source>The steps of '{name}' are dates, but the points' times are plain numbers. Give the points dates.</source>
<translation>Los pasos de '{name}' son fechas, pero los tiempos de los puntos son simples números. Dé fechas a los puntos.</translation>
</message>
<message>
<source>The steps of '{name}' are plain numbers, but the points have dates. Put each step's date, such as 2020-01-31, into the name of its file or its band.</source>
<translation>Los pasos de '{name}' son simples números, pero los puntos tienen fechas. Ponga la fecha de cada paso, como 2020-01-31, en el nombre de su archivo o de su banda.</translation>
</message>
<message>
<source>The table gives its time zone as '{zone}', which is not exact, so times that state no offset were read as UTC. Give the zone under 'Time zone'.</source>
<translation>La tabla indica la zona horaria '{zone}', que no es exacta, así que las horas sin desfase se leyeron como UTC. Indique la zona en 'Zona horaria'.</translation>
</message>
<message>
<source>The table has several limits for it. Keep one.</source>
<translation>La tabla le da varios límites. Conserve uno.</translation>
</message>
<message>
<source>The table needs exactly one reference and at least one other configuration; it has {names}. Call the reference 000 or reference, or name it under 'Reference configuration'.</source>
<translation>La tabla necesita exactamente una referencia y al menos otra configuración; tiene {names}. Llame a la referencia 000 o reference, o indíquela en 'Configuración de referencia'.</translation>
</message>
<message>
<source>The table of limits has no limit for: {names}.</source>
<translation>La tabla de límites no tiene límite para: {names}.</translation>
</message>
<message>
<source>The table of limits has {count} columns of numbers. Choose the 'Column of the limits'.</source>
<translation>La tabla de límites tiene {count} columnas de números. Elija la «Columna de los límites».</translation>
</message>
<message>
<source>The table of limits names none of: {names}. Spell them alike in both.</source>
<translation>La tabla de límites no nombra ninguno de: {names}. Escríbalos igual en ambas.</translation>
</message>
<message>
<source>The table output has every step.</source>
<translation>La tabla de salida contiene todos los pasos.</translation>
</message>
<message>
<source>The table states the time zone {zone}, which was used.</source>
<translation>La tabla indica la zona horaria {zone}, que se utilizó.</translation>
</message>
<message>
<source>The table's columns differ in length.</source>
<translation>Las columnas de la tabla tienen longitudes distintas.</translation>
</message>
<message>
<source>The targets have no CRS, and are taken to be in that of the points.</source>
<translation>Los puntos de destino no tienen SRC y se supone que están en el de los puntos medidos.</translation>
</message>
<message>
<source>The targets must have as many coordinates as the samples.</source>
<translation>Los puntos de destino deben tener tantas coordenadas como las muestras.</translation>
</message>
<message>
<source>The targets must have the same covariates as the samples.</source>
<translation>Los puntos de destino deben tener las mismas covariables que las muestras.</translation>
</message>
<message>
<source>The targets with class, confidence, and p_ plus each class's name added.</source>
<translation>Los puntos de destino, a los que se añaden class, confidence y p_ seguido del nombre de cada clase.</translation>
</message>
<message>
<source>The targets with pred, stderr, lower and upper added, and p_exceed if there is a threshold.</source>
<translation>Los puntos de destino con los campos añadidos pred, stderr, lower y upper, y p_exceed si hay umbral.</translation>
</message>
<message>
<source>The targets with their summaries, and sim_1, sim_2 and so on, up to 1000.</source>
<translation>Los destinos con sus resúmenes, y sim_1, sim_2, etc., hasta 1000.</translation>
</message>
<message>
<source>The test set has {count} of the {total} stations. Mark at least two, and leave at least five.</source>
<translation>El conjunto de prueba tiene {count} de las {total} estaciones. Marque al menos dos y deje al menos cinco.</translation>
</message>
<message>
<source>The text of '{table}' is damaged. Save it again as UTF-8.</source>
<translation>El texto de '{table}' está dañado. Vuelva a guardarlo como UTF-8.</translation>
</message>
<message>
<source>The threshold {threshold} lies beyond the limit {limit} of the measurements, so its probabilities are extrapolated, and no sample can check them.</source>
<translation>El umbral {threshold} queda más allá del límite {limit} de las mediciones, así que sus probabilidades se extrapolan, y ninguna muestra puede comprobarlas.</translation>
</message>
<message>
<source>The time '{value}' does not exist in that time zone: the clocks skip it. The records probably ignore daylight saving; give a fixed zone such as +01:00.</source>
<translation>La hora '{value}' no existe en esa zona horaria: los relojes se la saltan. Es probable que los registros ignoren el horario de verano; indique una zona fija, como +01:00.</translation>
</message>
<message>
<source>The time comes from: {names}.</source>
<translation>El tiempo procede de: {names}.</translation>
</message>
<message>
<source>The time lag must be less than the {count} times. Lower it.</source>
<translation>El desfase temporal debe ser menor que los {count} tiempos. Redúzcalo.</translation>
</message>
<message>
<source>The time of '{table}' was not found. Choose its time field, or its year, month and day fields in that order.</source>
<translation>No se encontró el tiempo en '{table}'. Elija su campo de tiempo, o sus campos de año, mes y día, en ese orden.</translation>
</message>
<message>
<source>The time unit does not suit the times: dates need a calendar unit, and plain numbers have none. Leave the unit on automatic, or fit the model again.</source>
<translation>La unidad de tiempo no corresponde a los tiempos: las fechas necesitan una unidad de calendario, y los números simples no tienen ninguna. Deje la unidad en Automático o vuelva a ajustar el modelo.</translation>
</message>
<message>
<source>The time zone '{name}' is unknown. Use a name like Europe/Paris, or +01:00.</source>
<translation>La zona horaria '{name}' es desconocida. Use un nombre como Europe/Paris, o +01:00.</translation>
</message>
<message>
<source>The times all show one clock time, and stay on their zone's clock.</source>
<translation>Todos los tiempos marcan la misma hora, y se mantienen en la hora de su zona.</translation>
</message>
<message>
<source>The times are not equally spaced. Each counts as one step all the same.</source>
<translation>Los tiempos no están equiespaciados. Aun así, cada uno cuenta como un paso.</translation>
</message>
<message>
<source>The times in '{column}' were kept as plain numbers. If they are Excel or Unix times, say so under 'Times that are numbers'.</source>
<translation>Los tiempos de «{column}» se mantuvieron como simples números. Si son tiempos de Excel o Unix, indíquelo en «Tiempos que son números».</translation>
</message>
<message>
<source>The times in '{field}' could not be checked against '{table}'. QGIS misreads the dates of some workbooks, and drops their hours. To be safe, give the file itself to 'Import station series'.</source>
<translation>No se pudieron comprobar las fechas de '{field}' en '{table}'. QGIS lee mal las fechas de algunos libros, y pierde sus horas. Por seguridad, dé el propio archivo a 'Importar series de estaciones'.</translation>
</message>
<message>
<source>The transform must be none, log, sqrt, or boxcox with a positive power.</source>
<translation>La transformación debe ser none, log, sqrt, o boxcox con una potencia positiva.</translation>
</message>
<message>
<source>The transform or the covariates were chosen with all the points.</source>
<translation>La transformación o las covariables se eligieron con todos los puntos.</translation>
</message>
<message>
<source>The transform was chosen with all the stations.</source>
<translation>La transformación se eligió con todas las estaciones.</translation>
</message>
<message>
<source>The transient, before the model settles.</source>
<translation>El transitorio, antes de que el modelo se estabilice.</translation>
</message>
<message>
<source>The trend cannot be estimated: a covariate is constant or repeats another, or the points lie on a line. Remove that covariate, or lower the trend.</source>
<translation>No se puede estimar la tendencia: una covariable es constante o repite otra, o los puntos están alineados. Quite esa covariable o reduzca el grado de la tendencia.</translation>
</message>
<message>
<source>The trend or a covariate explains the values exactly, so nothing is left to krige. Check that the value field is not among the covariates.</source>
<translation>La tendencia o una covariable explica exactamente los valores, así que no queda nada para el kriging. Compruebe que el campo de valor no esté entre las covariables.</translation>
</message>
<message>
<source>The true mean of these samples lies within these bounds, whatever the values beyond the limits are. The plots show each limit at its number.</source>
<translation>La media verdadera de estas muestras está entre estas cotas, sean cuales sean los valores más allá de los límites. Los gráficos muestran cada límite en su valor numérico.</translation>
</message>
<message>
<source>The true value behind a limit is unknown, so its error is taken from what the prediction expects beyond the limit, which flatters the RMSE. The CRPS leaves that range out.</source>
<translation>El valor verdadero tras un límite se desconoce, así que su error se toma de lo que la predicción espera más allá del límite, lo que hace optimista el RMSE. El CRPS excluye ese rango.</translation>
</message>
<message>
<source>The true value is as likely above it as below. For skewed data it is below the estimate.</source>
<translation>El valor verdadero tiene la misma probabilidad de estar por encima que por debajo. Con datos asimétricos es menor que la estimación.</translation>
</message>
<message>
<source>The true value is rarely above it.</source>
<translation>El valor real rara vez queda por encima.</translation>
</message>
<message>
<source>The true value is rarely below it.</source>
<translation>El valor real rara vez queda por debajo.</translation>
</message>
<message>
<source>The typical size of the estimate's error.</source>
<translation>La magnitud típica del error de la estimación.</translation>
</message>
<message>
<source>The unit of depth is m, cm, mm or ft.</source>
<translation>La unidad de profundidad es m, cm, mm o ft.</translation>
</message>
<message>
<source>The units are now part of the columns' names.</source>
<translation>Las unidades forman ahora parte de los nombres de las columnas.</translation>
</message>
<message>
<source>The upper bound less the lower.</source>
<translation>El límite superior menos el inferior.</translation>
</message>
<message>
<source>The upper bound of a mean reaches {upper}, far above the highest sample, {highest}. The samples are too few to show how high the values go. Add samples, or give a 'Highest possible value'.</source>
<translation>El límite superior de una media llega a {upper}, muy por encima de la muestra más alta, {highest}. Hay muy pocas muestras para mostrar cuánto suben los valores. Añada muestras, o indique un 'Valor máximo posible'.</translation>
</message>
<message>
<source>The values all lie between 0 and {top}, but the map reaches {highest}. If they are percentages or shares, set 'Lowest possible value' to 0 and 'Highest possible value' to {top}. The automatic transform then also tries the logit.</source>
<translation>Todos los valores están entre 0 y {top}, pero el mapa llega a {highest}. Si son porcentajes o proporciones, ponga 'Valor mínimo posible' en 0 y 'Valor máximo posible' en {top}. La transformación automática prueba entonces también el logit.</translation>
</message>
<message>
<source>The values are skewed. Try a logarithm or square-root transform, and keep it if the CRPS falls.</source>
<translation>Los valores son asimétricos. Pruebe una transformación logarítmica o de raíz cuadrada, y consérvela si baja el CRPS.</translation>
</message>
<message>
<source>The values come from: {names}.</source>
<translation>Los valores proceden de: {names}.</translation>
</message>
<message>
<source>The values fall into two groups, around {low} and {high}, with a gap between them. One variogram suits neither, so means can be far off, and the chance of exceeding a high threshold too low. If you know where each group lies, such as the edge of fill, give those zones as a covariate: a raster with a value in every cell. Check that each sample lies in its own zone, since one on the wrong side makes a false hot spot.</source>
<translation>Los valores forman dos grupos, en torno a {low} y {high}, con un vacío entre ellos. Un solo variograma no sirve para ninguno, así que las medias pueden desviarse mucho, y la probabilidad de superar un umbral alto puede quedar demasiado baja. Si sabe dónde está cada grupo, como el borde de un relleno, indique esas zonas como covariable: un ráster con un valor en cada celda. Compruebe que cada muestra está en su propia zona, pues una en el lado equivocado crea un falso punto caliente.</translation>
</message>
<message>
<source>The values follow a cycle: {periods}.</source>
<translation>Los valores siguen un ciclo: {periods}.</translation>
</message>
<message>
<source>The values were left untransformed.</source>
<translation>Los valores no se transformaron.</translation>
</message>
<message>
<source>The values were transformed ({transform}), and the results were transformed back as means and quantiles (Cressie 1993).</source>
<translation>Los valores se transformaron ({transform}), y los resultados se retransformaron como medias y cuantiles (Cressie 1993).</translation>
</message>
<message>
<source>The variogram and the power were fitted with all the points.</source>
<translation>El variograma y la potencia se ajustaron con todos los puntos.</translation>
</message>
<message>
<source>The variogram in D-space is a nugget plus this many terms.</source>
<translation>El variograma en el espacio D es una pepita más este número de términos.</translation>
</message>
<message>
<source>The variogram is almost pure nugget: even neighbouring points are unrelated, so the map will be nearly flat. Look for outliers, try a transform, or sample more densely.</source>
<translation>El variograma es casi pepita pura: ni siquiera los puntos vecinos guardan relación, así que el mapa será casi plano. Busque valores atípicos, pruebe una transformación o muestree con más densidad.</translation>
</message>
<message>
<source>The variogram is still rising at the longest distances, so its range and sill are extrapolated. Interpolation depends only on its start, and is sound.</source>
<translation>El variograma sigue creciendo a las mayores distancias, así que su alcance y su meseta se extrapolan. La interpolación solo depende de su tramo inicial y es válida.</translation>
</message>
<message>
<source>The variogram was fitted by likelihood: {model}.</source>
<translation>El variograma se ajustó por verosimilitud: {model}.</translation>
</message>
<message>
<source>The variogram was fitted by restricted maximum likelihood (Patterson and Thompson 1971): {model}.</source>
<translation>El variograma se ajustó por máxima verosimilitud restringida (Patterson y Thompson 1971): {model}.</translation>
</message>
<message>
<source>The variogram was fitted by weighted least squares (Cressie 1993): {model}.</source>
<translation>El variograma se ajustó por mínimos cuadrados ponderados (Cressie 1993): {model}.</translation>
</message>
<message>
<source>The variogram was fitted to the records, with these parts.</source>
<translation>El variograma se ajustó a los registros, con estas componentes.</translation>
</message>
<message>
<source>The variogram was given, with these parts.</source>
<translation>El variograma fue dado, con estas componentes.</translation>
</message>
<message>
<source>The variogram was given: {model}.</source>
<translation>El variograma fue dado: {model}.</translation>
</message>
<message>
<source>The variogram was not refitted without it, which flatters the scores.</source>
<translation>El variograma no se reajustó sin él, lo que favorece las puntuaciones.</translation>
</message>
<message>
<source>The variogram was not refitted without it.</source>
<translation>El variograma no se reajustó para ello.</translation>
</message>
<message>
<source>The volume above is the ground that truly exceeds, wherever it lies. To remove it, more must be dug, since the boreholes do not show exactly where that is.</source>
<translation>El volumen por encima es el terreno que de verdad supera el umbral, esté donde esté. Para retirarlo hay que excavar más, pues los sondeos no muestran exactamente dónde está.</translation>
</message>
<message>
<source>The warped grid needs barriers. Choose some, or clear that output.</source>
<translation>La cuadrícula deformada necesita barreras. Elija alguna o borre esa salida.</translation>
</message>
<message>
<source>The whole map</source>
<translation>Todo el mapa</translation>
</message>
<message>
<source>The whole map lies inside the barriers. Check its extent.</source>
<translation>Todo el mapa está dentro de las barreras. Compruebe su extensión.</translation>
</message>
<message>
<source>The whole of that ground holds a mass of {value} ({unit}) of the substance, with an interval of {low} to {high}.</source>
<translation>Todo ese terreno contiene una masa de {value} ({unit}) de la sustancia, con un intervalo de {low} a {high}.</translation>
</message>
<message>
<source>The whole record</source>
<translation>Todo el registro</translation>
</message>
<message>
<source>The window was chosen on {count} of the points.</source>
<translation>La ventana se eligió con {count} de los puntos.</translation>
</message>
<message>
<source>The windows at {share}% of the points reach no sill: their variogram is still rising at the longest lag, as it does on a trend. The estimates are not affected, but the range and the sill are extrapolated. Such windows have fallback 4 unless another applies, and no range is shown as longer than the data's extent, {extent}.</source>
<translation>Las ventanas del {share}% de los puntos no alcanzan una meseta: su variograma sigue subiendo en la mayor distancia, como ocurre con una tendencia. Las estimaciones no se ven afectadas, pero el alcance y la meseta son extrapolados. Esas ventanas tienen la alternativa 4, salvo que se aplique otra, y ningún alcance se muestra mayor que la extensión de los datos, {extent}.</translation>
</message>
<message>
<source>The zones' means</source>
<translation>Las medias de las zonas</translation>
</message>
<message>
<source>The zones, after small patches have been merged.</source>
<translation>Las zonas, tras fusionar las manchas pequeñas.</translation>
</message>
<message>
<source>The zones, their means, and how their number was chosen.</source>
<translation>Las zonas, sus medias y cómo se eligió su número.</translation>
</message>
<message>
<source>The {count} bands of '{name}' have no times, so none is matched to one. If they are the months or the records' times, say so under 'Bands that are times'.</source>
<translation>Las {count} bandas de '{name}' no tienen tiempos, así que ninguna se asocia a uno. Si son los meses o los tiempos de los registros, indíquelo en 'Bandas que son tiempos'.</translation>
</message>
<message>
<source>The {count} zones account for {share} of the rasters' variation, on average.</source>
<translation>Las {count} zonas explican en promedio el {share} de la variación de los rásteres.</translation>
</message>
<message>
<source>The {marginal} variogram does not level off within the lags, and the product-sum model needs a sill: its range was capped. Remove a trend, use longer lags, or add a linear term.</source>
<translation>El variograma {marginal} no se estabiliza dentro de los retardos, y el modelo producto-suma necesita una meseta: se limitó su alcance. Elimine una tendencia, use retardos más largos o añada un término lineal.</translation>
</message>
<message>
<source>Their boundaries, as in 0; 0.5; 1; 2, or each slice, as in 0 to 0.3; 1 to 2. They are in the samples' unit. When empty, they are chosen to suit the samples.</source>
<translation>Sus límites, como 0; 0,5; 1; 2, o cada franja, como 0 a 0,3; 1 a 2. Van en la unidad de las muestras. Si está vacío, se eligen según las muestras.</translation>
</message>
<message>
<source>Their names, separated by a semicolon. When empty, D-space is laid over the map as closely as possible.</source>
<translation>Sus nombres, separados por punto y coma. Si se deja vacío, el espacio D se superpone al mapa lo mejor posible.</translation>
</message>
<message>
<source>There are arrows for every slice. Filter them by 'top' to see one.</source>
<translation>Hay flechas para cada franja. Fíltrelas por 'top' para ver una.</translation>
</message>
<message>
<source>There are no records for {times} ({count} in all). Such a time rests on other times alone, and is empty where each time is mapped on its own.</source>
<translation>No hay registros para {times} ({count} en total). Un tiempo así se basa solo en otros tiempos, y queda vacío cuando cada tiempo se cartografía por separado.</translation>
</message>
<message>
<source>There are no slopes: they need a covariate, and stations that share times.</source>
<translation>No hay pendientes: necesitan una covariable, y estaciones que compartan tiempos.</translation>
</message>
<message>
<source>There are no values and no model, so the places are spread evenly.</source>
<translation>No hay valores ni modelo, así que los lugares se reparten uniformemente.</translation>
</message>
<message>
<source>There are only two values.</source>
<translation>Solo hay dos valores.</translation>
</message>
<message>
<source>There are only {count} candidate places. Ask for fewer samples.</source>
<translation>Solo hay {count} lugares candidatos. Pida menos muestras.</translation>
</message>
<message>
<source>There are {places} places and {times} times, from {first} to {last}.</source>
<translation>Hay {places} lugares y {times} tiempos, de {first} a {last}.</translation>
</message>
<message>
<source>There is no transformation between two of the CRSs ({reason}). Reproject the layers to one projected CRS.</source>
<translation>No hay transformación entre dos de los SRC ({reason}). Reproyecte las capas a un mismo SRC proyectado.</translation>
</message>
<message>
<source>There is not enough memory. Use larger cells, fewer points or fewer steps.</source>
<translation>No hay memoria suficiente. Use celdas más grandes, menos puntos o menos pasos.</translation>
</message>
<message>
<source>There may be five secondary variables in all.</source>
<translation>Puede haber cinco variables secundarias en total.</translation>
</message>
<message>
<source>These Sites seem to be in the samples' CRS, but distances are measured in a projection. Give the array or the table itself, without Sites.</source>
<translation>Estos Sites parecen estar en el SRC de las muestras, pero las distancias se miden en una proyección. Indique la matriz o la tabla misma, sin Sites.</translation>
</message>
<message>
<source>These are not Samples. For a table or a file, use read_samples.</source>
<translation>Esto no son Samples. Para una tabla o un archivo, use read_samples.</translation>
</message>
<message>
<source>These are the readings of one moving sensor. Except where its track returns to a place, a change in time cannot be told from a difference between places. Trust the map only near where the sensor was at about that time.</source>
<translation>Son las lecturas de un solo sensor móvil. Salvo donde su recorrido vuelve a un lugar, un cambio en el tiempo no se distingue de una diferencia entre lugares. Confíe en el mapa solo cerca de donde estaba el sensor hacia ese momento.</translation>
</message>
<message>
<source>These classes of '{name}' have fewer than 3 points, and get the mean effect of the others, as any class without a point does: {classes}.</source>
<translation>Estas clases de «{name}» tienen menos de 3 puntos, y reciben el efecto medio de las demás, como toda clase sin puntos: {classes}.</translation>
</message>
<message>
<source>These covariates are constant at the points, or follow from the others, and were left out: {names}.</source>
<translation>Estas covariables son constantes en los puntos, o se deducen de las demás, y se excluyeron: {names}.</translation>
</message>
<message>
<source>These data support no deformation, so none was applied: the plain map describes held-out data as well.</source>
<translation>Estos datos no respaldan ninguna deformación, así que no se aplicó: el mapa normal describe igual de bien los datos reservados.</translation>
</message>
<message>
<source>These did not improve the held-out predictions: {names}.</source>
<translation>Estas no mejoraron las predicciones de validación: {names}.</translation>
</message>
<message>
<source>These names differ from another only by case, and are taken as that: {names}.</source>
<translation>Estos nombres solo difieren de otro en mayúsculas y minúsculas, y se toman por ese: {names}.</translation>
</message>
<message>
<source>These rasters are constant, and do not affect the zones: {names}.</source>
<translation>Estos rásteres son constantes y no afectan a las zonas: {names}.</translation>
</message>
<message>
<source>These rasters are several series with the same times: {names}. Choose the files of one or, for a folder, type its name under 'Variable'.</source>
<translation>Estos rásteres son varias series con los mismos tiempos: {names}. Elija los archivos de una o, con una carpeta, escriba su nombre en «Variable».</translation>
</message>
<message>
<source>These rasters were brought to the first one's grid, by nearest cell: {names}.</source>
<translation>Estos rásteres se llevaron a la malla del primero, por la celda más cercana: {names}.</translation>
</message>
<message>
<source>These round levels were chosen: {levels}.</source>
<translation>Se eligieron estos niveles redondos: {levels}.</translation>
</message>
<message>
<source>These series differ in variance from those the deformation was fitted to, so its variogram was rescaled.</source>
<translation>Estas series varían más o menos que las usadas para ajustar la deformación, así que se reescaló su variograma.</translation>
</message>
<message>
<source>These stations appear more than once in '{table}', at different positions: {names}. Keep one row for each.</source>
<translation>Estas estaciones aparecen más de una vez en '{table}', en distintas posiciones: {names}. Deje una sola fila para cada una.</translation>
</message>
<message>
<source>These stations share {least} times with fewer than two others: {names}. Filter them out, or aggregate the records to common times.</source>
<translation>Estas estaciones comparten {least} instantes con menos de dos de las demás: {names}. Exclúyalas con un filtro, o agregue los registros a instantes comunes.</translation>
</message>
<message>
<source>These texts are read as no class: {texts}.</source>
<translation>Estos textos se leen como ausencia de clase: {texts}.</translation>
</message>
<message>
<source>These times are plain numbers, so the season's length is unknown. Give it.</source>
<translation>Estos tiempos son números simples, así que se desconoce la duración del ciclo estacional. Indíquela.</translation>
</message>
<message>
<source>These two cannot be combined: {first}, and {second}.</source>
<translation>Estas dos cosas no se pueden combinar: {first}, y {second}.</translation>
</message>
<message>
<source>These were left out. A true peak that only one reading shows looks the same; a sample of the primary variable there would confirm it.</source>
<translation>Estas lecturas se excluyeron. Un pico real que solo aparece en una lectura tiene el mismo aspecto; una muestra de la variable principal en ese lugar lo confirmaría.</translation>
</message>
<message>
<source>They are drawn several times in a small network.</source>
<translation>En una red pequeña se sortean varias veces.</translation>
</message>
<message>
<source>They are left out of the sills and ranges below, and drawn as grey crosses.</source>
<translation>Se excluyen de las mesetas y los alcances que siguen, y se dibujan como cruces grises.</translation>
</message>
<message>
<source>They are not repeats of one measurement: they differ by {fields}. Unless you want their mean, filter the layer to one value or a narrow range of each such field.</source>
<translation>No son repeticiones de una misma medición: difieren en {fields}. Salvo que quiera su media, filtre la capa a un solo valor o a un intervalo estrecho de cada uno de esos campos.</translation>
</message>
<message>
<source>They are scattered at random, alike in every run.</source>
<translation>Se reparten al azar, igual en todas las ejecuciones.</translation>
</message>
<message>
<source>They are skewed, and nearest to normal with this transform: {transform}.</source>
<translation>Son asimétricos, y se acercan más a la normal con esta transformación: {transform}.</translation>
</message>
<message>
<source>They are the days of a usual year, and each time takes its day's.</source>
<translation>Son los días de un año típico, y cada tiempo toma el de su día.</translation>
</message>
<message>
<source>They are the months of a usual year, and each time takes its month's.</source>
<translation>Son los meses de un año típico, y cada tiempo toma el de su mes.</translation>
</message>
<message>
<source>They are {own} apart and the records {record}, so each record takes the mean of the steps that begin in its period, if 80% of them have a value.</source>
<translation>Están separados por {own} y los registros por {record}, así que cada registro toma la media de los pasos que empiezan en su período, si el 80% de ellos tiene valor.</translation>
</message>
<message>
<source>They block</source>
<translation>Bloquean</translation>
</message>
<message>
<source>They differ far more than neighbouring positions do, but no field clearly tells them apart. If they are different depths, substances or times, filter the layer to one.</source>
<translation>Difieren mucho más que las posiciones vecinas, pero ningún campo las distingue con claridad. Si son profundidades, sustancias o fechas distintas, filtre la capa para dejar solo una.</translation>
</message>
<message>
<source>They hinder, as much as the data show</source>
<translation>Obstaculizan, tanto como muestran los datos</translation>
</message>
<message>
<source>They rise along the azimuth {azimuth}°: a plane explains {share} of their variation.</source>
<translation>Aumentan según el acimut {azimuth}°: un plano explica el {share} de su variación.</translation>
</message>
<message>
<source>They stay alike furthest along the azimuth {azimuth}°, and {ratio} times less far across it.</source>
<translation>El parecido llega más lejos según el acimut {azimuth}°, y {ratio} veces menos en perpendicular.</translation>
</message>
<message>
<source>They were kept, with an empty value. Give 'Detection limit' or 'Limit field', here or in the next algorithm.</source>
<translation>Se conservaron, con un valor vacío. Indique 'Límite de detección' o 'Campo de límite', aquí o en el siguiente algoritmo.</translation>
</message>
<message>
<source>They were left out.</source>
<translation>Se excluyeron.</translation>
</message>
<message>
<source>They were scored at other times than the rest were fitted at.</source>
<translation>Se evaluaron en otros tiempos que los del ajuste.</translation>
</message>
<message>
<source>They were treated as censored values of a normal field, whose variogram and distribution were found by expectation propagation (Minka 2001).</source>
<translation>Se trataron como valores censurados de un campo normal, cuyo variograma y distribución se obtuvieron por propagación de la esperanza (Minka 2001).</translation>
</message>
<message>
<source>They were used as they are.</source>
<translation>Se usaron tal cual.</translation>
</message>
<message>
<source>This is no text file. Read it with GeoPandas or pandas, and give that table.</source>
<translation>No es un archivo de texto. Léalo con GeoPandas o pandas, e indique esa tabla.</translation>
</message>
<message>
<source>This is not a fitted model. Call the method's `fit` first.</source>
<translation>Esto no es un modelo ajustado. Llame primero a `fit` del método.</translation>
</message>
<message>
<source>This is not a method. Give one that is not fitted, as `Kriging()`.</source>
<translation>Esto no es un método. Indique uno sin ajustar, como `Kriging()`.</translation>
</message>
<message>
<source>This is the highest of {count} areas. The table has the others.</source>
<translation>Es la más alta de {count} áreas. La tabla tiene las demás.</translation>
</message>
<message>
<source>This map</source>
<translation>Este mapa</translation>
</message>
<message>
<source>This needs a map. Make one first, and select its layer.</source>
<translation>Esto necesita un mapa. Haga uno primero y seleccione su capa.</translation>
</message>
<message>
<source>This needs an estimate and its standard error. Make a map with both first.</source>
<translation>Hace falta una estimación y su error estándar. Haga antes un mapa con ambos.</translation>
</message>
<message>
<source>This transform stretches the lowest values far from the rest, so the map can be far too high: away from the points it tends to {implied}, while their mean is {mean}. Use a larger offset, the square root, or the automatic transform.</source>
<translation>Esta transformación aleja mucho los valores más bajos del resto, y el mapa puede resultar demasiado alto: lejos de los puntos tiende a {implied}, mientras que su media es {mean}. Use un desplazamiento mayor, la raíz cuadrada o la transformación automática.</translation>
</message>
<message>
<source>This window reaches no sill, so its range and sill are extrapolated.</source>
<translation>Esta ventana no alcanza una meseta, así que su alcance y su meseta son extrapolados.</translation>
</message>
<message>
<source>Three help where every good fit in the plane folds.</source>
<translation>Usar tres ayuda cuando todos los buenos ajustes en el plano se pliegan.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Umbral</translation>
</message>
<message>
<source>Through time</source>
<translation>A lo largo del tiempo</translation>
</message>
<message>
<source>Time</source>
<translation>Tiempo</translation>
</message>
<message>
<source>Time field</source>
<translation>Campo de tiempo</translation>
</message>
<message>
<source>Time into the cycle ({unit})</source>
<translation>Tiempo dentro del ciclo ({unit})</translation>
</message>
<message>
<source>Time lag</source>
<translation>Retardo temporal</translation>
</message>
<message>
<source>Time lag ({unit})</source>
<translation>Retardo temporal ({unit})</translation>
</message>
<message>
<source>Time lag width</source>
<translation>Ancho del retardo temporal</translation>
</message>
<message>
<source>Time step</source>
<translation>Paso de tiempo</translation>
</message>
<message>
<source>Time steps</source>
<translation>Pasos de tiempo</translation>
</message>
<message>
<source>Time unit</source>
<translation>Unidad de tiempo</translation>
</message>
<message>
<source>Time zone</source>
<translation>Zona horaria</translation>
</message>
<message>
<source>Times</source>
<translation>Tiempos</translation>
</message>
<message>
<source>Times come from metadata or file names, and else from the natural order of the names.</source>
<translation>Los instantes se toman de los metadatos o de los nombres de archivo y, en su defecto, del orden natural de los nombres.</translation>
</message>
<message>
<source>Times come from the bands' names.</source>
<translation>Los tiempos proceden de los nombres de las bandas.</translation>
</message>
<message>
<source>Times come from the file names.</source>
<translation>Los instantes proceden de los nombres de archivo.</translation>
</message>
<message>
<source>Times come from the rasters' metadata.</source>
<translation>Los instantes proceden de los metadatos de los rásteres.</translation>
</message>
<message>
<source>Times must be numbers, dates, or text such as 2005-01-31 12:00.</source>
<translation>Los tiempos deben ser números, fechas, o texto como 2005-01-31 12:00.</translation>
</message>
<message>
<source>Times that are numbers</source>
<translation>Tiempos que son números</translation>
</message>
<message>
<source>To follow the values through time, the time field must include '{name}'.</source>
<translation>Para seguir los valores en el tiempo, el campo de tiempo debe incluir '{name}'.</translation>
</message>
<message>
<source>To improve the map, add a covariate such as altitude, or sample where the confidence is low.</source>
<translation>Para mejorar el mapa, añada una covariable como la altitud, o muestree donde la confianza es baja.</translation>
</message>
<message>
<source>To improve the map, add a covariate such as altitude, or sample where the standard error is high.</source>
<translation>Para mejorar el mapa, añada una covariable como la altitud, o muestree donde el error estándar sea alto.</translation>
</message>
<message>
<source>To improve the map, sample where the confidence is low.</source>
<translation>Para mejorar el mapa, muestree donde la confianza es baja.</translation>
</message>
<message>
<source>To improve the map, sample where the standard error is high.</source>
<translation>Para mejorar el mapa, muestree donde el error estándar es alto.</translation>
</message>
<message>
<source>To map every depth, use Kriging with depth, or give '{name}' as the top field.</source>
<translation>Para mapear cada profundidad, use Kriging con profundidad, o indique '{name}' como campo de techo.</translation>
</message>
<message>
<source>To map every depth, use Kriging with depth. For volumes, give the 'Slices'.</source>
<translation>Para mapear cada profundidad, use Kriging con profundidad. Para volúmenes, indique las 'Franjas'.</translation>
</message>
<message>
<source>To use only one value of '{field}', pick it in its box above.</source>
<translation>Para usar un solo valor de '{field}', elíjalo en su lista de arriba.</translation>
</message>
<message>
<source>Tonnes above</source>
<translation>Toneladas por encima</translation>
</message>
<message>
<source>Too few boreholes: {count} have a value, and at least {least} are needed. Check the field, the selection and the layer's filter.</source>
<translation>Muy pocos sondeos: {count} tienen valor, y se necesitan al menos {least}. Revise el campo, la selección y el filtro de la capa.</translation>
</message>
<message>
<source>Too few distance classes have pairs. Add stations, or raise the longest lag.</source>
<translation>Muy pocas clases de distancia tienen pares. Añada estaciones o aumente el retardo máximo.</translation>
</message>
<message>
<source>Too few observations share a time to krige each time on its own, so time is what makes these maps possible.</source>
<translation>Muy pocas observaciones comparten instante como para aplicar kriging a cada uno por separado, así que es el tiempo lo que hace posibles estos mapas.</translation>
</message>
<message>
<source>Too few points for {terms} trend terms. Lower the trend, or use fewer covariates.</source>
<translation>Hay muy pocos puntos para {terms} términos de tendencia. Reduzca el grado de la tendencia o use menos covariables.</translation>
</message>
<message>
<source>Too few points: a moving window needs at least {least}, and there are {count}. Use Kriging instead.</source>
<translation>Muy pocos puntos: una ventana móvil necesita al menos {least}, y hay {count}. Use Kriging en su lugar.</translation>
</message>
<message>
<source>Too few points: {count} distinct positions have a value, and at least {least} are needed. Check the field, the selection and the layer's filter.</source>
<translation>Muy pocos puntos: {count} posiciones distintas tienen valor, y se necesitan al menos {least}. Compruebe el campo, la selección y el filtro de la capa.</translation>
</message>
<message>
<source>Too few stations: a space-time variogram needs at least 3 places.</source>
<translation>Muy pocas estaciones: un variograma espaciotemporal necesita al menos 3 lugares.</translation>
</message>
<message>
<source>Too few times: fewer than three time lags have pairs that differ. Add times, or give the temporal marginal.</source>
<translation>Muy pocos instantes: menos de tres retardos temporales tienen pares que difieren. Añada instantes o indique el marginal temporal.</translation>
</message>
<message>
<source>Too few times: the data have {count}, and at least {least} are needed. Check the time field, or use Kriging on each time.</source>
<translation>Muy pocos instantes: los datos tienen {count}, y se necesitan al menos {least}. Compruebe el campo de tiempo o use Kriging en cada instante.</translation>
</message>
<message>
<source>Too few values were measured to judge the map by.</source>
<translation>Se midieron muy pocos valores para juzgar el mapa.</translation>
</message>
<message>
<source>Too little smoothing fits noise and folds; too much loses the structure. The level lines are the plain map's errors.</source>
<translation>Un suavizado escaso ajusta el ruido y crea pliegues; uno excesivo pierde la estructura. Las líneas horizontales son los errores del mapa sin deformar.</translation>
</message>
<message>
<source>Top field</source>
<translation>Campo de techo</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformación</translation>
</message>
<message>
<source>Transform: {transform}.</source>
<translation>Transformación: {transform}.</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendencia</translation>
</message>
<message>
<source>Trend and covariates</source>
<translation>Tendencia y covariables</translation>
</message>
<message>
<source>Try Kriging: one variogram seems to serve the whole map.</source>
<translation>Pruebe el kriging: un solo variograma parece servir para todo el mapa.</translation>
</message>
<message>
<source>Try Moving-window kriging: some regions are {ratio} times as rough as others.</source>
<translation>Pruebe el kriging de ventana móvil: unas regiones son {ratio} veces más irregulares que otras.</translation>
</message>
<message>
<source>Try Space-time kriging, since the values have times.</source>
<translation>Pruebe el kriging espaciotemporal, ya que los valores tienen tiempos.</translation>
</message>
<message>
<source>Try distances within the mask</source>
<translation>Probar las distancias dentro de la máscara</translation>
</message>
<message>
<source>Turns a download of station records into one point per observation, which the other time algorithms need. It takes one table or a file per station, with a row per observation or a column per station, date, month, day or hour. Positions come from columns, from the lines above the header, or from a table of stations. The log says what was understood; choose columns only if that is wrong.</source>
<translation>Convierte una descarga de registros de estaciones en un punto por observación, como necesitan los demás algoritmos temporales. Admite una tabla o un archivo por estación, con una fila por observación o una columna por estación, fecha, mes, día u hora. Las posiciones proceden de columnas, de las líneas sobre el encabezado o de una tabla de estaciones. El registro dice qué se entendió; elija columnas solo si es erróneo.</translation>
</message>
<message>
<source>Turns station records into anomalies: it removes a seasonal cycle, corrects for altitude and standardises by station. Use it before Space-time kriging of strongly seasonal data. Map deformation takes the same steps by itself.</source>
<translation>Convierte los registros de estaciones en anomalías: elimina un ciclo estacional, corrige por altitud y estandariza por estación. Úselo antes de Kriging espaciotemporal con datos muy estacionales. Deformación del mapa ya realiza estos pasos por su cuenta.</translation>
</message>
<message>
<source>Two columns are named '{name}'. Rename one.</source>
<translation>Dos columnas se llaman '{name}'. Cambie el nombre de una.</translation>
</message>
<message>
<source>Two outputs have the same file, '{path}'. Give each its own.</source>
<translation>Dos salidas tienen el mismo archivo, '{path}'. Asigne uno distinto a cada una.</translation>
</message>
<message>
<source>Two stations that stay in place</source>
<translation>Dos estaciones que no se mueven</translation>
</message>
<message>
<source>Two-sided, before the false-discovery control.</source>
<translation>Bilaterales, antes del control de falsos descubrimientos.</translation>
</message>
<message>
<source>Typical misfit</source>
<translation>Desajuste típico</translation>
</message>
<message>
<source>Typical profile</source>
<translation>Perfil típico</translation>
</message>
<message>
<source>Uncertainty scaling</source>
<translation>Escalado de la incertidumbre</translation>
</message>
<message>
<source>Unconditional</source>
<translation>No condicional</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidad</translation>
</message>
<message>
<source>Unit field</source>
<translation>Campo de unidad</translation>
</message>
<message>
<source>Unit of area</source>
<translation>Unidad de superficie</translation>
</message>
<message>
<source>Unit of depth</source>
<translation>Unidad de profundidad</translation>
</message>
<message>
<source>Unit of the values</source>
<translation>Unidad de los valores</translation>
</message>
<message>
<source>Unix seconds</source>
<translation>Segundos Unix</translation>
</message>
<message>
<source>Untick 'Unconditional', or clear the depth fields.</source>
<translation>Desmarque 'No condicional', o borre los campos de profundidad.</translation>
</message>
<message>
<source>Untick 'Unconditional', or clear the time field and the deformation.</source>
<translation>Desmarque 'No condicional', o borre el campo de tiempo y la deformación.</translation>
</message>
<message>
<source>Upper quantile</source>
<translation>Cuantil superior</translation>
</message>
<message>
<source>Use Kriging or Space-time kriging.</source>
<translation>Use Kriging o Kriging espacio-temporal.</translation>
</message>
<message>
<source>Use Kriging with depth, or filter the samples to one depth.</source>
<translation>Use Kriging con profundidad, o filtre las muestras a una sola profundidad.</translation>
</message>
<message>
<source>Use Kriging with depth, or give no depths.</source>
<translation>Use Kriging con profundidad, o no indique profundidades.</translation>
</message>
<message>
<source>Use a space-time model, or clear the model.</source>
<translation>Use un modelo espaciotemporal, o borre el modelo.</translation>
</message>
<message>
<source>Use area_means.</source>
<translation>Use area_means.</translation>
</message>
<message>
<source>Use area_volumes or Realisations, or filter the samples to one depth.</source>
<translation>Use area_volumes o Realisations, o filtre las muestras a una sola profundidad.</translation>
</message>
<message>
<source>Use cross_validate.</source>
<translation>Use cross_validate.</translation>
</message>
<message>
<source>Use kriging, space-time kriging, or moving windows of an automatic size.</source>
<translation>Use kriging, kriging espaciotemporal, o ventanas móviles de tamaño automático.</translation>
</message>
<message>
<source>Use kriging.</source>
<translation>Use kriging.</translation>
</message>
<message>
<source>Use only the rows with this value. The layer is not changed.</source>
<translation>Usar solo las filas con este valor. La capa no se modifica.</translation>
</message>
<message>
<source>Use space-time kriging, or map each time on its own.</source>
<translation>Use kriging espaciotemporal, o cartografíe cada tiempo por separado.</translation>
</message>
<message>
<source>Use the automatic transform.</source>
<translation>Use la transformación automática.</translation>
</message>
<message>
<source>Use the dialog's defaults</source>
<translation>Usar los valores predeterminados del diálogo</translation>
</message>
<message>
<source>Use the editor's variogram</source>
<translation>Usar el variograma del editor</translation>
</message>
<message>
<source>Use the records of fixed stations, or clear the time field.</source>
<translation>Use los registros de estaciones fijas, o borre el campo de tiempo.</translation>
</message>
<message>
<source>Validates on the stations where it is true, 1 or 'test', instead.</source>
<translation>Valida, en su lugar, con las estaciones donde es verdadero, 1 o 'test'.</translation>
</message>
<message>
<source>Validation needs at least two folds.</source>
<translation>La validación necesita al menos dos particiones.</translation>
</message>
<message>
<source>Validation of the smoothing</source>
<translation>Validación del suavizado</translation>
</message>
<message>
<source>Validation uses folds, so that each can choose its own covariates.</source>
<translation>La validación usa pliegues, para que cada uno elija sus propias covariables.</translation>
</message>
<message>
<source>Validation uses folds, so that each can weigh its own covariates.</source>
<translation>La validación usa particiones, para que cada una pueda ponderar sus propias covariables.</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Value field</source>
<translation>Campo de valor</translation>
</message>
<message>
<source>Value fields</source>
<translation>Campos de valor</translation>
</message>
<message>
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<source>Values above {limit} are extrapolated from the others. Means and totals depend on them, so they are less sure than their intervals say. The share of an area above a lower threshold is not affected. If you know a 'Highest possible value', give it.</source>
<translation>Los valores por encima de {limit} se extrapolan a partir de los demás. Las medias y los totales dependen de ellos, así que son menos seguros de lo que indican sus intervalos. La proporción de un área sobre un umbral más bajo no se ve afectada. Si conoce un 'Valor máximo posible', indíquelo.</translation>
</message>
<message>
<source>Values are alike up to about {distance} and {duration} apart.</source>
<translation>Los valores se parecen hasta una separación aproximada de {distance} y {duration}.</translation>
</message>
<message>
<source>Values are alike up to about {range} apart. {share} of their variance is noise, or variation over shorter distances than the points can show (the nugget).</source>
<translation>Los valores se parecen hasta una separación aproximada de {range}. El {share} de su varianza es ruido, o variación a distancias más cortas de lo que los puntos pueden mostrar (la pepita).</translation>
</message>
<message>
<source>Values are compared at the same depth, as suits soil, or at the same elevation, as suits water and level strata. To differ from the samples needs a ground raster.</source>
<translation>Los valores se comparan a la misma profundidad, como conviene al suelo, o a la misma cota, como conviene al agua y a los estratos horizontales. Diferir de las muestras requiere un ráster del terreno.</translation>
</message>
<message>
<source>Values grow less alike across the whole area. The range of {range} lies beyond it, and says only that the curve does not level off.</source>
<translation>Los valores se parecen cada vez menos en toda el área. El alcance de {range} la supera, y solo indica que la curva no se estabiliza.</translation>
</message>
<message>
<source>Values held (%)</source>
<translation>Valores contenidos (%)</translation>
</message>
<message>
<source>Values in the 95% interval (%)</source>
<translation>Valores dentro del intervalo del 95% (%)</translation>
</message>
<message>
<source>Values in {unit} are of soil. Give a density, and no porosity.</source>
<translation>Los valores en {unit} son de suelo. Indique una densidad, y no una porosidad.</translation>
</message>
<message>
<source>Values in {unit} are of water. Give a porosity, and no density.</source>
<translation>Los valores en {unit} son de agua. Indique una porosidad, y no una densidad.</translation>
</message>
<message>
<source>Values of '{field}' that are flagged as estimates count as measured: {count}.</source>
<translation>Los valores de '{field}' marcados como estimados cuentan como medidos: {count}.</translation>
</message>
<message>
<source>Values to skip, such as -9999. Separate several with semicolons.</source>
<translation>Valores que se omiten, como -9999. Si son varios, sepárelos con punto y coma.</translation>
</message>
<message>
<source>Variable</source>
<translation>Variable</translation>
</message>
<message>
<source>Variable of a dated covariate</source>
<translation>Variable de una covariable con fechas</translation>
</message>
<message>
<source>Variance</source>
<translation>Varianza</translation>
</message>
<message>
<source>Variance in Henebry's appendix</source>
<translation>Varianza del apéndice de Henebry</translation>
</message>
<message>
<source>Variance under normality</source>
<translation>Varianza bajo normalidad</translation>
</message>
<message>
<source>Variation accounted for</source>
<translation>Variación explicada</translation>
</message>
<message>
<source>Variation of the dispersal distance</source>
<translation>Variación de la distancia de dispersión</translation>
</message>
<message>
<source>Variation of the plant threshold</source>
<translation>Variación del umbral de plantas</translation>
</message>
<message>
<source>Variation of the seed threshold</source>
<translation>Variación del umbral de semillas</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>Variogram cloud</source>
<translation>Nube variográfica</translation>
</message>
<message>
<source>Variogram editor</source>
<translation>Editor de variogramas</translation>
</message>
<message>
<source>Variogram in D-space: {model}.</source>
<translation>Variograma en el espacio D: {model}.</translation>
</message>
<message>
<source>Variogram map</source>
<translation>Mapa variográfico</translation>
</message>
<message>
<source>Variogram map (north is up)</source>
<translation>Mapa variográfico (norte arriba)</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modelo de variograma</translation>
</message>
<message>
<source>Variogram shape</source>
<translation>Forma del variograma</translation>
</message>
<message>
<source>Variogram terms</source>
<translation>Términos del variograma</translation>
</message>
<message>
<source>Variogram with depth</source>
<translation>Variograma con profundidad</translation>
</message>
<message>
<source>Variogram: {model}.</source>
<translation>Variograma: {model}.</translation>
</message>
<message>
<source>Variograms</source>
<translation>Variogramas</translation>
</message>
<message>
<source>Volume (m³)</source>
<translation>Volumen (m³)</translation>
</message>
<message>
<source>Walls, faults or islands, as lines or polygons. Distances are measured around them, and nothing is mapped inside a polygon.</source>
<translation>Muros, fallas o islas, como líneas o polígonos. Las distancias los rodean, y no se cartografía nada dentro de un polígono.</translation>
</message>
<message>
<source>Warnings in the report: {count}.</source>
<translation>Advertencias en el informe: {count}.</translation>
</message>
<message>
<source>WarpKrige models</source>
<translation>Modelos de WarpKrige</translation>
</message>
<message>
<source>WarpKrige needs these Python libraries, which are missing or broken: {names}. {remedy} Then restart QGIS.</source>
<translation>WarpKrige necesita estas bibliotecas de Python, que faltan o están dañadas: {names}. {remedy} Después, reinicie QGIS.</translation>
</message>
<message>
<source>Warped</source>
<translation>Deformado</translation>
</message>
<message>
<source>We analysed {field} at {count} places and {times} times.</source>
<translation>Analizamos {field} en {count} lugares y {times} tiempos.</translation>
</message>
<message>
<source>We analysed {field} at {count} points.</source>
<translation>Analizamos {field} en {count} puntos.</translation>
</message>
<message>
<source>We analysed {field} in {count} samples from {boreholes} boreholes.</source>
<translation>Analizamos {field} en {count} muestras de {boreholes} sondeos.</translation>
</message>
<message>
<source>We compared these transforms by their likelihood (Box and Cox 1964): {names}.</source>
<translation>Comparamos estas transformaciones por su verosimilitud (Box y Cox 1964): {names}.</translation>
</message>
<message>
<source>We mapped {classes} classes of {field} from {count} points. Each class was modelled against the rest by a latent normal field, fitted by expectation propagation (Minka 2001). The fields shared one variogram: {variogram}. Their probabilities were raised to the power {power} and normalised.</source>
<translation>Cartografiamos {classes} clases de {field} a partir de {count} puntos. Cada clase se modeló frente al resto con un campo normal latente, ajustado por propagación de la esperanza (Minka 2001). Los campos compartían un variograma: {variogram}. Sus probabilidades se elevaron a la potencia {power} y se normalizaron.</translation>
</message>
<message>
<source>We used WarpKrige {version} in QGIS.</source>
<translation>Usamos WarpKrige {version} en QGIS.</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>Mínimos cuadrados ponderados</translation>
</message>
<message>
<source>Weights</source>
<translation>Pesos</translation>
</message>
<message>
<source>What a time such as 44261 stands for.</source>
<translation>Qué representa un tiempo como 44261.</translation>
</message>
<message>
<source>What is predicted</source>
<translation>Qué se predice</translation>
</message>
<message>
<source>What looks wrong, {values} of the values in all, was left out.</source>
<translation>Lo que parece erróneo, {values} de los valores en total, se excluyó.</translation>
</message>
<message>
<source>What looks wrong, {values} of the values in all, was used. Check it in the output 'Suspect values and stations'. To drop it, tick 'Leave out suspect values and stations'.</source>
<translation>Lo que parece erróneo, {values} de los valores en total, se usó. Revíselo en la salida «Valores y estaciones sospechosos». Para quitarlo, marque «Excluir valores y estaciones sospechosos».</translation>
</message>
<message>
<source>What needs a limit is written for the maps that have one.</source>
<translation>Lo que necesita un límite se escribe para los mapas que lo tienen.</translation>
</message>
<message>
<source>What the covariates leave is mostly noise, so they alone shape the map.</source>
<translation>Lo que dejan las covariables es sobre todo ruido, así que solo ellas dan forma al mapa.</translation>
</message>
<message>
<source>What the secondary variables added</source>
<translation>Lo que aportaron las variables secundarias</translation>
</message>
<message>
<source>What was chosen, and why</source>
<translation>Qué se eligió, y por qué</translation>
</message>
<message>
<source>What was not given was chosen by leave-one-out CRPS; the log has the scores.</source>
<translation>Lo no indicado se eligió por el CRPS dejando uno fuera; el registro tiene las puntuaciones.</translation>
</message>
<message>
<source>What was removed made up {share} of the variance.</source>
<translation>Lo eliminado suponía el {share} de la varianza.</translation>
</message>
<message>
<source>What was removed, in words and plots.</source>
<translation>Lo que se eliminó, en palabras y gráficos.</translation>
</message>
<message>
<source>What was removed, so that kriging can put it back.</source>
<translation>Lo que se eliminó, para que el kriging pueda restituirlo.</translation>
</message>
<message>
<source>When empty, it is found by its name, such as x, easting or longitude.</source>
<translation>Si está vacío, se busca por su nombre, como x, easting o longitude.</translation>
</message>
<message>
<source>When empty, it is the field's name.</source>
<translation>Si está vacío, es el nombre del campo.</translation>
</message>
<message>
<source>When empty, the number from two to eight whose zones differ most clearly.</source>
<translation>Si está vacío, el número de dos a ocho cuyas zonas difieren con más claridad.</translation>
</message>
<message>
<source>When empty, the points' Z coordinate is used.</source>
<translation>Si está vacío, se usa la coordenada Z de los puntos.</translation>
</message>
<message>
<source>When empty: a fifteenth of the longest lag.</source>
<translation>Si se deja vacío: 1/15 del retardo máximo.</translation>
</message>
<message>
<source>When empty: a third of the extent's diagonal.</source>
<translation>Si se deja vacío: un tercio de la diagonal de la extensión.</translation>
</message>
<message>
<source>When empty: a two-hundredth of the network's width. 0 adds none.</source>
<translation>Si se deja vacío: 1/200 del ancho de la red. Con 0 no se añade ninguno.</translation>
</message>
<message>
<source>When empty: chosen by cross-validation, or 35 for Haas's procedure, whose windows grow from this size.</source>
<translation>Si se deja vacío: se elige por validación cruzada, o 35 en el procedimiento de Haas, cuyas ventanas crecen a partir de este tamaño.</translation>
</message>
<message>
<source>When empty: the CRS of the points.</source>
<translation>Si se deja vacío: el SRC de los puntos.</translation>
</message>
<message>
<source>When empty: the data's last. Repeat the first time for a single map.</source>
<translation>Si se deja vacío: el último de los datos. Repita el instante inicial para obtener un solo mapa.</translation>
</message>
<message>
<source>When empty: the mask's extent, or else the points' with a margin.</source>
<translation>Si se deja vacío: la extensión de la máscara o, en su defecto, la de los puntos con un margen.</translation>
</message>
<message>
<source>When empty: the most central station.</source>
<translation>Si se deja vacío: la estación más central.</translation>
</message>
<message>
<source>When empty: the one called 000 or reference, or the one with level 0.</source>
<translation>Si se deja vacío: la llamada 000 o reference, o la de nivel 0.</translation>
</message>
<message>
<source>When empty: the one that matches the measurements.</source>
<translation>Si se deja vacío: el que coincida con las mediciones.</translation>
</message>
<message>
<source>When empty: until the temporal variogram levels off.</source>
<translation>Si se deja vacío: hasta que el variograma temporal se estabilice.</translation>
</message>
<message>
<source>When given, each realisation is a series of maps.</source>
<translation>Si se indica, cada realización es una serie de mapas.</translation>
</message>
<message>
<source>When given, each time is mapped on its own.</source>
<translation>Si se indica, cada tiempo se cartografía por separado.</translation>
</message>
<message>
<source>When given, the methods for data with time are compared.</source>
<translation>Si se indica, se comparan los métodos para datos con tiempo.</translation>
</message>
<message>
<source>When given, the records are explored too.</source>
<translation>Si se da, también se exploran los registros.</translation>
</message>
<message>
<source>When given, there is a row for each area and time.</source>
<translation>Si se da, hay una fila por área y tiempo.</translation>
</message>
<message>
<source>Where '{name}' is {span}, they held only {share}.</source>
<translation>Donde '{name}' es {span}, solo contuvieron el {share}.</translation>
</message>
<message>
<source>Where a value was held out, the estimate typically missed it by {rmse} (RMSE). That accounts for {share} of the variation in the data.</source>
<translation>En los valores reservados, el error típico de la estimación fue de {rmse} (RMSE). La estimación explica el {share} de la variación de los datos.</translation>
</message>
<message>
<source>Where sampling is possible. When empty: anywhere in the mapped area.</source>
<translation>Dónde se puede muestrear. Si está vacío: en toda el área cartografiada.</translation>
</message>
<message>
<source>Where the contours lie and the classes part, as in 5; 10; 50. The estimate is then drawn in those classes. When empty, round levels are chosen, and the threshold is among them.</source>
<translation>Donde pasan las isolíneas y se separan las clases, como 5; 10; 50. La estimación se dibuja entonces en esas clases. Si está vacío, se eligen niveles redondos, y el umbral es uno de ellos.</translation>
</message>
<message>
<source>Where the estimate is above the limit and the verdict below, the small chance of a very high value has lifted the estimate. Go by the verdict.</source>
<translation>Donde la estimación supera el límite y el veredicto es por debajo, la pequeña probabilidad de un valor muy alto ha elevado la estimación. Guíese por el veredicto.</translation>
</message>
<message>
<source>Where the grid is stretched, correlation fades quickly, as across a mountain range. Where it is squeezed, places vary together.</source>
<translation>Donde la cuadrícula se estira, la correlación decae rápido, como al cruzar una cordillera. Donde se comprime, los lugares varían a la par.</translation>
</message>
<message>
<source>Where the map folds over itself. Empty unless the smoothing is forced.</source>
<translation>Donde el mapa se pliega sobre sí mismo. Queda vacía salvo que se fuerce el suavizado.</translation>
</message>
<message>
<source>Where the records have gaps, the standard errors err on the safe side.</source>
<translation>Donde los registros tienen lagunas, los errores estándar son conservadores.</translation>
</message>
<message>
<source>Where the time is split over columns.</source>
<translation>Cuando el tiempo está repartido en varias columnas.</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Dónde muestrear a continuación</translation>
</message>
<message>
<source>Where values are high they also vary more, so intervals should be wider there.</source>
<translation>Donde los valores son altos también varían más, así que allí los intervalos deben ser más anchos.</translation>
</message>
<message>
<source>Whether deforming was worth it, with the dispersion plots and the validation curve.</source>
<translation>Si valió la pena deformar, con los gráficos de las dispersiones y la curva de validación.</translation>
</message>
<message>
<source>Which CRS are the sheet's coordinates in? Cancel if they are local.</source>
<translation>¿En qué SRC están las coordenadas de la hoja? Cancele si son locales.</translation>
</message>
<message>
<source>Whole map</source>
<translation>Todo el mapa</translation>
</message>
<message>
<source>Whole-number codes are kept. Other classes are numbered from 1 in alphabetical order, and the legend has their names.</source>
<translation>Los códigos enteros se conservan. Las demás clases se numeran desde 1 en orden alfabético, y la leyenda tiene sus nombres.</translation>
</message>
<message>
<source>Why it is recommended</source>
<translation>Por qué se recomienda</translation>
</message>
<message>
<source>Widens or narrows them by the cross-validation errors nearby, and at like estimates. Automatic does so unless a variogram is given.</source>
<translation>Los ensancha o estrecha según los errores de validación cruzada cercanos, y en estimaciones parecidas. Automático lo hace salvo que se dé un variograma.</translation>
</message>
<message>
<source>Wind stations in Ireland</source>
<translation>Estaciones de viento en Irlanda</translation>
</message>
<message>
<source>Window of {sites} points, {shape}: leave-one-out CRPS {crps}.</source>
<translation>Ventana de {sites} puntos, {shape}: CRPS de {crps} dejando uno fuera.</translation>
</message>
<message>
<source>Window radius</source>
<translation>Radio de la ventana</translation>
</message>
<message>
<source>Window {number}: {count} points</source>
<translation>Ventana {number}: {count} puntos</translation>
</message>
<message>
<source>Window {number}: {count} points, no sill</source>
<translation>Ventana {number}: {count} puntos, sin meseta</translation>
</message>
<message>
<source>Windows</source>
<translation>Ventanas</translation>
</message>
<message>
<source>Windows of {sites} points, shape {shape}, fitted at {anchors} anchors and blended between them.</source>
<translation>Ventanas de {sites} puntos, forma {shape}, ajustadas en {anchors} puntos de anclaje y combinadas entre ellos.</translation>
</message>
<message>
<source>With a column per station, the positions must come from a station layer or table. Choose one.</source>
<translation>Con una columna por estación, las posiciones deben proceder de una capa o tabla de estaciones. Elija una.</translation>
</message>
<message>
<source>With all the columns.</source>
<translation>Con todas las columnas.</translation>
</message>
<message>
<source>With any shape, an effect may bend, step and depend on the other covariates. The last option tries both on held-out points.</source>
<translation>Con cualquier forma, un efecto puede curvarse, saltar y depender de las demás covariables. La última opción prueba ambas en puntos reservados.</translation>
</message>
<message>
<source>With depth, a variogram is either fitted whole or given whole, as a stretched one. Give the shape, the nugget, the partial sill, the range and the range in depth, or clear the variogram's settings.</source>
<translation>Con profundidad, un variograma se ajusta entero o se da entero, como uno estirado. Indique la forma, la pepita, la meseta parcial, el alcance y el alcance en profundidad, o borre los ajustes del variograma.</translation>
</message>
<message>
<source>With depth, for values in soil: it gives the substance's mass, and the tonnage.</source>
<translation>Con profundidad, para valores en suelo: da la masa de la sustancia y el tonelaje.</translation>
</message>
<message>
<source>With depth, for values in water: from 0 to 1. It gives the substance's mass.</source>
<translation>Con profundidad, para valores en agua: de 0 a 1. Da la masa de la sustancia.</translation>
</message>
<message>
<source>With how far each moved.</source>
<translation>Con la distancia que se desplazó cada una.</translation>
</message>
<message>
<source>With it, the mass is in kilograms. Automatic looks for it in the field's name.</source>
<translation>Con ella, la masa va en kilogramos. Automático la busca en el nombre del campo.</translation>
</message>
<message>
<source>With measurement errors or limits, long windows of times cannot be used.</source>
<translation>Con errores de medición o límites, no se pueden usar ventanas de tiempo largas.</translation>
</message>
<message>
<source>With slices and no field, the points' Z coordinate is used.</source>
<translation>Con franjas y sin campo, se usa la coordenada Z de los puntos.</translation>
</message>
<message>
<source>With so few points, the variogram is the mean of all that they allow, weighted by restricted likelihood (Patterson and Thompson 1971): {model}.</source>
<translation>Con tan pocos puntos, el variograma es la media de todos los que estos admiten, ponderada por la verosimilitud restringida (Patterson y Thompson 1971): {model}.</translation>
</message>
<message>
<source>With the automatic transform: {ties}</source>
<translation>Con la transformación automática: {ties}</translation>
</message>
<message>
<source>With the barriers</source>
<translation>Con las barreras</translation>
</message>
<message>
<source>With the ground raster, the samples were converted to: {axis}.</source>
<translation>Con el ráster del terreno, las muestras se convirtieron a: {axis}.</translation>
</message>
<message>
<source>With the shape, the nugget, the partial sill and the range, it gives a stretched variogram, which is used as it is.</source>
<translation>Con la forma, la pepita, la meseta parcial y el alcance, da un variograma estirado, que se usa tal cual.</translation>
</message>
<message>
<source>With them, the RMSE is {rmse} and the CRPS {crps}. Without them, these are {straight_rmse} and {straight_crps}.</source>
<translation>Con ellas, el RMSE es {rmse} y el CRPS {crps}. Sin ellas, son {straight_rmse} y {straight_crps}.</translation>
</message>
<message>
<source>With time, from Fit product-sum variogram, and with depth from Kriging with depth. A deformation serves with or without time.</source>
<translation>Con tiempo, de Ajustar variograma producto-suma, y con profundidad, de Kriging con profundidad. Una deformación sirve con o sin tiempo.</translation>
</message>
<message>
<source>With time: pred is the mean over each period's steps, and sum is their sum. total and sum_total are those times the area. Each has its interval.</source>
<translation>Con tiempo: pred es la media de los pasos de cada periodo, y sum su suma. total y sum_total son esos valores por el área. Cada uno tiene su intervalo.</translation>
</message>
<message>
<source>With transformed values, the straight line of a covariate that changes with time would run away at its extremes.</source>
<translation>Con valores transformados, la recta de una covariable que cambia con el tiempo se dispararía en sus extremos.</translation>
</message>
<message>
<source>With {confidence}% confidence, {above} of the map is above {limit} and {below} is below it. In {undecided} the data cannot tell.</source>
<translation>Con una confianza del {confidence} %, {above} del mapa están por encima de {limit} y {below} por debajo. En {undecided} los datos no deciden.</translation>
</message>
<message>
<source>With {count} points the windows overlap almost entirely. Kriging with one variogram is likely to do as well.</source>
<translation>Con {count} puntos, las ventanas se solapan casi por completo. Es probable que el kriging con un solo variograma funcione igual de bien.</translation>
</message>
<message>
<source>Within a distance</source>
<translation>Dentro de una distancia</translation>
</message>
<message>
<source>Within the mask is recommended</source>
<translation>Se recomiendan las distancias dentro de la máscara</translation>
</message>
<message>
<source>Without a ground raster, a slice is mapped and counted everywhere, also where it lies above the ground.</source>
<translation>Sin un ráster del terreno, una franja se mapea y se cuenta en todas partes, también donde queda sobre el terreno.</translation>
</message>
<message>
<source>Without a transform, values below the detection limit can be negative, and means too low. Use the automatic transform or the logarithm.</source>
<translation>Sin transformación, los valores por debajo del límite de detección pueden ser negativos, y las medias demasiado bajas. Use la transformación automática o el logaritmo.</translation>
</message>
<message>
<source>Without its held-out points, a fold cannot be fitted. Use more folds or leave-one-out. The cause: {reason}</source>
<translation>Una partición no se puede ajustar sin sus puntos reservados. Use más particiones o Dejar uno fuera. La causa: {reason}</translation>
</message>
<message>
<source>Without measured points, the area must be given. Choose a mask or an extent.</source>
<translation>Sin puntos medidos, hay que dar el área. Elija una máscara o una extensión.</translation>
</message>
<message>
<source>Without points, give a model file, or the shape, the nugget, the partial sill and the range.</source>
<translation>Sin puntos, dé un archivo de modelo, o la forma, la pepita, la meseta parcial y el alcance.</translation>
</message>
<message>
<source>Without the barriers, these points cannot be scored: {reason}</source>
<translation>Sin las barreras, estos puntos no se pueden evaluar: {reason}</translation>
</message>
<message>
<source>Without them</source>
<translation>Sin ellas</translation>
</message>
<message>
<source>Without them, give a variogram and an area.</source>
<translation>Sin ellos, dé un variograma y un área.</translation>
</message>
<message>
<source>Without them, this is a first design.</source>
<translation>Sin ellos, este es un primer diseño.</translation>
</message>
<message>
<source>Words or codes. Spellings that differ only by case or spaces are one class. Empty values are skipped.</source>
<translation>Palabras o códigos. Las grafías que solo difieren en mayúsculas o espacios son una misma clase. Los valores vacíos se omiten.</translation>
</message>
<message>
<source>Working…</source>
<translation>Procesando…</translation>
</message>
<message>
<source>Writing '{output}' would change '{other}', because they share side files. Give the output another name or folder.</source>
<translation>Escribir «{output}» modificaría «{other}», porque comparten archivos auxiliares. Dé a la salida otro nombre u otra carpeta.</translation>
</message>
<message>
<source>Wrong</source>
<translation>Error</translation>
</message>
<message>
<source>X column</source>
<translation>Columna X</translation>
</message>
<message>
<source>X or longitude column</source>
<translation>Columna de X o longitud</translation>
</message>
<message>
<source>Y column</source>
<translation>Columna Y</translation>
</message>
<message>
<source>Y or latitude column</source>
<translation>Columna de Y o latitud</translation>
</message>
<message>
<source>Year field</source>
<translation>Campo de año</translation>
</message>
<message>
<source>Years</source>
<translation>Años</translation>
</message>
<message>
<source>Your own folds: points with the same number or word are held out together, and the model is refitted without them. Points with none are never held out.</source>
<translation>Sus propias particiones: los puntos con el mismo número o palabra se retienen juntos, y el modelo se reajusta sin ellos. Los puntos sin partición nunca se retienen.</translation>
</message>
<message>
<source>Zinc in the Meuse flood plain</source>
<translation>Zinc en la llanura de inundación del Mosa</translation>
</message>
<message>
<source>Zone {number}</source>
<translation>Zona {number}</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonas</translation>
</message>
<message>
<source>Zones are numbered from the lowest mean of the first raster to the highest. The report says how clearly they differ, and how much of each raster's variation they account for.</source>
<translation>Las zonas se numeran de la media más baja del primer ráster a la más alta. El informe dice con qué claridad difieren y qué parte de la variación de cada ráster explican.</translation>
</message>
<message>
<source>Zones as a raster</source>
<translation>Zonas como ráster</translation>
</message>
<message>
<source>Zones that are gone, because no patch was large enough: {count}. Allow smaller ones.</source>
<translation>Zonas que desaparecieron por no tener una mancha lo bastante grande: {count}. Permita otras menores.</translation>
</message>
<message>
<source>a deformed space</source>
<translation>un espacio deformado</translation>
</message>
<message>
<source>a density</source>
<translation>una densidad</translation>
</message>
<message>
<source>a known mean</source>
<translation>una media conocida</translation>
</message>
<message>
<source>a latent normal field for each class</source>
<translation>un campo normal latente para cada clase</translation>
</message>
<message>
<source>a limited neighbourhood</source>
<translation>una vecindad limitada</translation>
</message>
<message>
<source>a linear trend</source>
<translation>una tendencia lineal</translation>
</message>
<message>
<source>a map through every point</source>
<translation>un mapa que pasa por cada punto</translation>
</message>
<message>
<source>a metric model</source>
<translation>un modelo métrico</translation>
</message>
<message>
<source>a metric model, or one with slopes</source>
<translation>un modelo métrico, o uno con pendientes</translation>
</message>
<message>
<source>a porosity</source>
<translation>una porosidad</translation>
</message>
<message>
<source>a power of {power}</source>
<translation>una potencia de {power}</translation>
</message>
<message>
<source>a quadratic trend</source>
<translation>una tendencia cuadrática</translation>
</message>
<message>
<source>a sampling design</source>
<translation>un diseño de muestreo</translation>
</message>
<message>
<source>a secondary variable with covariates</source>
<translation>una variable secundaria con covariables</translation>
</message>
<message>
<source>a secondary variable with times</source>
<translation>una variable secundaria con tiempos</translation>
</message>
<message>
<source>a sector search</source>
<translation>una búsqueda por sectores</translation>
</message>
<message>
<source>a smooth curve</source>
<translation>una curva suave</translation>
</message>
<message>
<source>a spherical variogram</source>
<translation>un variograma esférico</translation>
</message>
<message>
<source>a threshold</source>
<translation>un umbral</translation>
</message>
<message>
<source>a transform</source>
<translation>una transformación</translation>
</message>
<message>
<source>a transform inside it</source>
<translation>una transformación en su interior</translation>
</message>
<message>
<source>all the boreholes</source>
<translation>todos los sondeos</translation>
</message>
<message>
<source>all the points</source>
<translation>todos los puntos</translation>
</message>
<message>
<source>all the points, the distant ones as means of groups</source>
<translation>todos los puntos, los lejanos como medias de grupos</translation>
</message>
<message>
<source>an unknown limit</source>
<translation>un límite desconocido</translation>
</message>
<message>
<source>any shape</source>
<translation>cualquier forma</translation>
</message>
<message>
<source>around the barriers</source>
<translation>rodeando las barreras</translation>
</message>
<message>
<source>at least the {count} nearest boreholes</source>
<translation>al menos los {count} sondeos más cercanos</translation>
</message>
<message>
<source>at least {low}</source>
<translation>al menos {low}</translation>
</message>
<message>
<source>at most {bound}</source>
<translation>como máximo {bound}</translation>
</message>
<message>
<source>at most {high}</source>
<translation>como máximo {high}</translation>
</message>
<message>
<source>azimuth {azimuth}°, minor range {range}</source>
<translation>acimut {azimuth}°, alcance menor {range}</translation>
</message>
<message>
<source>barriers</source>
<translation>las barreras</translation>
</message>
<message>
<source>barriers that only hinder</source>
<translation>barreras que solo obstaculizan</translation>
</message>
<message>
<source>batch, several, analytes, substances, long table, farm fields, groups, limits, kriging</source>
<translation>lote, varios, analitos, sustancias, tabla larga, parcelas, grupos, límites, kriging</translation>
</message>
<message>
<source>before QGIS 3.38, at most 1000 steps can be animated</source>
<translation>antes de QGIS 3.38 se pueden animar como máximo 1000 pasos</translation>
</message>
<message>
<source>between {low} and {high}</source>
<translation>entre {low} y {high}</translation>
</message>
<message>
<source>block kriging</source>
<translation>el kriging por bloques</translation>
</message>
<message>
<source>blocks</source>
<translation>bloques</translation>
</message>
<message>
<source>borehole {distance} away</source>
<translation>sondeo a {distance} de distancia</translation>
</message>
<message>
<source>borehole, drill hole, soil profile, horizon, core, 3D, three dimensions, slices, section, contaminated land, interpolation</source>
<translation>sondeo, perforación, perfil de suelo, horizonte, testigo, 3D, tres dimensiones, franjas, sección, suelos contaminados, interpolación</translation>
</message>
<message>
<source>calibrated</source>
<translation>calibrados</translation>
</message>
<message>
<source>calibration</source>
<translation>calibración</translation>
</message>
<message>
<source>categorical, indicator kriging, soil type, rock, lithology, facies, habitat, probability</source>
<translation>categórico, kriging de indicadores, tipo de suelo, roca, litología, facies, hábitat, probabilidad</translation>
</message>
<message>
<source>cluster is 0 for not significant, 1 for high among high, 2 for low among low, 3 for high among low and 4 for low among high. Leave-one-out errors of kriging alternate a little by their nature, so only a positive I shows a pattern that the model missed.</source>
<translation>cluster es 0 para no significativo, 1 para alto entre altos, 2 para bajo entre bajos, 3 para alto entre bajos y 4 para bajo entre altos. Los errores de validación cruzada del kriging alternan algo por naturaleza, así que solo una I positiva revela un patrón que el modelo no captó.</translation>
</message>
<message>
<source>conditional simulation, Gaussian, realisations, Monte Carlo, random field, uncertainty, normal scores, risk</source>
<translation>simulación condicional, gaussiana, realizaciones, Montecarlo, campo aleatorio, incertidumbre, puntuaciones normales, riesgo</translation>
</message>
<message>
<source>constant</source>
<translation>constante</translation>
</message>
<message>
<source>covariates</source>
<translation>covariables</translation>
</message>
<message>
<source>covariates that change with time</source>
<translation>covariables que cambian con el tiempo</translation>
</message>
<message>
<source>cross-validation, benchmark, ranking, inverse distance, IDW, accuracy, coverage, kriging</source>
<translation>validación cruzada, comparativa, clasificación, distancia inversa, IDW, exactitud, cobertura, kriging</translation>
</message>
<message>
<source>data too wide for a plane</source>
<translation>datos que abarcan demasiado para un plano</translation>
</message>
<message>
<source>day</source>
<translation>día</translation>
</message>
<message>
<source>days</source>
<translation>días</translation>
</message>
<message>
<source>depths</source>
<translation>profundidades</translation>
</message>
<message>
<source>depths below it</source>
<translation>profundidades bajo él</translation>
</message>
<message>
<source>deseasonalise, anomalies, standardise, climatology, elevation, time series, stations</source>
<translation>desestacionalizar, anomalías, estandarizar, climatología, elevación, series temporales, estaciones</translation>
</message>
<message>
<source>estimate and interval</source>
<translation>estimación e intervalo</translation>
</message>
<message>
<source>explaining a prediction</source>
<translation>explicar una predicción</translation>
</message>
<message>
<source>exploratory analysis, histogram, QQ plot, trend, variogram cloud, declustering, outliers</source>
<translation>análisis exploratorio, histograma, gráfico QQ, tendencia, nube variográfica, desagrupamiento, valores atípicos</translation>
</message>
<message>
<source>exponential</source>
<translation>exponencial</translation>
</message>
<message>
<source>exponential, with a range of {range} and a nugget of {share} of the sill</source>
<translation>exponencial, con un alcance de {range} y una pepita del {share} de la meseta</translation>
</message>
<message>
<source>fuzzy k-means, c-means, clusters, precision agriculture, variable rate, prescription, soil</source>
<translation>k-medias difusas, c-medias, conglomerados, agricultura de precisión, dosis variable, prescripción, suelo</translation>
</message>
<message>
<source>holding out stations</source>
<translation>retener estaciones</translation>
</message>
<message>
<source>hour</source>
<translation>hora</translation>
</message>
<message>
<source>hours</source>
<translation>horas</translation>
</message>
<message>
<source>interpolation, local, nonstationary, Haas, uncertainty, surface, geostatistics</source>
<translation>interpolación, local, no estacionario, Haas, incertidumbre, superficie, geoestadística</translation>
</message>
<message>
<source>interpolation, multivariate, secondary variable, coregionalisation, cross variogram, collocated, geostatistics</source>
<translation>interpolación, multivariante, variable secundaria, corregionalización, variograma cruzado, colocalizado, geoestadística</translation>
</message>
<message>
<source>interpolation, nonstationary, warp, D-space, time series, climate, geostatistics</source>
<translation>interpolación, no estacionario, deformar, espacio D, series temporales, clima, geoestadística</translation>
</message>
<message>
<source>interpolation, ordinary, simple, universal, external drift, block, surface, geostatistics</source>
<translation>interpolación, ordinario, simple, universal, deriva externa, bloque, superficie, geoestadística, krigeaje, krigeado</translation>
</message>
<message>
<source>interpolation, spatio-temporal, product-sum, time series, gap filling, forecast, animation, NetCDF</source>
<translation>interpolación, espaciotemporal, producto-suma, series temporales, relleno de lagunas, pronóstico, animación, NetCDF</translation>
</message>
<message>
<source>interpolation, stratified, zones, polygons, nonstationary, Haas, geostatistics</source>
<translation>interpolación, estratificado, zonas, polígonos, no estacionario, Haas, geoestadística</translation>
</message>
<message>
<source>k sits on its upper bound, so the global sill equals the larger marginal sill. The model is valid, but the data would take it further: compare the sum-metric family.</source>
<translation>k está en su límite superior, así que la meseta global es igual a la mayor meseta marginal. El modelo es válido, pero los datos lo llevarían más allá: compare con la familia suma-métrica.</translation>
</message>
<message>
<source>labels</source>
<translation>etiquetas</translation>
</message>
<message>
<source>laboratory, results, spreadsheet, Excel, CSV, table, coordinates, non-detects</source>
<translation>laboratorio, resultados, hoja de cálculo, Excel, CSV, tabla, coordenadas, no detectados</translation>
</message>
<message>
<source>limits from {low} to {high}</source>
<translation>límites de {low} a {high}</translation>
</message>
<message>
<source>logarithm</source>
<translation>logaritmo</translation>
</message>
<message>
<source>logarithm of the distance below {highest}</source>
<translation>logaritmo de la distancia por debajo de {highest}</translation>
</message>
<message>
<source>logit between {lowest} and {highest}</source>
<translation>logit entre {lowest} y {highest}</translation>
</message>
<message>
<source>map units</source>
<translation>unidades de mapa</translation>
</message>
<message>
<source>maps</source>
<translation>mapas</translation>
</message>
<message>
<source>means over areas and sampling designs</source>
<translation>medias por área y diseños de muestreo</translation>
</message>
<message>
<source>measurement error</source>
<translation>error de medición</translation>
</message>
<message>
<source>minute</source>
<translation>minuto</translation>
</message>
<message>
<source>minutes</source>
<translation>minutos</translation>
</message>
<message>
<source>month</source>
<translation>mes</translation>
</message>
<message>
<source>months</source>
<translation>meses</translation>
</message>
<message>
<source>moving sensors, or over 4000 stations</source>
<translation>sensores móviles, o más de 4000 estaciones</translation>
</message>
<message>
<source>no</source>
<translation>no</translation>
</message>
<message>
<source>none</source>
<translation>ninguna</translation>
</message>
<message>
<source>nonlinear effects</source>
<translation>efectos no lineales</translation>
</message>
<message>
<source>normal scores</source>
<translation>puntuaciones normales</translation>
</message>
<message>
<source>north, north-east, east, south-east, south, south-west, west, north-west</source>
<translation>norte, noreste, este, sureste, sur, suroeste, oeste, noroeste</translation>
</message>
<message>
<source>not calibrated</source>
<translation>sin calibrar</translation>
</message>
<message>
<source>nugget {value}</source>
<translation>pepita {value}</translation>
</message>
<message>
<source>ordinary kriging</source>
<translation>kriging ordinario</translation>
</message>
<message>
<source>other unit</source>
<translation>otra unidad</translation>
</message>
<message>
<source>outlier</source>
<translation>valor atípico</translation>
</message>
<message>
<source>p by permutation</source>
<translation>p por permutación</translation>
</message>
<message>
<source>p of the space-time index</source>
<translation>p del índice espaciotemporal</translation>
</message>
<message>
<source>p-values</source>
<translation>Valores p</translation>
</message>
<message>
<source>places without a model</source>
<translation>lugares sin modelo</translation>
</message>
<message>
<source>places without values</source>
<translation>lugares sin valores</translation>
</message>
<message>
<source>poor match</source>
<translation>mala concordancia</translation>
</message>
<message>
<source>pred, stderr, lower and upper are of the mean. total is the mean times area. share and above are the share and the area over the threshold. beyond is the share that lies far from any point. With depth, above is a volume in m³, and the row with slice 0 is for all the slices. Save as .csv or .xlsx for a spreadsheet.</source>
<translation>pred, stderr, lower y upper son de la media. total es la media por area. share y above son la proporción y la superficie sobre el umbral. beyond es la proporción alejada de todo punto. Con profundidad, above es un volumen en m³, y la fila con slice 0 es la de todas las franjas. Guarde como .csv o .xlsx para una hoja de cálculo.</translation>
</message>
<message>
<source>presence or absence</source>
<translation>presencia o ausencia</translation>
</message>
<message>
<source>product-sum. On the map: {space}. In depth: {depth}. That nugget is a borehole's own, and in depth it is {own}. Each sample has a further nugget of {nugget}</source>
<translation>producto-suma. En el mapa: {space}. En profundidad: {depth}. Esa pepita es propia de un sondeo, y en profundidad es {own}. Cada muestra tiene además una pepita de {nugget}</translation>
</message>
<message>
<source>rank is the order of benefit, and criterion what is left once the places up to it are sampled. For existing points, cost is the rise in percent without that one alone: of two close ones each is cheap, but not both.</source>
<translation>rank es el orden de beneficio, y criterion lo que queda tras muestrear los lugares hasta ese. En los puntos existentes, cost es el aumento porcentual sin ese solo: de dos cercanos, cada uno cuesta poco, pero no ambos.</translation>
</message>
<message>
<source>sampling design, network optimisation, monitoring, infill, kriging variance, spatial coverage, close stations</source>
<translation>diseño de muestreo, optimización de redes, monitoreo, densificación, varianza de kriging, cobertura espacial, cerrar estaciones</translation>
</message>
<message>
<source>second</source>
<translation>segundo</translation>
</message>
<message>
<source>seconds</source>
<translation>segundos</translation>
</message>
<message>
<source>series in a deformed space</source>
<translation>series en un espacio deformado</translation>
</message>
<message>
<source>shifted clock</source>
<translation>reloj desfasado</translation>
</message>
<message>
<source>simple kriging</source>
<translation>kriging simple</translation>
</message>
<message>
<source>simulation</source>
<translation>simulación</translation>
</message>
<message>
<source>simulation, Monte Carlo, ecology, Henebry, plants, density dependence, example data</source>
<translation>simulación, Monte Carlo, ecología, Henebry, plantas, densodependencia, datos de ejemplo</translation>
</message>
<message>
<source>simulation, area means, periods and sampling designs</source>
<translation>simulación, medias por área, periodos y diseños de muestreo</translation>
</message>
<message>
<source>space-time, spatio-temporal, variogram, separable, metric, De Iaco, time series, geostatistics</source>
<translation>espacio-tiempo, espaciotemporal, variograma, separable, métrico, De Iaco, series temporales, geoestadística</translation>
</message>
<message>
<source>spatial</source>
<translation>espacial</translation>
</message>
<message>
<source>spatial autocorrelation, LISA, hot spots, clusters, points, polygons, residuals, contiguity, correlogram</source>
<translation>autocorrelación espacial, LISA, puntos calientes, conglomerados, puntos, polígonos, residuos, contigüidad, correlograma</translation>
</message>
<message>
<source>spatial autocorrelation, correlogram, clustering, raster, stack, time series, NetCDF, permutation</source>
<translation>autocorrelación espacial, correlograma, agrupamiento, ráster, pila, series temporales, NetCDF, permutación</translation>
</message>
<message>
<source>spherical</source>
<translation>esférica</translation>
</message>
<message>
<source>square map units</source>
<translation>unidades de mapa cuadradas</translation>
</message>
<message>
<source>square root</source>
<translation>raíz cuadrada</translation>
</message>
<message>
<source>station at {distance}</source>
<translation>estación a {distance}</translation>
</message>
<message>
<source>straight lines</source>
<translation>rectas</translation>
</message>
<message>
<source>stretched, with a range in depth of {range}; {space}</source>
<translation>estirado, con un alcance en profundidad de {range}; {space}</translation>
</message>
<message>
<source>stuck sensor</source>
<translation>sensor atascado</translation>
</message>
<message>
<source>taking out cycles</source>
<translation>quitar los ciclos</translation>
</message>
<message>
<source>temporal</source>
<translation>temporal</translation>
</message>
<message>
<source>the file is incomplete</source>
<translation>el archivo está incompleto</translation>
</message>
<message>
<source>the ground</source>
<translation>el terreno</translation>
</message>
<message>
<source>the header</source>
<translation>el encabezado</translation>
</message>
<message>
<source>the nearest {count} points</source>
<translation>los {count} puntos más cercanos</translation>
</message>
<message>
<source>the numbers of one variogram</source>
<translation>los valores de un variograma</translation>
</message>
<message>
<source>the points within {radius}</source>
<translation>los puntos a menos de {radius}</translation>
</message>
<message>
<source>the table</source>
<translation>la tabla</translation>
</message>
<message>
<source>the values' unit × L</source>
<translation>unidad de los valores × L</translation>
</message>
<message>
<source>the values' unit × kg</source>
<translation>unidad de los valores × kg</translation>
</message>
<message>
<source>this method's blocks</source>
<translation>los bloques de este método</translation>
</message>
<message>
<source>threshold</source>
<translation>umbral</translation>
</message>
<message>
<source>time series, stations, CSV, Excel, wide, long, reshape, pivot, join, monitoring</source>
<translation>series temporales, estaciones, CSV, Excel, ancho, largo, reestructurar, pivotar, unir, monitoreo</translation>
</message>
<message>
<source>time unit</source>
<translation>unidad de tiempo</translation>
</message>
<message>
<source>time units</source>
<translation>unidades de tiempo</translation>
</message>
<message>
<source>times</source>
<translation>tiempos</translation>
</message>
<message>
<source>too high by 1 to 2</source>
<translation>sobrestimado entre 1 y 2</translation>
</message>
<message>
<source>too high by over 2 standard errors</source>
<translation>sobrestimado en más de 2 errores estándar</translation>
</message>
<message>
<source>too low by 1 to 2</source>
<translation>subestimado entre 1 y 2</translation>
</message>
<message>
<source>too low by over 2 standard errors</source>
<translation>subestimado en más de 2 errores estándar</translation>
</message>
<message>
<source>uncertainty, sensitivity, Monte Carlo, ensemble, simulation, Henebry, Moran, STI</source>
<translation>incertidumbre, sensibilidad, Monte Carlo, conjunto, simulación, Henebry, Moran, STI</translation>
</message>
<message>
<source>unconditional simulation</source>
<translation>simulación no condicional</translation>
</message>
<message>
<source>universal kriging</source>
<translation>kriging universal</translation>
</message>
<message>
<source>universal kriging on {terms}</source>
<translation>kriging universal sobre {terms}</translation>
</message>
<message>
<source>unknown</source>
<translation>desconocida</translation>
</message>
<message>
<source>values that are limits</source>
<translation>valores que son límites</translation>
</message>
<message>
<source>values without depths</source>
<translation>valores sin profundidad</translation>
</message>
<message>
<source>values without times</source>
<translation>valores sin tiempos</translation>
</message>
<message>
<source>variogram, semivariogram, anisotropy, nugget, sill, range, REML, geostatistics</source>
<translation>variograma, semivariograma, anisotropía, pepita, meseta, alcance, REML, geoestadística</translation>
</message>
<message>
<source>volumes</source>
<translation>volúmenes</translation>
</message>
<message>
<source>warp, nonstationary, correlation, Sampson, Guttorp, D-space, multidimensional scaling, grid</source>
<translation>deformar, no estacionario, correlación, Sampson, Guttorp, espacio D, escalamiento multidimensional, cuadrícula</translation>
</message>
<message>
<source>warp, transform, D-space, cartogram, boundaries, inverse, vector</source>
<translation>deformar, transformar, espacio D, cartograma, límites, inversa, vectorial</translation>
</message>
<message>
<source>weight is the declustering weight, with a mean of 1. suspect is 1 for a possible outlier. Check those before you leave any out: a true hot spot looks the same. A mean that would include a limit such as &lt;0.5 is left empty, and the report gives its bounds.</source>
<translation>weight es el peso de desagrupamiento, con media 1. suspect vale 1 para un posible valor atípico. Revíselos antes de excluir alguno: un punto caliente real tiene el mismo aspecto. Una media que incluiría un límite como &lt;0.5 se deja vacía, y el informe da sus cotas.</translation>
</message>
<message>
<source>within 1 standard error</source>
<translation>dentro de 1 error estándar</translation>
</message>
<message>
<source>within the mask</source>
<translation>dentro de la máscara</translation>
</message>
<message>
<source>xarray is not installed. Install it, or use the arrays.</source>
<translation>xarray no está instalado. Instálelo, o use las matrices.</translation>
</message>
<message>
<source>year</source>
<translation>año</translation>
</message>
<message>
<source>years</source>
<translation>años</translation>
</message>
<message>
<source>yes</source>
<translation>sí</translation>
</message>
<message>
<source>zonal statistics, block kriging, polygon, catchment, total, exceedance, areal rainfall, uncertainty, volume, mass, borehole, clean-up</source>
<translation>estadísticas zonales, kriging de bloques, polígono, cuenca, total, superación, lluvia areal, incertidumbre, volumen, masa, sondeo, remediación</translation>
</message>
<message>
<source>{area} square map units</source>
<translation>{area} unidades de mapa cuadradas</translation>
</message>
<message>
<source>{caption} (temporary)</source>
<translation>{caption} (temporal)</translation>
</message>
<message>
<source>{code} in '{field}' was read as a non-detect below {limit}, but it looks like a missing-value code. If it is one, enter it under 'Missing-value codes'.</source>
<translation>{code} en '{field}' se leyó como un no detectado por debajo de {limit}, pero parece un código de valor ausente. Si lo es, inclúyalo en 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{confidence}% sure</source>
<translation>{confidence} % seguro</translation>
</message>
<message>
<source>{count} areas lack a covariate or a position in part or in whole. Their results, and their field 'area', are for the rest.</source>
<translation>{count} áreas carecen de una covariable o de posición, en todo o en parte. Sus resultados, y su campo «area», son del resto.</translation>
</message>
<message>
<source>{count} areas lie mostly far from any point, so their results are extrapolated. The field 'beyond' has that share.</source>
<translation>{count} áreas están en su mayoría lejos de todo punto, así que sus resultados son extrapolados. El campo «beyond» da esa proporción.</translation>
</message>
<message>
<source>{count} areas lie partly or wholly outside the mask or inside a barrier. Their results, and their field 'area', are for the rest.</source>
<translation>{count} áreas están en parte o del todo fuera de la máscara o dentro de una barrera. Sus resultados, y su campo «area», se refieren al resto.</translation>
</message>
<message>
<source>{count} arrows were left out, since the map is flat, missing or too narrow there.</source>
<translation>Se omitieron {count} flechas, porque allí el mapa es plano, falta o es demasiado estrecho.</translation>
</message>
<message>
<source>{count} barrier lines stop up to {gap} short of another line or of the shore, and paths lead through there: {places}. If that is no opening, extend the line.</source>
<translation>{count} líneas de barrera terminan hasta {gap} antes de otra línea o de la orilla, y hay caminos que pasan por allí: {places}. Si no es una abertura, prolongue la línea.</translation>
</message>
<message>
<source>{count} barrier lines stop up to {gap} short of another line or of the shore, and were extended to meet it: {places}.</source>
<translation>{count} líneas de barrera terminan hasta {gap} antes de otra línea o de la orilla, y se prolongaron hasta ella: {places}.</translation>
</message>
<message>
<source>{count} boreholes have samples in several folds. Each is held out whole, in the fold of its top sample.</source>
<translation>{count} sondeos tienen muestras en varios pliegues. Cada uno se aparta entero, en el pliegue de su muestra superior.</translation>
</message>
<message>
<source>{count} candidate places lie on a barrier or outside the mask, and were left out.</source>
<translation>{count} lugares candidatos están sobre una barrera o fuera de la máscara, y se excluyeron.</translation>
</message>
<message>
<source>{count} candidates lack a position or a covariate, and were skipped.</source>
<translation>{count} candidatos carecen de posición o de una covariable, y se omitieron.</translation>
</message>
<message>
<source>{count} candidates lie in the mask.</source>
<translation>{count} candidatos están en la máscara.</translation>
</message>
<message>
<source>{count} cells hold {codes}, and were left out.</source>
<translation>{count} celdas contienen {codes}, y se excluyeron.</translation>
</message>
<message>
<source>{count} cells hold {codes}, which the raster does not mark as nodata. They were left out; to keep them, enter 'none' under 'Missing-value codes'.</source>
<translation>{count} celdas contienen {codes}, que el ráster no marca como sin datos. Se excluyeron; para conservarlas, escriba «none» en «Códigos de valor ausente».</translation>
</message>
<message>
<source>{count} cells lack a value in some of the rasters, and are in no zone.</source>
<translation>{count} celdas carecen de valor en algunos rásteres y no están en ninguna zona.</translation>
</message>
<message>
<source>{count} columns hold measurements, and each became a field: choose one of them in the next algorithm. The field 'value' repeats the first, '{name}'.</source>
<translation>{count} columnas contienen mediciones, y cada una pasó a ser un campo: elija uno en el siguiente algoritmo. El campo «value» repite la primera, «{name}».</translation>
</message>
<message>
<source>{count} columns match no station, and were skipped: {names}.</source>
<translation>{count} columnas no corresponden a ninguna estación y se omitieron: {names}.</translation>
</message>
<message>
<source>{count} columns of flags or other values were skipped: {names}.</source>
<translation>Se omitieron {count} columnas de indicadores u otros valores: {names}.</translation>
</message>
<message>
<source>{count} empty values were skipped.</source>
<translation>Se omitieron {count} valores vacíos.</translation>
</message>
<message>
<source>{count} ends of barrier lines lie at the mask's edge or beyond it, and paths lead around them outside the mask. If the lines seal there, tick 'Measure distances within the mask'.</source>
<translation>{count} extremos de líneas de barrera están en el borde de la máscara o más allá, y hay caminos que los rodean fuera de ella. Si las líneas cierran el paso allí, marque «Medir las distancias dentro de la máscara».</translation>
</message>
<message>
<source>{count} estimates are negative, though no measurement is. If that is impossible, set 'Lowest possible value' to 0, or use a transform.</source>
<translation>{count} estimaciones son negativas, aunque ninguna medición lo es. Si eso es imposible, ponga 'Valor mínimo posible' en 0 o use una transformación.</translation>
</message>
<message>
<source>{count} features have a tie for their last neighbour. All that are equally near count, so these features have more neighbours.</source>
<translation>{count} objetos tienen un empate en su último vecino. Cuentan todos los que están igual de cerca, así que estos objetos tienen más vecinos.</translation>
</message>
<message>
<source>{count} features have no neighbour. They count in the mean and the variance, and have no local result.</source>
<translation>{count} objetos no tienen vecinos. Cuentan en la media y la varianza, y no tienen resultado local.</translation>
</message>
<message>
<source>{count} features have no position, and were skipped.</source>
<translation>{count} objetos no tienen posición y se omitieron.</translation>
</message>
<message>
<source>{count} features lie at another's position, and are its nearest neighbours. If they are records of other times, choose the time field.</source>
<translation>{count} objetos están en la posición de otro, y son sus vecinos más cercanos. Si son registros de otros tiempos, elija el campo de tiempo.</translation>
</message>
<message>
<source>{count} features reach places that have no image, and were written without geometry.</source>
<translation>{count} objetos llegan a lugares que no tienen imagen y se escribieron sin geometría.</translation>
</message>
<message>
<source>{count} features were left out, as asked.</source>
<translation>Se excluyeron {count} objetos, como se pidió.</translation>
</message>
<message>
<source>{count} features were left out, as asked: those where {condition}</source>
<translation>Se excluyeron {count} entidades, como se pidió: aquellas donde {condition}</translation>
</message>
<message>
<source>{count} files have other columns than the rest, and were skipped: {names}.</source>
<translation>{count} archivos tienen otras columnas que el resto, y se omitieron: {names}.</translation>
</message>
<message>
<source>{count} files of the table do not exist: {names}. Paths are relative to the table.</source>
<translation>{count} archivos de la tabla no existen: {names}. Las rutas son relativas a la tabla.</translation>
</message>
<message>
<source>{count} files were read as one table.</source>
<translation>Se leyeron {count} archivos como una sola tabla.</translation>
</message>
<message>
<source>{count} footer lines of '{table}' were skipped, from '{line}' on.</source>
<translation>Se omitieron {count} líneas de pie de «{table}», desde «{line}».</translation>
</message>
<message>
<source>{count} gaps were filled.</source>
<translation>Se rellenaron {count} lagunas.</translation>
</message>
<message>
<source>{count} gaps were left empty, because a covariate is missing at their time.</source>
<translation>{count} lagunas quedaron vacías, porque falta una covariable en su tiempo.</translation>
</message>
<message>
<source>{count} held-out values could not be predicted by every method, and are scored for none.</source>
<translation>{count} valores reservados no pudieron predecirse con todos los métodos, y no puntúan para ninguno.</translation>
</message>
<message>
<source>{count} held-out values could not be predicted, and are not scored.</source>
<translation>{count} valores reservados no se pudieron predecir y no se puntúan.</translation>
</message>
<message>
<source>{count} islands or ponds are under {size} wide, and do not count as barriers.</source>
<translation>{count} islas o estanques miden menos de {size} de ancho, y no cuentan como barreras.</translation>
</message>
<message>
<source>{count} kriging systems were nearly singular, and were stabilised with a tiny nugget.</source>
<translation>{count} sistemas de kriging eran casi singulares y se estabilizaron con una pepita mínima.</translation>
</message>
<message>
<source>{count} local times occur twice when daylight saving ends, and were read as the first. Write the UTC offset in the times to tell them apart.</source>
<translation>{count} horas locales se repiten al terminar el horario de verano y se interpretaron como la primera. Incluya en las horas el desfase respecto a UTC para distinguirlas.</translation>
</message>
<message>
<source>{count} maps are constant or empty, and are left out of the statistics of Moran's I.</source>
<translation>{count} mapas son constantes o están vacíos, y se excluyen de las estadísticas de la I de Moran.</translation>
</message>
<message>
<source>{count} means lie above their own upper bound. They rest on outcomes that are very high and very unlikely, which the standard error leaves out. Judge those areas by their intervals, or add samples there.</source>
<translation>{count} medias quedan por encima de su propio límite superior. Dependen de valores muy altos y muy improbables, que el error estándar deja fuera. Juzgue esas áreas por sus intervalos, o añada muestras allí.</translation>
</message>
<message>
<source>{count} means were left empty, because a covariate is missing at their time.</source>
<translation>{count} medias quedaron vacías, porque falta una covariable en su tiempo.</translation>
</message>
<message>
<source>{count} more are not listed.</source>
<translation>Hay {count} más que no se enumeran.</translation>
</message>
<message>
<source>{count} more covariates matter less than these.</source>
<translation>Otras {count} covariables importan menos que estas.</translation>
</message>
<message>
<source>{count} multipoint features were split into their points.</source>
<translation>{count} objetos multipunto se dividieron en sus puntos.</translation>
</message>
<message>
<source>{count} neighbours need more features than the {size} here. Ask for fewer.</source>
<translation>{count} vecinos necesitan más objetos que los {size} que hay. Pida menos.</translation>
</message>
<message>
<source>{count} observations are used, at {places} places and {times} times. Time is measured in {unit}.</source>
<translation>Se usan {count} observaciones, en {places} lugares y {times} instantes. El tiempo se mide en {unit}.</translation>
</message>
<message>
<source>{count} observations repeat another's place and time, and were merged with it by averaging.</source>
<translation>{count} observaciones repiten el lugar y el instante de otra y se fusionaron con ella promediándolas.</translation>
</message>
<message>
<source>{count} observations repeat another's station and time. Other algorithms will average them.</source>
<translation>{count} observaciones repiten la estación y el tiempo de otra. Los demás algoritmos las promediarán.</translation>
</message>
<message>
<source>{count} observations were imported, at {places} places, from {first} to {last}. The usual step is {step}.</source>
<translation>Se importaron {count} observaciones, en {places} lugares, de {first} a {last}. El paso habitual es {step}.</translation>
</message>
<message>
<source>{count} of the {total} candidate places lie within {length} of an existing point, and were left out.</source>
<translation>{count} de los {total} lugares candidatos están a menos de {length} de un punto existente, y se excluyeron.</translation>
</message>
<message>
<source>{count} of the {total} pairs of stations were held out in turn.</source>
<translation>Se reservaron por turnos {count} de los {total} pares de estaciones.</translation>
</message>
<message>
<source>{count} of the {total} points are drawn.</source>
<translation>Se dibujan {count} de los {total} puntos.</translation>
</message>
<message>
<source>{count} of {total} maps were made, each with its own transform and variogram.</source>
<translation>Se hicieron {count} de {total} mapas, cada uno con su transformación y su variograma.</translation>
</message>
<message>
<source>{count} of {total} values lie in a significant cluster, or stand out from one.</source>
<translation>{count} de {total} valores están en un conglomerado significativo, o destacan en uno.</translation>
</message>
<message>
<source>{count} other files in the folder were ignored: {names}.</source>
<translation>Se ignoraron otros {count} archivos de la carpeta: {names}.</translation>
</message>
<message>
<source>{count} pairs of polygons are not neighbours, because a gap of less than {length} runs between them. If such gaps are errors, close them with 'Snap geometries to layer', or choose the nearest as neighbours.</source>
<translation>{count} pares de polígonos no son vecinos, porque los separa un hueco de menos de {length}. Si esos huecos son errores, ciérrelos con «Ajustar geometrías a capa», o elija los más cercanos como vecinos.</translation>
</message>
<message>
<source>{count} pairs of stations share fewer than {least} times, and were left out: {names}.</source>
<translation>{count} pares de estaciones comparten menos de {least} instantes y se excluyeron: {names}.</translation>
</message>
<message>
<source>{count} parts of the area have no point, and no path leads from them to one. Where they are mapped, they get the mean of all the points, with a large standard error. They lie at {places}.</source>
<translation>{count} partes del área no tienen ningún punto, y ningún camino lleva de ellas a uno. Donde se cartografían, reciben la media de todos los puntos, con un error estándar grande. Están en {places}.</translation>
</message>
<message>
<source>{count} patches are still smaller, because they have no neighbour to join.</source>
<translation>{count} manchas siguen siendo menores, porque no tienen vecina a la que unirse.</translation>
</message>
<message>
<source>{count} places are in a class that has too few samples or none, and get the mean effect of the other classes.</source>
<translation>{count} lugares están en una clase con muy pocas muestras o ninguna, y reciben el efecto medio de las demás clases.</translation>
</message>
<message>
<source>{count} places have a value, and at least 5 are needed.</source>
<translation>{count} lugares tienen un valor, y hacen falta al menos 5.</translation>
</message>
<message>
<source>{count} places have no point within the search radius, and were left empty.</source>
<translation>{count} lugares no tienen ningún punto dentro del radio de búsqueda y quedaron vacíos.</translation>
</message>
<message>
<source>{count} places lie in no subregion, and use the whole map's variogram.</source>
<translation>{count} lugares no están en ninguna subregión y usan el variograma de todo el mapa.</translation>
</message>
<message>
<source>{count} points are too many for one kriging system; the limit is {most}. Clear the number of neighbours, or set it to about 50.</source>
<translation>{count} puntos son demasiados para un solo sistema de kriging; el límite es {most}. Borre el número de vecinos o fíjelo en unos 50.</translation>
</message>
<message>
<source>{count} points are used, in {number} classes: {classes}.</source>
<translation>Se usan {count} puntos, en {number} clases: {classes}.</translation>
</message>
<message>
<source>{count} points are used.</source>
<translation>Se usan {count} puntos.</translation>
</message>
<message>
<source>{count} points have an empty value, and were skipped.</source>
<translation>{count} puntos tienen el valor vacío y se omitieron.</translation>
</message>
<message>
<source>{count} points have no covariate value, and were skipped.</source>
<translation>{count} puntos no tienen valor de covariable y se omitieron.</translation>
</message>
<message>
<source>{count} points have no fold, and are never held out.</source>
<translation>{count} puntos no tienen partición, y nunca se retienen.</translation>
</message>
<message>
<source>{count} points have no measurement error, and were given the median, {value}.</source>
<translation>{count} puntos no tienen error de medición y recibieron la mediana, {value}.</translation>
</message>
<message>
<source>{count} points have no time, and were skipped.</source>
<translation>{count} puntos no tienen tiempo y se omitieron.</translation>
</message>
<message>
<source>{count} points lack a position or a covariate, and were skipped.</source>
<translation>A {count} puntos les falta la posición o una covariable, y se omitieron.</translation>
</message>
<message>
<source>{count} points lie at 0, 0, far from the others, and were skipped as failed positions.</source>
<translation>{count} puntos están en 0, 0, lejos de los demás, y se omitieron como posiciones fallidas.</translation>
</message>
<message>
<source>{count} points lie on a barrier or between two shores, and were left out: {places}. To use one, move it to its side.</source>
<translation>{count} puntos están sobre una barrera o entre dos orillas, y se excluyeron: {places}. Para usar uno, muévalo a su lado.</translation>
</message>
<message>
<source>{count} points lie outside the mapped times or slices, and are not drawn.</source>
<translation>{count} puntos quedan fuera de los tiempos o capas cartografiados, y no se dibujan.</translation>
</message>
<message>
<source>{count} points lie over {distance} outside the mask or inside a barrier, and were left out: {places}.</source>
<translation>{count} puntos están más de {distance} fuera de la máscara o dentro de una barrera, y se excluyeron: {places}.</translation>
</message>
<message>
<source>{count} points lie so far from the others that barriers near them are ignored.</source>
<translation>{count} puntos están tan lejos de los demás que se ignoran las barreras cercanas a ellos.</translation>
</message>
<message>
<source>{count} points lie up to {distance} outside the mask or inside a barrier, and count as on the nearest edge: {places}. Leave out any that belong inside the barrier, or on another side.</source>
<translation>{count} puntos están hasta {distance} fuera de la máscara o dentro de una barrera, y cuentan como si estuvieran en el borde más cercano: {places}. Excluya los que pertenezcan al interior de la barrera o a otro lado.</translation>
</message>
<message>
<source>{count} points lie very far from the others (feature ids {ids}). They are used, but the default extent leaves them out. Check their coordinates.</source>
<translation>{count} puntos están muy lejos de los demás (ID de objeto {ids}). Se usan, pero la extensión predeterminada los deja fuera. Compruebe sus coordenadas.</translation>
</message>
<message>
<source>{count} points repeat another's position and class, and were merged with it.</source>
<translation>{count} puntos repiten la posición y la clase de otro, y se fusionaron con él.</translation>
</message>
<message>
<source>{count} points repeat another's position, and were merged with it by averaging.</source>
<translation>{count} puntos repiten la posición de otro y se fusionaron con él promediándolos.</translation>
</message>
<message>
<source>{count} points spell their class in another way, and were joined with its commonest spelling: {spellings}.</source>
<translation>{count} puntos escriben su clase de otra forma, y se unieron a su grafía más frecuente: {spellings}.</translation>
</message>
<message>
<source>{count} positions in '{table}', such as {position}, are not a longitude and a latitude, and count as empty.</source>
<translation>{count} posiciones de '{table}', como {position}, no son una longitud y una latitud, y cuentan como vacías.</translation>
</message>
<message>
<source>{count} random sets of about {size} stations were held out in turn.</source>
<translation>Se reservaron por turnos {count} conjuntos aleatorios de unas {size} estaciones.</translation>
</message>
<message>
<source>{count} rasters in the folder are not of this series, and were left out: {names}.</source>
<translation>{count} rásteres de la carpeta no son de esta serie, y se excluyeron: {names}.</translation>
</message>
<message>
<source>{count} rasters were resampled to the first one's grid, by nearest neighbour: {names}. That can raise their autocorrelation.</source>
<translation>{count} rásteres se remuestrearon a la cuadrícula del primero, por vecino más próximo: {names}. Eso puede aumentar su autocorrelación.</translation>
</message>
<message>
<source>{count} realisations are too few to bound the interval, so its bounds are those of the distribution that they are drawn from.</source>
<translation>{count} realizaciones son muy pocas para acotar el intervalo, así que sus límites son los de la distribución de la que proceden.</translation>
</message>
<message>
<source>{count} realisations at {times} times are too many: the limits are 4000 times, and 100,000 maps. Ask for fewer, or for a shorter period.</source>
<translation>{count} realizaciones en {times} tiempos son demasiadas: los límites son 4000 tiempos y 100 000 mapas. Pida menos, o un periodo más corto.</translation>
</message>
<message>
<source>{count} realisations of {samples} points need about {size} GB of memory. Ask for at most {most}, and run again with other seeds.</source>
<translation>{count} realizaciones de {samples} puntos necesitan unos {size} GB de memoria. Pida como máximo {most}, y ejecute de nuevo con otras semillas.</translation>
</message>
<message>
<source>{count} rows have no position, and will not be mapped.</source>
<translation>{count} filas no tienen posición y no se cartografiarán.</translation>
</message>
<message>
<source>{count} rows have no substance or no group, and were left out.</source>
<translation>{count} filas no tienen sustancia o grupo, y se omitieron.</translation>
</message>
<message>
<source>{count} rows lie far from the rest. Check for a wrong position or a total.</source>
<translation>{count} filas están lejos de las demás. Busque una posición errónea o un total.</translation>
</message>
<message>
<source>{count} rows of '{table}' end in words that have no column, such as '{words}'. They were kept in the field 'remark'.</source>
<translation>{count} filas de '{table}' terminan en palabras sin columna, como '{words}'. Se conservaron en el campo 'remark'.</translation>
</message>
<message>
<source>{count} samples from {boreholes} boreholes are used.</source>
<translation>Se usan {count} muestras de {boreholes} sondeos.</translation>
</message>
<message>
<source>{count} samples from {boreholes} boreholes reach from {span}.</source>
<translation>{count} muestras de {boreholes} sondeos van de {span}.</translation>
</message>
<message>
<source>{count} samples lack a depth, a top or a bottom, and were skipped.</source>
<translation>{count} muestras carecen de profundidad, techo o base, y se omitieron.</translation>
</message>
<message>
<source>{count} samples lie far deeper than the rest, down to {depth}, and were used there. Check that their depths have the same unit.</source>
<translation>{count} muestras están mucho más hondas que el resto, hasta {depth}, y se usaron ahí. Compruebe que sus profundidades tienen la misma unidad.</translation>
</message>
<message>
<source>{count} samples lie where the ground raster has no value, and so have no depth.</source>
<translation>{count} muestras están donde el ráster del terreno no tiene valor, y por eso no tienen profundidad.</translation>
</message>
<message>
<source>{count} samples lie wholly above the ground raster, and were used there. Check that both have the same unit and vertical datum.</source>
<translation>{count} muestras están por completo sobre el ráster del terreno, y se usaron ahí. Compruebe que ambos tienen la misma unidad y el mismo datum vertical.</translation>
</message>
<message>
<source>{count} samples overlap another in their borehole. Each is used as the mean over its own interval. If that is not meant, check their depths.</source>
<translation>{count} muestras se solapan con otra en su sondeo. Cada una se usa como la media de su propio intervalo. Si no es intencionado, revise sus profundidades.</translation>
</message>
<message>
<source>{count} samples repeat another's position and depth, and were averaged with it.</source>
<translation>{count} muestras repiten la posición y la profundidad de otra, y se promediaron con ella.</translation>
</message>
<message>
<source>{count} station ids were matched despite their case, spaces or leading zeros: {names}.</source>
<translation>{count} identificadores de estación se emparejaron pese a diferir en mayúsculas, espacios o ceros iniciales: {names}.</translation>
</message>
<message>
<source>{count} stations are not in the saved effects. Use the layer that was prepared with them, or prepare this one.</source>
<translation>{count} estaciones no están en los efectos guardados. Use la capa que se preparó con ellos, o prepare esta.</translation>
</message>
<message>
<source>{count} stations have a constant series, and were left out: {names}.</source>
<translation>{count} estaciones tienen una serie constante y se excluyeron: {names}.</translation>
</message>
<message>
<source>{count} stations have fewer than {least} times, and were left out: {names}.</source>
<translation>{count} estaciones tienen menos de {least} instantes y se excluyeron: {names}.</translation>
</message>
<message>
<source>{count} steps are constant, empty or without neighbours, so their result is empty: {steps}. If that is unexpected, check the mask and the nodata value.</source>
<translation>{count} pasos son constantes, están vacíos o no tienen celdas vecinas, así que su resultado queda vacío: {steps}. Si no lo esperaba, compruebe la máscara y el valor sin datos.</translation>
</message>
<message>
<source>{count} steps of '{name}' are on days that do not exist, and were left out.</source>
<translation>{count} pasos de '{name}' caen en días que no existen, y se omitieron.</translation>
</message>
<message>
<source>{count} subregions have fewer than {least} points or cannot be fitted, and use the whole map's variogram: {names}.</source>
<translation>{count} subregiones tienen menos de {least} puntos o no se pueden ajustar, y usan el variograma de todo el mapa: {names}.</translation>
</message>
<message>
<source>{count} targets lack a position, a depth or a covariate, and were left empty.</source>
<translation>{count} objetivos carecen de posición, profundidad o covariable, y quedaron vacíos.</translation>
</message>
<message>
<source>{count} targets lack a position, a time or a covariate, and were left empty.</source>
<translation>{count} puntos de destino carecen de posición, de tiempo o de alguna covariable, y quedaron vacíos.</translation>
</message>
<message>
<source>{count} targets lie outside the mask or inside a barrier, and were left empty.</source>
<translation>{count} puntos de destino están fuera de la máscara o dentro de una barrera, y quedaron vacíos.</translation>
</message>
<message>
<source>{count} test stations were held out.</source>
<translation>Se reservaron {count} estaciones de prueba.</translation>
</message>
<message>
<source>{count} texts in the CSV look like formulas, and got a leading apostrophe.</source>
<translation>{count} textos del CSV parecen fórmulas, y se les antepuso un apóstrofo.</translation>
</message>
<message>
<source>{count} times must be mapped together, and the limit for so many stations is {most}. Use shorter periods, or a longer time step.</source>
<translation>Hay que cartografiar juntos {count} tiempos, y el límite para tantas estaciones es {most}. Use periodos más cortos, o un paso de tiempo más largo.</translation>
</message>
<message>
<source>{count} title or repeated header lines of '{table}' were skipped.</source>
<translation>Se omitieron {count} líneas de título o de encabezado repetido de '{table}'.</translation>
</message>
<message>
<source>{count} values are at or above {highest}, which this transform cannot take. Fit the model again, with the automatic transform.</source>
<translation>{count} valores son iguales o mayores que {highest}, lo que esta transformación no admite. Vuelva a ajustar el modelo, con la transformación automática.</translation>
</message>
<message>
<source>{count} values are for a time at which every record is the same limit or tied value. They are given that value, with no error.</source>
<translation>{count} valores corresponden a un instante en el que todos los registros son el mismo límite o valor empatado. Se les da ese valor, sin error.</translation>
</message>
<message>
<source>{count} values are for a time with too few records to fit the method to, and were left empty.</source>
<translation>{count} valores son de un tiempo con muy pocos registros para ajustar el método, y se dejaron vacíos.</translation>
</message>
<message>
<source>{count} values are for a time without observations, and are the usual value for the place and season.</source>
<translation>{count} valores corresponden a un instante sin observaciones y son el valor habitual para el lugar y la época.</translation>
</message>
<message>
<source>{count} values are only known to lie above a limit.</source>
<translation>De {count} valores solo se sabe que están por encima de un límite.</translation>
</message>
<message>
<source>{count} values are only known to lie below a limit.</source>
<translation>De {count} valores solo se sabe que están por debajo de un límite.</translation>
</message>
<message>
<source>{count} values are too large for a raster, and were left empty.</source>
<translation>{count} valores son demasiado grandes para un ráster y quedaron vacíos.</translation>
</message>
<message>
<source>{count} values are zero or negative (the lowest is {lowest}), which this transform cannot take. Choose the automatic transform, or give an offset that lifts them well above zero.</source>
<translation>{count} valores son cero o negativos (el menor es {lowest}), y esta transformación no los admite. Elija la transformación automática, o indique un desplazamiento que los eleve bien por encima de cero.</translation>
</message>
<message>
<source>{count} values are {value}, and count as exact. If they mean none or too little to measure, use the automatic transform, or take tied values as limits.</source>
<translation>{count} valores son {value}, y cuentan como exactos. Si significan nada o demasiado poco para medirse, use la transformación automática, o tome los valores empatados como límites.</translation>
</message>
<message>
<source>{count} values belong to stations that are not in the station table, and were skipped: {names}.</source>
<translation>{count} valores pertenecen a estaciones que no están en la tabla de estaciones y se omitieron: {names}.</translation>
</message>
<message>
<source>{count} values have nothing in '{name}', and count as measured.</source>
<translation>{count} valores no tienen nada en '{name}', y cuentan como medidos.</translation>
</message>
<message>
<source>{count} values of '{field}' are above the range, but do not say where it ends. Write that into their cells, as in &gt;2400.</source>
<translation>{count} valores de '{field}' están por encima del rango de medición, pero no indican dónde termina. Escríbalo en sus celdas, como &gt;2400.</translation>
</message>
<message>
<source>{count} values of '{field}' are non-detects without a limit above zero, such as '{value}'.</source>
<translation>{count} valores de '{field}' son no detectados sin un límite mayor que cero, como '{value}'.</translation>
</message>
<message>
<source>{count} values of '{field}' are {code}, which looks like a missing-value code. They were used as they are. To skip them, enter it under 'Missing-value codes'.</source>
<translation>{count} valores de '{field}' son {code}, que parece un código de valor ausente. Se usaron tal cual. Para omitirlos, escríbalo en 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} values of '{field}' such as '{code}' were skipped as missing. If they are non-detects, that raises the map, since only the higher values are left. To use them, take them off 'Missing-value codes'.</source>
<translation>{count} valores de '{field}' como '{code}' se omitieron como ausentes. Si son no detectados, eso eleva el mapa, ya que solo quedan los valores más altos. Para usarlos, quítelos de 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} values of '{field}' such as '{code}' were skipped as missing. That lowers the map, since they are its highest. To use them, take them off 'Missing-value codes'.</source>
<translation>{count} valores de '{field}' como '{code}' se omitieron como ausentes. Eso rebaja el mapa, ya que son los más altos. Para usarlos, quítelos de 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} values were left empty, because a covariate is missing there.</source>
<translation>{count} valores quedaron vacíos porque allí falta una covariable.</translation>
</message>
<message>
<source>{count} values were left empty, because the data's CRS does not reach there.</source>
<translation>{count} valores quedaron vacíos porque el SRC de los datos no llega hasta allí.</translation>
</message>
<message>
<source>{count} values were measured, from {low} to {high}. The mean of all is {mean}.</source>
<translation>Se midieron {count} valores, de {low} a {high}. La media de todos es {mean}.</translation>
</message>
<message>
<source>{count} values, from {low} to {high}, with a mean of {mean}.</source>
<translation>{count} valores, de {low} a {high}, con una media de {mean}.</translation>
</message>
<message>
<source>{count} zones differ most clearly.</source>
<translation>Con {count} zonas difieren con más claridad.</translation>
</message>
<message>
<source>{count} zones would differ more clearly.</source>
<translation>{count} zonas diferirían con más claridad.</translation>
</message>
<message>
<source>{criterion}: from {before} to {after}, with {count} new samples.</source>
<translation>{criterion}: de {before} a {after}, con {count} muestras nuevas.</translation>
</message>
<message>
<source>{criterion}: {after}, with {count} samples.</source>
<translation>{criterion}: {after}, con {count} muestras.</translation>
</message>
<message>
<source>{deep} boreholes are about {times} times as deep as the other {shallow}, as if they were in centimetres and those in metres. The fewer lie at {places}.</source>
<translation>{deep} sondeos son unas {times} veces más profundos que los otros {shallow}, como si estuvieran en centímetros y estos en metros. Los menos numerosos están en {places}.</translation>
</message>
<message>
<source>{field}: 95% width, moving window less {method}</source>
<translation>{field}: amplitud del 95%, ventana móvil menos {method}</translation>
</message>
<message>
<source>{field}: above or below {limit}</source>
<translation>{field}: por encima o por debajo de {limit}</translation>
</message>
<message>
<source>{field}: anomalies</source>
<translation>{field}: anomalías</translation>
</message>
<message>
<source>{field}: classes</source>
<translation>{field}: clases</translation>
</message>
<message>
<source>{field}: clusters</source>
<translation>{field}: conglomerados</translation>
</message>
<message>
<source>{field}: confidence</source>
<translation>{field}: confianza</translation>
</message>
<message>
<source>{field}: confusion table</source>
<translation>{field}: matriz de confusión</translation>
</message>
<message>
<source>{field}: contours</source>
<translation>{field}: isolíneas</translation>
</message>
<message>
<source>{field}: cross-validation</source>
<translation>{field}: validación cruzada</translation>
</message>
<message>
<source>{field}: depth to which {threshold} is exceeded ({unit})</source>
<translation>{field}: profundidad hasta la que se supera {threshold} ({unit})</translation>
</message>
<message>
<source>{field}: elevation down to which {threshold} is exceeded ({unit})</source>
<translation>{field}: cota hasta la que se supera {threshold} ({unit})</translation>
</message>
<message>
<source>{field}: estimate</source>
<translation>{field}: estimación</translation>
</message>
<message>
<source>{field}: estimate; white samples are limits</source>
<translation>{field}: estimación; las muestras blancas son límites</translation>
</message>
<message>
<source>{field}: flow, with the fall per {unit}</source>
<translation>{field}: flujo, con el descenso por {unit}</translation>
</message>
<message>
<source>{field}: gap-filled series</source>
<translation>{field}: series con lagunas rellenadas</translation>
</message>
<message>
<source>{field}: likeliest class</source>
<translation>{field}: clase más probable</translation>
</message>
<message>
<source>{field}: local sill (other parameters in other bands)</source>
<translation>{field}: meseta local (otros parámetros en otras bandas)</translation>
</message>
<message>
<source>{field}: lower {level}% bound</source>
<translation>{field}: límite inferior del {level}%</translation>
</message>
<message>
<source>{field}: maximum over depth</source>
<translation>{field}: máximo en profundidad</translation>
</message>
<message>
<source>{field}: means and volumes by area and slice</source>
<translation>{field}: medias y volúmenes por área y franja</translation>
</message>
<message>
<source>{field}: means by area</source>
<translation>{field}: medias por área</translation>
</message>
<message>
<source>{field}: means by area and period</source>
<translation>{field}: medias por área y periodo</translation>
</message>
<message>
<source>{field}: median</source>
<translation>{field}: mediana</translation>
</message>
<message>
<source>{field}: points</source>
<translation>{field}: puntos</translation>
</message>
<message>
<source>{field}: predictions</source>
<translation>{field}: predicciones</translation>
</message>
<message>
<source>{field}: probability above {threshold}</source>
<translation>{field}: probabilidad de superar {threshold}</translation>
</message>
<message>
<source>{field}: probability above {threshold} at any depth</source>
<translation>{field}: probabilidad de superar {threshold} a alguna profundidad</translation>
</message>
<message>
<source>{field}: probability of each class</source>
<translation>{field}: probabilidad de cada clase</translation>
</message>
<message>
<source>{field}: ranking of methods</source>
<translation>{field}: clasificación de los métodos</translation>
</message>
<message>
<source>{field}: sample variogram, lags in {unit}</source>
<translation>{field}: variograma experimental, retardos en {unit}</translation>
</message>
<message>
<source>{field}: scores by region</source>
<translation>{field}: puntuaciones por región</translation>
</message>
<message>
<source>{field}: slopes by time</source>
<translation>{field}: pendientes según el tiempo</translation>
</message>
<message>
<source>{field}: standard error</source>
<translation>{field}: error estándar</translation>
</message>
<message>
<source>{field}: suspect values and stations</source>
<translation>{field}: valores y estaciones sospechosos</translation>
</message>
<message>
<source>{field}: there are too few records of this time to map it.</source>
<translation>{field}: este tiempo tiene muy pocos registros para cartografiarlo.</translation>
</message>
<message>
<source>{field}: this slice lies above the ground here.</source>
<translation>{field}: esta franja queda aquí sobre el terreno.</translation>
</message>
<message>
<source>{field}: upper {level}% bound</source>
<translation>{field}: límite superior del {level}%</translation>
</message>
<message>
<source>{field}: width of the {level}% interval</source>
<translation>{field}: amplitud del intervalo del {level}%</translation>
</message>
<message>
<source>{field}: {pred}, standard error {stderr}. The {level}% interval is {lower} to {upper}.</source>
<translation>{field}: {pred}, error estándar {stderr}. El intervalo del {level}% va de {lower} a {upper}.</translation>
</message>
<message>
<source>{held} of {count} classes lie in the band, so the model is plausible. Neighbouring classes stray together, and a curve need not pass through them.</source>
<translation>{held} de {count} clases están en la banda, así que el modelo es plausible. Las clases vecinas se desvían juntas, y una curva no tiene que pasar por ellas.</translation>
</message>
<message>
<source>{how} The order is: {steps}.</source>
<translation>{how} El orden es: {steps}.</translation>
</message>
<message>
<source>{k}, of at most {bound}</source>
<translation>{k}, de un máximo de {bound}</translation>
</message>
<message>
<source>{layer} in D-space</source>
<translation>{layer} en el espacio D</translation>
</message>
<message>
<source>{layer} in geography</source>
<translation>{layer} en el espacio geográfico</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>{method} did best, with a CRPS of {crps} and an RMSE of {rmse}.</source>
<translation>{method} dio el mejor resultado, con un CRPS de {crps} y un RMSE de {rmse}.</translation>
</message>
<message>
<source>{method} is recommended: it did best among those that make maps here.</source>
<translation>Método recomendado: {method}. Es el mejor de los que aquí hacen mapas.</translation>
</message>
<message>
<source>{method} is recommended: it is the simplest, and as good as the best within chance.</source>
<translation>Método recomendado: {method}. Es el más simple, y tan bueno como el mejor salvo por azar.</translation>
</message>
<message>
<source>{method} is recommended: it predicted better than with straight distances.</source>
<translation>Método recomendado: {method}. Predijo mejor que con distancias en línea recta.</translation>
</message>
<message>
<source>{method} is recommended: it predicted the held-out values best.</source>
<translation>Método recomendado: {method}. Es el que mejor predijo los valores apartados.</translation>
</message>
<message>
<source>{method} predicted {count} values, with a CRPS of {crps} and an RMSE of {rmse}.</source>
<translation>{method} predijo {count} valores, con un CRPS de {crps} y un RMSE de {rmse}.</translation>
</message>
<message>
<source>{method} was left out: {reason}</source>
<translation>Se excluyó {method}: {reason}</translation>
</message>
<message>
<source>{method}: RMSE {rmse}, CRPS {crps}, 95% coverage {coverage}.</source>
<translation>{method}: RMSE {rmse}, CRPS {crps}, cobertura del 95%: {coverage}.</translation>
</message>
<message>
<source>{names} changes with time, but is unknown in {count} gaps, where the station's mean of it was used. Give those rows with an empty value, or give a dated raster.</source>
<translation>{names} cambia con el tiempo, pero se desconoce en {count} lagunas, donde se usó su media en la estación. Dé esas filas con el valor vacío, o dé un ráster con fechas.</translation>
</message>
<message>
<source>{names}: the grid differs from that of '{first}' in size, position or CRS. Align the rasters, or tick 'Resample'.</source>
<translation>{names}: la cuadrícula difiere de la de '{first}' en tamaño, posición o SRC. Alinee los rásteres o marque 'Remuestrear'.</translation>
</message>
<message>
<source>{others} or {last}</source>
<translation>{others} o {last}</translation>
</message>
<message>
<source>{own} of {count} subregions have a variogram of their own.</source>
<translation>{own} de {count} subregiones tienen variograma propio.</translation>
</message>
<message>
<source>{rows} rows with values from {low} to {high} were averaged into {count} values, because they share positions.</source>
<translation>{rows} filas con valores de {low} a {high} se promediaron en {count} valores, porque comparten posiciones.</translation>
</message>
<message>
<source>{scheme} Their dispersion error is {ratio} of the isotropic model's.</source>
<translation>{scheme} Su error de dispersión es {ratio} veces el del modelo isótropo.</translation>
</message>
<message>
<source>{setting}: {value}. The intervals take it as exact.</source>
<translation>{setting}: {value}. Los intervalos la toman como exacta.</translation>
</message>
<message>
<source>{shape} with partial sill {sill} and range {range}</source>
<translation>{shape} con meseta parcial {sill} y alcance {range}</translation>
</message>
<message>
<source>{shape} with range {range}, and {share} lasts at all depths</source>
<translation>{shape} con alcance {range}, y {share} persiste a todas las profundidades</translation>
</message>
<message>
<source>{shape}, nugget {nugget}, sill {sill}, range {range}</source>
<translation>{shape}, pepita {nugget}, meseta {sill}, alcance {range}</translation>
</message>
<message>
<source>{share} of the contours' length is dashed. There the true value is more likely than not to lie nearer to another level.</source>
<translation>El {share} de la longitud de las isolíneas es discontinua. Allí lo más probable es que el valor real esté más cerca de otro nivel.</translation>
</message>
<message>
<source>{share} of the nugget was filtered out as measurement error.</source>
<translation>El {share} de la pepita se filtró como error de medición.</translation>
</message>
<message>
<source>{share} of the stations' records are gaps.</source>
<translation>El {share} de los registros de las estaciones son lagunas.</translation>
</message>
<message>
<source>{share} of them are zero.</source>
<translation>El {share} de ellos son cero.</translation>
</message>
<message>
<source>{steps} times by {places} places are too many, or mostly empty. The space-time index needs fixed places with shared times. Round the times, or clear that field.</source>
<translation>{steps} tiempos por {places} lugares son demasiados, o están casi vacíos. El índice espaciotemporal necesita lugares fijos con tiempos comunes. Redondee los tiempos, o borre ese campo.</translation>
</message>
<message>
<source>{time}: a covariate is missing here, so the map is empty.</source>
<translation>{time}: aquí falta una covariable, así que el mapa está vacío.</translation>
</message>
<message>
<source>{title} (widened {times} times)</source>
<translation>{title} (anchura multiplicada por {times})</translation>
</message>
<message>
<source>{transform}, after adding {offset}</source>
<translation>{transform}, tras sumar {offset}</translation>
</message>
<message>
<source>{value} at ({x}, {y})</source>
<translation>{value} en ({x}, {y})</translation>
</message>
<message>
<source>{value} or more</source>
<translation>{value} o más</translation>
</message>
<message>
<source>{what} has other coordinates than the grid. Resample it to the grid.</source>
<translation>{what} tiene otras coordenadas que la cuadrícula. Remuestree a la cuadrícula.</translation>
</message>
<message>
<source>{what} has the shape {shape}, and the grid {rows} rows of {columns} cells. Match them.</source>
<translation>{what} tiene la forma {shape}, y la cuadrícula {rows} filas de {columns} celdas. Hágalas coincidir.</translation>
</message>
</context>
</TS>
