<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections by native speakers are welcome. -->
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
<name>WarpKrige</name>
<message>
<source>'Negative numbers are limits' has no effect, since '{field}' has none.</source>
<translation>« Les nombres négatifs sont des limites » est sans effet, car « {field} » n'en contient aucun.</translation>
</message>
<message>
<source>'{asked}' was written as '{name}', which is how that format stores it.</source>
<translation>« {asked} » a été écrit sous le nom « {name} », comme ce format le veut.</translation>
</message>
<message>
<source>'{column}' counts degrees west or south, so they were made negative.</source>
<translation>« {column} » compte les degrés vers l'ouest ou le sud ; ils ont donc été rendus négatifs.</translation>
</message>
<message>
<source>'{column}' does not hold numbers. Choose another field.</source>
<translation>« {column} » ne contient pas de nombres. Choisissez un autre champ.</translation>
</message>
<message>
<source>'{column}' has dates such as '{date}' for days up to 12, and text such as '{text}' for later days. A spreadsheet has probably swapped the day and the month of the former. Use the original file, if you have it.</source>
<translation>« {column} » contient des dates comme « {date} » pour les jours jusqu'au 12, et du texte comme « {text} » pour les jours suivants. Un tableur a sans doute inversé le jour et le mois des premières. Utilisez le fichier d'origine si vous l'avez.</translation>
</message>
<message>
<source>'{column}' holds dates, but the data's times are plain numbers. Use the same kind of time in both.</source>
<translation>« {column} » contient des dates, mais le temps des données est en simples nombres. Utilisez le même type de temps des deux côtés.</translation>
</message>
<message>
<source>'{column}' holds numbers, which were read as {kind} dates from {first} on. If that is wrong, set 'Times that are numbers'.</source>
<translation>« {column} » contient des nombres, lus comme des dates {kind} à partir de {first}. Si c'est faux, réglez « Dates écrites en nombres ».</translation>
</message>
<message>
<source>'{column}' is said to count degrees west or south, but holds negative numbers, so its signs were kept. Check where the points lie.</source>
<translation>« {column} » est censée compter les degrés ouest ou sud, mais contient des nombres négatifs : ses signes ont donc été conservés. Vérifiez où se trouvent les points.</translation>
</message>
<message>
<source>'{column}' mixes day-first dates ('{first}') with month-first ones ('{second}'). Write them all one way, best as YYYY-MM-DD.</source>
<translation>« {column} » mêle des dates commençant par le jour (« {first} ») et par le mois (« {second} »). Écrivez-les toutes de la même façon, de préférence AAAA-MM-JJ.</translation>
</message>
<message>
<source>'{field}' does not look like time: its numbers neither repeat from place to place as the steps of a record do, nor follow a track. Choose the field that holds the date or time. If this is it, set 'Time unit'.</source>
<translation>« {field} » ne ressemble pas à un temps : ses nombres ne se répètent pas d'un lieu à l'autre comme les pas d'une série, et ne suivent pas un trajet. Choisissez le champ qui contient la date ou l'heure. Si c'est bien celui-ci, réglez « Unité de temps ».</translation>
</message>
<message>
<source>'{field}' has no measured value: all {count} are only limits ({limits}). Report those, or choose another field.</source>
<translation>« {field} » n'a aucune valeur mesurée : les {count} valeurs ne sont que des limites ({limits}). Rapportez ces limites, ou choisissez un autre champ.</translation>
</message>
<message>
<source>'{field}' has {classes} different numbers at {count} points, so it looks like a quantity. Map it with Kriging. If they are codes, join them into at most {most} classes.</source>
<translation>« {field} » a {classes} nombres différents en {count} points, et ressemble donc à une quantité. Cartographiez-le avec Krigeage. Si ce sont des codes, regroupez-les en {most} classes au plus.</translation>
</message>
<message>
<source>'{field}' has {classes} different texts at {count} points, which is too many classes to map. Join them into at most {most}, or choose another field.</source>
<translation>« {field} » a {classes} textes différents en {count} points, ce qui fait trop de classes à cartographier. Regroupez-les en {most} au plus, ou choisissez un autre champ.</translation>
</message>
<message>
<source>'{field}' holds days without hours, and a place has several values a day. If the layer was made from a workbook, QGIS may have dropped the hours: give the file itself to 'Import station series'.</source>
<translation>« {field} » contient des jours sans heures, et un même lieu a plusieurs valeurs par jour. Si la couche provient d'un classeur, QGIS a pu perdre les heures : donnez le fichier lui-même à « Importer des séries de stations ».</translation>
</message>
<message>
<source>'{field}' holds limits such as &lt;0.5, and this index needs a number at every place. Use a field of ranks in which the non-detects tie, or one that is 1 above the highest limit and 0 elsewhere.</source>
<translation>« {field} » contient des limites comme &lt;0.5, et cet indice demande un nombre en chaque lieu. Utilisez un champ de rangs où les non-détectés sont ex æquo, ou un champ qui vaut 1 au-dessus de la plus haute limite et 0 ailleurs.</translation>
</message>
<message>
<source>'{field}' holds the classes, and cannot also be a covariate. Untick it there.</source>
<translation>« {field} » contient les classes, et ne peut pas être aussi une covariable. Décochez-le dans les covariables.</translation>
</message>
<message>
<source>'{field}' holds words, such as '{word}', and this tool needs numbers. To map classes such as soil types, use 'Map classes'. Otherwise choose another field.</source>
<translation>« {field} » contient des mots, comme « {word} », et cet outil demande des nombres. Pour cartographier des classes comme des types de sol, utilisez « Cartographier des classes ». Sinon, choisissez un autre champ.</translation>
</message>
<message>
<source>'{field}' is both the value and a depth. Choose another value field.</source>
<translation>« {field} » est à la fois la valeur et une profondeur. Choisissez un autre champ de valeur.</translation>
</message>
<message>
<source>'{field}' is both the value field and the time field. Choose the field that holds each observation's date or time.</source>
<translation>« {field} » est à la fois le champ de valeur et le champ de temps. Choisissez le champ qui contient la date ou l'heure de chaque observation.</translation>
</message>
<message>
<source>'{field}' is the value field, and cannot also hold the qualifiers or the limits. Results such as &lt;0.5 need no setting.</source>
<translation>« {field} » est le champ de valeur, et ne peut pas contenir aussi les qualificatifs ou les limites. Les résultats comme &lt;0.5 ne demandent aucun réglage.</translation>
</message>
<message>
<source>'{field}' must hold standard deviations of zero or more, but it is empty or has other values. Choose another error field, or enter its missing-value code.</source>
<translation>« {field} » doit contenir des écarts types positifs ou nuls, mais il est vide ou a d'autres valeurs. Choisissez un autre champ d'erreur, ou saisissez son code de valeur manquante.</translation>
</message>
<message>
<source>'{file}' could not be saved. Close it in any viewer, or choose another folder.</source>
<translation>« {file} » n'a pas pu être enregistré. Fermez-le dans tout lecteur, ou choisissez un autre dossier.</translation>
</message>
<message>
<source>'{file}' holds several layers, and the output replaces the whole file. The earlier file is kept as '{kept}'. To add a table to a GeoPackage, choose 'Save to GeoPackage' for the output.</source>
<translation>« {file} » contient plusieurs couches, et la sortie remplace le fichier entier. L'ancien fichier est conservé sous « {kept} ». Pour ajouter une table à un GeoPackage, choisissez « Enregistrer dans un GeoPackage » pour la sortie.</translation>
</message>
<message>
<source>'{file}' is saved. Its layout is in the project, for any changes.</source>
<translation>« {file} » est enregistré. Sa mise en page est dans le projet, pour toute modification.</translation>
</message>
<message>
<source>'{file}' was not written, because '{other}' would use it too.</source>
<translation>« {file} » n'a pas été écrit, car « {other} » l'utiliserait aussi.</translation>
</message>
<message>
<source>'{first}' seems to be in metres, and '{second}' in centimetres. Convert one with the field calculator, or end their names with _m and _cm.</source>
<translation>« {first} » semble être en mètres, et « {second} » en centimètres. Convertissez-en un avec la calculatrice de champs, ou terminez leurs noms par _m et _cm.</translation>
</message>
<message>
<source>'{label}' can have at most {most} finite numbers. Give fewer.</source>
<translation>« {label} » accepte au plus {most} nombres finis. Donnez-en moins.</translation>
</message>
<message>
<source>'{label}' has no effect on the outputs that were asked for. It is only used for: {outputs}.</source>
<translation>« {label} » est sans effet sur les sorties demandées. Ce paramètre ne sert qu'à : {outputs}.</translation>
</message>
<message>
<source>'{label}' has no effect with this choice of '{other}'.</source>
<translation>« {label} » est sans effet avec ce choix de « {other} ».</translation>
</message>
<message>
<source>'{label}' has no effect: it serves non-detects that have no limit, such as ND, and '{field}' has none. A plain number counts as measured, however low it is.</source>
<translation>« {label} » est sans effet : ce paramètre sert aux non-détectés sans limite, comme ND, et « {field} » n'en a aucun. Un simple nombre compte comme mesuré, si bas soit-il.</translation>
</message>
<message>
<source>'{label}' is not a time. Correct it, or clear it.</source>
<translation>« {label} » n'est pas un instant valide. Corrigez ou effacez la valeur.</translation>
</message>
<message>
<source>'{label}' must be a finite number.</source>
<translation>« {label} » doit être un nombre fini.</translation>
</message>
<message>
<source>'{label}' must be above zero. Clear it to have it chosen.</source>
<translation>« {label} » doit être supérieur à zéro. Effacez la valeur pour un choix automatique.</translation>
</message>
<message>
<source>'{label}' must be numbers with semicolons between them, as in 5; 10; 50.</source>
<translation>« {label} » doit contenir des nombres séparés par des points-virgules, comme 5; 10; 50.</translation>
</message>
<message>
<source>'{label}' needs both a layer and its fields. Choose both, or neither.</source>
<translation>« {label} » demande une couche et ses champs. Choisissez les deux, ou aucun.</translation>
</message>
<message>
<source>'{label}' takes one table.</source>
<translation>« {label} » prend une seule table.</translation>
</message>
<message>
<source>'{label}': {value} is read as degrees of arc, which is {length}.</source>
<translation>« {label} » : {value} est lu en degrés d'arc, soit {length}.</translation>
</message>
<message>
<source>'{label}': {value} is too large to be degrees, and is read as {length}.</source>
<translation>« {label} » : {value} est trop grand pour des degrés, et est lu comme {length}.</translation>
</message>
<message>
<source>'{layer}' cannot be found.</source>
<translation>« {layer} » est introuvable.</translation>
</message>
<message>
<source>'{layer}' has no field '{name}'. Its fields are: {fields}.</source>
<translation>« {layer} » n'a pas de champ « {name} ». Ses champs sont : {fields}.</translation>
</message>
<message>
<source>'{layer}' has no line or polygon. Check its selection and filter.</source>
<translation>« {layer} » n'a ni ligne ni polygone. Vérifiez sa sélection et son filtre.</translation>
</message>
<message>
<source>'{layer}' has no polygon with an area. Check its selection and filter.</source>
<translation>« {layer} » n'a aucun polygone de surface non nulle. Vérifiez sa sélection et son filtre.</translation>
</message>
<message>
<source>'{layer}' holds lines or polygons. Convert them to points, with Centroids for example.</source>
<translation>« {layer} » contient des lignes ou des polygones. Convertissez-les en points, par exemple avec « Centroïdes ».</translation>
</message>
<message>
<source>'{layer}' is a service, not a raster file. Export it to a GeoTIFF first.</source>
<translation>« {layer} » est un service, pas un fichier raster. Exportez-le d'abord en GeoTIFF.</translation>
</message>
<message>
<source>'{layer}' is being made again.</source>
<translation>« {layer} » est en train d'être refaite.</translation>
</message>
<message>
<source>'{layer}' is temporary, and is lost when QGIS closes.</source>
<translation>« {layer} » est temporaire, et sera perdue à la fermeture de QGIS.</translation>
</message>
<message>
<source>'{layer}' keeps the style that you gave it. Check that it suits the new values.</source>
<translation>« {layer} » garde le style que vous lui avez donné. Vérifiez qu'il convient aux nouvelles valeurs.</translation>
</message>
<message>
<source>'{layer}' now has another filter.</source>
<translation>« {layer} » a maintenant un autre filtre.</translation>
</message>
<message>
<source>'{layer}' now has other classes, so your style no longer fits it. That is kept among the layer's styles as '{name}'. To keep the classes, give the contour levels.</source>
<translation>« {layer} » a maintenant d'autres classes, et votre style ne lui convient plus. Il est conservé parmi les styles de la couche sous le nom « {name} ». Pour garder les classes, donnez les niveaux des isolignes.</translation>
</message>
<message>
<source>'{layer}' was changed while it was in use. Start again.</source>
<translation>« {layer} » a été modifiée pendant son utilisation. Recommencez.</translation>
</message>
<message>
<source>'{name}' by slice</source>
<translation>« {name} » par tranche</translation>
</message>
<message>
<source>'{name}' cannot be its own covariate.</source>
<translation>'{name}' ne peut pas être sa propre covariable.</translation>
</message>
<message>
<source>'{name}' cannot be read ({reason}). Check that the file is whole.</source>
<translation>Impossible de lire « {name} » ({reason}). Vérifiez que le fichier est complet.</translation>
</message>
<message>
<source>'{name}' cannot be unpacked ({reason}). Unpack it, and choose the folder.</source>
<translation>« {name} » ne peut pas être décompressé ({reason}). Décompressez-le, et choisissez le dossier.</translation>
</message>
<message>
<source>'{name}' differs from '{first}' in its number of steps or cells. All stacks must be alike.</source>
<translation>« {name} » diffère de « {first} » par son nombre de pas de temps ou de cellules. Toutes les piles doivent avoir les mêmes dimensions.</translation>
</message>
<message>
<source>'{name}' does not exist. Check its path.</source>
<translation>« {name} » n'existe pas. Vérifiez son chemin.</translation>
</message>
<message>
<source>'{name}' does not show whether yes means detected or not detected. Rename the field to 'detected' or to 'nondetect', or write &lt; beside the non-detects.</source>
<translation>« {name} » n'indique pas si oui signifie détecté ou non détecté. Renommez le champ en « detected » ou en « nondetect », ou écrivez &lt; à côté des non-détectés.</translation>
</message>
<message>
<source>'{name}' has fewer than two steps after the transient. Drop fewer steps.</source>
<translation>« {name} » a moins de deux pas de temps après le régime transitoire. Ignorez moins de pas.</translation>
</message>
<message>
<source>'{name}' has marks that are not understood: {marks}. Their values count as measured. If one of them means a non-detect, replace it with &lt;.</source>
<translation>« {name} » contient des marques non reconnues : {marks}. Leurs valeurs comptent comme mesurées. Si l'une d'elles désigne un non-détecté, remplacez-la par &lt;.</translation>
</message>
<message>
<source>'{name}' has several values of '{axis}': {levels}. Type one of them under 'Level'.</source>
<translation>« {name} » a plusieurs valeurs de « {axis} » : {levels}. Saisissez l'une d'elles dans « Niveau ».</translation>
</message>
<message>
<source>'{name}' has the twelve months of {year}, which lies outside the record. It is taken as a climatology. If it is none, give the stack of the record's own years.</source>
<translation>'{name}' a les douze mois de {year}, année hors des relevés. Elle est prise comme une climatologie. Si ce n'en est pas une, donnez la pile des années des relevés.</translation>
</message>
<message>
<source>'{name}' holds no readable table. CSV, text, xlsx, ods and zip are read.</source>
<translation>« {name} » ne contient aucune table lisible. Les formats lus sont CSV, texte, xlsx, ods et zip.</translation>
</message>
<message>
<source>'{name}' holds several variables: {variables}. Type one of them under 'Variable'.</source>
<translation>« {name} » contient plusieurs variables : {variables}. Saisissez l'une d'elles dans « Variable ».</translation>
</message>
<message>
<source>'{name}' is drawn as classes, but their codes are used as numbers.</source>
<translation>« {name} » est affiché en classes, mais leurs codes sont utilisés comme des nombres.</translation>
</message>
<message>
<source>'{name}' is none of pred, stderr, lower, upper, median, width and p_exceed.</source>
<translation>'{name}' n'est ni pred, ni stderr, lower, upper, median, width ou p_exceed.</translation>
</message>
<message>
<source>'{name}' is not among the covariates ({names}). Check the names of classes.</source>
<translation>« {name} » n'est pas parmi les covariables ({names}). Vérifiez les noms des classes.</translation>
</message>
<message>
<source>'{name}' marks some numbers of '{field}' as limits, and only a value field or a secondary variable can hold those. Choose another field.</source>
<translation>« {name} » marque certains nombres de « {field} » comme des limites, et seuls un champ de valeur ou une variable secondaire peuvent en contenir. Choisissez un autre champ.</translation>
</message>
<message>
<source>'{name}' seems to mark non-detects ({marks}), but those values of '{field}' were read as measured. If they are limits, choose it under 'Qualifier field'.</source>
<translation>« {name} » semble marquer des non-détectés ({marks}), mais ces valeurs de « {field} » ont été lues comme mesurées. Si ce sont des limites, choisissez ce champ dans « Champ de qualificatif ».</translation>
</message>
<message>
<source>'{name}' was not mapped. {reason}</source>
<translation>« {name} » n'a pas été cartographié. {reason}</translation>
</message>
<message>
<source>'{name}' was read for its variable '{own}', and not for '{variable}'.</source>
<translation>'{name}' a été lu pour sa variable '{own}', et non pour '{variable}'.</translation>
</message>
<message>
<source>'{name}' was skipped: {reason}</source>
<translation>« {name} » a été ignoré : {reason}</translation>
</message>
<message>
<source>'{name}' was taken as the value, because no other column looks like measurements. Check that it is what was measured.</source>
<translation>« {name} » a été prise comme valeur, car aucune autre colonne ne ressemble à des mesures. Vérifiez que c'est bien la grandeur mesurée.</translation>
</message>
<message>
<source>'{name}' was taken as the value. If you meant another column ({names}), choose it under 'Value field'.</source>
<translation>« {name} » a été prise comme valeur. Si vous vouliez une autre colonne ({names}), choisissez-la sous « Champ de valeur ».</translation>
</message>
<message>
<source>'{path}' could not be put in place ({reason}). Another program may be using it, or the disk may be full. The finished results are kept under 'new' in: {folders}.</source>
<translation>« {path} » n'a pas pu être mis en place ({reason}). Un autre programme l'utilise peut-être, ou le disque est plein. Les résultats terminés sont conservés sous « new » dans : {folders}.</translation>
</message>
<message>
<source>'{path}' could not be written ({reason}). Check the free disk space. If there is enough, that format may not hold this kind of result: use .gpkg or .csv.</source>
<translation>« {path} » n'a pas pu être écrit ({reason}). Vérifiez l'espace disque libre. S'il suffit, ce format ne convient peut-être pas à ce type de résultat : utilisez .gpkg ou .csv.</translation>
</message>
<message>
<source>'{path}' is damaged. Run the algorithm again to inspect its result.</source>
<translation>« {path} » est endommagé. Relancez l'algorithme pour inspecter son résultat.</translation>
</message>
<message>
<source>'{path}' is not a format that can hold these values with their CRS and empty cells. Use .tif or .nc.</source>
<translation>« {path} » n'est pas un format capable de contenir ces valeurs avec leur SCR et leurs cellules vides. Utilisez .tif ou .nc.</translation>
</message>
<message>
<source>'{path}' is open in QGIS or another program, and cannot be replaced. Remove its layer from the project, or choose another name.</source>
<translation>« {path} » est ouvert dans QGIS ou un autre programme et ne peut pas être remplacé. Supprimez sa couche du projet ou choisissez un autre nom.</translation>
</message>
<message>
<source>'{shape}' is not a bounded variogram shape. Use spherical, exponential, gaussian or matern.</source>
<translation>« {shape} » n'est pas une forme de variogramme borné. Utilisez spherical, exponential, gaussian ou matern.</translation>
</message>
<message>
<source>'{table}' cannot be read as a workbook ({reason}). Open it, and save it again as xlsx or CSV, without a password.</source>
<translation>« {table} » ne peut pas être lu comme classeur ({reason}). Ouvrez-le, et enregistrez-le de nouveau en xlsx ou en CSV, sans mot de passe.</translation>
</message>
<message>
<source>'{table}' counts its dates from 1904.</source>
<translation>« {table} » compte ses dates depuis 1904.</translation>
</message>
<message>
<source>'{table}' has no column '{name}'. Its columns are: {columns}.</source>
<translation>« {table} » n'a pas de colonne « {name} ». Ses colonnes sont : {columns}.</translation>
</message>
<message>
<source>'{table}' has no columns named after the months, or numbered by day or hour. Choose another layout.</source>
<translation>« {table} » n'a pas de colonnes nommées d'après les mois, ou numérotées par jour ou par heure. Choisissez une autre disposition.</translation>
</message>
<message>
<source>'{table}' has no data. It needs a header, and rows below it.</source>
<translation>« {table} » n'a pas de données. Il faut un en-tête, suivi de lignes.</translation>
</message>
<message>
<source>'{table}' has no points, and no columns named x and y or lon and lat. Choose a station layer, or name the coordinate columns.</source>
<translation>« {table} » n'a ni points ni colonnes nommées x et y ou lon et lat. Choisissez une couche de stations ou indiquez les colonnes de coordonnées.</translation>
</message>
<message>
<source>'{table}' has no sheet '{sheet}'. Its sheets are: {names}.</source>
<translation>« {table} » n'a pas de feuille « {sheet} ». Ses feuilles sont : {names}.</translation>
</message>
<message>
<source>'{table}' has several sets of columns by month, day or hour ({names}). Choose that layout, and one column of the right set as the value field.</source>
<translation>« {table} » a plusieurs jeux de colonnes par mois, jour ou heure ({names}). Choisissez cette disposition, et une colonne du bon jeu comme champ de valeur.</translation>
</message>
<message>
<source>'{table}' is not UTF-8, and was read as Western European (Latin-1). If names look wrong, save it as UTF-8.</source>
<translation>La table « {table} » n'est pas en UTF-8 et a été lue en encodage Europe occidentale (Latin-1). Si des noms s'affichent mal, enregistrez-la en UTF-8.</translation>
</message>
<message>
<source>'{table}' is not a readable table ({reason}). Save it again as CSV.</source>
<translation>« {table} » n'est pas une table lisible ({reason}). Réenregistrez-la en CSV.</translation>
</message>
<message>
<source>'{table}' repeats column names, so the later ones were numbered: {names}.</source>
<translation>« {table} » répète des noms de colonnes : les suivantes ont été numérotées : {names}.</translation>
</message>
<message>
<source>'{text}' cannot be read as slices. Give their boundaries, as in 0; 0.5; 1, or each slice, as in 0 to 0.3; 1 to 2.</source>
<translation>« {text} » ne peut pas être lu comme des tranches. Donnez leurs limites, comme 0; 0,5; 1, ou chaque tranche, comme 0 à 0,3; 1 à 2.</translation>
</message>
<message>
<source>'{unit}' is none of these units: {units}.</source>
<translation>« {unit} » n'est aucune de ces unités : {units}.</translation>
</message>
<message>
<source>'{value}' in '{column}' cannot be read as a date or time. Write it with a four-digit year, best as YYYY-MM-DD or YYYY-MM-DD HH:MM.</source>
<translation>« {value} » dans « {column} » n'est pas lisible comme date ou heure. Écrivez l'année sur quatre chiffres, de préférence sous la forme AAAA-MM-JJ ou AAAA-MM-JJ HH:MM.</translation>
</message>
<message>
<source>'{value}' in '{column}' is ambiguous: its separator may mark decimals or thousands. Say which under 'Decimal mark'.</source>
<translation>La valeur « {value} » dans « {column} » est ambiguë : son séparateur peut marquer les décimales ou les milliers. Précisez-le dans « Séparateur décimal ».</translation>
</message>
<message>
<source>'{value}' in '{column}' is neither a number nor an angle such as 47°30'36"N. Correct it, or list it under 'Missing-value codes' to skip it.</source>
<translation>« {value} » dans « {column} » n'est ni un nombre ni un angle tel que 47°30'36"N. Corrigez cette valeur, ou ajoutez-la à « Codes de valeur manquante » pour l'ignorer.</translation>
</message>
<message>
<source>'{value}' in '{column}' is not a number. Correct it, or list it under 'Missing-value codes' to skip it.</source>
<translation>« {value} » dans « {column} » n'est pas un nombre. Corrigez cette valeur, ou ajoutez-la à « Codes de valeur manquante » pour l'ignorer.</translation>
</message>
<message>
<source>'{value}' in '{column}' is not a number. The column has {count} such texts. Correct them, or list them under 'Missing-value codes' to skip them: {codes}</source>
<translation>« {value} » dans « {column} » n'est pas un nombre. La colonne contient {count} textes de ce genre. Corrigez-les, ou ajoutez-les à « Codes de valeur manquante » pour les ignorer : {codes}</translation>
</message>
<message>
<source>'{value}' in '{column}' looks like a limit, but cannot be read. Write it as a sign and a number without a unit, such as &lt;0.5, and check 'Decimal mark'.</source>
<translation>« {value} » dans « {column} » ressemble à une limite, mais ne peut pas être lu. Écrivez un signe et un nombre sans unité, comme &lt;0.5, et vérifiez « Séparateur décimal ».</translation>
</message>
<message>
<source>'{value}' in '{column}' stands for a limit, and only a value field or a secondary variable can hold those. Choose another field, or write a number in its place.</source>
<translation>« {value} » dans « {column} » désigne une limite, et seuls un champ de valeur ou une variable secondaire peuvent en contenir. Choisissez un autre champ, ou écrivez un nombre à la place.</translation>
</message>
<message>
<source>(top slice)</source>
<translation>(tranche du haut)</translation>
</message>
<message>
<source>0 is all. When empty, every point counts and the map has no seams, at any size.</source>
<translation>0 signifie tous. Si vide, chaque point compte et la carte est sans coutures, quelle que soit la taille.</translation>
</message>
<message>
<source>0 is all. When empty, it suits their number. The map has no seams.</source>
<translation>0 les prend tous. Si vide, cela dépend de leur nombre. La carte n'a pas de raccords.</translation>
</message>
<message>
<source>0 is all. When empty: every station over a long window of times, or for moving sensors a seamless neighbourhood.</source>
<translation>0 signifie toutes. Si vide : chaque station sur une longue fenêtre de dates ou, pour des capteurs mobiles, un voisinage sans raccord.</translation>
</message>
<message>
<source>0.5 is exponential; higher is smoother.</source>
<translation>0,5 donne l'exponentiel ; au-delà, le modèle est plus lisse.</translation>
</message>
<message>
<source>1 pools all directions. More split them into equal sectors, the first centred on north.</source>
<translation>1 regroupe toutes les directions. Au-delà, elles sont réparties en secteurs égaux, le premier centré sur le nord.</translation>
</message>
<message>
<source>10th percentile</source>
<translation>10e centile</translation>
</message>
<message>
<source>90th percentile</source>
<translation>90e centile</translation>
</message>
<message>
<source>95% coverage</source>
<translation>Couverture à 95 %</translation>
</message>
<message>
<source>95% interval</source>
<translation>Intervalle à 95 %</translation>
</message>
<message>
<source>A CRS cannot be read ({reason}). Assign a standard CRS.</source>
<translation>Impossible de lire un SCR ({reason}). Assignez un SCR standard.</translation>
</message>
<message>
<source>A CSV file, a spreadsheet or any layer.</source>
<translation>Un fichier CSV, une feuille de calcul ou toute autre couche.</translation>
</message>
<message>
<source>A CSV, xlsx or ods file.</source>
<translation>Un fichier CSV, xlsx ou ods.</translation>
</message>
<message>
<source>A band for each class, with its name. The bands sum to 1.</source>
<translation>Une bande par classe, avec son nom. La somme des bandes vaut 1.</translation>
</message>
<message>
<source>A band for each. With time or depth, a band for each time or slice of the first, then of the second, and so on.</source>
<translation>Une bande pour chacune. Avec le temps ou la profondeur, une bande pour chaque date ou tranche de la première, puis de la deuxième, etc.</translation>
</message>
<message>
<source>A barrier has a vertex that is not a number. Repair or delete it.</source>
<translation>Une barrière a un sommet qui n'est pas un nombre. Réparez-la ou supprimez-la.</translation>
</message>
<message>
<source>A block could lie on both sides. Use Means and totals by area instead.</source>
<translation>Un bloc pourrait se trouver des deux côtés. Utilisez plutôt Moyennes et totaux par zone.</translation>
</message>
<message>
<source>A bottom field needs a top field. For one depth, choose it as the top.</source>
<translation>Un champ du bas demande un champ du haut. Pour une seule profondeur, choisissez-la comme haut.</translation>
</message>
<message>
<source>A class is present where its field is above zero.</source>
<translation>Une classe est présente là où son champ est supérieur à zéro.</translation>
</message>
<message>
<source>A column per date</source>
<translation>Une colonne par date</translation>
</message>
<message>
<source>A column per month, day or hour</source>
<translation>Une colonne par mois, jour ou heure</translation>
</message>
<message>
<source>A column per station</source>
<translation>Une colonne par station</translation>
</message>
<message>
<source>A convenience does not work in this QGIS ({reason}). Results are not affected.</source>
<translation>Une commodité ne fonctionne pas dans ce QGIS ({reason}). Les résultats n'en sont pas affectés.</translation>
</message>
<message>
<source>A covariate</source>
<translation>Une covariable</translation>
</message>
<message>
<source>A covariate raster whose bands have times is one covariate that changes, such as radar rain. Finer steps than the records' are averaged, and the log says how they were matched.</source>
<translation>Un raster dont les bandes sont datées est une seule covariable qui change, comme la pluie radar. Les pas plus fins que ceux des relevés sont moyennés, et le journal dit comment ils ont été associés.</translation>
</message>
<message>
<source>A date, a date-time, text or a number. One feature per observation.</source>
<translation>Une date, une date et heure, du texte ou un nombre. Une entité par observation.</translation>
</message>
<message>
<source>A deformation has 2 or 3 dimensions, a spline or kernel smoother, and one to three exponential or Gaussian terms.</source>
<translation>Une déformation a 2 ou 3 dimensions, un lissage par spline ou par noyau, et un à trois termes exponentiels ou gaussiens.</translation>
</message>
<message>
<source>A deformation needs a plane, and these data are too wide for one. Use a smaller area.</source>
<translation>Une déformation exige un plan, et ces données sont trop étendues pour cela. Utilisez une zone plus petite.</translation>
</message>
<message>
<source>A deformation needs between {least} and {most} stations with usable series, and there are {count}{names}. Change the selection.</source>
<translation>Une déformation exige entre {least} et {most} stations aux séries exploitables, et il y en a {count}{names}. Modifiez la sélection.</translation>
</message>
<message>
<source>A deformation or a space-time model serves too.</source>
<translation>Une déformation ou un modèle spatio-temporel convient aussi.</translation>
</message>
<message>
<source>A dot has a borehole's highest value, and a triangle has only limits.</source>
<translation>Un point porte la valeur la plus élevée d'un sondage, et un triangle n'a que des limites.</translation>
</message>
<message>
<source>A dot is a measured value, and a triangle is only a limit.</source>
<translation>Un point est une valeur mesurée, et un triangle n'est qu'une limite.</translation>
</message>
<message>
<source>A fault or a leaking wall may only hinder. The log then gives its strength.</source>
<translation>Une faille ou un mur qui fuit peut seulement gêner. Le journal donne alors sa force.</translation>
</message>
<message>
<source>A feature for each zone, with its area in square metres and each raster's mean.</source>
<translation>Une entité par zone, avec sa surface en mètres carrés et la moyenne de chaque raster.</translation>
</message>
<message>
<source>A few plain findings, and the plots behind them.</source>
<translation>Quelques constats simples, et les graphiques qui les fondent.</translation>
</message>
<message>
<source>A file could not be read or written ({reason}). Check the free disk space and the folder's permissions. Existing files were left as they were.</source>
<translation>Impossible de lire ou d'écrire un fichier ({reason}). Vérifiez l'espace disque libre et les droits du dossier. Les fichiers existants sont inchangés.</translation>
</message>
<message>
<source>A fit that folds validates much better than any that does not. Try a D-space of three dimensions.</source>
<translation>Un ajustement avec replis réussit bien mieux en validation que tous ceux sans repli. Essayez un espace D à trois dimensions.</translation>
</message>
<message>
<source>A folder for two stacks per run: 4400 small files by default.</source>
<translation>Un dossier pour deux piles par exécution : 4400 petits fichiers par défaut.</translation>
</message>
<message>
<source>A known mean cannot be combined with a trend or covariates. Clear one of them.</source>
<translation>Une moyenne connue ne peut pas être combinée à une tendance ou à des covariables. Effacez l'une ou les autres.</translation>
</message>
<message>
<source>A large-scale trend alone makes I high: detrend to see whether local pattern remains. Local Moran's I shows where the clusters are.</source>
<translation>Une tendance d'ensemble suffit à rendre I élevé : retirez-la pour voir s'il reste une structure locale. « I de Moran local » montre où sont les agrégats.</translation>
</message>
<message>
<source>A limit counts as the value that the model expects beyond it.</source>
<translation>Une limite compte pour la valeur que le modèle attend au-delà d'elle.</translation>
</message>
<message>
<source>A limit, in the data's own units. It gives the probability of exceeding, and the areas above and below it, which the report then leads with.</source>
<translation>Une limite, dans l'unité des données. Elle donne la probabilité de dépassement, et les surfaces au-dessus et en dessous, par lesquelles le rapport commence alors.</translation>
</message>
<message>
<source>A line of units or formats in '{table}' was skipped: '{line}'.</source>
<translation>Une ligne d'unités ou de formats de « {table} » a été ignorée : « {line} ».</translation>
</message>
<message>
<source>A lower CRPS is better. Rows in italics are for comparison only.</source>
<translation>Un CRPS plus bas est meilleur. Les lignes en italique ne servent qu'à comparer.</translation>
</message>
<message>
<source>A map of what lies above a limit needs a threshold. Give one.</source>
<translation>Une carte de ce qui dépasse une limite nécessite un seuil. Donnez-en un.</translation>
</message>
<message>
<source>A measure has the other sign than in the reference: {names}. A mirror image deviates by -200%.</source>
<translation>Une mesure a le signe opposé à celui de la référence : {names}. Une image miroir s'écarte de -200 %.</translation>
</message>
<message>
<source>A measure has the other sign than in the reference: {names}. The published deviation compares sizes only, and misses that. Untick 'Exactly as published' to count it.</source>
<translation>Une mesure a le signe opposé à celui de la référence : {names}. L'écart publié ne compare que les grandeurs, et ne le voit pas. Décochez « Suivre exactement la publication » pour en tenir compte.</translation>
</message>
<message>
<source>A milder one is kept unless it is ruled out.</source>
<translation>Une transformation plus douce est conservée, sauf si les données l'excluent.</translation>
</message>
<message>
<source>A model with depth needs a depth at each site, or a top and a bottom.</source>
<translation>Un modèle avec profondeur demande une profondeur en chaque site, ou un haut et un bas.</translation>
</message>
<message>
<source>A neighbourhood of {count} points is too large; the limit is {most}. Use fewer neighbours or a smaller radius, or 0 neighbours for all points.</source>
<translation>Un voisinage de {count} points est trop grand ; la limite est de {most}. Utilisez moins de voisins ou un rayon plus petit, ou 0 voisin pour prendre tous les points.</translation>
</message>
<message>
<source>A period is 'month', 'year', 'all', or a label for each time.</source>
<translation>Une période est 'month', 'year', 'all', ou une étiquette pour chaque date.</translation>
</message>
<message>
<source>A place counts as above or below the threshold if that is at least so probable. When empty, it is 95.</source>
<translation>Un lieu compte comme au-dessus ou en dessous du seuil si c'est au moins aussi probable. Si vide, c'est 95.</translation>
</message>
<message>
<source>A point for each, with its kind, its first and last time, and the reason.</source>
<translation>Un point pour chacune, avec sa nature, sa première et sa dernière date, et la raison.</translation>
</message>
<message>
<source>A polynomial in the coordinates. A constant mean is ordinary kriging.</source>
<translation>Un polynôme des coordonnées. Une moyenne constante correspond au krigeage ordinaire.</translation>
</message>
<message>
<source>A poor match: the changes at {station} hardly follow its neighbours' (correlation {number}).</source>
<translation>Mauvaise concordance : les variations à {station} suivent à peine celles de ses voisines (corrélation {number}).</translation>
</message>
<message>
<source>A product-sum variogram of place and depth (De Iaco et al. 2001) was compared with one stretched variogram by likelihood.</source>
<translation>Un variogramme produit-somme du lieu et de la profondeur (De Iaco et al. 2001) a été comparé par la vraisemblance à un variogramme étiré.</translation>
</message>
<message>
<source>A qualifier field or a limit field needs a row per observation. Write the limits into the cells, as in &lt;0.5, or give 'Detection limit'.</source>
<translation>Un champ de qualificatif ou de limite demande une ligne par observation. Écrivez les limites dans les cellules, comme &lt;0.5, ou renseignez « Limite de détection ».</translation>
</message>
<message>
<source>A random 3000 of the {count} candidates are searched.</source>
<translation>La recherche porte sur 3000 des {count} candidats, tirés au hasard.</translation>
</message>
<message>
<source>A random sample of the pairs, for speed. 0 is all.</source>
<translation>Un échantillon aléatoire des paires, pour aller plus vite. 0 pour toutes.</translation>
</message>
<message>
<source>A range must be positive and a partial sill zero or more, both finite.</source>
<translation>Une portée doit être strictement positive et un palier partiel positif ou nul, tous deux finis.</translation>
</message>
<message>
<source>A raster's missing-value codes must be numbers, or 'none'.</source>
<translation>Les codes de valeur manquante d'un raster doivent être des nombres, ou « none ».</translation>
</message>
<message>
<source>A row for each time and covariate, with the slope of the value on it and its 95% interval, such as a lapse rate.</source>
<translation>Une ligne par date et par covariable, avec la pente de la valeur sur celle-ci et son intervalle à 95 %, comme un gradient altitudinal.</translation>
</message>
<message>
<source>A row of '{table}' has more cells than its header: {row}. If the last ones are further columns, name them in the header. If a cell contains the delimiter, put it in quotes.</source>
<translation>Une ligne de « {table} » a plus de cellules que l'en-tête : {row}. Si les dernières sont d'autres colonnes, nommez-les dans l'en-tête. Si une cellule contient le délimiteur, mettez-la entre guillemets.</translation>
</message>
<message>
<source>A row per class: lag, time_lag, pairs and semivariance.</source>
<translation>Une ligne par classe : lag, time_lag, pairs et semivariance.</translation>
</message>
<message>
<source>A row per configuration, level and measure, with bounds, scaling factor and SAD.</source>
<translation>Une ligne par configuration, niveau et mesure, avec bornes, facteur d'échelle et SAD.</translation>
</message>
<message>
<source>A row per lag class: azimuth, pairs, lag and semivariance.</source>
<translation>Une ligne par classe de distance : azimuth, pairs, lag et semivariance.</translation>
</message>
<message>
<source>A row per method, the best first. clear_gap is 1 where its CRPS is worse by more than chance.</source>
<translation>Une ligne par méthode, la meilleure d'abord. clear_gap vaut 1 si son CRPS est pire au-delà du hasard.</translation>
</message>
<message>
<source>A row per observation</source>
<translation>Une ligne par observation</translation>
</message>
<message>
<source>A row per region and method.</source>
<translation>Une ligne par région et par méthode.</translation>
</message>
<message>
<source>A row per spatial lag, with the index, its moments, z and p.</source>
<translation>Une ligne par décalage spatial, avec l'indice, ses moments, z et p.</translation>
</message>
<message>
<source>A row per stack, with the columns configuration, level (the CV in percent), run, variable and file. Files are relative to the table. Name configurations by codes like 101, or as a+b.</source>
<translation>Une ligne par pile, avec les colonnes configuration, level (le CV en pourcentage), run, variable et file. Les chemins sont relatifs à la table. Nommez les configurations par des codes comme 101, ou sous la forme a+b.</translation>
</message>
<message>
<source>A row per step and lag, with the index, its moments, z and p.</source>
<translation>Une ligne par pas de temps et par décalage, avec l'indice, ses moments, z et p.</translation>
</message>
<message>
<source>A row per time, with the index, its moments, z and p.</source>
<translation>Une ligne par date, avec l'indice, ses moments, z et p.</translation>
</message>
<message>
<source>A sector search needs a number of nearest points, and data in one plane. Give that number, or clear the sectors.</source>
<translation>Une recherche par secteurs demande un nombre de points les plus proches, et des données dans un plan. Donnez ce nombre, ou effacez les secteurs.</translation>
</message>
<message>
<source>A smaller one joins its largest neighbour. A hectare is 10000. When empty, it is a two-hundredth of the area.</source>
<translation>Une tache plus petite rejoint sa plus grande voisine. Un hectare vaut 10000. Si vide, c'est un deux-centième de la surface.</translation>
</message>
<message>
<source>A smooth curve</source>
<translation>Une courbe lisse</translation>
</message>
<message>
<source>A smooth shape fits better, but would swing beyond the data around one extreme value. The exponential shape is used.</source>
<translation>Une forme lisse s'ajuste mieux, mais oscillerait au-delà des données autour d'une valeur extrême. La forme exponentielle est utilisée.</translation>
</message>
<message>
<source>A space-time model predicts only at sites that have times.</source>
<translation>Un modèle spatio-temporel ne prédit qu'aux sites associés à un instant.</translation>
</message>
<message>
<source>A square grid that opens along the barriers. It is a sketch, and not to scale.</source>
<translation>Une grille carrée qui s'ouvre le long des barrières. C'est un croquis, qui n'est pas à l'échelle.</translation>
</message>
<message>
<source>A stack needs steps, rows and columns.</source>
<translation>Une pile doit avoir des pas de temps, des lignes et des colonnes.</translation>
</message>
<message>
<source>A stretched variogram has one structure, and a range in depth.</source>
<translation>Un variogramme étiré a une seule structure, et une portée en profondeur.</translation>
</message>
<message>
<source>A style or plot could not be made ({reason}). The results are not affected.</source>
<translation>Impossible de créer un style ou un graphique ({reason}). Les résultats ne sont pas affectés.</translation>
</message>
<message>
<source>A table with a row for each substance or field, its limit, and optionally its unit. One that it lacks gets the threshold, if there is one.</source>
<translation>Une table avec une ligne par substance ou champ, sa limite, et éventuellement son unité. Ce qui n'y figure pas reçoit le seuil, s'il y en a un.</translation>
</message>
<message>
<source>A threshold needs one measured value at each point, and a variogram of them. Choose the value field, or clear the threshold.</source>
<translation>Un seuil demande une valeur mesurée en chaque point, et leur variogramme. Choisissez le champ de valeur, ou effacez le seuil.</translation>
</message>
<message>
<source>A triangle is a place that has only limits. A dot has the colour of the place's mean, in which a limit counts as its number.</source>
<translation>Un triangle est un lieu qui n'a que des limites. Un point a la couleur de la moyenne du lieu, où une limite compte pour sa valeur numérique.</translation>
</message>
<message>
<source>A triangle that points down has only non-detects.</source>
<translation>Un triangle pointé vers le bas n'a que des non-détectés.</translation>
</message>
<message>
<source>A triangle that points up has only values above the range.</source>
<translation>Un triangle pointé vers le haut n'a que des valeurs au-dessus de la gamme de mesure.</translation>
</message>
<message>
<source>A unit below a column's name becomes part of that name. Keep the sheet with the project: when you add samples to it and run a map again, the points are imported again first.</source>
<translation>Une unité sous le nom d'une colonne est ajoutée à ce nom. Gardez la feuille avec le projet : si vous y ajoutez des échantillons et relancez une carte, les points sont d'abord réimportés.</translation>
</message>
<message>
<source>A value of {value} is taken to mean 'above {limit}'. So the model gives each place the probability that its value is {value}, and no result is higher.</source>
<translation>Une valeur de {value} est comprise comme « au-dessus de {limit} ». Le modèle donne donc à chaque lieu la probabilité de valoir {value}, et aucun résultat n'est plus élevé.</translation>
</message>
<message>
<source>A value of {value} is taken to mean 'below {limit}'. So the model gives each place the probability that its value is {value}, and an amount for when it is not.</source>
<translation>Une valeur de {value} est comprise comme « au-dessous de {limit} ». Le modèle donne donc à chaque lieu la probabilité de valoir {value}, et une quantité dans le cas contraire.</translation>
</message>
<message>
<source>A variogram is fitted in each polygon that holds 15 points or more.</source>
<translation>Un variogramme est ajusté dans chaque polygone contenant au moins 15 points.</translation>
</message>
<message>
<source>A variogram needs a structure, a nugget of zero or more, and a positive sill.</source>
<translation>Un variogramme doit avoir une structure, une pépite positive ou nulle et un palier strictement positif.</translation>
</message>
<message>
<source>A variogram was fitted in each subregion, and served its places (Haas 1990).</source>
<translation>Un variogramme a été ajusté dans chaque sous-région, et a servi pour ses lieux (Haas 1990).</translation>
</message>
<message>
<source>A volume needs slices with a thickness. Give a top and a bottom.</source>
<translation>Un volume demande des tranches ayant une épaisseur. Donnez un haut et un bas.</translation>
</message>
<message>
<source>A window must hold between {least} and {most} points. Change the number, or clear it to have it chosen.</source>
<translation>Une fenêtre doit contenir entre {least} et {most} points. Modifiez ce nombre, ou effacez-le pour un choix automatique.</translation>
</message>
<message>
<source>About the size of the smallest warp. 0 is plain least squares, which usually folds. Chosen by validation when empty.</source>
<translation>À peu près la taille de la plus petite déformation. 0 correspond aux moindres carrés simples, qui créent en général des replis. Si vide, choisi par validation.</translation>
</message>
<message>
<source>About {volume} m³ of ground lie above the highest slice, and are not counted. To count them, let the slices begin higher.</source>
<translation>Environ {volume} m³ de terrain sont au-dessus de la tranche la plus haute, et ne sont pas comptés. Pour les compter, faites commencer les tranches plus haut.</translation>
</message>
<message>
<source>Above</source>
<translation>Au-dessus</translation>
</message>
<message>
<source>Above 1, correlation fades faster than usual. Negative in a fold.</source>
<translation>Au-dessus de 1, la corrélation décroît plus vite qu'ailleurs. Négatif dans un repli.</translation>
</message>
<message>
<source>Above or below the limit</source>
<translation>Au-dessus ou en dessous de la limite</translation>
</message>
<message>
<source>Above or below the threshold</source>
<translation>Au-dessus ou en dessous du seuil</translation>
</message>
<message>
<source>Above the limit in some samples, but surely so in no area: {names}.</source>
<translation>Au-dessus de la limite dans certains échantillons, mais sur aucune surface avec certitude : {names}.</translation>
</message>
<message>
<source>Above the limit somewhere, with {confidence}% confidence: {names}.</source>
<translation>Au-dessus de la limite quelque part, avec une confiance de {confidence} % : {names}.</translation>
</message>
<message>
<source>Above the range</source>
<translation>Au-dessus de la gamme de mesure</translation>
</message>
<message>
<source>Above the range in '{field}': {count} of {total} values, over {limits}.</source>
<translation>Au-dessus de la gamme de mesure dans « {field} » : {count} valeurs sur {total}, supérieures à {limits}.</translation>
</message>
<message>
<source>Above {limit}</source>
<translation>Au-dessus de {limit}</translation>
</message>
<message>
<source>Above {threshold} (m³)</source>
<translation>Au-dessus de {threshold} (m³)</translation>
</message>
<message>
<source>Abundance</source>
<translation>Abondance</translation>
</message>
<message>
<source>Added linear terms</source>
<translation>Termes linéaires ajoutés</translation>
</message>
<message>
<source>Added to every value, to make zeros positive.</source>
<translation>Ajoutée à chaque valeur, pour rendre les zéros positifs.</translation>
</message>
<message>
<source>Adds kriging by subregion, and gives the regions for coverage. When empty, four are made.</source>
<translation>Ajoute le krigeage par sous-région et définit les régions pour la couverture. Si vide, quatre régions sont créées.</translation>
</message>
<message>
<source>Adds kriging within the mask, if the mask parts points that are near each other.</source>
<translation>Ajoute le krigeage à l'intérieur du masque, si celui-ci sépare des points proches.</translation>
</message>
<message>
<source>Adds p_permutation, from this many shuffles. 999 is usual.</source>
<translation>Ajoute p_permutation, calculé sur ce nombre de permutations. 999 est une valeur courante.</translation>
</message>
<message>
<source>Advanced</source>
<translation>Avancé</translation>
</message>
<message>
<source>After the marginals and the global sill, all parameters are fitted together. Likelihood predicts best; least squares follows the plots best.</source>
<translation>Après les variogrammes marginaux et le palier global, tous les paramètres sont ajustés ensemble. La vraisemblance prédit le mieux ; les moindres carrés suivent le mieux les graphiques.</translation>
</message>
<message>
<source>Aims at the chance of misjudging it, and not at the mean variance.</source>
<translation>Vise le risque de mal le juger, et non la variance moyenne.</translation>
</message>
<message>
<source>All are below the limit of {limit}.</source>
<translation>Tous sont sous la limite de {limit}.</translation>
</message>
<message>
<source>All depths</source>
<translation>Toutes les profondeurs</translation>
</message>
<message>
<source>All directions</source>
<translation>Toutes directions</translation>
</message>
<message>
<source>All positions in '{table}' are whole degrees, and the columns after them ({names}) lie between 0 and 60. If those are minutes, name them lat_min and lon_min.</source>
<translation>Toutes les positions de « {table} » sont des degrés entiers, et les colonnes qui les suivent ({names}) sont comprises entre 0 et 60. S'il s'agit de minutes, nommez-les lat_min et lon_min.</translation>
</message>
<message>
<source>All settings</source>
<translation>Tous les réglages</translation>
</message>
<message>
<source>All slices</source>
<translation>Toutes les tranches</translation>
</message>
<message>
<source>All the samples come from one borehole, so they cannot show how the values change across the map. At least {least} boreholes are needed. Check the selection and the layer's filter.</source>
<translation>Tous les échantillons viennent d'un seul sondage, et ne peuvent donc pas montrer comment les valeurs changent sur la carte. Il faut au moins {least} sondages. Vérifiez la sélection et le filtre de la couche.</translation>
</message>
<message>
<source>All the slices together are only {total} thick, which is far less than one sample. Check that they are given in the samples' unit.</source>
<translation>Toutes les tranches réunies n'ont que {total} d'épaisseur, bien moins qu'un échantillon. Vérifiez qu'elles sont données dans l'unité des échantillons.</translation>
</message>
<message>
<source>All these places lie far from the samples. Check their CRS.</source>
<translation>Tous ces lieux sont loin des échantillons. Vérifiez leur SCR.</translation>
</message>
<message>
<source>All together</source>
<translation>Toutes ensemble</translation>
</message>
<message>
<source>Along the steepest rise, and across it.</source>
<translation>Selon la plus forte pente, et en travers.</translation>
</message>
<message>
<source>Altitude</source>
<translation>Altitude</translation>
</message>
<message>
<source>Altitude field</source>
<translation>Champ d'altitude</translation>
</message>
<message>
<source>Always</source>
<translation>Toujours</translation>
</message>
<message>
<source>Among the highest estimates they held only {share}.</source>
<translation>Parmi les plus fortes estimations, ils n'en contiennent que {share}.</translation>
</message>
<message>
<source>An arrow from each station to its image.</source>
<translation>Une flèche de chaque station vers son image.</translation>
</message>
<message>
<source>An azimuth or minor range was given with anisotropy off. Clear one of them.</source>
<translation>Un azimut ou une petite portée a été indiqué alors que l'anisotropie est désactivée. Effacez l'un de ces réglages.</translation>
</message>
<message>
<source>An effect is the change in the (transformed) value for one unit of the covariate, or between two classes, with the others held fixed. It allows for spatial correlation.</source>
<translation>Un effet est la variation de la valeur (transformée) pour une unité de la covariable, ou entre deux classes, les autres restant fixes. Il tient compte de la corrélation spatiale.</translation>
</message>
<message>
<source>An expression, such as $id IN (3, 17). The layer itself is not changed.</source>
<translation>Une expression, comme $id IN (3, 17). La couche elle-même n'est pas modifiée.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropie</translation>
</message>
<message>
<source>Anisotropy needs a plane, and these data are too wide for one. Use an isotropic model, or a smaller area.</source>
<translation>L'anisotropie exige un plan, et ces données sont trop étendues pour cela. Utilisez un modèle isotrope ou une zone plus petite.</translation>
</message>
<message>
<source>Another result is being made again. Wait for it, or cancel it.</source>
<translation>Un autre résultat est en train d'être refait. Attendez-le, ou annulez-le.</translation>
</message>
<message>
<source>Any number in place of a limit would bias the map.</source>
<translation>Tout nombre mis à la place d'une limite biaiserait la carte.</translation>
</message>
<message>
<source>Any secondary values at that point stayed known. The model was not refitted without it, which flatters the scores.</source>
<translation>Les valeurs secondaires en ce point sont restées connues. Le modèle n'a pas été réajusté sans lui, ce qui flatte les scores.</translation>
</message>
<message>
<source>Any shape</source>
<translation>Toute forme</translation>
</message>
<message>
<source>Any shape, where that predicts better</source>
<translation>Toute forme, si cela prédit mieux</translation>
</message>
<message>
<source>Aral Sea shore</source>
<translation>Rive de la mer d'Aral</translation>
</message>
<message>
<source>Area</source>
<translation>Zone</translation>
</message>
<message>
<source>Area above the threshold</source>
<translation>Surface au-dessus du seuil</translation>
</message>
<message>
<source>Area and grid</source>
<translation>Zone et grille</translation>
</message>
<message>
<source>Area below the threshold</source>
<translation>Surface en dessous du seuil</translation>
</message>
<message>
<source>Area where the data cannot tell</source>
<translation>Surface où les données ne tranchent pas</translation>
</message>
<message>
<source>Areas</source>
<translation>Zones</translation>
</message>
<message>
<source>Areas are in {unit}, and the intervals are of {level}.</source>
<translation>Les surfaces sont en {unit}, et les intervalles sont à {level}.</translation>
</message>
<message>
<source>Arrows down the estimated surface, as for water levels. azimuth is clockwise from the map's north. gradient is the fall per metre, or per unit of a projected CRS.</source>
<translation>Des flèches qui descendent la surface estimée, comme pour des niveaux d'eau. azimuth se compte dans le sens horaire depuis le nord de la carte. gradient est la baisse par mètre, ou par unité d'un SCR projeté.</translation>
</message>
<message>
<source>As 2005-01-31, 2005-01-31 12:00 or a number. When empty: the data's first.</source>
<translation>Sous la forme 2005-01-31, 2005-01-31 12:00 ou d'un nombre. Si vide : le premier des données.</translation>
</message>
<message>
<source>As a share of the mean.</source>
<translation>En proportion de la moyenne.</translation>
</message>
<message>
<source>As given.</source>
<translation>Comme indiqué.</translation>
</message>
<message>
<source>As limits, ties at the lowest value mean 'this or less', as on a dry day or on clean ground, and a field of 0 and 1 gives a probability.</source>
<translation>Prises comme limites, les valeurs ex æquo au minimum signifient « cette valeur ou moins », comme un jour sec ou sur un sol non pollué, et un champ de 0 et de 1 donne une probabilité.</translation>
</message>
<message>
<source>As published by Haas (1990)</source>
<translation>Telle que publiée par Haas (1990)</translation>
</message>
<message>
<source>As published.</source>
<translation>Comme publié.</translation>
</message>
<message>
<source>As sampled</source>
<translation>Telles qu'échantillonnées</translation>
</message>
<message>
<source>As usual</source>
<translation>Ordinaire</translation>
</message>
<message>
<source>Ask for at least one new sample.</source>
<translation>Demandez au moins un nouvel échantillon.</translation>
</message>
<message>
<source>At lag k: the cells k steps away, or over k - 1 and up to k cells away.</source>
<translation>Au décalage k : les cellules situées à k pas, ou à plus de k - 1 et au plus k cellules.</translation>
</message>
<message>
<source>At least the larger marginal sill, and below their sum. Fitted when empty.</source>
<translation>Au moins égal au plus grand palier marginal, et inférieur à leur somme. Ajusté si vide.</translation>
</message>
<message>
<source>At most five secondary variables can be used. Keep the best related.</source>
<translation>Cinq variables secondaires au plus sont possibles. Gardez les mieux liées.</translation>
</message>
<message>
<source>At one position, their values change with the points' Z coordinate, which is not used. Unless you want their mean, filter the layer to a narrow range of Z, for example with 'Extract by expression' and z($geometry).</source>
<translation>À une même position, leurs valeurs varient avec la coordonnée Z des points, qui n'est pas utilisée. Sauf si vous voulez leur moyenne, filtrez la couche sur un intervalle étroit de Z, par exemple avec 'Extraire par expression' et z($geometry).</translation>
</message>
<message>
<source>At one position, their values change with {fields}. If such a field is a depth, a substance or a time, filter the layer to one value or a narrow range of it. If it is only another measurement, the rows may be repeats.</source>
<translation>À une même position, leurs valeurs varient avec {fields}. Si un tel champ est une profondeur, une substance ou une date, filtrez la couche sur une seule valeur ou un intervalle étroit de ce champ. Si ce n'est qu'une autre mesure, les lignes peuvent être des répétitions.</translation>
</message>
<message>
<source>At the 5% level, {positive} of {count} steps are significantly clustered, and {negative} alternate.</source>
<translation>Au seuil de 5 %, {positive} pas de temps sur {count} présentent une agrégation significative, et {negative} une alternance.</translation>
</message>
<message>
<source>At the limit</source>
<translation>À la limite</translation>
</message>
<message>
<source>At the points, the raster '{raster}' differs from the field '{field}' by {difference} (root mean square), while the field's standard deviation is {spread}.</source>
<translation>Aux points, le raster « {raster} » diffère du champ « {field} » de {difference} (moyenne quadratique), alors que l'écart type du champ est de {spread}.</translation>
</message>
<message>
<source>At the shortest lags, the {marginal} model is {ratio} times the sample variogram. Check its plot and the scores. Removing cycles, a transform, or refining by least squares may suit these data.</source>
<translation>Aux plus petits écarts, le modèle {marginal} vaut {ratio} fois le variogramme expérimental. Vérifiez son graphique et les scores. Retirer les cycles, transformer, ou affiner par moindres carrés peut convenir à ces données.</translation>
</message>
<message>
<source>At {count} places a covariate lies far outside its range at the samples, so the estimates there mean little. Check its unit.</source>
<translation>En {count} lieux, une covariable est très loin de sa plage aux échantillons ; les estimations y ont donc peu de sens. Vérifiez son unité.</translation>
</message>
<message>
<source>At {count} places a trend term or covariate does not vary among the neighbours, and was left out there.</source>
<translation>En {count} lieux, un terme de tendance ou une covariable ne varie pas parmi les voisins et y a été omis.</translation>
</message>
<message>
<source>At {count} places the neighbours determine the trend too poorly, so that of the whole map was used.</source>
<translation>En {count} lieux, les voisins déterminent trop mal la tendance ; celle de toute la carte a donc été utilisée.</translation>
</message>
<message>
<source>Auto</source>
<translation>Auto</translation>
</message>
<message>
<source>Autocorrelation</source>
<translation>Autocorrélation</translation>
</message>
<message>
<source>Autocorrelation of a stack</source>
<translation>Autocorrélation d'une pile</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>Automatic fits both, and keeps the one under which the samples are likelier.</source>
<translation>Automatique ajuste les deux, et garde celui sous lequel les échantillons sont les plus vraisemblables.</translation>
</message>
<message>
<source>Automatic follows the number or the distance, if one is given. Otherwise polygons that touch are neighbours, and points have their 8 nearest.</source>
<translation>Automatique suit le nombre ou la distance, si l'un est donné. Sinon, les polygones qui se touchent sont voisins, et les points ont leurs 8 plus proches.</translation>
</message>
<message>
<source>Automatic goes by their names and their order, and takes Z as an elevation.</source>
<translation>Automatique se fonde sur leurs noms et leur ordre, et prend Z pour une altitude.</translation>
</message>
<message>
<source>Automatic is a smooth curve, unless a variogram is given by its numbers.</source>
<translation>Automatique est une courbe lisse, sauf si un variogramme est donné par ses nombres.</translation>
</message>
<message>
<source>Automatic keeps it only where the likelihood supports it, and only if the range is fitted.</source>
<translation>« Automatique » ne la retient que si la vraisemblance la justifie et si la portée est ajustée.</translation>
</message>
<message>
<source>Automatic keeps the one under which the values are likeliest, and gives no negative result if no value is negative. It adds nothing to a given variogram.</source>
<translation>Le mode automatique retient celle sous laquelle les valeurs sont les plus vraisemblables, et ne donne aucun résultat négatif si aucune valeur n'est négative. Il n'ajoute rien à un variogramme donné.</translation>
</message>
<message>
<source>Automatic keeps the shape that fits best.</source>
<translation>« Automatique » retient la forme qui s'ajuste le mieux.</translation>
</message>
<message>
<source>Automatic removes each station's own cycle if the record covers three of them.</source>
<translation>« Automatique » retire le cycle propre à chaque station si les relevés couvrent trois cycles.</translation>
</message>
<message>
<source>Automatic takes out those that the record shows, and puts them back in the results. The variogram is then of what is left.</source>
<translation>Automatique retire ceux que la série montre, et les remet dans les résultats. Le variogramme porte alors sur ce qui reste.</translation>
</message>
<message>
<source>Automatic takes the unit in the fields' names or cells, and else metres.</source>
<translation>Automatique prend l'unité dans les noms ou les cellules des champs, et sinon le mètre.</translation>
</message>
<message>
<source>Automatic, or as in 5; 10; 50</source>
<translation>Automatiques, ou comme 5; 10; 50</translation>
</message>
<message>
<source>Azimuth (°)</source>
<translation>Azimut (°)</translation>
</message>
<message>
<source>Azimuth of the major axis</source>
<translation>Azimut du grand axe</translation>
</message>
<message>
<source>Back</source>
<translation>Retour</translation>
</message>
<message>
<source>Back from D-space to geography</source>
<translation>Revenir de l'espace D à l'espace géographique</translation>
</message>
<message>
<source>Band</source>
<translation>Bande</translation>
</message>
<message>
<source>Bands that are times</source>
<translation>Bandes qui sont des dates</translation>
</message>
<message>
<source>Barriers</source>
<translation>Barrières</translation>
</message>
<message>
<source>Barriers need points at two places or more. Add points.</source>
<translation>Les barrières exigent des points en deux lieux au moins. Ajoutez des points.</translation>
</message>
<message>
<source>Barriers, warped</source>
<translation>Barrières, déformées</translation>
</message>
<message>
<source>Bars are the deviation of the mean, and lines its bounds of two standard errors. Pale bars are not significant.</source>
<translation>Les barres sont l'écart de la moyenne, et les traits ses bornes à deux erreurs types. Les barres pâles ne sont pas significatives.</translation>
</message>
<message>
<source>Below</source>
<translation>En dessous</translation>
</message>
<message>
<source>Below it, the slices are more likely clean than not, so digging to it leaves some behind. It is 0 where that holds from the top, or empty for slices by elevation.</source>
<translation>En dessous, les tranches sont plus probablement propres que non ; creuser jusque-là en laisse donc un peu. Elle vaut 0 là où cela est vrai dès le haut, ou est vide pour des tranches par altitude.</translation>
</message>
<message>
<source>Below the limit everywhere, with {confidence}% confidence: {names}.</source>
<translation>Partout sous la limite, avec une confiance de {confidence} % : {names}.</translation>
</message>
<message>
<source>Below {limit}</source>
<translation>En dessous de {limit}</translation>
</message>
<message>
<source>Beside each estimate, write</source>
<translation>Avec chaque estimation, écrire</translation>
</message>
<message>
<source>Beside places with the same estimate</source>
<translation>Par rapport aux lieux de même estimation</translation>
</message>
<message>
<source>Best method</source>
<translation>Meilleure méthode</translation>
</message>
<message>
<source>Between boreholes, at one depth</source>
<translation>Entre sondages, à une profondeur</translation>
</message>
<message>
<source>Between centres. When empty: the least that gives every feature a neighbour.</source>
<translation>Entre centres. Si vide : la plus petite qui donne un voisin à chaque entité.</translation>
</message>
<message>
<source>Binary</source>
<translation>Binaires</translation>
</message>
<message>
<source>Bishop (4 diagonals)</source>
<translation>Fou (4 diagonales)</translation>
</message>
<message>
<source>Block kriging needs a plane, and these data are too wide for one. Clear the block size.</source>
<translation>Le krigeage de bloc exige un plan, et ces données sont trop étendues pour cela. Effacez la taille de bloc.</translation>
</message>
<message>
<source>Block size</source>
<translation>Taille de bloc</translation>
</message>
<message>
<source>Borders do not meet exactly, so gaps and overlaps of up to {length} were ignored. That decided whether {count} pairs of polygons are neighbours.</source>
<translation>Les limites ne coïncident pas exactement : les interstices et les chevauchements jusqu'à {length} ont été ignorés. Cela a décidé du voisinage de {count} paires de polygones.</translation>
</message>
<message>
<source>Borehole field</source>
<translation>Champ du sondage</translation>
</message>
<message>
<source>Both a model file and variogram parameters were given. Clear one or the other.</source>
<translation>Un fichier de modèle et des paramètres de variogramme ont été fournis à la fois. Effacez l'un ou les autres.</translation>
</message>
<message>
<source>Bottom field</source>
<translation>Champ du bas</translation>
</message>
<message>
<source>Boundary</source>
<translation>Contour</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Box-Cox power</source>
<translation>Puissance de Box-Cox</translation>
</message>
<message>
<source>Box-Cox, power {power}</source>
<translation>Box-Cox, puissance {power}</translation>
</message>
<message>
<source>Brier score</source>
<translation>Score de Brier</translation>
</message>
<message>
<source>Brier score of the frequencies alone</source>
<translation>Score de Brier des seules fréquences</translation>
</message>
<message>
<source>Brings rasters on other grids to the first one's.</source>
<translation>Ramène à la grille du premier raster ceux qui en ont une autre.</translation>
</message>
<message>
<source>By azimuth</source>
<translation>Par azimut</translation>
</message>
<message>
<source>By depth, the typical miss runs from {least} at {best} to {most} at {worst}.</source>
<translation>Selon la profondeur, l'erreur typique va de {least} à {best} jusqu'à {most} à {worst}.</translation>
</message>
<message>
<source>By its name, '{field}' is in {named}. The mass takes it as {unit}, as was set.</source>
<translation>D'après son nom, « {field} » est en {named}. La masse le prend en {unit}, comme réglé.</translation>
</message>
<message>
<source>By its name, '{field}' is in {other}. It was converted to {unit}.</source>
<translation>D'après son nom, « {field} » est en {other}. Il a été converti en {unit}.</translation>
</message>
<message>
<source>By its name, '{field}' is in {unit}.</source>
<translation>D'après son nom, « {field} » est en {unit}.</translation>
</message>
<message>
<source>By level of the estimate</source>
<translation>Par niveau de l'estimation</translation>
</message>
<message>
<source>By likelihood</source>
<translation>Par vraisemblance</translation>
</message>
<message>
<source>By region</source>
<translation>Par région</translation>
</message>
<message>
<source>By their likelihood, the transforms have these probabilities: {shares}.</source>
<translation>D'après leur vraisemblance, les transformations ont ces probabilités : {shares}.</translation>
</message>
<message>
<source>By weighted least squares</source>
<translation>Par moindres carrés pondérés</translation>
</message>
<message>
<source>By {name}</source>
<translation>Selon {name}</translation>
</message>
<message>
<source>CRPS above the best</source>
<translation>CRPS au-dessus du meilleur</translation>
</message>
<message>
<source>CRPS of isotropic kriging</source>
<translation>CRPS du krigeage isotrope</translation>
</message>
<message>
<source>CRS of the coordinate columns</source>
<translation>SCR des colonnes de coordonnées</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>SCR des coordonnées</translation>
</message>
<message>
<source>Calendar months</source>
<translation>Mois calendaires</translation>
</message>
<message>
<source>Calibrate each time on its own.</source>
<translation>Calibrez chaque date séparément.</translation>
</message>
<message>
<source>Calibrate the intervals</source>
<translation>Calibrer les intervalles</translation>
</message>
<message>
<source>Came true (%)</source>
<translation>Fréquence observée (%)</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Annulé.</translation>
</message>
<message>
<source>Candidate places</source>
<translation>Lieux candidats</translation>
</message>
<message>
<source>Cannot tell</source>
<translation>Indécis</translation>
</message>
<message>
<source>Carries points, lines or polygons into the D-space of a deformation, or back. Use it to draw borders and rivers on the deformed grid. Edges get extra vertices, so that they bend.</source>
<translation>Transpose des points, des lignes ou des polygones dans l'espace D d'une déformation, ou inversement. Sert à tracer frontières et rivières sur la grille déformée. Des sommets sont ajoutés aux segments pour qu'ils se courbent.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Taille de cellule</translation>
</message>
<message>
<source>Cells</source>
<translation>Cellules</translation>
</message>
<message>
<source>Cells along a side</source>
<translation>Cellules par côté</translation>
</message>
<message>
<source>Cells of '{table}' are merged down several rows, and {count} cells were filled from them.</source>
<translation>Des cellules de « {table} » sont fusionnées sur plusieurs lignes, et {count} cellules ont été remplies à partir d'elles.</translation>
</message>
<message>
<source>Centimetres</source>
<translation>Centimètres</translation>
</message>
<message>
<source>Check that both hold the same quantity, in the same unit and for the same time.</source>
<translation>Vérifiez que les deux contiennent la même grandeur, dans la même unité et pour la même date.</translation>
</message>
<message>
<source>Check the dialog, and press Run.</source>
<translation>Vérifiez la boîte de dialogue, et cliquez sur Exécuter.</translation>
</message>
<message>
<source>Chlorophyll in the Aral Sea</source>
<translation>Chlorophylle en mer d'Aral</translation>
</message>
<message>
<source>Choice of smoothing</source>
<translation>Choix du lissage</translation>
</message>
<message>
<source>Choose a point layer and a value field, or open a sheet of samples.</source>
<translation>Choisissez une couche de points et un champ de valeur, ou ouvrez une feuille d'échantillons.</translation>
</message>
<message>
<source>Choose a point layer and a value field.</source>
<translation>Choisissez une couche de points et un champ de valeur.</translation>
</message>
<message>
<source>Choose at least one secondary field, or use Kriging.</source>
<translation>Choisissez au moins un champ secondaire, ou utilisez le Krigeage.</translation>
</message>
<message>
<source>Choose at least one value field.</source>
<translation>Choisissez au moins un champ de valeur.</translation>
</message>
<message>
<source>Choose the value field of the points.</source>
<translation>Choisissez le champ de valeur des points.</translation>
</message>
<message>
<source>Chosen</source>
<translation>Retenu</translation>
</message>
<message>
<source>Chosen from the data when empty.</source>
<translation>Si vide, la valeur est choisie d'après les données.</translation>
</message>
<message>
<source>Clarity of each number of zones</source>
<translation>Netteté de chaque nombre de zones</translation>
</message>
<message>
<source>Class field</source>
<translation>Champ de classe</translation>
</message>
<message>
<source>Classes</source>
<translation>Classes</translation>
</message>
<message>
<source>Classes need samples from read_classes.</source>
<translation>Les classes demandent des échantillons issus de read_classes.</translation>
</message>
<message>
<source>Classes with only one or two points: {count} ({classes}). They keep a small probability, but are seldom the likeliest. Join them with similar classes if you can.</source>
<translation>Classes n'ayant qu'un ou deux points : {count} ({classes}). Elles gardent une faible probabilité, mais sont rarement les plus probables. Regroupez-les si possible avec des classes semblables.</translation>
</message>
<message>
<source>Clear it, or use Space-time kriging.</source>
<translation>Effacez-le, ou utilisez le Krigeage spatio-temporel.</translation>
</message>
<message>
<source>Clear one or the other.</source>
<translation>Effacez l'un ou l'autre.</translation>
</message>
<message>
<source>Clear the block size, and average the realisations or use area means.</source>
<translation>Effacez la taille de bloc, puis moyennez les réalisations ou utilisez les moyennes par zone.</translation>
</message>
<message>
<source>Clear the block size.</source>
<translation>Effacez la taille de bloc.</translation>
</message>
<message>
<source>Clear the known mean.</source>
<translation>Effacez la moyenne connue.</translation>
</message>
<message>
<source>Clear the measurement error, or use space-time kriging.</source>
<translation>Effacez l'erreur de mesure, ou utilisez le krigeage spatio-temporel.</translation>
</message>
<message>
<source>Clear the sectors.</source>
<translation>Effacez les secteurs.</translation>
</message>
<message>
<source>Click a result of WarpKrige on the map.</source>
<translation>Cliquez sur un résultat de WarpKrige dans la carte.</translation>
</message>
<message>
<source>Click the next point of the section elsewhere on the map.</source>
<translation>Cliquez le point suivant de la coupe ailleurs sur la carte.</translation>
</message>
<message>
<source>Click the points of a line on the map. A right click ends it.</source>
<translation>Cliquez les points d'une ligne sur la carte. Un clic droit la termine.</translation>
</message>
<message>
<source>Closing is ranked for 2 to 4000 existing points. Clear that output.</source>
<translation>La fermeture est classée pour 2 à 4000 points existants. Effacez cette sortie.</translation>
</message>
<message>
<source>Clusters</source>
<translation>Agrégats</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokrigeage</translation>
</message>
<message>
<source>Cokriging, nothing known here</source>
<translation>Cokrigeage, rien de connu ici</translation>
</message>
<message>
<source>Cokriging, secondaries known here</source>
<translation>Cokrigeage, secondaires connues ici</translation>
</message>
<message>
<source>Column of the limits</source>
<translation>Colonne des limites</translation>
</message>
<message>
<source>Columns of longitude and latitude are in WGS 84, unless this is geographic too.</source>
<translation>Les colonnes de longitude et de latitude sont en WGS 84, sauf si celui-ci est aussi géographique.</translation>
</message>
<message>
<source>Comma (1.234,5)</source>
<translation>Virgule (1.234,5)</translation>
</message>
<message>
<source>Compare interpolation methods</source>
<translation>Comparer les méthodes d'interpolation</translation>
</message>
<message>
<source>Computes Moran's I, its clusters and the space-time index of a raster stack. As it opens, it runs on a year of monthly precipitation grids.</source>
<translation>Calcule le I de Moran, ses agrégats et l'indice spatio-temporel d'une pile de rasters. Par défaut, s'exécute sur un an de grilles de précipitations mensuelles.</translation>
</message>
<message>
<source>Conditional permutation</source>
<translation>Permutation conditionnelle</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confiance</translation>
</message>
<message>
<source>Confidence (%)</source>
<translation>Confiance (%)</translation>
</message>
<message>
<source>Configuration</source>
<translation>Configuration</translation>
</message>
<message>
<source>Configuration '{name}' has one run, and a standard error needs two. Add runs, or check the spelling of its name and level.</source>
<translation>La configuration « {name} » n'a qu'une exécution, et une erreur type en exige deux. Ajoutez des exécutions ou vérifiez l'orthographe de son nom et de son niveau.</translation>
</message>
<message>
<source>Configuration '{name}', run {run} has no stack of {variables}. Add it, or remove the run.</source>
<translation>L'exécution {run} de la configuration « {name} » n'a pas de pile pour {variables}. Ajoutez-la ou retirez l'exécution.</translation>
</message>
<message>
<source>Configurations by their SAD, the most sensitive first.</source>
<translation>Les configurations selon leur SAD, la plus sensible en premier.</translation>
</message>
<message>
<source>Confusion table</source>
<translation>Matrice de confusion</translation>
</message>
<message>
<source>Constant</source>
<translation>Constante</translation>
</message>
<message>
<source>Constant mean</source>
<translation>Moyenne constante</translation>
</message>
<message>
<source>Continuous ranked probability score</source>
<translation>Score de probabilité classée continu (CRPS)</translation>
</message>
<message>
<source>Contour</source>
<translation>Isoligne</translation>
</message>
<message>
<source>Contour ({unit})</source>
<translation>Isoligne ({unit})</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalle entre isolignes</translation>
</message>
<message>
<source>Contour levels</source>
<translation>Niveaux des isolignes</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolignes</translation>
</message>
<message>
<source>Convert them to one unit. If the depths are right, choose the 'Unit of depth'.</source>
<translation>Convertissez-les dans une même unité. Si les profondeurs sont justes, choisissez l'option « Unité de profondeur ».</translation>
</message>
<message>
<source>Converting between depth and elevation needs a ground raster. Choose one.</source>
<translation>Convertir entre profondeur et altitude demande un raster du terrain. Choisissez-en un.</translation>
</message>
<message>
<source>Coordinates and covariates must be numbers. For a table, use read_samples.</source>
<translation>Les coordonnées et les covariables doivent être des nombres. Pour une table, utilisez read_samples.</translation>
</message>
<message>
<source>Coordinates need a row per point, and two or three columns.</source>
<translation>Les coordonnées doivent avoir une ligne par point, et deux ou trois colonnes.</translation>
</message>
<message>
<source>Copy as a Python script</source>
<translation>Copier comme script Python</translation>
</message>
<message>
<source>Correcting for altitude needs at least 6 stations at clearly different altitudes. Clear the altitude.</source>
<translation>La correction d'altitude exige au moins 6 stations à des altitudes nettement différentes. Effacez l'altitude.</translation>
</message>
<message>
<source>Corrects a gridded product, such as radar rain, with gauges at each time, and gives the standard error. As it opens, it runs on monthly rain grids and simulated gauges.</source>
<translation>Corrige un produit maillé, comme la pluie radar, avec les stations à chaque date, et donne l'erreur type. À l'ouverture, il tourne sur des grilles de pluie mensuelle et des pluviomètres simulés.</translation>
</message>
<message>
<source>Corrects the series' spread for altitude.</source>
<translation>Corrige la dispersion des séries selon l'altitude.</translation>
</message>
<message>
<source>Correlation much shorter than usual</source>
<translation>Corrélation bien plus courte que d'ordinaire</translation>
</message>
<message>
<source>Correlation with a location</source>
<translation>Corrélation avec un lieu</translation>
</message>
<message>
<source>Correlation with this spot</source>
<translation>Corrélation avec cet endroit</translation>
</message>
<message>
<source>Correlation with {field}</source>
<translation>Corrélation avec {field}</translation>
</message>
<message>
<source>Correlation with {location}</source>
<translation>Corrélation avec {location}</translation>
</message>
<message>
<source>Correlogram</source>
<translation>Corrélogramme</translation>
</message>
<message>
<source>Cost of closing each point</source>
<translation>Coût de la fermeture de chaque point</translation>
</message>
<message>
<source>Count the bands as months, or as times 1, 2, 3</source>
<translation>Compter les bandes comme mois, ou comme temps 1, 2, 3</translation>
</message>
<message>
<source>Counted from 1, in time order.</source>
<translation>Compté à partir de 1, dans l'ordre chronologique.</translation>
</message>
<message>
<source>Counted in a cell and its eight neighbours.</source>
<translation>Comptées dans une cellule et ses huit voisines.</translation>
</message>
<message>
<source>Counting each place by its probability, the area above is about {area}.</source>
<translation>En comptant chaque lieu selon sa probabilité, la surface au-dessus est d'environ {area}.</translation>
</message>
<message>
<source>Counts the cell itself among its neighbours at lag 1.</source>
<translation>Compte la cellule parmi ses propres voisines au décalage 1.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariable</translation>
</message>
<message>
<source>Covariate fields</source>
<translation>Champs de covariables</translation>
</message>
<message>
<source>Covariate fields and rasters are paired: {pairs}.</source>
<translation>Les champs et les rasters de covariables sont appariés : {pairs}.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>Rasters de covariables</translation>
</message>
<message>
<source>Covariates</source>
<translation>Covariables</translation>
</message>
<message>
<source>Covariates beyond their sampled range</source>
<translation>Covariables hors de leur plage échantillonnée</translation>
</message>
<message>
<source>Covariates held by the points and the targets. Maps also need their rasters, which are paired with them by name, or else in order.</source>
<translation>Covariables portées par les points et les cibles. Les cartes exigent aussi leurs rasters, qui leur sont appariés par le nom, ou sinon dans l'ordre.</translation>
</message>
<message>
<source>Covariates kept: {kept}. Left out, since they do not help: {dropped}.</source>
<translation>Covariables gardées : {kept}. Écartées, car elles n'aident pas : {dropped}.</translation>
</message>
<message>
<source>Covariates need a row per point.</source>
<translation>Les covariables doivent avoir une ligne par point.</translation>
</message>
<message>
<source>Covariates that are classes</source>
<translation>Covariables qui sont des classes</translation>
</message>
<message>
<source>Covariates that change through time are all kept.</source>
<translation>Les covariables qui changent dans le temps sont toutes gardées.</translation>
</message>
<message>
<source>Covariates that change with depth are all kept.</source>
<translation>Les covariables qui changent avec la profondeur sont toutes gardées.</translation>
</message>
<message>
<source>Covariates were kept unless noise in their place was about as likely.</source>
<translation>Les covariables ont été gardées, sauf si du bruit à leur place était à peu près aussi vraisemblable.</translation>
</message>
<message>
<source>Covariates were kept where they improved the leave-one-out predictions.</source>
<translation>Les covariables ont été gardées quand elles amélioraient les prédictions en validation un par un.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Couverture</translation>
</message>
<message>
<source>Coverage by region</source>
<translation>Couverture par région</translation>
</message>
<message>
<source>Coverage of isotropic kriging</source>
<translation>Couverture du krigeage isotrope</translation>
</message>
<message>
<source>Coverage of the 95% interval</source>
<translation>Couverture de l'intervalle à 95 %</translation>
</message>
<message>
<source>Cressie-Hawkins</source>
<translation>Cressie-Hawkins</translation>
</message>
<message>
<source>Cross semivariance</source>
<translation>Semi-variance croisée</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validation croisée</translation>
</message>
<message>
<source>Cross-validation of {count} values</source>
<translation>Validation croisée de {count} valeurs</translation>
</message>
<message>
<source>Cross-validation points</source>
<translation>Points de validation croisée</translation>
</message>
<message>
<source>Cross-validation uses a sample of {count} observations.</source>
<translation>La validation croisée utilise un échantillon de {count} observations.</translation>
</message>
<message>
<source>Cross-validation: Brier score {brier} and share right {right}, against {guessed_brier} and {guessed_right} by the classes' frequencies alone.</source>
<translation>Validation croisée : score de Brier de {brier} et taux de réussite de {right}, contre {guessed_brier} et {guessed_right} avec les seules fréquences des classes.</translation>
</message>
<message>
<source>Cross-validation: RMSE {rmse}, MAE {mae}, CRPS {crps}, 95% coverage {coverage}.</source>
<translation>Validation croisée : RMSE {rmse}, MAE {mae}, CRPS {crps}, couverture à 95 % : {coverage}.</translation>
</message>
<message>
<source>Crowding of the samples</source>
<translation>Regroupement des échantillons</translation>
</message>
<message>
<source>Curves predict held-out places no better than lines, beyond chance.</source>
<translation>Les courbes ne prédisent pas mieux les lieux écartés que les droites, au hasard près.</translation>
</message>
<message>
<source>Cycles</source>
<translation>Cycles</translation>
</message>
<message>
<source>Cycles are taken out before kriging, and put back after it: {periods}.</source>
<translation>Les cycles sont retirés avant le krigeage, puis remis : {periods}.</translation>
</message>
<message>
<source>D-space</source>
<translation>Espace D</translation>
</message>
<message>
<source>D-space, not smoothed</source>
<translation>Espace D, sans lissage</translation>
</message>
<message>
<source>Daily PM10 in Germany</source>
<translation>PM10 journalières en Allemagne</translation>
</message>
<message>
<source>Daily and yearly cycles</source>
<translation>Cycles journaliers et annuels</translation>
</message>
<message>
<source>Daily wind in Ireland</source>
<translation>Vent quotidien en Irlande</translation>
</message>
<message>
<source>Data</source>
<translation>Données</translation>
</message>
<message>
<source>Data, declustered</source>
<translation>Données dégroupées</translation>
</message>
<message>
<source>Date order</source>
<translation>Ordre des dates</translation>
</message>
<message>
<source>Davies and Bouldin's overlap, the fuzziness performance index and the normalised classification entropy. Lower is clearer.</source>
<translation>Le chevauchement de Davies et Bouldin, l'indice de performance du flou et l'entropie de classification normalisée. Plus c'est bas, plus c'est net.</translation>
</message>
<message>
<source>Day field</source>
<translation>Champ du jour</translation>
</message>
<message>
<source>Day first</source>
<translation>Jour en premier</translation>
</message>
<message>
<source>Days</source>
<translation>Jours</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Séparateur décimal</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Moyenne dégroupée</translation>
</message>
<message>
<source>Declustering weight (crowded is below 1)</source>
<translation>Poids de dégroupement (serré : sous 1)</translation>
</message>
<message>
<source>Deform layer</source>
<translation>Déformer une couche</translation>
</message>
<message>
<source>Deformation</source>
<translation>Déformation</translation>
</message>
<message>
<source>Deformation kriging</source>
<translation>Krigeage par déformation</translation>
</message>
<message>
<source>Deformation model</source>
<translation>Modèle de déformation</translation>
</message>
<message>
<source>Deformed grid</source>
<translation>Grille déformée</translation>
</message>
<message>
<source>Deformed grid and kriging</source>
<translation>Grille déformée et krigeage</translation>
</message>
<message>
<source>Deformed layer</source>
<translation>Couche déformée</translation>
</message>
<message>
<source>Deformed map</source>
<translation>Carte déformée</translation>
</message>
<message>
<source>Deforming helped a little: at held-out stations and times, the error in describing how series differ fell to {share} of that of the plain map.</source>
<translation>Déformer a un peu aidé : aux stations et dates de validation, l'erreur de description des écarts entre séries est tombée à {share} de celle de la carte ordinaire.</translation>
</message>
<message>
<source>Deforming was not worth it: the plain map describes held-out data as well. Use Kriging or Space-time kriging.</source>
<translation>La déformation est inutile : la carte non déformée décrit aussi bien les données de validation. Utilisez « Krigeage » ou « Krigeage spatio-temporel ».</translation>
</message>
<message>
<source>Deforming was worth it: at held-out stations and times, the error in describing how series differ fell to {share} of that of the plain map.</source>
<translation>Déformer en valait la peine : aux stations et dates de validation, l'erreur de description des écarts entre séries est tombée à {share} de celle de la carte ordinaire.</translation>
</message>
<message>
<source>Deforms the map of a station network, and kriges a period in the deformed space. As it opens, it runs on monthly precipitation in Colorado.</source>
<translation>Déforme la carte d'un réseau de stations et krige une période dans l'espace déformé. Par défaut, s'exécute sur les précipitations mensuelles au Colorado.</translation>
</message>
<message>
<source>Degrees clockwise from north. Fitted when empty.</source>
<translation>En degrés depuis le nord, dans le sens horaire. Ajusté si vide.</translation>
</message>
<message>
<source>Density</source>
<translation>Densité</translation>
</message>
<message>
<source>Depth</source>
<translation>Profondeur</translation>
</message>
<message>
<source>Depth ({unit})</source>
<translation>Profondeur ({unit})</translation>
</message>
<message>
<source>Depth below the ground</source>
<translation>Profondeur sous le terrain</translation>
</message>
<message>
<source>Depth to which the threshold is exceeded</source>
<translation>Profondeur jusqu'à laquelle le seuil est dépassé</translation>
</message>
<message>
<source>Depths below the ground</source>
<translation>Des profondeurs sous le terrain</translation>
</message>
<message>
<source>Detection limit</source>
<translation>Limite de détection</translation>
</message>
<message>
<source>Detrend each step</source>
<translation>Retirer la tendance de chaque pas de temps</translation>
</message>
<message>
<source>Deviation (%)</source>
<translation>Écart (%)</translation>
</message>
<message>
<source>Deviations</source>
<translation>Écarts</translation>
</message>
<message>
<source>Deviations are in percent of the reference, and are significant where their bounds exclude 0. The SAD combines the significant ones. A positive scaling factor means that the model amplifies uncertainty.</source>
<translation>Les écarts sont en pourcentage de la référence, et sont significatifs lorsque leurs bornes excluent 0. La SAD combine les écarts significatifs. Un facteur d'échelle positif signifie que le modèle amplifie l'incertitude.</translation>
</message>
<message>
<source>Deviations from the reference</source>
<translation>Écarts à la référence</translation>
</message>
<message>
<source>Difference (%)</source>
<translation>Différence (%)</translation>
</message>
<message>
<source>Difference in interval width</source>
<translation>Différence de largeur d'intervalle</translation>
</message>
<message>
<source>Dimensions of D-space</source>
<translation>Dimensions de l'espace D</translation>
</message>
<message>
<source>Dioxin along a Missouri highway</source>
<translation>Dioxine le long d'une route du Missouri</translation>
</message>
<message>
<source>Direct and cross variograms</source>
<translation>Variogrammes directs et croisés</translation>
</message>
<message>
<source>Directions</source>
<translation>Directions</translation>
</message>
<message>
<source>Directions in the table</source>
<translation>Directions dans la table</translation>
</message>
<message>
<source>Directions need a plane, and these data are too wide for one. Use 1 direction.</source>
<translation>Les directions exigent un plan, et ces données sont trop étendues pour cela. Utilisez 1 direction.</translation>
</message>
<message>
<source>Dispersion</source>
<translation>Dispersion</translation>
</message>
<message>
<source>Dispersion against distance</source>
<translation>Dispersion selon la distance</translation>
</message>
<message>
<source>Displacements</source>
<translation>Déplacements</translation>
</message>
<message>
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distance ({unit})</translation>
</message>
<message>
<source>Distance along the azimuth {azimuth}° ({unit})</source>
<translation>Distance selon l'azimut {azimuth}° ({unit})</translation>
</message>
<message>
<source>Distance between vertices</source>
<translation>Distance entre sommets</translation>
</message>
<message>
<source>Distance classes</source>
<translation>Classes de distance</translation>
</message>
<message>
<source>Distance equal to one time unit</source>
<translation>Distance équivalant à une unité de temps</translation>
</message>
<message>
<source>Distance to the nearest sample ({unit})</source>
<translation>Distance à l'échantillon le plus proche ({unit})</translation>
</message>
<message>
<source>Distances</source>
<translation>Distances</translation>
</message>
<message>
<source>Distances are measured in metres, in a local projection: {projection}</source>
<translation>Les distances sont mesurées en mètres, dans une projection locale : {projection}</translation>
</message>
<message>
<source>Distances go around the barriers that the model holds.</source>
<translation>Les distances contournent les barrières que contient le modèle.</translation>
</message>
<message>
<source>Distances were measured in a deformed space (Sampson and Guttorp 1992).</source>
<translation>Les distances ont été mesurées dans un espace déformé (Sampson et Guttorp 1992).</translation>
</message>
<message>
<source>Distances were measured {ways}. For that, each place was given further coordinates that jump across a barrier by about the way around it, and are harmonic elsewhere.</source>
<translation>Les distances ont été mesurées {ways}. Pour cela, chaque lieu a reçu des coordonnées supplémentaires qui sautent, à travers une barrière, d'environ la longueur du détour, et qui sont harmoniques ailleurs.</translation>
</message>
<message>
<source>Distances within the mask need a mask. Choose one, or untick that option.</source>
<translation>Les distances à l'intérieur du masque exigent un masque. Choisissez-en un, ou décochez cette option.</translation>
</message>
<message>
<source>Distances within the mask were not tried: {reason}</source>
<translation>Les distances à l'intérieur du masque n'ont pas été essayées : {reason}</translation>
</message>
<message>
<source>Distribution</source>
<translation>Distribution</translation>
</message>
<message>
<source>Divides an area into zones whose cells are alike in several rasters, such as the maps of clay, pH and yield. Each raster counts the same, whatever its unit.</source>
<translation>Divise une surface en zones dont les cellules se ressemblent dans plusieurs rasters, comme les cartes d'argile, de pH et de rendement. Chaque raster compte autant, quelle que soit son unité.</translation>
</message>
<message>
<source>Do not match them to the times</source>
<translation>Ne pas les associer aux dates</translation>
</message>
<message>
<source>Does not bring the variables to one scale, and leaves the reference's own standard error out of the bounds.</source>
<translation>Ne ramène pas les variables à une même échelle, et exclut des bornes l'erreur type propre à la référence.</translation>
</message>
<message>
<source>Does not sort the steps by time or name.</source>
<translation>Ne trie pas les pas de temps par date ni par nom.</translation>
</message>
<message>
<source>Dots are lag classes, and lines the model. A cross variogram has dots only where both variables were measured at the same places.</source>
<translation>Les points sont des classes de distance, et les lignes le modèle. Un variogramme croisé n'a de points que si les deux variables ont été mesurées aux mêmes lieux.</translation>
</message>
<message>
<source>Dots are lag classes, larger with more pairs; lines are the model. The band holds 95% of the sample variograms that the model itself gives at these places.</source>
<translation>Les points sont les classes de distance, plus gros avec plus de paires ; les lignes sont le modèle. La bande contient 95 % des variogrammes expérimentaux que le modèle lui-même donne en ces lieux.</translation>
</message>
<message>
<source>Down a borehole</source>
<translation>Le long d'un sondage</translation>
</message>
<message>
<source>Drag the two handles</source>
<translation>Faites glisser les deux poignées</translation>
</message>
<message>
<source>Drag to select points. Hold Shift to add to the selection.</source>
<translation>Faites glisser pour sélectionner des points. Maintenez Maj pour ajouter à la sélection.</translation>
</message>
<message>
<source>Draw a section</source>
<translation>Tracer une coupe</translation>
</message>
<message>
<source>Draws equally likely maps that pass through the data, and are as rough as the real field. Run your own analysis on each to see how sure its result is. For means and totals, Means and totals by area does that for you.</source>
<translation>Tire des cartes également probables, qui passent par les données et sont aussi irrégulières que le champ réel. Appliquez votre analyse à chacune pour voir la sûreté de son résultat. Pour les moyennes et totaux, Moyennes et totaux par zone le fait pour vous.</translation>
</message>
<message>
<source>Dry bulk density (t/m³)</source>
<translation>Densité apparente sèche (t/m³)</translation>
</message>
<message>
<source>Each band is a generation. The experiment's folder holds experiment.csv, which lists a reference and seven configurations at three levels of uncertainty.</source>
<translation>Chaque bande est une génération. Le dossier de l'expérience contient experiment.csv, qui liste une référence et sept configurations à trois niveaux d'incertitude.</translation>
</message>
<message>
<source>Each band is a realisation; the toolbar's band box flips through them. The summaries need no room for the realisations: untick those to draw thousands. Contours and classes are of the mean.</source>
<translation>Chaque bande est une réalisation ; le sélecteur de bandes de la barre d'outils les fait défiler. Les résumés n'ont pas besoin de place pour les réalisations : décochez celles-ci pour en tirer des milliers. Les isolignes et les classes sont celles de la moyenne.</translation>
</message>
<message>
<source>Each band is a slice; the toolbar's slider steps through them. Inspect a result shows the profile below any spot, and draws vertical sections. Validation holds out whole boreholes.</source>
<translation>Chaque bande est une tranche ; le curseur de la barre d'outils les parcourt. Inspecter un résultat montre le profil sous n'importe quel lieu, et trace des coupes verticales. La validation écarte des sondages entiers.</translation>
</message>
<message>
<source>Each borehole was predicted from the others, with all its samples left out.</source>
<translation>Chaque sondage a été prédit à partir des autres, tous ses échantillons étant écartés.</translation>
</message>
<message>
<source>Each cell's zone.</source>
<translation>La zone de chaque cellule.</translation>
</message>
<message>
<source>Each covariate field is paired with one raster. Give equally many, or only one kind.</source>
<translation>Chaque champ de covariable est apparié à un raster. Fournissez-en autant de chaque, ou d'un seul type.</translation>
</message>
<message>
<source>Each depth gets a map of its own, from the samples of all depths.</source>
<translation>Chaque profondeur a sa propre carte, à partir des échantillons de toutes les profondeurs.</translation>
</message>
<message>
<source>Each dot is a pair of stations; dispersion is the variance of their difference. Without smoothing the fit is tightest, but partly to noise.</source>
<translation>Chaque point est une paire de stations ; la dispersion est la variance de leur différence. Sans lissage, l'ajustement est le plus serré, mais suit en partie le bruit.</translation>
</message>
<message>
<source>Each dot is a point, in the colour of the class that was found there.</source>
<translation>Chaque point a la couleur de la classe qui y a été observée.</translation>
</message>
<message>
<source>Each dot of the cloud is a pair. An oval in the map means anisotropy.</source>
<translation>Chaque point du nuage est une paire. Un ovale sur la carte signale une anisotropie.</translation>
</message>
<message>
<source>Each family fitted to the sample variogram by weighted least squares. Confirm a better one by its cross-validation.</source>
<translation>Chaque famille est ajustée au variogramme expérimental par moindres carrés pondérés. Si l'une fait mieux, confirmez-le par sa validation croisée.</translation>
</message>
<message>
<source>Each feature's neighbours are its {count} nearest.</source>
<translation>Les voisins de chaque entité sont ses {count} plus proches.</translation>
</message>
<message>
<source>Each gets its own map. In a table with a column of substances, choose the results.</source>
<translation>Chacun a sa propre carte. Dans une table avec une colonne de substances, choisissez les résultats.</translation>
</message>
<message>
<source>Each group is mapped within the polygons that its points lie in.</source>
<translation>Chaque groupe est cartographié dans les polygones où se trouvent ses points.</translation>
</message>
<message>
<source>Each interval was calibrated without its value.</source>
<translation>Chaque intervalle a été calibré sans sa valeur.</translation>
</message>
<message>
<source>Each lasts {own}, and each time takes the step that holds it.</source>
<translation>Chacun dure {own}, et chaque date prend le pas qui la contient.</translation>
</message>
<message>
<source>Each limit in the data is replaced by a plausible value from the model.</source>
<translation>Chaque limite des données est remplacée par une valeur plausible issue du modèle.</translation>
</message>
<message>
<source>Each map is kriged with the transform and the variogram that suit it.</source>
<translation>Chaque carte est krigée avec la transformation et le variogramme qui lui conviennent.</translation>
</message>
<message>
<source>Each map's count, transform, variogram, scores, areas and file.</source>
<translation>L'effectif, la transformation, le variogramme, les scores, les surfaces et le fichier de chaque carte.</translation>
</message>
<message>
<source>Each number is the typical effect of one standard deviation on a class's field, in that field's standard deviations. Effects that the points do not support are shrunk.</source>
<translation>Chaque nombre est l'effet typique d'un écart type sur le champ d'une classe, en écarts types de ce champ. Les effets que les points n'étayent pas sont réduits.</translation>
</message>
<message>
<source>Each of five random folds was predicted from the others, with the model as it was fitted to all the points.</source>
<translation>Chacun des cinq plis aléatoires a été prédit à partir des autres, avec le modèle ajusté à tous les points.</translation>
</message>
<message>
<source>Each of the {count} given folds was predicted from the others, refitting all that was not given.</source>
<translation>Chacun des {count} plis donnés a été prédit à partir des autres, en réajustant tout ce qui n'était pas fixé.</translation>
</message>
<message>
<source>Each of the {count} realisations is a map that could be the true one. Unlike an estimate, it is as rough as the real field.</source>
<translation>Chacune des {count} réalisations est une carte qui pourrait être la vraie. À la différence d'une estimation, elle est aussi irrégulière que le champ réel.</translation>
</message>
<message>
<source>Each of the {count} realisations is a series of maps that could be the true one. Its errors last from one time to the next, so it serves for sums over time.</source>
<translation>Chacune des {count} réalisations est une série de cartes qui pourrait être la vraie. Ses erreurs persistent d'une date à la suivante ; elle convient donc aux sommes dans le temps.</translation>
</message>
<message>
<source>Each of the {count} realisations is a stack of slices that could be the true one. Its errors last from one slice to the next, so it serves for volumes.</source>
<translation>Chacune des {count} réalisations est une pile de tranches qui pourrait être la vraie. Ses erreurs persistent d'une tranche à la suivante, elle sert donc pour les volumes.</translation>
</message>
<message>
<source>Each of {count} folds of whole boreholes was predicted from the others, refitting all that was not given.</source>
<translation>Chacun des {count} plis de sondages entiers a été prédit à partir des autres, en réajustant tout ce qui n'était pas donné.</translation>
</message>
<message>
<source>Each of {count} folds of whole stations was predicted from the others, with every model refitted.</source>
<translation>Chacun des {count} plis de stations entières a été prédit à partir des autres, en réajustant chaque modèle.</translation>
</message>
<message>
<source>Each of {count} random folds was predicted from the others, refitting all that was not given.</source>
<translation>Chacun des {count} plis aléatoires a été prédit à partir des autres, en réajustant tout ce qui n'était pas fixé.</translation>
</message>
<message>
<source>Each of {count} spatial blocks was predicted from the others, refitting all that was not given.</source>
<translation>Chacun des {count} blocs spatiaux a été prédit à partir des autres, en réajustant tout ce qui n'était pas fixé.</translation>
</message>
<message>
<source>Each place uses at least the {count} nearest boreholes, with all their samples.</source>
<translation>Chaque lieu utilise au moins les {count} sondages les plus proches, avec tous leurs échantillons.</translation>
</message>
<message>
<source>Each place uses its nearest {count} points in each of {sectors} sectors.</source>
<translation>Chaque lieu utilise ses {count} points les plus proches dans chacun des {sectors} secteurs.</translation>
</message>
<message>
<source>Each place uses its nearest {count} points.</source>
<translation>Chaque lieu utilise ses {count} points les plus proches.</translation>
</message>
<message>
<source>Each place uses the near points one by one, and the others by the means of groups.</source>
<translation>Chaque lieu utilise les points proches un à un, et les autres par les moyennes de groupes.</translation>
</message>
<message>
<source>Each point as predicted without it. correct is 1 where class equals observed.</source>
<translation>Chaque point, tel qu'il est prédit sans lui. correct vaut 1 là où class est égal à observed.</translation>
</message>
<message>
<source>Each point as predicted without it. error is pred - observed, and zscore is the error in standard errors.</source>
<translation>Chaque point tel que prédit sans lui. error vaut pred - observed, et zscore est l'erreur en nombre d'erreurs types.</translation>
</message>
<message>
<source>Each point has the fields station, time and value, then the station's other attributes. If some results are limits, as &lt;0.5 is, value holds the limit and value_qual its sign, which the other algorithms find by themselves. Date-times are in UTC. The log counts everything that was skipped.</source>
<translation>Chaque point a les champs station, time et value, puis les autres attributs de la station. Si certains résultats sont des limites, comme &lt;0.5, value contient la limite et value_qual son signe, que les autres algorithmes trouvent d'eux-mêmes. Les dates et heures sont en UTC. Le journal compte tout ce qui a été ignoré.</translation>
</message>
<message>
<source>Each point was predicted from the others.</source>
<translation>Chaque point a été prédit à partir des autres.</translation>
</message>
<message>
<source>Each point's secondary values were held out with it, since most of the map has none.</source>
<translation>Les valeurs secondaires de chaque point ont été écartées avec lui, car la plus grande partie de la carte n'en a pas.</translation>
</message>
<message>
<source>Each point's standard deviation, in the data's units. Uncertain points count for less, and their error is left out of the nugget and of the map.</source>
<translation>L'écart type de chaque point, dans l'unité des données. Les points incertains comptent moins, et leur erreur est exclue de la pépite et de la carte.</translation>
</message>
<message>
<source>Each raster has a band per time, and plays in the Temporal Controller. Save it as .nc for CF NetCDF. Time helps most in filling gaps; the report shows what it added.</source>
<translation>Chaque raster a une bande par instant et s'anime dans le Contrôleur temporel. Enregistrez-le en .nc pour obtenir du NetCDF CF. Le temps aide surtout à combler les lacunes ; le rapport montre son apport.</translation>
</message>
<message>
<source>Each row is a class that was found, and each column the likeliest class when the point was held out.</source>
<translation>Chaque ligne est une classe observée, et chaque colonne la classe la plus probable quand le point était écarté.</translation>
</message>
<message>
<source>Each row's detection limit, for non-detects that state none.</source>
<translation>La limite de détection de chaque ligne, pour les non-détectés qui n'en indiquent pas.</translation>
</message>
<message>
<source>Each row's unit. A map whose rows have several is not made. When empty, a field named unit or units is used.</source>
<translation>L'unité de chaque ligne. Une carte dont les lignes en ont plusieurs n'est pas faite. Si vide, un champ nommé unit ou units est utilisé.</translation>
</message>
<message>
<source>Each sample is the mean from its top to its bottom. Leave it empty for one depth.</source>
<translation>Chaque échantillon est la moyenne de son haut à son bas. Laissez vide pour une seule profondeur.</translation>
</message>
<message>
<source>Each sample was taken as the mean over its own interval of depth.</source>
<translation>Chaque échantillon a été pris comme la moyenne sur son propre intervalle de profondeur.</translation>
</message>
<message>
<source>Each sample's top, or its one depth, or a text such as 10-30 cm.</source>
<translation>Le haut de chaque échantillon, ou sa profondeur unique, ou un texte tel que 10-30 cm.</translation>
</message>
<message>
<source>Each slice with its interval.</source>
<translation>Chaque tranche avec son intervalle.</translation>
</message>
<message>
<source>Each station was predicted from the others, with all its records left out.</source>
<translation>Chaque station a été prédite à partir des autres, tous ses relevés étant écartés.</translation>
</message>
<message>
<source>Each station was standardised.</source>
<translation>Chaque station a été centrée et réduite.</translation>
</message>
<message>
<source>Each station's displacement, and the image of a regular grid. Folded areas, if any, are red.</source>
<translation>Le déplacement de chaque station, et l'image d'une grille régulière. Les éventuelles zones repliées sont en rouge.</translation>
</message>
<message>
<source>Each station's own</source>
<translation>Propre à chaque station</translation>
</message>
<message>
<source>Each station's own cycle of {period} was removed.</source>
<translation>Le cycle de {period} propre à chaque station a été retiré.</translation>
</message>
<message>
<source>Each stretch of the track was predicted from the rest.</source>
<translation>Chaque tronçon du trajet a été prédit à partir du reste.</translation>
</message>
<message>
<source>Each subregion's sample variogram and model.</source>
<translation>Le variogramme expérimental et le modèle de chaque sous-région.</translation>
</message>
<message>
<source>Each time is fitted on its own, with straight lines and in the data's units. The band is the 95% interval. A swing that is wider than the band is a real change of slope.</source>
<translation>Chaque date est ajustée à part, avec des droites et dans l'unité des données. La bande est l'intervalle à 95 %. Une variation plus large que la bande est un vrai changement de pente.</translation>
</message>
<message>
<source>Each time is kriged from about {count} observations at the nearest {steps} times, and from the ends of long gaps. In gaps, standard errors may be somewhat larger than with all the data.</source>
<translation>Chaque date est krigée à partir d'environ {count} observations aux {steps} dates les plus proches, et des bords des longues lacunes. Dans les lacunes, les erreurs types peuvent être un peu plus grandes qu'avec toutes les données.</translation>
</message>
<message>
<source>Each time is kriged from all the observations.</source>
<translation>Chaque date est krigée à partir de toutes les observations.</translation>
</message>
<message>
<source>Each time is kriged from all the stations at about {count} times: the nearest, some further ones, and the ends of long gaps.</source>
<translation>Chaque date est krigée à partir de toutes les stations à environ {count} dates : les plus proches, quelques-unes plus lointaines, et les bords des longues lacunes.</translation>
</message>
<message>
<source>Each time on its own</source>
<translation>Chaque instant isolément</translation>
</message>
<message>
<source>Each time takes the nearest step.</source>
<translation>Chaque date prend le pas le plus proche.</translation>
</message>
<message>
<source>Each time was mapped on its own. What follows is of the time with the most records.</source>
<translation>Chaque date a été cartographiée séparément. La suite concerne la date qui a le plus de relevés.</translation>
</message>
<message>
<source>Each time's anomalies were kriged on their own, and the effects were put back.</source>
<translation>Les anomalies de chaque date ont été krigées séparément, puis les effets ont été remis.</translation>
</message>
<message>
<source>Each value's measurement error was allowed for.</source>
<translation>L'erreur de mesure de chaque valeur a été prise en compte.</translation>
</message>
<message>
<source>Each with its transform in brackets.</source>
<translation>Chacune avec sa transformation entre parenthèses.</translation>
</message>
<message>
<source>Earlier style {number}</source>
<translation>Style précédent {number}</translation>
</message>
<message>
<source>Edgeroi area</source>
<translation>Zone d'Edgeroi</translation>
</message>
<message>
<source>Effect</source>
<translation>Effet</translation>
</message>
<message>
<source>Effect of the barriers</source>
<translation>Effet des barrières</translation>
</message>
<message>
<source>Effects</source>
<translation>Effets</translation>
</message>
<message>
<source>Effects of the covariates</source>
<translation>Effets des covariables</translation>
</message>
<message>
<source>Elevation</source>
<translation>Altitude</translation>
</message>
<message>
<source>Elevation ({unit})</source>
<translation>Altitude ({unit})</translation>
</message>
<message>
<source>Elevation raster</source>
<translation>Raster d'altitude</translation>
</message>
<message>
<source>Elevations</source>
<translation>Des altitudes</translation>
</message>
<message>
<source>Ellipses need a plane, and these data are too wide for one. Clear that output.</source>
<translation>Les ellipses demandent un plan, et ces données sont trop étendues pour cela. Effacez cette sortie.</translation>
</message>
<message>
<source>Ellipses of the local range, with the major and minor range, the azimuth, and no_sill, which is 1 where the window reaches no sill.</source>
<translation>Ellipses de la portée locale, avec la grande et la petite portée, l'azimut, et no_sill, qui vaut 1 là où la fenêtre n'atteint aucun palier.</translation>
</message>
<message>
<source>Ensemble statistics</source>
<translation>Statistiques d'ensemble</translation>
</message>
<message>
<source>Entropy (NCE)</source>
<translation>Entropie (NCE)</translation>
</message>
<message>
<source>Error in standard errors</source>
<translation>Erreur en nombre d'erreurs types</translation>
</message>
<message>
<source>Errors</source>
<translation>Erreurs</translation>
</message>
<message>
<source>Errors are in the data's units, and lower is better. CRPS judges the estimate and its uncertainty together. Coverage should be 93% to 97%.</source>
<translation>Les erreurs sont dans l'unité des données ; plus bas est meilleur. Le CRPS juge ensemble l'estimation et son incertitude. La couverture devrait aller de 93 % à 97 %.</translation>
</message>
<message>
<source>Errors partly cancel over an area, so a mean is surer than the map's cells. Those of neighbouring areas are related: for the error of a sum, join the areas and run again.</source>
<translation>Les erreurs se compensent en partie sur une zone : une moyenne est donc plus sûre que les cellules de la carte. Celles de zones voisines sont liées : pour l'erreur d'une somme, fusionnez les zones et relancez.</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimation</translation>
</message>
<message>
<source>Estimated when empty. 0 is the logarithm.</source>
<translation>Estimée si vide. 0 correspond au logarithme.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimations</translation>
</message>
<message>
<source>Estimates and bounds were cut off at {value}.</source>
<translation>Les estimations et les bornes ont été tronquées à {value}.</translation>
</message>
<message>
<source>Estimates and intervals are cut off here, as 0 for a positive quantity.</source>
<translation>Les estimations et les intervalles sont tronqués à cette valeur, par exemple 0 pour une grandeur positive.</translation>
</message>
<message>
<source>Estimates reach {extreme}, far beyond the measurements of {low} to {high}. A trend or a covariate may be extrapolated, or a smooth variogram may swing around an outlier. Lower the trend, map nearer the points, or choose the exponential shape. After a logarithm, uncertainty alone raises the estimate: compare it with the median.</source>
<translation>Les estimations atteignent {extreme}, bien au-delà des mesures, de {low} à {high}. Une tendance ou une covariable est peut-être extrapolée, ou un variogramme lisse oscille autour d'une valeur aberrante. Abaissez la tendance, cartographiez plus près des points, ou choisissez la forme exponentielle. Après un logarithme, l'incertitude à elle seule augmente l'estimation : comparez-la à la médiane.</translation>
</message>
<message>
<source>Estimates were made by ordinary cokriging (Cressie 1993) with {names}, under a linear model of coregionalisation.</source>
<translation>Les estimations ont été faites par cokrigeage ordinaire (Cressie 1993) avec {names}, sous un modèle linéaire de corégionalisation.</translation>
</message>
<message>
<source>Estimates were made by {kind} (Cressie 1993) from {neighbourhood}.</source>
<translation>Les estimations ont été faites par {kind} (Cressie 1993) avec {neighbourhood}.</translation>
</message>
<message>
<source>Estimates were made by {kind} in space and time (De Iaco, Myers and Posa 2001).</source>
<translation>Les estimations ont été faites par {kind} dans l'espace et le temps (De Iaco, Myers et Posa 2001).</translation>
</message>
<message>
<source>Estimates were made by {kind} with a variogram for each place, fitted in a moving window (Haas 1990).</source>
<translation>Les estimations ont été faites par {kind} avec un variogramme par lieu, ajusté dans une fenêtre glissante (Haas 1990).</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimateur</translation>
</message>
<message>
<source>Even neighbouring stations are almost unrelated, so between them the map is little more than the mean of all. If the values are skewed, that is far above a typical one: map the median, or the probability of exceeding a threshold.</source>
<translation>Même les stations voisines sont presque sans lien : entre elles, la carte n'est donc guère plus que la moyenne générale. Si les valeurs sont asymétriques, celle-ci dépasse de loin une valeur typique : cartographiez la médiane, ou la probabilité de dépasser un seuil.</translation>
</message>
<message>
<source>Every area lies outside the mask or inside a barrier. Check each layer's CRS.</source>
<translation>Toutes les zones sont hors du masque ou dans une barrière. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<source>Every band is a covariate</source>
<translation>Chaque bande est une covariable</translation>
</message>
<message>
<source>Every band is one variable. Rasters on other grids are brought to the first one's.</source>
<translation>Chaque bande est une variable. Les rasters sur d'autres grilles sont ramenés à celle du premier.</translation>
</message>
<message>
<source>Every map, with its verdict on the limit and its scores.</source>
<translation>Toutes les cartes, avec leur verdict sur la limite et leurs scores.</translation>
</message>
<message>
<source>Every measurement is {value}, but the given model still expects variation between the points. After a transform that raises the estimate, and not the median.</source>
<translation>Toutes les mesures valent {value}, mais le modèle donné prévoit encore une variation entre les points. Après une transformation, cela relève l'estimation, et non la médiane.</translation>
</message>
<message>
<source>Every point has the same class in '{field}', '{name}', so there is nothing to map. Choose another field, or check the selection and the layer's filter.</source>
<translation>Tous les points ont la même classe dans « {field} », « {name} » : il n'y a donc rien à cartographier. Choisissez un autre champ, ou vérifiez la sélection et le filtre de la couche.</translation>
</message>
<message>
<source>Every point lies outside the mask or inside a barrier polygon. Check each layer's CRS. A polygon that holds the points, such as a lake, belongs in the mask, with 'Measure distances within the mask' ticked.</source>
<translation>Tous les points sont hors du masque ou dans un polygone de barrière. Vérifiez le SCR de chaque couche. Un polygone qui contient les points, comme un lac, va dans le masque, avec « Mesurer les distances à l'intérieur du masque » coché.</translation>
</message>
<message>
<source>Every result is a non-detect, so there is nothing to map.</source>
<translation>Tous les résultats sont des non-détectés, il n'y a donc rien à cartographier.</translation>
</message>
<message>
<source>Every sample is from the same depth, {depth}, so they cannot show how the values change with depth. Map them with Kriging, or without the depth fields.</source>
<translation>Tous les échantillons viennent de la même profondeur, {depth}, et ne peuvent donc pas montrer comment les valeurs changent avec la profondeur. Cartographiez-les avec Krigeage, ou sans les champs de profondeur.</translation>
</message>
<message>
<source>Every station at every time of the result: the observation, or an estimate with filled = 1. Where many values are zero, it also has the median and the chance of more than zero.</source>
<translation>Chaque station à chaque instant du résultat : l'observation, ou une estimation avec filled = 1. Quand beaucoup de valeurs sont nulles, la médiane et la probabilité de dépasser zéro y figurent aussi.</translation>
</message>
<message>
<source>Every value is 0 or 1, so the estimate is the probability of a 1.</source>
<translation>Toutes les valeurs sont 0 ou 1 : l'estimation est donc la probabilité d'un 1.</translation>
</message>
<message>
<source>Every value is {lowest} or {highest}, so the estimate weighs these two by their probabilities.</source>
<translation>Toutes les valeurs sont {lowest} ou {highest} : l'estimation pondère donc ces deux valeurs par leurs probabilités.</translation>
</message>
<message>
<source>Exact values</source>
<translation>Valeurs exactes</translation>
</message>
<message>
<source>Exactly as published</source>
<translation>Suivre exactement la publication</translation>
</message>
<message>
<source>Example models</source>
<translation>Exemples de modèles</translation>
</message>
<message>
<source>Excel dates</source>
<translation>Dates Excel</translation>
</message>
<message>
<source>Excel dates from 1904</source>
<translation>Dates Excel depuis 1904</translation>
</message>
<message>
<source>Existing</source>
<translation>Existants</translation>
</message>
<message>
<source>Existing files were left as they were.</source>
<translation>Les fichiers existants sont inchangés.</translation>
</message>
<message>
<source>Expect a better picture of the correlation rather than better estimates. Deformation kriging shows what it changes for your data.</source>
<translation>Attendez-vous à une meilleure image de la corrélation plutôt qu'à de meilleures estimations. « Krigeage par déformation » montre ce que cela change pour vos données.</translation>
</message>
<message>
<source>Expect steps at the boundaries, above all in the standard error. Where those boundaries are not real, Moving-window kriging is the better choice.</source>
<translation>Attendez-vous à des sauts aux limites, surtout pour l'erreur type. Si ces limites ne sont pas réelles, préférez « Krigeage par fenêtre glissante ».</translation>
</message>
<message>
<source>Expected</source>
<translation>Espérance</translation>
</message>
<message>
<source>Expected above</source>
<translation>Attendu au-dessus</translation>
</message>
<message>
<source>Expected area above the threshold</source>
<translation>Surface attendue au-dessus du seuil</translation>
</message>
<message>
<source>Explore data</source>
<translation>Explorer les données</translation>
</message>
<message>
<source>Explored points</source>
<translation>Points explorés</translation>
</message>
<message>
<source>Exponential</source>
<translation>Exponentiel</translation>
</message>
<message>
<source>Exponential, with the last Gaussian</source>
<translation>Exponentiels, le dernier gaussien</translation>
</message>
<message>
<source>Extent</source>
<translation>Emprise</translation>
</message>
<message>
<source>External drift, such as altitude or land use, read at each point and cell.</source>
<translation>Dérive externe, comme l'altitude ou l'occupation du sol, lue en chaque point et cellule.</translation>
</message>
<message>
<source>Fallback 1 at {count} places: the window could not be fitted (its values may be constant), so a variogram typical of the whole map was used.</source>
<translation>Solution de secours 1 en {count} lieux : la fenêtre n'a pas pu être ajustée (ses valeurs sont peut-être constantes), et un variogramme typique de la carte entière a été utilisé.</translation>
</message>
<message>
<source>Fallback 2 at {count} places: the fitted nugget exceeded the sill, so both were set to the window's variance.</source>
<translation>Solution de secours 2 en {count} lieux : la pépite ajustée dépassait le palier, et tous deux ont été fixés à la variance de la fenêtre.</translation>
</message>
<message>
<source>Fallback 3 at {count} places: no window up to three times the smallest has a pair in every lag class, so the smallest was fitted on the classes that have pairs.</source>
<translation>Solution de secours 3 en {count} lieux : aucune fenêtre, jusqu'au triple de la plus petite, n'a de paire dans chaque classe de distance ; la plus petite a donc été ajustée sur les classes qui en ont.</translation>
</message>
<message>
<source>False discovery rate</source>
<translation>Taux de fausses découvertes</translation>
</message>
<message>
<source>False readings</source>
<translation>Mesures erronées</translation>
</message>
<message>
<source>False readings in '{name}': {count} of {total}. Neither the readings around them nor the primary variable bear them out: {readings}.</source>
<translation>Mesures erronées dans « {name} » : {count} sur {total}. Ni les mesures voisines ni la variable principale ne les confirment : {readings}.</translation>
</message>
<message>
<source>False readings left out</source>
<translation>Mesures erronées exclues</translation>
</message>
<message>
<source>Families compared</source>
<translation>Comparaison des familles</translation>
</message>
<message>
<source>Family</source>
<translation>Famille</translation>
</message>
<message>
<source>Features</source>
<translation>Entités</translation>
</message>
<message>
<source>Features have {least} to {most} neighbours, and {mean} on average.</source>
<translation>Les entités ont de {least} à {most} voisins, et {mean} en moyenne.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pieds</translation>
</message>
<message>
<source>Few observations share a time or a place, so the marginals start from the shortest lag classes.</source>
<translation>Peu d'observations partagent un instant ou un lieu : les variogrammes marginaux partent donc des premières classes.</translation>
</message>
<message>
<source>Fewer than three lag classes have pairs that differ. Raise the longest lag, use narrower classes, or fit by REML.</source>
<translation>Moins de trois classes de distance ont des paires de valeurs différentes. Augmentez la distance maximale, utilisez des classes plus étroites ou ajustez par REML.</translation>
</message>
<message>
<source>Fewer than two methods suit these data, so there is nothing to compare. Add places, or lower the trend. The first to fail said: {reason}</source>
<translation>Moins de deux méthodes conviennent à ces données : il n'y a rien à comparer. Ajoutez des lieux, ou abaissez la tendance. La première à échouer indique : {reason}</translation>
</message>
<message>
<source>Fields of secondary layer {number}</source>
<translation>Champs de la couche secondaire {number}</translation>
</message>
<message>
<source>Filter the samples to one depth.</source>
<translation>Filtrez les échantillons sur une seule profondeur.</translation>
</message>
<message>
<source>Filter the samples to one time, or to one depth.</source>
<translation>Filtrez les échantillons sur une seule date, ou une seule profondeur.</translation>
</message>
<message>
<source>First fit</source>
<translation>Premier ajustement</translation>
</message>
<message>
<source>First step</source>
<translation>Premier pas de temps</translation>
</message>
<message>
<source>First time</source>
<translation>Premier instant</translation>
</message>
<message>
<source>Fit a product-sum or separable model without slopes.</source>
<translation>Ajustez un modèle produit-somme ou séparable, sans pentes.</translation>
</message>
<message>
<source>Fit a product-sum or separable model.</source>
<translation>Ajustez un modèle produit-somme ou séparable.</translation>
</message>
<message>
<source>Fit automatically</source>
<translation>Ajuster automatiquement</translation>
</message>
<message>
<source>Fit by</source>
<translation>Ajuster par</translation>
</message>
<message>
<source>Fit it to series, or give no times.</source>
<translation>Ajustez-le à des séries, ou ne donnez pas de dates.</translation>
</message>
<message>
<source>Fit one value per place, or clear it.</source>
<translation>Ajustez une valeur par lieu, ou effacez-le.</translation>
</message>
<message>
<source>Fit product-sum variogram</source>
<translation>Ajuster un variogramme produit-somme</translation>
</message>
<message>
<source>Fit variogram</source>
<translation>Ajuster un variogramme</translation>
</message>
<message>
<source>Fits a product-sum variogram, and maps a period with it. As it opens, it runs on daily PM10 in Germany.</source>
<translation>Ajuste un variogramme produit-somme et s'en sert pour cartographier une période. Par défaut, s'exécute sur les PM10 journalières en Allemagne.</translation>
</message>
<message>
<source>Fits a variogram in each polygon, and kriges every place from all nearby points with its own polygon's variogram. Use it when known boundaries, such as soil units, separate calm areas from rough ones.</source>
<translation>Ajuste un variogramme dans chaque polygone, et krige chaque lieu à partir de tous les points proches avec le variogramme de son polygone. À utiliser lorsque des limites connues, comme des unités de sol, séparent des zones régulières de zones irrégulières.</translation>
</message>
<message>
<source>Fitted stations</source>
<translation>Stations d'ajustement</translation>
</message>
<message>
<source>Fitted when empty, held fixed when given.</source>
<translation>Valeur ajustée si vide, fixée sinon.</translation>
</message>
<message>
<source>Fitting a deformation and filling gaps need series. Choose a time field, or give a deformation model.</source>
<translation>Ajuster une déformation et combler des lacunes exigent des séries. Choisissez un champ de temps ou fournissez un modèle de déformation.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Méthode d'ajustement</translation>
</message>
<message>
<source>Fixed parameters and added terms apply to the product-sum family.</source>
<translation>Les paramètres fixés et les termes ajoutés concernent la famille produit-somme.</translation>
</message>
<message>
<source>Fixed parameters and added terms belong to the product-sum family. Clear them, or choose that family.</source>
<translation>Les paramètres fixés et les termes ajoutés sont propres à la famille produit-somme. Effacez-les ou choisissez cette famille.</translation>
</message>
<message>
<source>Flips through a result's bands, such as realisations.</source>
<translation>Fait défiler les bandes d'un résultat, par exemple des réalisations.</translation>
</message>
<message>
<source>Flow direction and gradient</source>
<translation>Direction d'écoulement et gradient</translation>
</message>
<message>
<source>Fold field</source>
<translation>Champ des plis</translation>
</message>
<message>
<source>Folded areas</source>
<translation>Zones repliées</translation>
</message>
<message>
<source>Folded areas (none)</source>
<translation>Zones repliées (aucune)</translation>
</message>
<message>
<source>Folder of a dated covariate</source>
<translation>Dossier d'une covariable datée</translation>
</message>
<message>
<source>Folder of maps</source>
<translation>Dossier des cartes</translation>
</message>
<message>
<source>Folds refit the model without the held-out points. Spatial blocks test prediction far from the data.</source>
<translation>Les plis réajustent le modèle sans les points mis de côté. Les blocs spatiaux testent la prédiction loin des données.</translation>
</message>
<message>
<source>Follows the area that they cover. A mask, an extent or the hull overrides it.</source>
<translation>Suit la zone qu'ils couvrent. Un masque, une emprise ou l'enveloppe l'emporte.</translation>
</message>
<message>
<source>For Deform layer and Deformation kriging.</source>
<translation>Pour « Déformer une couche » et « Krigeage par déformation ».</translation>
</message>
<message>
<source>For Haas's procedure. When empty: by his rule of two pairs at the shortest lag.</source>
<translation>Pour la procédure de Haas. Si vide : selon sa règle de deux paires dans la première classe de distance.</translation>
</message>
<message>
<source>For a NetCDF file or a folder that holds several.</source>
<translation>Pour un fichier NetCDF ou un dossier qui en contient plusieurs.</translation>
</message>
<message>
<source>For a NetCDF file that holds several.</source>
<translation>Pour un fichier NetCDF qui en contient plusieurs.</translation>
</message>
<message>
<source>For a feature per place and time. Moran's I is then the mean over the times.</source>
<translation>Pour une entité par lieu et par date. Le I de Moran est alors la moyenne sur les dates.</translation>
</message>
<message>
<source>For a lake, an estuary or a valley: the way between two places stays inside it.</source>
<translation>Pour un lac, un estuaire ou une vallée : le chemin entre deux lieux reste à l'intérieur.</translation>
</message>
<message>
<source>For a layer that is already in D-space.</source>
<translation>Pour une couche déjà dans l'espace D.</translation>
</message>
<message>
<source>For a long table, with a row for each result. Each substance gets its own map.</source>
<translation>Pour une table longue, avec une ligne par résultat. Chaque substance a sa propre carte.</translation>
</message>
<message>
<source>For a row per observation, when several columns hold numbers.</source>
<translation>Avec une ligne par observation, lorsque plusieurs colonnes contiennent des nombres.</translation>
</message>
<message>
<source>For a variable with an axis beside time, such as a pressure level.</source>
<translation>Pour une variable qui a un axe en plus du temps, comme un niveau de pression.</translation>
</message>
<message>
<source>For a variable with an axis beside time. Separate the values for several axes with semicolons.</source>
<translation>Pour une variable ayant un axe en plus du temps. Séparez les valeurs de plusieurs axes par des points-virgules.</translation>
</message>
<message>
<source>For a variogram that keeps rising. The marginals themselves must have sills.</source>
<translation>Pour un variogramme qui ne cesse de croître. Les variogrammes marginaux eux-mêmes doivent avoir un palier.</translation>
</message>
<message>
<source>For dates like 01/02/2020. Needed only when the column does not show it.</source>
<translation>Pour les dates comme 01/02/2020. Utile seulement si la colonne ne permet pas de le déduire.</translation>
</message>
<message>
<source>For each observed class, how many held-out points were mapped as each class.</source>
<translation>Pour chaque classe observée, le nombre de points écartés attribués à chaque classe.</translation>
</message>
<message>
<source>For names like 01-02-2020. Needed only when the other names do not show it.</source>
<translation>Pour des noms comme 01-02-2020. Utile seulement si les autres noms ne le montrent pas.</translation>
</message>
<message>
<source>For non-detects that state none, such as ND or BDL. &lt;0.5 needs no setting.</source>
<translation>Pour les non-détectés qui n'en indiquent pas, comme ND ou BDL. &lt;0.5 ne demande aucun réglage.</translation>
</message>
<message>
<source>For numbers in text. Needed only when the column does not show it.</source>
<translation>Pour les nombres en texte. Utile seulement si la colonne ne permet pas de le déduire.</translation>
</message>
<message>
<source>For one unit of '{name}', the value usually changes by {middle}. At nine times in ten, that slope lies between {low} and {high}.</source>
<translation>Pour une unité de '{name}', la valeur change d'ordinaire de {middle}. Neuf fois sur dix, cette pente est entre {low} et {high}.</translation>
</message>
<message>
<source>For random folds and spatial blocks.</source>
<translation>Pour les plis aléatoires et les blocs spatiaux.</translation>
</message>
<message>
<source>For scripts: every parameter that is left out gets the default of the dialog.</source>
<translation>Pour les scripts : chaque paramètre omis prend la valeur par défaut de la boîte de dialogue.</translation>
</message>
<message>
<source>For simulations on a torus.</source>
<translation>Pour les simulations sur un tore.</translation>
</message>
<message>
<source>For skewed values. Results are transformed back, and variogram parameters refer to the transformed values.</source>
<translation>Pour des valeurs asymétriques. Les résultats sont retransformés, et les paramètres du variogramme portent sur les valeurs transformées.</translation>
</message>
<message>
<source>For tables. Columns named lon and lat are taken as WGS 84 when this is empty.</source>
<translation>Pour les tables. Si vide, les colonnes nommées lon et lat sont supposées en WGS 84.</translation>
</message>
<message>
<source>For the distances, the barriers were simplified by up to {tolerance}. No passage was opened or closed by that.</source>
<translation>Pour les distances, les barrières ont été simplifiées d'au plus {tolerance}. Cela n'a ouvert ni fermé aucun passage.</translation>
</message>
<message>
<source>For the experiment.</source>
<translation>Pour l'expérience.</translation>
</message>
<message>
<source>For the interval of a sum of areas, join them and run again.</source>
<translation>Pour l'intervalle d'une somme de zones, fusionnez-les et relancez.</translation>
</message>
<message>
<source>For the intervals that need simulation. More make them steadier.</source>
<translation>Pour les intervalles qui demandent une simulation. Un plus grand nombre les stabilise.</translation>
</message>
<message>
<source>For the means over periods.</source>
<translation>Pour les moyennes par période.</translation>
</message>
<message>
<source>For the sample variogram. Cressie-Hawkins resists outliers.</source>
<translation>Pour le variogramme expérimental. Cressie-Hawkins est robuste aux valeurs aberrantes.</translation>
</message>
<message>
<source>For the share and the area or volume above it. In the data's own units.</source>
<translation>Pour la part et la surface ou le volume qui le dépassent. Dans les unités des données.</translation>
</message>
<message>
<source>Found by its name when empty.</source>
<translation>Si vide, détection d'après le nom.</translation>
</message>
<message>
<source>Frequencies alone</source>
<translation>Fréquences seules</translation>
</message>
<message>
<source>From</source>
<translation>À partir du</translation>
</message>
<message>
<source>From 0 to 1.</source>
<translation>De 0 à 1.</translation>
</message>
<message>
<source>From 0 to 1. That part is left out of the estimate and its standard error.</source>
<translation>De 0 à 1. Cette part est exclue de l'estimation et de son erreur type.</translation>
</message>
<message>
<source>From Fit product-sum variogram or the variogram editor. When empty, one is fitted.</source>
<translation>Issu de l'algorithme « Ajuster un variogramme produit-somme » ou de l'éditeur de variogramme. Si vide, un modèle est ajusté.</translation>
</message>
<message>
<source>From Fit variogram or the variogram editor. When empty, one is fitted.</source>
<translation>Issu de l'algorithme « Ajuster un variogramme » ou de l'éditeur de variogramme. Si vide, un modèle est ajusté.</translation>
</message>
<message>
<source>From Fit variogram, Cokriging or the variogram editor. When empty, one is fitted.</source>
<translation>Issu de Ajuster un variogramme, du Cokrigeage ou de l'éditeur de variogramme. Si vide, un modèle est ajusté.</translation>
</message>
<message>
<source>From Map deformation, whose preparation it repeats. When empty, one is fitted.</source>
<translation>Issu de « Déformation de la carte », dont la préparation est reprise. Si vide, un modèle est ajusté.</translation>
</message>
<message>
<source>From Map deformation.</source>
<translation>Issu de « Déformation de la carte ».</translation>
</message>
<message>
<source>From Remove season and altitude effects, for its output layer. Results are then in the original units.</source>
<translation>Issus de « Retirer les effets de saison et d'altitude », pour sa couche de sortie. Les résultats sont alors dans l'unité d'origine.</translation>
</message>
<message>
<source>From a map to a decision</source>
<translation>De la carte à la décision</translation>
</message>
<message>
<source>From an earlier run of this algorithm. When empty, one is fitted.</source>
<translation>Issu d'une exécution antérieure de cet algorithme. Si vide, un modèle est ajusté.</translation>
</message>
<message>
<source>From an earlier run. When empty, one is fitted.</source>
<translation>D'une exécution précédente. Si vide, un modèle est ajusté.</translation>
</message>
<message>
<source>From the paper's table 1.</source>
<translation>D'après le tableau 1 de l'article.</translation>
</message>
<message>
<source>Fuzziness</source>
<translation>Degré de flou</translation>
</message>
<message>
<source>Fuzziness (FPI)</source>
<translation>Flou (FPI)</translation>
</message>
<message>
<source>Gap filling (observation left out)</source>
<translation>Comblement des lacunes (observation retirée)</translation>
</message>
<message>
<source>Gap filling has an RMSE of {gap}; kriging each time on its own has {alone}.</source>
<translation>Le comblement des lacunes a une RMSE de {gap}, contre {alone} pour le krigeage de chaque instant isolément.</translation>
</message>
<message>
<source>Gap filling needs fixed stations, and at most 20 million rows. Shorten the period, or use target points.</source>
<translation>Le comblement des lacunes exige des stations fixes et au plus 20 millions de lignes. Raccourcissez la période ou utilisez des points cibles.</translation>
</message>
<message>
<source>Gap-filled series</source>
<translation>Séries comblées</translation>
</message>
<message>
<source>Gauges merged with a gridded product</source>
<translation>Stations fusionnées avec un produit maillé</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussien</translation>
</message>
<message>
<source>Gaussian terms suit very smooth fields.</source>
<translation>Les termes gaussiens conviennent aux variables très lisses.</translation>
</message>
<message>
<source>Generations</source>
<translation>Générations</translation>
</message>
<message>
<source>Geography</source>
<translation>Espace géographique</translation>
</message>
<message>
<source>Give Shapely polygons that are not empty, or a table of them.</source>
<translation>Donnez des polygones Shapely non vides, ou une table de ces polygones.</translation>
</message>
<message>
<source>Give a CSV file or a table with named columns. For arrays, use Samples.</source>
<translation>Donnez un fichier CSV ou une table à colonnes nommées. Pour des tableaux, utilisez Samples.</translation>
</message>
<message>
<source>Give a DepthProductSum, a Stretched, or one of 'automatic', 'product_sum' and 'stretched'.</source>
<translation>Donnez un DepthProductSum, un Stretched, ou l'un de "automatic", "product_sum" et "stretched".</translation>
</message>
<message>
<source>Give a Grid, or the cell size as one number.</source>
<translation>Donnez un Grid, ou la taille de cellule en un seul nombre.</translation>
</message>
<message>
<source>Give a Variogram or a VariogramSpec, and a trend such as Trend(1).</source>
<translation>Donnez un Variogram ou un VariogramSpec, et une tendance comme Trend(1).</translation>
</message>
<message>
<source>Give a density for values in soil, or a porosity for values in water.</source>
<translation>Donnez une densité pour des valeurs dans le sol, ou une porosité pour des valeurs dans l'eau.</translation>
</message>
<message>
<source>Give a splitter such as RandomFolds(5), or a fold for each of {count} rows.</source>
<translation>Donnez un découpage comme RandomFolds(5), ou un pli pour chacune des {count} lignes.</translation>
</message>
<message>
<source>Give a splitter such as RandomFolds(5), or one fold for each of the {count} samples. If rows were skipped, drop them from the table first.</source>
<translation>Donnez un découpage comme RandomFolds(5), ou un pli pour chacun des {count} échantillons. Si des lignes ont été ignorées, retirez-les d'abord de la table.</translation>
</message>
<message>
<source>Give between 1 and 200 slices, with finite depths.</source>
<translation>Donnez entre 1 et 200 tranches, de profondeurs finies.</translation>
</message>
<message>
<source>Give covariates to the primary variable only.</source>
<translation>Ne donnez de covariables qu'à la variable principale.</translation>
</message>
<message>
<source>Give each covariate a value for each place, or a row of them for each time.</source>
<translation>Donnez à chaque covariable une valeur par lieu, ou une ligne de valeurs par date.</translation>
</message>
<message>
<source>Give each point a finite error variance of zero or more.</source>
<translation>Donnez à chaque point une variance d'erreur finie, positive ou nulle.</translation>
</message>
<message>
<source>Give each point one depth, or a top and a bottom.</source>
<translation>Donnez à chaque point une profondeur, ou un haut et un bas.</translation>
</message>
<message>
<source>Give each secondary variable one value per place.</source>
<translation>Donnez à chaque variable secondaire une seule valeur par lieu.</translation>
</message>
<message>
<source>Give each value a censoring of -1 (below it), 0 (measured) or 1 (above it).</source>
<translation>Donnez à chaque valeur une censure de -1 (au-dessous), 0 (mesurée) ou 1 (au-dessus).</translation>
</message>
<message>
<source>Give each value a time.</source>
<translation>Donnez une date à chaque valeur.</translation>
</message>
<message>
<source>Give elevations.</source>
<translation>Donnez des altitudes.</translation>
</message>
<message>
<source>Give exactly one finite time per value.</source>
<translation>Fournissez exactement un instant fini par valeur.</translation>
</message>
<message>
<source>Give exactly one value per point.</source>
<translation>Fournissez exactement une valeur par point.</translation>
</message>
<message>
<source>Give the barriers as Shapely lines or polygons, or a table of them.</source>
<translation>Donnez les barrières comme lignes ou polygones Shapely, ou comme une table de ceux-ci.</translation>
</message>
<message>
<source>Give the barriers to `automatic`, which fits the model.</source>
<translation>Donnez les barrières à `automatic`, qui ajuste le modèle.</translation>
</message>
<message>
<source>Give the barriers, or the polygons that paths stay within.</source>
<translation>Donnez les barrières, ou les polygones dans lesquels les chemins restent.</translation>
</message>
<message>
<source>Give the covariates as a function of the places.</source>
<translation>Donnez les covariables comme une fonction des lieux.</translation>
</message>
<message>
<source>Give the dated covariates as a function of the places and times.</source>
<translation>Donnez les covariables datées comme une fonction des lieux et des temps.</translation>
</message>
<message>
<source>Give the density in t/m³ or g/cm³: for 1600 kg/m³, that is 1.6.</source>
<translation>Donnez la densité en t/m³ ou g/cm³ : pour 1600 kg/m³, c'est 1,6.</translation>
</message>
<message>
<source>Give the geometries inside `Barriers(...)`.</source>
<translation>Donnez les géométries dans `Barriers(...)`.</translation>
</message>
<message>
<source>Give the laboratory's limit under the advanced parameter 'Detection limit' or 'Limit field', or write it into the cells, as in &lt;0.5. If it is not known, the lowest measured value is a cautious limit.</source>
<translation>Indiquez la limite du laboratoire dans le paramètre avancé « Limite de détection » ou « Champ de limite », ou écrivez-la dans les cellules, comme &lt;0.5. Si elle est inconnue, la plus basse valeur mesurée est une limite prudente.</translation>
</message>
<message>
<source>Give the measurements as one table, or as files, but not both.</source>
<translation>Donnez les mesures en une table ou en fichiers, mais pas les deux.</translation>
</message>
<message>
<source>Give the methods in a dict, by name.</source>
<translation>Donnez les méthodes dans un dict, par nom.</translation>
</message>
<message>
<source>Give the names of the columns, and not the columns themselves.</source>
<translation>Donnez les noms des colonnes, et non les colonnes elles-mêmes.</translation>
</message>
<message>
<source>Give the porosity as a share between 0 and 1: for 30%, that is 0.3.</source>
<translation>Donnez la porosité comme une part entre 0 et 1 : pour 30 %, c'est 0,3.</translation>
</message>
<message>
<source>Give the raster without the field to fit, validate and map with the same values.</source>
<translation>Fournissez le raster sans le champ pour ajuster, valider et cartographier avec les mêmes valeurs.</translation>
</message>
<message>
<source>Give the secondary variables as a tuple, even if there is one.</source>
<translation>Donnez les variables secondaires dans un tuple, même s'il n'y en a qu'une.</translation>
</message>
<message>
<source>Gives each polygon its mean and its total, and with a threshold the part of it above that, each with an interval. Zonal statistics of a standard-error raster cannot, since errors partly cancel. With a time field it does so for each time, and for months or years. With depth fields it gives each slice's mean, the volume above the threshold and the mass.</source>
<translation>Donne à chaque polygone sa moyenne et son total et, avec un seuil, la part qui le dépasse, chacun avec un intervalle. Les statistiques zonales d'un raster d'erreur type ne le peuvent pas, car les erreurs se compensent en partie. Avec un champ de temps, il le fait pour chaque date, et par mois ou par an. Avec des champs de profondeur, il donne la moyenne de chaque tranche, le volume au-dessus du seuil et la masse.</translation>
</message>
<message>
<source>Gives every station mean 0 and standard deviation 1.</source>
<translation>Donne à chaque station une moyenne de 0 et un écart type de 1.</translation>
</message>
<message>
<source>Gives simple kriging. In the data's own units.</source>
<translation>Donne un krigeage simple. Dans l'unité des données.</translation>
</message>
<message>
<source>Gives the altitude where there is no field. Maps of altitude-corrected series need it.</source>
<translation>Donne l'altitude en l'absence de champ. Nécessaire pour cartographier des séries corrigées de l'altitude.</translation>
</message>
<message>
<source>Gives the rasters a band for each period, with the uncertainty of its mean or sum.</source>
<translation>Donne aux rasters une bande par période, avec l'incertitude de sa moyenne ou de sa somme.</translation>
</message>
<message>
<source>Global sill</source>
<translation>Palier global</translation>
</message>
<message>
<source>Good estimates follow the diagonal. Honest standard errors follow the bell curve and the diagonal.</source>
<translation>De bonnes estimations suivent la diagonale. Des erreurs types fiables suivent la courbe en cloche et la diagonale.</translation>
</message>
<message>
<source>Grey lines are single places. Where they fan out, the effect depends on the other covariates or on the region.</source>
<translation>Les lignes grises sont des lieux isolés. Là où elles s'écartent, l'effet dépend des autres covariables ou de la région.</translation>
</message>
<message>
<source>Grey lines are up to 20 realisations, at one place near the middle.</source>
<translation>Les lignes grises sont jusqu'à 20 réalisations, en un lieu proche du centre.</translation>
</message>
<message>
<source>Grey lines are up to 20 realisations. The variograms are of the transformed values; a trend lifts them above the model.</source>
<translation>Les lignes grises sont jusqu'à 20 réalisations. Les variogrammes sont ceux des valeurs transformées ; une tendance les élève au-dessus du modèle.</translation>
</message>
<message>
<source>Grid</source>
<translation>Grille</translation>
</message>
<message>
<source>Grid spacing</source>
<translation>Espacement de la grille</translation>
</message>
<message>
<source>Grid warped by the barriers</source>
<translation>Grille déformée par les barrières</translation>
</message>
<message>
<source>Gridded product, with a band per time</source>
<translation>Produit maillé, avec une bande par date</translation>
</message>
<message>
<source>Ground raster</source>
<translation>Raster du terrain</translation>
</message>
<message>
<source>Group field</source>
<translation>Champ de groupe</translation>
</message>
<message>
<source>HTML files</source>
<translation>Fichiers HTML</translation>
</message>
<message>
<source>Haas's procedure</source>
<translation>la procédure de Haas</translation>
</message>
<message>
<source>Haas's procedure fits an isotropic spherical model. Leave the shape and the anisotropy on automatic.</source>
<translation>La procédure de Haas ajuste un modèle sphérique isotrope. Laissez la forme et l'anisotropie sur automatique.</translation>
</message>
<message>
<source>Haas's procedure: windows of at least {sites} points, with lag classes of {lag}.</source>
<translation>Procédure de Haas : fenêtres d'au moins {sites} points, avec des classes de distance de {lag}.</translation>
</message>
<message>
<source>Hectares</source>
<translation>Hectares</translation>
</message>
<message>
<source>Held-out dispersion error, over the isotropic model's</source>
<translation>Erreur de dispersion en validation, rapportée à celle du modèle isotrope</translation>
</message>
<message>
<source>Held-out stations and times</source>
<translation>Stations et dates de validation</translation>
</message>
<message>
<source>Held-out stations test how well each fit predicts their dispersions. The final model uses all stations.</source>
<translation>Des stations mises de côté testent la prédiction de leurs dispersions par chaque ajustement. Le modèle final utilise toutes les stations.</translation>
</message>
<message>
<source>Held-out values</source>
<translation>Valeurs de validation</translation>
</message>
<message>
<source>Held-out values are clearly likelier under curves than under lines.</source>
<translation>Les valeurs écartées sont nettement plus vraisemblables avec des courbes qu'avec des droites.</translation>
</message>
<message>
<source>High among high</source>
<translation>Fort parmi les forts</translation>
</message>
<message>
<source>High among low</source>
<translation>Fort parmi les faibles</translation>
</message>
<message>
<source>Highest</source>
<translation>Maximum</translation>
</message>
<message>
<source>Highest possible value</source>
<translation>Valeur maximale possible</translation>
</message>
<message>
<source>Histogram</source>
<translation>Histogramme</translation>
</message>
<message>
<source>Honest probabilities follow the diagonal. Each number counts the probabilities there.</source>
<translation>Des probabilités fiables suivent la diagonale. Chaque nombre compte les probabilités à cet endroit.</translation>
</message>
<message>
<source>Hour (UTC)</source>
<translation>Heure (UTC)</translation>
</message>
<message>
<source>Hour field</source>
<translation>Champ de l'heure</translation>
</message>
<message>
<source>Hours</source>
<translation>Heures</translation>
</message>
<message>
<source>How closely each place's series follows that location's.</source>
<translation>À quel point la série de chaque endroit suit celle de ce lieu.</translation>
</message>
<message>
<source>How good the result is, whether its intervals can be trusted, and the model.</source>
<translation>La qualité du résultat, la fiabilité de ses intervalles, et le modèle.</translation>
</message>
<message>
<source>How many cells away the neighbours are.</source>
<translation>La distance des voisines, en cellules.</translation>
</message>
<message>
<source>How many lie outside the points' range, or in a class that has too few points.</source>
<translation>Combien sortent de la plage des points, ou sont dans une classe qui a trop peu de points.</translation>
</message>
<message>
<source>How many maps to draw.</source>
<translation>Combien de cartes tirer.</translation>
</message>
<message>
<source>How many places to propose.</source>
<translation>Combien de lieux proposer.</translation>
</message>
<message>
<source>How many steps earlier the neighbours are taken.</source>
<translation>De combien de pas de temps on remonte pour les voisines.</translation>
</message>
<message>
<source>How many zones?</source>
<translation>Combien de zones ?</translation>
</message>
<message>
<source>How often the map is right, which classes it confuses, and what was chosen.</source>
<translation>À quelle fréquence la carte est juste, quelles classes elle confond, et ce qui a été choisi.</translation>
</message>
<message>
<source>How probable it must be that a place is above or below it.</source>
<translation>La probabilité requise pour qu'un lieu compte comme au-dessus ou en dessous.</translation>
</message>
<message>
<source>How the measurements are arranged.</source>
<translation>La façon dont les mesures sont organisées.</translation>
</message>
<message>
<source>How to complete the installation</source>
<translation>Comment terminer l'installation</translation>
</message>
<message>
<source>I is near 1 for smooth patterns, near 0 for noise, and negative where neighbours alternate. z and the two-sided p use the variance under randomisation.</source>
<translation>I est proche de 1 pour une structure lisse, proche de 0 pour du bruit, et négatif là où les voisines alternent. z et le p bilatéral utilisent la variance sous hypothèse de randomisation.</translation>
</message>
<message>
<source>Id field of the stations</source>
<translation>Champ d'identifiant des stations</translation>
</message>
<message>
<source>If some areas vary much more than others, try Moving-window kriging. Compare interpolation methods shows whether it helps.</source>
<translation>Si certaines zones varient bien plus que d'autres, essayez « Krigeage par fenêtre glissante ». « Comparer les méthodes d'interpolation » montre si c'est utile.</translation>
</message>
<message>
<source>If the histograms differ much, try normal scores.</source>
<translation>Si les histogrammes diffèrent beaucoup, essayez les scores normaux.</translation>
</message>
<message>
<source>If the numbers are elevations, say so under 'The depth fields hold'.</source>
<translation>Si les nombres sont des altitudes, indiquez-le sous « Les champs de profondeur contiennent ».</translation>
</message>
<message>
<source>Import a sheet of samples</source>
<translation>Importer une feuille d'échantillons</translation>
</message>
<message>
<source>Import station series</source>
<translation>Importer des séries de stations</translation>
</message>
<message>
<source>Importance</source>
<translation>Importance</translation>
</message>
<message>
<source>Importance is how far a covariate typically moves the estimate, alone and together with the others, as a share of the values' standard deviation. The shares need not add up, and covariates that are alike divide theirs.</source>
<translation>L'importance dit de combien une covariable déplace d'ordinaire l'estimation, seule et avec les autres, en part de l'écart type des valeurs. Les parts ne totalisent pas forcément 100 %, et des covariables semblables se partagent la leur.</translation>
</message>
<message>
<source>In '{label}', these field names are too long, and were shortened: {names}.</source>
<translation>Dans « {label} », ces noms de champs sont trop longs et ont été raccourcis : {names}.</translation>
</message>
<message>
<source>In '{layer}', polygons that touch or overlap count as one. An edge between them is a barrier only if it is given as a line.</source>
<translation>Dans « {layer} », les polygones qui se touchent ou se recouvrent comptent pour un. Un bord entre eux n'est une barrière que s'il est donné comme ligne.</translation>
</message>
<message>
<source>In '{layer}', {repaired} invalid polygons were repaired and {skipped} empty ones skipped.</source>
<translation>Dans « {layer} », {repaired} polygones invalides ont été réparés et {skipped} polygones vides ignorés.</translation>
</message>
<message>
<source>In '{name}', from {span}, the mean is {value}, with an interval of {low} to {high}.</source>
<translation>Dans « {name} », de {span}, la moyenne est {value}, avec un intervalle de {low} à {high}.</translation>
</message>
<message>
<source>In '{name}', no, false or 0 marks a non-detect.</source>
<translation>Dans « {name} », no, false ou 0 marque un non-détecté.</translation>
</message>
<message>
<source>In '{name}', yes, true or 1 marks a non-detect.</source>
<translation>Dans « {name} », yes, true ou 1 marque un non-détecté.</translation>
</message>
<message>
<source>In '{name}', {value} m³ of {volume} m³ lie above {threshold}, with an interval of {low} to {high} m³.</source>
<translation>Dans « {name} », {value} m³ sur {volume} m³ dépassent {threshold}, avec un intervalle de {low} à {high} m³.</translation>
</message>
<message>
<source>In '{table}', the row for configuration '{name}', run {run} is incomplete or repeated. Give each stack one full row.</source>
<translation>Dans « {table} », la ligne de la configuration « {name} », exécution {run}, est incomplète ou répétée. Donnez à chaque pile une seule ligne complète.</translation>
</message>
<message>
<source>In D-space</source>
<translation>Dans l'espace D</translation>
</message>
<message>
<source>In NetCDF, the variable '{old}' is written as '{new}'.</source>
<translation>En NetCDF, la variable « {old} » est écrite sous le nom « {new} ».</translation>
</message>
<message>
<source>In a sample of {places} places and {count} realisations, the mean is {mean}, and the standard deviation within a realisation averages {spread}.</source>
<translation>Sur un échantillon de {places} lieux et {count} réalisations, la moyenne est {mean}, et l'écart type au sein d'une réalisation vaut {spread} en moyenne.</translation>
</message>
<message>
<source>In a terminal, run: {command}</source>
<translation>Dans un terminal, lancez : {command}</translation>
</message>
<message>
<source>In a trial, curves had a held-out RMSE {share}% below that of lines.</source>
<translation>Dans un essai, les courbes avaient un RMSE de validation inférieur de {share} % à celui des droites.</translation>
</message>
<message>
<source>In both</source>
<translation>Dans les deux</translation>
</message>
<message>
<source>In gaps, the removed effects were estimated again without the value.</source>
<translation>Dans les lacunes, les effets retirés ont été réestimés sans la valeur.</translation>
</message>
<message>
<source>In order of benefit.</source>
<translation>Par ordre de bénéfice.</translation>
</message>
<message>
<source>In space</source>
<translation>Dans l'espace</translation>
</message>
<message>
<source>In the paper, a quarter of the seeds per plant.</source>
<translation>Dans l'article, un quart du nombre de graines par plante.</translation>
</message>
<message>
<source>In the sample variogram, each limit is replaced by a plausible value that was drawn from the fitted model. So it agrees with that model a little too well.</source>
<translation>Dans le variogramme expérimental, chaque limite est remplacée par une valeur plausible tirée du modèle ajusté. Il s'accorde donc un peu trop bien avec ce modèle.</translation>
</message>
<message>
<source>In the scatterplot, the line rises where neighbours are alike. The grey band is what chance alone would give 19 times in 20.</source>
<translation>Dans le nuage de points, la droite monte quand les voisins se ressemblent. La bande grise est ce que le hasard seul donnerait 19 fois sur 20.</translation>
</message>
<message>
<source>In the time unit. Fitted when empty.</source>
<translation>Dans l'unité de temps. Ajustée si vide.</translation>
</message>
<message>
<source>In the time unit. When empty: a year, or a day for hourly records under two years.</source>
<translation>Dans l'unité de temps. Si vide : un an, ou un jour pour des relevés horaires de moins de deux ans.</translation>
</message>
<message>
<source>In the time unit. When empty: the data's own step.</source>
<translation>Dans l'unité de temps. Si vide : le pas des données.</translation>
</message>
<message>
<source>In the time unit. When empty: the data's own step. If the period is empty too, sampling rounds get one time each.</source>
<translation>Dans l'unité de temps. Si vide : le pas des données. Si la période est vide aussi, chaque campagne de prélèvement reçoit un seul instant.</translation>
</message>
<message>
<source>In the units of the output CRS. Chosen from the extent when empty.</source>
<translation>Dans l'unité du SCR de sortie. Si vide, choisie d'après l'emprise.</translation>
</message>
<message>
<source>In the value field, -0.5 stands for &lt;0.5.</source>
<translation>Dans le champ de valeur, -0.5 signifie &lt;0.5.</translation>
</message>
<message>
<source>In time</source>
<translation>Dans le temps</translation>
</message>
<message>
<source>In {count} cells the estimate is over ten times both the median and the lowest limit. A high value is possible there, but not likely, so do not read them as hot spots. To see what was found, map the median or the probability of exceeding.</source>
<translation>Dans {count} cellules, l'estimation dépasse dix fois à la fois la médiane et la limite la plus basse. Une valeur élevée y est possible, mais peu probable : n'y voyez pas des points chauds. Pour voir ce qui a été trouvé, cartographiez la médiane ou la probabilité de dépassement.</translation>
</message>
<message>
<source>In {count} of {total} boreholes the threshold is exceeded in the last sample, or at or below the bottom of the slices. It may be exceeded deeper than the results show.</source>
<translation>Dans {count} sondages sur {total}, le seuil est dépassé dans le dernier échantillon, ou au bas des tranches ou plus bas. Il peut être dépassé plus profondément que ne le montrent les résultats.</translation>
</message>
<message>
<source>In {count} of {total} samples the top lies below the bottom, so the two were exchanged.</source>
<translation>Dans {count} échantillons sur {total}, le haut est sous le bas ; les deux ont donc été échangés.</translation>
</message>
<message>
<source>In {count} rows, the value and '{name}' disagree on whether the result is below or above its limit. Correct them, or choose another qualifier field.</source>
<translation>Dans {count} lignes, la valeur et « {name} » se contredisent sur la position du résultat, au-dessous ou au-dessus de sa limite. Corrigez-les, ou choisissez un autre champ de qualificatif.</translation>
</message>
<message>
<source>Include the cell's own past</source>
<translation>Inclure le passé de la cellule elle-même</translation>
</message>
<message>
<source>Inspect a result</source>
<translation>Inspecter un résultat</translation>
</message>
<message>
<source>Install them with the package manager that installed QGIS.</source>
<translation>Installez-les avec le gestionnaire de paquets qui a installé QGIS.</translation>
</message>
<message>
<source>Interpolates points to a raster, with a standard error for every cell. One variogram, fitted automatically, serves the whole map. Start here; if some areas are much rougher than others, try Moving-window kriging.</source>
<translation>Interpole des points en un raster, avec une erreur type pour chaque cellule. Un seul variogramme, ajusté automatiquement, sert à toute la carte. Commencez ici ; si certaines zones sont bien plus irrégulières que d'autres, essayez « Krigeage par fenêtre glissante ».</translation>
</message>
<message>
<source>Interval</source>
<translation>Intervalle</translation>
</message>
<message>
<source>Interval level (%)</source>
<translation>Niveau de l'intervalle (%)</translation>
</message>
<message>
<source>Interval width</source>
<translation>Largeur de l'intervalle</translation>
</message>
<message>
<source>Interval's lower bound</source>
<translation>Borne inférieure de l'intervalle</translation>
</message>
<message>
<source>Interval's upper bound</source>
<translation>Borne supérieure de l'intervalle</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalles</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Inverse des distances</translation>
</message>
<message>
<source>Inverse distance and the published window get no automatic transform or calibration.</source>
<translation>La distance inverse et la fenêtre publiée n'ont ni transformation automatique ni calibration.</translation>
</message>
<message>
<source>Inverse distance, each time</source>
<translation>Inverse des distances, par instant</translation>
</message>
<message>
<source>Isotropic kriging</source>
<translation>Krigeage isotrope</translation>
</message>
<message>
<source>Isotropic kriging has an RMSE of {rmse} and a CRPS of {crps}; with the deformation they are {own_rmse} and {own_crps}.</source>
<translation>Le krigeage isotrope a une RMSE de {rmse} et un CRPS de {crps} ; avec la déformation, ils valent {own_rmse} et {own_crps}.</translation>
</message>
<message>
<source>It could predict only {count} of the held-out values.</source>
<translation>Elle n'a pu prédire que {count} des valeurs de validation.</translation>
</message>
<message>
<source>It fits best, of {count} that were tried.</source>
<translation>Elle s'ajuste le mieux, sur {count} essayées.</translation>
</message>
<message>
<source>It gains {gain} in log-likelihood, which is more than chance would give.</source>
<translation>Elle gagne {gain} en log-vraisemblance, plus que ne donnerait le hasard.</translation>
</message>
<message>
<source>It is a copy of the primary, so it adds nothing.</source>
<translation>C'est une copie de la variable principale : elle n'apporte rien.</translation>
</message>
<message>
<source>It is a natural cubic spline with {count} knots.</source>
<translation>C'est une spline cubique naturelle à {count} nœuds.</translation>
</message>
<message>
<source>It is not clear which column of '{table}' holds the values ({names}). Choose it under 'Value field'.</source>
<translation>Impossible de déterminer quelle colonne de « {table} » contient les valeurs ({names}). Choisissez-la dans « Champ de valeur ».</translation>
</message>
<message>
<source>It is the likeliest for the common classes together, and serves the rare ones too.</source>
<translation>C'est le plus vraisemblable pour l'ensemble des classes courantes, et il sert aussi aux classes rares.</translation>
</message>
<message>
<source>It is the safest, and no other shape fits clearly better.</source>
<translation>C'est la plus sûre, et aucune autre forme ne s'ajuste nettement mieux.</translation>
</message>
<message>
<source>It rests on {count} places, drawn by their weight over all times (orange is negative). The heaviest has {share}. The records of this time have {now} in all.</source>
<translation>L'estimation repose sur {count} lieux, représentés selon leur poids sur toutes les dates (négatif en orange). Le poids le plus fort est de {share}. Les relevés de cette date ont {now} en tout.</translation>
</message>
<message>
<source>It rests on {count} points, drawn by their weight (orange is negative). The heaviest has {share}.</source>
<translation>L'estimation repose sur {count} points, représentés selon leur poids (négatif en orange). Le poids le plus fort est de {share}.</translation>
</message>
<message>
<source>It was given, or these points cannot show a direction.</source>
<translation>Elle était donnée, ou ces points ne peuvent pas montrer de direction.</translation>
</message>
<message>
<source>It would gain {gain} in log-likelihood, which chance explains.</source>
<translation>Le gain serait de {gain} en log-vraisemblance, ce que le hasard explique.</translation>
</message>
<message>
<source>Its deviation at each spatial lag.</source>
<translation>Son écart à chaque décalage spatial.</translation>
</message>
<message>
<source>Its direction and strength vary across the map. Automatic keeps it where the data support it, and only if the points in a window are not given.</source>
<translation>Sa direction et sa force varient sur la carte. Automatique la garde là où les données la confirment, et seulement si le nombre de points d'une fenêtre n'est pas donné.</translation>
</message>
<message>
<source>Its files belong to the project '{project}', and running would replace them.</source>
<translation>Ses fichiers appartiennent au projet « {project} », et l'exécution les remplacerait.</translation>
</message>
<message>
<source>Its files could not be opened. Check the free disk space.</source>
<translation>Ses fichiers n'ont pas pu être ouverts. Vérifiez l'espace disque libre.</translation>
</message>
<message>
<source>Its files in the folder are those of an earlier run.</source>
<translation>Ses fichiers dans le dossier sont ceux d'une exécution précédente.</translation>
</message>
<message>
<source>Its interval was calibrated without it.</source>
<translation>Son intervalle a été calibré sans lui.</translation>
</message>
<message>
<source>Its lead over {method} could be chance. Prefer the simpler one, or the one with more even coverage by region.</source>
<translation>Son avance sur « {method} » peut être due au hasard. Préférez la méthode la plus simple, ou celle dont la couverture par région est la plus homogène.</translation>
</message>
<message>
<source>Its lead over {method} is clear, so map with it.</source>
<translation>Son avance sur « {method} » est nette : utilisez cette méthode pour la carte.</translation>
</message>
<message>
<source>Its limit, '{text}', is not one number. Correct it.</source>
<translation>Sa limite, « {text} », n'est pas un seul nombre. Corrigez-la.</translation>
</message>
<message>
<source>Its negative numbers count as measured, since 'Negative numbers are limits' serves only the value field. If they are limits, write them as in &lt;0.5.</source>
<translation>Ses nombres négatifs comptent comme mesurés, car « Les nombres négatifs sont des limites » ne s'applique qu'au champ de valeur. Si ce sont des limites, écrivez-les sous la forme &lt;0.5.</translation>
</message>
<message>
<source>Its points lie far from all the primary's. Check the CRS of both layers.</source>
<translation>Ses points sont loin de tous ceux de la variable principale. Vérifiez le SCR des deux couches.</translation>
</message>
<message>
<source>Its rasters are one further covariate. Their times come from metadata or names.</source>
<translation>Ses rasters forment une covariable de plus. Leurs dates viennent des métadonnées ou des noms.</translation>
</message>
<message>
<source>Its rows have several units ({units}). Convert them to one.</source>
<translation>Ses lignes ont plusieurs unités ({units}). Convertissez-les en une seule.</translation>
</message>
<message>
<source>Its run cannot be read. Update the plugin, or make it anew.</source>
<translation>Son exécution est illisible. Mettez l'extension à jour, ou refaites-le entièrement.</translation>
</message>
<message>
<source>Its spherical variogram is not valid there. Use the default procedure.</source>
<translation>Son variogramme sphérique n'y est pas valide. Utilisez la procédure par défaut.</translation>
</message>
<message>
<source>Its subregion's variogram was refitted without it and some others; beyond {most} points, with the same shape. The whole map's variogram was not refitted.</source>
<translation>Le variogramme de sa sous-région a été réajusté sans lui ni quelques autres ; au-delà de {most} points, avec la même forme. Celui de toute la carte n'a pas été réajusté.</translation>
</message>
<message>
<source>Its tables are read as one.</source>
<translation>Ses tables sont lues comme une seule.</translation>
</message>
<message>
<source>Its transform was chosen by the other points.</source>
<translation>Sa transformation a été choisie par les autres points.</translation>
</message>
<message>
<source>Its variation between cells</source>
<translation>Sa variation entre cellules</translation>
</message>
<message>
<source>Its window's variogram was refitted without it. The windows' size, shape and anisotropy were chosen once, with all the points.</source>
<translation>Le variogramme de sa fenêtre a été réajusté sans lui. La taille, la forme et l'anisotropie des fenêtres ont été choisies une fois, avec tous les points.</translation>
</message>
<message>
<source>Join opposite edges</source>
<translation>Joindre les bords opposés</translation>
</message>
<message>
<source>Joint</source>
<translation>Conjoint</translation>
</message>
<message>
<source>Joint refinement</source>
<translation>Affinage conjoint</translation>
</message>
<message>
<source>Keep data for the Inspect tool</source>
<translation>Conserver les données pour l'outil d'inspection</translation>
</message>
<message>
<source>Keep only the covariates that help</source>
<translation>Ne garder que les covariables utiles</translation>
</message>
<message>
<source>Keep the order given</source>
<translation>Conserver l'ordre donné</translation>
</message>
<message>
<source>Kernel, as published</source>
<translation>Noyau, tel que publié</translation>
</message>
<message>
<source>Known mean</source>
<translation>Moyenne connue</translation>
</message>
<message>
<source>Kriged maps are smoother than the ground, so the zones differ less clearly at single samples than they do here.</source>
<translation>Les cartes krigées sont plus lisses que le terrain : les zones diffèrent donc moins nettement aux échantillons qu'ici.</translation>
</message>
<message>
<source>Kriges each time of station records in the deformed space, and puts season and station effects back. With a saved deformation and no time field, it kriges any other field measured in the region.</source>
<translation>Krige chaque instant des relevés de stations dans l'espace déformé, puis rétablit les effets de saison et de station. Avec une déformation enregistrée et sans champ de temps, krige toute autre variable mesurée dans la région.</translation>
</message>
<message>
<source>Kriges several fields in one run, or each substance of a long table, and optionally each group of points within its own boundary. Each map is the one that Kriging would make, with its own transform and variogram.</source>
<translation>Krige plusieurs champs en une exécution, ou chaque substance d'une table longue, et éventuellement chaque groupe de points dans son propre contour. Chaque carte est celle que ferait Krigeage, avec sa transformation et son variogramme.</translation>
</message>
<message>
<source>Kriging</source>
<translation>Krigeage</translation>
</message>
<message>
<source>Kriging alone has an RMSE of {plain}. With the secondary variables it is {nothing} where nothing is known, as over most of the map, and {here} at their own points.</source>
<translation>Le krigeage seul a une RMSE de {plain}. Avec les variables secondaires, elle est de {nothing} là où rien n'est connu, comme sur la plus grande partie de la carte, et de {here} en leurs propres points.</translation>
</message>
<message>
<source>Kriging by subregion</source>
<translation>Krigeage par sous-région</translation>
</message>
<message>
<source>Kriging by subregion fits its own variograms. Give no model.</source>
<translation>Le krigeage par sous-région ajuste ses propres variogrammes. Ne fournissez pas de modèle.</translation>
</message>
<message>
<source>Kriging each time on its own has an RMSE of {alone}. With time, it is {mapping} at a new place, and {gap} in a gap of a station's own record.</source>
<translation>Le krigeage de chaque instant isolément a une RMSE de {alone}. Avec le temps, elle est de {mapping} en un nouveau lieu, et de {gap} dans une lacune des relevés d'une station.</translation>
</message>
<message>
<source>Kriging in space</source>
<translation>Krigeage spatial</translation>
</message>
<message>
<source>Kriging variances were multiplied by smooth local means of the squared standardised leave-one-out errors, in space and by level of the estimate.</source>
<translation>Les variances de krigeage ont été multipliées par des moyennes locales lisses des carrés des erreurs normalisées de validation un par un, dans l'espace et par niveau de l'estimation.</translation>
</message>
<message>
<source>Kriging with a variogram of its own for every place, fitted to the points around it. Use it when some areas vary much more than others, and you have a hundred points or more.</source>
<translation>Krigeage avec un variogramme propre à chaque lieu, ajusté aux points qui l'entourent. À utiliser si certaines zones varient bien plus que d'autres et si vous avez au moins cent points.</translation>
</message>
<message>
<source>Kriging with depth</source>
<translation>Krigeage avec profondeur</translation>
</message>
<message>
<source>Kriging within the mask</source>
<translation>Krigeage à l'intérieur du masque</translation>
</message>
<message>
<source>Kriging without barriers</source>
<translation>Krigeage sans barrières</translation>
</message>
<message>
<source>Kriging's intervals hold best where the dots follow the line.</source>
<translation>Les intervalles du krigeage tiennent le mieux quand les points suivent la droite.</translation>
</message>
<message>
<source>Kriging, each time</source>
<translation>Krigeage, par instant</translation>
</message>
<message>
<source>LISA, hot spots, cold spots, clusters, outliers, Anselin, false discovery rate, raster</source>
<translation>LISA, points chauds, points froids, agrégats, valeurs aberrantes, Anselin, taux de fausses découvertes, raster</translation>
</message>
<message>
<source>Labelled lines of the confidence, with the field level.</source>
<translation>Lignes étiquetées de la confiance, avec le champ level.</translation>
</message>
<message>
<source>Labelled lines of the estimate, with the field level. They are dashed where the true value is more likely than not to lie nearer to another level.</source>
<translation>Lignes étiquetées de l'estimation, avec le champ level. Elles sont en tirets là où la vraie valeur a plus d'une chance sur deux d'être plus proche d'un autre niveau.</translation>
</message>
<message>
<source>Lag</source>
<translation>Décalage</translation>
</message>
<message>
<source>Lag (cells)</source>
<translation>Décalage (cellules)</translation>
</message>
<message>
<source>Lag 1</source>
<translation>Décalage 1</translation>
</message>
<message>
<source>Lag width</source>
<translation>Pas de distance</translation>
</message>
<message>
<source>Last step</source>
<translation>Dernier pas de temps</translation>
</message>
<message>
<source>Last time</source>
<translation>Dernier instant</translation>
</message>
<message>
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<source>Layout</source>
<translation>Disposition</translation>
</message>
<message>
<source>Least squares</source>
<translation>Moindres carrés</translation>
</message>
<message>
<source>Leave it empty to krige another field with a saved deformation.</source>
<translation>Laissez vide pour kriger une autre variable avec une déformation enregistrée.</translation>
</message>
<message>
<source>Leave one out</source>
<translation>Retrait un par un</translation>
</message>
<message>
<source>Leave out one point at a time, or give each point a fold.</source>
<translation>Écartez un point à la fois, ou donnez un pli à chaque point.</translation>
</message>
<message>
<source>Leave out selected</source>
<translation>Écarter la sélection</translation>
</message>
<message>
<source>Leave out suspect values and stations</source>
<translation>Écarter les valeurs et stations suspectes</translation>
</message>
<message>
<source>Leave out the points where</source>
<translation>Écarter les points où</translation>
</message>
<message>
<source>Leave two out</source>
<translation>Retrait deux par deux</translation>
</message>
<message>
<source>Leaves out the cells where the map would extrapolate.</source>
<translation>Exclut les cellules où la carte serait extrapolée.</translation>
</message>
<message>
<source>Left: the samples, and the curve that the map tends to far from them. The other plots show how much two samples differ about that curve, after any transform. Their line is what the model expects of the same pairs. Boreholes that crowd at hot spots can lift the dots above it.</source>
<translation>À gauche : les échantillons, et la courbe vers laquelle la carte tend loin d'eux. Les autres graphiques montrent combien deux échantillons diffèrent autour de cette courbe, après toute transformation. Leur ligne est ce que le modèle attend des mêmes paires. Des sondages serrés sur des points chauds peuvent élever les points au-dessus d'elle.</translation>
</message>
<message>
<source>Length of the season</source>
<translation>Durée du cycle saisonnier</translation>
</message>
<message>
<source>Less certain</source>
<translation>Moins sûr</translation>
</message>
<message>
<source>Let `dated_covariates` give all the covariates, and give no others.</source>
<translation>Laissez `dated_covariates` donner toutes les covariables, et n'en donnez pas d'autres.</translation>
</message>
<message>
<source>Let the barriers block, or give points with values.</source>
<translation>Laissez les barrières bloquer, ou donnez des points avec des valeurs.</translation>
</message>
<message>
<source>Level</source>
<translation>Niveau</translation>
</message>
<message>
<source>Level of a dated covariate</source>
<translation>Niveau d'une covariable datée</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Classe la plus probable</translation>
</message>
<message>
<source>Likelihood</source>
<translation>Vraisemblance</translation>
</message>
<message>
<source>Limit</source>
<translation>Limite</translation>
</message>
<message>
<source>Limit and unit</source>
<translation>Limite et unité</translation>
</message>
<message>
<source>Limit field</source>
<translation>Champ de limite</translation>
</message>
<message>
<source>Limits</source>
<translation>Limites</translation>
</message>
<message>
<source>Limits if the transform is automatic</source>
<translation>Limites si la transformation est automatique</translation>
</message>
<message>
<source>Linear</source>
<translation>Linéaire</translation>
</message>
<message>
<source>Linear surface</source>
<translation>Surface linéaire</translation>
</message>
<message>
<source>Load sample data</source>
<translation>Charger des données d'exemple</translation>
</message>
<message>
<source>Local Moran's I</source>
<translation>I de Moran local</translation>
</message>
<message>
<source>Local anisotropy</source>
<translation>Anisotropie locale</translation>
</message>
<message>
<source>Local correlation ellipses</source>
<translation>Ellipses de corrélation locale</translation>
</message>
<message>
<source>Local correlation range, drawn at 1:{scale}</source>
<translation>Portée locale de la corrélation, tracée au 1:{scale}</translation>
</message>
<message>
<source>Local mean</source>
<translation>Moyenne locale</translation>
</message>
<message>
<source>Local mean and spread</source>
<translation>Moyenne et dispersion locales</translation>
</message>
<message>
<source>Local mean, with limits as numbers</source>
<translation>Moyenne locale, limites prises comme nombres</translation>
</message>
<message>
<source>Local standard deviation</source>
<translation>Écart type local</translation>
</message>
<message>
<source>Local stretch</source>
<translation>Étirement local</translation>
</message>
<message>
<source>Local stretch (above 1: correlation fades faster)</source>
<translation>Étirement local (au-dessus de 1 : la corrélation décroît plus vite)</translation>
</message>
<message>
<source>Local variogram parameters</source>
<translation>Paramètres des variogrammes locaux</translation>
</message>
<message>
<source>Local variograms</source>
<translation>Variogrammes locaux</translation>
</message>
<message>
<source>Location for the correlation map</source>
<translation>Lieu de référence de la carte de corrélation</translation>
</message>
<message>
<source>Log</source>
<translation>Journal</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logarithme</translation>
</message>
<message>
<source>Long in the direction in which correlation reaches furthest.</source>
<translation>Allongées dans la direction où la corrélation porte le plus loin.</translation>
</message>
<message>
<source>Longer</source>
<translation>Plus longue</translation>
</message>
<message>
<source>Longest lag</source>
<translation>Distance maximale</translation>
</message>
<message>
<source>Low among high</source>
<translation>Faible parmi les forts</translation>
</message>
<message>
<source>Low among low</source>
<translation>Faible parmi les faibles</translation>
</message>
<message>
<source>Lower is clearer. The fewest zones whose overlap is within 5% of the lowest are suggested. Where the curves are flat, the ground changes gradually, and you may choose the number that is practical.</source>
<translation>Plus c'est bas, plus c'est net. Le plus petit nombre de zones dont le chevauchement est à moins de 5 % du plus faible est suggéré. Là où les courbes sont plates, le terrain change progressivement, et vous pouvez choisir le nombre le plus pratique.</translation>
</message>
<message>
<source>Lower quantile</source>
<translation>Quantile inférieur</translation>
</message>
<message>
<source>Lowest</source>
<translation>Minimum</translation>
</message>
<message>
<source>Lowest possible value</source>
<translation>Valeur minimale possible</translation>
</message>
<message>
<source>Made with WarpKrige {version} on {date}.</source>
<translation>Réalisé avec WarpKrige {version} le {date}.</translation>
</message>
<message>
<source>Make a map</source>
<translation>Faire une carte</translation>
</message>
<message>
<source>Make a print layout</source>
<translation>Créer une mise en page</translation>
</message>
<message>
<source>Make several maps</source>
<translation>Faire plusieurs cartes</translation>
</message>
<message>
<source>Make the map</source>
<translation>Faire la carte</translation>
</message>
<message>
<source>Makes points from a laboratory's sheet that has coordinates. Titles, a row of units, decimal commas and results such as &lt;0.5 are read as they are.</source>
<translation>Crée des points à partir d'une feuille de laboratoire avec des coordonnées. Les titres, une ligne d'unités, les virgules décimales et les résultats comme &lt;0.5 sont lus tels quels.</translation>
</message>
<message>
<source>Management zones</source>
<translation>Zones de gestion</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuel</translation>
</message>
<message>
<source>Many cells hold {codes}, far from the other values. They were used; if that means no data, enter it under 'Missing-value codes'.</source>
<translation>De nombreuses cellules contiennent {codes}, loin des autres valeurs. Elles ont été utilisées ; si cela signifie l'absence de donnée, saisissez-le sous « Codes de valeur manquante ».</translation>
</message>
<message>
<source>Many tied values, such as zeros</source>
<translation>Nombreuses valeurs ex æquo, comme des zéros</translation>
</message>
<message>
<source>Map</source>
<translation>Carte</translation>
</message>
<message>
<source>Map a smaller area, or clear the barriers.</source>
<translation>Cartographiez une zone plus petite, ou effacez les barrières.</translation>
</message>
<message>
<source>Map classes</source>
<translation>Cartographier des classes</translation>
</message>
<message>
<source>Map deformation</source>
<translation>Déformation de la carte</translation>
</message>
<message>
<source>Map every depth, by {fields}</source>
<translation>Chaque profondeur, selon {fields}</translation>
</message>
<message>
<source>Map many fields</source>
<translation>Cartographier plusieurs champs</translation>
</message>
<message>
<source>Map of the samples</source>
<translation>Carte des échantillons</translation>
</message>
<message>
<source>Map only near the points</source>
<translation>Cartographier seulement près des points</translation>
</message>
<message>
<source>Map only within the points' hull</source>
<translation>Limiter la carte à l'enveloppe des points</translation>
</message>
<message>
<source>Map over periods</source>
<translation>Cartographier par période</translation>
</message>
<message>
<source>Mapping (station left out)</source>
<translation>Cartographie (station retirée)</translation>
</message>
<message>
<source>Maps a field and its standard error with a moving window, and draws contours of the estimate. As it opens, it runs on summer rain in North America.</source>
<translation>Cartographie une variable et son erreur type par fenêtre glissante, et trace les isolignes de l'estimation. Par défaut, s'exécute sur les pluies d'été en Amérique du Nord.</translation>
</message>
<message>
<source>Maps a variable that was measured sparsely, with the help of related ones that were measured more densely. They may lie at the same places, at some of them, or at none. For a variable that is known everywhere, give it to Kriging as a covariate instead.</source>
<translation>Cartographie une variable peu échantillonnée à l'aide de variables liées, mesurées plus densément. Elles peuvent être aux mêmes lieux, à certains d'entre eux, ou à aucun. Une variable connue partout se donne plutôt au Krigeage comme covariable.</translation>
</message>
<message>
<source>Maps and areas need each covariate everywhere. Add a raster for {names}: a field alone serves only point outputs and validation.</source>
<translation>Les cartes et les zones exigent chaque covariable partout. Ajoutez un raster pour {names} : un champ seul ne sert qu'aux sorties ponctuelles et à la validation.</translation>
</message>
<message>
<source>Maps classes such as soil types or rocks, from words or codes at points. It gives the likeliest class, a probability for each class, and how sure the map is.</source>
<translation>Cartographie des classes comme des types de sol ou des roches, à partir de mots ou de codes en des points. Donne la classe la plus probable, une probabilité par classe et le degré de certitude de la carte.</translation>
</message>
<message>
<source>Maps made</source>
<translation>Cartes faites</translation>
</message>
<message>
<source>Maps samples from boreholes or soil profiles in slices, with a standard error for every cell. Each sample is the mean over its own interval, and every depth informs the others. For the volume above a limit, use Means and totals by area with the same fields.</source>
<translation>Cartographie par tranches les échantillons de sondages ou de profils de sol, avec une erreur type pour chaque cellule. Chaque échantillon est la moyenne sur son propre intervalle, et chaque profondeur renseigne les autres. Pour le volume au-dessus d'une limite, utilisez Moyennes et totaux par zone avec les mêmes champs.</translation>
</message>
<message>
<source>Maps station or moving-sensor records through time, using neighbouring times as well as neighbouring places. It also fills gaps in the records, and predicts between the observed times and beyond them.</source>
<translation>Cartographie au fil du temps des relevés de stations ou de capteurs mobiles, en utilisant les instants voisins comme les lieux voisins. Comble aussi les lacunes des relevés, et prédit entre les instants observés et au-delà.</translation>
</message>
<message>
<source>Maps that could not be made</source>
<translation>Cartes qui n'ont pas pu être faites</translation>
</message>
<message>
<source>Maps that could not be made again: {count}.</source>
<translation>Cartes qui n'ont pas pu être refaites : {count}.</translation>
</message>
<message>
<source>Marks the values that are limits: &lt;, U, ND, true or 1 for a non-detect, and &gt; above the range. In a field named like 'detected', false or 0 is a non-detect.</source>
<translation>Marque les valeurs qui sont des limites : &lt;, U, ND, true ou 1 pour un non-détecté, et &gt; au-dessus de la gamme de mesure. Dans un champ au nom tel que « detected », false ou 0 est un non-détecté.</translation>
</message>
<message>
<source>Mask</source>
<translation>Masque</translation>
</message>
<message>
<source>Mask's group field</source>
<translation>Champ de groupe du masque</translation>
</message>
<message>
<source>Match them to each time</source>
<translation>Les associer à chaque date</translation>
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
<translation>Matérn (régularité {value})</translation>
</message>
<message>
<source>Matérn smoothness</source>
<translation>Régularité de Matérn</translation>
</message>
<message>
<source>Maximum over depth</source>
<translation>Maximum sur la profondeur</translation>
</message>
<message>
<source>Mean</source>
<translation>Moyenne</translation>
</message>
<message>
<source>Mean SAD of its single parameters (%)</source>
<translation>SAD moyenne de ses paramètres pris isolément (%)</translation>
</message>
<message>
<source>Mean absolute error</source>
<translation>Erreur absolue moyenne</translation>
</message>
<message>
<source>Mean dispersal distance (cells)</source>
<translation>Distance moyenne de dispersion (cellules)</translation>
</message>
<message>
<source>Mean error</source>
<translation>Erreur moyenne</translation>
</message>
<message>
<source>Mean in depth</source>
<translation>Moyenne en profondeur</translation>
</message>
<message>
<source>Mean kriging variance</source>
<translation>Variance moyenne de krigeage</translation>
</message>
<message>
<source>Mean of the realisations</source>
<translation>Moyenne des réalisations</translation>
</message>
<message>
<source>Mean squared error of dispersion</source>
<translation>Erreur quadratique moyenne de la dispersion</translation>
</message>
<message>
<source>Mean {field}</source>
<translation>Moyenne de {field}</translation>
</message>
<message>
<source>Mean, median, spread and standard error over the runs, at every step or lag.</source>
<translation>Moyenne, médiane, dispersion et erreur type sur les exécutions, à chaque pas de temps ou décalage.</translation>
</message>
<message>
<source>Means and sums over periods</source>
<translation>Moyennes et sommes par période</translation>
</message>
<message>
<source>Means and totals by area</source>
<translation>Moyennes et totaux par zone</translation>
</message>
<message>
<source>Means by area</source>
<translation>Moyennes par zone</translation>
</message>
<message>
<source>Means by area and period</source>
<translation>Moyennes par zone et par période</translation>
</message>
<message>
<source>Means over periods need a time field. Choose one, or clear that output.</source>
<translation>Les moyennes par période demandent un champ de temps. Choisissez-en un, ou effacez cette sortie.</translation>
</message>
<message>
<source>Measure distances within the mask</source>
<translation>Mesurer les distances à l'intérieur du masque</translation>
</message>
<message>
<source>Measure distances within the mask (the boundary)</source>
<translation>Mesurer les distances à l'intérieur du masque (le contour)</translation>
</message>
<message>
<source>Measured value</source>
<translation>Valeur mesurée</translation>
</message>
<message>
<source>Measurement error field</source>
<translation>Champ de l'erreur de mesure</translation>
</message>
<message>
<source>Measurements</source>
<translation>Mesures</translation>
</message>
<message>
<source>Measures how alike neighbouring cells are, for every step of a raster stack and for several distances. Use it to follow patchiness through time, or to check a model's residuals.</source>
<translation>Mesure la ressemblance entre cellules voisines, pour chaque pas de temps d'une pile de rasters et pour plusieurs distances. Sert à suivre une structure en taches au fil du temps, ou à vérifier les résidus d'un modèle.</translation>
</message>
<message>
<source>Measures how alike neighbouring points or polygons are, and shows where they cluster. Use it on a model's residuals too. With a time field it does so for each time, and gives the space-time index.</source>
<translation>Mesure à quel point des points ou polygones voisins se ressemblent, et montre où ils forment des agrégats. S'applique aussi aux résidus d'un modèle. Avec un champ de temps, il le fait pour chaque date, et donne l'indice spatio-temporel.</translation>
</message>
<message>
<source>Measures how values grow less alike with both distance and time, and fits a product-sum model of that. Use it to study the structure of station or moving-sensor records, or to save a model for Space-time kriging.</source>
<translation>Mesure comment la ressemblance des valeurs décroît avec la distance et le temps, et y ajuste un modèle produit-somme. Sert à étudier la structure de relevés de stations ou de capteurs mobiles, ou à enregistrer un modèle pour « Krigeage spatio-temporel ».</translation>
</message>
<message>
<source>Measures how values grow less alike with distance, and fits a model of that. Use it to study the spatial structure, or to save a model for Kriging. Shape and anisotropy are chosen automatically, and any parameter can be held fixed.</source>
<translation>Mesure comment la ressemblance des valeurs décroît avec la distance, et y ajuste un modèle. Sert à étudier la structure spatiale, ou à enregistrer un modèle pour « Krigeage ». La forme et l'anisotropie sont choisies automatiquement, et tout paramètre peut être fixé.</translation>
</message>
<message>
<source>Measures how well a cell's value follows from its neighbours' one step earlier, over a whole raster stack. Use it to tell spreading or lasting patterns from ones that flicker.</source>
<translation>Mesure à quel point la valeur d'une cellule découle de celles de ses voisines au pas de temps précédent, sur toute une pile de rasters. Sert à distinguer les structures qui se propagent ou durent de celles qui fluctuent.</translation>
</message>
<message>
<source>Median</source>
<translation>Médiane</translation>
</message>
<message>
<source>Median of the neighbours</source>
<translation>Médiane des voisins</translation>
</message>
<message>
<source>Median polish</source>
<translation>Polissage par la médiane</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Methods are ranked by CRPS, which rewards both close estimates and honest intervals. Coverage by region shows where a method's intervals are too narrow or too wide.</source>
<translation>Les méthodes sont classées selon le CRPS, qui récompense à la fois des estimations justes et des intervalles fiables. La couverture par région montre où les intervalles d'une méthode sont trop étroits ou trop larges.</translation>
</message>
<message>
<source>Methods, for a paper</source>
<translation>Méthodes, pour un article</translation>
</message>
<message>
<source>Metres</source>
<translation>Mètres</translation>
</message>
<message>
<source>Metric</source>
<translation>Métrique</translation>
</message>
<message>
<source>Minimum spacing</source>
<translation>Espacement minimal</translation>
</message>
<message>
<source>Minor / major</source>
<translation>Petit axe / grand axe</translation>
</message>
<message>
<source>Minor range</source>
<translation>Petite portée</translation>
</message>
<message>
<source>Minutes</source>
<translation>Minutes</translation>
</message>
<message>
<source>Misfit above the best</source>
<translation>Écart au meilleur ajustement</translation>
</message>
<message>
<source>Misfit is in log-likelihood units. Under REML the exponential shape is kept unless another gains over 2. Anisotropy must gain over 3, and more if it is strong. An added structure must gain over 6.</source>
<translation>L'écart est en unités de log-vraisemblance. En REML, la forme exponentielle est gardée sauf si une autre gagne plus de 2. L'anisotropie doit gagner plus de 3, et davantage si elle est forte. Une structure ajoutée doit gagner plus de 6.</translation>
</message>
<message>
<source>Missing-value codes</source>
<translation>Codes de valeur manquante</translation>
</message>
<message>
<source>Missouri site</source>
<translation>Site du Missouri</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>Models tried</source>
<translation>Modèles essayés</translation>
</message>
<message>
<source>Month</source>
<translation>Mois</translation>
</message>
<message>
<source>Month field</source>
<translation>Champ du mois</translation>
</message>
<message>
<source>Month first</source>
<translation>Mois en premier</translation>
</message>
<message>
<source>Monthly precipitation grids</source>
<translation>Grilles de précipitations mensuelles</translation>
</message>
<message>
<source>Monthly precipitation in Colorado</source>
<translation>Précipitations mensuelles au Colorado</translation>
</message>
<message>
<source>Months and years need dates. Choose the whole record as the period.</source>
<translation>Les mois et les années demandent des dates. Choisissez toute la série comme période.</translation>
</message>
<message>
<source>Moran scatterplot</source>
<translation>Diagramme de Moran</translation>
</message>
<message>
<source>Moran's I</source>
<translation>I de Moran</translation>
</message>
<message>
<source>Moran's I at each time.</source>
<translation>Le I de Moran à chaque date.</translation>
</message>
<message>
<source>Moran's I between neighbouring cells is typically {value}. Near 1, neighbours are alike; near 0, unrelated; below 0, they alternate.</source>
<translation>Le I de Moran entre cellules voisines vaut typiquement {value}. Près de 1, les voisines se ressemblent ; près de 0, elles sont sans lien ; sous 0, elles alternent.</translation>
</message>
<message>
<source>Moran's I is {moran} on average over the times, and the space-time index is {index}.</source>
<translation>Le I de Moran vaut {moran} en moyenne sur les dates, et l'indice spatio-temporel {index}.</translation>
</message>
<message>
<source>Moran's I is {moran}: near 1, neighbours are alike; near 0, unrelated.</source>
<translation>Le I de Moran vaut {moran} : près de 1, les voisins se ressemblent ; près de 0, ils sont sans lien.</translation>
</message>
<message>
<source>Moran's I of a layer</source>
<translation>I de Moran d'une couche</translation>
</message>
<message>
<source>More certain</source>
<translation>Plus sûr</translation>
</message>
<message>
<source>More than chance</source>
<translation>Plus que le hasard</translation>
</message>
<message>
<source>Most seeds per plant</source>
<translation>Nombre maximal de graines par plante</translation>
</message>
<message>
<source>Moving window as published</source>
<translation>Fenêtre glissante telle que publiée</translation>
</message>
<message>
<source>Moving windows fit their own variograms. Clear the given one.</source>
<translation>Les fenêtres glissantes ajustent leurs propres variogrammes. Effacez celui qui est donné.</translation>
</message>
<message>
<source>Moving-window kriging</source>
<translation>Krigeage par fenêtre glissante</translation>
</message>
<message>
<source>Moving-window map with contours</source>
<translation>Carte par fenêtre glissante avec isolignes</translation>
</message>
<message>
<source>Moving-window variograms</source>
<translation>Variogrammes par fenêtre glissante</translation>
</message>
<message>
<source>Much longer: places vary together</source>
<translation>Bien plus longue : les lieux varient ensemble</translation>
</message>
<message>
<source>Name in titles</source>
<translation>Nom dans les titres</translation>
</message>
<message>
<source>Name two different stations, separated by a semicolon. They are called: {names}.</source>
<translation>Indiquez deux stations différentes, séparées par un point-virgule. Leurs noms sont : {names}.</translation>
</message>
<message>
<source>Names each polygon's group. When empty, a field named as the group field is used, or else each group gets the polygons that its points lie in.</source>
<translation>Nomme le groupe de chaque polygone. Si vide, un champ du même nom que le champ de groupe est utilisé ; sinon chaque groupe reçoit les polygones où se trouvent ses points.</translation>
</message>
<message>
<source>Names of rasters or fields whose numbers are codes, separated by semicolons. Words, and rasters with a colour table or unique values, are classes anyway.</source>
<translation>Noms des rasters ou champs dont les nombres sont des codes, séparés par des points-virgules. Les mots, et les rasters à table de couleurs ou à valeurs uniques, sont toujours des classes.</translation>
</message>
<message>
<source>Names slanted boreholes, so that validation holds each out whole.</source>
<translation>Nomme les sondages inclinés, pour que la validation écarte chacun en entier.</translation>
</message>
<message>
<source>Names the stations, and keeps a moving sensor's records together. When empty, a location is a station.</source>
<translation>Nomme les stations et regroupe les relevés d'un capteur mobile. Si vide, chaque position est une station.</translation>
</message>
<message>
<source>Names the subregions in the report.</source>
<translation>Nomme les sous-régions dans le rapport.</translation>
</message>
<message>
<source>Near 1, each cell belongs to one zone alone. Higher, the zones overlap more.</source>
<translation>Près de 1, chaque cellule appartient à une seule zone. Plus haut, les zones se chevauchent davantage.</translation>
</message>
<message>
<source>Nearest boreholes used</source>
<translation>Sondages les plus proches utilisés</translation>
</message>
<message>
<source>Nearest observations used</source>
<translation>Observations les plus proches utilisées</translation>
</message>
<message>
<source>Nearest points of each variable</source>
<translation>Points les plus proches de chaque variable</translation>
</message>
<message>
<source>Nearest points used</source>
<translation>Points les plus proches utilisés</translation>
</message>
<message>
<source>Nearly every sample has a position of its own, and counts as a borehole. If several come from one, choose the field that names it, so that validation holds them out together.</source>
<translation>Presque chaque échantillon a sa propre position, et compte comme un sondage. Si plusieurs viennent du même, choisissez le champ qui le nomme, pour que la validation les écarte ensemble.</translation>
</message>
<message>
<source>Needed only if the table of limits has several columns of numbers.</source>
<translation>Nécessaire seulement si la table des limites a plusieurs colonnes de nombres.</translation>
</message>
<message>
<source>Negative numbers are limits</source>
<translation>Les nombres négatifs sont des limites</translation>
</message>
<message>
<source>Neighbourhood</source>
<translation>Voisinage</translation>
</message>
<message>
<source>Neighbouring points are no more alike than distant ones, so any map of these data will be nearly flat.</source>
<translation>Les points voisins ne se ressemblent pas plus que les points éloignés : toute carte de ces données sera presque uniforme.</translation>
</message>
<message>
<source>Neighbours are hardly alike, so any map will be nearly flat.</source>
<translation>Les voisins se ressemblent à peine : toute carte sera presque plate.</translation>
</message>
<message>
<source>Neighbours are more alike than chance would make them (p {p}).</source>
<translation>Les voisins se ressemblent plus que par hasard (p {p}).</translation>
</message>
<message>
<source>Neighbours are polygons that touch.</source>
<translation>Les voisins sont les polygones qui se touchent.</translation>
</message>
<message>
<source>Neighbours differ more than chance would make them (p {p}).</source>
<translation>Les voisins diffèrent plus que par hasard (p {p}).</translation>
</message>
<message>
<source>Neighbours lie within {length}.</source>
<translation>Les voisins sont à moins de {length}.</translation>
</message>
<message>
<source>Neither their neighbours nor the primary variable bear them out.</source>
<translation>Ni leurs voisines ni la variable principale ne les confirment.</translation>
</message>
<message>
<source>Nests a second structure, for variation at two scales.</source>
<translation>Emboîte une seconde structure, pour une variation à deux échelles.</translation>
</message>
<message>
<source>Never</source>
<translation>Jamais</translation>
</message>
<message>
<source>New samples</source>
<translation>Nouveaux échantillons</translation>
</message>
<message>
<source>Next</source>
<translation>Suivant</translation>
</message>
<message>
<source>Next, krige the field anomaly, and give the saved effects under 'Removed effects'.</source>
<translation>Krigez ensuite le champ anomaly, en indiquant les effets enregistrés dans « Effets retirés ».</translation>
</message>
<message>
<source>No</source>
<translation>Non</translation>
</message>
<message>
<source>No CRS</source>
<translation>Pas de SCR</translation>
</message>
<message>
<source>No CRS is given, so the positions are taken as planar. For degrees, give one.</source>
<translation>Aucun SCR n'est donné ; les positions sont donc prises comme planes. Pour des degrés, donnez-en un.</translation>
</message>
<message>
<source>No barrier lies anywhere near the points. Check each layer's CRS.</source>
<translation>Aucune barrière ne se trouve près des points. Vérifiez le SCR de chaque couche.</translation>
</message>
<message>
<source>No barrier lies between two points, so the barriers matter only behind them.</source>
<translation>Aucune barrière ne se trouve entre deux points : les barrières ne comptent donc que derrière elles.</translation>
</message>
<message>
<source>No cell could be mapped. Check that the extent, mask and covariates overlap, that cells are smaller than the mask, and the search radius.</source>
<translation>Aucune cellule n'a pu être cartographiée. Vérifiez le rayon de recherche, que l'emprise, le masque et les covariables se recouvrent, et que les cellules sont plus petites que le masque.</translation>
</message>
<message>
<source>No cell has a value in every raster. Check that they and the mask overlap, and take separate fields one at a time.</source>
<translation>Aucune cellule n'a de valeur dans tous les rasters. Vérifiez qu'ils se recouvrent, ainsi que le masque, et traitez les parcelles séparées une à une.</translation>
</message>
<message>
<source>No column of '{table}' is named after a date. Name them as YYYY-MM-DD, or choose another layout.</source>
<translation>Aucune colonne de « {table} » n'a une date pour nom. Nommez-les sous la forme AAAA-MM-JJ ou choisissez une autre disposition.</translation>
</message>
<message>
<source>No column of '{table}' is named after a station. Check the layout and the station id field.</source>
<translation>Aucune colonne de « {table} » ne porte le nom d'une station. Vérifiez la disposition et le champ d'identifiant des stations.</translation>
</message>
<message>
<source>No columns of coordinates were found in '{table}'. Name them x and y, or longitude and latitude. Its columns are: {columns}.</source>
<translation>Aucune colonne de coordonnées n'a été trouvée dans « {table} ». Nommez-les x et y, ou longitude et latitude. Ses colonnes sont : {columns}.</translation>
</message>
<message>
<source>No columns of positions were found among {names}. Name them as x and y.</source>
<translation>Aucune colonne de position n'a été trouvée parmi {names}. Nommez-les avec x et y.</translation>
</message>
<message>
<source>No feature has a neighbour. Choose the nearest, or a longer distance.</source>
<translation>Aucune entité n'a de voisin. Choisissez les plus proches, ou une distance plus longue.</translation>
</message>
<message>
<source>No held-out point could be predicted. Add points, or widen any search radius.</source>
<translation>Aucun point écarté n'a pu être prédit. Ajoutez des points, ou élargissez l'éventuel rayon de recherche.</translation>
</message>
<message>
<source>No map was made.</source>
<translation>Aucune carte n'a été faite.</translation>
</message>
<message>
<source>No measurements were given. Choose a table, files or a folder.</source>
<translation>Aucune mesure n'a été donnée. Choisissez une table, des fichiers ou un dossier.</translation>
</message>
<message>
<source>No new place lies nearer than this to another, or to an existing point. In the units of the points, or without them in those of the mask, the extent or the candidates. If not all fit, fewer are proposed.</source>
<translation>Aucun nouveau lieu n'est plus proche que cela d'un autre, ni d'un point existant. Dans les unités des points ou, sans eux, dans celles du masque, de l'emprise ou des candidats. S'ils ne tiennent pas tous, il en est proposé moins.</translation>
</message>
<message>
<source>No new sample fits: every candidate place lies within {length} of an existing point. Lower the minimum spacing, or widen the area.</source>
<translation>Aucun nouvel échantillon ne tient : chaque lieu candidat est à moins de {length} d'un point existant. Réduisez l'espacement minimal, ou agrandissez la zone.</translation>
</message>
<message>
<source>No observation has a value, a time and a known station. Check the fields and the layout. If the positions are in a file of their own, give it as 'Stations'.</source>
<translation>Aucune observation n'a à la fois une valeur, un instant et une station connue. Vérifiez les champs et la disposition. Si les positions sont dans un fichier à part, donnez-le comme « Stations ».</translation>
</message>
<message>
<source>No output was asked for. Choose at least one.</source>
<translation>Aucune sortie n'a été demandée. Choisissez-en au moins une.</translation>
</message>
<message>
<source>No perturbation changed the output significantly. More runs, or larger perturbations, would show smaller effects.</source>
<translation>Aucune perturbation n'a modifié la sortie de façon significative. Davantage d'exécutions, ou des perturbations plus fortes, révéleraient des effets plus faibles.</translation>
</message>
<message>
<source>No point has a depth in '{field}'. Choose another field.</source>
<translation>Aucun point n'a de profondeur dans « {field} ». Choisissez un autre champ.</translation>
</message>
<message>
<source>No point has a fold. Fill in the fold field, or clear it.</source>
<translation>Aucun point n'a de pli. Remplissez le champ des plis, ou effacez-le.</translation>
</message>
<message>
<source>No point has a value in '{field}'. Check the field, the selection and the layer's filter.</source>
<translation>Aucun point n'a de valeur dans « {field} ». Vérifiez le champ, la sélection et le filtre de la couche.</translation>
</message>
<message>
<source>No point has a value of every covariate ({names}). Check that they overlap the points, and their CRS.</source>
<translation>Aucun point n'a de valeur pour toutes les covariables ({names}). Vérifiez leur SCR et qu'elles recouvrent les points.</translation>
</message>
<message>
<source>No point lies in any subregion. Check the polygons and their CRS.</source>
<translation>Aucun point ne se trouve dans une sous-région. Vérifiez les polygones et leur SCR.</translation>
</message>
<message>
<source>No point lies within the search radius of that spot. Click nearer to the points.</source>
<translation>Aucun point n'est dans le rayon de recherche de cet endroit. Cliquez plus près des points.</translation>
</message>
<message>
<source>No raster was given. Choose rasters, or a folder that holds some.</source>
<translation>Aucun raster n'a été fourni. Choisissez des rasters ou un dossier qui en contient.</translation>
</message>
<message>
<source>No raster was given. Choose the maps that the zones are to follow.</source>
<translation>Aucun raster n'a été donné. Choisissez les cartes que les zones doivent suivre.</translation>
</message>
<message>
<source>No result of WarpKrige is here. Select one in the Layers panel. A result needs its .warpkrige.npz file beside it.</source>
<translation>Aucun résultat de WarpKrige ici. Sélectionnez-en un dans le panneau Couches. Un résultat doit être accompagné de son fichier .warpkrige.npz.</translation>
</message>
<message>
<source>No row has a position in '{x}' and '{y}'. Choose other columns.</source>
<translation>Aucune ligne n'a de position dans « {x} » et « {y} ». Choisissez d'autres colonnes.</translation>
</message>
<message>
<source>No row has a position, a substance and a group. Check those fields.</source>
<translation>Aucune ligne n'a de position, de substance et de groupe. Vérifiez ces champs.</translation>
</message>
<message>
<source>No sample lies within {gap} of the ground raster. If some were taken near the surface, check that both have the same unit and vertical datum.</source>
<translation>Aucun échantillon n'est à moins de {gap} du raster du terrain. Si certains ont été pris près de la surface, vérifiez que l'unité et la référence verticale sont les mêmes.</translation>
</message>
<message>
<source>No season was removed.</source>
<translation>Aucune saisonnalité n'a été retirée.</translation>
</message>
<message>
<source>No sill is reached</source>
<translation>Aucun palier n'est atteint</translation>
</message>
<message>
<source>No station has a series of {least} times that varies. Fixed stations with repeated measurements are needed.</source>
<translation>Aucune station n'a de série non constante de {least} instants. Il faut des stations fixes avec des mesures répétées.</translation>
</message>
<message>
<source>No station of '{stations}' appears in '{table}', as a column name or in a station column. Choose the id field of each.</source>
<translation>Aucune station de « {stations} » ne figure dans « {table} », ni comme nom de colonne ni dans une colonne de stations. Choisissez le champ d'identifiant de chaque table.</translation>
</message>
<message>
<source>No target has a position and all the covariates. Check their layer.</source>
<translation>Aucune cible n'a une position et toutes les covariables. Vérifiez leur couche.</translation>
</message>
<message>
<source>No times were found, so the steps are numbered.</source>
<translation>Aucune date n'a été trouvée : les pas de temps sont numérotés.</translation>
</message>
<message>
<source>No transform</source>
<translation>Sans transformation</translation>
</message>
<message>
<source>No transform is chosen for a given variogram, a known mean or a published procedure.</source>
<translation>Aucune transformation n'est choisie pour un variogramme donné, une moyenne connue ou une procédure publiée.</translation>
</message>
<message>
<source>No two points are within the longest lag. Make it longer, and check its unit.</source>
<translation>Aucune paire de points n'est en deçà de la distance maximale. Augmentez-la et vérifiez son unité.</translation>
</message>
<message>
<source>No value is lower.</source>
<translation>Aucune valeur n'est plus basse.</translation>
</message>
<message>
<source>No value is negative, so no estimate or bound is. To allow negative results, give a 'Lowest possible value' below zero.</source>
<translation>Aucune valeur n'est négative, donc aucune estimation ni borne ne l'est. Pour permettre des résultats négatifs, donnez une « Valeur minimale possible » inférieure à zéro.</translation>
</message>
<message>
<source>No value or no neighbour</source>
<translation>Sans valeur ou sans voisin</translation>
</message>
<message>
<source>No value was measured: each is only a limit, so the samples show no pattern to map. Report them as they are, or add samples with a detection.</source>
<translation>Aucune valeur n'a été mesurée : chacune n'est qu'une limite, et les échantillons ne montrent donc aucune structure à cartographier. Rapportez-les tels quels, ou ajoutez des échantillons avec une détection.</translation>
</message>
<message>
<source>No window could be fitted: the values hardly vary within any of them. Use a larger window, or Kriging.</source>
<translation>Aucune fenêtre n'a pu être ajustée : les valeurs ne varient guère dans aucune d'elles. Utilisez une fenêtre plus grande, ou « Krigeage ».</translation>
</message>
<message>
<source>No, each time</source>
<translation>Non, chaque date</translation>
</message>
<message>
<source>Non-detect</source>
<translation>Non-détecté</translation>
</message>
<message>
<source>Non-detects</source>
<translation>Non-détectés</translation>
</message>
<message>
<source>Non-detects in '{field}': {count} of {total} values, below {limits}.</source>
<translation>Non-détectés dans « {field} » : {count} valeurs sur {total}, inférieures à {limits}.</translation>
</message>
<message>
<source>Non-detects that take the higher limit in '{name}': {count}.</source>
<translation>Non-détectés qui prennent la limite plus élevée de « {name} » : {count}.</translation>
</message>
<message>
<source>None</source>
<translation>Aucune</translation>
</message>
<message>
<source>None, as published</source>
<translation>Aucun, comme dans la publication</translation>
</message>
<message>
<source>Normal approximation</source>
<translation>Approximation normale</translation>
</message>
<message>
<source>Normal plot</source>
<translation>Droite de Henry</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Quantile normal</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Scores normaux</translation>
</message>
<message>
<source>Not mapped ({count} of {total}): {names}.</source>
<translation>Non cartographié ({count} sur {total}) : {names}.</translation>
</message>
<message>
<source>Not predicted</source>
<translation>Non prédit</translation>
</message>
<message>
<source>Not significant</source>
<translation>Non significatif</translation>
</message>
<message>
<source>Not suspect</source>
<translation>Non suspect</translation>
</message>
<message>
<source>Not used</source>
<translation>Non utilisé</translation>
</message>
<message>
<source>Nothing can be written beside '{layer}'. Copy the results to another folder.</source>
<translation>Impossible d'écrire à côté de « {layer} ». Copiez les résultats dans un autre dossier.</translation>
</message>
<message>
<source>Nothing can be written in the folder '{folder}' ({reason}). Choose another folder.</source>
<translation>Impossible d'écrire dans le dossier « {folder} » ({reason}). Choisissez un autre dossier.</translation>
</message>
<message>
<source>Nothing is left of a station's series once its season is removed. Remove no season, or drop that station.</source>
<translation>Il ne reste rien de la série d'une station une fois sa saisonnalité retirée. Ne retirez pas de saisonnalité, ou excluez cette station.</translation>
</message>
<message>
<source>Nothing was detected in '{field}': all {count} values are below their limit ({limits}). That is the result, and there is no variation to map. Report the limit, or choose another field.</source>
<translation>Rien n'a été détecté dans « {field} » : les {count} valeurs sont toutes inférieures à leur limite ({limits}). C'est le résultat, et il n'y a aucune variation à cartographier. Rapportez la limite, ou choisissez un autre champ.</translation>
</message>
<message>
<source>Nowhere surely above the limit, but in places the data cannot tell: {names}.</source>
<translation>Nulle part sûrement au-dessus de la limite, mais par endroits les données ne tranchent pas : {names}.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Pépite</translation>
</message>
<message>
<source>Nugget and sill are in the squared units of the (transformed) values.</source>
<translation>La pépite et le palier sont dans l'unité des valeurs (transformées) au carré.</translation>
</message>
<message>
<source>Number of folds</source>
<translation>Nombre de plis</translation>
</message>
<message>
<source>Number of lags</source>
<translation>Nombre de décalages</translation>
</message>
<message>
<source>Number of neighbours</source>
<translation>Nombre de voisins</translation>
</message>
<message>
<source>Number of time lags</source>
<translation>Nombre de décalages temporels</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Nombre de zones</translation>
</message>
<message>
<source>Numbers count {unit} since 1970 here. Give dates, as text such as 2005-01-31.</source>
<translation>Ici, les nombres comptent des {unit} depuis 1970. Donnez des dates, sous forme de texte comme 2005-01-31.</translation>
</message>
<message>
<source>Numbers, or numbers written as text. Empty values are skipped.</source>
<translation>Des nombres, éventuellement sous forme de texte. Les valeurs vides sont ignorées.</translation>
</message>
<message>
<source>Numbers, or numbers written as text. Results such as &lt;0.5 and &gt;2400 are read as limits. Empty values are skipped.</source>
<translation>Des nombres, ou des nombres écrits sous forme de texte. Les résultats comme &lt;0.5 et &gt;2400 sont lus comme des limites. Les valeurs vides sont ignorées.</translation>
</message>
<message>
<source>Observations</source>
<translation>Observations</translation>
</message>
<message>
<source>Observed</source>
<translation>Observé</translation>
</message>
<message>
<source>Of a stretched variogram that is given whole. Otherwise leave it as it is.</source>
<translation>D'un variogramme étiré donné en entier. Sinon, laissez tel quel.</translation>
</message>
<message>
<source>Of areas and totals. Without a CRS, the map's unit counts as a metre.</source>
<translation>Des surfaces et des totaux. Sans SCR, l'unité de la carte compte pour un mètre.</translation>
</message>
<message>
<source>Of one unperturbed run.</source>
<translation>D'une exécution non perturbée.</translation>
</message>
<message>
<source>Of ranges, steps and periods. The log says which was chosen.</source>
<translation>Pour les portées, les pas et les périodes. Le journal indique celle retenue.</translation>
</message>
<message>
<source>Of several, those that improve held-out predictions by more than chance.</source>
<translation>Parmi plusieurs, celles qui améliorent plus que le hasard la prédiction des valeurs écartées.</translation>
</message>
<message>
<source>Of space-time models, only a product-sum or separable one serves here.</source>
<translation>Parmi les modèles spatio-temporels, seul un produit-somme ou un séparable convient ici.</translation>
</message>
<message>
<source>Of the confidence. When empty: 0.5; 0.7; 0.9.</source>
<translation>De la confiance. Si vide : 0.5; 0.7; 0.9.</translation>
</message>
<message>
<source>Of the docks' plots and runs. The layer is not changed.</source>
<translation>Des graphiques et exécutions des panneaux. La couche n'est pas modifiée.</translation>
</message>
<message>
<source>Of the same run.</source>
<translation>De la même exécution.</translation>
</message>
<message>
<source>Of times that state none: Europe/Paris, or +01:00. When empty: UTC.</source>
<translation>Pour les heures qui n'en précisent pas : Europe/Paris ou +01:00. Si vide : UTC.</translation>
</message>
<message>
<source>Of {count} perturbed cases, this many differ significantly from the reference. {counts}.</source>
<translation>Sur {count} cas perturbés, voici combien diffèrent significativement de la référence. {counts}.</translation>
</message>
<message>
<source>Offset before the transform</source>
<translation>Constante ajoutée avant la transformation</translation>
</message>
<message>
<source>On the ground</source>
<translation>Sur le terrain</translation>
</message>
<message>
<source>On the same five folds, with each model as it was fitted to all the points.</source>
<translation>Sur les cinq mêmes plis, chaque modèle étant tel qu'ajusté sur tous les points.</translation>
</message>
<message>
<source>One cycle of {period} was removed from all stations.</source>
<translation>Un même cycle de {period} a été retiré de toutes les stations.</translation>
</message>
<message>
<source>One for all stations</source>
<translation>Commune à toutes les stations</translation>
</message>
<message>
<source>One half of the record predicts them in the other, or the model has them.</source>
<translation>Une moitié de la série les prédit dans l'autre, ou le modèle les contient.</translation>
</message>
<message>
<source>One of the model and this run goes by depth, and the other by elevation. Place the samples as they were for the model, or clear the model.</source>
<translation>Du modèle et de cette exécution, l'un suit la profondeur et l'autre l'altitude. Placez les échantillons comme pour le modèle, ou effacez le modèle.</translation>
</message>
<message>
<source>One or more rasters. Every band is a time step.</source>
<translation>Un ou plusieurs rasters. Chaque bande est un pas de temps.</translation>
</message>
<message>
<source>One point per observation.</source>
<translation>Un point par observation.</translation>
</message>
<message>
<source>One stretched variogram beats the product-sum by {gain} in log-likelihood.</source>
<translation>Un variogramme étiré l'emporte sur le produit-somme de {gain} en log-vraisemblance.</translation>
</message>
<message>
<source>One variogram for the whole map tends to give intervals that are too wide in calm regions and too narrow in rough ones.</source>
<translation>Un variogramme unique pour toute la carte tend à donner des intervalles trop larges dans les régions régulières et trop étroits dans les régions irrégulières.</translation>
</message>
<message>
<source>Only a model of Kriging has one variogram to save.</source>
<translation>Seul un modèle de Kriging a un variogramme unique à enregistrer.</translation>
</message>
<message>
<source>Only cells whose centre lies in these polygons are mapped.</source>
<translation>Seules les cellules dont le centre est dans ces polygones sont cartographiées.</translation>
</message>
<message>
<source>Only cells whose centre lies in these polygons count.</source>
<translation>Seules comptent les cellules dont le centre est dans ces polygones.</translation>
</message>
<message>
<source>Only kriging takes a known mean together with a transform.</source>
<translation>Seul le krigeage accepte une moyenne connue avec une transformation.</translation>
</message>
<message>
<source>Only one of the layer and the model has a CRS, so they are taken to share their coordinates.</source>
<translation>De la couche et du modèle, un seul a un SCR : leurs coordonnées sont supposées être dans le même système.</translation>
</message>
<message>
<source>Only polygons can touch. Choose the nearest, or a distance.</source>
<translation>Seuls des polygones peuvent se toucher. Choisissez les plus proches, ou une distance.</translation>
</message>
<message>
<source>Only some features of '{layer}' were used, such as a selection.</source>
<translation>Seules certaines entités de « {layer} » ont été utilisées, par exemple une sélection.</translation>
</message>
<message>
<source>Only the first 1000 realisations are written as fields. The summaries use all.</source>
<translation>Seules les 1000 premières réalisations sont écrites en champs. Les résumés les utilisent toutes.</translation>
</message>
<message>
<source>Only the rows with {values} are used.</source>
<translation>Seules les lignes avec {values} sont utilisées.</translation>
</message>
<message>
<source>Only the variograms of windows and subregions were refitted without it.</source>
<translation>Seuls les variogrammes des fenêtres et des sous-régions ont été réajustés sans lui.</translation>
</message>
<message>
<source>Only without a time field.</source>
<translation>Seulement sans champ de temps.</translation>
</message>
<message>
<source>Only {count} of the values were measured. That is too few to show how high they go or how far they reach, so use the map only to see where there were detections.</source>
<translation>Seules {count} des valeurs ont été mesurées. C'est trop peu pour montrer jusqu'où elles montent ou s'étendent : n'utilisez donc la carte que pour voir où il y a eu des détections.</translation>
</message>
<message>
<source>Only {found} of the {count} samples fit: the search found no room for more at a minimum spacing of {length}. Lower the spacing, or widen the area.</source>
<translation>Seuls {found} des {count} échantillons tiennent : la recherche n'a pas trouvé de place pour d'autres avec un espacement minimal de {length}. Réduisez l'espacement, ou agrandissez la zone.</translation>
</message>
<message>
<source>Only {held} of {count} classes lie in the band, so the model may not suit these data. Look for outliers or a trend, or try a transform.</source>
<translation>Seules {held} classes sur {count} sont dans la bande : le modèle ne convient peut-être pas. Cherchez des valeurs aberrantes ou une tendance, ou essayez une transformation.</translation>
</message>
<message>
<source>Open Kriging</source>
<translation>Ouvrir « Krigeage »</translation>
</message>
<message>
<source>Open a sheet</source>
<translation>Ouvrir une feuille</translation>
</message>
<message>
<source>Open it</source>
<translation>L'ouvrir</translation>
</message>
<message>
<source>Open the report</source>
<translation>Ouvrir le rapport</translation>
</message>
<message>
<source>Or a folder of files</source>
<translation>Ou un dossier de fichiers</translation>
</message>
<message>
<source>Or a folder of rasters</source>
<translation>Ou un dossier de rasters</translation>
</message>
<message>
<source>Or several files</source>
<translation>Ou plusieurs fichiers</translation>
</message>
<message>
<source>Other classes</source>
<translation>Autres classes</translation>
</message>
<message>
<source>Other variables in the same layer, for cokriging. Any field may be empty in any row.</source>
<translation>Autres variables de la même couche, pour le cokrigeage. Tout champ peut être vide sur toute ligne.</translation>
</message>
<message>
<source>Otherwise, and beside covariate fields, only each raster's first band is.</source>
<translation>Sinon, et avec des champs de covariables, seule la première bande de chaque raster l'est.</translation>
</message>
<message>
<source>Outdated: {title}</source>
<translation>Périmé : {title}</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valeurs aberrantes</translation>
</message>
<message>
<source>Outliers, stuck sensors, shifted clocks and poor matches. The log names them either way.</source>
<translation>Valeurs aberrantes, capteurs bloqués, horloges décalées et mauvaises concordances. Le journal les nomme dans tous les cas.</translation>
</message>
<message>
<source>Output CRS</source>
<translation>SCR de sortie</translation>
</message>
<message>
<source>Outputs</source>
<translation>Sorties</translation>
</message>
<message>
<source>Outside</source>
<translation>Hors régions</translation>
</message>
<message>
<source>Over the period's time steps. A sum suits amounts, such as daily rain. The lowest and highest possible values are those of one step, and the threshold is the period's.</source>
<translation>Sur les pas de temps de la période. Une somme convient aux quantités, comme la pluie journalière. Les valeurs minimale et maximale possibles sont celles d'un pas, et le seuil est celui de la période.</translation>
</message>
<message>
<source>Over the realisations, at each cell. The quantiles bound the interval; with too few realisations for that, they are the model's own.</source>
<translation>Sur les réalisations, en chaque cellule. Les quantiles bornent l'intervalle ; si les réalisations sont trop peu nombreuses, ce sont ceux du modèle.</translation>
</message>
<message>
<source>Overlap</source>
<translation>Chevauchement</translation>
</message>
<message>
<source>Pairs to leave out</source>
<translation>Paires à retirer</translation>
</message>
<message>
<source>Paler is less certain</source>
<translation>Plus pâle : moins sûr</translation>
</message>
<message>
<source>Parameters</source>
<translation>Paramètres</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Palier partiel</translation>
</message>
<message>
<source>Pass through every point, as for water levels</source>
<translation>Passer par chaque point, comme pour des niveaux d'eau</translation>
</message>
<message>
<source>Patches under {smallest} joined their neighbours. They were {share} of the area.</source>
<translation>Les taches de moins de {smallest} ont rejoint leurs voisines. Elles faisaient {share} de la surface.</translation>
</message>
<message>
<source>Paths can stay within polygons, but not within lines.</source>
<translation>Les chemins peuvent rester dans des polygones, mais pas dans des lignes.</translation>
</message>
<message>
<source>Periods</source>
<translation>Périodes</translation>
</message>
<message>
<source>Permutations</source>
<translation>Permutations</translation>
</message>
<message>
<source>Perturbation experiment</source>
<translation>Expérience de perturbation</translation>
</message>
<message>
<source>Pin down the parameters at the top of the ranking first.</source>
<translation>Précisez d'abord les paramètres en tête du classement.</translation>
</message>
<message>
<source>Plain numbers</source>
<translation>Simples nombres</translation>
</message>
<message>
<source>Plants</source>
<translation>Plantes</translation>
</message>
<message>
<source>Plants nearby at which seed set falls</source>
<translation>Seuil de plantes voisines réduisant la production de graines</translation>
</message>
<message>
<source>Plants per cell at the start</source>
<translation>Plantes par cellule au départ</translation>
</message>
<message>
<source>Plot</source>
<translation>Graphique</translation>
</message>
<message>
<source>Point (1,234.5)</source>
<translation>Point (1,234.5)</translation>
</message>
<message>
<source>Points</source>
<translation>Points</translation>
</message>
<message>
<source>Points further away are not used. Places with none stay empty.</source>
<translation>Les points plus éloignés ne sont pas utilisés. Les lieux qui n'en ont aucun dans ce rayon restent vides.</translation>
</message>
<message>
<source>Points in a window</source>
<translation>Points par fenêtre</translation>
</message>
<message>
<source>Points in the map's colours</source>
<translation>Points aux couleurs de la carte</translation>
</message>
<message>
<source>Points to predict at.</source>
<translation>Les points où prédire.</translation>
</message>
<message>
<source>Points to predict at. They need depth fields of the same names, or a Z.</source>
<translation>Points où prédire. Il leur faut des champs de profondeur de mêmes noms, ou un Z.</translation>
</message>
<message>
<source>Points to predict at. With time, they need a field named as the time field.</source>
<translation>Les points où prédire. Avec le temps, il leur faut un champ de même nom que le champ de temps.</translation>
</message>
<message>
<source>Points with other variables, at any places.</source>
<translation>Points portant d'autres variables, en des lieux quelconques.</translation>
</message>
<message>
<source>Points, lines or polygons, in any CRS.</source>
<translation>Points, lignes ou polygones, dans n'importe quel SCR.</translation>
</message>
<message>
<source>Points, lines or polygons.</source>
<translation>Points, lignes ou polygones.</translation>
</message>
<message>
<source>Points, or a table with coordinate columns. Not needed if the measurements have positions.</source>
<translation>Des points, ou une table avec des colonnes de coordonnées. Inutile si les mesures ont une position.</translation>
</message>
<message>
<source>Polygons in any CRS. They may overlap.</source>
<translation>Polygones dans un SCR quelconque. Ils peuvent se chevaucher.</translation>
</message>
<message>
<source>Polygons of what is above it, of what is below it, and of where the data cannot tell at the chosen confidence, with their areas in square metres.</source>
<translation>Polygones de ce qui est au-dessus, de ce qui est en dessous, et de là où les données ne tranchent pas à la confiance choisie, avec leurs surfaces en mètres carrés.</translation>
</message>
<message>
<source>Polygons that share a point (queen)</source>
<translation>Polygones ayant un point commun (reine)</translation>
</message>
<message>
<source>Polygons that share an edge (rook)</source>
<translation>Polygones ayant un côté commun (tour)</translation>
</message>
<message>
<source>Porosity</source>
<translation>Porosité</translation>
</message>
<message>
<source>Positions whose points disagree on the class: {count}. Each of their classes counts once. If they are different depths or dates, filter the layer to one.</source>
<translation>Positions dont les points n'ont pas la même classe : {count}. Chacune de leurs classes compte une fois. S'il s'agit de profondeurs ou de dates différentes, filtrez la couche pour n'en garder qu'une.</translation>
</message>
<message>
<source>Positive values mean that patterns persist or spread, and negative values that highs are followed by lows. z and the two-sided p use the variance under normality.</source>
<translation>Des valeurs positives signifient que les structures persistent ou se propagent ; négatives, que des valeurs faibles succèdent aux fortes. z et le p bilatéral utilisent la variance sous hypothèse de normalité.</translation>
</message>
<message>
<source>Positive where a cell resembles its neighbours.</source>
<translation>Positif là où une cellule ressemble à ses voisines.</translation>
</message>
<message>
<source>Possible outlier: the value {value} of feature {id} at ({x}, {y}) is far from its neighbours and from the rest. It was used; check it.</source>
<translation>Valeur peut-être aberrante : la valeur {value} de l'entité {id} en ({x}, {y}) s'écarte beaucoup de ses voisines et du reste. Elle a été utilisée ; vérifiez-la.</translation>
</message>
<message>
<source>Possible outlier: {station} has {value} at {first}, where about {number} is expected.</source>
<translation>Valeur peut-être aberrante : {station} a {value} à la date {first}, où l'on attend environ {number}.</translation>
</message>
<message>
<source>Possible outliers are ringed.</source>
<translation>Les valeurs aberrantes possibles sont entourées.</translation>
</message>
<message>
<source>Possible outliers: {count}, far from all the others or from their neighbours. Check them.</source>
<translation>Valeurs aberrantes possibles : {count}, loin de toutes les autres ou de leurs voisines. Vérifiez-les.</translation>
</message>
<message>
<source>Possibly a shifted clock: {station} runs {shift} ahead of its neighbours.</source>
<translation>Horloge peut-être décalée : {station} avance de {shift} sur ses voisines.</translation>
</message>
<message>
<source>Possibly a shifted clock: {station} runs {shift} behind its neighbours.</source>
<translation>Horloge peut-être décalée : {station} retarde de {shift} sur ses voisines.</translation>
</message>
<message>
<source>Possibly a stuck sensor: {station} stays at {value} from {first} to {last}.</source>
<translation>Capteur peut-être bloqué : {station} reste à {value} de {first} à {last}.</translation>
</message>
<message>
<source>Possibly another unit: {station} varies {number} times as much as its neighbours.</source>
<translation>Peut-être une autre unité : {station} varie {number} fois autant que ses voisines.</translation>
</message>
<message>
<source>Predicted</source>
<translation>Prédit</translation>
</message>
<message>
<source>Predictions at points need target points. Choose a layer for them.</source>
<translation>Les prédictions ponctuelles exigent des points cibles. Choisissez leur couche.</translation>
</message>
<message>
<source>Predictions at the target points</source>
<translation>Prédictions aux points cibles</translation>
</message>
<message>
<source>Predicts the mean over a square of this side, not the value at a point. Cross-validation stays at points.</source>
<translation>Prédit la moyenne sur un carré de ce côté, et non la valeur en un point. La validation croisée reste ponctuelle.</translation>
</message>
<message>
<source>Prepared series</source>
<translation>Séries préparées</translation>
</message>
<message>
<source>Prepared series take their transform from the preparation. Leave it on None here.</source>
<translation>Les séries préparées tiennent leur transformation de la préparation. Laissez-la ici sur « Aucune ».</translation>
</message>
<message>
<source>Preview</source>
<translation>Aperçu</translation>
</message>
<message>
<source>Probabilities</source>
<translation>Probabilités</translation>
</message>
<message>
<source>Probability of each class</source>
<translation>Probabilité de chaque classe</translation>
</message>
<message>
<source>Probability of exceeding at any depth</source>
<translation>Probabilité de dépassement à une profondeur quelconque</translation>
</message>
<message>
<source>Probability of exceeding the threshold</source>
<translation>Probabilité de dépassement du seuil</translation>
</message>
<message>
<source>Procedure</source>
<translation>Procédure</translation>
</message>
<message>
<source>Product-sum</source>
<translation>Produit-somme</translation>
</message>
<message>
<source>Proposed</source>
<translation>Proposés</translation>
</message>
<message>
<source>Proposed places</source>
<translation>Lieux proposés</translation>
</message>
<message>
<source>Proposes new places that make the map surest or, with a threshold, that best settle where it is exceeded. It also ranks the existing points by what closing each would cost. Without values or a model it spreads the places evenly.</source>
<translation>Propose de nouveaux lieux qui rendent la carte la plus sûre ou, avec un seuil, qui établissent le mieux où il est dépassé. Classe aussi les points existants selon ce que coûterait leur fermeture. Sans valeurs ni modèle, répartit les lieux régulièrement.</translation>
</message>
<message>
<source>Put `automatic` or `Censored` around the method.</source>
<translation>Enveloppez la méthode dans `automatic` ou `Censored`.</translation>
</message>
<message>
<source>Put back</source>
<translation>Rétablir</translation>
</message>
<message>
<source>Put the transform around the other steps, as `automatic` does.</source>
<translation>Placez la transformation autour des autres étapes, comme le fait `automatic`.</translation>
</message>
<message>
<source>QGIS shows {count} times in '{field}' wrongly or without their hours. They were read from '{table}' itself.</source>
<translation>QGIS affiche {count} dates de « {field} » de façon erronée ou sans leurs heures. Elles ont été lues directement dans « {table} ».</translation>
</message>
<message>
<source>Quadratic</source>
<translation>Quadratique</translation>
</message>
<message>
<source>Quadratic surface</source>
<translation>Surface quadratique</translation>
</message>
<message>
<source>Qualifier field</source>
<translation>Champ de qualificatif</translation>
</message>
<message>
<source>Queen (8 directions)</source>
<translation>Reine (8 directions)</translation>
</message>
<message>
<source>REML uses the points themselves, and usually predicts better than least squares on lag classes.</source>
<translation>REML utilise les points eux-mêmes et prédit en général mieux que les moindres carrés sur les classes de distance.</translation>
</message>
<message>
<source>RMSE of gap filling</source>
<translation>RMSE du comblement des lacunes</translation>
</message>
<message>
<source>RMSE of isotropic kriging</source>
<translation>RMSE du krigeage isotrope</translation>
</message>
<message>
<source>RMSE of kriging each time on its own</source>
<translation>RMSE du krigeage de chaque instant isolément</translation>
</message>
<message>
<source>RMSE without the barriers</source>
<translation>RMSE sans les barrières</translation>
</message>
<message>
<source>Random field</source>
<translation>Champ aléatoire</translation>
</message>
<message>
<source>Random folds</source>
<translation>Plis aléatoires</translation>
</message>
<message>
<source>Random seed</source>
<translation>Graine aléatoire</translation>
</message>
<message>
<source>Range</source>
<translation>Portée</translation>
</message>
<message>
<source>Range ({unit})</source>
<translation>Portée ({unit})</translation>
</message>
<message>
<source>Range in depth</source>
<translation>Portée en profondeur</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classement</translation>
</message>
<message>
<source>Raster stack</source>
<translation>Pile de rasters</translation>
</message>
<message>
<source>Raster value</source>
<translation>Valeur du raster</translation>
</message>
<message>
<source>Rasters</source>
<translation>Rasters</translation>
</message>
<message>
<source>Read the class together with its confidence. A rare class is seldom the likeliest, so the map shows too little of it: to estimate its area, sum its probabilities. The report says which classes are mistaken for one another.</source>
<translation>Lisez la classe avec sa confiance. Une classe rare est rarement la plus probable, et la carte la sous-représente donc : pour estimer sa surface, additionnez ses probabilités. Le rapport indique quelles classes sont confondues entre elles.</translation>
</message>
<message>
<source>Read the estimate together with its standard error, or for skewed data with the interval's bounds. The report says what was chosen and why, and whether the intervals held.</source>
<translation>Lisez l'estimation avec son erreur type ou, pour des données asymétriques, avec les bornes de l'intervalle. Le rapport dit ce qui a été choisi et pourquoi, et si les intervalles ont tenu.</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Lecture des données</translation>
</message>
<message>
<source>Real data are rougher in some places, and at some levels, than in others. The errors nearby and at like estimates scale the variance.</source>
<translation>Les données réelles sont plus irrégulières à certains endroits et à certains niveaux. Les erreurs voisines, et à estimation semblable, ajustent la variance.</translation>
</message>
<message>
<source>Realisation</source>
<translation>Réalisation</translation>
</message>
<message>
<source>Realisation {number}</source>
<translation>Réalisation {number}</translation>
</message>
<message>
<source>Realisations</source>
<translation>Réalisations</translation>
</message>
<message>
<source>Realisations at the target points</source>
<translation>Réalisations aux points cibles</translation>
</message>
<message>
<source>Recognised</source>
<translation>Reconnus</translation>
</message>
<message>
<source>Recommended method</source>
<translation>Méthode recommandée</translation>
</message>
<message>
<source>Redraws the map so that distance tells how differently two stations' series behave. Use it on long records from eight or more fixed stations, to see where mountains, coasts or winds shorten or lengthen correlation. Raw records need no preparation.</source>
<translation>Redessine la carte pour que la distance traduise la différence de comportement entre les séries de deux stations. À utiliser sur de longues séries d'au moins huit stations fixes, pour voir où les montagnes, les côtes ou les vents raccourcissent ou allongent la corrélation. Les relevés bruts ne demandent aucune préparation.</translation>
</message>
<message>
<source>Reference configuration</source>
<translation>Configuration de référence</translation>
</message>
<message>
<source>Region</source>
<translation>Région</translation>
</message>
<message>
<source>Regular grid</source>
<translation>Grille régulière</translation>
</message>
<message>
<source>Reinstall QGIS from qgis.org: its macOS package includes them.</source>
<translation>Réinstallez QGIS depuis qgis.org : son paquet macOS les inclut.</translation>
</message>
<message>
<source>Remove season and altitude effects</source>
<translation>Retirer les effets de saison et d'altitude</translation>
</message>
<message>
<source>Removed effects</source>
<translation>Effets retirés</translation>
</message>
<message>
<source>Removes the large-scale pattern, which would pass for autocorrelation.</source>
<translation>Retire la structure d'ensemble, qui passerait pour de l'autocorrélation.</translation>
</message>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>Resample</source>
<translation>Rééchantillonner</translation>
</message>
<message>
<source>Restricted maximum likelihood (REML)</source>
<translation>Maximum de vraisemblance restreinte (REML)</translation>
</message>
<message>
<source>Result</source>
<translation>Résultat</translation>
</message>
<message>
<source>Results are in the data's own units, with a band per time. Estimates seldom differ much from isotropic kriging's, which the report shows beside them.</source>
<translation>Les résultats sont dans l'unité des données, avec une bande par instant. Les estimations s'écartent rarement beaucoup de celles du krigeage isotrope, que le rapport présente en regard.</translation>
</message>
<message>
<source>Right</source>
<translation>Correct</translation>
</message>
<message>
<source>Right where mapped</source>
<translation>Corrects là où elle est cartographiée</translation>
</message>
<message>
<source>Robust</source>
<translation>Robuste</translation>
</message>
<message>
<source>Rook (4 sides)</source>
<translation>Tour (4 côtés)</translation>
</message>
<message>
<source>Root mean squared error</source>
<translation>Racine de l'erreur quadratique moyenne</translation>
</message>
<message>
<source>Row-standardised</source>
<translation>Normalisés par ligne</translation>
</message>
<message>
<source>Row-standardised weights give every cell the same say, also at edges.</source>
<translation>Les poids normalisés par ligne donnent la même influence à chaque cellule, même en bordure.</translation>
</message>
<message>
<source>Row-standardised weights give every feature the same say.</source>
<translation>Des poids normalisés par ligne donnent la même importance à chaque entité.</translation>
</message>
<message>
<source>Run OSGeo4W Setup, choose Advanced Install, and install or reinstall: {packages}.</source>
<translation>Lancez OSGeo4W Setup, choisissez Installation avancée (Advanced Install), puis installez ou réinstallez : {packages}.</translation>
</message>
<message>
<source>Run again</source>
<translation>Relancer</translation>
</message>
<message>
<source>Run again with other data or settings…</source>
<translation>Relancer avec d'autres données ou réglages…</translation>
</message>
<message>
<source>Runs Henebry's model of plants that scatter seeds on a torus and compete for room. It makes stacks on which to learn the autocorrelation tools, or a whole perturbation experiment for Spatial model error analysis.</source>
<translation>Exécute le modèle de Henebry, où des plantes dispersent leurs graines sur un tore et se disputent l'espace. Produit des piles pour s'initier aux outils d'autocorrélation, ou toute une expérience de perturbation pour « Analyse d'erreur d'un modèle spatial ».</translation>
</message>
<message>
<source>Runs per configuration</source>
<translation>Exécutions par configuration</translation>
</message>
<message>
<source>SAD (%)</source>
<translation>SAD (%)</translation>
</message>
<message>
<source>STI, Griffith, spatio-temporal autocorrelation, Moran, spread, raster, stack, time series</source>
<translation>STI, Griffith, autocorrélation spatio-temporelle, Moran, propagation, raster, pile, séries temporelles</translation>
</message>
<message>
<source>Sample</source>
<translation>Expérimental</translation>
</message>
<message>
<source>Sample less model</source>
<translation>Expérimental moins modèle</translation>
</message>
<message>
<source>Sample variogram</source>
<translation>Variogramme expérimental</translation>
</message>
<message>
<source>Sample variogram, pair counts and model</source>
<translation>Variogramme expérimental, nombres de paires et modèle</translation>
</message>
<message>
<source>Sample variograms of six windows, with their models. Note the different scales.</source>
<translation>Variogrammes expérimentaux de six fenêtres, avec leurs modèles. Attention, les échelles diffèrent.</translation>
</message>
<message>
<source>Sampled range</source>
<translation>Plage échantillonnée</translation>
</message>
<message>
<source>Samples above the limit: {count} of {total}.</source>
<translation>Échantillons au-dessus de la limite : {count} sur {total}.</translation>
</message>
<message>
<source>Samples added</source>
<translation>Échantillons ajoutés</translation>
</message>
<message>
<source>Samples crowd where values are unusual: allowing for that, the mean is {mean}.</source>
<translation>Les échantillons se serrent là où les valeurs sont inhabituelles : compte tenu de cela, la moyenne est {mean}.</translation>
</message>
<message>
<source>Save as a model…</source>
<translation>Enregistrer comme modèle…</translation>
</message>
<message>
<source>Save the map as PDF</source>
<translation>Enregistrer la carte en PDF</translation>
</message>
<message>
<source>Save the map as PDF…</source>
<translation>Enregistrer la carte en PDF…</translation>
</message>
<message>
<source>Save the model</source>
<translation>Enregistrer le modèle</translation>
</message>
<message>
<source>Save the section</source>
<translation>Enregistrer la coupe</translation>
</message>
<message>
<source>Save the section…</source>
<translation>Enregistrer la coupe…</translation>
</message>
<message>
<source>Saves the points and the model beside each result, in a .warpkrige.npz file. Do not share that file if the data are confidential.</source>
<translation>Enregistre les points et le modèle à côté de chaque résultat, dans un fichier .warpkrige.npz. Ne partagez pas ce fichier si les données sont confidentielles.</translation>
</message>
<message>
<source>Save…</source>
<translation>Enregistrer…</translation>
</message>
<message>
<source>Scaling factor</source>
<translation>Facteur d'échelle</translation>
</message>
<message>
<source>Scores by region</source>
<translation>Scores par région</translation>
</message>
<message>
<source>Search radius</source>
<translation>Rayon de recherche</translation>
</message>
<message>
<source>Search sectors</source>
<translation>Secteurs de recherche</translation>
</message>
<message>
<source>Season</source>
<translation>Saisonnalité</translation>
</message>
<message>
<source>Season to remove</source>
<translation>Saisonnalité à retirer</translation>
</message>
<message>
<source>Second partial sill</source>
<translation>Second palier partiel</translation>
</message>
<message>
<source>Second range</source>
<translation>Seconde portée</translation>
</message>
<message>
<source>Secondaries known here, as in the log and the validation layer</source>
<translation>Variables secondaires connues ici, comme dans le journal et la couche de validation</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Champs secondaires</translation>
</message>
<message>
<source>Secondary layer {number}</source>
<translation>Couche secondaire {number}</translation>
</message>
<message>
<source>Secondary readings that were more probably unrelated to their field than predicted by their neighbours were left out: {counts}.</source>
<translation>Les mesures secondaires qui avaient plus de chances d'être sans lien avec leur champ que d'être prédites par leurs voisines ont été exclues : {counts}.</translation>
</message>
<message>
<source>Secondary variables</source>
<translation>Variables secondaires</translation>
</message>
<message>
<source>Secondary variables cannot be combined with moving windows, a known mean or the numbers of one variogram. Clear one or the other.</source>
<translation>Les variables secondaires ne se combinent pas avec des fenêtres glissantes, une moyenne connue ou les nombres d'un seul variogramme. Effacez l'un ou l'autre.</translation>
</message>
<message>
<source>Seconds</source>
<translation>Secondes</translation>
</message>
<message>
<source>Seeds</source>
<translation>Graines</translation>
</message>
<message>
<source>Seeds in a cell at which survival falls</source>
<translation>Seuil de graines par cellule réduisant la survie</translation>
</message>
<message>
<source>Select suspects</source>
<translation>Suspects</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semi-variance</translation>
</message>
<message>
<source>Semivariance by distance and time lag. The first row and column are the marginals.</source>
<translation>Semi-variance selon la distance et le décalage temporel. La première ligne et la première colonne sont les variogrammes marginaux.</translation>
</message>
<message>
<source>Semivariance per unit. Giving it adds that term.</source>
<translation>Semi-variance par unité. L'indiquer ajoute ce terme.</translation>
</message>
<message>
<source>Separable</source>
<translation>Séparable</translation>
</message>
<message>
<source>Sets of repeats that include a limit: {count}. A limit is left out of the mean if the measured values agree with it, and otherwise counts as its own number. Where all are limits, the tightest is kept.</source>
<translation>Groupes de répétitions comprenant une limite : {count}. Une limite est exclue de la moyenne si les valeurs mesurées s'accordent avec elle, et compte sinon pour son propre nombre. S'il n'y a que des limites, la plus stricte est conservée.</translation>
</message>
<message>
<source>Shape</source>
<translation>Forme</translation>
</message>
<message>
<source>Shape of a second structure</source>
<translation>Forme d'une seconde structure</translation>
</message>
<message>
<source>Shape of the terms</source>
<translation>Forme des termes</translation>
</message>
<message>
<source>Shapes the density dependence. The paper gives no value; this default is ours.</source>
<translation>Règle la forme de la densité-dépendance. L'article ne donne pas de valeur ; celle par défaut est la nôtre.</translation>
</message>
<message>
<source>Share</source>
<translation>Part</translation>
</message>
<message>
<source>Share above {threshold}</source>
<translation>Part au-dessus de {threshold}</translation>
</message>
<message>
<source>Share of the area misjudged</source>
<translation>Part de la zone mal jugée</translation>
</message>
<message>
<source>Share of the nugget that is measurement error</source>
<translation>Part de la pépite due à l'erreur de mesure</translation>
</message>
<message>
<source>Share of the region that folds</source>
<translation>Part repliée de la région</translation>
</message>
<message>
<source>Share right</source>
<translation>Taux de réussite</translation>
</message>
<message>
<source>Share right of the frequencies alone</source>
<translation>Taux de réussite des seules fréquences</translation>
</message>
<message>
<source>Sharpening</source>
<translation>Accentuation</translation>
</message>
<message>
<source>Sheet</source>
<translation>Feuille</translation>
</message>
<message>
<source>Sheets</source>
<translation>Feuilles</translation>
</message>
<message>
<source>Shorter</source>
<translation>Plus courte</translation>
</message>
<message>
<source>Show the uncertainty on the estimate</source>
<translation>Montrer l'incertitude sur l'estimation</translation>
</message>
<message>
<source>Shows where a raster is clustered: hot spots, cold spots, and cells that differ from their surroundings. Every step of a stack gets its own band.</source>
<translation>Montre où un raster forme des agrégats : points chauds, points froids et cellules différentes de leur entourage. Chaque pas de temps d'une pile a sa propre bande.</translation>
</message>
<message>
<source>Shrinks each by its own amount, so that useless ones fade away.</source>
<translation>Réduit l'effet de chacune dans une mesure qui lui est propre, de sorte que les inutiles s'effacent.</translation>
</message>
<message>
<source>Shuffles for the global p. With 0 it comes from z.</source>
<translation>Permutations pour le p global. Avec 0, il vient de z.</translation>
</message>
<message>
<source>Sill</source>
<translation>Palier</translation>
</message>
<message>
<source>Simulate maps</source>
<translation>Simuler des cartes</translation>
</message>
<message>
<source>Simulate seed dispersal</source>
<translation>Simuler la dispersion des graines</translation>
</message>
<message>
<source>Simulation uses all the points. Clear the neighbours and radius.</source>
<translation>La simulation utilise tous les points. Effacez les voisins et le rayon.</translation>
</message>
<message>
<source>Six bands: nugget, sill, range, window radius, site count, and the fallback taken (0 for none, 4 if no sill is reached; the log explains the others).</source>
<translation>Six bandes : pépite, palier, portée, rayon de la fenêtre, nombre de sites et solution de secours employée (0 pour aucune, 4 si aucun palier n'est atteint ; le journal explique les autres).</translation>
</message>
<message>
<source>Slices</source>
<translation>Tranches</translation>
</message>
<message>
<source>Slices go by</source>
<translation>Les tranches suivent</translation>
</message>
<message>
<source>Slope</source>
<translation>Pente</translation>
</message>
<message>
<source>Slope of the spatial term</source>
<translation>Pente du terme spatial</translation>
</message>
<message>
<source>Slope of the temporal term</source>
<translation>Pente du terme temporel</translation>
</message>
<message>
<source>Slopes by time</source>
<translation>Pentes selon le temps</translation>
</message>
<message>
<source>Slopes by time need a covariate. Choose one, or clear that output.</source>
<translation>Les pentes selon le temps demandent une covariable. Choisissez-en une, ou videz cette sortie.</translation>
</message>
<message>
<source>Smallest patch (m²)</source>
<translation>Plus petite tache (m²)</translation>
</message>
<message>
<source>Smooth, by likelihood</source>
<translation>Lisse, par vraisemblance</translation>
</message>
<message>
<source>Smoother</source>
<translation>Méthode de lissage</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Lissage</translation>
</message>
<message>
<source>Smoothing ({unit})</source>
<translation>Lissage ({unit})</translation>
</message>
<message>
<source>Smoothing spline</source>
<translation>Spline de lissage</translation>
</message>
<message>
<source>Smoothing used</source>
<translation>Lissage utilisé</translation>
</message>
<message>
<source>Smoothing: {length}.</source>
<translation>Lissage : {length}.</translation>
</message>
<message>
<source>So it is with {count} more files.</source>
<translation>Il en va de même pour {count} autres fichiers.</translation>
</message>
<message>
<source>So many nearest, and any others that are as near as the last of them.</source>
<translation>Autant de plus proches voisins, et tous ceux qui sont aussi proches que le dernier.</translation>
</message>
<message>
<source>So that means do not rest on extremes that no sample shows, an estimate counts no outcome as more than {cut}, or {factor} times the place's median if that is higher. Intervals, probabilities and realisations are not cut, so a few realisations can be far higher, and raise the mean of them all.</source>
<translation>Pour que les moyennes ne reposent pas sur des extrêmes qu'aucun échantillon ne montre, une estimation ne compte aucune valeur possible pour plus de {cut}, ou {factor} fois la médiane du lieu si c'est davantage. Les intervalles, les probabilités et les réalisations ne sont pas écrêtés : quelques réalisations peuvent donc être bien plus élevées, et relever la moyenne de toutes.</translation>
</message>
<message>
<source>So that the map passes through every point, the nugget of {nugget} became an exponential structure that fades over the points' spacing.</source>
<translation>Pour que la carte passe par chaque point, la pépite de {nugget} est devenue une structure exponentielle qui s'estompe sur l'espacement des points.</translation>
</message>
<message>
<source>Soil profiles at Edgeroi</source>
<translation>Profils de sol à Edgeroi</translation>
</message>
<message>
<source>Some boreholes have over {most} samples, so {count} samples were averaged into {composites} longer ones. The results are for samples of that length.</source>
<translation>Certains sondages ont plus de {most} échantillons ; {count} échantillons ont donc été moyennés en {composites} plus longs. Les résultats valent pour des échantillons de cette longueur.</translation>
</message>
<message>
<source>Some files could not be moved back, so the outputs' own names may hold a mix of both runs. The earlier files that are missing there are kept under 'earlier'.</source>
<translation>Certains fichiers n'ont pas pu être remis en place : les noms des sorties peuvent donc désigner un mélange des deux exécutions. Les anciens fichiers qui y manquent sont conservés sous « earlier ».</translation>
</message>
<message>
<source>Some samples are not finite numbers. Remove them first.</source>
<translation>Certains échantillons ne sont pas des nombres finis. Retirez-les d'abord.</translation>
</message>
<message>
<source>Some slices overlap. Let each begin where another ends, or below it.</source>
<translation>Certaines tranches se chevauchent. Faites commencer chacune là où une autre finit, ou plus bas.</translation>
</message>
<message>
<source>Some stations coincide, and are treated as one place: {names}.</source>
<translation>Certaines stations coïncident et sont traitées comme un seul lieu : {names}.</translation>
</message>
<message>
<source>Some steps have no time, or the same time, so times are ignored. Check that these are one variable.</source>
<translation>Certains pas de temps n'ont pas de date, ou ont la même : les dates sont ignorées. Vérifiez qu'il s'agit d'une seule variable.</translation>
</message>
<message>
<source>Some times cannot be read as dates, so they stay numbers. Check the file's time values, and their units and calendar: {units}.</source>
<translation>Certains temps ne peuvent pas être lus comme des dates et restent des nombres. Vérifiez les valeurs de temps du fichier, leur unité et leur calendrier : {units}.</translation>
</message>
<message>
<source>Something unexpected went wrong: {reason}</source>
<translation>Une erreur inattendue s'est produite : {reason}</translation>
</message>
<message>
<source>Space and time</source>
<translation>Espace et temps</translation>
</message>
<message>
<source>Space-time animation</source>
<translation>Animation spatio-temporelle</translation>
</message>
<message>
<source>Space-time index</source>
<translation>Indice spatio-temporel</translation>
</message>
<message>
<source>Space-time index by lag</source>
<translation>Indice spatio-temporel par décalage</translation>
</message>
<message>
<source>Space-time kriging</source>
<translation>Krigeage spatio-temporel</translation>
</message>
<message>
<source>Space-time kriging within the mask</source>
<translation>Krigeage spatio-temporel à l'intérieur du masque</translation>
</message>
<message>
<source>Space-time kriging without barriers</source>
<translation>Krigeage spatio-temporel sans barrières</translation>
</message>
<message>
<source>Space-time model</source>
<translation>Modèle spatio-temporel</translation>
</message>
<message>
<source>Space-time variogram</source>
<translation>Variogramme spatio-temporel</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Blocs spatiaux</translation>
</message>
<message>
<source>Spatial deformation</source>
<translation>Déformation spatiale</translation>
</message>
<message>
<source>Spatial model error analysis</source>
<translation>Analyse d'erreur d'un modèle spatial</translation>
</message>
<message>
<source>Spatial sill</source>
<translation>Palier spatial</translation>
</message>
<message>
<source>Spherical</source>
<translation>Sphérique</translation>
</message>
<message>
<source>Spread</source>
<translation>Dispersion</translation>
</message>
<message>
<source>Square kilometres</source>
<translation>Kilomètres carrés</translation>
</message>
<message>
<source>Square metres</source>
<translation>Mètres carrés</translation>
</message>
<message>
<source>Square root</source>
<translation>Racine carrée</translation>
</message>
<message>
<source>Square root of the sill</source>
<translation>Racine carrée du palier</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Écart type</translation>
</message>
<message>
<source>Standard deviation of the realisations</source>
<translation>Écart type des réalisations</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erreur type</translation>
</message>
<message>
<source>Standard score</source>
<translation>Score centré réduit</translation>
</message>
<message>
<source>Standardise by station</source>
<translation>Centrer et réduire par station</translation>
</message>
<message>
<source>Start with the table, which has a row for each map. One that could not be made says why there, and does not stop the rest. If the table is opened after the run, the maps are too.</source>
<translation>Commencez par la table, qui a une ligne par carte. Une carte qui n'a pas pu être faite y dit pourquoi, et n'arrête pas les autres. Si la table est ouverte après l'exécution, les cartes le sont aussi.</translation>
</message>
<message>
<source>Stated probability (%)</source>
<translation>Probabilité annoncée (%)</translation>
</message>
<message>
<source>Station field</source>
<translation>Champ de station</translation>
</message>
<message>
<source>Stations</source>
<translation>Stations</translation>
</message>
<message>
<source>Stations by time</source>
<translation>Stations par date</translation>
</message>
<message>
<source>Stations by time (gaps are blank)</source>
<translation>Stations par date (lacunes en blanc)</translation>
</message>
<message>
<source>Stations in D-space</source>
<translation>Stations dans l'espace D</translation>
</message>
<message>
<source>Stations need times, and exactly one label per value.</source>
<translation>Les stations demandent des dates, et exactement une étiquette par valeur.</translation>
</message>
<message>
<source>Stations, from west to east</source>
<translation>Stations, d'ouest en est</translation>
</message>
<message>
<source>Statistic of a period</source>
<translation>Statistique d'une période</translation>
</message>
<message>
<source>Step</source>
<translation>Pas de temps</translation>
</message>
<message>
<source>Steps through a result's slices, from the top down.</source>
<translation>Parcourt les tranches d'un résultat, de haut en bas.</translation>
</message>
<message>
<source>Steps to drop at the start</source>
<translation>Pas de temps à ignorer au début</translation>
</message>
<message>
<source>Stored values that mean no data, separated by semicolons, or 'none'. When empty, customary ones such as -9999 are noticed.</source>
<translation>Valeurs stockées qui signifient l'absence de donnée, séparées par des points-virgules, ou « none ». Si vide, les codes usuels comme -9999 sont repérés.</translation>
</message>
<message>
<source>Straight lines</source>
<translation>Droites</translation>
</message>
<message>
<source>Stretched</source>
<translation>Étiré</translation>
</message>
<message>
<source>Subregion name field</source>
<translation>Champ du nom de sous-région</translation>
</message>
<message>
<source>Subregions</source>
<translation>Sous-régions</translation>
</message>
<message>
<source>Substance field</source>
<translation>Champ de substance</translation>
</message>
<message>
<source>Substance in all ({unit})</source>
<translation>Substance en tout ({unit})</translation>
</message>
<message>
<source>Substance in that ({unit})</source>
<translation>Substance dans ce volume ({unit})</translation>
</message>
<message>
<source>Such as mg/kg. It is shown, and nothing is converted.</source>
<translation>Par exemple mg/kg. Elle est affichée, et rien n'est converti.</translation>
</message>
<message>
<source>Such as the farm field or the year. Each group is mapped from its own points alone.</source>
<translation>Par exemple la parcelle ou l'année. Chaque groupe est cartographié à partir de ses seuls points.</translation>
</message>
<message>
<source>Suggested</source>
<translation>Suggéré</translation>
</message>
<message>
<source>Sum</source>
<translation>Somme</translation>
</message>
<message>
<source>Sum of {field}</source>
<translation>Somme de {field}</translation>
</message>
<message>
<source>Sum-metric</source>
<translation>Somme-métrique</translation>
</message>
<message>
<source>Summer rain in North America</source>
<translation>Pluies d'été en Amérique du Nord</translation>
</message>
<message>
<source>Suspect</source>
<translation>Suspect</translation>
</message>
<message>
<source>Suspect values and stations</source>
<translation>Valeurs et stations suspectes</translation>
</message>
<message>
<source>Suspect values or stations: {count}. Check them.</source>
<translation>Valeurs ou stations suspectes : {count}. Vérifiez-les.</translation>
</message>
<message>
<source>Suspects are sought in series. Choose a time field, or clear that option.</source>
<translation>Les suspects se cherchent dans des séries. Choisissez un champ de temps, ou effacez cette option.</translation>
</message>
<message>
<source>Table of limits</source>
<translation>Table des limites</translation>
</message>
<message>
<source>Table of stacks</source>
<translation>Table des piles</translation>
</message>
<message>
<source>Table of the maps</source>
<translation>Table des cartes</translation>
</message>
<message>
<source>Tables, or zip files of tables.</source>
<translation>Des tables, ou des fichiers zip de tables.</translation>
</message>
<message>
<source>Take the nearest step</source>
<translation>Prendre le pas le plus proche</translation>
</message>
<message>
<source>Takes the nearest points equally from so many directions, such as 4 or 8.</source>
<translation>Prend les points les plus proches à parts égales dans ce nombre de directions, par exemple 4 ou 8.</translation>
</message>
<message>
<source>Target points</source>
<translation>Points cibles</translation>
</message>
<message>
<source>Tells which method suits your data. Inverse distance, kriging and both moving-window procedures predict the same held-out points, as does kriging by subregion if you give subregions, and cokriging if you give secondary variables. With a time field, space-time and deformation kriging are compared with mapping each time on its own.</source>
<translation>Indique quelle méthode convient à vos données. L'inverse de la distance, le krigeage et les deux procédures par fenêtre glissante prédisent les mêmes points écartés, de même que le krigeage par sous-région si vous donnez des sous-régions, et le cokrigeage si vous donnez des variables secondaires. Avec un champ de temps, les krigeages spatio-temporel et par déformation sont comparés à la cartographie de chaque date séparément.</translation>
</message>
<message>
<source>Tells which of a simulator's parameters matter, by comparing perturbed runs with reference runs in abundance, spatial pattern and space-time pattern. It works on the raster stacks of any simulator, listed in a table.</source>
<translation>Indique quels paramètres d'un simulateur comptent, en comparant des exécutions perturbées à des exécutions de référence : abondance, structure spatiale et structure spatio-temporelle. Fonctionne sur les piles de rasters de n'importe quel simulateur, listées dans une table.</translation>
</message>
<message>
<source>Temporal nugget</source>
<translation>Pépite temporelle</translation>
</message>
<message>
<source>Temporal partial sill</source>
<translation>Palier partiel temporel</translation>
</message>
<message>
<source>Temporal range</source>
<translation>Portée temporelle</translation>
</message>
<message>
<source>Temporal shape</source>
<translation>Forme temporelle</translation>
</message>
<message>
<source>Temporal sill</source>
<translation>Palier temporel</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test set field</source>
<translation>Champ du jeu de test</translation>
</message>
<message>
<source>That at least one slice is above the threshold. From 0 to 1.</source>
<translation>Qu'au moins une tranche dépasse le seuil. De 0 à 1.</translation>
</message>
<message>
<source>That is significantly negative: high values are followed by low ones nearby, as in a cycle of boom and bust.</source>
<translation>C'est significativement négatif : aux valeurs fortes succèdent des valeurs faibles à proximité, comme dans un cycle d'essor et d'effondrement.</translation>
</message>
<message>
<source>That is significantly positive: cells come to resemble what their neighbours were. A fixed pattern or a shared season does that too.</source>
<translation>C'est significativement positif : les cellules en viennent à ressembler à ce qu'étaient leurs voisines. Une structure fixe ou une saisonnalité commune a le même effet.</translation>
</message>
<message>
<source>That is too much at once. Use fewer areas, slices or realisations.</source>
<translation>C'est trop à la fois. Utilisez moins de zones, de tranches ou de réalisations.</translation>
</message>
<message>
<source>That is within chance (p {p}).</source>
<translation>Cela reste dans les limites du hasard (p {p}).</translation>
</message>
<message>
<source>That is within chance: a cell's neighbours tell nothing about its later value.</source>
<translation>C'est compatible avec le hasard : les voisines d'une cellule ne disent rien de sa valeur ultérieure.</translation>
</message>
<message>
<source>That is {count} million values at points, and the limit is 50. Ask for fewer.</source>
<translation>Cela fait {count} millions de valeurs aux points, et la limite est de 50. Demandez-en moins.</translation>
</message>
<message>
<source>That limit may be read in two ways. Write it without a mark for thousands.</source>
<translation>Cette limite peut se lire de deux façons. Écrivez-la sans séparateur de milliers.</translation>
</message>
<message>
<source>That makes about {count} million pairs of neighbours, and the limit is 50 million. Use a shorter distance or fewer neighbours. If many features share one position, aggregate them first.</source>
<translation>Cela fait environ {count} millions de paires de voisins, et la limite est de 50 millions. Prenez une distance plus courte ou moins de voisins. Si beaucoup d'entités partagent une position, agrégez-les d'abord.</translation>
</message>
<message>
<source>That makes {count} rows, and the limit is 2 million. Use a shorter period or fewer areas.</source>
<translation>Cela fait {count} lignes, et la limite est de 2 millions. Prenez une période plus courte ou moins de zones.</translation>
</message>
<message>
<source>That makes {count} time steps, and the limit is {most}. Use a shorter period or a longer step.</source>
<translation>Cela fait {count} pas de temps, pour une limite de {most}. Utilisez une période plus courte ou un pas plus long.</translation>
</message>
<message>
<source>That shape could give negative variances there. Use the exponential shape, or let the shape be chosen.</source>
<translation>Cette forme pourrait y donner des variances négatives. Utilisez la forme exponentielle, ou laissez la forme être choisie.</translation>
</message>
<message>
<source>That spacing gives over {most} grid lines a side. Use a larger one, or clear it.</source>
<translation>Cet espacement donne plus de {most} lignes de grille par côté. Augmentez-le ou effacez-le.</translation>
</message>
<message>
<source>That spot lies outside the mask or inside a barrier. Click on the map.</source>
<translation>Ce lieu est hors du masque ou dans une barrière. Cliquez sur la carte.</translation>
</message>
<message>
<source>That spot lies outside the result's CRS. Click on the map.</source>
<translation>Cet endroit est hors du domaine du SCR du résultat. Cliquez sur la carte.</translation>
</message>
<message>
<source>That takes {least} points.</source>
<translation>Il faut pour cela {least} points.</translation>
</message>
<message>
<source>That transform is estimated from data. Give points, or choose another.</source>
<translation>Cette transformation s'estime sur des données. Donnez des points, ou choisissez-en une autre.</translation>
</message>
<message>
<source>That was asked for, or it predicts the left-out points better than lines.</source>
<translation>Cela a été demandé, ou prédit mieux les points retirés que des droites.</translation>
</message>
<message>
<source>That was not asked for, or these data do not allow it.</source>
<translation>Cela n'a pas été demandé, ou ces données ne le permettent pas.</translation>
</message>
<message>
<source>That would be {count} maps, and the limit is {most}. Check the group field.</source>
<translation>Cela ferait {count} cartes, et la limite est de {most}. Vérifiez le champ de groupe.</translation>
</message>
<message>
<source>The 95% intervals held only {share} of {count} held-out values: they are too narrow, so be cautious.</source>
<translation>Les intervalles à 95 % ne contiennent que {share} des {count} valeurs de validation : ils sont trop étroits, soyez prudent.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values, which is in the good range of 93% to 97%. Allowing for chance, the true share may be {low} to {high}.</source>
<translation>Les intervalles à 95 % contiennent {share} des {count} valeurs de validation, dans la bonne plage de 93 % à 97 %. Compte tenu du hasard, la vraie part peut aller de {low} à {high}.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values. More than 95% is to be expected, since an interval that reaches the tied value holds every such sample.</source>
<translation>Les intervalles à 95 % contenaient {share} des {count} valeurs écartées. Il faut s'attendre à plus de 95 %, car un intervalle qui atteint la valeur ex æquo contient tous les échantillons qui ont cette valeur.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values. That is outside the good range of 93% to 97%, but the values are too few to tell: the true share may be {low} to {high}.</source>
<translation>Les intervalles à 95 % contiennent {share} des {count} valeurs de validation. C'est hors de la bonne plage de 93 % à 97 %, mais les valeurs sont trop peu nombreuses pour trancher : la vraie part peut aller de {low} à {high}.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values: they are safe, but wider than needed.</source>
<translation>Les intervalles à 95 % contiennent {share} des {count} valeurs de validation : ils sont sûrs, mais plus larges que nécessaire.</translation>
</message>
<message>
<source>The Brier score sums the squared errors of the probabilities over the classes. It is 0 for a map that is always sure and right, and 2 for one that is sure and wrong.</source>
<translation>Le score de Brier additionne, sur les classes, les carrés des erreurs des probabilités. Il vaut 0 pour une carte toujours sûre et juste, et 2 pour une carte sûre et fausse.</translation>
</message>
<message>
<source>The Brier score was {brier}, and the likeliest class was right at {share}.</source>
<translation>Le score de Brier était de {brier}, et la classe la plus probable était la bonne dans {share} des cas.</translation>
</message>
<message>
<source>The Matérn smoothness must lie between 0.1 and 10.</source>
<translation>La régularité de Matérn doit être comprise entre 0,1 et 10.</translation>
</message>
<message>
<source>The NumPy in {folder} did not come with QGIS, and may be the cause: try removing it first.</source>
<translation>Le NumPy de {folder} n'a pas été fourni avec QGIS et peut en être la cause : essayez d'abord de le supprimer.</translation>
</message>
<message>
<source>The anisotropy choice or the fitting criterion is unknown.</source>
<translation>Le choix d'anisotropie ou le critère d'ajustement est inconnu.</translation>
</message>
<message>
<source>The appendix treats one-way weights as symmetric, which about doubles the variance. It is shown for comparison, and not used.</source>
<translation>L'annexe traite les poids à sens unique comme symétriques, ce qui double à peu près la variance. Celle-ci est donnée pour comparaison, sans être utilisée.</translation>
</message>
<message>
<source>The area above the limit is largest for {step}, which these figures are of.</source>
<translation>La surface au-dessus de la limite est la plus grande pour {step}, à quoi se rapportent ces chiffres.</translation>
</message>
<message>
<source>The area is {whole}, which cannot hold two patches of {smallest}. Allow smaller ones.</source>
<translation>La surface est de {whole}, ce qui ne peut contenir deux taches de {smallest}. Autorisez-en de plus petites.</translation>
</message>
<message>
<source>The areas lie far from the points, or outside the covariates. Check that each layer has its true CRS.</source>
<translation>Les zones sont loin des points, ou hors des covariables. Vérifiez que chaque couche a son vrai SCR.</translation>
</message>
<message>
<source>The areas with their results. With dates, a row lasts from time to until.</source>
<translation>Les zones avec leurs résultats. Avec des dates, une ligne dure de time à until.</translation>
</message>
<message>
<source>The areas' means and totals, with their intervals.</source>
<translation>Les moyennes et totaux des zones, avec leurs intervalles.</translation>
</message>
<message>
<source>The band is from {count} of the places.</source>
<translation>La bande provient de {count} des lieux.</translation>
</message>
<message>
<source>The bands of '{raster}' are dates, but they are not matched to the times: a band that is used serves every time alike. To use each date's own value, choose to match them under 'Bands that are times'.</source>
<translation>Les bandes de '{raster}' sont des dates, mais ne sont pas associées aux temps : une bande utilisée sert à toutes les dates. Pour utiliser la valeur de chaque date, choisissez de les associer sous 'Bandes qui sont des dates'.</translation>
</message>
<message>
<source>The barriers are too fine to resolve near ({x}, {y}), where several lines run almost on top of each other. Delete the duplicates there, or snap them together.</source>
<translation>Les barrières sont trop fines pour être résolues près de ({x}, {y}), où plusieurs lignes se superposent presque. Supprimez-y les doublons, ou accrochez-les ensemble.</translation>
</message>
<message>
<source>The barriers are too fine to resolve: even simplified they have {count} vertices around the points, and the limit is {most}. Delete the small islands and the short lines, or map a smaller area.</source>
<translation>Les barrières sont trop fines pour être résolues : même simplifiées, elles ont {count} sommets autour des points, et la limite est de {most}. Supprimez les petites îles et les lignes courtes, ou cartographiez une zone plus petite.</translation>
</message>
<message>
<source>The barriers changed the held-out scores by no more than chance would.</source>
<translation>Les barrières n'ont pas changé les scores des valeurs écartées plus que ne le ferait le hasard.</translation>
</message>
<message>
<source>The barriers did not improve the held-out Brier score: {own} against {other}.</source>
<translation>Les barrières n'ont pas amélioré le score de Brier des valeurs écartées : {own} contre {other}.</translation>
</message>
<message>
<source>The barriers divide the area into {count} parts that no path joins.</source>
<translation>Les barrières divisent la zone en {count} parties qu'aucun chemin ne relie.</translation>
</message>
<message>
<source>The barriers have no CRS, and are taken to be in that of the points.</source>
<translation>Les barrières n'ont pas de SCR et sont supposées être dans celui des points.</translation>
</message>
<message>
<source>The barriers have too many vertices to be saved with the model. Clip them to the area of the points, or clear the model output.</source>
<translation>Les barrières ont trop de sommets pour être enregistrées avec le modèle. Découpez-les selon la zone des points, ou effacez la sortie du modèle.</translation>
</message>
<message>
<source>The barriers improved the held-out Brier score, from {other} to {own}.</source>
<translation>Les barrières ont amélioré le score de Brier des valeurs écartées, de {other} à {own}.</translation>
</message>
<message>
<source>The barriers improved the held-out scores, by more than chance would.</source>
<translation>Les barrières ont amélioré les scores des valeurs écartées, plus que ne le ferait le hasard.</translation>
</message>
<message>
<source>The barriers made the held-out scores worse, by more than chance would. Check their position, or let them only hinder.</source>
<translation>Les barrières ont dégradé les scores des valeurs écartées, plus que ne le ferait le hasard. Vérifiez leur position, ou laissez-les seulement gêner.</translation>
</message>
<message>
<source>The barriers that are given here take the place of the model's own.</source>
<translation>Les barrières données ici remplacent celles du modèle.</translation>
</message>
<message>
<source>The barriers' CRS does not cover the points. Check the CRS of both.</source>
<translation>Le SCR des barrières ne couvre pas les points. Vérifiez le SCR des deux.</translation>
</message>
<message>
<source>The barriers' strength must lie between 0 and 1, or be automatic.</source>
<translation>La force des barrières doit être comprise entre 0 et 1, ou être automatique.</translation>
</message>
<message>
<source>The barriers' strength was chosen with all the points.</source>
<translation>La force des barrières a été choisie avec tous les points.</translation>
</message>
<message>
<source>The cell size, {size}, is larger than the map. It is in the units of the output CRS: were metres typed for degrees? Try {suggestion}, or choose a projected output CRS.</source>
<translation>La taille de cellule, {size}, dépasse celle de la carte. Elle est dans les unités du SCR de sortie : des mètres ont-ils été saisis pour des degrés ? Essayez {suggestion}, ou choisissez un SCR de sortie projeté.</translation>
</message>
<message>
<source>The cell size, {size}, leaves the map only a few cells wide. It is in the units of the output CRS; {suggestion} would show the detail.</source>
<translation>La taille de cellule, {size}, ne laisse que quelques cellules sur la largeur de la carte. Elle est dans les unités du SCR de sortie ; {suggestion} montrerait le détail.</translation>
</message>
<message>
<source>The change in the output's CV per unit of input CV. Above 0 the model amplifies uncertainty.</source>
<translation>La variation du CV en sortie par unité de CV en entrée. Au-dessus de 0, le modèle amplifie l'incertitude.</translation>
</message>
<message>
<source>The class {code} looks like a missing-value code. To skip it, enter it under 'Missing-value codes'.</source>
<translation>La classe {code} ressemble à un code de valeur manquante. Pour l'ignorer, saisissez-la dans « Codes de valeur manquante ».</translation>
</message>
<message>
<source>The classes of the field '{name}' are words that its raster does not have. Give the raster alone, or write the raster's codes in the field.</source>
<translation>Les classes du champ « {name} » sont des mots que son raster n'a pas. Donnez le raster seul, ou écrivez ses codes dans le champ.</translation>
</message>
<message>
<source>The cluster map holds 0 for not significant, 1 for high among high, 2 for low among low, 3 for high among low and 4 for low among high. A cell without neighbours is nodata.</source>
<translation>La carte des agrégats vaut 0 pour non significatif, 1 pour fort parmi les forts, 2 pour faible parmi les faibles, 3 pour fort parmi les faibles et 4 pour faible parmi les forts. Une cellule sans voisines vaut nodata.</translation>
</message>
<message>
<source>The column '{name}' looks like flags: {counts}. All were imported, and the result can be filtered by them.</source>
<translation>La colonne « {name} » ressemble à des indicateurs de qualité : {counts}. Tout a été importé, et le résultat peut être filtré par eux.</translation>
</message>
<message>
<source>The column '{name}' tells them apart ({values}). If it is a part of the time, choose it as such; otherwise filter the result by it.</source>
<translation>La colonne « {name} » les distingue ({values}). Si elle fait partie de la date, choisissez-la comme telle ; sinon, filtrez le résultat par elle.</translation>
</message>
<message>
<source>The confidence holds for each place alone, and not for the whole area at once. More samples where the data cannot tell would narrow that zone. For an interval of the area above the limit, use Means and totals by area.</source>
<translation>La confiance vaut pour chaque lieu pris seul, et non pour toute la surface à la fois. Davantage d'échantillons là où les données ne tranchent pas réduiraient cette zone. Pour un intervalle de la surface au-dessus de la limite, utilisez Moyennes et totaux par zone.</translation>
</message>
<message>
<source>The contours show the correlation with this spot, from {high} down to {low}. It is measured around the barriers.</source>
<translation>Les isolignes montrent la corrélation avec ce lieu, de {high} à {low}. Elle est mesurée en contournant les barrières.</translation>
</message>
<message>
<source>The contours show the correlation with this spot. Here it reaches {major} along the azimuth {azimuth}°, and {minor} across.</source>
<translation>Les isolignes montrent la corrélation avec cet endroit. Ici, elle porte à {major} selon l'azimut {azimuth}°, et à {minor} perpendiculairement.</translation>
</message>
<message>
<source>The coordinates are taken as WGS 84 longitude and latitude.</source>
<translation>Les coordonnées sont lues comme des longitudes et latitudes WGS 84.</translation>
</message>
<message>
<source>The coordinates have no CRS. Give it, so that the points lie on the map.</source>
<translation>Les coordonnées n'ont pas de SCR. Indiquez-le pour que les points se placent sur la carte.</translation>
</message>
<message>
<source>The coregionalisation is not valid: each matrix must be symmetric, with no negative eigenvalue. Lower its cross terms, or fit it again.</source>
<translation>La corégionalisation n'est pas valide : chaque matrice doit être symétrique, sans valeur propre négative. Réduisez ses termes croisés, ou réajustez-la.</translation>
</message>
<message>
<source>The correlogram, and the index through time.</source>
<translation>Le corrélogramme, et l'indice au fil du temps.</translation>
</message>
<message>
<source>The covariance is k1·Cs·Ct + k2·Cs + k3·Ct, with Cs and Ct the covariances of the two marginals.</source>
<translation>La covariance est k1·Cs·Ct + k2·Cs + k3·Ct, où Cs et Ct sont les covariances des deux modèles marginaux.</translation>
</message>
<message>
<source>The covariate '{name}' changes with time, in {count} steps from {first} to {last}.</source>
<translation>La covariable '{name}' change avec le temps, en {count} pas de {first} à {last}.</translation>
</message>
<message>
<source>The covariate '{name}' does not cover the times of {count} of the {total} observations, which therefore cannot be used.</source>
<translation>La covariable '{name}' ne couvre pas les dates de {count} des {total} observations, qui ne peuvent donc pas servir.</translation>
</message>
<message>
<source>The covariate '{name}' does not cover {times} ({count} in all), so the results are empty then.</source>
<translation>La covariable '{name}' ne couvre pas {times} ({count} en tout) ; les résultats y sont donc vides.</translation>
</message>
<message>
<source>The covariate '{name}' has steps from {first} to {last}, which cover none of the points' times. Give a stack of their period, or leave it out.</source>
<translation>La covariable '{name}' a des pas de {first} à {last}, qui ne couvrent aucune date des points. Donnez une pile de leur période, ou retirez-la.</translation>
</message>
<message>
<source>The covariate '{name}' has {count} classes, which is too many for these points. Join some, or leave it out.</source>
<translation>La covariable « {name} » a {count} classes, ce qui est trop pour ces points. Regroupez-en, ou retirez-la.</translation>
</message>
<message>
<source>The covariate '{name}' is empty at {count} points and has one value at the others, so it explains nothing. If empty means outside a zone, give that ground a value of its own, such as 0, which must not be the nodata value.</source>
<translation>La covariable « {name} » est vide en {count} points et a une seule valeur aux autres : elle n'explique donc rien. Si vide signifie hors d'une zone, donnez à ce terrain sa propre valeur, par exemple 0, qui ne doit pas être la valeur nodata.</translation>
</message>
<message>
<source>The covariate '{name}' is read as {count} classes.</source>
<translation>La covariable « {name} » est lue comme {count} classes.</translation>
</message>
<message>
<source>The covariate '{name}' is {code} at {count} points, which looks like a missing-value code. If it is, set it as nodata in the layer's properties.</source>
<translation>La covariable « {name} » vaut {code} en {count} points, ce qui ressemble à un code de valeur manquante. Si c'est le cas, déclarez-le comme nodata dans les propriétés de la couche.</translation>
</message>
<message>
<source>The covariates cannot be read here, so those of the nearest point are used.</source>
<translation>Les covariables sont illisibles ici : celles du point le plus proche sont utilisées.</translation>
</message>
<message>
<source>The covariates have no values in the mask. Check that they overlap it.</source>
<translation>Les covariables n'ont pas de valeurs dans le masque. Vérifiez qu'elles le recouvrent.</translation>
</message>
<message>
<source>The covariates were chosen with all the stations.</source>
<translation>Les covariables ont été choisies avec toutes les stations.</translation>
</message>
<message>
<source>The covariates' effect is estimated from about {used} of {count} values.</source>
<translation>L'effet des covariables est estimé sur environ {used} des {count} valeurs.</translation>
</message>
<message>
<source>The covariates' effect was estimated again without it, but not its smoothness.</source>
<translation>L'effet des covariables a été réestimé sans cette donnée, mais pas sa régularité.</translation>
</message>
<message>
<source>The covariates' effects are straight lines.</source>
<translation>Les effets des covariables sont des droites.</translation>
</message>
<message>
<source>The covariates' effects may bend and interact.</source>
<translation>Les effets des covariables peuvent se courber et interagir.</translation>
</message>
<message>
<source>The covariates' range is mapped from covariate rasters. Choose some.</source>
<translation>La plage des covariables est cartographiée à partir de leurs rasters. Choisissez-en.</translation>
</message>
<message>
<source>The criterion as it is</source>
<translation>Le critère actuel</translation>
</message>
<message>
<source>The criterion with the new samples</source>
<translation>Le critère avec les nouveaux échantillons</translation>
</message>
<message>
<source>The curve flattens where further samples add little. Variances are of the transformed values.</source>
<translation>La courbe s'aplatit là où d'autres échantillons apportent peu. Les variances sont celles des valeurs transformées.</translation>
</message>
<message>
<source>The data are too wide for one plane, so distances are chords through the Earth, in metres.</source>
<translation>Les données sont trop étendues pour un seul plan : les distances sont des cordes à travers la Terre, en mètres.</translation>
</message>
<message>
<source>The data give the barriers a strength of {strength}, where 1 blocks and 0 has no effect. That gains {over_none} in log-likelihood over no barriers, and {over_full} over barriers that block. The strength says how unlike the values are on the two sides, and not how much water passes.</source>
<translation>Les données attribuent aux barrières une force de {strength}, où 1 bloque et 0 est sans effet. Cela gagne {over_none} en log-vraisemblance sur l'absence de barrières, et {over_full} sur des barrières qui bloquent. La force dit à quel point les valeurs diffèrent des deux côtés, et non combien d'eau passe.</translation>
</message>
<message>
<source>The data give the barriers a strength of {strength}, where 1 blocks and 0 has no effect. That has the lowest leave-one-out Brier score.</source>
<translation>Les données attribuent aux barrières une force de {strength}, où 1 bloque et 0 est sans effet. Elle a le plus bas score de Brier en validation un par un.</translation>
</message>
<message>
<source>The data have changed, and your model is kept.</source>
<translation>Les données ont changé, et votre modèle est conservé.</translation>
</message>
<message>
<source>The date '{value}' in '{column}' is ambiguous: it may be day-first or month-first. Say which under 'Date order'.</source>
<translation>La date « {value} » dans « {column} » est ambiguë : elle peut commencer par le jour ou par le mois. Précisez-le dans « Ordre des dates ».</translation>
</message>
<message>
<source>The date in '{name}' may be day-first or month-first, and was read as {date}. The order is the same either way; 'Date order' settles the labels.</source>
<translation>La date dans « {name} » peut commencer par le jour ou par le mois, et a été lue comme {date}. L'ordre est le même dans les deux cas ; « Ordre des dates » fixe les étiquettes.</translation>
</message>
<message>
<source>The date in '{name}' may be day-first or month-first, which changes the order. Say which under 'Date order'.</source>
<translation>La date dans « {name} » peut commencer par le jour ou par le mois, ce qui change l'ordre. Précisez-le sous « Ordre des dates ».</translation>
</message>
<message>
<source>The default fits by likelihood and blends the variograms smoothly. Haas's refits by least squares at every cell, and speckles.</source>
<translation>Celle par défaut ajuste par vraisemblance et raccorde les variogrammes en douceur. Celle de Haas réajuste par moindres carrés à chaque cellule, et donne une carte mouchetée.</translation>
</message>
<message>
<source>The deformation folds over {share} of the region, where different places share one image. Map deformation shows where, as 'Folded areas'. Raise or clear the smoothing, or use three dimensions.</source>
<translation>La déformation se replie sur {share} de la région, où des lieux différents ont la même image. « Déformation de la carte » montre où, dans « Zones repliées ». Augmentez ou effacez le lissage, ou utilisez trois dimensions.</translation>
</message>
<message>
<source>The deformation of one half of the record does not hold in the other, so it is taken for chance.</source>
<translation>La déformation d'une moitié des relevés ne se retrouve pas dans l'autre : elle est attribuée au hasard.</translation>
</message>
<message>
<source>The deformed grid's cells, shaded by how far correlation reaches. With it, the other layers but the stations load switched off.</source>
<translation>Les cellules de la grille déformée, teintées selon la portée de la corrélation. Avec elle, les autres couches, sauf les stations, se chargent décochées.</translation>
</message>
<message>
<source>The depth fields hold</source>
<translation>Les champs de profondeur contiennent</translation>
</message>
<message>
<source>The depth {code} in '{field}' looks like a missing-value code. Correct it, or enter it under 'Missing-value codes' to skip those rows.</source>
<translation>La profondeur {code} dans « {field} » ressemble à un code de valeur manquante. Corrigez-la, ou saisissez-la dans « Codes de valeur manquante » pour ignorer ces lignes.</translation>
</message>
<message>
<source>The depths were taken as metres, but look like centimetres. That does not change a map, but volumes and masses would be 100 times too large. Choose the 'Unit of depth'.</source>
<translation>Les profondeurs ont été prises en mètres, mais ressemblent à des centimètres. Cela ne change pas une carte, mais les volumes et les masses seraient 100 fois trop grands. Choisissez l'option « Unité de profondeur ».</translation>
</message>
<message>
<source>The design is made in the deformed space.</source>
<translation>Le plan est établi dans l'espace déformé.</translation>
</message>
<message>
<source>The detection limit must be above zero. Give the laboratory's limit.</source>
<translation>La limite de détection doit être supérieure à zéro. Indiquez la limite du laboratoire.</translation>
</message>
<message>
<source>The deviation at spatial lags 1, 2, 3 and on, from dark to light. Those that are not significant are drawn as 0.</source>
<translation>L'écart aux décalages spatiaux 1, 2, 3 et suivants, du foncé au clair. Les écarts non significatifs sont tracés à 0.</translation>
</message>
<message>
<source>The dialog could not be opened. Check that the Processing plugin is switched on, and open '{algorithm}' from the Processing Toolbox.</source>
<translation>La boîte de dialogue n'a pas pu être ouverte. Vérifiez que l'extension Processing est activée, et ouvrez « {algorithm} » depuis la boîte à outils de traitements.</translation>
</message>
<message>
<source>The difference in interval width is mapped only for data without time. Clear that output.</source>
<translation>La différence de largeur d'intervalle n'est cartographiée que pour des données non temporelles. Désactivez cette sortie.</translation>
</message>
<message>
<source>The distance that equals one time unit must be positive.</source>
<translation>La distance équivalant à une unité de temps doit être strictement positive.</translation>
</message>
<message>
<source>The effect of {names} was a random function with a Matérn covariance among the covariates, whose lengths were fitted by likelihood (Rasmussen and Williams 2006). The variogram describes what that effect leaves.</source>
<translation>L'effet de {names} était une fonction aléatoire de covariance de Matérn entre les covariables, dont les portées ont été ajustées par vraisemblance (Rasmussen et Williams 2006). Le variogramme décrit ce que cet effet laisse.</translation>
</message>
<message>
<source>The effects must be 'automatic', 'linear' or 'any'.</source>
<translation>Les effets doivent être 'automatic', 'linear' ou 'any'.</translation>
</message>
<message>
<source>The error against the number of added samples.</source>
<translation>L'erreur selon le nombre d'échantillons ajoutés.</translation>
</message>
<message>
<source>The errors and intervals of the means and totals come from {count} realisations.</source>
<translation>Les erreurs et intervalles des moyennes et totaux viennent de {count} réalisations.</translation>
</message>
<message>
<source>The errors at each depth gave a further factor.</source>
<translation>Les erreurs à chaque profondeur ont donné un facteur supplémentaire.</translation>
</message>
<message>
<source>The errors at like values of {name} gave a further factor.</source>
<translation>Les erreurs aux valeurs voisines de {name} ont donné un facteur de plus.</translation>
</message>
<message>
<source>The errors of each time gave a further factor.</source>
<translation>Les erreurs de chaque date ont donné un facteur de plus.</translation>
</message>
<message>
<source>The estimate and its standard error have different bands or cells.</source>
<translation>L'estimation et son erreur type n'ont pas les mêmes bandes ou cellules.</translation>
</message>
<message>
<source>The estimate and the size of its error follow a variogram for each place.</source>
<translation>L'estimation et la taille de son erreur suivent un variogramme propre à chaque lieu.</translation>
</message>
<message>
<source>The estimate is close to ordinary kriging's. The gain is in the standard error, which is small where the field is calm and large where it is rough.</source>
<translation>L'estimation est proche de celle du krigeage ordinaire. Le gain porte sur l'erreur type, faible là où la variable est régulière et forte là où elle est irrégulière.</translation>
</message>
<message>
<source>The estimates are means over squares of side {side}.</source>
<translation>Les estimations sont des moyennes sur des carrés de côté {side}.</translation>
</message>
<message>
<source>The estimator must be matheron or cressie.</source>
<translation>L'estimateur doit être matheron ou cressie.</translation>
</message>
<message>
<source>The existing points, with rank 1 for the one that would be missed least.</source>
<translation>Les points existants, avec le rang 1 pour celui qui manquerait le moins.</translation>
</message>
<message>
<source>The expected share of each step's marked places that are chance.</source>
<translation>La part attendue des lieux marqués à chaque pas qui sont dus au hasard.</translation>
</message>
<message>
<source>The expected value, in the data's units.</source>
<translation>La valeur attendue, dans l'unité des données.</translation>
</message>
<message>
<source>The experiment's table</source>
<translation>Table de l'expérience</translation>
</message>
<message>
<source>The expression for the points to leave out is not valid: {reason}</source>
<translation>L'expression des points à écarter n'est pas valide : {reason}</translation>
</message>
<message>
<source>The extent is empty. Give one with a width and a height.</source>
<translation>L'emprise est vide. Indiquez-en une ayant une largeur et une hauteur.</translation>
</message>
<message>
<source>The extent must be finite, and the cell size positive.</source>
<translation>L'emprise doit être finie, et la taille de cellule positive.</translation>
</message>
<message>
<source>The extent or mask does not overlap the points, so the whole map is extrapolated.</source>
<translation>L'emprise ou le masque ne recouvre pas les points : toute la carte est extrapolée.</translation>
</message>
<message>
<source>The extent or mask lies far from the points and does not overlap them. Check that each layer has its true CRS.</source>
<translation>L'emprise ou le masque est loin des points et ne les recouvre pas. Vérifiez que chaque couche a le bon SCR.</translation>
</message>
<message>
<source>The features at their new positions.</source>
<translation>Les entités à leur nouvelle position.</translation>
</message>
<message>
<source>The features with local_i, its moments, p and cluster.</source>
<translation>Les entités avec local_i, ses moments, p et cluster.</translation>
</message>
<message>
<source>The field '{name}' says which values of '{field}' are limits.</source>
<translation>Le champ « {name} » indique quelles valeurs de « {field} » sont des limites.</translation>
</message>
<message>
<source>The field agrees with the raster '{raster}'. List the fields and the rasters in the same order, or give them the same names.</source>
<translation>Le champ concorde avec le raster « {raster} ». Donnez les champs et les rasters dans le même ordre, ou donnez-leur les mêmes noms.</translation>
</message>
<message>
<source>The field anomaly says how unusual each observation is for its station and season. Give the saved effects to a kriging algorithm, and its results come in the original units.</source>
<translation>Le champ anomaly indique à quel point chaque observation est inhabituelle pour sa station et sa saison. Fournissez les effets enregistrés à un algorithme de krigeage pour obtenir ses résultats dans l'unité d'origine.</translation>
</message>
<message>
<source>The field is constant: every value is the same, so there is no variation to model. Choose another field.</source>
<translation>Le champ est constant : toutes les valeurs sont identiques, il n'y a donc aucune variation à modéliser. Choisissez un autre champ.</translation>
</message>
<message>
<source>The field's name says {own}, but the map is labelled {unit}. Nothing is converted.</source>
<translation>Le nom du champ indique {own}, mais la carte est étiquetée en {unit}. Rien n'est converti.</translation>
</message>
<message>
<source>The fields' means were linear in {names}, with shrunken coefficients.</source>
<translation>Les moyennes des champs étaient linéaires en {names}, avec des coefficients rétrécis.</translation>
</message>
<message>
<source>The fields' means were smooth functions of {names}, with interactions.</source>
<translation>Les moyennes des champs étaient des fonctions lisses de {names}, avec interactions.</translation>
</message>
<message>
<source>The fields' probabilities are raised to it, and scaled to sum to 1. It predicted the left-out points best.</source>
<translation>Les probabilités des champs sont élevées à cette puissance, puis ramenées à une somme de 1. C'est elle qui prédisait le mieux les points écartés.</translation>
</message>
<message>
<source>The file '{path}' cannot be read ({reason}). Check its path.</source>
<translation>Le fichier '{path}' ne peut pas être lu ({reason}). Vérifiez son chemin.</translation>
</message>
<message>
<source>The file holds a '{found}' model. This needs one made by '{tool}'.</source>
<translation>Le fichier contient un modèle « {found} ». Il faut ici un modèle produit par « {tool} ».</translation>
</message>
<message>
<source>The file is not a WarpKrige model, or it is damaged. Choose a .json file that a WarpKrige algorithm wrote, or fit the model again.</source>
<translation>Le fichier n'est pas un modèle WarpKrige, ou il est endommagé. Choisissez un fichier .json écrit par un algorithme de WarpKrige, ou réajustez le modèle.</translation>
</message>
<message>
<source>The file is over 64 MB, so it is not a model. Choose a model file.</source>
<translation>Le fichier dépasse 64 Mo : ce n'est pas un modèle. Choisissez un fichier de modèle.</translation>
</message>
<message>
<source>The files are named for the field or substance, and the group. Earlier ones are replaced.</source>
<translation>Les fichiers portent le nom du champ ou de la substance, et du groupe. Les précédents sont remplacés.</translation>
</message>
<message>
<source>The finished map</source>
<translation>La carte finale</translation>
</message>
<message>
<source>The first share is of the held-out points that have the class (producer's accuracy), and the second of those that were mapped as it (user's accuracy).</source>
<translation>La première part porte sur les points écartés qui ont la classe (précision du producteur), et la seconde sur ceux qui lui ont été attribués (précision de l'utilisateur).</translation>
</message>
<message>
<source>The first step of a study: shows the distribution, the trend, the variogram cloud, the crowding of the samples and the outliers, and recommends a method. The toolbar's Explore has the same plots, linked to the map.</source>
<translation>La première étape d'une étude : montre la distribution, la tendance, la nuée variographique, le regroupement des échantillons et les valeurs aberrantes, et recommande une méthode. L'outil Explorer de la barre d'outils a les mêmes graphiques, liés à la carte.</translation>
</message>
<message>
<source>The fitted model with its units and transforms, for a later run.</source>
<translation>Le modèle ajusté avec ses unités et transformations, pour une exécution ultérieure.</translation>
</message>
<message>
<source>The fitted model with its units, for Kriging.</source>
<translation>Le modèle ajusté avec ses unités, pour « Krigeage ».</translation>
</message>
<message>
<source>The fitted model with its units, for Space-time kriging.</source>
<translation>Le modèle ajusté avec ses unités, pour « Krigeage spatio-temporel ».</translation>
</message>
<message>
<source>The fitted model, for this algorithm, for volumes and for simulation.</source>
<translation>Le modèle ajusté, pour cet algorithme, pour les volumes et pour la simulation.</translation>
</message>
<message>
<source>The folder '{name}' holds no rasters. Choose another.</source>
<translation>Le dossier '{name}' ne contient aucun raster. Choisissez-en un autre.</translation>
</message>
<message>
<source>The geometries must be single points. Use their centroids.</source>
<translation>Les géométries doivent être des points simples. Utilisez leurs centroïdes.</translation>
</message>
<message>
<source>The given model uses every reading. To leave these out, clear the model.</source>
<translation>Le modèle donné utilise toutes les mesures. Pour exclure celles-ci, effacez le modèle.</translation>
</message>
<message>
<source>The grey band is what chance alone would give 19 times in 20.</source>
<translation>La bande grise est ce que donnerait le seul hasard 19 fois sur 20.</translation>
</message>
<message>
<source>The grey band is what chance alone would give 19 times in 20. In the correlogram, later steps are lighter.</source>
<translation>La bande grise est ce que donnerait le seul hasard 19 fois sur 20. Dans le corrélogramme, les pas de temps plus tardifs sont plus clairs.</translation>
</message>
<message>
<source>The grid has {columns} × {rows} cells of size {size}.</source>
<translation>La grille compte {columns} × {rows} cellules de taille {size}.</translation>
</message>
<message>
<source>The grid is too large: {columns} × {rows} cells, and the limit is {most}. The cell size is in the units of the output CRS: were degrees typed for metres? Try a cell size of {suggestion}.</source>
<translation>La grille est trop grande : {columns} × {rows} cellules, pour une limite de {most}. La taille de cellule est dans l'unité du SCR de sortie : avez-vous saisi des degrés au lieu de mètres ? Essayez une taille de cellule de {suggestion}.</translation>
</message>
<message>
<source>The ground between the contours as polygons, with their areas in square metres.</source>
<translation>Le terrain entre les isolignes en polygones, avec leurs surfaces en mètres carrés.</translation>
</message>
<message>
<source>The ground raster does not cover all the areas. Use one that does.</source>
<translation>Le raster du terrain ne couvre pas toutes les zones. Utilisez-en un qui les couvre.</translation>
</message>
<message>
<source>The ground raster has no effect, since the samples and the slices both go by depth. To map level slices, set 'Slices go by' to elevation.</source>
<translation>Le raster du terrain est sans effet, car les échantillons et les tranches suivent tous deux la profondeur. Pour des tranches horizontales, réglez « Les tranches suivent » sur l'altitude.</translation>
</message>
<message>
<source>The ground raster has no value at any point. Check its CRS.</source>
<translation>Le raster du terrain n'a de valeur en aucun point. Vérifiez son SCR.</translation>
</message>
<message>
<source>The ground's elevation, in metres, or in feet if the depths are. It converts depths and elevations into each other, and nothing above it is mapped or counted.</source>
<translation>L'altitude du terrain, en mètres, ou en pieds si les profondeurs le sont. Il convertit profondeurs et altitudes entre elles, et rien au-dessus n'est cartographié ni compté.</translation>
</message>
<message>
<source>The hemisphere of {values} does not suit the column '{column}'. Check whether longitude and latitude are swapped.</source>
<translation>L'hémisphère de {values} ne convient pas à la colonne « {column} ». Vérifiez si la longitude et la latitude sont inversées.</translation>
</message>
<message>
<source>The highest estimate of any slice.</source>
<translation>L'estimation la plus élevée de toutes les tranches.</translation>
</message>
<message>
<source>The highest mean is that of '{name}': {mean}, with an interval of {interval}.</source>
<translation>La moyenne la plus haute est celle de « {name} » : {mean}, avec un intervalle de {interval}.</translation>
</message>
<message>
<source>The highest means, with their intervals.</source>
<translation>Les moyennes les plus hautes, avec leurs intervalles.</translation>
</message>
<message>
<source>The image of a regular grid in D-space.</source>
<translation>L'image d'une grille régulière dans l'espace D.</translation>
</message>
<message>
<source>The importance of each covariate.</source>
<translation>L'importance de chaque covariable.</translation>
</message>
<message>
<source>The index in plain words, and by lag.</source>
<translation>L'indice en clair, et par décalage.</translation>
</message>
<message>
<source>The index in words, a Moran scatterplot and a correlogram.</source>
<translation>L'indice en mots, un diagramme de Moran et un corrélogramme.</translation>
</message>
<message>
<source>The index is computed for lags 1 to this, in cells.</source>
<translation>L'indice est calculé pour les décalages de 1 à cette valeur, en cellules.</translation>
</message>
<message>
<source>The index is not defined: the values are constant or missing.</source>
<translation>L'indice n'est pas défini : les valeurs sont constantes ou manquantes.</translation>
</message>
<message>
<source>The input's field '{old}' is written as '{new}'.</source>
<translation>Le champ « {old} » de l'entrée est écrit sous le nom « {new} ».</translation>
</message>
<message>
<source>The interval level must lie between 0 and 100%. In Python, give it as 0.95.</source>
<translation>Le niveau de l'intervalle doit être compris entre 0 et 100 %. En Python, donnez-le sous la forme 0.95.</translation>
</message>
<message>
<source>The intervals are in brackets. Errors partly cancel between slices, so the interval of all is narrower than the sum of theirs. The layer has every area and slice.</source>
<translation>Les intervalles sont entre parenthèses. Les erreurs se compensent en partie entre tranches, donc l'intervalle de l'ensemble est plus étroit que la somme des leurs. La couche contient chaque zone et chaque tranche.</translation>
</message>
<message>
<source>The intervals are not calibrated: that takes records from fixed stations.</source>
<translation>Les intervalles ne sont pas calibrés : il faut pour cela des séries de stations fixes.</translation>
</message>
<message>
<source>The intervals are of {level}.</source>
<translation>Les intervalles sont à {level}.</translation>
</message>
<message>
<source>The intervals are the saved model's own. To check them against held-out errors and correct them, set 'Calibrate the intervals' to Always.</source>
<translation>Les intervalles sont ceux du modèle enregistré. Pour les confronter aux erreurs de validation et les corriger, réglez « Calibrer les intervalles » sur Toujours.</translation>
</message>
<message>
<source>The intervals come from {count} realisations. The ground is judged in {layers} layers, which are about as thick as the samples.</source>
<translation>Les intervalles viennent de {count} réalisations. Le terrain est jugé en {layers} niveaux, à peu près aussi épais que les échantillons.</translation>
</message>
<message>
<source>The intervals of the shares above the threshold come from {count} realisations.</source>
<translation>Les intervalles des parts au-dessus du seuil viennent de {count} réalisations.</translation>
</message>
<message>
<source>The known mean lies beyond the possible values. Correct it.</source>
<translation>La moyenne connue est en dehors des valeurs possibles. Corrigez-la.</translation>
</message>
<message>
<source>The kriging system is ill-conditioned: the variogram is very smooth and has no nugget. It was stabilised with a nugget of {nugget}. If the map overshoots the data, use a larger nugget or a rougher shape.</source>
<translation>Le système de krigeage est mal conditionné : le variogramme est très lisse et sans pépite. Il a été stabilisé par une pépite de {nugget}. Si la carte sort de la plage des données, utilisez une pépite plus grande ou une forme moins lisse.</translation>
</message>
<message>
<source>The kriging system is singular. Give the variogram a nugget, or use a rougher shape.</source>
<translation>Le système de krigeage est singulier. Ajoutez une pépite au variogramme ou utilisez une forme moins lisse.</translation>
</message>
<message>
<source>The lag width and the longest lag must be positive, and give at most {most} classes. Check their unit.</source>
<translation>Le pas de distance et la distance maximale doivent être strictement positifs et donner au plus {most} classes. Vérifiez leur unité.</translation>
</message>
<message>
<source>The last time lies before the first. Swap them.</source>
<translation>Le dernier instant précède le premier. Inversez-les.</translation>
</message>
<message>
<source>The last time: {time}</source>
<translation>La dernière date : {time}</translation>
</message>
<message>
<source>The latest run did not make this map again. It shows earlier data.</source>
<translation>La dernière exécution n'a pas refait cette carte. Elle montre des données antérieures.</translation>
</message>
<message>
<source>The layer for '{label}' cannot be loaded. Check its path.</source>
<translation>Impossible de charger la couche de « {label} ». Vérifiez son chemin.</translation>
</message>
<message>
<source>The layer has every area.</source>
<translation>La couche contient toutes les zones.</translation>
</message>
<message>
<source>The layer has no CRS, so its coordinates are taken as planar. If they are degrees, assign a CRS.</source>
<translation>La couche n'a pas de SCR : ses coordonnées sont supposées planes. Si ce sont des degrés, assignez un SCR.</translation>
</message>
<message>
<source>The layer has no points. Check its selection and filter, or clear it.</source>
<translation>La couche n'a pas de points. Vérifiez sa sélection et son filtre, ou effacez-la.</translation>
</message>
<message>
<source>The layer's CRS is longitude/latitude, but ({x}, {y}) is not a position in degrees. Assign the layer's true CRS, or check that x and y are not swapped.</source>
<translation>Le SCR de la couche est en longitude/latitude, mais ({x}, {y}) n'est pas une position en degrés. Assignez le bon SCR à la couche, ou vérifiez que x et y ne sont pas inversés.</translation>
</message>
<message>
<source>The layer's Z values are replaced by the third dimension of D-space.</source>
<translation>Les valeurs Z de la couche sont remplacées par la troisième dimension de l'espace D.</translation>
</message>
<message>
<source>The letter O in '{column}' was read as west. If it stands for east, as in German or Dutch, replace it with E.</source>
<translation>La lettre O dans « {column} » a été lue comme l'ouest. Si elle désigne l'est, comme en allemand ou en néerlandais, remplacez-la par E.</translation>
</message>
<message>
<source>The likeliest class was right at {right} of the held-out points. Always guessing the commonest class was right at {guessed}.</source>
<translation>La classe la plus probable était la bonne pour {right} des points écartés. Choisir toujours la classe la plus fréquente était juste pour {guessed}.</translation>
</message>
<message>
<source>The likeliest classes as polygons, with their areas in square metres.</source>
<translation>Les classes les plus probables en polygones, avec leurs surfaces en mètres carrés.</translation>
</message>
<message>
<source>The likelihood is approximated in blocks, from {used} of {count} points.</source>
<translation>La vraisemblance est approchée par blocs, à partir de {used} points sur {count}.</translation>
</message>
<message>
<source>The limit is in {limit}, and the values in {values}. Give it in the values' unit.</source>
<translation>La limite est en {limit}, et les valeurs en {values}. Donnez-la dans l'unité des valeurs.</translation>
</message>
<message>
<source>The limit must be one number. Its unit goes in the next box.</source>
<translation>La limite doit être un seul nombre. Son unité va dans la case suivante.</translation>
</message>
<message>
<source>The limits come from the column '{column}', by the names in '{key}'.</source>
<translation>Les limites viennent de la colonne « {column} », d'après les noms dans « {key} ».</translation>
</message>
<message>
<source>The local variogram at each point. The numbers mark the windows below.</source>
<translation>Le variogramme local en chaque point. Les numéros repèrent les fenêtres ci-dessous.</translation>
</message>
<message>
<source>The location lies far from the stations. Pick it on the map, or check its CRS.</source>
<translation>Le lieu est loin des stations. Choisissez-le sur la carte ou vérifiez son SCR.</translation>
</message>
<message>
<source>The lower bound must be below the upper bound.</source>
<translation>La borne inférieure doit être plus petite que la borne supérieure.</translation>
</message>
<message>
<source>The map does not fold.</source>
<translation>La carte ne se replie pas.</translation>
</message>
<message>
<source>The map folds</source>
<translation>La carte se replie</translation>
</message>
<message>
<source>The map is flat, so it has no contours and only one class.</source>
<translation>La carte est plate : elle n'a pas d'isolignes et une seule classe.</translation>
</message>
<message>
<source>The map is little better than the frequencies. Add a covariate that explains the classes, join similar classes, or sample more densely.</source>
<translation>La carte ne fait guère mieux que les fréquences. Ajoutez une covariable qui explique les classes, regroupez les classes semblables, ou échantillonnez plus densément.</translation>
</message>
<message>
<source>The map is little better than the frequencies. Join similar classes, or sample more densely.</source>
<translation>La carte ne vaut guère mieux que les fréquences. Regroupez les classes proches, ou échantillonnez plus densément.</translation>
</message>
<message>
<source>The map is little better than the mean, and the covariates that were given do not change that. Sample more densely, or look for one that explains the values.</source>
<translation>La carte ne vaut guère mieux que la moyenne, et les covariables données n'y changent rien. Échantillonnez plus densément, ou cherchez-en une qui explique les valeurs.</translation>
</message>
<message>
<source>The map is little better than the mean. Add a covariate that explains the values, or sample more densely.</source>
<translation>La carte ne fait guère mieux que la moyenne. Ajoutez une covariable explicative ou densifiez l'échantillonnage.</translation>
</message>
<message>
<source>The map is made. Where a value was held out, the estimate typically missed it by {rmse}, and the 95% intervals held {share} of them.</source>
<translation>La carte est faite. Là où une valeur était écartée, l'estimation l'a manquée typiquement de {rmse}, et les intervalles à 95 % en ont contenu {share}.</translation>
</message>
<message>
<source>The map runs from {low} to {high}, so these levels have no contour: {levels}.</source>
<translation>La carte va de {low} à {high}, ces niveaux n'ont donc pas d'isoligne : {levels}.</translation>
</message>
<message>
<source>The map shows a coarse preview by this method.</source>
<translation>La carte montre un aperçu à grosses cellules par cette méthode.</translation>
</message>
<message>
<source>The map shows a rough preview.</source>
<translation>La carte montre un aperçu sommaire.</translation>
</message>
<message>
<source>The map stops near the points. To map further, give a mask or an extent, or untick 'Map only near the points'.</source>
<translation>La carte s'arrête près des points. Pour aller plus loin, donnez un masque ou une emprise, ou décochez « Cartographier seulement près des points ».</translation>
</message>
<message>
<source>The map then agrees with each well. Otherwise part of each value counts as noise, and the map may pass above or below it. When ticked, the standard error beside a well leaves out the error of its reading.</source>
<translation>La carte concorde alors avec chaque puits. Sinon, une part de chaque valeur compte comme du bruit, et la carte peut passer au-dessus ou au-dessous. Si la case est cochée, l'erreur type près d'un puits n'inclut pas l'erreur de sa mesure.</translation>
</message>
<message>
<source>The map then shows what is above it, below it, and undecided.</source>
<translation>La carte montre alors ce qui est au-dessus, en dessous, et indécis.</translation>
</message>
<message>
<source>The map was made to pass through every point.</source>
<translation>La carte a été contrainte à passer par chaque point.</translation>
</message>
<message>
<source>The map will have these slices: {slices}. To change them, use All settings.</source>
<translation>La carte aura ces tranches : {slices}. Pour les changer, utilisez Tous les réglages.</translation>
</message>
<message>
<source>The map's confidence at those points averaged {expected}. Its Brier score is {brier}, against {guessed} for the classes' frequencies alone; lower is better.</source>
<translation>La confiance de la carte en ces points était en moyenne de {expected}. Son score de Brier est de {brier}, contre {guessed} pour les seules fréquences des classes ; plus il est bas, mieux c'est.</translation>
</message>
<message>
<source>The maps</source>
<translation>Les cartes</translation>
</message>
<message>
<source>The maps have the data's mean and variogram, but not their values.</source>
<translation>Les cartes ont la moyenne et le variogramme des données, mais pas leurs valeurs.</translation>
</message>
<message>
<source>The maps show means over periods, with the errors of their times correlated.</source>
<translation>Les cartes montrent des moyennes par période, en tenant compte de la corrélation des erreurs entre dates.</translation>
</message>
<message>
<source>The maps show sums over periods, with the errors of their times correlated.</source>
<translation>Les cartes montrent des sommes par période, en tenant compte de la corrélation des erreurs entre dates.</translation>
</message>
<message>
<source>The marginal variograms. A likelihood fit aims at good predictions and honest intervals, and may leave the dots.</source>
<translation>Les variogrammes marginaux. Un ajustement par vraisemblance vise de bonnes prédictions et des intervalles fiables, et peut s'écarter des points.</translation>
</message>
<message>
<source>The mask</source>
<translation>Le masque</translation>
</message>
<message>
<source>The mask has no image in the output CRS. Check the CRS of both.</source>
<translation>Le masque n'a pas d'image dans le SCR de sortie. Vérifiez les deux SCR.</translation>
</message>
<message>
<source>The mask has no polygon for this group. Add one.</source>
<translation>Le masque n'a pas de polygone pour ce groupe. Ajoutez-en un.</translation>
</message>
<message>
<source>The mask parts points that are near each other, so kriging within it is tried.</source>
<translation>Le masque sépare des points proches : le krigeage à l'intérieur du masque est donc essayé.</translation>
</message>
<message>
<source>The mean followed a natural cubic spline in depth.</source>
<translation>La moyenne suivait une spline cubique naturelle en profondeur.</translation>
</message>
<message>
<source>The mean of {field} at each value of a covariate, with its 95% band, if the others stay as they are. The marks below show where the samples lie.</source>
<translation>La moyenne de {field} pour chaque valeur d'une covariable, avec sa bande à 95 %, si les autres restent telles quelles. Les traits en bas montrent où sont les échantillons.</translation>
</message>
<message>
<source>The means and totals are kriged exactly, with no simulation.</source>
<translation>Les moyennes et totaux sont krigés exactement, sans simulation.</translation>
</message>
<message>
<source>The means of the largest areas, with their intervals.</source>
<translation>Les moyennes des plus grandes zones, avec leurs intervalles.</translation>
</message>
<message>
<source>The measured points, in any CRS.</source>
<translation>Les points de mesure, dans n'importe quel SCR.</translation>
</message>
<message>
<source>The measurement errors grow with the values, so high values count for less and the map can be too low. Errors that are a share of the value need the logarithm.</source>
<translation>Les erreurs de mesure croissent avec les valeurs ; les valeurs élevées comptent donc moins, et la carte peut être trop basse. Des erreurs proportionnelles à la valeur demandent le logarithme.</translation>
</message>
<message>
<source>The measurements have a column per date.</source>
<translation>Les mesures ont une colonne par date.</translation>
</message>
<message>
<source>The measurements have a column per month, day or hour.</source>
<translation>Les mesures ont une colonne par mois, jour ou heure.</translation>
</message>
<message>
<source>The measurements have a column per station.</source>
<translation>Les mesures ont une colonne par station.</translation>
</message>
<message>
<source>The measurements have a row per observation.</source>
<translation>Les mesures ont une ligne par observation.</translation>
</message>
<message>
<source>The median is {median}.</source>
<translation>La médiane est {median}.</translation>
</message>
<message>
<source>The methods are being compared; you need not wait.</source>
<translation>Les méthodes sont en cours de comparaison ; inutile d'attendre.</translation>
</message>
<message>
<source>The minor range must be positive and no longer than the range.</source>
<translation>La petite portée doit être strictement positive et ne pas dépasser la portée.</translation>
</message>
<message>
<source>The model and the removed effects have different time units. Make both with the same one.</source>
<translation>Le modèle et les effets retirés ont des unités de temps différentes. Créez-les avec la même unité.</translation>
</message>
<message>
<source>The model could not be saved ({reason}). Choose another folder.</source>
<translation>Impossible d'enregistrer le modèle ({reason}). Choisissez un autre dossier.</translation>
</message>
<message>
<source>The model could not be saved. Choose another folder.</source>
<translation>Le modèle n'a pas pu être enregistré. Choisissez un autre dossier.</translation>
</message>
<message>
<source>The model file '{path}' cannot be read ({reason}). Check its path.</source>
<translation>Impossible de lire le fichier de modèle « {path} » ({reason}). Vérifiez son chemin.</translation>
</message>
<message>
<source>The model file is damaged: its entry '{key}' is missing or invalid. Restore the file, or fit the model again.</source>
<translation>Le fichier de modèle est endommagé : son entrée « {key} » est absente ou invalide. Restaurez le fichier ou réajustez le modèle.</translation>
</message>
<message>
<source>The model file was saved by a newer WarpKrige. Update the plugin to open it.</source>
<translation>Le fichier de modèle a été enregistré par une version plus récente de WarpKrige. Mettez l'extension à jour pour l'ouvrir.</translation>
</message>
<message>
<source>The model has no covariates. Fit it with them, or give none.</source>
<translation>Le modèle n'a pas de covariables. Ajustez-le avec elles, ou n'en donnez pas.</translation>
</message>
<message>
<source>The model has these secondary variables: {names}. Choose their fields.</source>
<translation>Le modèle a ces variables secondaires : {names}. Choisissez leurs champs.</translation>
</message>
<message>
<source>The model in depth</source>
<translation>Le modèle en profondeur</translation>
</message>
<message>
<source>The model in words and plots, and how well it predicts.</source>
<translation>Le modèle en mots et en graphiques, et la qualité de ses prédictions.</translation>
</message>
<message>
<source>The model is fitted and validated with the field, but mapped with the raster. That adds an error of about {error}, which the standard errors and the scores do not include.</source>
<translation>Le modèle est ajusté et validé avec le champ, mais cartographié avec le raster. Cela ajoute une erreur d'environ {error}, que les erreurs types et les scores n'incluent pas.</translation>
</message>
<message>
<source>The model is for samples with depth. Choose the 'Top field' too.</source>
<translation>Le modèle est pour des échantillons avec profondeur. Choisissez aussi le « Champ du haut ».</translation>
</message>
<message>
<source>The model is for series without their cycles ({periods}), but these records cannot show them. Fit it again.</source>
<translation>Le modèle vaut pour des séries sans leurs cycles ({periods}), mais ces données ne peuvent pas les montrer. Ajustez-le de nouveau.</translation>
</message>
<message>
<source>The model is inadmissible: with a spatial sill of {space} and a temporal sill of {time}, the global sill must be at least {low} and below {high}, not {given}. Change the global sill, or clear it to have it fitted.</source>
<translation>Le modèle n'est pas admissible : avec un palier spatial de {space} et un palier temporel de {time}, le palier global doit être au moins égal à {low} et inférieur à {high}, or il vaut {given}. Modifiez-le, ou effacez-le pour qu'il soit ajusté.</translation>
</message>
<message>
<source>The model is most sensitive to configuration {first}, which shifts its output by {sad}% on average, and least to {last}.</source>
<translation>Le modèle est le plus sensible à la configuration {first}, qui modifie sa sortie de {sad} % en moyenne, et le moins sensible à {last}.</translation>
</message>
<message>
<source>The model is of one variable, as Cokriging saves it where no secondary helps. The secondary variables are not used; to try them, clear the model.</source>
<translation>Le modèle ne porte que sur une variable, comme le cokrigeage l'enregistre quand aucune secondaire n'aide. Les variables secondaires ne sont pas utilisées ; pour les essayer, videz le modèle.</translation>
</message>
<message>
<source>The model is saved.</source>
<translation>Le modèle est enregistré.</translation>
</message>
<message>
<source>The model needs these covariates at every place: {names}. Give them.</source>
<translation>Le modèle a besoin de ces covariables en chaque lieu : {names}. Donnez-les.</translation>
</message>
<message>
<source>The model was chosen with these values, which flatters its scores.</source>
<translation>Le modèle a été choisi avec ces valeurs, ce qui flatte ses scores.</translation>
</message>
<message>
<source>The model was cross-validated.</source>
<translation>Le modèle a fait l'objet d'une validation croisée.</translation>
</message>
<message>
<source>The model was fitted to '{fitted}', and is applied to '{field}'.</source>
<translation>Le modèle a été ajusté sur « {fitted} » et est appliqué à « {field} ».</translation>
</message>
<message>
<source>The model was fitted with a measurement error field, and this run has none, so its values count as exact. Choose that field again to repeat the model's run.</source>
<translation>Le modèle a été ajusté avec un champ d'erreur de mesure, et ce calcul n'en a pas ; ses valeurs sont donc tenues pour exactes. Choisissez à nouveau ce champ pour répéter le calcul du modèle.</translation>
</message>
<message>
<source>The model was fitted with another shape of the covariates' effects, so the standard errors may be wrong. Use the same choice in both steps.</source>
<translation>Le modèle a été ajusté avec une autre forme des effets des covariables ; les erreurs types peuvent donc être fausses. Faites le même choix aux deux étapes.</translation>
</message>
<message>
<source>The model was fitted with another transform ({transform}). Leave the transform on None to use the model's, or fit the model again.</source>
<translation>Le modèle a été ajusté avec une autre transformation ({transform}). Laissez la transformation sur « Aucune » pour utiliser celle du modèle, ou réajustez le modèle.</translation>
</message>
<message>
<source>The model was fitted with other covariates ({names}), so the standard errors may be wrong. Use the same covariates in both steps.</source>
<translation>Le modèle a été ajusté avec d'autres covariables ({names}) : les erreurs types peuvent être fausses. Utilisez les mêmes covariables aux deux étapes.</translation>
</message>
<message>
<source>The model was fitted without barriers. It is used as it is; to fit one that suits the barriers, clear it.</source>
<translation>Le modèle a été ajusté sans barrières. Il est utilisé tel quel ; pour en ajuster un qui convienne aux barrières, effacez-le.</translation>
</message>
<message>
<source>The most ground above {threshold} is in '{name}': {size} {unit}, with an interval of {interval}.</source>
<translation>La plus grande surface au-dessus de {threshold} se trouve dans « {name} » : {size} {unit}, avec un intervalle de {interval}.</translation>
</message>
<message>
<source>The moving window's 95% interval less that of kriging by subregion, or of plain kriging. Not for data with time.</source>
<translation>L'intervalle à 95 % de la fenêtre glissante moins celui du krigeage par sous-région, ou du krigeage classique. Pas pour les données temporelles.</translation>
</message>
<message>
<source>The names do not show the order of the rasters, so they were taken as they came. Check the order in the log; to change it, list them under 'Rasters'.</source>
<translation>Les noms ne montrent pas l'ordre des rasters : ils ont été pris comme ils venaient. Vérifiez l'ordre dans le journal ; pour le changer, listez-les sous « Rasters ».</translation>
</message>
<message>
<source>The nearest</source>
<translation>Les plus proches</translation>
</message>
<message>
<source>The neighbourhood must be queen, rook, bishop or distance.</source>
<translation>Le voisinage doit être queen (reine), rook (tour), bishop (fou) ou distance.</translation>
</message>
<message>
<source>The neighbours' mean score</source>
<translation>Score moyen des voisins</translation>
</message>
<message>
<source>The new map is called D-space. Stretched cells mean that correlation fades quickly there; squeezed cells mean that places vary together. The report says whether deforming was worth it.</source>
<translation>La nouvelle carte s'appelle l'espace D. Là où les mailles sont étirées, la corrélation décroît vite ; là où elles sont resserrées, les lieux varient ensemble. Le rapport indique si la déformation est utile.</translation>
</message>
<message>
<source>The non-detects that '{name}' marks have higher numbers than the measured values. Check that the field means what its name says.</source>
<translation>Les non-détectés que marque « {name} » ont des nombres plus élevés que les valeurs mesurées. Vérifiez que le champ signifie bien ce que dit son nom.</translation>
</message>
<message>
<source>The normal approximation finds false clusters in skewed values and counts.</source>
<translation>L'approximation normale trouve de faux agrégats dans les valeurs asymétriques et les comptages.</translation>
</message>
<message>
<source>The number of bands.</source>
<translation>Le nombre de bandes.</translation>
</message>
<message>
<source>The number of lags must lie between 1 and {most} on this grid.</source>
<translation>Sur cette grille, le nombre de décalages doit être compris entre 1 et {most}.</translation>
</message>
<message>
<source>The number of neighbours, the distance and the neighbourhood do not agree. Clear what does not apply.</source>
<translation>Le nombre de voisins, la distance et le voisinage ne concordent pas. Effacez ce qui ne s'applique pas.</translation>
</message>
<message>
<source>The number of realisations must lie between 1 and 10,000.</source>
<translation>Le nombre de réalisations doit être compris entre 1 et 10 000.</translation>
</message>
<message>
<source>The numbers in '{column}' are not dates of that kind. Check 'Times that are numbers'.</source>
<translation>Les nombres de « {column} » ne sont pas des dates de ce type. Vérifiez « Dates écrites en nombres ».</translation>
</message>
<message>
<source>The observations with baseline, scale and anomaly added: value = baseline + scale × anomaly.</source>
<translation>Les observations complétées de baseline, scale et anomaly : value = baseline + scale × anomaly.</translation>
</message>
<message>
<source>The output '{label}' would overwrite an input. Choose another file.</source>
<translation>La sortie « {label} » écraserait une entrée. Choisissez un autre fichier.</translation>
</message>
<message>
<source>The output CRS does not cover this area. Choose another.</source>
<translation>Le SCR de sortie ne couvre pas cette zone. Choisissez-en un autre.</translation>
</message>
<message>
<source>The paper's grid is 30 × 30.</source>
<translation>La grille de l'article est de 30 × 30.</translation>
</message>
<message>
<source>The parameters above are those of the spatial marginal.</source>
<translation>Les paramètres ci-dessus sont ceux du variogramme marginal spatial.</translation>
</message>
<message>
<source>The parts of a space-time model must be isotropic.</source>
<translation>Les composantes d'un modèle spatio-temporel doivent être isotropes.</translation>
</message>
<message>
<source>The periods that begin at {times} do not have each of the data's time steps exactly once, so their sums are not totals. Map whole periods, and leave the time step empty.</source>
<translation>Les périodes qui commencent à {times} n'ont pas chaque pas de temps des données exactement une fois ; leurs sommes ne sont donc pas des totaux. Cartographiez des périodes entières, et laissez le pas de temps vide.</translation>
</message>
<message>
<source>The places are in order of benefit, so a smaller budget takes the first ones.</source>
<translation>Les lieux sont classés par bénéfice : un budget plus petit prend les premiers.</translation>
</message>
<message>
<source>The plants died out in {count} runs. A lower B makes crowding less deadly.</source>
<translation>Les plantes ont disparu dans {count} exécutions. Un B plus faible rend la surpopulation moins mortelle.</translation>
</message>
<message>
<source>The plots of places below are of each station's mean.</source>
<translation>Les graphiques de lieux ci-dessous portent sur la moyenne de chaque station.</translation>
</message>
<message>
<source>The points are of single times, so they cannot share the colours of a map of periods. Clear '{label}'.</source>
<translation>Les points portent sur des instants isolés, et ne peuvent donc pas partager les couleurs d'une carte de périodes. Videz « {label} ».</translation>
</message>
<message>
<source>The points have no CRS, so they cannot be mapped in another. Assign theirs first.</source>
<translation>Les points n'ont pas de SCR et ne peuvent donc pas être cartographiés dans un autre. Assignez-leur d'abord le leur.</translation>
</message>
<message>
<source>The points have no CRS. Give one if they are to lie on other layers.</source>
<translation>Les points n'ont pas de SCR. Donnez-en un s'ils doivent se superposer à d'autres couches.</translation>
</message>
<message>
<source>The points lie on a line, so they have no hull. Untick that option.</source>
<translation>Les points sont alignés et n'ont donc pas d'enveloppe. Décochez cette option.</translation>
</message>
<message>
<source>The points lie outside the region of the deformation. Check the model file and the layer's CRS.</source>
<translation>Les points sont hors de la région de la déformation. Vérifiez le fichier de modèle et le SCR de la couche.</translation>
</message>
<message>
<source>The points of '{layer}' have no Z coordinate. Choose the 'Top field'.</source>
<translation>Les points de « {layer} » n'ont pas de coordonnée Z. Choisissez le « Champ du haut ».</translation>
</message>
<message>
<source>The points that the barriers leave have only one class. Check the barriers.</source>
<translation>Les points que laissent les barrières n'ont qu'une classe. Vérifiez les barrières.</translation>
</message>
<message>
<source>The points that were used, each with the value that it was read as in observed.</source>
<translation>Les points utilisés, chacun avec sa valeur telle qu'elle a été lue dans observed.</translation>
</message>
<message>
<source>The points with weight, local_mean, local_sd and suspect.</source>
<translation>Les points avec weight, local_mean, local_sd et suspect.</translation>
</message>
<message>
<source>The polygons that distances are measured within, if that is ticked.</source>
<translation>Les polygones à l'intérieur desquels les distances sont mesurées, si cette option est cochée.</translation>
</message>
<message>
<source>The positions are in {crs}.</source>
<translation>Les positions sont en {crs}.</translation>
</message>
<message>
<source>The positions are longitudes and latitudes, but the CRS is a projected one. Give the CRS that they are in, such as EPSG:4326, or none. They are then projected.</source>
<translation>Les positions sont des longitudes et des latitudes, mais le SCR est projeté. Donnez le SCR dans lequel elles sont, comme EPSG:4326, ou aucun. Elles sont alors projetées.</translation>
</message>
<message>
<source>The positions come from: {names}.</source>
<translation>Les positions viennent de : {names}.</translation>
</message>
<message>
<source>The positions in '{table}' are angles, but the CRS given for them is projected. Choose a CRS of longitude and latitude, or none.</source>
<translation>Les positions de « {table} » sont des angles, mais le SCR indiqué est projeté. Choisissez un SCR en longitude et latitude, ou aucun.</translation>
</message>
<message>
<source>The positions in '{table}', such as {position}, are not a longitude and a latitude. Give their CRS, or check the columns. Write degrees, minutes and seconds apart, as in 47 30 36 N.</source>
<translation>Les positions de « {table} », comme {position}, ne sont pas une longitude et une latitude. Indiquez leur SCR, ou vérifiez les colonnes. Séparez les degrés, les minutes et les secondes, comme dans 47 30 36 N.</translation>
</message>
<message>
<source>The practical range, along the major axis. Fitted when empty.</source>
<translation>La portée pratique, le long du grand axe. Ajustée si vide.</translation>
</message>
<message>
<source>The probability of exceeding needs a threshold. Give one.</source>
<translation>La probabilité de dépassement exige un seuil. Indiquez-en un.</translation>
</message>
<message>
<source>The probability that the interval holds the true value.</source>
<translation>La probabilité que l'intervalle contienne la vraie valeur.</translation>
</message>
<message>
<source>The probability that the likeliest class is the true one, from 0 to 1.</source>
<translation>La probabilité que la classe la plus probable soit la vraie, de 0 à 1.</translation>
</message>
<message>
<source>The product-sum beats one stretched variogram by {gain} in log-likelihood.</source>
<translation>Le produit-somme l'emporte sur un variogramme étiré de {gain} en log-vraisemblance.</translation>
</message>
<message>
<source>The project was closed during the run, so no layer was loaded. Results that are files can still be opened.</source>
<translation>Le projet a été fermé pendant l’exécution, donc aucune couche n’a été chargée. Les résultats qui sont des fichiers peuvent encore être ouverts.</translation>
</message>
<message>
<source>The qualifier field '{name}' marks no value as a limit.</source>
<translation>Le champ de qualificatif « {name} » ne marque aucune valeur comme limite.</translation>
</message>
<message>
<source>The range across the major axis. Fitted when empty.</source>
<translation>La portée perpendiculaire au grand axe. Ajustée si vide.</translation>
</message>
<message>
<source>The range is the distance beyond which values are unrelated. The nugget is noise and very local variation. The sill, nugget plus partial sill, is the total variance.</source>
<translation>La portée est la distance au-delà de laquelle les valeurs sont sans lien. La pépite est le bruit et la variation très locale. Le palier, somme de la pépite et du palier partiel, est la variance totale.</translation>
</message>
<message>
<source>The ranking in plain words, and a plot of each kind of deviation.</source>
<translation>Le classement en clair, et un graphique par type d'écart.</translation>
</message>
<message>
<source>The ranking in plain words, and coverage by region.</source>
<translation>Le classement en clair, et la couverture par région.</translation>
</message>
<message>
<source>The raster '{raster}' has another class than the field '{field}' at {share}% of the points.</source>
<translation>Le raster « {raster} » a une autre classe que le champ « {field} » en {share} % des points.</translation>
</message>
<message>
<source>The raster '{raster}' has no value at any point, so it cannot be checked against the field '{field}'. Check its extent and CRS.</source>
<translation>Le raster « {raster} » n'a de valeur en aucun point, et ne peut donc pas être comparé au champ « {field} ». Vérifiez son emprise et son SCR.</translation>
</message>
<message>
<source>The raster for {names} has a band per date, but its first band would be used at every time. Under 'Bands that are times', choose to match them.</source>
<translation>Le raster de {names} a une bande par date, mais sa première bande servirait à toutes les dates. Sous 'Bandes qui sont des dates', choisissez de les associer.</translation>
</message>
<message>
<source>The raster is large, so lines and polygons follow blocks of {side} × {side} cells.</source>
<translation>Le raster est grand : les lignes et les polygones suivent donc des blocs de {side} × {side} cellules.</translation>
</message>
<message>
<source>The raster is too large: {bands} bands of {cells} cells. The limits are {most_bands} bands and five billion values. Use larger cells, or fewer time steps or realisations.</source>
<translation>Le raster est trop grand : {bands} bandes de {cells} cellules. Les limites sont {most_bands} bandes et cinq milliards de valeurs. Prenez des cellules plus grandes, ou moins de pas de temps ou de réalisations.</translation>
</message>
<message>
<source>The raster's values stand for the classes: {pairs}.</source>
<translation>Les valeurs du raster représentent les classes : {pairs}.</translation>
</message>
<message>
<source>The rasters have only {count} different values. Ask for fewer zones.</source>
<translation>Les rasters n'ont que {count} valeurs différentes. Demandez moins de zones.</translation>
</message>
<message>
<source>The rasters have {count} bands, and the limit is {most}. Choose fewer.</source>
<translation>Les rasters ont {count} bandes, et la limite est de {most}. Choisissez-en moins.</translation>
</message>
<message>
<source>The rasters have {count} periods, of {fewest} to {most} time steps each.</source>
<translation>Les rasters ont {count} périodes, de {fewest} à {most} pas de temps chacune.</translation>
</message>
<message>
<source>The rasters of '{name}' have no distinct times. Put each one's date, such as 2020-01-31, into the name of its file.</source>
<translation>Les rasters de '{name}' n'ont pas de dates distinctes. Mettez la date de chacun, comme 2020-01-31, dans le nom de son fichier.</translation>
</message>
<message>
<source>The rasters of the covariate '{name}' have moved. Run the algorithm again.</source>
<translation>Les rasters de la covariable '{name}' ont été déplacés. Relancez l'algorithme.</translation>
</message>
<message>
<source>The rasters {names} have dates in their names, but each is a covariate of its own, at all times. If they are one that changes, give their folder under 'Folder of a dated covariate'.</source>
<translation>Les rasters {names} ont des dates dans leurs noms, mais chacun est une covariable à part, à toutes les dates. S'ils n'en font qu'une qui change, donnez leur dossier sous 'Dossier d'une covariable datée'.</translation>
</message>
<message>
<source>The rasters, at reduced resolution.</source>
<translation>Les rasters, en résolution réduite.</translation>
</message>
<message>
<source>The realisations and the data</source>
<translation>Les réalisations et les données</translation>
</message>
<message>
<source>The realisations are unconditional, about a (transformed) mean of {mean}.</source>
<translation>Les réalisations sont non conditionnelles, autour d'une moyenne (transformée) de {mean}.</translation>
</message>
<message>
<source>The realisations in depth</source>
<translation>Les réalisations en profondeur</translation>
</message>
<message>
<source>The realisations through time</source>
<translation>Les réalisations dans le temps</translation>
</message>
<message>
<source>The realisations were not drawn for some of these times. Give them as `times`.</source>
<translation>Les réalisations n'ont pas été tirées pour certaines de ces dates. Donnez-les dans `times`.</translation>
</message>
<message>
<source>The realisations' histograms and variograms beside the data's.</source>
<translation>Les histogrammes et variogrammes des réalisations à côté de ceux des données.</translation>
</message>
<message>
<source>The record is too short or too coarse to show a season of that length. Remove no season, or change its length.</source>
<translation>Les relevés sont trop courts ou trop espacés pour révéler un cycle de cette durée. Ne retirez pas de saisonnalité, ou modifiez la durée du cycle.</translation>
</message>
<message>
<source>The records of each place are taken as one series, but their values differ by {fields}. Filter the layer to one value of each such field.</source>
<translation>Les relevés de chaque lieu sont pris comme une seule série, mais leurs valeurs diffèrent selon {fields}. Filtrez la couche sur une seule valeur de chacun de ces champs.</translation>
</message>
<message>
<source>The reference</source>
<translation>La référence</translation>
</message>
<message>
<source>The removed effects come from other records, and were not estimated again. If those include these, the gap-filling score is too good.</source>
<translation>Les effets retirés viennent d'autres données, et n'ont pas été réestimés. Si elles incluent celles-ci, le score de comblement des lacunes est trop bon.</translation>
</message>
<message>
<source>The removed effects include altitude. Give the altitude again, as a field or a raster.</source>
<translation>Les effets retirés incluent l'altitude. Fournissez-la à nouveau, par un champ ou un raster.</translation>
</message>
<message>
<source>The report can judge the threshold only if a map is asked for too.</source>
<translation>Le rapport ne peut juger le seuil que si une carte est aussi demandée.</translation>
</message>
<message>
<source>The report says how much the secondary variables helped, where they are known and where nothing is. If they do not help, the result is plain kriging.</source>
<translation>Le rapport dit combien les variables secondaires ont aidé, là où elles sont connues et là où rien ne l'est. Si elles n'aident pas, le résultat est un krigeage seul.</translation>
</message>
<message>
<source>The result has the data's own {count} times, from {first} to {last}.</source>
<translation>Le résultat a les {count} dates des données, de {first} à {last}.</translation>
</message>
<message>
<source>The result has {count} times, from {first} to {last}, {step} apart.</source>
<translation>Le résultat compte {count} instants, de {first} à {last}, espacés de {step}.</translation>
</message>
<message>
<source>The result is for {first}.</source>
<translation>Le résultat porte sur {first}.</translation>
</message>
<message>
<source>The result is unchanged.</source>
<translation>Le résultat est inchangé.</translation>
</message>
<message>
<source>The result keeps the layer's attributes and CRS. A third dimension of D-space is stored as Z. Far outside the stations the deformation is extrapolated, and means little.</source>
<translation>Le résultat conserve les attributs et le SCR de la couche. Une troisième dimension de l'espace D est stockée en Z. Loin des stations, la déformation est extrapolée et n'a guère de sens.</translation>
</message>
<message>
<source>The result was made again.</source>
<translation>Le résultat a été refait.</translation>
</message>
<message>
<source>The results are temporary until you save the project, which copies them to a folder beside it.</source>
<translation>Les résultats sont temporaires jusqu'à l'enregistrement du projet, qui les copie dans un dossier à côté de lui.</translation>
</message>
<message>
<source>The results could not be copied beside the project ({reason}), and are still temporary.</source>
<translation>Les résultats n'ont pas pu être copiés à côté du projet ({reason}), et restent temporaires.</translation>
</message>
<message>
<source>The results need about {size} GB, and their disk has {free} GB free. Ask for less, or choose another disk.</source>
<translation>Les résultats demandent environ {size} Go, et leur disque a {free} Go libres. Demandez moins, ou choisissez un autre disque.</translation>
</message>
<message>
<source>The results, the report and the model are in the folder {folder}, beside the project.</source>
<translation>Les résultats, le rapport et le modèle sont dans le dossier {folder}, à côté du projet.</translation>
</message>
<message>
<source>The root mean squared error was {rmse}, the mean error was {bias}, and the 95% intervals held {share} of {count} values.</source>
<translation>La racine de l'erreur quadratique moyenne était {rmse}, l'erreur moyenne {bias}, et les intervalles à 95 % contenaient {share} des {count} valeurs.</translation>
</message>
<message>
<source>The rows of '{table}' need a year or a date, to which the columns add the rest. Choose that field.</source>
<translation>Les lignes de « {table} » demandent une année ou une date, que les colonnes complètent. Choisissez ce champ.</translation>
</message>
<message>
<source>The run gave these warnings:</source>
<translation>L'exécution a donné ces avertissements :</translation>
</message>
<message>
<source>The run used unsaved edits. Save them first.</source>
<translation>L'exécution a utilisé des modifications non enregistrées. Enregistrez-les d'abord.</translation>
</message>
<message>
<source>The same as the samples</source>
<translation>Comme les échantillons</translation>
</message>
<message>
<source>The same grid before deforming.</source>
<translation>La même grille avant déformation.</translation>
</message>
<message>
<source>The same grid on the ground, and in the space where distances are measured. Places on the two sides of a barrier move apart. That space has more than two dimensions, so its picture is approximate, and may overlap.</source>
<translation>La même grille sur le terrain, et dans l'espace où les distances sont mesurées. Les lieux situés de part et d'autre d'une barrière s'écartent. Cet espace a plus de deux dimensions : son image est donc approchée, et peut se recouvrir.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>La même graine donne le même résultat.</translation>
</message>
<message>
<source>The same, uncertain</source>
<translation>La même, incertaine</translation>
</message>
<message>
<source>The sample is loaded. A good first step:</source>
<translation>L'exemple est chargé. Une bonne première étape :</translation>
</message>
<message>
<source>The sample variogram uses a random {kept} of the {count} pairs.</source>
<translation>Le variogramme expérimental utilise {kept} paires tirées au hasard sur {count}.</translation>
</message>
<message>
<source>The sample variogram uses a random {kept} of the {count} points.</source>
<translation>Le variogramme expérimental utilise {kept} points tirés au hasard sur {count}.</translation>
</message>
<message>
<source>The samples are placed by depth, from {span}.</source>
<translation>Les échantillons sont placés par profondeur, de {span}.</translation>
</message>
<message>
<source>The samples are placed by elevation, from {span}.</source>
<translation>Les échantillons sont placés par altitude, de {span}.</translation>
</message>
<message>
<source>The samples have depths. The run compares the product-sum model with one stretched variogram, keeps the better, and checks it on whole boreholes that it leaves out.</source>
<translation>Les échantillons ont des profondeurs. Le calcul compare le modèle produit-somme à un variogramme étiré, garde le meilleur, et le vérifie sur des sondages entiers qu'il écarte.</translation>
</message>
<message>
<source>The samples have no depths. Give each a depth, or a top and a bottom.</source>
<translation>Les échantillons n'ont pas de profondeur. Donnez à chacun une profondeur, ou un haut et un bas.</translation>
</message>
<message>
<source>The samples reach from {sampled}, so these slices are mostly extrapolated: {slices}.</source>
<translation>Les échantillons vont de {sampled} ; ces tranches sont donc surtout extrapolées : {slices}.</translation>
</message>
<message>
<source>The samples were taken in {count} rounds, and the result has the middle time of each. For other times, give a period or a time step.</source>
<translation>Les échantillons ont été prélevés en {count} campagnes, et le résultat a l'instant médian de chacune. Pour d'autres instants, indiquez une période ou un pas de temps.</translation>
</message>
<message>
<source>The saved model has its own time unit. Leave the time unit on automatic.</source>
<translation>Le modèle enregistré a sa propre unité de temps. Laissez l'unité de temps sur « Automatique ».</translation>
</message>
<message>
<source>The scores are of single times.</source>
<translation>Les scores portent sur des dates isolées.</translation>
</message>
<message>
<source>The script is copied. Paste it into the Python console.</source>
<translation>Le script est copié. Collez-le dans la console Python.</translation>
</message>
<message>
<source>The seasonal cycle (the stations in grey), and the spread of what it leaves.</source>
<translation>Le cycle saisonnier (les stations en gris), et la dispersion des résidus.</translation>
</message>
<message>
<source>The second structure has no shape. Choose one, or clear its sill and range.</source>
<translation>La seconde structure n'a pas de forme. Choisissez-en une, ou effacez son palier et sa portée.</translation>
</message>
<message>
<source>The secondary variable '{name}' has non-detects without a limit. Write the limit into their cells, as in &lt;0.5. 'Detection limit' and 'Limit field' serve only the value.</source>
<translation>La variable secondaire « {name} » a des non-détectés sans limite. Écrivez la limite dans leurs cellules, comme &lt;0.5. « Limite de détection » et « Champ de limite » ne s'appliquent qu'à la valeur.</translation>
</message>
<message>
<source>The secondary variables did not help, so this is plain kriging.</source>
<translation>Les variables secondaires n'ont pas aidé : c'est donc un krigeage seul.</translation>
</message>
<message>
<source>The secondary variables do not improve the held-out predictions, so they were left out. This is plain kriging.</source>
<translation>Les variables secondaires n'améliorent pas la prédiction des valeurs écartées : elles ont été retirées. C'est un krigeage seul.</translation>
</message>
<message>
<source>The section could not be saved ({reason}). Choose another folder.</source>
<translation>La coupe n'a pas pu être enregistrée ({reason}). Choisissez un autre dossier.</translation>
</message>
<message>
<source>The section is saved.</source>
<translation>La coupe est enregistrée.</translation>
</message>
<message>
<source>The section is {length} long, and starts at the cross. The bars are the samples of the {count} boreholes within {reach} of it.</source>
<translation>La coupe mesure {length}, et commence à la croix. Les barres sont les échantillons des {count} sondages à moins de {reach} d'elle.</translation>
</message>
<message>
<source>The share of held-out values in the 95% interval. A bar shows what chance allows with so many values, and should cross the line.</source>
<translation>La part des valeurs de validation dans l'intervalle à 95 %. Une barre montre ce que le hasard permet avec cet effectif, et devrait couper la ligne.</translation>
</message>
<message>
<source>The share of the nugget that is error must lie between 0 and 1.</source>
<translation>La part de la pépite due à l'erreur doit être comprise entre 0 et 1.</translation>
</message>
<message>
<source>The share that lasts at all depths must lie between 0 and 1.</source>
<translation>La part qui persiste à toutes les profondeurs doit être entre 0 et 1.</translation>
</message>
<message>
<source>The sheet '{sheet}' of '{table}' was read, which is the first visible one with a table. To read another ({names}), add it to the project and choose that layer.</source>
<translation>La feuille « {sheet} » de « {table} » a été lue : c'est la première feuille visible qui contient un tableau. Pour en lire une autre ({names}), ajoutez-la au projet et choisissez cette couche.</translation>
</message>
<message>
<source>The sheet behind '{layer}' cannot be found, so its earlier rows were used.</source>
<translation>La feuille à l'origine de « {layer} » est introuvable, ses lignes antérieures ont donc été utilisées.</translation>
</message>
<message>
<source>The sheet behind '{layer}' cannot be found.</source>
<translation>La feuille à l'origine de « {layer} » est introuvable.</translation>
</message>
<message>
<source>The sheet behind '{layer}' has changed since it was imported, and the earlier rows were used. To read it anew, choose Run again in that layer's menu.</source>
<translation>La feuille à l'origine de « {layer} » a changé depuis son import, et les lignes antérieures ont été utilisées. Pour la relire, choisissez Relancer dans le menu de cette couche.</translation>
</message>
<message>
<source>The significant cells, by kind.</source>
<translation>Les cellules significatives, par type.</translation>
</message>
<message>
<source>The simulation is too large: runs × generations × cells must stay below 200 million.</source>
<translation>La simulation est trop grande : exécutions × générations × cellules doit rester inférieur à 200 millions.</translation>
</message>
<message>
<source>The size of the errors changes with '{name}', and the intervals follow that.</source>
<translation>La taille des erreurs change avec '{name}', et les intervalles en tiennent compte.</translation>
</message>
<message>
<source>The slices are: {slices}.</source>
<translation>Les tranches sont : {slices}.</translation>
</message>
<message>
<source>The slices lie far from the samples, which reach from {sampled}. Give them in the samples' unit, and as depths or elevations as the samples are. For the other of the two, give a ground raster and set 'Slices go by'.</source>
<translation>Les tranches sont loin des échantillons, qui vont de {sampled}. Donnez-les dans l'unité des échantillons, et en profondeurs ou en altitudes comme eux. Pour l'autre des deux, donnez un raster du terrain et réglez « Les tranches suivent ».</translation>
</message>
<message>
<source>The slope by time</source>
<translation>La pente selon le temps</translation>
</message>
<message>
<source>The slopes are those of a sample of {count} times.</source>
<translation>Les pentes sont celles d'un échantillon de {count} dates.</translation>
</message>
<message>
<source>The slopes of the added terms must be zero or more.</source>
<translation>Les pentes des termes ajoutés doivent être positives ou nulles.</translation>
</message>
<message>
<source>The smoothing cannot be validated: hold out at least two stations with common times, and keep at least five. Or give the smoothing.</source>
<translation>Impossible de valider le lissage : mettez de côté au moins deux stations ayant des instants communs, et gardez-en au moins cinq. Sinon, indiquez le lissage.</translation>
</message>
<message>
<source>The smoothing of the deformation was not chosen again.</source>
<translation>Le lissage de la déformation n'a pas été choisi à nouveau.</translation>
</message>
<message>
<source>The smoothing was chosen by the same scores.</source>
<translation>Le lissage a été choisi par ces mêmes scores.</translation>
</message>
<message>
<source>The space-time family or refinement is unknown.</source>
<translation>La famille spatio-temporelle ou l'affinage est inconnu.</translation>
</message>
<message>
<source>The space-time index at lag 1 and time lag {lag} is {value}.</source>
<translation>L'indice spatio-temporel au décalage spatial 1 et au décalage temporel {lag} vaut {value}.</translation>
</message>
<message>
<source>The space-time index needs more steps than its time lag, {lag}, and the stack has {steps}. Add steps, or lower the lag.</source>
<translation>L'indice spatio-temporel exige plus de pas de temps que son décalage temporel, {lag}, et la pile en a {steps}. Ajoutez des pas ou réduisez le décalage.</translation>
</message>
<message>
<source>The spatial marginal compares places at one time, and the temporal marginal compares times at one place. The global sill, or k, says how the two combine.</source>
<translation>Le variogramme marginal spatial compare des lieux à un même instant, et le marginal temporel des instants en un même lieu. Le palier global, ou k, indique comment les deux se combinent.</translation>
</message>
<message>
<source>The spline folds less at the same accuracy. The kernel is the published method.</source>
<translation>La spline se replie moins à précision égale. Le noyau est la méthode publiée.</translation>
</message>
<message>
<source>The spread was corrected for altitude.</source>
<translation>La dispersion a été corrigée de l'altitude.</translation>
</message>
<message>
<source>The stack has steps 1 to {count}. Choose a first and a last step among them, in that order.</source>
<translation>Les pas de temps de la pile vont de 1 à {count}. Choisissez parmi eux un premier et un dernier pas, dans cet ordre.</translation>
</message>
<message>
<source>The station column of '{table}' was not found. Choose it under 'Station field'.</source>
<translation>La colonne des stations de « {table} » est introuvable. Choisissez-la dans « Champ de station ».</translation>
</message>
<message>
<source>The station id '{id}' could be any of {names}. Write it exactly as in the station table.</source>
<translation>L'identifiant de station « {id} » peut désigner plusieurs stations : {names}. Écrivez-le exactement comme dans la table des stations.</translation>
</message>
<message>
<source>The stations lie on a line or coincide, so they span no area to deform.</source>
<translation>Les stations sont alignées ou confondues : elles ne délimitent aucune surface à déformer.</translation>
</message>
<message>
<source>The stations of the saved effects have no place in this layer's CRS. Use the layer that was prepared with them, or prepare this one.</source>
<translation>Les stations des effets enregistrés n'ont pas de position dans le SCR de cette couche. Utilisez la couche préparée avec ces effets, ou préparez celle-ci.</translation>
</message>
<message>
<source>The stations{names} are collinear: they lie on a line, and span no area to deform. Use Space-time kriging.</source>
<translation>Les stations{names} sont alignées : elles ne délimitent aucune surface à déformer. Utilisez « Krigeage spatio-temporel ».</translation>
</message>
<message>
<source>The statistic is 'mean' or 'sum', and needs a period.</source>
<translation>La statistique est 'mean' ou 'sum', et demande une période.</translation>
</message>
<message>
<source>The steps of '{name}' are dates, but the points' times are plain numbers. Give the points dates.</source>
<translation>Les pas de '{name}' sont des dates, mais les temps des points sont de simples nombres. Donnez des dates aux points.</translation>
</message>
<message>
<source>The steps of '{name}' are plain numbers, but the points have dates. Put each step's date, such as 2020-01-31, into the name of its file or its band.</source>
<translation>Les pas de '{name}' sont de simples nombres, mais les points ont des dates. Mettez la date de chaque pas, comme 2020-01-31, dans le nom de son fichier ou de sa bande.</translation>
</message>
<message>
<source>The table gives its time zone as '{zone}', which is not exact, so times that state no offset were read as UTC. Give the zone under 'Time zone'.</source>
<translation>La table indique le fuseau horaire « {zone} », qui n'est pas précis : les heures sans décalage ont donc été lues en UTC. Indiquez le fuseau sous « Fuseau horaire ».</translation>
</message>
<message>
<source>The table has several limits for it. Keep one.</source>
<translation>La table lui donne plusieurs limites. Gardez-en une.</translation>
</message>
<message>
<source>The table needs exactly one reference and at least one other configuration; it has {names}. Call the reference 000 or reference, or name it under 'Reference configuration'.</source>
<translation>La table doit avoir exactement une référence et au moins une autre configuration ; elle contient {names}. Nommez la référence 000 ou reference, ou indiquez-la dans « Configuration de référence ».</translation>
</message>
<message>
<source>The table of limits has no limit for: {names}.</source>
<translation>La table des limites n'a pas de limite pour : {names}.</translation>
</message>
<message>
<source>The table of limits has {count} columns of numbers. Choose the 'Column of the limits'.</source>
<translation>La table des limites a {count} colonnes de nombres. Choisissez la « Colonne des limites ».</translation>
</message>
<message>
<source>The table of limits names none of: {names}. Spell them alike in both.</source>
<translation>La table des limites ne nomme aucun de : {names}. Écrivez-les de la même façon des deux côtés.</translation>
</message>
<message>
<source>The table output has every step.</source>
<translation>La table de sortie contient tous les pas de temps.</translation>
</message>
<message>
<source>The table states the time zone {zone}, which was used.</source>
<translation>La table indique le fuseau horaire {zone}, qui a été utilisé.</translation>
</message>
<message>
<source>The table's columns differ in length.</source>
<translation>Les colonnes de la table n'ont pas la même longueur.</translation>
</message>
<message>
<source>The targets have no CRS, and are taken to be in that of the points.</source>
<translation>Les cibles n'ont pas de SCR et sont supposées être dans celui des points.</translation>
</message>
<message>
<source>The targets must have as many coordinates as the samples.</source>
<translation>Les cibles doivent avoir autant de coordonnées que les échantillons.</translation>
</message>
<message>
<source>The targets must have the same covariates as the samples.</source>
<translation>Les cibles doivent avoir les mêmes covariables que les échantillons.</translation>
</message>
<message>
<source>The targets with class, confidence, and p_ plus each class's name added.</source>
<translation>Les cibles, avec en plus class, confidence, et p_ suivi du nom de chaque classe.</translation>
</message>
<message>
<source>The targets with pred, stderr, lower and upper added, and p_exceed if there is a threshold.</source>
<translation>Les cibles complétées de pred, stderr, lower et upper, et de p_exceed s'il y a un seuil.</translation>
</message>
<message>
<source>The targets with their summaries, and sim_1, sim_2 and so on, up to 1000.</source>
<translation>Les cibles avec leurs résumés, et sim_1, sim_2, etc., jusqu'à 1000.</translation>
</message>
<message>
<source>The test set has {count} of the {total} stations. Mark at least two, and leave at least five.</source>
<translation>Le jeu de test contient {count} des {total} stations. Marquez-en au moins deux et laissez-en au moins cinq.</translation>
</message>
<message>
<source>The text of '{table}' is damaged. Save it again as UTF-8.</source>
<translation>Le texte de « {table} » est endommagé. Réenregistrez-le en UTF-8.</translation>
</message>
<message>
<source>The threshold {threshold} lies beyond the limit {limit} of the measurements, so its probabilities are extrapolated, and no sample can check them.</source>
<translation>Le seuil {threshold} est au-delà de la limite {limit} des mesures : ses probabilités sont donc extrapolées, et aucun échantillon ne peut les vérifier.</translation>
</message>
<message>
<source>The time '{value}' does not exist in that time zone: the clocks skip it. The records probably ignore daylight saving; give a fixed zone such as +01:00.</source>
<translation>L'heure « {value} » n'existe pas dans ce fuseau horaire : le changement d'heure la saute. Les relevés ignorent sans doute l'heure d'été ; indiquez un fuseau fixe comme +01:00.</translation>
</message>
<message>
<source>The time comes from: {names}.</source>
<translation>La date vient de : {names}.</translation>
</message>
<message>
<source>The time lag must be less than the {count} times. Lower it.</source>
<translation>Le décalage temporel doit être inférieur aux {count} dates. Réduisez-le.</translation>
</message>
<message>
<source>The time of '{table}' was not found. Choose its time field, or its year, month and day fields in that order.</source>
<translation>Le temps est introuvable dans « {table} ». Choisissez son champ de temps, ou ses champs de l'année, du mois et du jour, dans cet ordre.</translation>
</message>
<message>
<source>The time unit does not suit the times: dates need a calendar unit, and plain numbers have none. Leave the unit on automatic, or fit the model again.</source>
<translation>L'unité de temps ne convient pas aux données : les dates exigent une unité calendaire, et les simples nombres n'en ont pas. Laissez l'unité sur « Automatique » ou réajustez le modèle.</translation>
</message>
<message>
<source>The time zone '{name}' is unknown. Use a name like Europe/Paris, or +01:00.</source>
<translation>Le fuseau horaire « {name} » est inconnu. Utilisez un nom comme Europe/Paris, ou +01:00.</translation>
</message>
<message>
<source>The times all show one clock time, and stay on their zone's clock.</source>
<translation>Les instants ont tous la même heure, et restent à l'heure de leur fuseau.</translation>
</message>
<message>
<source>The times are not equally spaced. Each counts as one step all the same.</source>
<translation>Les dates ne sont pas régulièrement espacées. Chacune compte tout de même pour un pas.</translation>
</message>
<message>
<source>The times in '{column}' were kept as plain numbers. If they are Excel or Unix times, say so under 'Times that are numbers'.</source>
<translation>Les dates de « {column} » sont restées de simples nombres. Si ce sont des dates Excel ou Unix, dites-le sous « Dates écrites en nombres ».</translation>
</message>
<message>
<source>The times in '{field}' could not be checked against '{table}'. QGIS misreads the dates of some workbooks, and drops their hours. To be safe, give the file itself to 'Import station series'.</source>
<translation>Les dates de « {field} » n'ont pas pu être vérifiées dans « {table} ». QGIS lit mal les dates de certains classeurs, et en perd les heures. Par prudence, donnez le fichier lui-même à « Importer des séries de stations ».</translation>
</message>
<message>
<source>The transform must be none, log, sqrt, or boxcox with a positive power.</source>
<translation>La transformation doit être none, log, sqrt, ou boxcox avec une puissance positive.</translation>
</message>
<message>
<source>The transform or the covariates were chosen with all the points.</source>
<translation>La transformation ou les covariables ont été choisies avec tous les points.</translation>
</message>
<message>
<source>The transform was chosen with all the stations.</source>
<translation>La transformation a été choisie avec toutes les stations.</translation>
</message>
<message>
<source>The transient, before the model settles.</source>
<translation>Le régime transitoire, avant que le modèle se stabilise.</translation>
</message>
<message>
<source>The trend cannot be estimated: a covariate is constant or repeats another, or the points lie on a line. Remove that covariate, or lower the trend.</source>
<translation>Impossible d'estimer la tendance : une covariable est constante ou en répète une autre, ou les points sont alignés. Retirez cette covariable ou réduisez le degré de la tendance.</translation>
</message>
<message>
<source>The trend or a covariate explains the values exactly, so nothing is left to krige. Check that the value field is not among the covariates.</source>
<translation>La tendance ou une covariable explique exactement les valeurs : il ne reste rien à kriger. Vérifiez que le champ de valeur ne figure pas parmi les covariables.</translation>
</message>
<message>
<source>The true mean of these samples lies within these bounds, whatever the values beyond the limits are. The plots show each limit at its number.</source>
<translation>La vraie moyenne de ces échantillons est comprise entre ces bornes, quelles que soient les valeurs au-delà des limites. Les graphiques placent chaque limite à sa valeur numérique.</translation>
</message>
<message>
<source>The true value behind a limit is unknown, so its error is taken from what the prediction expects beyond the limit, which flatters the RMSE. The CRPS leaves that range out.</source>
<translation>La vraie valeur derrière une limite est inconnue : son erreur est donc tirée de ce que la prédiction attend au-delà de la limite, ce qui rend la RMSE optimiste. Le CRPS exclut cette plage.</translation>
</message>
<message>
<source>The true value is as likely above it as below. For skewed data it is below the estimate.</source>
<translation>La vraie valeur a autant de chances d'être au-dessus qu'au-dessous. Pour des données asymétriques, elle est inférieure à l'estimation.</translation>
</message>
<message>
<source>The true value is rarely above it.</source>
<translation>La vraie valeur est rarement au-dessus.</translation>
</message>
<message>
<source>The true value is rarely below it.</source>
<translation>La vraie valeur est rarement en dessous.</translation>
</message>
<message>
<source>The typical size of the estimate's error.</source>
<translation>L'ampleur typique de l'erreur d'estimation.</translation>
</message>
<message>
<source>The unit of depth is m, cm, mm or ft.</source>
<translation>L'unité de profondeur est m, cm, mm ou ft.</translation>
</message>
<message>
<source>The units are now part of the columns' names.</source>
<translation>Les unités font maintenant partie des noms des colonnes.</translation>
</message>
<message>
<source>The upper bound less the lower.</source>
<translation>La borne supérieure moins la borne inférieure.</translation>
</message>
<message>
<source>The upper bound of a mean reaches {upper}, far above the highest sample, {highest}. The samples are too few to show how high the values go. Add samples, or give a 'Highest possible value'.</source>
<translation>La borne supérieure d'une moyenne atteint {upper}, bien au-dessus de l'échantillon le plus élevé, {highest}. Les échantillons sont trop peu nombreux pour montrer jusqu'où montent les valeurs. Ajoutez des échantillons, ou renseignez « Valeur maximale possible ».</translation>
</message>
<message>
<source>The values all lie between 0 and {top}, but the map reaches {highest}. If they are percentages or shares, set 'Lowest possible value' to 0 and 'Highest possible value' to {top}. The automatic transform then also tries the logit.</source>
<translation>Les valeurs sont toutes comprises entre 0 et {top}, mais la carte atteint {highest}. Si ce sont des pourcentages ou des proportions, réglez « Valeur minimale possible » sur 0 et « Valeur maximale possible » sur {top}. La transformation automatique essaie alors aussi le logit.</translation>
</message>
<message>
<source>The values are skewed. Try a logarithm or square-root transform, and keep it if the CRPS falls.</source>
<translation>La distribution des valeurs est asymétrique. Essayez une transformation logarithme ou racine carrée, et gardez-la si le CRPS baisse.</translation>
</message>
<message>
<source>The values come from: {names}.</source>
<translation>Les valeurs viennent de : {names}.</translation>
</message>
<message>
<source>The values fall into two groups, around {low} and {high}, with a gap between them. One variogram suits neither, so means can be far off, and the chance of exceeding a high threshold too low. If you know where each group lies, such as the edge of fill, give those zones as a covariate: a raster with a value in every cell. Check that each sample lies in its own zone, since one on the wrong side makes a false hot spot.</source>
<translation>Les valeurs forment deux groupes, autour de {low} et de {high}, séparés par un vide. Un seul variogramme ne convient à aucun des deux : les moyennes peuvent donc être très fausses, et la probabilité de dépasser un seuil élevé trop faible. Si vous savez où se trouve chaque groupe, par exemple le bord d'un remblai, donnez ces zones comme covariable : un raster avec une valeur dans chaque cellule. Vérifiez que chaque échantillon est dans sa propre zone, car un seul du mauvais côté crée un faux point chaud.</translation>
</message>
<message>
<source>The values follow a cycle: {periods}.</source>
<translation>Les valeurs suivent un cycle : {periods}.</translation>
</message>
<message>
<source>The values were left untransformed.</source>
<translation>Les valeurs n'ont pas été transformées.</translation>
</message>
<message>
<source>The values were transformed ({transform}), and the results were transformed back as means and quantiles (Cressie 1993).</source>
<translation>Les valeurs ont été transformées ({transform}), et les résultats retransformés en moyennes et quantiles (Cressie 1993).</translation>
</message>
<message>
<source>The variogram and the power were fitted with all the points.</source>
<translation>Le variogramme et la puissance ont été ajustés avec tous les points.</translation>
</message>
<message>
<source>The variogram in D-space is a nugget plus this many terms.</source>
<translation>Le variogramme dans l'espace D est une pépite plus ce nombre de termes.</translation>
</message>
<message>
<source>The variogram is almost pure nugget: even neighbouring points are unrelated, so the map will be nearly flat. Look for outliers, try a transform, or sample more densely.</source>
<translation>Le variogramme est presque un pur effet de pépite : même les points voisins sont sans lien, et la carte sera presque uniforme. Cherchez des valeurs aberrantes, essayez une transformation ou densifiez l'échantillonnage.</translation>
</message>
<message>
<source>The variogram is still rising at the longest distances, so its range and sill are extrapolated. Interpolation depends only on its start, and is sound.</source>
<translation>Le variogramme croît encore aux plus grandes distances : sa portée et son palier sont extrapolés. L'interpolation ne dépend que de son début, et reste valable.</translation>
</message>
<message>
<source>The variogram was fitted by likelihood: {model}.</source>
<translation>Le variogramme a été ajusté par vraisemblance : {model}.</translation>
</message>
<message>
<source>The variogram was fitted by restricted maximum likelihood (Patterson and Thompson 1971): {model}.</source>
<translation>Le variogramme a été ajusté par maximum de vraisemblance restreint (Patterson et Thompson 1971) : {model}.</translation>
</message>
<message>
<source>The variogram was fitted by weighted least squares (Cressie 1993): {model}.</source>
<translation>Le variogramme a été ajusté par moindres carrés pondérés (Cressie 1993) : {model}.</translation>
</message>
<message>
<source>The variogram was fitted to the records, with these parts.</source>
<translation>Le variogramme a été ajusté aux relevés, avec ces composantes.</translation>
</message>
<message>
<source>The variogram was given, with these parts.</source>
<translation>Le variogramme a été donné, avec ces composantes.</translation>
</message>
<message>
<source>The variogram was given: {model}.</source>
<translation>Le variogramme était donné : {model}.</translation>
</message>
<message>
<source>The variogram was not refitted without it, which flatters the scores.</source>
<translation>Le variogramme n'a pas été réajusté sans lui, ce qui flatte les scores.</translation>
</message>
<message>
<source>The variogram was not refitted without it.</source>
<translation>Le variogramme n'a pas été réajusté pour cela.</translation>
</message>
<message>
<source>The volume above is the ground that truly exceeds, wherever it lies. To remove it, more must be dug, since the boreholes do not show exactly where that is.</source>
<translation>Le volume au-dessus du seuil est le terrain qui le dépasse vraiment, où qu'il soit. Pour l'enlever, il faut creuser davantage, car les sondages ne montrent pas exactement où il est.</translation>
</message>
<message>
<source>The warped grid needs barriers. Choose some, or clear that output.</source>
<translation>La grille déformée exige des barrières. Choisissez-en, ou effacez cette sortie.</translation>
</message>
<message>
<source>The whole map</source>
<translation>Toute la carte</translation>
</message>
<message>
<source>The whole map lies inside the barriers. Check its extent.</source>
<translation>Toute la carte est à l'intérieur des barrières. Vérifiez son emprise.</translation>
</message>
<message>
<source>The whole of that ground holds a mass of {value} ({unit}) of the substance, with an interval of {low} to {high}.</source>
<translation>L'ensemble de ce terrain contient une masse de {value} ({unit}) de la substance, avec un intervalle de {low} à {high}.</translation>
</message>
<message>
<source>The whole record</source>
<translation>Toute la série</translation>
</message>
<message>
<source>The window was chosen on {count} of the points.</source>
<translation>La fenêtre a été choisie sur {count} des points.</translation>
</message>
<message>
<source>The windows at {share}% of the points reach no sill: their variogram is still rising at the longest lag, as it does on a trend. The estimates are not affected, but the range and the sill are extrapolated. Such windows have fallback 4 unless another applies, and no range is shown as longer than the data's extent, {extent}.</source>
<translation>Les fenêtres de {share} % des points n'atteignent aucun palier : leur variogramme monte encore à la plus grande distance, comme sur une tendance. Les estimations ne sont pas affectées, mais la portée et le palier sont extrapolés. Ces fenêtres ont la solution de secours 4, sauf si une autre s'applique, et aucune portée affichée ne dépasse l'étendue des données, {extent}.</translation>
</message>
<message>
<source>The zones' means</source>
<translation>Les moyennes des zones</translation>
</message>
<message>
<source>The zones, after small patches have been merged.</source>
<translation>Les zones, après fusion des petites taches.</translation>
</message>
<message>
<source>The zones, their means, and how their number was chosen.</source>
<translation>Les zones, leurs moyennes, et la façon dont leur nombre a été choisi.</translation>
</message>
<message>
<source>The {count} bands of '{name}' have no times, so none is matched to one. If they are the months or the records' times, say so under 'Bands that are times'.</source>
<translation>Les {count} bandes de '{name}' n'ont pas de date, donc aucune n'est associée à une date. Si ce sont les mois ou les temps des relevés, indiquez-le sous 'Bandes qui sont des dates'.</translation>
</message>
<message>
<source>The {count} zones account for {share} of the rasters' variation, on average.</source>
<translation>Les {count} zones expliquent en moyenne {share} de la variation des rasters.</translation>
</message>
<message>
<source>The {marginal} variogram does not level off within the lags, and the product-sum model needs a sill: its range was capped. Remove a trend, use longer lags, or add a linear term.</source>
<translation>Le variogramme {marginal} ne se stabilise pas sur les classes calculées, or le modèle produit-somme exige un palier : sa portée a été plafonnée. Retirez une tendance, étendez les classes ou ajoutez un terme linéaire.</translation>
</message>
<message>
<source>Their boundaries, as in 0; 0.5; 1; 2, or each slice, as in 0 to 0.3; 1 to 2. They are in the samples' unit. When empty, they are chosen to suit the samples.</source>
<translation>Leurs limites, comme 0; 0,5; 1; 2, ou chaque tranche, comme 0 à 0,3; 1 à 2. Elles sont dans l'unité des échantillons. Si vide, elles sont choisies d'après les échantillons.</translation>
</message>
<message>
<source>Their names, separated by a semicolon. When empty, D-space is laid over the map as closely as possible.</source>
<translation>Leurs noms, séparés par un point-virgule. Si vide, l'espace D est superposé au mieux à la carte.</translation>
</message>
<message>
<source>There are arrows for every slice. Filter them by 'top' to see one.</source>
<translation>Il y a des flèches pour chaque tranche. Filtrez-les par « top » pour en voir une.</translation>
</message>
<message>
<source>There are no records for {times} ({count} in all). Such a time rests on other times alone, and is empty where each time is mapped on its own.</source>
<translation>Il n'y a aucun relevé pour {times} ({count} en tout). Une telle date ne repose que sur d'autres dates, et reste vide quand chaque date est cartographiée séparément.</translation>
</message>
<message>
<source>There are no slopes: they need a covariate, and stations that share times.</source>
<translation>Il n'y a pas de pentes : il faut une covariable, et des stations qui ont des dates en commun.</translation>
</message>
<message>
<source>There are no values and no model, so the places are spread evenly.</source>
<translation>Il n'y a ni valeurs ni modèle : les lieux sont répartis régulièrement.</translation>
</message>
<message>
<source>There are only two values.</source>
<translation>Il n'y a que deux valeurs.</translation>
</message>
<message>
<source>There are only {count} candidate places. Ask for fewer samples.</source>
<translation>Il n'y a que {count} lieux candidats. Demandez moins d'échantillons.</translation>
</message>
<message>
<source>There are {places} places and {times} times, from {first} to {last}.</source>
<translation>Il y a {places} lieux et {times} dates, de {first} à {last}.</translation>
</message>
<message>
<source>There is no transformation between two of the CRSs ({reason}). Reproject the layers to one projected CRS.</source>
<translation>Il n'existe pas de transformation entre deux des SCR ({reason}). Reprojetez les couches dans un même SCR projeté.</translation>
</message>
<message>
<source>There is not enough memory. Use larger cells, fewer points or fewer steps.</source>
<translation>Mémoire insuffisante. Utilisez des cellules plus grandes, moins de points ou moins de pas de temps.</translation>
</message>
<message>
<source>There may be five secondary variables in all.</source>
<translation>Il peut y avoir cinq variables secondaires en tout.</translation>
</message>
<message>
<source>These Sites seem to be in the samples' CRS, but distances are measured in a projection. Give the array or the table itself, without Sites.</source>
<translation>Ces Sites semblent être dans le SCR des échantillons, mais les distances sont mesurées dans une projection. Donnez le tableau ou la table elle-même, sans Sites.</translation>
</message>
<message>
<source>These are not Samples. For a table or a file, use read_samples.</source>
<translation>Ce ne sont pas des Samples. Pour une table ou un fichier, utilisez read_samples.</translation>
</message>
<message>
<source>These are the readings of one moving sensor. Except where its track returns to a place, a change in time cannot be told from a difference between places. Trust the map only near where the sensor was at about that time.</source>
<translation>Ce sont les mesures d'un seul capteur mobile. Sauf là où son trajet repasse, un changement dans le temps ne se distingue pas d'un écart entre lieux. Ne vous fiez à la carte que près de là où il était vers ce moment.</translation>
</message>
<message>
<source>These classes of '{name}' have fewer than 3 points, and get the mean effect of the others, as any class without a point does: {classes}.</source>
<translation>Ces classes de « {name} » ont moins de 3 points, et reçoivent l'effet moyen des autres, comme toute classe sans point : {classes}.</translation>
</message>
<message>
<source>These covariates are constant at the points, or follow from the others, and were left out: {names}.</source>
<translation>Ces covariables sont constantes aux points, ou découlent des autres, et ont été écartées : {names}.</translation>
</message>
<message>
<source>These data support no deformation, so none was applied: the plain map describes held-out data as well.</source>
<translation>Ces données ne justifient aucune déformation, et aucune n'a été appliquée : la carte ordinaire décrit aussi bien les données de validation.</translation>
</message>
<message>
<source>These did not improve the held-out predictions: {names}.</source>
<translation>Celles-ci n'ont pas amélioré les prédictions de validation : {names}.</translation>
</message>
<message>
<source>These names differ from another only by case, and are taken as that: {names}.</source>
<translation>Ces noms ne diffèrent d'un autre que par la casse, et sont pris pour celui-ci : {names}.</translation>
</message>
<message>
<source>These rasters are constant, and do not affect the zones: {names}.</source>
<translation>Ces rasters sont constants, et n'influent pas sur les zones : {names}.</translation>
</message>
<message>
<source>These rasters are several series with the same times: {names}. Choose the files of one or, for a folder, type its name under 'Variable'.</source>
<translation>Ces rasters forment plusieurs séries aux mêmes dates : {names}. Choisissez les fichiers de l'une ou, pour un dossier, tapez son nom sous « Variable ».</translation>
</message>
<message>
<source>These rasters were brought to the first one's grid, by nearest cell: {names}.</source>
<translation>Ces rasters ont été ramenés à la grille du premier, par la cellule la plus proche : {names}.</translation>
</message>
<message>
<source>These round levels were chosen: {levels}.</source>
<translation>Ces niveaux ronds ont été choisis : {levels}.</translation>
</message>
<message>
<source>These series differ in variance from those the deformation was fitted to, so its variogram was rescaled.</source>
<translation>Ces séries varient plus ou moins que celles ayant servi à ajuster la déformation : son variogramme a été remis à l'échelle.</translation>
</message>
<message>
<source>These stations appear more than once in '{table}', at different positions: {names}. Keep one row for each.</source>
<translation>Ces stations figurent plusieurs fois dans « {table} », à des positions différentes : {names}. Gardez une seule ligne pour chacune.</translation>
</message>
<message>
<source>These stations share {least} times with fewer than two others: {names}. Filter them out, or aggregate the records to common times.</source>
<translation>Ces stations partagent {least} instants avec moins de deux autres : {names}. Excluez-les par un filtre, ou agrégez les relevés à des instants communs.</translation>
</message>
<message>
<source>These texts are read as no class: {texts}.</source>
<translation>Ces textes sont lus comme une absence de classe : {texts}.</translation>
</message>
<message>
<source>These times are plain numbers, so the season's length is unknown. Give it.</source>
<translation>Le temps est en simples nombres : la durée du cycle saisonnier est inconnue. Indiquez-la.</translation>
</message>
<message>
<source>These two cannot be combined: {first}, and {second}.</source>
<translation>Ces deux choses ne peuvent pas être combinées : {first}, et {second}.</translation>
</message>
<message>
<source>These were left out. A true peak that only one reading shows looks the same; a sample of the primary variable there would confirm it.</source>
<translation>Ces mesures ont été exclues. Un vrai pic qu'une seule mesure montre a le même aspect ; un échantillon de la variable principale à cet endroit le confirmerait.</translation>
</message>
<message>
<source>They are drawn several times in a small network.</source>
<translation>Ils sont tirés plusieurs fois dans un petit réseau.</translation>
</message>
<message>
<source>They are left out of the sills and ranges below, and drawn as grey crosses.</source>
<translation>Elles sont exclues des paliers et des portées ci-dessous, et dessinées par des croix grises.</translation>
</message>
<message>
<source>They are not repeats of one measurement: they differ by {fields}. Unless you want their mean, filter the layer to one value or a narrow range of each such field.</source>
<translation>Ce ne sont pas des répétitions d'une même mesure : elles diffèrent par {fields}. Sauf si vous voulez leur moyenne, filtrez la couche sur une seule valeur ou un intervalle étroit de chacun de ces champs.</translation>
</message>
<message>
<source>They are scattered at random, alike in every run.</source>
<translation>Elles sont réparties au hasard, de la même façon à chaque exécution.</translation>
</message>
<message>
<source>They are skewed, and nearest to normal with this transform: {transform}.</source>
<translation>Elles sont asymétriques, et le plus proches de la normale avec cette transformation : {transform}.</translation>
</message>
<message>
<source>They are the days of a usual year, and each time takes its day's.</source>
<translation>Ce sont les jours d'une année ordinaire, et chaque date prend celui de son jour.</translation>
</message>
<message>
<source>They are the months of a usual year, and each time takes its month's.</source>
<translation>Ce sont les mois d'une année ordinaire, et chaque date prend celui de son mois.</translation>
</message>
<message>
<source>They are {own} apart and the records {record}, so each record takes the mean of the steps that begin in its period, if 80% of them have a value.</source>
<translation>Ils sont espacés de {own} et les relevés de {record} ; chaque relevé prend donc la moyenne des pas qui commencent dans sa période, si 80 % d'entre eux ont une valeur.</translation>
</message>
<message>
<source>They block</source>
<translation>Elles bloquent</translation>
</message>
<message>
<source>They differ far more than neighbouring positions do, but no field clearly tells them apart. If they are different depths, substances or times, filter the layer to one.</source>
<translation>Elles diffèrent bien plus que les positions voisines, mais aucun champ ne les distingue nettement. S'il s'agit de profondeurs, de substances ou de dates différentes, filtrez la couche pour n'en garder qu'une.</translation>
</message>
<message>
<source>They hinder, as much as the data show</source>
<translation>Elles gênent, autant que les données le montrent</translation>
</message>
<message>
<source>They rise along the azimuth {azimuth}°: a plane explains {share} of their variation.</source>
<translation>Elles augmentent selon l'azimut {azimuth}° : un plan explique {share} de leur variation.</translation>
</message>
<message>
<source>They stay alike furthest along the azimuth {azimuth}°, and {ratio} times less far across it.</source>
<translation>La ressemblance porte le plus loin selon l'azimut {azimuth}°, et {ratio} fois moins loin perpendiculairement.</translation>
</message>
<message>
<source>They were kept, with an empty value. Give 'Detection limit' or 'Limit field', here or in the next algorithm.</source>
<translation>Ces non-détectés ont été conservés, avec une valeur vide. Renseignez « Limite de détection » ou « Champ de limite », ici ou dans l'algorithme suivant.</translation>
</message>
<message>
<source>They were left out.</source>
<translation>Elles ont été exclues.</translation>
</message>
<message>
<source>They were scored at other times than the rest were fitted at.</source>
<translation>Elles ont été évaluées à d'autres dates que celles de l'ajustement.</translation>
</message>
<message>
<source>They were treated as censored values of a normal field, whose variogram and distribution were found by expectation propagation (Minka 2001).</source>
<translation>Ces valeurs ont été traitées comme des valeurs censurées d'un champ gaussien, dont le variogramme et la distribution ont été obtenus par propagation de l'espérance (Minka 2001).</translation>
</message>
<message>
<source>They were used as they are.</source>
<translation>Ils ont été utilisés tels quels.</translation>
</message>
<message>
<source>This is no text file. Read it with GeoPandas or pandas, and give that table.</source>
<translation>Ce n'est pas un fichier texte. Lisez-le avec GeoPandas ou pandas, et donnez cette table.</translation>
</message>
<message>
<source>This is not a fitted model. Call the method's `fit` first.</source>
<translation>Ce n'est pas un modèle ajusté. Appelez d'abord `fit` de la méthode.</translation>
</message>
<message>
<source>This is not a method. Give one that is not fitted, as `Kriging()`.</source>
<translation>Ce n'est pas une méthode. Donnez-en une qui ne soit pas ajustée, comme `Kriging()`.</translation>
</message>
<message>
<source>This is the highest of {count} areas. The table has the others.</source>
<translation>C'est la plus élevée de {count} zones. Le tableau contient les autres.</translation>
</message>
<message>
<source>This map</source>
<translation>Cette carte</translation>
</message>
<message>
<source>This needs a map. Make one first, and select its layer.</source>
<translation>Il faut une carte. Faites-en d'abord une, et sélectionnez sa couche.</translation>
</message>
<message>
<source>This needs an estimate and its standard error. Make a map with both first.</source>
<translation>Il faut une estimation et son erreur type. Faites d'abord une carte avec les deux.</translation>
</message>
<message>
<source>This transform stretches the lowest values far from the rest, so the map can be far too high: away from the points it tends to {implied}, while their mean is {mean}. Use a larger offset, the square root, or the automatic transform.</source>
<translation>Cette transformation éloigne fortement les plus basses valeurs des autres, et la carte peut être bien trop élevée : loin des points elle tend vers {implied}, alors que leur moyenne est {mean}. Prenez un décalage plus grand, la racine carrée ou la transformation automatique.</translation>
</message>
<message>
<source>This window reaches no sill, so its range and sill are extrapolated.</source>
<translation>Cette fenêtre n'atteint aucun palier : sa portée et son palier sont donc extrapolés.</translation>
</message>
<message>
<source>Three help where every good fit in the plane folds.</source>
<translation>Trois sont utiles lorsque tout bon ajustement dans le plan se replie.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Seuil</translation>
</message>
<message>
<source>Through time</source>
<translation>Au fil du temps</translation>
</message>
<message>
<source>Time</source>
<translation>Temps</translation>
</message>
<message>
<source>Time field</source>
<translation>Champ de temps</translation>
</message>
<message>
<source>Time into the cycle ({unit})</source>
<translation>Position dans le cycle ({unit})</translation>
</message>
<message>
<source>Time lag</source>
<translation>Décalage temporel</translation>
</message>
<message>
<source>Time lag ({unit})</source>
<translation>Décalage temporel ({unit})</translation>
</message>
<message>
<source>Time lag width</source>
<translation>Pas de décalage temporel</translation>
</message>
<message>
<source>Time step</source>
<translation>Pas de temps</translation>
</message>
<message>
<source>Time steps</source>
<translation>Pas de temps</translation>
</message>
<message>
<source>Time unit</source>
<translation>Unité de temps</translation>
</message>
<message>
<source>Time zone</source>
<translation>Fuseau horaire</translation>
</message>
<message>
<source>Times</source>
<translation>Dates</translation>
</message>
<message>
<source>Times come from metadata or file names, and else from the natural order of the names.</source>
<translation>Les instants proviennent des métadonnées ou des noms de fichiers, à défaut de l'ordre naturel des noms.</translation>
</message>
<message>
<source>Times come from the bands' names.</source>
<translation>Les dates viennent des noms des bandes.</translation>
</message>
<message>
<source>Times come from the file names.</source>
<translation>Les instants proviennent des noms de fichiers.</translation>
</message>
<message>
<source>Times come from the rasters' metadata.</source>
<translation>Les instants proviennent des métadonnées des rasters.</translation>
</message>
<message>
<source>Times must be numbers, dates, or text such as 2005-01-31 12:00.</source>
<translation>Les dates doivent être des nombres, des dates, ou du texte comme 2005-01-31 12:00.</translation>
</message>
<message>
<source>Times that are numbers</source>
<translation>Dates écrites en nombres</translation>
</message>
<message>
<source>To follow the values through time, the time field must include '{name}'.</source>
<translation>Pour suivre les valeurs dans le temps, le champ de temps doit inclure « {name} ».</translation>
</message>
<message>
<source>To improve the map, add a covariate such as altitude, or sample where the confidence is low.</source>
<translation>Pour améliorer la carte, ajoutez une covariable comme l'altitude, ou échantillonnez là où la confiance est faible.</translation>
</message>
<message>
<source>To improve the map, add a covariate such as altitude, or sample where the standard error is high.</source>
<translation>Pour améliorer la carte, ajoutez une covariable comme l'altitude, ou échantillonnez là où l'erreur type est élevée.</translation>
</message>
<message>
<source>To improve the map, sample where the confidence is low.</source>
<translation>Pour améliorer la carte, échantillonnez là où la confiance est faible.</translation>
</message>
<message>
<source>To improve the map, sample where the standard error is high.</source>
<translation>Pour améliorer la carte, échantillonnez là où l'erreur type est élevée.</translation>
</message>
<message>
<source>To map every depth, use Kriging with depth, or give '{name}' as the top field.</source>
<translation>Pour cartographier chaque profondeur, utilisez Krigeage avec profondeur, ou donnez « {name} » comme champ du haut.</translation>
</message>
<message>
<source>To map every depth, use Kriging with depth. For volumes, give the 'Slices'.</source>
<translation>Pour cartographier chaque profondeur, utilisez Krigeage avec profondeur. Pour des volumes, donnez les « Tranches ».</translation>
</message>
<message>
<source>To use only one value of '{field}', pick it in its box above.</source>
<translation>Pour n'utiliser qu'une valeur de « {field} », choisissez-la dans sa liste ci-dessus.</translation>
</message>
<message>
<source>Tonnes above</source>
<translation>Tonnes au-dessus</translation>
</message>
<message>
<source>Too few boreholes: {count} have a value, and at least {least} are needed. Check the field, the selection and the layer's filter.</source>
<translation>Trop peu de sondages : {count} ont une valeur, et il en faut au moins {least}. Vérifiez le champ, la sélection et le filtre de la couche.</translation>
</message>
<message>
<source>Too few distance classes have pairs. Add stations, or raise the longest lag.</source>
<translation>Trop peu de classes de distance ont des paires. Ajoutez des stations ou augmentez la distance maximale.</translation>
</message>
<message>
<source>Too few observations share a time to krige each time on its own, so time is what makes these maps possible.</source>
<translation>Trop peu d'observations sont simultanées pour kriger chaque instant isolément : c'est le temps qui rend ces cartes possibles.</translation>
</message>
<message>
<source>Too few points for {terms} trend terms. Lower the trend, or use fewer covariates.</source>
<translation>Trop peu de points pour {terms} termes de tendance. Réduisez le degré de la tendance ou le nombre de covariables.</translation>
</message>
<message>
<source>Too few points: a moving window needs at least {least}, and there are {count}. Use Kriging instead.</source>
<translation>Trop peu de points : une fenêtre glissante en exige au moins {least}, et il y en a {count}. Utilisez plutôt « Krigeage ».</translation>
</message>
<message>
<source>Too few points: {count} distinct positions have a value, and at least {least} are needed. Check the field, the selection and the layer's filter.</source>
<translation>Trop peu de points : {count} positions distinctes ont une valeur, et il en faut au moins {least}. Vérifiez le champ, la sélection et le filtre de la couche.</translation>
</message>
<message>
<source>Too few stations: a space-time variogram needs at least 3 places.</source>
<translation>Trop peu de stations : un variogramme spatio-temporel exige au moins 3 lieux.</translation>
</message>
<message>
<source>Too few times: fewer than three time lags have pairs that differ. Add times, or give the temporal marginal.</source>
<translation>Trop peu d'instants : moins de trois décalages temporels ont des paires de valeurs différentes. Ajoutez des instants ou indiquez le variogramme marginal temporel.</translation>
</message>
<message>
<source>Too few times: the data have {count}, and at least {least} are needed. Check the time field, or use Kriging on each time.</source>
<translation>Trop peu d'instants : les données en ont {count}, et il en faut au moins {least}. Vérifiez le champ de temps, ou utilisez « Krigeage » pour chaque instant.</translation>
</message>
<message>
<source>Too few values were measured to judge the map by.</source>
<translation>Trop peu de valeurs ont été mesurées pour juger la carte.</translation>
</message>
<message>
<source>Too little smoothing fits noise and folds; too much loses the structure. The level lines are the plain map's errors.</source>
<translation>Un lissage trop faible suit le bruit et crée des replis ; trop fort, il efface la structure. Les lignes horizontales sont les erreurs de la carte non déformée.</translation>
</message>
<message>
<source>Top field</source>
<translation>Champ du haut</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformation</translation>
</message>
<message>
<source>Transform: {transform}.</source>
<translation>Transformation : {transform}.</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendance</translation>
</message>
<message>
<source>Trend and covariates</source>
<translation>Tendance et covariables</translation>
</message>
<message>
<source>Try Kriging: one variogram seems to serve the whole map.</source>
<translation>Essayez le krigeage : un seul variogramme semble convenir à toute la carte.</translation>
</message>
<message>
<source>Try Moving-window kriging: some regions are {ratio} times as rough as others.</source>
<translation>Essayez le krigeage par fenêtre glissante : certaines régions sont {ratio} fois plus irrégulières que d'autres.</translation>
</message>
<message>
<source>Try Space-time kriging, since the values have times.</source>
<translation>Essayez le krigeage spatio-temporel, car les valeurs sont datées.</translation>
</message>
<message>
<source>Try distances within the mask</source>
<translation>Essayer les distances à l'intérieur du masque</translation>
</message>
<message>
<source>Turns a download of station records into one point per observation, which the other time algorithms need. It takes one table or a file per station, with a row per observation or a column per station, date, month, day or hour. Positions come from columns, from the lines above the header, or from a table of stations. The log says what was understood; choose columns only if that is wrong.</source>
<translation>Transforme un téléchargement de relevés de stations en un point par observation, ce qu'exigent les autres algorithmes temporels. Il prend une table ou un fichier par station, avec une ligne par observation ou une colonne par station, date, mois, jour ou heure. Les positions viennent de colonnes, des lignes au-dessus de l'en-tête, ou d'une table de stations. Le journal dit ce qui a été compris ; ne choisissez des colonnes que si c'est faux.</translation>
</message>
<message>
<source>Turns station records into anomalies: it removes a seasonal cycle, corrects for altitude and standardises by station. Use it before Space-time kriging of strongly seasonal data. Map deformation takes the same steps by itself.</source>
<translation>Convertit des relevés de stations en anomalies : retire un cycle saisonnier, corrige de l'altitude, puis centre et réduit par station. À utiliser avant « Krigeage spatio-temporel » sur des données très saisonnières. « Déformation de la carte » effectue déjà ces étapes.</translation>
</message>
<message>
<source>Two columns are named '{name}'. Rename one.</source>
<translation>Deux colonnes s'appellent '{name}'. Renommez-en une.</translation>
</message>
<message>
<source>Two outputs have the same file, '{path}'. Give each its own.</source>
<translation>Deux sorties ont le même fichier, « {path} ». Donnez à chacune le sien.</translation>
</message>
<message>
<source>Two stations that stay in place</source>
<translation>Deux stations qui restent en place</translation>
</message>
<message>
<source>Two-sided, before the false-discovery control.</source>
<translation>Bilatérales, avant le contrôle des fausses découvertes.</translation>
</message>
<message>
<source>Typical misfit</source>
<translation>Écart d'ajustement typique</translation>
</message>
<message>
<source>Typical profile</source>
<translation>Profil typique</translation>
</message>
<message>
<source>Uncertainty scaling</source>
<translation>Amplification de l'incertitude</translation>
</message>
<message>
<source>Unconditional</source>
<translation>Non conditionnelle</translation>
</message>
<message>
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<source>Unit field</source>
<translation>Champ d'unité</translation>
</message>
<message>
<source>Unit of area</source>
<translation>Unité de surface</translation>
</message>
<message>
<source>Unit of depth</source>
<translation>Unité de profondeur</translation>
</message>
<message>
<source>Unit of the values</source>
<translation>Unité des valeurs</translation>
</message>
<message>
<source>Unix seconds</source>
<translation>Secondes Unix</translation>
</message>
<message>
<source>Untick 'Unconditional', or clear the depth fields.</source>
<translation>Décochez « Non conditionnelle », ou effacez les champs de profondeur.</translation>
</message>
<message>
<source>Untick 'Unconditional', or clear the time field and the deformation.</source>
<translation>Décochez 'Non conditionnelle', ou effacez le champ de temps et la déformation.</translation>
</message>
<message>
<source>Upper quantile</source>
<translation>Quantile supérieur</translation>
</message>
<message>
<source>Use Kriging or Space-time kriging.</source>
<translation>Utilisez le krigeage ou le krigeage spatio-temporel.</translation>
</message>
<message>
<source>Use Kriging with depth, or filter the samples to one depth.</source>
<translation>Utilisez Krigeage avec profondeur, ou filtrez les échantillons sur une seule profondeur.</translation>
</message>
<message>
<source>Use Kriging with depth, or give no depths.</source>
<translation>Utilisez Krigeage avec profondeur, ou ne donnez pas de profondeurs.</translation>
</message>
<message>
<source>Use a space-time model, or clear the model.</source>
<translation>Utilisez un modèle spatio-temporel, ou videz le modèle.</translation>
</message>
<message>
<source>Use area_means.</source>
<translation>Utilisez area_means.</translation>
</message>
<message>
<source>Use area_volumes or Realisations, or filter the samples to one depth.</source>
<translation>Utilisez area_volumes ou Realisations, ou filtrez les échantillons sur une seule profondeur.</translation>
</message>
<message>
<source>Use cross_validate.</source>
<translation>Utilisez cross_validate.</translation>
</message>
<message>
<source>Use kriging, space-time kriging, or moving windows of an automatic size.</source>
<translation>Utilisez le krigeage, le krigeage spatio-temporel, ou des fenêtres glissantes de taille automatique.</translation>
</message>
<message>
<source>Use kriging.</source>
<translation>Utilisez le krigeage.</translation>
</message>
<message>
<source>Use only the rows with this value. The layer is not changed.</source>
<translation>N'utiliser que les lignes qui ont cette valeur. La couche n'est pas modifiée.</translation>
</message>
<message>
<source>Use space-time kriging, or map each time on its own.</source>
<translation>Utilisez le krigeage spatio-temporel, ou cartographiez chaque date séparément.</translation>
</message>
<message>
<source>Use the automatic transform.</source>
<translation>Utilisez la transformation automatique.</translation>
</message>
<message>
<source>Use the dialog's defaults</source>
<translation>Utiliser les valeurs par défaut de la boîte de dialogue</translation>
</message>
<message>
<source>Use the editor's variogram</source>
<translation>Utiliser le variogramme de l'éditeur</translation>
</message>
<message>
<source>Use the records of fixed stations, or clear the time field.</source>
<translation>Utilisez les relevés de stations fixes, ou effacez le champ de temps.</translation>
</message>
<message>
<source>Validates on the stations where it is true, 1 or 'test', instead.</source>
<translation>Valide plutôt sur les stations où il vaut vrai, 1 ou 'test'.</translation>
</message>
<message>
<source>Validation needs at least two folds.</source>
<translation>La validation demande au moins deux plis.</translation>
</message>
<message>
<source>Validation of the smoothing</source>
<translation>Validation du lissage</translation>
</message>
<message>
<source>Validation uses folds, so that each can choose its own covariates.</source>
<translation>La validation se fait par plis, pour que chacun choisisse ses propres covariables.</translation>
</message>
<message>
<source>Validation uses folds, so that each can weigh its own covariates.</source>
<translation>La validation utilise des plis, pour que chacun puisse pondérer ses propres covariables.</translation>
</message>
<message>
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<source>Value field</source>
<translation>Champ de valeur</translation>
</message>
<message>
<source>Value fields</source>
<translation>Champs de valeur</translation>
</message>
<message>
<source>Values</source>
<translation>Valeurs</translation>
</message>
<message>
<source>Values above {limit} are extrapolated from the others. Means and totals depend on them, so they are less sure than their intervals say. The share of an area above a lower threshold is not affected. If you know a 'Highest possible value', give it.</source>
<translation>Les valeurs supérieures à {limit} sont extrapolées à partir des autres. Les moyennes et les totaux en dépendent, et sont donc moins sûrs que ne l'indiquent leurs intervalles. La part d'une zone au-dessus d'un seuil plus bas n'est pas affectée. Si vous connaissez une « Valeur maximale possible », indiquez-la.</translation>
</message>
<message>
<source>Values are alike up to about {distance} and {duration} apart.</source>
<translation>Les valeurs se ressemblent jusqu'à environ {distance} et {duration} d'écart.</translation>
</message>
<message>
<source>Values are alike up to about {range} apart. {share} of their variance is noise, or variation over shorter distances than the points can show (the nugget).</source>
<translation>Les valeurs se ressemblent jusqu'à environ {range} de distance. {share} de leur variance est du bruit, ou une variation à des distances trop courtes pour que les points la révèlent (la pépite).</translation>
</message>
<message>
<source>Values are compared at the same depth, as suits soil, or at the same elevation, as suits water and level strata. To differ from the samples needs a ground raster.</source>
<translation>Les valeurs sont comparées à même profondeur, ce qui convient aux sols, ou à même altitude, ce qui convient à l'eau et aux strates horizontales. Différer des échantillons demande un raster du terrain.</translation>
</message>
<message>
<source>Values grow less alike across the whole area. The range of {range} lies beyond it, and says only that the curve does not level off.</source>
<translation>Les valeurs se ressemblent de moins en moins sur toute la zone. La portée de {range} la dépasse, et dit seulement que la courbe ne se stabilise pas.</translation>
</message>
<message>
<source>Values held (%)</source>
<translation>Valeurs couvertes (%)</translation>
</message>
<message>
<source>Values in the 95% interval (%)</source>
<translation>Valeurs dans l'intervalle à 95 % (%)</translation>
</message>
<message>
<source>Values in {unit} are of soil. Give a density, and no porosity.</source>
<translation>Des valeurs en {unit} portent sur le sol. Donnez une densité, et pas de porosité.</translation>
</message>
<message>
<source>Values in {unit} are of water. Give a porosity, and no density.</source>
<translation>Des valeurs en {unit} portent sur l'eau. Donnez une porosité, et pas de densité.</translation>
</message>
<message>
<source>Values of '{field}' that are flagged as estimates count as measured: {count}.</source>
<translation>Valeurs de « {field} » signalées comme estimées, qui comptent comme mesurées : {count}.</translation>
</message>
<message>
<source>Values to skip, such as -9999. Separate several with semicolons.</source>
<translation>Valeurs à ignorer, comme -9999. Séparez-les par des points-virgules.</translation>
</message>
<message>
<source>Variable</source>
<translation>Variable</translation>
</message>
<message>
<source>Variable of a dated covariate</source>
<translation>Variable d'une covariable datée</translation>
</message>
<message>
<source>Variance</source>
<translation>Variance</translation>
</message>
<message>
<source>Variance in Henebry's appendix</source>
<translation>Variance selon l'annexe de Henebry</translation>
</message>
<message>
<source>Variance under normality</source>
<translation>Variance sous normalité</translation>
</message>
<message>
<source>Variation accounted for</source>
<translation>Variation expliquée</translation>
</message>
<message>
<source>Variation of the dispersal distance</source>
<translation>Variation de la distance de dispersion</translation>
</message>
<message>
<source>Variation of the plant threshold</source>
<translation>Variation du seuil de plantes</translation>
</message>
<message>
<source>Variation of the seed threshold</source>
<translation>Variation du seuil de graines</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variogramme</translation>
</message>
<message>
<source>Variogram cloud</source>
<translation>Nuée variographique</translation>
</message>
<message>
<source>Variogram editor</source>
<translation>Éditeur de variogramme</translation>
</message>
<message>
<source>Variogram in D-space: {model}.</source>
<translation>Variogramme dans l'espace D : {model}.</translation>
</message>
<message>
<source>Variogram map</source>
<translation>Carte variographique</translation>
</message>
<message>
<source>Variogram map (north is up)</source>
<translation>Carte variographique (nord en haut)</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modèle de variogramme</translation>
</message>
<message>
<source>Variogram shape</source>
<translation>Forme du variogramme</translation>
</message>
<message>
<source>Variogram terms</source>
<translation>Termes du variogramme</translation>
</message>
<message>
<source>Variogram with depth</source>
<translation>Variogramme avec profondeur</translation>
</message>
<message>
<source>Variogram: {model}.</source>
<translation>Variogramme : {model}.</translation>
</message>
<message>
<source>Variograms</source>
<translation>Variogrammes</translation>
</message>
<message>
<source>Volume (m³)</source>
<translation>Volume (m³)</translation>
</message>
<message>
<source>Walls, faults or islands, as lines or polygons. Distances are measured around them, and nothing is mapped inside a polygon.</source>
<translation>Murs, failles ou îles, en lignes ou en polygones. Les distances les contournent, et rien n'est cartographié dans un polygone.</translation>
</message>
<message>
<source>Warnings in the report: {count}.</source>
<translation>Avertissements dans le rapport : {count}.</translation>
</message>
<message>
<source>WarpKrige models</source>
<translation>Modèles WarpKrige</translation>
</message>
<message>
<source>WarpKrige needs these Python libraries, which are missing or broken: {names}. {remedy} Then restart QGIS.</source>
<translation>WarpKrige a besoin de ces bibliothèques Python, absentes ou défectueuses : {names}. {remedy} Redémarrez ensuite QGIS.</translation>
</message>
<message>
<source>Warped</source>
<translation>Déformé</translation>
</message>
<message>
<source>We analysed {field} at {count} places and {times} times.</source>
<translation>Nous avons analysé {field} en {count} lieux et à {times} dates.</translation>
</message>
<message>
<source>We analysed {field} at {count} points.</source>
<translation>Nous avons analysé {field} en {count} points.</translation>
</message>
<message>
<source>We analysed {field} in {count} samples from {boreholes} boreholes.</source>
<translation>Nous avons analysé {field} dans {count} échantillons de {boreholes} sondages.</translation>
</message>
<message>
<source>We compared these transforms by their likelihood (Box and Cox 1964): {names}.</source>
<translation>Nous avons comparé ces transformations par leur vraisemblance (Box et Cox 1964) : {names}.</translation>
</message>
<message>
<source>We mapped {classes} classes of {field} from {count} points. Each class was modelled against the rest by a latent normal field, fitted by expectation propagation (Minka 2001). The fields shared one variogram: {variogram}. Their probabilities were raised to the power {power} and normalised.</source>
<translation>Nous avons cartographié {classes} classes de {field} à partir de {count} points. Chaque classe a été modélisée contre les autres par un champ gaussien latent, ajusté par propagation de l'espérance (Minka 2001). Les champs partageaient un même variogramme : {variogram}. Leurs probabilités ont été élevées à la puissance {power}, puis normalisées.</translation>
</message>
<message>
<source>We used WarpKrige {version} in QGIS.</source>
<translation>Nous avons utilisé WarpKrige {version} dans QGIS.</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>Moindres carrés pondérés</translation>
</message>
<message>
<source>Weights</source>
<translation>Poids</translation>
</message>
<message>
<source>What a time such as 44261 stands for.</source>
<translation>Ce que représente une date comme 44261.</translation>
</message>
<message>
<source>What is predicted</source>
<translation>Ce qui est prédit</translation>
</message>
<message>
<source>What looks wrong, {values} of the values in all, was left out.</source>
<translation>Ce qui semble faux, soit {values} des valeurs en tout, a été écarté.</translation>
</message>
<message>
<source>What looks wrong, {values} of the values in all, was used. Check it in the output 'Suspect values and stations'. To drop it, tick 'Leave out suspect values and stations'.</source>
<translation>Ce qui semble faux, soit {values} des valeurs en tout, a été utilisé. Vérifiez-le dans la sortie « Valeurs et stations suspectes ». Pour le retirer, cochez « Écarter les valeurs et stations suspectes ».</translation>
</message>
<message>
<source>What needs a limit is written for the maps that have one.</source>
<translation>Ce qui nécessite une limite est écrit pour les cartes qui en ont une.</translation>
</message>
<message>
<source>What the covariates leave is mostly noise, so they alone shape the map.</source>
<translation>Ce que laissent les covariables est surtout du bruit ; elles seules dessinent donc la carte.</translation>
</message>
<message>
<source>What the secondary variables added</source>
<translation>Ce qu'ont apporté les variables secondaires</translation>
</message>
<message>
<source>What was chosen, and why</source>
<translation>Ce qui a été choisi, et pourquoi</translation>
</message>
<message>
<source>What was not given was chosen by leave-one-out CRPS; the log has the scores.</source>
<translation>Ce qui n'était pas donné a été choisi par le CRPS en validation un par un ; le journal a les scores.</translation>
</message>
<message>
<source>What was removed made up {share} of the variance.</source>
<translation>Ce qui a été retiré représentait {share} de la variance.</translation>
</message>
<message>
<source>What was removed, in words and plots.</source>
<translation>Ce qui a été retiré, en mots et en graphiques.</translation>
</message>
<message>
<source>What was removed, so that kriging can put it back.</source>
<translation>Ce qui a été retiré, pour que le krigeage puisse le rétablir.</translation>
</message>
<message>
<source>When empty, it is found by its name, such as x, easting or longitude.</source>
<translation>Si vide, elle est trouvée par son nom, comme x, easting ou longitude.</translation>
</message>
<message>
<source>When empty, it is the field's name.</source>
<translation>Si vide, c'est le nom du champ.</translation>
</message>
<message>
<source>When empty, the number from two to eight whose zones differ most clearly.</source>
<translation>Si vide, le nombre de deux à huit dont les zones diffèrent le plus nettement.</translation>
</message>
<message>
<source>When empty, the points' Z coordinate is used.</source>
<translation>Si vide, la coordonnée Z des points est utilisée.</translation>
</message>
<message>
<source>When empty: a fifteenth of the longest lag.</source>
<translation>Si vide : un quinzième de la distance maximale.</translation>
</message>
<message>
<source>When empty: a third of the extent's diagonal.</source>
<translation>Si vide : un tiers de la diagonale de l'emprise.</translation>
</message>
<message>
<source>When empty: a two-hundredth of the network's width. 0 adds none.</source>
<translation>Si vide : un deux-centième de la largeur du réseau. 0 n'ajoute aucun sommet.</translation>
</message>
<message>
<source>When empty: chosen by cross-validation, or 35 for Haas's procedure, whose windows grow from this size.</source>
<translation>Si vide : choisi par validation croisée, ou 35 pour la procédure de Haas, dont les fenêtres grandissent à partir de cette taille.</translation>
</message>
<message>
<source>When empty: the CRS of the points.</source>
<translation>Si vide : le SCR des points.</translation>
</message>
<message>
<source>When empty: the data's last. Repeat the first time for a single map.</source>
<translation>Si vide : le dernier des données. Répétez le premier instant pour obtenir une seule carte.</translation>
</message>
<message>
<source>When empty: the mask's extent, or else the points' with a margin.</source>
<translation>Si vide : l'emprise du masque, sinon celle des points avec une marge.</translation>
</message>
<message>
<source>When empty: the most central station.</source>
<translation>Si vide : la station la plus centrale.</translation>
</message>
<message>
<source>When empty: the one called 000 or reference, or the one with level 0.</source>
<translation>Si vide : celle nommée 000 ou reference, ou celle de niveau 0.</translation>
</message>
<message>
<source>When empty: the one that matches the measurements.</source>
<translation>Si vide : celui qui correspond aux mesures.</translation>
</message>
<message>
<source>When empty: until the temporal variogram levels off.</source>
<translation>Si vide : jusqu'à ce que le variogramme temporel se stabilise.</translation>
</message>
<message>
<source>When given, each realisation is a series of maps.</source>
<translation>S'il est donné, chaque réalisation est une série de cartes.</translation>
</message>
<message>
<source>When given, each time is mapped on its own.</source>
<translation>S'il est donné, chaque date est cartographiée séparément.</translation>
</message>
<message>
<source>When given, the methods for data with time are compared.</source>
<translation>S'il est indiqué, les méthodes pour données temporelles sont comparées.</translation>
</message>
<message>
<source>When given, the records are explored too.</source>
<translation>S'il est donné, les séries sont explorées aussi.</translation>
</message>
<message>
<source>When given, there is a row for each area and time.</source>
<translation>S'il est donné, il y a une ligne par zone et par date.</translation>
</message>
<message>
<source>Where '{name}' is {span}, they held only {share}.</source>
<translation>Là où '{name}' vaut {span}, ils n'en contenaient que {share}.</translation>
</message>
<message>
<source>Where a value was held out, the estimate typically missed it by {rmse} (RMSE). That accounts for {share} of the variation in the data.</source>
<translation>Là où une valeur a été mise de côté, l'estimation s'en est écartée typiquement de {rmse} (RMSE). Elle explique ainsi {share} de la variation des données.</translation>
</message>
<message>
<source>Where sampling is possible. When empty: anywhere in the mapped area.</source>
<translation>Où l'on peut échantillonner. Si vide : partout dans la zone cartographiée.</translation>
</message>
<message>
<source>Where the contours lie and the classes part, as in 5; 10; 50. The estimate is then drawn in those classes. When empty, round levels are chosen, and the threshold is among them.</source>
<translation>Là où passent les isolignes et se séparent les classes, comme 5; 10; 50. L'estimation est alors affichée dans ces classes. Si vide, des niveaux ronds sont choisis, et le seuil en fait partie.</translation>
</message>
<message>
<source>Where the estimate is above the limit and the verdict below, the small chance of a very high value has lifted the estimate. Go by the verdict.</source>
<translation>Là où l'estimation dépasse la limite alors que le verdict est en dessous, la faible chance d'une valeur très élevée a relevé l'estimation. Fiez-vous au verdict.</translation>
</message>
<message>
<source>Where the grid is stretched, correlation fades quickly, as across a mountain range. Where it is squeezed, places vary together.</source>
<translation>Là où la grille est étirée, la corrélation décroît vite, comme à travers une chaîne de montagnes. Là où elle est resserrée, les lieux varient ensemble.</translation>
</message>
<message>
<source>Where the map folds over itself. Empty unless the smoothing is forced.</source>
<translation>Là où la carte se replie sur elle-même. Vide, sauf si le lissage est imposé.</translation>
</message>
<message>
<source>Where the records have gaps, the standard errors err on the safe side.</source>
<translation>Là où les séries ont des lacunes, les erreurs types sont prudentes.</translation>
</message>
<message>
<source>Where the time is split over columns.</source>
<translation>Lorsque le temps est réparti sur plusieurs colonnes.</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Où échantillonner ensuite</translation>
</message>
<message>
<source>Where values are high they also vary more, so intervals should be wider there.</source>
<translation>Là où les valeurs sont hautes, elles varient aussi davantage : les intervalles doivent y être plus larges.</translation>
</message>
<message>
<source>Whether deforming was worth it, with the dispersion plots and the validation curve.</source>
<translation>L'utilité de la déformation, avec les graphiques de dispersion et la courbe de validation.</translation>
</message>
<message>
<source>Which CRS are the sheet's coordinates in? Cancel if they are local.</source>
<translation>Dans quel SCR sont les coordonnées de la feuille ? Annulez si elles sont locales.</translation>
</message>
<message>
<source>Whole map</source>
<translation>Carte entière</translation>
</message>
<message>
<source>Whole-number codes are kept. Other classes are numbered from 1 in alphabetical order, and the legend has their names.</source>
<translation>Les codes entiers sont conservés. Les autres classes sont numérotées à partir de 1 dans l'ordre alphabétique, et la légende donne leurs noms.</translation>
</message>
<message>
<source>Why it is recommended</source>
<translation>Raison de la recommandation</translation>
</message>
<message>
<source>Widens or narrows them by the cross-validation errors nearby, and at like estimates. Automatic does so unless a variogram is given.</source>
<translation>Les élargit ou les resserre selon les erreurs de validation croisée voisines, et à estimation semblable. Automatique le fait sauf si un variogramme est donné.</translation>
</message>
<message>
<source>Wind stations in Ireland</source>
<translation>Stations de vent en Irlande</translation>
</message>
<message>
<source>Window of {sites} points, {shape}: leave-one-out CRPS {crps}.</source>
<translation>Fenêtre de {sites} points, {shape} : CRPS de {crps} en retrait un par un.</translation>
</message>
<message>
<source>Window radius</source>
<translation>Rayon de la fenêtre</translation>
</message>
<message>
<source>Window {number}: {count} points</source>
<translation>Fenêtre {number} : {count} points</translation>
</message>
<message>
<source>Window {number}: {count} points, no sill</source>
<translation>Fenêtre {number} : {count} points, sans palier</translation>
</message>
<message>
<source>Windows</source>
<translation>Fenêtres</translation>
</message>
<message>
<source>Windows of {sites} points, shape {shape}, fitted at {anchors} anchors and blended between them.</source>
<translation>Fenêtres de {sites} points, modèle {shape}, ajustées en {anchors} points d'ancrage et raccordées entre ceux-ci.</translation>
</message>
<message>
<source>With a column per station, the positions must come from a station layer or table. Choose one.</source>
<translation>Avec une colonne par station, les positions doivent provenir d'une couche ou d'une table de stations. Choisissez-en une.</translation>
</message>
<message>
<source>With all the columns.</source>
<translation>Avec toutes les colonnes.</translation>
</message>
<message>
<source>With any shape, an effect may bend, step and depend on the other covariates. The last option tries both on held-out points.</source>
<translation>Avec toute forme, un effet peut se courber, sauter et dépendre des autres covariables. La dernière option essaie les deux sur des points écartés.</translation>
</message>
<message>
<source>With depth, a variogram is either fitted whole or given whole, as a stretched one. Give the shape, the nugget, the partial sill, the range and the range in depth, or clear the variogram's settings.</source>
<translation>Avec la profondeur, un variogramme est soit ajusté en entier, soit donné en entier, sous forme étirée. Donnez la forme, la pépite, le palier partiel, la portée et la portée en profondeur, ou effacez les réglages du variogramme.</translation>
</message>
<message>
<source>With depth, for values in soil: it gives the substance's mass, and the tonnage.</source>
<translation>Avec la profondeur, pour des valeurs dans le sol : elle donne la masse de la substance, et le tonnage.</translation>
</message>
<message>
<source>With depth, for values in water: from 0 to 1. It gives the substance's mass.</source>
<translation>Avec la profondeur, pour des valeurs dans l'eau : de 0 à 1. Elle donne la masse de la substance.</translation>
</message>
<message>
<source>With how far each moved.</source>
<translation>Avec le déplacement de chacune.</translation>
</message>
<message>
<source>With it, the mass is in kilograms. Automatic looks for it in the field's name.</source>
<translation>Avec elle, la masse est en kilogrammes. Automatique la cherche dans le nom du champ.</translation>
</message>
<message>
<source>With measurement errors or limits, long windows of times cannot be used.</source>
<translation>Avec des erreurs de mesure ou des limites, les longues fenêtres de temps ne peuvent pas être utilisées.</translation>
</message>
<message>
<source>With slices and no field, the points' Z coordinate is used.</source>
<translation>Avec des tranches et sans champ, la coordonnée Z des points est utilisée.</translation>
</message>
<message>
<source>With so few points, the variogram is the mean of all that they allow, weighted by restricted likelihood (Patterson and Thompson 1971): {model}.</source>
<translation>Avec si peu de points, le variogramme est la moyenne de tous ceux qu'ils admettent, pondérée par la vraisemblance restreinte (Patterson et Thompson 1971) : {model}.</translation>
</message>
<message>
<source>With the automatic transform: {ties}</source>
<translation>Avec la transformation automatique : {ties}</translation>
</message>
<message>
<source>With the barriers</source>
<translation>Avec les barrières</translation>
</message>
<message>
<source>With the ground raster, the samples were converted to: {axis}.</source>
<translation>Avec le raster du terrain, les échantillons ont été convertis en : {axis}.</translation>
</message>
<message>
<source>With the shape, the nugget, the partial sill and the range, it gives a stretched variogram, which is used as it is.</source>
<translation>Avec la forme, la pépite, le palier partiel et la portée, elle donne un variogramme étiré, utilisé tel quel.</translation>
</message>
<message>
<source>With them, the RMSE is {rmse} and the CRPS {crps}. Without them, these are {straight_rmse} and {straight_crps}.</source>
<translation>Avec elles, le RMSE vaut {rmse} et le CRPS {crps}. Sans elles, ils valent {straight_rmse} et {straight_crps}.</translation>
</message>
<message>
<source>With time, from Fit product-sum variogram, and with depth from Kriging with depth. A deformation serves with or without time.</source>
<translation>Avec le temps, issu de Ajuster un variogramme produit-somme, et avec la profondeur, de Krigeage avec profondeur. Une déformation sert avec ou sans temps.</translation>
</message>
<message>
<source>With time: pred is the mean over each period's steps, and sum is their sum. total and sum_total are those times the area. Each has its interval.</source>
<translation>Avec le temps : pred est la moyenne sur les pas de chaque période, et sum leur somme. total et sum_total sont ces valeurs multipliées par la surface. Chacune a son intervalle.</translation>
</message>
<message>
<source>With transformed values, the straight line of a covariate that changes with time would run away at its extremes.</source>
<translation>Avec des valeurs transformées, la droite d'une covariable qui change avec le temps s'emballerait à ses extrêmes.</translation>
</message>
<message>
<source>With {confidence}% confidence, {above} of the map is above {limit} and {below} is below it. In {undecided} the data cannot tell.</source>
<translation>Avec une confiance de {confidence} %, {above} de la carte sont au-dessus de {limit} et {below} en dessous. Sur {undecided}, les données ne tranchent pas.</translation>
</message>
<message>
<source>With {count} points the windows overlap almost entirely. Kriging with one variogram is likely to do as well.</source>
<translation>Avec {count} points, les fenêtres se recouvrent presque entièrement. Un krigeage à variogramme unique fera sans doute aussi bien.</translation>
</message>
<message>
<source>Within a distance</source>
<translation>Dans un rayon</translation>
</message>
<message>
<source>Within the mask is recommended</source>
<translation>Les distances à l'intérieur du masque sont recommandées</translation>
</message>
<message>
<source>Without a ground raster, a slice is mapped and counted everywhere, also where it lies above the ground.</source>
<translation>Sans raster du terrain, une tranche est cartographiée et comptée partout, même là où elle est au-dessus du terrain.</translation>
</message>
<message>
<source>Without a transform, values below the detection limit can be negative, and means too low. Use the automatic transform or the logarithm.</source>
<translation>Sans transformation, les valeurs inférieures à la limite de détection peuvent être négatives, et les moyennes trop basses. Utilisez la transformation automatique ou le logarithme.</translation>
</message>
<message>
<source>Without its held-out points, a fold cannot be fitted. Use more folds or leave-one-out. The cause: {reason}</source>
<translation>Un pli ne peut pas être ajusté sans ses points de validation. Utilisez plus de plis ou le retrait un par un. Cause : {reason}</translation>
</message>
<message>
<source>Without measured points, the area must be given. Choose a mask or an extent.</source>
<translation>Sans points mesurés, la zone doit être donnée. Choisissez un masque ou une emprise.</translation>
</message>
<message>
<source>Without points, give a model file, or the shape, the nugget, the partial sill and the range.</source>
<translation>Sans points, donnez un fichier de modèle, ou la forme, la pépite, le palier partiel et la portée.</translation>
</message>
<message>
<source>Without the barriers, these points cannot be scored: {reason}</source>
<translation>Sans les barrières, ces points ne peuvent pas être évalués : {reason}</translation>
</message>
<message>
<source>Without them</source>
<translation>Sans elles</translation>
</message>
<message>
<source>Without them, give a variogram and an area.</source>
<translation>Sans eux, donnez un variogramme et une zone.</translation>
</message>
<message>
<source>Without them, this is a first design.</source>
<translation>Sans eux, c'est un premier plan.</translation>
</message>
<message>
<source>Words or codes. Spellings that differ only by case or spaces are one class. Empty values are skipped.</source>
<translation>Des mots ou des codes. Les graphies qui ne diffèrent que par la casse ou les espaces forment une seule classe. Les valeurs vides sont ignorées.</translation>
</message>
<message>
<source>Working…</source>
<translation>Calcul en cours…</translation>
</message>
<message>
<source>Writing '{output}' would change '{other}', because they share side files. Give the output another name or folder.</source>
<translation>Écrire « {output} » modifierait « {other} », car ils partagent des fichiers annexes. Donnez à la sortie un autre nom ou un autre dossier.</translation>
</message>
<message>
<source>Wrong</source>
<translation>Incorrect</translation>
</message>
<message>
<source>X column</source>
<translation>Colonne X</translation>
</message>
<message>
<source>X or longitude column</source>
<translation>Colonne X ou longitude</translation>
</message>
<message>
<source>Y column</source>
<translation>Colonne Y</translation>
</message>
<message>
<source>Y or latitude column</source>
<translation>Colonne Y ou latitude</translation>
</message>
<message>
<source>Year field</source>
<translation>Champ de l'année</translation>
</message>
<message>
<source>Years</source>
<translation>Années</translation>
</message>
<message>
<source>Your own folds: points with the same number or word are held out together, and the model is refitted without them. Points with none are never held out.</source>
<translation>Vos propres plis : les points qui portent le même nombre ou le même mot sont écartés ensemble, et le modèle est réajusté sans eux. Les points sans pli ne sont jamais écartés.</translation>
</message>
<message>
<source>Zinc in the Meuse flood plain</source>
<translation>Zinc dans la plaine inondable de la Meuse</translation>
</message>
<message>
<source>Zone {number}</source>
<translation>Zone {number}</translation>
</message>
<message>
<source>Zones</source>
<translation>Zones</translation>
</message>
<message>
<source>Zones are numbered from the lowest mean of the first raster to the highest. The report says how clearly they differ, and how much of each raster's variation they account for.</source>
<translation>Les zones sont numérotées de la plus faible moyenne du premier raster à la plus forte. Le rapport dit avec quelle netteté elles diffèrent, et quelle part de la variation de chaque raster elles expliquent.</translation>
</message>
<message>
<source>Zones as a raster</source>
<translation>Zones en raster</translation>
</message>
<message>
<source>Zones that are gone, because no patch was large enough: {count}. Allow smaller ones.</source>
<translation>Zones disparues, faute de tache assez grande : {count}. Autorisez-en de plus petites.</translation>
</message>
<message>
<source>a deformed space</source>
<translation>un espace déformé</translation>
</message>
<message>
<source>a density</source>
<translation>une densité</translation>
</message>
<message>
<source>a known mean</source>
<translation>une moyenne connue</translation>
</message>
<message>
<source>a latent normal field for each class</source>
<translation>un champ gaussien latent par classe</translation>
</message>
<message>
<source>a limited neighbourhood</source>
<translation>un voisinage limité</translation>
</message>
<message>
<source>a linear trend</source>
<translation>une tendance linéaire</translation>
</message>
<message>
<source>a map through every point</source>
<translation>une carte qui passe par chaque point</translation>
</message>
<message>
<source>a metric model</source>
<translation>un modèle métrique</translation>
</message>
<message>
<source>a metric model, or one with slopes</source>
<translation>un modèle métrique, ou un modèle avec des pentes</translation>
</message>
<message>
<source>a porosity</source>
<translation>une porosité</translation>
</message>
<message>
<source>a power of {power}</source>
<translation>une puissance de {power}</translation>
</message>
<message>
<source>a quadratic trend</source>
<translation>une tendance quadratique</translation>
</message>
<message>
<source>a sampling design</source>
<translation>un plan d'échantillonnage</translation>
</message>
<message>
<source>a secondary variable with covariates</source>
<translation>une variable secondaire avec des covariables</translation>
</message>
<message>
<source>a secondary variable with times</source>
<translation>une variable secondaire avec des dates</translation>
</message>
<message>
<source>a sector search</source>
<translation>une recherche par secteurs</translation>
</message>
<message>
<source>a smooth curve</source>
<translation>une courbe lisse</translation>
</message>
<message>
<source>a spherical variogram</source>
<translation>un variogramme sphérique</translation>
</message>
<message>
<source>a threshold</source>
<translation>un seuil</translation>
</message>
<message>
<source>a transform</source>
<translation>une transformation</translation>
</message>
<message>
<source>a transform inside it</source>
<translation>une transformation à l'intérieur</translation>
</message>
<message>
<source>all the boreholes</source>
<translation>tous les sondages</translation>
</message>
<message>
<source>all the points</source>
<translation>tous les points</translation>
</message>
<message>
<source>all the points, the distant ones as means of groups</source>
<translation>tous les points, les plus lointains par moyennes de groupes</translation>
</message>
<message>
<source>an unknown limit</source>
<translation>une limite inconnue</translation>
</message>
<message>
<source>any shape</source>
<translation>toute forme</translation>
</message>
<message>
<source>around the barriers</source>
<translation>en contournant les barrières</translation>
</message>
<message>
<source>at least the {count} nearest boreholes</source>
<translation>au moins les {count} sondages les plus proches</translation>
</message>
<message>
<source>at least {low}</source>
<translation>au moins {low}</translation>
</message>
<message>
<source>at most {bound}</source>
<translation>au plus {bound}</translation>
</message>
<message>
<source>at most {high}</source>
<translation>au plus {high}</translation>
</message>
<message>
<source>azimuth {azimuth}°, minor range {range}</source>
<translation>azimut {azimuth}°, petite portée {range}</translation>
</message>
<message>
<source>barriers</source>
<translation>des barrières</translation>
</message>
<message>
<source>barriers that only hinder</source>
<translation>des barrières qui ne font que gêner</translation>
</message>
<message>
<source>batch, several, analytes, substances, long table, farm fields, groups, limits, kriging</source>
<translation>lot, plusieurs, analytes, substances, table longue, parcelles, groupes, limites, krigeage</translation>
</message>
<message>
<source>before QGIS 3.38, at most 1000 steps can be animated</source>
<translation>avant QGIS 3.38, on ne peut animer que 1000 pas de temps au plus</translation>
</message>
<message>
<source>between {low} and {high}</source>
<translation>entre {low} et {high}</translation>
</message>
<message>
<source>block kriging</source>
<translation>le krigeage de bloc</translation>
</message>
<message>
<source>blocks</source>
<translation>des blocs</translation>
</message>
<message>
<source>borehole {distance} away</source>
<translation>sondage distant de {distance}</translation>
</message>
<message>
<source>borehole, drill hole, soil profile, horizon, core, 3D, three dimensions, slices, section, contaminated land, interpolation</source>
<translation>sondage, forage, profil de sol, horizon, carotte, 3D, trois dimensions, tranches, coupe, sols pollués, interpolation</translation>
</message>
<message>
<source>calibrated</source>
<translation>calibrés</translation>
</message>
<message>
<source>calibration</source>
<translation>la calibration</translation>
</message>
<message>
<source>categorical, indicator kriging, soil type, rock, lithology, facies, habitat, probability</source>
<translation>catégoriel, krigeage d'indicatrices, type de sol, roche, lithologie, faciès, habitat, probabilité</translation>
</message>
<message>
<source>cluster is 0 for not significant, 1 for high among high, 2 for low among low, 3 for high among low and 4 for low among high. Leave-one-out errors of kriging alternate a little by their nature, so only a positive I shows a pattern that the model missed.</source>
<translation>cluster vaut 0 pour non significatif, 1 pour haut parmi les hauts, 2 pour bas parmi les bas, 3 pour haut parmi les bas et 4 pour bas parmi les hauts. Les erreurs de validation croisée du krigeage alternent un peu par nature : seul un I positif révèle une structure manquée par le modèle.</translation>
</message>
<message>
<source>conditional simulation, Gaussian, realisations, Monte Carlo, random field, uncertainty, normal scores, risk</source>
<translation>simulation conditionnelle, gaussienne, réalisations, Monte-Carlo, champ aléatoire, incertitude, scores normaux, risque</translation>
</message>
<message>
<source>constant</source>
<translation>constante</translation>
</message>
<message>
<source>covariates</source>
<translation>des covariables</translation>
</message>
<message>
<source>covariates that change with time</source>
<translation>des covariables qui changent avec le temps</translation>
</message>
<message>
<source>cross-validation, benchmark, ranking, inverse distance, IDW, accuracy, coverage, kriging</source>
<translation>validation croisée, comparaison, classement, inverse des distances, IDW, précision, couverture, krigeage</translation>
</message>
<message>
<source>data too wide for a plane</source>
<translation>des données trop étendues pour un plan</translation>
</message>
<message>
<source>day</source>
<translation>jour</translation>
</message>
<message>
<source>days</source>
<translation>jours</translation>
</message>
<message>
<source>depths</source>
<translation>des profondeurs</translation>
</message>
<message>
<source>depths below it</source>
<translation>des profondeurs sous lui</translation>
</message>
<message>
<source>deseasonalise, anomalies, standardise, climatology, elevation, time series, stations</source>
<translation>désaisonnaliser, anomalies, centrer-réduire, climatologie, altitude, séries temporelles, stations</translation>
</message>
<message>
<source>estimate and interval</source>
<translation>estimation et intervalle</translation>
</message>
<message>
<source>explaining a prediction</source>
<translation>l'explication d'une prédiction</translation>
</message>
<message>
<source>exploratory analysis, histogram, QQ plot, trend, variogram cloud, declustering, outliers</source>
<translation>analyse exploratoire, histogramme, diagramme QQ, tendance, nuée variographique, dégroupement, valeurs aberrantes</translation>
</message>
<message>
<source>exponential</source>
<translation>exponentiel</translation>
</message>
<message>
<source>exponential, with a range of {range} and a nugget of {share} of the sill</source>
<translation>exponentiel, avec une portée de {range} et une pépite de {share} du palier</translation>
</message>
<message>
<source>fuzzy k-means, c-means, clusters, precision agriculture, variable rate, prescription, soil</source>
<translation>k-moyennes floues, c-moyennes, groupes, agriculture de précision, modulation, préconisation, sol</translation>
</message>
<message>
<source>holding out stations</source>
<translation>écarter des stations</translation>
</message>
<message>
<source>hour</source>
<translation>heure</translation>
</message>
<message>
<source>hours</source>
<translation>heures</translation>
</message>
<message>
<source>interpolation, local, nonstationary, Haas, uncertainty, surface, geostatistics</source>
<translation>interpolation, local, non stationnaire, Haas, incertitude, surface, géostatistique</translation>
</message>
<message>
<source>interpolation, multivariate, secondary variable, coregionalisation, cross variogram, collocated, geostatistics</source>
<translation>interpolation, multivariable, variable secondaire, corégionalisation, variogramme croisé, colocalisé, géostatistique</translation>
</message>
<message>
<source>interpolation, nonstationary, warp, D-space, time series, climate, geostatistics</source>
<translation>interpolation, non stationnaire, déformation, espace D, séries temporelles, climat, géostatistique</translation>
</message>
<message>
<source>interpolation, ordinary, simple, universal, external drift, block, surface, geostatistics</source>
<translation>interpolation, ordinaire, simple, universel, dérive externe, bloc, surface, géostatistique</translation>
</message>
<message>
<source>interpolation, spatio-temporal, product-sum, time series, gap filling, forecast, animation, NetCDF</source>
<translation>interpolation, spatio-temporel, produit-somme, séries temporelles, comblement de lacunes, prévision, animation, NetCDF</translation>
</message>
<message>
<source>interpolation, stratified, zones, polygons, nonstationary, Haas, geostatistics</source>
<translation>interpolation, stratifié, zones, polygones, non stationnaire, Haas, géostatistique</translation>
</message>
<message>
<source>k sits on its upper bound, so the global sill equals the larger marginal sill. The model is valid, but the data would take it further: compare the sum-metric family.</source>
<translation>k atteint sa borne supérieure : le palier global est égal au plus grand palier marginal. Le modèle est valide, mais les données le pousseraient plus loin : comparez avec la famille somme-métrique.</translation>
</message>
<message>
<source>labels</source>
<translation>étiquettes</translation>
</message>
<message>
<source>laboratory, results, spreadsheet, Excel, CSV, table, coordinates, non-detects</source>
<translation>laboratoire, résultats, tableur, Excel, CSV, table, coordonnées, non-détectés</translation>
</message>
<message>
<source>limits from {low} to {high}</source>
<translation>des limites de {low} à {high}</translation>
</message>
<message>
<source>logarithm</source>
<translation>logarithme</translation>
</message>
<message>
<source>logarithm of the distance below {highest}</source>
<translation>logarithme de l'écart au-dessous de {highest}</translation>
</message>
<message>
<source>logit between {lowest} and {highest}</source>
<translation>logit entre {lowest} et {highest}</translation>
</message>
<message>
<source>map units</source>
<translation>unités de carte</translation>
</message>
<message>
<source>maps</source>
<translation>cartes</translation>
</message>
<message>
<source>means over areas and sampling designs</source>
<translation>des moyennes par zone et des plans d'échantillonnage</translation>
</message>
<message>
<source>measurement error</source>
<translation>une erreur de mesure</translation>
</message>
<message>
<source>minute</source>
<translation>minute</translation>
</message>
<message>
<source>minutes</source>
<translation>minutes</translation>
</message>
<message>
<source>month</source>
<translation>mois</translation>
</message>
<message>
<source>months</source>
<translation>mois</translation>
</message>
<message>
<source>moving sensors, or over 4000 stations</source>
<translation>des capteurs mobiles, ou plus de 4000 stations</translation>
</message>
<message>
<source>no</source>
<translation>non</translation>
</message>
<message>
<source>none</source>
<translation>aucune</translation>
</message>
<message>
<source>nonlinear effects</source>
<translation>des effets non linéaires</translation>
</message>
<message>
<source>normal scores</source>
<translation>scores normaux</translation>
</message>
<message>
<source>north, north-east, east, south-east, south, south-west, west, north-west</source>
<translation>nord, nord-est, est, sud-est, sud, sud-ouest, ouest, nord-ouest</translation>
</message>
<message>
<source>not calibrated</source>
<translation>non calibrés</translation>
</message>
<message>
<source>nugget {value}</source>
<translation>pépite {value}</translation>
</message>
<message>
<source>ordinary kriging</source>
<translation>krigeage ordinaire</translation>
</message>
<message>
<source>other unit</source>
<translation>autre unité</translation>
</message>
<message>
<source>outlier</source>
<translation>valeur aberrante</translation>
</message>
<message>
<source>p by permutation</source>
<translation>p par permutation</translation>
</message>
<message>
<source>p of the space-time index</source>
<translation>p de l'indice spatio-temporel</translation>
</message>
<message>
<source>p-values</source>
<translation>Valeurs p</translation>
</message>
<message>
<source>places without a model</source>
<translation>des lieux sans modèle</translation>
</message>
<message>
<source>places without values</source>
<translation>des lieux sans valeurs</translation>
</message>
<message>
<source>poor match</source>
<translation>mauvaise concordance</translation>
</message>
<message>
<source>pred, stderr, lower and upper are of the mean. total is the mean times area. share and above are the share and the area over the threshold. beyond is the share that lies far from any point. With depth, above is a volume in m³, and the row with slice 0 is for all the slices. Save as .csv or .xlsx for a spreadsheet.</source>
<translation>pred, stderr, lower et upper portent sur la moyenne. total est la moyenne fois area. share et above sont la part et la surface au-dessus du seuil. beyond est la part éloignée de tout point. Avec la profondeur, above est un volume en m³, et la ligne dont slice vaut 0 est celle de toutes les tranches. Enregistrez en .csv ou .xlsx pour un tableur.</translation>
</message>
<message>
<source>presence or absence</source>
<translation>présence ou absence</translation>
</message>
<message>
<source>product-sum. On the map: {space}. In depth: {depth}. That nugget is a borehole's own, and in depth it is {own}. Each sample has a further nugget of {nugget}</source>
<translation>produit-somme. Sur la carte : {space}. En profondeur : {depth}. Cette pépite est propre à un sondage, et en profondeur elle est {own}. Chaque échantillon a en plus une pépite de {nugget}</translation>
</message>
<message>
<source>rank is the order of benefit, and criterion what is left once the places up to it are sampled. For existing points, cost is the rise in percent without that one alone: of two close ones each is cheap, but not both.</source>
<translation>rank est l'ordre de bénéfice, et criterion ce qui reste une fois échantillonnés les lieux jusqu'à celui-là. Pour les points existants, cost est la hausse en pour cent sans ce seul point : de deux points proches, chacun coûte peu, mais pas les deux.</translation>
</message>
<message>
<source>sampling design, network optimisation, monitoring, infill, kriging variance, spatial coverage, close stations</source>
<translation>plan d'échantillonnage, optimisation de réseau, surveillance, densification, variance de krigeage, couverture spatiale, fermer des stations</translation>
</message>
<message>
<source>second</source>
<translation>seconde</translation>
</message>
<message>
<source>seconds</source>
<translation>secondes</translation>
</message>
<message>
<source>series in a deformed space</source>
<translation>des séries dans un espace déformé</translation>
</message>
<message>
<source>shifted clock</source>
<translation>horloge décalée</translation>
</message>
<message>
<source>simple kriging</source>
<translation>krigeage simple</translation>
</message>
<message>
<source>simulation</source>
<translation>la simulation</translation>
</message>
<message>
<source>simulation, Monte Carlo, ecology, Henebry, plants, density dependence, example data</source>
<translation>simulation, Monte-Carlo, écologie, Henebry, plantes, densité-dépendance, données d'exemple</translation>
</message>
<message>
<source>simulation, area means, periods and sampling designs</source>
<translation>la simulation, les moyennes par zone, les périodes et les plans d'échantillonnage</translation>
</message>
<message>
<source>space-time, spatio-temporal, variogram, separable, metric, De Iaco, time series, geostatistics</source>
<translation>espace-temps, spatio-temporel, variogramme, séparable, métrique, De Iaco, séries temporelles, géostatistique</translation>
</message>
<message>
<source>spatial</source>
<translation>spatial</translation>
</message>
<message>
<source>spatial autocorrelation, LISA, hot spots, clusters, points, polygons, residuals, contiguity, correlogram</source>
<translation>autocorrélation spatiale, LISA, points chauds, agrégats, points, polygones, résidus, contiguïté, corrélogramme</translation>
</message>
<message>
<source>spatial autocorrelation, correlogram, clustering, raster, stack, time series, NetCDF, permutation</source>
<translation>autocorrélation spatiale, corrélogramme, agrégation, raster, pile, séries temporelles, NetCDF, permutation</translation>
</message>
<message>
<source>spherical</source>
<translation>sphérique</translation>
</message>
<message>
<source>square map units</source>
<translation>unités de carte au carré</translation>
</message>
<message>
<source>square root</source>
<translation>racine carrée</translation>
</message>
<message>
<source>station at {distance}</source>
<translation>station à {distance}</translation>
</message>
<message>
<source>straight lines</source>
<translation>droites</translation>
</message>
<message>
<source>stretched, with a range in depth of {range}; {space}</source>
<translation>étiré, avec une portée en profondeur de {range} ; {space}</translation>
</message>
<message>
<source>stuck sensor</source>
<translation>capteur bloqué</translation>
</message>
<message>
<source>taking out cycles</source>
<translation>le retrait des cycles</translation>
</message>
<message>
<source>temporal</source>
<translation>temporel</translation>
</message>
<message>
<source>the file is incomplete</source>
<translation>le fichier est incomplet</translation>
</message>
<message>
<source>the ground</source>
<translation>le terrain</translation>
</message>
<message>
<source>the header</source>
<translation>l'en-tête</translation>
</message>
<message>
<source>the nearest {count} points</source>
<translation>les {count} points les plus proches</translation>
</message>
<message>
<source>the numbers of one variogram</source>
<translation>les valeurs d'un variogramme</translation>
</message>
<message>
<source>the points within {radius}</source>
<translation>les points à moins de {radius}</translation>
</message>
<message>
<source>the table</source>
<translation>la table</translation>
</message>
<message>
<source>the values' unit × L</source>
<translation>unité des valeurs × L</translation>
</message>
<message>
<source>the values' unit × kg</source>
<translation>unité des valeurs × kg</translation>
</message>
<message>
<source>this method's blocks</source>
<translation>les blocs de cette méthode</translation>
</message>
<message>
<source>threshold</source>
<translation>seuil</translation>
</message>
<message>
<source>time series, stations, CSV, Excel, wide, long, reshape, pivot, join, monitoring</source>
<translation>séries temporelles, stations, CSV, Excel, large, long, restructurer, pivot, jointure, surveillance</translation>
</message>
<message>
<source>time unit</source>
<translation>unité de temps</translation>
</message>
<message>
<source>time units</source>
<translation>unités de temps</translation>
</message>
<message>
<source>times</source>
<translation>des dates</translation>
</message>
<message>
<source>too high by 1 to 2</source>
<translation>trop haute de 1 à 2</translation>
</message>
<message>
<source>too high by over 2 standard errors</source>
<translation>trop haute de plus de 2 erreurs types</translation>
</message>
<message>
<source>too low by 1 to 2</source>
<translation>trop basse de 1 à 2</translation>
</message>
<message>
<source>too low by over 2 standard errors</source>
<translation>trop basse de plus de 2 erreurs types</translation>
</message>
<message>
<source>uncertainty, sensitivity, Monte Carlo, ensemble, simulation, Henebry, Moran, STI</source>
<translation>incertitude, sensibilité, Monte-Carlo, ensemble, simulation, Henebry, Moran, STI</translation>
</message>
<message>
<source>unconditional simulation</source>
<translation>la simulation non conditionnelle</translation>
</message>
<message>
<source>universal kriging</source>
<translation>krigeage universel</translation>
</message>
<message>
<source>universal kriging on {terms}</source>
<translation>krigeage universel sur {terms}</translation>
</message>
<message>
<source>unknown</source>
<translation>inconnue</translation>
</message>
<message>
<source>values that are limits</source>
<translation>des valeurs qui sont des limites</translation>
</message>
<message>
<source>values without depths</source>
<translation>des valeurs sans profondeur</translation>
</message>
<message>
<source>values without times</source>
<translation>des valeurs sans dates</translation>
</message>
<message>
<source>variogram, semivariogram, anisotropy, nugget, sill, range, REML, geostatistics</source>
<translation>variogramme, semi-variogramme, anisotropie, pépite, palier, portée, REML, géostatistique</translation>
</message>
<message>
<source>volumes</source>
<translation>des volumes</translation>
</message>
<message>
<source>warp, nonstationary, correlation, Sampson, Guttorp, D-space, multidimensional scaling, grid</source>
<translation>déformation, non stationnaire, corrélation, Sampson, Guttorp, espace D, positionnement multidimensionnel, grille</translation>
</message>
<message>
<source>warp, transform, D-space, cartogram, boundaries, inverse, vector</source>
<translation>déformation, transformation, espace D, cartogramme, limites, inverse, vecteur</translation>
</message>
<message>
<source>weight is the declustering weight, with a mean of 1. suspect is 1 for a possible outlier. Check those before you leave any out: a true hot spot looks the same. A mean that would include a limit such as &lt;0.5 is left empty, and the report gives its bounds.</source>
<translation>weight est le poids de dégroupement, de moyenne 1. suspect vaut 1 pour une valeur aberrante possible. Vérifiez ces valeurs avant d'en exclure : un vrai point chaud a le même aspect. Une moyenne qui inclurait une limite comme &lt;0.5 est laissée vide, et le rapport donne ses bornes.</translation>
</message>
<message>
<source>within 1 standard error</source>
<translation>à 1 erreur type près</translation>
</message>
<message>
<source>within the mask</source>
<translation>à l'intérieur du masque</translation>
</message>
<message>
<source>xarray is not installed. Install it, or use the arrays.</source>
<translation>xarray n'est pas installé. Installez-le, ou utilisez les tableaux.</translation>
</message>
<message>
<source>year</source>
<translation>an</translation>
</message>
<message>
<source>years</source>
<translation>ans</translation>
</message>
<message>
<source>yes</source>
<translation>oui</translation>
</message>
<message>
<source>zonal statistics, block kriging, polygon, catchment, total, exceedance, areal rainfall, uncertainty, volume, mass, borehole, clean-up</source>
<translation>statistiques zonales, krigeage par blocs, polygone, bassin versant, total, dépassement, pluie de bassin, incertitude, volume, masse, sondage, dépollution</translation>
</message>
<message>
<source>{area} square map units</source>
<translation>{area} unités de carte carrées</translation>
</message>
<message>
<source>{caption} (temporary)</source>
<translation>{caption} (temporaire)</translation>
</message>
<message>
<source>{code} in '{field}' was read as a non-detect below {limit}, but it looks like a missing-value code. If it is one, enter it under 'Missing-value codes'.</source>
<translation>{code} dans « {field} » a été lu comme un non-détecté inférieur à {limit}, mais ressemble à un code de valeur manquante. Si c'en est un, saisissez-le dans « Codes de valeur manquante ».</translation>
</message>
<message>
<source>{confidence}% sure</source>
<translation>Sûr à {confidence} %</translation>
</message>
<message>
<source>{count} areas lack a covariate or a position in part or in whole. Their results, and their field 'area', are for the rest.</source>
<translation>{count} zones manquent d'une covariable ou d'une position, en tout ou en partie. Leurs résultats, et leur champ « area », portent sur le reste.</translation>
</message>
<message>
<source>{count} areas lie mostly far from any point, so their results are extrapolated. The field 'beyond' has that share.</source>
<translation>{count} zones sont pour l'essentiel loin de tout point : leurs résultats sont extrapolés. Le champ « beyond » donne cette part.</translation>
</message>
<message>
<source>{count} areas lie partly or wholly outside the mask or inside a barrier. Their results, and their field 'area', are for the rest.</source>
<translation>{count} zones sont en partie ou en entier hors du masque ou dans une barrière. Leurs résultats, et leur champ « area », portent sur le reste.</translation>
</message>
<message>
<source>{count} arrows were left out, since the map is flat, missing or too narrow there.</source>
<translation>{count} flèches ont été omises, car la carte y est plate, absente ou trop étroite.</translation>
</message>
<message>
<source>{count} barrier lines stop up to {gap} short of another line or of the shore, and paths lead through there: {places}. If that is no opening, extend the line.</source>
<translation>{count} lignes de barrière s'arrêtent jusqu'à {gap} avant une autre ligne ou la rive, et des chemins passent par là : {places}. Si ce n'est pas une ouverture, prolongez la ligne.</translation>
</message>
<message>
<source>{count} barrier lines stop up to {gap} short of another line or of the shore, and were extended to meet it: {places}.</source>
<translation>{count} lignes de barrière s'arrêtent jusqu'à {gap} avant une autre ligne ou la rive, et ont été prolongées jusqu'à elle : {places}.</translation>
</message>
<message>
<source>{count} boreholes have samples in several folds. Each is held out whole, in the fold of its top sample.</source>
<translation>{count} sondages ont des échantillons dans plusieurs plis. Chacun est écarté en entier, dans le pli de son échantillon le plus haut.</translation>
</message>
<message>
<source>{count} candidate places lie on a barrier or outside the mask, and were left out.</source>
<translation>{count} lieux candidats sont sur une barrière ou hors du masque, et ont été écartés.</translation>
</message>
<message>
<source>{count} candidates lack a position or a covariate, and were skipped.</source>
<translation>{count} candidats manquent d'une position ou d'une covariable, et ont été ignorés.</translation>
</message>
<message>
<source>{count} candidates lie in the mask.</source>
<translation>{count} candidats sont dans le masque.</translation>
</message>
<message>
<source>{count} cells hold {codes}, and were left out.</source>
<translation>{count} cellules contiennent {codes}, et ont été écartées.</translation>
</message>
<message>
<source>{count} cells hold {codes}, which the raster does not mark as nodata. They were left out; to keep them, enter 'none' under 'Missing-value codes'.</source>
<translation>{count} cellules contiennent {codes}, que le raster ne déclare pas comme nodata. Elles ont été écartées ; pour les garder, saisissez « none » sous « Codes de valeur manquante ».</translation>
</message>
<message>
<source>{count} cells lack a value in some of the rasters, and are in no zone.</source>
<translation>{count} cellules n'ont pas de valeur dans certains rasters, et ne sont dans aucune zone.</translation>
</message>
<message>
<source>{count} columns hold measurements, and each became a field: choose one of them in the next algorithm. The field 'value' repeats the first, '{name}'.</source>
<translation>{count} colonnes contiennent des mesures, et chacune est devenue un champ : choisissez-en un dans l'algorithme suivant. Le champ « value » répète la première, « {name} ».</translation>
</message>
<message>
<source>{count} columns match no station, and were skipped: {names}.</source>
<translation>{count} colonnes ne correspondent à aucune station et ont été ignorées : {names}.</translation>
</message>
<message>
<source>{count} columns of flags or other values were skipped: {names}.</source>
<translation>{count} colonnes d'indicateurs ou d'autres valeurs ont été ignorées : {names}.</translation>
</message>
<message>
<source>{count} empty values were skipped.</source>
<translation>{count} valeurs vides ont été ignorées.</translation>
</message>
<message>
<source>{count} ends of barrier lines lie at the mask's edge or beyond it, and paths lead around them outside the mask. If the lines seal there, tick 'Measure distances within the mask'.</source>
<translation>{count} extrémités de lignes de barrière sont au bord du masque ou au-delà, et des chemins les contournent hors du masque. Si les lignes y sont étanches, cochez « Mesurer les distances à l'intérieur du masque ».</translation>
</message>
<message>
<source>{count} estimates are negative, though no measurement is. If that is impossible, set 'Lowest possible value' to 0, or use a transform.</source>
<translation>{count} estimations sont négatives, alors qu'aucune mesure ne l'est. Si c'est impossible, réglez « Valeur minimale possible » sur 0 ou utilisez une transformation.</translation>
</message>
<message>
<source>{count} features have a tie for their last neighbour. All that are equally near count, so these features have more neighbours.</source>
<translation>{count} entités ont des ex æquo pour leur dernier voisin. Tous ceux qui sont aussi proches comptent : ces entités ont donc plus de voisins.</translation>
</message>
<message>
<source>{count} features have no neighbour. They count in the mean and the variance, and have no local result.</source>
<translation>{count} entités n'ont pas de voisin. Elles comptent dans la moyenne et la variance, et n'ont pas de résultat local.</translation>
</message>
<message>
<source>{count} features have no position, and were skipped.</source>
<translation>{count} entités sans position ont été ignorées.</translation>
</message>
<message>
<source>{count} features lie at another's position, and are its nearest neighbours. If they are records of other times, choose the time field.</source>
<translation>{count} entités sont à la position d'une autre, dont elles sont les plus proches voisines. Si ce sont des relevés d'autres dates, choisissez le champ de temps.</translation>
</message>
<message>
<source>{count} features reach places that have no image, and were written without geometry.</source>
<translation>{count} entités atteignent des lieux sans image et ont été écrites sans géométrie.</translation>
</message>
<message>
<source>{count} features were left out, as asked.</source>
<translation>{count} entités ont été écartées, comme demandé.</translation>
</message>
<message>
<source>{count} features were left out, as asked: those where {condition}</source>
<translation>{count} entités ont été écartées, comme demandé : celles où {condition}</translation>
</message>
<message>
<source>{count} files have other columns than the rest, and were skipped: {names}.</source>
<translation>{count} fichiers ont d'autres colonnes que le reste, et ont été ignorés : {names}.</translation>
</message>
<message>
<source>{count} files of the table do not exist: {names}. Paths are relative to the table.</source>
<translation>{count} fichiers de la table n'existent pas : {names}. Les chemins sont relatifs à la table.</translation>
</message>
<message>
<source>{count} files were read as one table.</source>
<translation>{count} fichiers ont été lus comme une seule table.</translation>
</message>
<message>
<source>{count} footer lines of '{table}' were skipped, from '{line}' on.</source>
<translation>{count} lignes de pied de « {table} » ont été ignorées, à partir de « {line} ».</translation>
</message>
<message>
<source>{count} gaps were filled.</source>
<translation>{count} lacunes ont été comblées.</translation>
</message>
<message>
<source>{count} gaps were left empty, because a covariate is missing at their time.</source>
<translation>{count} lacunes sont restées vides, car une covariable manque à leur date.</translation>
</message>
<message>
<source>{count} held-out values could not be predicted by every method, and are scored for none.</source>
<translation>{count} valeurs de validation n'ont pas pu être prédites par toutes les méthodes, et ne comptent pour aucune.</translation>
</message>
<message>
<source>{count} held-out values could not be predicted, and are not scored.</source>
<translation>{count} valeurs de validation n'ont pas pu être prédites et ne sont pas évaluées.</translation>
</message>
<message>
<source>{count} islands or ponds are under {size} wide, and do not count as barriers.</source>
<translation>{count} îles ou étangs font moins de {size} de large, et ne comptent pas comme barrières.</translation>
</message>
<message>
<source>{count} kriging systems were nearly singular, and were stabilised with a tiny nugget.</source>
<translation>{count} systèmes de krigeage presque singuliers ont été stabilisés par une pépite infime.</translation>
</message>
<message>
<source>{count} local times occur twice when daylight saving ends, and were read as the first. Write the UTC offset in the times to tell them apart.</source>
<translation>{count} heures locales existent deux fois à la fin de l'heure d'été ; la première a été retenue. Ajoutez le décalage UTC aux heures pour les distinguer.</translation>
</message>
<message>
<source>{count} maps are constant or empty, and are left out of the statistics of Moran's I.</source>
<translation>{count} cartes sont constantes ou vides, et sont exclues des statistiques du I de Moran.</translation>
</message>
<message>
<source>{count} means lie above their own upper bound. They rest on outcomes that are very high and very unlikely, which the standard error leaves out. Judge those areas by their intervals, or add samples there.</source>
<translation>{count} moyennes dépassent leur propre borne supérieure. Elles reposent sur des valeurs très élevées et très improbables, que l'erreur type laisse de côté. Jugez ces zones d'après leurs intervalles, ou ajoutez-y des échantillons.</translation>
</message>
<message>
<source>{count} means were left empty, because a covariate is missing at their time.</source>
<translation>{count} moyennes sont restées vides, car une covariable manque à leur date.</translation>
</message>
<message>
<source>{count} more are not listed.</source>
<translation>{count} autres ne figurent pas dans la liste.</translation>
</message>
<message>
<source>{count} more covariates matter less than these.</source>
<translation>{count} autres covariables comptent moins que celles-ci.</translation>
</message>
<message>
<source>{count} multipoint features were split into their points.</source>
<translation>{count} entités multipoints ont été éclatées en points.</translation>
</message>
<message>
<source>{count} neighbours need more features than the {size} here. Ask for fewer.</source>
<translation>{count} voisins demandent plus d'entités que les {size} présentes. Demandez-en moins.</translation>
</message>
<message>
<source>{count} observations are used, at {places} places and {times} times. Time is measured in {unit}.</source>
<translation>{count} observations sont utilisées, en {places} lieux et à {times} instants. Le temps est mesuré en {unit}.</translation>
</message>
<message>
<source>{count} observations repeat another's place and time, and were merged with it by averaging.</source>
<translation>{count} observations ont le même lieu et le même instant qu'une autre et ont été fusionnées avec elle par moyenne.</translation>
</message>
<message>
<source>{count} observations repeat another's station and time. Other algorithms will average them.</source>
<translation>{count} observations répètent la station et la date d'une autre. Les autres algorithmes en feront la moyenne.</translation>
</message>
<message>
<source>{count} observations were imported, at {places} places, from {first} to {last}. The usual step is {step}.</source>
<translation>{count} observations ont été importées, en {places} lieux, de {first} à {last}. Le pas habituel est de {step}.</translation>
</message>
<message>
<source>{count} of the {total} candidate places lie within {length} of an existing point, and were left out.</source>
<translation>{count} des {total} lieux candidats sont à moins de {length} d'un point existant, et ont été écartés.</translation>
</message>
<message>
<source>{count} of the {total} pairs of stations were held out in turn.</source>
<translation>{count} des {total} paires de stations ont été mises de côté tour à tour.</translation>
</message>
<message>
<source>{count} of the {total} points are drawn.</source>
<translation>{count} des {total} points sont dessinés.</translation>
</message>
<message>
<source>{count} of {total} maps were made, each with its own transform and variogram.</source>
<translation>{count} cartes sur {total} ont été faites, chacune avec sa transformation et son variogramme.</translation>
</message>
<message>
<source>{count} of {total} values lie in a significant cluster, or stand out from one.</source>
<translation>{count} valeurs sur {total} sont dans un agrégat significatif, ou s'en détachent.</translation>
</message>
<message>
<source>{count} other files in the folder were ignored: {names}.</source>
<translation>{count} autres fichiers du dossier ont été ignorés : {names}.</translation>
</message>
<message>
<source>{count} pairs of polygons are not neighbours, because a gap of less than {length} runs between them. If such gaps are errors, close them with 'Snap geometries to layer', or choose the nearest as neighbours.</source>
<translation>{count} paires de polygones ne sont pas voisines, car un interstice de moins de {length} les sépare. Si ces interstices sont des erreurs, fermez-les avec « Accrocher les géométries à la couche », ou choisissez les plus proches comme voisins.</translation>
</message>
<message>
<source>{count} pairs of stations share fewer than {least} times, and were left out: {names}.</source>
<translation>{count} paires de stations partagent moins de {least} instants et ont été exclues : {names}.</translation>
</message>
<message>
<source>{count} parts of the area have no point, and no path leads from them to one. Where they are mapped, they get the mean of all the points, with a large standard error. They lie at {places}.</source>
<translation>{count} parties de la zone n'ont aucun point, et aucun chemin ne les relie à un point. Là où elles sont cartographiées, elles reçoivent la moyenne de tous les points, avec une grande erreur type. Elles se trouvent en {places}.</translation>
</message>
<message>
<source>{count} patches are still smaller, because they have no neighbour to join.</source>
<translation>{count} taches restent plus petites, car elles n'ont pas de voisine à rejoindre.</translation>
</message>
<message>
<source>{count} places are in a class that has too few samples or none, and get the mean effect of the other classes.</source>
<translation>{count} lieux sont dans une classe qui a trop peu d'échantillons ou aucun, et reçoivent l'effet moyen des autres classes.</translation>
</message>
<message>
<source>{count} places have a value, and at least 5 are needed.</source>
<translation>{count} lieux ont une valeur, et il en faut au moins 5.</translation>
</message>
<message>
<source>{count} places have no point within the search radius, and were left empty.</source>
<translation>{count} lieux n'ont aucun point dans le rayon de recherche et ont été laissés vides.</translation>
</message>
<message>
<source>{count} places lie in no subregion, and use the whole map's variogram.</source>
<translation>{count} lieux ne sont dans aucune sous-région et utilisent le variogramme de la carte entière.</translation>
</message>
<message>
<source>{count} points are too many for one kriging system; the limit is {most}. Clear the number of neighbours, or set it to about 50.</source>
<translation>{count} points, c'est trop pour un seul système de krigeage ; la limite est de {most}. Effacez le nombre de voisins ou fixez-le à environ 50.</translation>
</message>
<message>
<source>{count} points are used, in {number} classes: {classes}.</source>
<translation>{count} points sont utilisés, en {number} classes : {classes}.</translation>
</message>
<message>
<source>{count} points are used.</source>
<translation>{count} points sont utilisés.</translation>
</message>
<message>
<source>{count} points have an empty value, and were skipped.</source>
<translation>{count} points sans valeur ont été ignorés.</translation>
</message>
<message>
<source>{count} points have no covariate value, and were skipped.</source>
<translation>{count} points sans valeur de covariable ont été ignorés.</translation>
</message>
<message>
<source>{count} points have no fold, and are never held out.</source>
<translation>{count} points n'ont pas de pli, et ne sont jamais écartés.</translation>
</message>
<message>
<source>{count} points have no measurement error, and were given the median, {value}.</source>
<translation>{count} points n'ont pas d'erreur de mesure, et ont reçu la médiane, {value}.</translation>
</message>
<message>
<source>{count} points have no time, and were skipped.</source>
<translation>{count} points sans valeur de temps ont été ignorés.</translation>
</message>
<message>
<source>{count} points lack a position or a covariate, and were skipped.</source>
<translation>{count} points n'ont pas de position ou de covariable, et ont été ignorés.</translation>
</message>
<message>
<source>{count} points lie at 0, 0, far from the others, and were skipped as failed positions.</source>
<translation>{count} points situés en 0, 0, loin des autres, ont été ignorés comme positions erronées.</translation>
</message>
<message>
<source>{count} points lie on a barrier or between two shores, and were left out: {places}. To use one, move it to its side.</source>
<translation>{count} points sont sur une barrière ou entre deux rives, et ont été écartés : {places}. Pour en utiliser un, déplacez-le de son côté.</translation>
</message>
<message>
<source>{count} points lie outside the mapped times or slices, and are not drawn.</source>
<translation>{count} points sont hors des dates ou des tranches cartographiées, et ne sont pas dessinés.</translation>
</message>
<message>
<source>{count} points lie over {distance} outside the mask or inside a barrier, and were left out: {places}.</source>
<translation>{count} points sont à plus de {distance} hors du masque ou dans une barrière, et ont été écartés : {places}.</translation>
</message>
<message>
<source>{count} points lie so far from the others that barriers near them are ignored.</source>
<translation>{count} points sont si loin des autres que les barrières proches d'eux sont ignorées.</translation>
</message>
<message>
<source>{count} points lie up to {distance} outside the mask or inside a barrier, and count as on the nearest edge: {places}. Leave out any that belong inside the barrier, or on another side.</source>
<translation>{count} points sont jusqu'à {distance} hors du masque ou dans une barrière, et comptent comme étant sur le bord le plus proche : {places}. Écartez ceux qui appartiennent à l'intérieur de la barrière, ou à un autre côté.</translation>
</message>
<message>
<source>{count} points lie very far from the others (feature ids {ids}). They are used, but the default extent leaves them out. Check their coordinates.</source>
<translation>{count} points sont très loin des autres (identifiants d'entité {ids}). Ils sont utilisés, mais l'emprise par défaut les exclut. Vérifiez leurs coordonnées.</translation>
</message>
<message>
<source>{count} points repeat another's position and class, and were merged with it.</source>
<translation>{count} points répètent la position et la classe d'un autre, et ont été fusionnés avec lui.</translation>
</message>
<message>
<source>{count} points repeat another's position, and were merged with it by averaging.</source>
<translation>{count} points ont la même position qu'un autre et ont été fusionnés avec lui par moyenne.</translation>
</message>
<message>
<source>{count} points spell their class in another way, and were joined with its commonest spelling: {spellings}.</source>
<translation>{count} points écrivent leur classe autrement, et ont été rattachés à sa graphie la plus fréquente : {spellings}.</translation>
</message>
<message>
<source>{count} positions in '{table}', such as {position}, are not a longitude and a latitude, and count as empty.</source>
<translation>{count} positions de « {table} », comme {position}, ne sont pas une longitude et une latitude, et comptent comme vides.</translation>
</message>
<message>
<source>{count} random sets of about {size} stations were held out in turn.</source>
<translation>{count} groupes aléatoires d'environ {size} stations ont été mis de côté tour à tour.</translation>
</message>
<message>
<source>{count} rasters in the folder are not of this series, and were left out: {names}.</source>
<translation>{count} rasters du dossier ne sont pas de cette série, et ont été écartés : {names}.</translation>
</message>
<message>
<source>{count} rasters were resampled to the first one's grid, by nearest neighbour: {names}. That can raise their autocorrelation.</source>
<translation>{count} rasters ont été rééchantillonnés sur la grille du premier, au plus proche voisin : {names}. Cela peut augmenter leur autocorrélation.</translation>
</message>
<message>
<source>{count} realisations are too few to bound the interval, so its bounds are those of the distribution that they are drawn from.</source>
<translation>{count} réalisations ne suffisent pas à borner l'intervalle ; ses bornes sont donc celles de la distribution dont elles sont tirées.</translation>
</message>
<message>
<source>{count} realisations at {times} times are too many: the limits are 4000 times, and 100,000 maps. Ask for fewer, or for a shorter period.</source>
<translation>{count} réalisations à {times} dates, c'est trop : les limites sont de 4000 dates et 100 000 cartes. Demandez-en moins, ou une période plus courte.</translation>
</message>
<message>
<source>{count} realisations of {samples} points need about {size} GB of memory. Ask for at most {most}, and run again with other seeds.</source>
<translation>{count} réalisations de {samples} points demandent environ {size} Go de mémoire. Demandez-en au plus {most}, et relancez avec d'autres graines.</translation>
</message>
<message>
<source>{count} rows have no position, and will not be mapped.</source>
<translation>{count} lignes n'ont pas de position, et ne seront pas cartographiées.</translation>
</message>
<message>
<source>{count} rows have no substance or no group, and were left out.</source>
<translation>{count} lignes n'ont pas de substance ou de groupe, et ont été écartées.</translation>
</message>
<message>
<source>{count} rows lie far from the rest. Check for a wrong position or a total.</source>
<translation>{count} lignes sont loin des autres. Cherchez une position fausse ou un total.</translation>
</message>
<message>
<source>{count} rows of '{table}' end in words that have no column, such as '{words}'. They were kept in the field 'remark'.</source>
<translation>{count} lignes de « {table} » se terminent par des mots sans colonne, comme « {words} ». Ils ont été conservés dans le champ « remark ».</translation>
</message>
<message>
<source>{count} samples from {boreholes} boreholes are used.</source>
<translation>{count} échantillons de {boreholes} sondages sont utilisés.</translation>
</message>
<message>
<source>{count} samples from {boreholes} boreholes reach from {span}.</source>
<translation>{count} échantillons de {boreholes} sondages vont de {span}.</translation>
</message>
<message>
<source>{count} samples lack a depth, a top or a bottom, and were skipped.</source>
<translation>{count} échantillons n'ont pas de profondeur, de haut ou de bas, et ont été ignorés.</translation>
</message>
<message>
<source>{count} samples lie far deeper than the rest, down to {depth}, and were used there. Check that their depths have the same unit.</source>
<translation>{count} échantillons sont bien plus profonds que les autres, jusqu'à {depth}, et y ont été utilisés. Vérifiez que leurs profondeurs ont la même unité.</translation>
</message>
<message>
<source>{count} samples lie where the ground raster has no value, and so have no depth.</source>
<translation>{count} échantillons se trouvent là où le raster du terrain n'a pas de valeur, et n'ont donc pas de profondeur.</translation>
</message>
<message>
<source>{count} samples lie wholly above the ground raster, and were used there. Check that both have the same unit and vertical datum.</source>
<translation>{count} échantillons sont entièrement au-dessus du raster du terrain, et y ont été utilisés. Vérifiez que l'unité et la référence verticale sont les mêmes.</translation>
</message>
<message>
<source>{count} samples overlap another in their borehole. Each is used as the mean over its own interval. If that is not meant, check their depths.</source>
<translation>{count} échantillons en chevauchent un autre dans leur sondage. Chacun est utilisé comme la moyenne sur son propre intervalle. Si ce n'est pas voulu, vérifiez leurs profondeurs.</translation>
</message>
<message>
<source>{count} samples repeat another's position and depth, and were averaged with it.</source>
<translation>{count} échantillons répètent la position et la profondeur d'un autre, et ont été moyennés avec lui.</translation>
</message>
<message>
<source>{count} station ids were matched despite their case, spaces or leading zeros: {names}.</source>
<translation>{count} identifiants de station ont été appariés malgré leur casse, leurs espaces ou leurs zéros initiaux : {names}.</translation>
</message>
<message>
<source>{count} stations are not in the saved effects. Use the layer that was prepared with them, or prepare this one.</source>
<translation>{count} stations sont absentes des effets enregistrés. Utilisez la couche préparée avec ces effets, ou préparez celle-ci.</translation>
</message>
<message>
<source>{count} stations have a constant series, and were left out: {names}.</source>
<translation>{count} stations ont une série constante et ont été exclues : {names}.</translation>
</message>
<message>
<source>{count} stations have fewer than {least} times, and were left out: {names}.</source>
<translation>{count} stations ont moins de {least} instants et ont été exclues : {names}.</translation>
</message>
<message>
<source>{count} steps are constant, empty or without neighbours, so their result is empty: {steps}. If that is unexpected, check the mask and the nodata value.</source>
<translation>{count} pas de temps sont constants, vides ou sans voisines, et leur résultat est donc vide : {steps}. Si c'est inattendu, vérifiez le masque et la valeur nodata.</translation>
</message>
<message>
<source>{count} steps of '{name}' are on days that do not exist, and were left out.</source>
<translation>{count} pas de '{name}' tombent sur des jours qui n'existent pas, et ont été écartés.</translation>
</message>
<message>
<source>{count} subregions have fewer than {least} points or cannot be fitted, and use the whole map's variogram: {names}.</source>
<translation>{count} sous-régions ont moins de {least} points ou ne permettent pas d'ajustement, et utilisent le variogramme de la carte entière : {names}.</translation>
</message>
<message>
<source>{count} targets lack a position, a depth or a covariate, and were left empty.</source>
<translation>{count} cibles n'ont pas de position, de profondeur ou de covariable, et sont restées vides.</translation>
</message>
<message>
<source>{count} targets lack a position, a time or a covariate, and were left empty.</source>
<translation>{count} cibles sans position, sans instant ou sans covariable ont été laissées vides.</translation>
</message>
<message>
<source>{count} targets lie outside the mask or inside a barrier, and were left empty.</source>
<translation>{count} cibles sont hors du masque ou dans une barrière, et sont restées vides.</translation>
</message>
<message>
<source>{count} test stations were held out.</source>
<translation>{count} stations de test ont été mises de côté.</translation>
</message>
<message>
<source>{count} texts in the CSV look like formulas, and got a leading apostrophe.</source>
<translation>{count} textes du CSV ressemblent à des formules et ont été précédés d'une apostrophe.</translation>
</message>
<message>
<source>{count} times must be mapped together, and the limit for so many stations is {most}. Use shorter periods, or a longer time step.</source>
<translation>{count} dates doivent être cartographiées ensemble, et la limite pour autant de stations est de {most}. Utilisez des périodes plus courtes, ou un pas de temps plus long.</translation>
</message>
<message>
<source>{count} title or repeated header lines of '{table}' were skipped.</source>
<translation>{count} lignes de titre ou d'en-tête répété de « {table} » ont été ignorées.</translation>
</message>
<message>
<source>{count} values are at or above {highest}, which this transform cannot take. Fit the model again, with the automatic transform.</source>
<translation>{count} valeurs sont supérieures ou égales à {highest}, ce que cette transformation n'admet pas. Ajustez de nouveau le modèle, avec la transformation automatique.</translation>
</message>
<message>
<source>{count} values are for a time at which every record is the same limit or tied value. They are given that value, with no error.</source>
<translation>{count} valeurs concernent un instant où tous les relevés sont la même limite ou la même valeur ex æquo. Elles reçoivent cette valeur, sans erreur.</translation>
</message>
<message>
<source>{count} values are for a time with too few records to fit the method to, and were left empty.</source>
<translation>{count} valeurs concernent une date qui a trop peu de relevés pour ajuster la méthode, et sont restées vides.</translation>
</message>
<message>
<source>{count} values are for a time without observations, and are the usual value for the place and season.</source>
<translation>{count} valeurs portent sur un instant sans observation : ce sont les valeurs habituelles du lieu et de la saison.</translation>
</message>
<message>
<source>{count} values are only known to lie above a limit.</source>
<translation>Pour {count} valeurs, on sait seulement qu'elles sont supérieures à une limite.</translation>
</message>
<message>
<source>{count} values are only known to lie below a limit.</source>
<translation>Pour {count} valeurs, on sait seulement qu'elles sont inférieures à une limite.</translation>
</message>
<message>
<source>{count} values are too large for a raster, and were left empty.</source>
<translation>{count} valeurs sont trop grandes pour un raster et ont été laissées vides.</translation>
</message>
<message>
<source>{count} values are zero or negative (the lowest is {lowest}), which this transform cannot take. Choose the automatic transform, or give an offset that lifts them well above zero.</source>
<translation>{count} valeurs sont nulles ou négatives (la plus basse est {lowest}), ce que cette transformation n'accepte pas. Choisissez la transformation automatique, ou donnez un décalage qui les porte bien au-dessus de zéro.</translation>
</message>
<message>
<source>{count} values are {value}, and count as exact. If they mean none or too little to measure, use the automatic transform, or take tied values as limits.</source>
<translation>{count} valeurs sont égales à {value}, et comptent comme exactes. Si elles signifient rien ou trop peu pour être mesuré, utilisez la transformation automatique, ou prenez les valeurs ex æquo comme des limites.</translation>
</message>
<message>
<source>{count} values belong to stations that are not in the station table, and were skipped: {names}.</source>
<translation>{count} valeurs appartiennent à des stations absentes de la table des stations et ont été ignorées : {names}.</translation>
</message>
<message>
<source>{count} values have nothing in '{name}', and count as measured.</source>
<translation>{count} valeurs n'ont rien dans « {name} », et comptent comme mesurées.</translation>
</message>
<message>
<source>{count} values of '{field}' are above the range, but do not say where it ends. Write that into their cells, as in &gt;2400.</source>
<translation>{count} valeurs de « {field} » sont au-dessus de la gamme de mesure, mais n'indiquent pas où elle s'arrête. Écrivez-le dans leurs cellules, comme &gt;2400.</translation>
</message>
<message>
<source>{count} values of '{field}' are non-detects without a limit above zero, such as '{value}'.</source>
<translation>{count} valeurs de « {field} » sont des non-détectés sans limite supérieure à zéro, comme « {value} ».</translation>
</message>
<message>
<source>{count} values of '{field}' are {code}, which looks like a missing-value code. They were used as they are. To skip them, enter it under 'Missing-value codes'.</source>
<translation>{count} valeurs de « {field} » sont égales à {code}, ce qui ressemble à un code de valeur manquante. Elles ont été utilisées telles quelles. Pour les ignorer, saisissez ce code dans « Codes de valeur manquante ».</translation>
</message>
<message>
<source>{count} values of '{field}' such as '{code}' were skipped as missing. If they are non-detects, that raises the map, since only the higher values are left. To use them, take them off 'Missing-value codes'.</source>
<translation>{count} valeurs de « {field} » comme « {code} » ont été ignorées comme manquantes. Si ce sont des non-détectés, cela relève la carte, car seules restent les valeurs plus élevées. Pour les utiliser, retirez-les de « Codes de valeur manquante ».</translation>
</message>
<message>
<source>{count} values of '{field}' such as '{code}' were skipped as missing. That lowers the map, since they are its highest. To use them, take them off 'Missing-value codes'.</source>
<translation>{count} valeurs de « {field} » comme « {code} » ont été ignorées comme manquantes. Cela abaisse la carte, car ce sont les plus élevées. Pour les utiliser, retirez-les de « Codes de valeur manquante ».</translation>
</message>
<message>
<source>{count} values were left empty, because a covariate is missing there.</source>
<translation>{count} valeurs ont été laissées vides, car une covariable y manque.</translation>
</message>
<message>
<source>{count} values were left empty, because the data's CRS does not reach there.</source>
<translation>{count} valeurs ont été laissées vides, car le SCR des données ne s'étend pas jusque-là.</translation>
</message>
<message>
<source>{count} values were measured, from {low} to {high}. The mean of all is {mean}.</source>
<translation>{count} valeurs ont été mesurées, de {low} à {high}. La moyenne de l'ensemble est {mean}.</translation>
</message>
<message>
<source>{count} values, from {low} to {high}, with a mean of {mean}.</source>
<translation>{count} valeurs, de {low} à {high}, de moyenne {mean}.</translation>
</message>
<message>
<source>{count} zones differ most clearly.</source>
<translation>C'est avec {count} zones qu'elles diffèrent le plus nettement.</translation>
</message>
<message>
<source>{count} zones would differ more clearly.</source>
<translation>{count} zones différeraient plus nettement.</translation>
</message>
<message>
<source>{criterion}: from {before} to {after}, with {count} new samples.</source>
<translation>{criterion} : de {before} à {after}, avec {count} nouveaux échantillons.</translation>
</message>
<message>
<source>{criterion}: {after}, with {count} samples.</source>
<translation>{criterion} : {after}, avec {count} échantillons.</translation>
</message>
<message>
<source>{deep} boreholes are about {times} times as deep as the other {shallow}, as if they were in centimetres and those in metres. The fewer lie at {places}.</source>
<translation>{deep} sondages sont environ {times} fois plus profonds que les {shallow} autres, comme s'ils étaient en centimètres et ceux-ci en mètres. Les moins nombreux sont en {places}.</translation>
</message>
<message>
<source>{field}: 95% width, moving window less {method}</source>
<translation>{field} : largeur à 95 %, fenêtre glissante moins {method}</translation>
</message>
<message>
<source>{field}: above or below {limit}</source>
<translation>{field} : au-dessus ou en dessous de {limit}</translation>
</message>
<message>
<source>{field}: anomalies</source>
<translation>{field} : anomalies</translation>
</message>
<message>
<source>{field}: classes</source>
<translation>{field} : classes</translation>
</message>
<message>
<source>{field}: clusters</source>
<translation>{field} : agrégats</translation>
</message>
<message>
<source>{field}: confidence</source>
<translation>{field} : confiance</translation>
</message>
<message>
<source>{field}: confusion table</source>
<translation>{field} : matrice de confusion</translation>
</message>
<message>
<source>{field}: contours</source>
<translation>{field} : isolignes</translation>
</message>
<message>
<source>{field}: cross-validation</source>
<translation>{field} : validation croisée</translation>
</message>
<message>
<source>{field}: depth to which {threshold} is exceeded ({unit})</source>
<translation>{field} : profondeur jusqu'à laquelle {threshold} est dépassé ({unit})</translation>
</message>
<message>
<source>{field}: elevation down to which {threshold} is exceeded ({unit})</source>
<translation>{field} : altitude jusqu'à laquelle {threshold} est dépassé ({unit})</translation>
</message>
<message>
<source>{field}: estimate</source>
<translation>{field} : estimation</translation>
</message>
<message>
<source>{field}: estimate; white samples are limits</source>
<translation>{field} : estimation ; les échantillons blancs sont des limites</translation>
</message>
<message>
<source>{field}: flow, with the fall per {unit}</source>
<translation>{field} : écoulement, avec la baisse par {unit}</translation>
</message>
<message>
<source>{field}: gap-filled series</source>
<translation>{field} : séries comblées</translation>
</message>
<message>
<source>{field}: likeliest class</source>
<translation>{field} : classe la plus probable</translation>
</message>
<message>
<source>{field}: local sill (other parameters in other bands)</source>
<translation>{field} : palier local (autres paramètres dans les autres bandes)</translation>
</message>
<message>
<source>{field}: lower {level}% bound</source>
<translation>{field} : borne inférieure à {level} %</translation>
</message>
<message>
<source>{field}: maximum over depth</source>
<translation>{field} : maximum sur la profondeur</translation>
</message>
<message>
<source>{field}: means and volumes by area and slice</source>
<translation>{field} : moyennes et volumes par zone et par tranche</translation>
</message>
<message>
<source>{field}: means by area</source>
<translation>{field} : moyennes par zone</translation>
</message>
<message>
<source>{field}: means by area and period</source>
<translation>{field} : moyennes par zone et par période</translation>
</message>
<message>
<source>{field}: median</source>
<translation>{field} : médiane</translation>
</message>
<message>
<source>{field}: points</source>
<translation>{field} : points</translation>
</message>
<message>
<source>{field}: predictions</source>
<translation>{field} : prédictions</translation>
</message>
<message>
<source>{field}: probability above {threshold}</source>
<translation>{field} : probabilité de dépasser {threshold}</translation>
</message>
<message>
<source>{field}: probability above {threshold} at any depth</source>
<translation>{field} : probabilité de dépasser {threshold} à une profondeur quelconque</translation>
</message>
<message>
<source>{field}: probability of each class</source>
<translation>{field} : probabilité de chaque classe</translation>
</message>
<message>
<source>{field}: ranking of methods</source>
<translation>{field} : classement des méthodes</translation>
</message>
<message>
<source>{field}: sample variogram, lags in {unit}</source>
<translation>{field} : variogramme expérimental, pas en {unit}</translation>
</message>
<message>
<source>{field}: scores by region</source>
<translation>{field} : scores par région</translation>
</message>
<message>
<source>{field}: slopes by time</source>
<translation>{field} : pentes selon le temps</translation>
</message>
<message>
<source>{field}: standard error</source>
<translation>{field} : erreur type</translation>
</message>
<message>
<source>{field}: suspect values and stations</source>
<translation>{field} : valeurs et stations suspectes</translation>
</message>
<message>
<source>{field}: there are too few records of this time to map it.</source>
<translation>{field} : cette date a trop peu de relevés pour être cartographiée.</translation>
</message>
<message>
<source>{field}: this slice lies above the ground here.</source>
<translation>{field} : cette tranche est ici au-dessus du terrain.</translation>
</message>
<message>
<source>{field}: upper {level}% bound</source>
<translation>{field} : borne supérieure à {level} %</translation>
</message>
<message>
<source>{field}: width of the {level}% interval</source>
<translation>{field} : largeur de l'intervalle à {level} %</translation>
</message>
<message>
<source>{field}: {pred}, standard error {stderr}. The {level}% interval is {lower} to {upper}.</source>
<translation>{field} : {pred}, erreur type {stderr}. L'intervalle à {level} % va de {lower} à {upper}.</translation>
</message>
<message>
<source>{held} of {count} classes lie in the band, so the model is plausible. Neighbouring classes stray together, and a curve need not pass through them.</source>
<translation>{held} classes sur {count} sont dans la bande : le modèle est plausible. Les classes voisines s'écartent ensemble, et une courbe n'a pas à passer par elles.</translation>
</message>
<message>
<source>{how} The order is: {steps}.</source>
<translation>{how} L'ordre est : {steps}.</translation>
</message>
<message>
<source>{k}, of at most {bound}</source>
<translation>{k}, pour un maximum de {bound}</translation>
</message>
<message>
<source>{layer} in D-space</source>
<translation>{layer} dans l'espace D</translation>
</message>
<message>
<source>{layer} in geography</source>
<translation>{layer} dans l'espace géographique</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} à {high}</translation>
</message>
<message>
<source>{method} did best, with a CRPS of {crps} and an RMSE of {rmse}.</source>
<translation>« {method} » fait le mieux, avec un CRPS de {crps} et une RMSE de {rmse}.</translation>
</message>
<message>
<source>{method} is recommended: it did best among those that make maps here.</source>
<translation>Méthode recommandée : {method}. C'est la meilleure de celles qui font ici des cartes.</translation>
</message>
<message>
<source>{method} is recommended: it is the simplest, and as good as the best within chance.</source>
<translation>Méthode recommandée : {method}. C'est la plus simple, et elle vaut la meilleure, au hasard près.</translation>
</message>
<message>
<source>{method} is recommended: it predicted better than with straight distances.</source>
<translation>Méthode recommandée : {method}. Elle a mieux prédit qu'avec des distances en ligne droite.</translation>
</message>
<message>
<source>{method} is recommended: it predicted the held-out values best.</source>
<translation>Méthode recommandée : {method}. Elle a le mieux prédit les valeurs écartées.</translation>
</message>
<message>
<source>{method} predicted {count} values, with a CRPS of {crps} and an RMSE of {rmse}.</source>
<translation>« {method} » a prédit {count} valeurs, avec un CRPS de {crps} et une RMSE de {rmse}.</translation>
</message>
<message>
<source>{method} was left out: {reason}</source>
<translation>La méthode « {method} » a été exclue : {reason}</translation>
</message>
<message>
<source>{method}: RMSE {rmse}, CRPS {crps}, 95% coverage {coverage}.</source>
<translation>{method} : RMSE {rmse}, CRPS {crps}, couverture à 95 % : {coverage}.</translation>
</message>
<message>
<source>{names} changes with time, but is unknown in {count} gaps, where the station's mean of it was used. Give those rows with an empty value, or give a dated raster.</source>
<translation>{names} change avec le temps, mais est inconnue dans {count} lacunes, où sa moyenne à la station a servi. Donnez ces lignes avec une valeur vide, ou donnez un raster daté.</translation>
</message>
<message>
<source>{names}: the grid differs from that of '{first}' in size, position or CRS. Align the rasters, or tick 'Resample'.</source>
<translation>{names} : la grille diffère de celle de « {first} » par sa taille, sa position ou son SCR. Alignez les rasters ou cochez « Rééchantillonner ».</translation>
</message>
<message>
<source>{others} or {last}</source>
<translation>{others} ou {last}</translation>
</message>
<message>
<source>{own} of {count} subregions have a variogram of their own.</source>
<translation>{own} sous-régions sur {count} ont leur propre variogramme.</translation>
</message>
<message>
<source>{rows} rows with values from {low} to {high} were averaged into {count} values, because they share positions.</source>
<translation>{rows} lignes, de valeurs allant de {low} à {high}, ont été moyennées en {count} valeurs, car elles partagent des positions.</translation>
</message>
<message>
<source>{scheme} Their dispersion error is {ratio} of the isotropic model's.</source>
<translation>{scheme} Leur erreur de dispersion vaut {ratio} de celle du modèle isotrope.</translation>
</message>
<message>
<source>{setting}: {value}. The intervals take it as exact.</source>
<translation>{setting} : {value}. Les intervalles la tiennent pour exacte.</translation>
</message>
<message>
<source>{shape} with partial sill {sill} and range {range}</source>
<translation>{shape} de palier partiel {sill} et de portée {range}</translation>
</message>
<message>
<source>{shape} with range {range}, and {share} lasts at all depths</source>
<translation>{shape} de portée {range}, et {share} persiste à toutes les profondeurs</translation>
</message>
<message>
<source>{shape}, nugget {nugget}, sill {sill}, range {range}</source>
<translation>{shape}, pépite {nugget}, palier {sill}, portée {range}</translation>
</message>
<message>
<source>{share} of the contours' length is dashed. There the true value is more likely than not to lie nearer to another level.</source>
<translation>{share} de la longueur des isolignes est en tirets. La vraie valeur y a plus d'une chance sur deux d'être plus proche d'un autre niveau.</translation>
</message>
<message>
<source>{share} of the nugget was filtered out as measurement error.</source>
<translation>{share} de la pépite a été filtré comme erreur de mesure.</translation>
</message>
<message>
<source>{share} of the stations' records are gaps.</source>
<translation>{share} des relevés des stations sont des lacunes.</translation>
</message>
<message>
<source>{share} of them are zero.</source>
<translation>{share} d'entre elles sont nulles.</translation>
</message>
<message>
<source>{steps} times by {places} places are too many, or mostly empty. The space-time index needs fixed places with shared times. Round the times, or clear that field.</source>
<translation>{steps} dates par {places} lieux, c'est trop, ou surtout vide. L'indice spatio-temporel demande des lieux fixes aux dates communes. Arrondissez les dates, ou effacez ce champ.</translation>
</message>
<message>
<source>{time}: a covariate is missing here, so the map is empty.</source>
<translation>{time} : une covariable manque ici, la carte est donc vide.</translation>
</message>
<message>
<source>{title} (widened {times} times)</source>
<translation>{title} (largeur multipliée par {times})</translation>
</message>
<message>
<source>{transform}, after adding {offset}</source>
<translation>{transform}, après ajout de {offset}</translation>
</message>
<message>
<source>{value} at ({x}, {y})</source>
<translation>{value} en ({x}, {y})</translation>
</message>
<message>
<source>{value} or more</source>
<translation>{value} ou plus</translation>
</message>
<message>
<source>{what} has other coordinates than the grid. Resample it to the grid.</source>
<translation>{what} a d'autres coordonnées que la grille. Rééchantillonnez sur la grille.</translation>
</message>
<message>
<source>{what} has the shape {shape}, and the grid {rows} rows of {columns} cells. Match them.</source>
<translation>{what} a la forme {shape}, et la grille {rows} lignes de {columns} cellules. Faites-les correspondre.</translation>
</message>
</context>
</TS>
