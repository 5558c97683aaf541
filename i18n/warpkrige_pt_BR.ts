<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. Corrections by native speakers are welcome. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
<name>WarpKrige</name>
<message>
<source>'Negative numbers are limits' has no effect, since '{field}' has none.</source>
<translation>'Números negativos são limites' não tem efeito, pois '{field}' não tem nenhum.</translation>
</message>
<message>
<source>'{asked}' was written as '{name}', which is how that format stores it.</source>
<translation>'{asked}' foi gravado como '{name}', que é como esse formato o armazena.</translation>
</message>
<message>
<source>'{column}' counts degrees west or south, so they were made negative.</source>
<translation>'{column}' conta os graus para oeste ou para o sul, por isso eles foram tornados negativos.</translation>
</message>
<message>
<source>'{column}' does not hold numbers. Choose another field.</source>
<translation>'{column}' não contém números. Escolha outro campo.</translation>
</message>
<message>
<source>'{column}' has dates such as '{date}' for days up to 12, and text such as '{text}' for later days. A spreadsheet has probably swapped the day and the month of the former. Use the original file, if you have it.</source>
<translation>'{column}' tem datas como '{date}' para os dias até 12, e texto como '{text}' para os dias seguintes. Uma planilha provavelmente trocou o dia e o mês das primeiras. Use o arquivo original, se o tiver.</translation>
</message>
<message>
<source>'{column}' holds dates, but the data's times are plain numbers. Use the same kind of time in both.</source>
<translation>'{column}' contém datas, mas os tempos dos dados são números simples. Use o mesmo tipo de tempo em ambos.</translation>
</message>
<message>
<source>'{column}' holds numbers, which were read as {kind} dates from {first} on. If that is wrong, set 'Times that are numbers'.</source>
<translation>'{column}' contém números, lidos como datas de {kind} a partir de {first}. Se estiver errado, ajuste 'Tempos que são números'.</translation>
</message>
<message>
<source>'{column}' is said to count degrees west or south, but holds negative numbers, so its signs were kept. Check where the points lie.</source>
<translation>'{column}' indica graus oeste ou sul, mas contém números negativos, por isso os sinais foram mantidos. Verifique onde ficam os pontos.</translation>
</message>
<message>
<source>'{column}' mixes day-first dates ('{first}') with month-first ones ('{second}'). Write them all one way, best as YYYY-MM-DD.</source>
<translation>'{column}' mistura datas com o dia primeiro ('{first}') e com o mês primeiro ('{second}'). Escreva todas do mesmo modo, de preferência como AAAA-MM-DD.</translation>
</message>
<message>
<source>'{field}' does not look like time: its numbers neither repeat from place to place as the steps of a record do, nor follow a track. Choose the field that holds the date or time. If this is it, set 'Time unit'.</source>
<translation>'{field}' não parece ser tempo: seus números não se repetem de um lugar a outro como os passos de uma série, nem seguem um trajeto. Escolha o campo que contém a data ou a hora. Se for este, defina 'Unidade de tempo'.</translation>
</message>
<message>
<source>'{field}' has no measured value: all {count} are only limits ({limits}). Report those, or choose another field.</source>
<translation>'{field}' não tem nenhum valor medido: todos os {count} são apenas limites ({limits}). Relate esses limites, ou escolha outro campo.</translation>
</message>
<message>
<source>'{field}' has {classes} different numbers at {count} points, so it looks like a quantity. Map it with Kriging. If they are codes, join them into at most {most} classes.</source>
<translation>'{field}' tem {classes} números diferentes em {count} pontos, então parece uma quantidade. Mapeie-o com Krigagem. Se forem códigos, agrupe-os em no máximo {most} classes.</translation>
</message>
<message>
<source>'{field}' has {classes} different texts at {count} points, which is too many classes to map. Join them into at most {most}, or choose another field.</source>
<translation>'{field}' tem {classes} textos diferentes em {count} pontos, o que são classes demais para mapear. Agrupe-as em no máximo {most}, ou escolha outro campo.</translation>
</message>
<message>
<source>'{field}' holds days without hours, and a place has several values a day. If the layer was made from a workbook, QGIS may have dropped the hours: give the file itself to 'Import station series'.</source>
<translation>'{field}' contém dias sem horas, e um mesmo local tem vários valores por dia. Se a camada veio de uma pasta de trabalho, o QGIS pode ter perdido as horas: forneça o próprio arquivo a 'Importar séries de estações'.</translation>
</message>
<message>
<source>'{field}' holds limits such as &lt;0.5, and this index needs a number at every place. Use a field of ranks in which the non-detects tie, or one that is 1 above the highest limit and 0 elsewhere.</source>
<translation>'{field}' contém limites como &lt;0.5, e este índice precisa de um número em cada local. Use um campo de postos em que os não detectados empatem, ou um que valha 1 acima do maior limite e 0 no restante.</translation>
</message>
<message>
<source>'{field}' holds the classes, and cannot also be a covariate. Untick it there.</source>
<translation>'{field}' contém as classes, e não pode ser também uma covariável. Desmarque-o nas covariáveis.</translation>
</message>
<message>
<source>'{field}' holds words, such as '{word}', and this tool needs numbers. To map classes such as soil types, use 'Map classes'. Otherwise choose another field.</source>
<translation>'{field}' contém palavras, como '{word}', e esta ferramenta precisa de números. Para mapear classes como tipos de solo, use 'Mapear classes'. Caso contrário, escolha outro campo.</translation>
</message>
<message>
<source>'{field}' is both the value and a depth. Choose another value field.</source>
<translation>'{field}' é ao mesmo tempo o valor e uma profundidade. Escolha outro campo de valor.</translation>
</message>
<message>
<source>'{field}' is both the value field and the time field. Choose the field that holds each observation's date or time.</source>
<translation>'{field}' é ao mesmo tempo o campo de valor e o de tempo. Escolha o campo que contém a data ou a hora de cada observação.</translation>
</message>
<message>
<source>'{field}' is the value field, and cannot also hold the qualifiers or the limits. Results such as &lt;0.5 need no setting.</source>
<translation>'{field}' é o campo de valor, e não pode conter também os qualificadores ou os limites. Resultados como &lt;0.5 não precisam de configuração.</translation>
</message>
<message>
<source>'{field}' must hold standard deviations of zero or more, but it is empty or has other values. Choose another error field, or enter its missing-value code.</source>
<translation>'{field}' deve conter desvios padrão de zero ou mais, mas está vazio ou tem outros valores. Escolha outro campo de erro ou informe seu código de valor ausente.</translation>
</message>
<message>
<source>'{file}' could not be saved. Close it in any viewer, or choose another folder.</source>
<translation>Não foi possível salvar '{file}'. Feche-o em qualquer visualizador ou escolha outra pasta.</translation>
</message>
<message>
<source>'{file}' holds several layers, and the output replaces the whole file. The earlier file is kept as '{kept}'. To add a table to a GeoPackage, choose 'Save to GeoPackage' for the output.</source>
<translation>'{file}' contém várias camadas, e a saída substitui o arquivo inteiro. O arquivo anterior é mantido como '{kept}'. Para adicionar uma tabela a um GeoPackage, escolha 'Salvar no GeoPackage' para a saída.</translation>
</message>
<message>
<source>'{file}' is saved. Its layout is in the project, for any changes.</source>
<translation>'{file}' foi salvo. Seu layout está no projeto, para eventuais alterações.</translation>
</message>
<message>
<source>'{file}' was not written, because '{other}' would use it too.</source>
<translation>'{file}' não foi gravado, pois '{other}' também o usaria.</translation>
</message>
<message>
<source>'{first}' seems to be in metres, and '{second}' in centimetres. Convert one with the field calculator, or end their names with _m and _cm.</source>
<translation>'{first}' parece estar em metros, e '{second}' em centímetros. Converta um com a calculadora de campo, ou termine seus nomes com _m e _cm.</translation>
</message>
<message>
<source>'{label}' can have at most {most} finite numbers. Give fewer.</source>
<translation>'{label}' aceita no máximo {most} números finitos. Informe menos.</translation>
</message>
<message>
<source>'{label}' has no effect on the outputs that were asked for. It is only used for: {outputs}.</source>
<translation>'{label}' não tem efeito nas saídas solicitadas. Só é usado para: {outputs}.</translation>
</message>
<message>
<source>'{label}' has no effect with this choice of '{other}'.</source>
<translation>'{label}' não tem efeito com esta escolha de '{other}'.</translation>
</message>
<message>
<source>'{label}' has no effect: it serves non-detects that have no limit, such as ND, and '{field}' has none. A plain number counts as measured, however low it is.</source>
<translation>'{label}' não tem efeito: serve para não detectados sem limite, como ND, e '{field}' não tem nenhum. Um número simples conta como medido, por mais baixo que seja.</translation>
</message>
<message>
<source>'{label}' is not a time. Correct it, or clear it.</source>
<translation>'{label}' não é um tempo válido. Corrija-o ou deixe-o vazio.</translation>
</message>
<message>
<source>'{label}' must be a finite number.</source>
<translation>'{label}' deve ser um número finito.</translation>
</message>
<message>
<source>'{label}' must be above zero. Clear it to have it chosen.</source>
<translation>'{label}' deve ser maior que zero. Deixe vazio para escolha automática.</translation>
</message>
<message>
<source>'{label}' must be numbers with semicolons between them, as in 5; 10; 50.</source>
<translation>'{label}' deve conter números separados por ponto e vírgula, como 5; 10; 50.</translation>
</message>
<message>
<source>'{label}' needs both a layer and its fields. Choose both, or neither.</source>
<translation>'{label}' precisa de uma camada e de seus campos. Escolha ambos, ou nenhum.</translation>
</message>
<message>
<source>'{label}' takes one table.</source>
<translation>'{label}' aceita uma só tabela.</translation>
</message>
<message>
<source>'{label}': {value} is read as degrees of arc, which is {length}.</source>
<translation>'{label}': {value} é lido como graus de arco, o que dá {length}.</translation>
</message>
<message>
<source>'{label}': {value} is too large to be degrees, and is read as {length}.</source>
<translation>'{label}': {value} é grande demais para estar em graus e é lido como {length}.</translation>
</message>
<message>
<source>'{layer}' cannot be found.</source>
<translation>'{layer}' não foi encontrada.</translation>
</message>
<message>
<source>'{layer}' has no field '{name}'. Its fields are: {fields}.</source>
<translation>'{layer}' não tem o campo '{name}'. Seus campos são: {fields}.</translation>
</message>
<message>
<source>'{layer}' has no line or polygon. Check its selection and filter.</source>
<translation>'{layer}' não tem linhas nem polígonos. Verifique a seleção e o filtro.</translation>
</message>
<message>
<source>'{layer}' has no polygon with an area. Check its selection and filter.</source>
<translation>'{layer}' não tem nenhum polígono com área. Verifique a seleção e o filtro.</translation>
</message>
<message>
<source>'{layer}' holds lines or polygons. Convert them to points, with Centroids for example.</source>
<translation>'{layer}' contém linhas ou polígonos. Converta-os em pontos, com Centroides, por exemplo.</translation>
</message>
<message>
<source>'{layer}' is a service, not a raster file. Export it to a GeoTIFF first.</source>
<translation>'{layer}' é um serviço, não um arquivo raster. Exporte-o antes para GeoTIFF.</translation>
</message>
<message>
<source>'{layer}' is being made again.</source>
<translation>'{layer}' está sendo refeita.</translation>
</message>
<message>
<source>'{layer}' is temporary, and is lost when QGIS closes.</source>
<translation>'{layer}' é temporária e será perdida ao fechar o QGIS.</translation>
</message>
<message>
<source>'{layer}' keeps the style that you gave it. Check that it suits the new values.</source>
<translation>'{layer}' mantém o estilo que você lhe deu. Verifique se ele serve aos novos valores.</translation>
</message>
<message>
<source>'{layer}' now has another filter.</source>
<translation>'{layer}' agora tem outro filtro.</translation>
</message>
<message>
<source>'{layer}' now has other classes, so your style no longer fits it. That is kept among the layer's styles as '{name}'. To keep the classes, give the contour levels.</source>
<translation>'{layer}' agora tem outras classes, e seu estilo não serve mais. Ele fica entre os estilos da camada como '{name}'. Para manter as classes, informe os níveis das isolinhas.</translation>
</message>
<message>
<source>'{layer}' was changed while it was in use. Start again.</source>
<translation>'{layer}' foi alterada enquanto estava em uso. Comece de novo.</translation>
</message>
<message>
<source>'{name}' by slice</source>
<translation>'{name}' por fatia</translation>
</message>
<message>
<source>'{name}' cannot be its own covariate.</source>
<translation>'{name}' não pode ser sua própria covariável.</translation>
</message>
<message>
<source>'{name}' cannot be read ({reason}). Check that the file is whole.</source>
<translation>Não foi possível ler '{name}' ({reason}). Verifique se o arquivo está íntegro.</translation>
</message>
<message>
<source>'{name}' cannot be unpacked ({reason}). Unpack it, and choose the folder.</source>
<translation>'{name}' não pode ser descompactado ({reason}). Descompacte-o e escolha a pasta.</translation>
</message>
<message>
<source>'{name}' differs from '{first}' in its number of steps or cells. All stacks must be alike.</source>
<translation>'{name}' difere de '{first}' no número de passos ou de células. Todas as pilhas devem ter as mesmas dimensões.</translation>
</message>
<message>
<source>'{name}' does not exist. Check its path.</source>
<translation>'{name}' não existe. Confira o caminho.</translation>
</message>
<message>
<source>'{name}' does not show whether yes means detected or not detected. Rename the field to 'detected' or to 'nondetect', or write &lt; beside the non-detects.</source>
<translation>'{name}' não indica se sim significa detectado ou não detectado. Renomeie o campo para 'detected' ou 'nondetect', ou escreva &lt; ao lado dos não detectados.</translation>
</message>
<message>
<source>'{name}' has fewer than two steps after the transient. Drop fewer steps.</source>
<translation>'{name}' tem menos de dois passos após o transiente. Descarte menos passos.</translation>
</message>
<message>
<source>'{name}' has marks that are not understood: {marks}. Their values count as measured. If one of them means a non-detect, replace it with &lt;.</source>
<translation>'{name}' tem marcas não reconhecidas: {marks}. Seus valores contam como medidos. Se alguma indicar um não detectado, substitua-a por &lt;.</translation>
</message>
<message>
<source>'{name}' has several values of '{axis}': {levels}. Type one of them under 'Level'.</source>
<translation>'{name}' tem vários valores de '{axis}': {levels}. Digite um deles em 'Nível'.</translation>
</message>
<message>
<source>'{name}' has the twelve months of {year}, which lies outside the record. It is taken as a climatology. If it is none, give the stack of the record's own years.</source>
<translation>'{name}' tem os doze meses de {year}, que fica fora dos registros. É tomada como climatologia. Se não for, forneça a pilha dos anos dos registros.</translation>
</message>
<message>
<source>'{name}' holds no readable table. CSV, text, xlsx, ods and zip are read.</source>
<translation>'{name}' não contém tabela legível. São lidos CSV, texto, xlsx, ods e zip.</translation>
</message>
<message>
<source>'{name}' holds several variables: {variables}. Type one of them under 'Variable'.</source>
<translation>'{name}' contém várias variáveis: {variables}. Digite uma delas em 'Variável'.</translation>
</message>
<message>
<source>'{name}' is drawn as classes, but their codes are used as numbers.</source>
<translation>'{name}' é desenhado em classes, mas seus códigos são usados como números.</translation>
</message>
<message>
<source>'{name}' is none of pred, stderr, lower, upper, median, width and p_exceed.</source>
<translation>'{name}' não é pred, stderr, lower, upper, median, width nem p_exceed.</translation>
</message>
<message>
<source>'{name}' is not among the covariates ({names}). Check the names of classes.</source>
<translation>'{name}' não está entre as covariáveis ({names}). Confira os nomes das classes.</translation>
</message>
<message>
<source>'{name}' marks some numbers of '{field}' as limits, and only a value field or a secondary variable can hold those. Choose another field.</source>
<translation>'{name}' marca alguns números de '{field}' como limites, e só um campo de valor ou uma variável secundária podem contê-los. Escolha outro campo.</translation>
</message>
<message>
<source>'{name}' seems to mark non-detects ({marks}), but those values of '{field}' were read as measured. If they are limits, choose it under 'Qualifier field'.</source>
<translation>'{name}' parece marcar não detectados ({marks}), mas esses valores de '{field}' foram lidos como medidos. Se forem limites, escolha-o em 'Campo de qualificador'.</translation>
</message>
<message>
<source>'{name}' was not mapped. {reason}</source>
<translation>'{name}' não foi mapeado. {reason}</translation>
</message>
<message>
<source>'{name}' was read for its variable '{own}', and not for '{variable}'.</source>
<translation>De '{name}' foi lida a variável '{own}', e não '{variable}'.</translation>
</message>
<message>
<source>'{name}' was skipped: {reason}</source>
<translation>'{name}' foi ignorado: {reason}</translation>
</message>
<message>
<source>'{name}' was taken as the value, because no other column looks like measurements. Check that it is what was measured.</source>
<translation>'{name}' foi tomada como o valor, porque nenhuma outra coluna parece conter medições. Verifique se é o que foi medido.</translation>
</message>
<message>
<source>'{name}' was taken as the value. If you meant another column ({names}), choose it under 'Value field'.</source>
<translation>'{name}' foi tomada como o valor. Se você queria outra coluna ({names}), escolha-a em 'Campo de valor'.</translation>
</message>
<message>
<source>'{path}' could not be put in place ({reason}). Another program may be using it, or the disk may be full. The finished results are kept under 'new' in: {folders}.</source>
<translation>Não foi possível colocar '{path}' no lugar ({reason}). Outro programa pode estar usando o arquivo, ou o disco pode estar cheio. Os resultados concluídos foram mantidos sob 'new' em: {folders}.</translation>
</message>
<message>
<source>'{path}' could not be written ({reason}). Check the free disk space. If there is enough, that format may not hold this kind of result: use .gpkg or .csv.</source>
<translation>Não foi possível gravar '{path}' ({reason}). Verifique o espaço livre em disco. Se houver o suficiente, esse formato pode não comportar este tipo de resultado: use .gpkg ou .csv.</translation>
</message>
<message>
<source>'{path}' is damaged. Run the algorithm again to inspect its result.</source>
<translation>'{path}' está danificado. Execute o algoritmo de novo para inspecionar o resultado.</translation>
</message>
<message>
<source>'{path}' is not a format that can hold these values with their CRS and empty cells. Use .tif or .nc.</source>
<translation>'{path}' não é um formato capaz de guardar estes valores com seu SRC e suas células vazias. Use .tif ou .nc.</translation>
</message>
<message>
<source>'{path}' is open in QGIS or another program, and cannot be replaced. Remove its layer from the project, or choose another name.</source>
<translation>'{path}' está aberto no QGIS ou em outro programa e não pode ser substituído. Remova sua camada do projeto ou escolha outro nome.</translation>
</message>
<message>
<source>'{shape}' is not a bounded variogram shape. Use spherical, exponential, gaussian or matern.</source>
<translation>'{shape}' não é um tipo de variograma com patamar. Use spherical, exponential, gaussian ou matern.</translation>
</message>
<message>
<source>'{table}' cannot be read as a workbook ({reason}). Open it, and save it again as xlsx or CSV, without a password.</source>
<translation>'{table}' não pode ser lido como pasta de trabalho ({reason}). Abra-o e salve-o novamente como xlsx ou CSV, sem senha.</translation>
</message>
<message>
<source>'{table}' counts its dates from 1904.</source>
<translation>'{table}' conta suas datas desde 1904.</translation>
</message>
<message>
<source>'{table}' has no column '{name}'. Its columns are: {columns}.</source>
<translation>'{table}' não tem a coluna '{name}'. Suas colunas são: {columns}.</translation>
</message>
<message>
<source>'{table}' has no columns named after the months, or numbered by day or hour. Choose another layout.</source>
<translation>'{table}' não tem colunas com nomes de meses, nem numeradas por dia ou hora. Escolha outra disposição.</translation>
</message>
<message>
<source>'{table}' has no data. It needs a header, and rows below it.</source>
<translation>'{table}' não tem dados. É preciso um cabeçalho, com linhas abaixo dele.</translation>
</message>
<message>
<source>'{table}' has no points, and no columns named x and y or lon and lat. Choose a station layer, or name the coordinate columns.</source>
<translation>'{table}' não tem pontos nem colunas chamadas x e y ou lon e lat. Escolha uma camada de estações ou indique as colunas de coordenadas.</translation>
</message>
<message>
<source>'{table}' has no sheet '{sheet}'. Its sheets are: {names}.</source>
<translation>'{table}' não tem a planilha '{sheet}'. Suas planilhas são: {names}.</translation>
</message>
<message>
<source>'{table}' has several sets of columns by month, day or hour ({names}). Choose that layout, and one column of the right set as the value field.</source>
<translation>'{table}' tem vários conjuntos de colunas por mês, dia ou hora ({names}). Escolha essa disposição, e uma coluna do conjunto certo como campo de valor.</translation>
</message>
<message>
<source>'{table}' is not UTF-8, and was read as Western European (Latin-1). If names look wrong, save it as UTF-8.</source>
<translation>'{table}' não está em UTF-8 e foi lida como Europeu Ocidental (Latin-1). Se os nomes parecerem errados, salve-a como UTF-8.</translation>
</message>
<message>
<source>'{table}' is not a readable table ({reason}). Save it again as CSV.</source>
<translation>'{table}' não é uma tabela legível ({reason}). Salve-a de novo como CSV.</translation>
</message>
<message>
<source>'{table}' repeats column names, so the later ones were numbered: {names}.</source>
<translation>'{table}' repete nomes de colunas, então as seguintes foram numeradas: {names}.</translation>
</message>
<message>
<source>'{text}' cannot be read as slices. Give their boundaries, as in 0; 0.5; 1, or each slice, as in 0 to 0.3; 1 to 2.</source>
<translation>'{text}' não pode ser lido como fatias. Informe seus limites, como 0; 0,5; 1, ou cada fatia, como 0 a 0,3; 1 a 2.</translation>
</message>
<message>
<source>'{unit}' is none of these units: {units}.</source>
<translation>'{unit}' não é nenhuma destas unidades: {units}.</translation>
</message>
<message>
<source>'{value}' in '{column}' cannot be read as a date or time. Write it with a four-digit year, best as YYYY-MM-DD or YYYY-MM-DD HH:MM.</source>
<translation>Não é possível ler '{value}' em '{column}' como data ou hora. Escreva o ano com quatro dígitos, de preferência como AAAA-MM-DD ou AAAA-MM-DD HH:MM.</translation>
</message>
<message>
<source>'{value}' in '{column}' is ambiguous: its separator may mark decimals or thousands. Say which under 'Decimal mark'.</source>
<translation>'{value}' em '{column}' é ambíguo: seu separador pode marcar decimais ou milhares. Indique qual em 'Separador decimal'.</translation>
</message>
<message>
<source>'{value}' in '{column}' is neither a number nor an angle such as 47°30'36"N. Correct it, or list it under 'Missing-value codes' to skip it.</source>
<translation>'{value}' em '{column}' não é um número nem um ângulo como 47°30'36"N. Corrija-o ou inclua-o em 'Códigos de valor ausente' para ignorá-lo.</translation>
</message>
<message>
<source>'{value}' in '{column}' is not a number. Correct it, or list it under 'Missing-value codes' to skip it.</source>
<translation>'{value}' em '{column}' não é um número. Corrija-o ou inclua-o em 'Códigos de valor ausente' para ignorá-lo.</translation>
</message>
<message>
<source>'{value}' in '{column}' is not a number. The column has {count} such texts. Correct them, or list them under 'Missing-value codes' to skip them: {codes}</source>
<translation>'{value}' em '{column}' não é um número. A coluna tem {count} textos assim. Corrija-os ou inclua-os em 'Códigos de valor ausente' para ignorá-los: {codes}</translation>
</message>
<message>
<source>'{value}' in '{column}' looks like a limit, but cannot be read. Write it as a sign and a number without a unit, such as &lt;0.5, and check 'Decimal mark'.</source>
<translation>'{value}' em '{column}' parece um limite, mas não pode ser lido. Escreva-o como um sinal e um número sem unidade, como &lt;0.5, e verifique 'Separador decimal'.</translation>
</message>
<message>
<source>'{value}' in '{column}' stands for a limit, and only a value field or a secondary variable can hold those. Choose another field, or write a number in its place.</source>
<translation>'{value}' em '{column}' representa um limite, e só um campo de valor ou uma variável secundária podem contê-los. Escolha outro campo, ou escreva um número no lugar.</translation>
</message>
<message>
<source>(top slice)</source>
<translation>(fatia superior)</translation>
</message>
<message>
<source>0 is all. When empty, every point counts and the map has no seams, at any size.</source>
<translation>0 são todos. Se vazio, cada ponto conta e o mapa não tem emendas, em qualquer tamanho.</translation>
</message>
<message>
<source>0 is all. When empty, it suits their number. The map has no seams.</source>
<translation>0 é todas. Se vazio, adapta-se ao número delas. O mapa não tem emendas.</translation>
</message>
<message>
<source>0 is all. When empty: every station over a long window of times, or for moving sensors a seamless neighbourhood.</source>
<translation>0 são todas. Se vazio: cada estação numa janela longa de tempos ou, para sensores móveis, uma vizinhança sem emendas.</translation>
</message>
<message>
<source>0.5 is exponential; higher is smoother.</source>
<translation>0,5 é o exponencial; quanto maior, mais suave.</translation>
</message>
<message>
<source>1 pools all directions. More split them into equal sectors, the first centred on north.</source>
<translation>1 reúne todas as direções. Valores maiores as dividem em setores iguais, o primeiro centrado no norte.</translation>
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
<translation>Cobertura de 95%</translation>
</message>
<message>
<source>95% interval</source>
<translation>Intervalo de 95%</translation>
</message>
<message>
<source>A CRS cannot be read ({reason}). Assign a standard CRS.</source>
<translation>Não foi possível ler um SRC ({reason}). Atribua um SRC padrão.</translation>
</message>
<message>
<source>A CSV file, a spreadsheet or any layer.</source>
<translation>Um arquivo CSV, uma planilha ou qualquer camada.</translation>
</message>
<message>
<source>A CSV, xlsx or ods file.</source>
<translation>Um arquivo CSV, xlsx ou ods.</translation>
</message>
<message>
<source>A band for each class, with its name. The bands sum to 1.</source>
<translation>Uma banda por classe, com seu nome. As bandas somam 1.</translation>
</message>
<message>
<source>A band for each. With time or depth, a band for each time or slice of the first, then of the second, and so on.</source>
<translation>Uma banda para cada uma. Com tempo ou profundidade, uma banda para cada tempo ou fatia da primeira, depois da segunda, e assim por diante.</translation>
</message>
<message>
<source>A barrier has a vertex that is not a number. Repair or delete it.</source>
<translation>Uma barreira tem um vértice que não é um número. Corrija-a ou exclua-a.</translation>
</message>
<message>
<source>A block could lie on both sides. Use Means and totals by area instead.</source>
<translation>Um bloco poderia ficar dos dois lados. Use Médias e totais por área.</translation>
</message>
<message>
<source>A bottom field needs a top field. For one depth, choose it as the top.</source>
<translation>Um campo de base requer um campo de topo. Para uma só profundidade, escolha-a como topo.</translation>
</message>
<message>
<source>A class is present where its field is above zero.</source>
<translation>Uma classe está presente onde seu campo é maior que zero.</translation>
</message>
<message>
<source>A column per date</source>
<translation>Uma coluna por data</translation>
</message>
<message>
<source>A column per month, day or hour</source>
<translation>Uma coluna por mês, dia ou hora</translation>
</message>
<message>
<source>A column per station</source>
<translation>Uma coluna por estação</translation>
</message>
<message>
<source>A convenience does not work in this QGIS ({reason}). Results are not affected.</source>
<translation>Uma facilidade da interface não funciona neste QGIS ({reason}). Os resultados não são afetados.</translation>
</message>
<message>
<source>A covariate</source>
<translation>Uma covariável</translation>
</message>
<message>
<source>A covariate raster whose bands have times is one covariate that changes, such as radar rain. Finer steps than the records' are averaged, and the log says how they were matched.</source>
<translation>Um raster cujas bandas têm tempos é uma só covariável que muda, como a chuva de radar. Passos mais finos que os dos registros entram pela média, e o log diz como foram associados.</translation>
</message>
<message>
<source>A date, a date-time, text or a number. One feature per observation.</source>
<translation>Data, data e hora, texto ou número. Uma feição por observação.</translation>
</message>
<message>
<source>A deformation has 2 or 3 dimensions, a spline or kernel smoother, and one to three exponential or Gaussian terms.</source>
<translation>Uma deformação tem 2 ou 3 dimensões, um suavizador spline ou kernel e de um a três termos exponenciais ou gaussianos.</translation>
</message>
<message>
<source>A deformation needs a plane, and these data are too wide for one. Use a smaller area.</source>
<translation>A deformação exige um plano, e estes dados são extensos demais para isso. Use uma área menor.</translation>
</message>
<message>
<source>A deformation needs between {least} and {most} stations with usable series, and there are {count}{names}. Change the selection.</source>
<translation>A deformação exige de {least} a {most} estações com séries utilizáveis, e há {count}{names}. Altere a seleção.</translation>
</message>
<message>
<source>A deformation or a space-time model serves too.</source>
<translation>Também serve uma deformação ou um modelo espaço-temporal.</translation>
</message>
<message>
<source>A dot has a borehole's highest value, and a triangle has only limits.</source>
<translation>Um ponto tem o valor mais alto de uma sondagem, e um triângulo só tem limites.</translation>
</message>
<message>
<source>A dot is a measured value, and a triangle is only a limit.</source>
<translation>Um ponto é um valor medido, e um triângulo é apenas um limite.</translation>
</message>
<message>
<source>A fault or a leaking wall may only hinder. The log then gives its strength.</source>
<translation>Uma falha ou um muro com vazamento pode apenas dificultar. O registro dá então a sua força.</translation>
</message>
<message>
<source>A feature for each zone, with its area in square metres and each raster's mean.</source>
<translation>Uma feição por zona, com sua área em metros quadrados e a média de cada raster.</translation>
</message>
<message>
<source>A few plain findings, and the plots behind them.</source>
<translation>Algumas constatações simples, e os gráficos por trás delas.</translation>
</message>
<message>
<source>A file could not be read or written ({reason}). Check the free disk space and the folder's permissions. Existing files were left as they were.</source>
<translation>Não foi possível ler ou gravar um arquivo ({reason}). Verifique o espaço livre em disco e as permissões da pasta. Os arquivos existentes não foram alterados.</translation>
</message>
<message>
<source>A fit that folds validates much better than any that does not. Try a D-space of three dimensions.</source>
<translation>Um ajuste com dobras se sai muito melhor na validação que qualquer um sem elas. Tente um espaço D de três dimensões.</translation>
</message>
<message>
<source>A folder for two stacks per run: 4400 small files by default.</source>
<translation>Uma pasta para duas pilhas por execução: por padrão, 4400 arquivos pequenos.</translation>
</message>
<message>
<source>A known mean cannot be combined with a trend or covariates. Clear one of them.</source>
<translation>Uma média conhecida não pode ser combinada com tendência nem covariáveis. Limpe uma dessas opções.</translation>
</message>
<message>
<source>A large-scale trend alone makes I high: detrend to see whether local pattern remains. Local Moran's I shows where the clusters are.</source>
<translation>Uma tendência de grande escala basta para elevar I: remova-a para ver se resta padrão local. O I de Moran local mostra onde estão os agrupamentos.</translation>
</message>
<message>
<source>A limit counts as the value that the model expects beyond it.</source>
<translation>Um limite conta como o valor que o modelo espera além dele.</translation>
</message>
<message>
<source>A limit, in the data's own units. It gives the probability of exceeding, and the areas above and below it, which the report then leads with.</source>
<translation>Um limite, nas unidades dos dados. Ele dá a probabilidade de excedência e as áreas acima e abaixo, com as quais o relatório então começa.</translation>
</message>
<message>
<source>A line of units or formats in '{table}' was skipped: '{line}'.</source>
<translation>Uma linha de unidades ou formatos de '{table}' foi ignorada: '{line}'.</translation>
</message>
<message>
<source>A lower CRPS is better. Rows in italics are for comparison only.</source>
<translation>Um CRPS menor é melhor. As linhas em itálico servem só para comparação.</translation>
</message>
<message>
<source>A map of what lies above a limit needs a threshold. Give one.</source>
<translation>Um mapa do que excede um limite precisa de um limiar. Informe um.</translation>
</message>
<message>
<source>A measure has the other sign than in the reference: {names}. A mirror image deviates by -200%.</source>
<translation>Uma medida tem o sinal oposto ao da referência: {names}. Uma imagem espelhada desvia -200%.</translation>
</message>
<message>
<source>A measure has the other sign than in the reference: {names}. The published deviation compares sizes only, and misses that. Untick 'Exactly as published' to count it.</source>
<translation>Uma medida tem o sinal oposto ao da referência: {names}. O desvio publicado só compara magnitudes, e não percebe isso. Desmarque 'Exatamente como publicado' para contá-lo.</translation>
</message>
<message>
<source>A milder one is kept unless it is ruled out.</source>
<translation>Uma mais branda é mantida, a menos que os dados a descartem.</translation>
</message>
<message>
<source>A model with depth needs a depth at each site, or a top and a bottom.</source>
<translation>Um modelo com profundidade precisa de uma profundidade em cada local, ou de um topo e uma base.</translation>
</message>
<message>
<source>A neighbourhood of {count} points is too large; the limit is {most}. Use fewer neighbours or a smaller radius, or 0 neighbours for all points.</source>
<translation>Uma vizinhança de {count} pontos é grande demais; o limite é {most}. Use menos vizinhos ou um raio menor, ou 0 vizinhos para usar todos os pontos.</translation>
</message>
<message>
<source>A period is 'month', 'year', 'all', or a label for each time.</source>
<translation>Um período é 'month', 'year', 'all', ou um rótulo para cada tempo.</translation>
</message>
<message>
<source>A place counts as above or below the threshold if that is at least so probable. When empty, it is 95.</source>
<translation>Um local conta como acima ou abaixo do limiar se isso tiver pelo menos essa probabilidade. Se vazio, é 95.</translation>
</message>
<message>
<source>A point for each, with its kind, its first and last time, and the reason.</source>
<translation>Um ponto para cada um, com seu tipo, seu primeiro e último tempo, e o motivo.</translation>
</message>
<message>
<source>A polynomial in the coordinates. A constant mean is ordinary kriging.</source>
<translation>Um polinômio nas coordenadas. Média constante é a krigagem ordinária.</translation>
</message>
<message>
<source>A poor match: the changes at {station} hardly follow its neighbours' (correlation {number}).</source>
<translation>Má concordância: as variações em {station} mal acompanham as de suas vizinhas (correlação {number}).</translation>
</message>
<message>
<source>A product-sum variogram of place and depth (De Iaco et al. 2001) was compared with one stretched variogram by likelihood.</source>
<translation>Um variograma produto-soma de local e profundidade (De Iaco et al. 2001) foi comparado por verossimilhança com um variograma esticado.</translation>
</message>
<message>
<source>A qualifier field or a limit field needs a row per observation. Write the limits into the cells, as in &lt;0.5, or give 'Detection limit'.</source>
<translation>Um campo de qualificador ou de limite precisa de uma linha por observação. Escreva os limites nas células, como &lt;0.5, ou informe 'Limite de detecção'.</translation>
</message>
<message>
<source>A random 3000 of the {count} candidates are searched.</source>
<translation>A busca usa 3000 dos {count} candidatos, ao acaso.</translation>
</message>
<message>
<source>A random sample of the pairs, for speed. 0 is all.</source>
<translation>Uma amostra aleatória dos pares, para ganhar tempo. 0 usa todos.</translation>
</message>
<message>
<source>A range must be positive and a partial sill zero or more, both finite.</source>
<translation>O alcance deve ser positivo e o patamar parcial, maior ou igual a zero, ambos finitos.</translation>
</message>
<message>
<source>A raster's missing-value codes must be numbers, or 'none'.</source>
<translation>Os códigos de valor ausente de um raster devem ser números, ou 'none'.</translation>
</message>
<message>
<source>A row for each time and covariate, with the slope of the value on it and its 95% interval, such as a lapse rate.</source>
<translation>Uma linha por tempo e covariável, com a inclinação do valor em relação a ela e seu intervalo de 95%, como um gradiente altitudinal.</translation>
</message>
<message>
<source>A row of '{table}' has more cells than its header: {row}. If the last ones are further columns, name them in the header. If a cell contains the delimiter, put it in quotes.</source>
<translation>Uma linha de '{table}' tem mais células que o cabeçalho: {row}. Se as últimas são outras colunas, dê-lhes nome no cabeçalho. Se uma célula contém o delimitador, ponha-a entre aspas.</translation>
</message>
<message>
<source>A row per class: lag, time_lag, pairs and semivariance.</source>
<translation>Uma linha por classe: lag, time_lag, pairs e semivariance.</translation>
</message>
<message>
<source>A row per configuration, level and measure, with bounds, scaling factor and SAD.</source>
<translation>Uma linha por configuração, nível e medida, com limites, fator de escala e SAD.</translation>
</message>
<message>
<source>A row per lag class: azimuth, pairs, lag and semivariance.</source>
<translation>Uma linha por classe de defasagem: azimuth, pairs, lag e semivariance.</translation>
</message>
<message>
<source>A row per method, the best first. clear_gap is 1 where its CRPS is worse by more than chance.</source>
<translation>Uma linha por método, o melhor primeiro. clear_gap é 1 se seu CRPS for pior além do acaso.</translation>
</message>
<message>
<source>A row per observation</source>
<translation>Uma linha por observação</translation>
</message>
<message>
<source>A row per region and method.</source>
<translation>Uma linha por região e método.</translation>
</message>
<message>
<source>A row per spatial lag, with the index, its moments, z and p.</source>
<translation>Uma linha por defasagem espacial, com o índice, seus momentos, z e p.</translation>
</message>
<message>
<source>A row per stack, with the columns configuration, level (the CV in percent), run, variable and file. Files are relative to the table. Name configurations by codes like 101, or as a+b.</source>
<translation>Uma linha por pilha, com as colunas configuration, level (o CV em porcentagem), run, variable e file. Os caminhos são relativos à tabela. Nomeie as configurações com códigos como 101, ou como a+b.</translation>
</message>
<message>
<source>A row per step and lag, with the index, its moments, z and p.</source>
<translation>Uma linha por passo e defasagem, com o índice, seus momentos, z e p.</translation>
</message>
<message>
<source>A row per time, with the index, its moments, z and p.</source>
<translation>Uma linha por tempo, com o índice, seus momentos, z e p.</translation>
</message>
<message>
<source>A sector search needs a number of nearest points, and data in one plane. Give that number, or clear the sectors.</source>
<translation>Uma busca por setores precisa de um número de pontos mais próximos e de dados em um plano. Informe esse número ou limpe os setores.</translation>
</message>
<message>
<source>A smaller one joins its largest neighbour. A hectare is 10000. When empty, it is a two-hundredth of the area.</source>
<translation>Uma mancha menor se junta à sua maior vizinha. Um hectare é 10000. Se vazio, é um duzentos avos da área.</translation>
</message>
<message>
<source>A smooth curve</source>
<translation>Uma curva suave</translation>
</message>
<message>
<source>A smooth shape fits better, but would swing beyond the data around one extreme value. The exponential shape is used.</source>
<translation>Uma forma suave se ajusta melhor, mas oscilaria além dos dados em torno de um valor extremo. A forma exponencial é usada.</translation>
</message>
<message>
<source>A space-time model predicts only at sites that have times.</source>
<translation>Um modelo espaço-temporal só prediz em locais com valor de tempo.</translation>
</message>
<message>
<source>A square grid that opens along the barriers. It is a sketch, and not to scale.</source>
<translation>Uma grade quadrada que se abre ao longo das barreiras. É um esboço, e não está em escala.</translation>
</message>
<message>
<source>A stack needs steps, rows and columns.</source>
<translation>Uma pilha precisa de passos, linhas e colunas.</translation>
</message>
<message>
<source>A stretched variogram has one structure, and a range in depth.</source>
<translation>Um variograma esticado tem uma só estrutura, e um alcance em profundidade.</translation>
</message>
<message>
<source>A style or plot could not be made ({reason}). The results are not affected.</source>
<translation>Não foi possível criar um estilo ou gráfico ({reason}). Os resultados não são afetados.</translation>
</message>
<message>
<source>A table with a row for each substance or field, its limit, and optionally its unit. One that it lacks gets the threshold, if there is one.</source>
<translation>Uma tabela com uma linha por substância ou campo, seu limite e, opcionalmente, sua unidade. O que faltar nela recebe o limiar, se houver.</translation>
</message>
<message>
<source>A threshold needs one measured value at each point, and a variogram of them. Choose the value field, or clear the threshold.</source>
<translation>Um limiar precisa de um valor medido em cada ponto, e do variograma deles. Escolha o campo de valor, ou limpe o limiar.</translation>
</message>
<message>
<source>A triangle is a place that has only limits. A dot has the colour of the place's mean, in which a limit counts as its number.</source>
<translation>Um triângulo é um local que só tem limites. Um ponto tem a cor da média do local, na qual um limite conta pelo seu valor numérico.</translation>
</message>
<message>
<source>A triangle that points down has only non-detects.</source>
<translation>Um triângulo que aponta para baixo só tem não detectados.</translation>
</message>
<message>
<source>A triangle that points up has only values above the range.</source>
<translation>Um triângulo que aponta para cima só tem valores acima da faixa de medição.</translation>
</message>
<message>
<source>A unit below a column's name becomes part of that name. Keep the sheet with the project: when you add samples to it and run a map again, the points are imported again first.</source>
<translation>Uma unidade abaixo do nome de uma coluna passa a fazer parte desse nome. Guarde a planilha com o projeto: se você acrescentar amostras e refizer um mapa, os pontos são antes importados de novo.</translation>
</message>
<message>
<source>A value of {value} is taken to mean 'above {limit}'. So the model gives each place the probability that its value is {value}, and no result is higher.</source>
<translation>Um valor de {value} é interpretado como 'acima de {limit}'. Assim, o modelo dá a cada local a probabilidade de seu valor ser {value}, e nenhum resultado é maior.</translation>
</message>
<message>
<source>A value of {value} is taken to mean 'below {limit}'. So the model gives each place the probability that its value is {value}, and an amount for when it is not.</source>
<translation>Um valor de {value} é interpretado como 'abaixo de {limit}'. Assim, o modelo dá a cada local a probabilidade de seu valor ser {value}, e uma quantidade caso contrário.</translation>
</message>
<message>
<source>A variogram is fitted in each polygon that holds 15 points or more.</source>
<translation>Ajusta-se um variograma em cada polígono com 15 pontos ou mais.</translation>
</message>
<message>
<source>A variogram needs a structure, a nugget of zero or more, and a positive sill.</source>
<translation>Um variograma precisa de uma estrutura, de efeito pepita maior ou igual a zero e de patamar positivo.</translation>
</message>
<message>
<source>A variogram was fitted in each subregion, and served its places (Haas 1990).</source>
<translation>Um variograma foi ajustado em cada sub-região, e serviu aos seus locais (Haas 1990).</translation>
</message>
<message>
<source>A volume needs slices with a thickness. Give a top and a bottom.</source>
<translation>Um volume requer fatias com espessura. Informe um topo e uma base.</translation>
</message>
<message>
<source>A window must hold between {least} and {most} points. Change the number, or clear it to have it chosen.</source>
<translation>Uma janela deve conter de {least} a {most} pontos. Altere o número ou deixe vazio para escolha automática.</translation>
</message>
<message>
<source>About the size of the smallest warp. 0 is plain least squares, which usually folds. Chosen by validation when empty.</source>
<translation>Aproximadamente o tamanho da menor distorção. 0 equivale a mínimos quadrados simples, que costumam gerar dobras. Se vazio, é escolhida por validação.</translation>
</message>
<message>
<source>About {volume} m³ of ground lie above the highest slice, and are not counted. To count them, let the slices begin higher.</source>
<translation>Cerca de {volume} m³ de terreno ficam acima da fatia mais alta, e não são contados. Para contá-los, faça as fatias começarem mais acima.</translation>
</message>
<message>
<source>Above</source>
<translation>Acima</translation>
</message>
<message>
<source>Above 1, correlation fades faster than usual. Negative in a fold.</source>
<translation>Acima de 1, a correlação decai mais depressa que o usual. Negativo em uma dobra.</translation>
</message>
<message>
<source>Above or below the limit</source>
<translation>Acima ou abaixo do limite</translation>
</message>
<message>
<source>Above or below the threshold</source>
<translation>Acima ou abaixo do limiar</translation>
</message>
<message>
<source>Above the limit in some samples, but surely so in no area: {names}.</source>
<translation>Acima do limite em algumas amostras, mas em nenhuma área com segurança: {names}.</translation>
</message>
<message>
<source>Above the limit somewhere, with {confidence}% confidence: {names}.</source>
<translation>Acima do limite em algum lugar, com {confidence}% de confiança: {names}.</translation>
</message>
<message>
<source>Above the range</source>
<translation>Acima da faixa de medição</translation>
</message>
<message>
<source>Above the range in '{field}': {count} of {total} values, over {limits}.</source>
<translation>Acima da faixa de medição em '{field}': {count} de {total} valores, maiores que {limits}.</translation>
</message>
<message>
<source>Above {limit}</source>
<translation>Acima de {limit}</translation>
</message>
<message>
<source>Above {threshold} (m³)</source>
<translation>Acima de {threshold} (m³)</translation>
</message>
<message>
<source>Abundance</source>
<translation>Abundância</translation>
</message>
<message>
<source>Added linear terms</source>
<translation>Termos lineares adicionais</translation>
</message>
<message>
<source>Added to every value, to make zeros positive.</source>
<translation>Somada a cada valor, para tornar positivos os zeros.</translation>
</message>
<message>
<source>Adds kriging by subregion, and gives the regions for coverage. When empty, four are made.</source>
<translation>Acrescenta a krigagem por sub-região e define as regiões da cobertura. Se vazio, são criadas quatro.</translation>
</message>
<message>
<source>Adds kriging within the mask, if the mask parts points that are near each other.</source>
<translation>Acrescenta a krigagem dentro da máscara, se ela separar pontos próximos.</translation>
</message>
<message>
<source>Adds p_permutation, from this many shuffles. 999 is usual.</source>
<translation>Acrescenta p_permutation, a partir deste número de permutações. O usual é 999.</translation>
</message>
<message>
<source>Advanced</source>
<translation>Avançado</translation>
</message>
<message>
<source>After the marginals and the global sill, all parameters are fitted together. Likelihood predicts best; least squares follows the plots best.</source>
<translation>Após as marginais e o patamar global, todos os parâmetros são ajustados juntos. A verossimilhança prediz melhor; os mínimos quadrados acompanham melhor os gráficos.</translation>
</message>
<message>
<source>Aims at the chance of misjudging it, and not at the mean variance.</source>
<translation>Visa ao risco de julgá-lo mal, e não à variância média.</translation>
</message>
<message>
<source>All are below the limit of {limit}.</source>
<translation>Todos estão abaixo do limite de {limit}.</translation>
</message>
<message>
<source>All depths</source>
<translation>Todas as profundidades</translation>
</message>
<message>
<source>All directions</source>
<translation>Todas as direções</translation>
</message>
<message>
<source>All positions in '{table}' are whole degrees, and the columns after them ({names}) lie between 0 and 60. If those are minutes, name them lat_min and lon_min.</source>
<translation>Todas as posições de '{table}' são graus inteiros, e as colunas seguintes ({names}) ficam entre 0 e 60. Se forem minutos, dê-lhes os nomes lat_min e lon_min.</translation>
</message>
<message>
<source>All settings</source>
<translation>Todas as opções</translation>
</message>
<message>
<source>All slices</source>
<translation>Todas as fatias</translation>
</message>
<message>
<source>All the samples come from one borehole, so they cannot show how the values change across the map. At least {least} boreholes are needed. Check the selection and the layer's filter.</source>
<translation>Todas as amostras vêm de uma só sondagem, e por isso não mostram como os valores mudam no mapa. São necessárias ao menos {least} sondagens. Verifique a seleção e o filtro da camada.</translation>
</message>
<message>
<source>All the slices together are only {total} thick, which is far less than one sample. Check that they are given in the samples' unit.</source>
<translation>Todas as fatias juntas têm só {total} de espessura, muito menos que uma amostra. Verifique se estão na unidade das amostras.</translation>
</message>
<message>
<source>All these places lie far from the samples. Check their CRS.</source>
<translation>Todos estes locais estão longe das amostras. Verifique o SRC deles.</translation>
</message>
<message>
<source>All together</source>
<translation>Todos juntos</translation>
</message>
<message>
<source>Along the steepest rise, and across it.</source>
<translation>Ao longo da maior subida, e transversalmente.</translation>
</message>
<message>
<source>Altitude</source>
<translation>Altitude</translation>
</message>
<message>
<source>Altitude field</source>
<translation>Campo de altitude</translation>
</message>
<message>
<source>Always</source>
<translation>Sempre</translation>
</message>
<message>
<source>Among the highest estimates they held only {share}.</source>
<translation>Entre as estimativas mais altas, contiveram só {share}.</translation>
</message>
<message>
<source>An arrow from each station to its image.</source>
<translation>Uma seta de cada estação até sua imagem.</translation>
</message>
<message>
<source>An azimuth or minor range was given with anisotropy off. Clear one of them.</source>
<translation>Foi informado um azimute ou um alcance menor com a anisotropia desativada. Limpe uma dessas opções.</translation>
</message>
<message>
<source>An effect is the change in the (transformed) value for one unit of the covariate, or between two classes, with the others held fixed. It allows for spatial correlation.</source>
<translation>Um efeito é a mudança do valor (transformado) por unidade da covariável, ou entre duas classes, com as outras fixas. Ele leva em conta a correlação espacial.</translation>
</message>
<message>
<source>An expression, such as $id IN (3, 17). The layer itself is not changed.</source>
<translation>Uma expressão, como $id IN (3, 17). A camada não é alterada.</translation>
</message>
<message>
<source>Anisotropy</source>
<translation>Anisotropia</translation>
</message>
<message>
<source>Anisotropy needs a plane, and these data are too wide for one. Use an isotropic model, or a smaller area.</source>
<translation>A anisotropia exige um plano, e estes dados são extensos demais para isso. Use um modelo isotrópico ou uma área menor.</translation>
</message>
<message>
<source>Another result is being made again. Wait for it, or cancel it.</source>
<translation>Outro resultado está sendo refeito. Aguarde ou cancele-o.</translation>
</message>
<message>
<source>Any number in place of a limit would bias the map.</source>
<translation>Qualquer número no lugar de um limite enviesaria o mapa.</translation>
</message>
<message>
<source>Any secondary values at that point stayed known. The model was not refitted without it, which flatters the scores.</source>
<translation>Os valores secundários naquele ponto continuaram conhecidos. O modelo não foi reajustado sem ele, o que favorece as pontuações.</translation>
</message>
<message>
<source>Any shape</source>
<translation>Qualquer forma</translation>
</message>
<message>
<source>Any shape, where that predicts better</source>
<translation>Qualquer forma, se isso prevê melhor</translation>
</message>
<message>
<source>Aral Sea shore</source>
<translation>Margem do mar de Aral</translation>
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>Area above the threshold</source>
<translation>Área acima do limiar</translation>
</message>
<message>
<source>Area and grid</source>
<translation>Área e grade</translation>
</message>
<message>
<source>Area below the threshold</source>
<translation>Área abaixo do limiar</translation>
</message>
<message>
<source>Area where the data cannot tell</source>
<translation>Área onde os dados não decidem</translation>
</message>
<message>
<source>Areas</source>
<translation>Áreas</translation>
</message>
<message>
<source>Areas are in {unit}, and the intervals are of {level}.</source>
<translation>As áreas estão em {unit}, e os intervalos são de {level}.</translation>
</message>
<message>
<source>Arrows down the estimated surface, as for water levels. azimuth is clockwise from the map's north. gradient is the fall per metre, or per unit of a projected CRS.</source>
<translation>Setas que descem a superfície estimada, como para níveis de água. azimuth é contado no sentido horário a partir do norte do mapa. gradient é a queda por metro, ou por unidade de um SRC projetado.</translation>
</message>
<message>
<source>As 2005-01-31, 2005-01-31 12:00 or a number. When empty: the data's first.</source>
<translation>Como 2005-01-31, 2005-01-31 12:00 ou um número. Se vazio: o primeiro dos dados.</translation>
</message>
<message>
<source>As a share of the mean.</source>
<translation>Como fração da média.</translation>
</message>
<message>
<source>As given.</source>
<translation>Conforme informado.</translation>
</message>
<message>
<source>As limits, ties at the lowest value mean 'this or less', as on a dry day or on clean ground, and a field of 0 and 1 gives a probability.</source>
<translation>Como limites, os empates no menor valor significam 'isto ou menos', como em um dia seco ou em solo limpo, e um campo de 0 e 1 dá uma probabilidade.</translation>
</message>
<message>
<source>As published by Haas (1990)</source>
<translation>Como publicado por Haas (1990)</translation>
</message>
<message>
<source>As published.</source>
<translation>Como publicado.</translation>
</message>
<message>
<source>As sampled</source>
<translation>Como amostrados</translation>
</message>
<message>
<source>As usual</source>
<translation>Usual</translation>
</message>
<message>
<source>Ask for at least one new sample.</source>
<translation>Peça pelo menos uma nova amostra.</translation>
</message>
<message>
<source>At lag k: the cells k steps away, or over k - 1 and up to k cells away.</source>
<translation>Na defasagem k: as células a k passos, ou a mais de k - 1 e até k células de distância.</translation>
</message>
<message>
<source>At least the larger marginal sill, and below their sum. Fitted when empty.</source>
<translation>No mínimo o maior patamar marginal, e abaixo da soma dos dois. Ajustado se vazio.</translation>
</message>
<message>
<source>At most five secondary variables can be used. Keep the best related.</source>
<translation>Podem ser usadas no máximo cinco variáveis secundárias. Mantenha as mais relacionadas.</translation>
</message>
<message>
<source>At one position, their values change with the points' Z coordinate, which is not used. Unless you want their mean, filter the layer to a narrow range of Z, for example with 'Extract by expression' and z($geometry).</source>
<translation>Em uma mesma posição, seus valores mudam com a coordenada Z dos pontos, que não é usada. A menos que queira a média delas, filtre a camada para um intervalo estreito de Z, por exemplo com 'Extrair por expressão' e z($geometry).</translation>
</message>
<message>
<source>At one position, their values change with {fields}. If such a field is a depth, a substance or a time, filter the layer to one value or a narrow range of it. If it is only another measurement, the rows may be repeats.</source>
<translation>Em uma mesma posição, seus valores mudam com {fields}. Se um campo desses for uma profundidade, uma substância ou uma data, filtre a camada para um só valor ou um intervalo estreito dele. Se for apenas outra medição, as linhas podem ser repetições.</translation>
</message>
<message>
<source>At the 5% level, {positive} of {count} steps are significantly clustered, and {negative} alternate.</source>
<translation>Ao nível de 5%, {positive} de {count} passos têm agrupamento significativo, e {negative} têm alternância.</translation>
</message>
<message>
<source>At the limit</source>
<translation>No limite</translation>
</message>
<message>
<source>At the points, the raster '{raster}' differs from the field '{field}' by {difference} (root mean square), while the field's standard deviation is {spread}.</source>
<translation>Nos pontos, o raster '{raster}' difere do campo '{field}' em {difference} (média quadrática), enquanto o desvio padrão do campo é {spread}.</translation>
</message>
<message>
<source>At the shortest lags, the {marginal} model is {ratio} times the sample variogram. Check its plot and the scores. Removing cycles, a transform, or refining by least squares may suit these data.</source>
<translation>Nas menores defasagens, o modelo {marginal} é {ratio} vezes o variograma amostral. Confira o gráfico e os escores. Retirar ciclos, transformar ou refinar por mínimos quadrados pode convir a estes dados.</translation>
</message>
<message>
<source>At {count} places a covariate lies far outside its range at the samples, so the estimates there mean little. Check its unit.</source>
<translation>Em {count} locais uma covariável está muito fora de sua faixa nas amostras, então as estimativas ali significam pouco. Verifique sua unidade.</translation>
</message>
<message>
<source>At {count} places a trend term or covariate does not vary among the neighbours, and was left out there.</source>
<translation>Em {count} locais, um termo de tendência ou uma covariável não varia entre os vizinhos e ficou de fora ali.</translation>
</message>
<message>
<source>At {count} places the neighbours determine the trend too poorly, so that of the whole map was used.</source>
<translation>Em {count} locais os vizinhos determinam mal demais a tendência, por isso foi usada a do mapa todo.</translation>
</message>
<message>
<source>Auto</source>
<translation>Auto</translation>
</message>
<message>
<source>Autocorrelation</source>
<translation>Autocorrelação</translation>
</message>
<message>
<source>Autocorrelation of a stack</source>
<translation>Autocorrelação de uma pilha</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>Automatic fits both, and keeps the one under which the samples are likelier.</source>
<translation>Automático ajusta ambos, e mantém aquele sob o qual as amostras são mais verossímeis.</translation>
</message>
<message>
<source>Automatic follows the number or the distance, if one is given. Otherwise polygons that touch are neighbours, and points have their 8 nearest.</source>
<translation>Automático segue o número ou a distância, se algum for dado. Senão, são vizinhos os polígonos que se tocam, e os pontos têm seus 8 mais próximos.</translation>
</message>
<message>
<source>Automatic goes by their names and their order, and takes Z as an elevation.</source>
<translation>Automático se guia pelos nomes e pela ordem, e toma Z como uma cota.</translation>
</message>
<message>
<source>Automatic is a smooth curve, unless a variogram is given by its numbers.</source>
<translation>Automático é uma curva suave, a menos que um variograma seja dado por seus números.</translation>
</message>
<message>
<source>Automatic keeps it only where the likelihood supports it, and only if the range is fitted.</source>
<translation>Automático só a mantém quando a verossimilhança a sustenta, e só se o alcance for ajustado.</translation>
</message>
<message>
<source>Automatic keeps the one under which the values are likeliest, and gives no negative result if no value is negative. It adds nothing to a given variogram.</source>
<translation>O modo automático mantém aquela sob a qual os valores são mais verossímeis, e não dá resultado negativo se nenhum valor for negativo. Ele nada acrescenta a um variograma dado.</translation>
</message>
<message>
<source>Automatic keeps the shape that fits best.</source>
<translation>Automático mantém o tipo que se ajusta melhor.</translation>
</message>
<message>
<source>Automatic removes each station's own cycle if the record covers three of them.</source>
<translation>Automático remove o ciclo próprio de cada estação se o registro abranger três ciclos.</translation>
</message>
<message>
<source>Automatic takes out those that the record shows, and puts them back in the results. The variogram is then of what is left.</source>
<translation>Automático retira os que o registro mostra, e os repõe nos resultados. O variograma é então do que resta.</translation>
</message>
<message>
<source>Automatic takes the unit in the fields' names or cells, and else metres.</source>
<translation>Automático toma a unidade dos nomes ou das células dos campos, e senão metros.</translation>
</message>
<message>
<source>Automatic, or as in 5; 10; 50</source>
<translation>Automáticos, ou como 5; 10; 50</translation>
</message>
<message>
<source>Azimuth (°)</source>
<translation>Azimute (°)</translation>
</message>
<message>
<source>Azimuth of the major axis</source>
<translation>Azimute do eixo maior</translation>
</message>
<message>
<source>Back</source>
<translation>Voltar</translation>
</message>
<message>
<source>Back from D-space to geography</source>
<translation>Voltar do espaço D ao espaço geográfico</translation>
</message>
<message>
<source>Band</source>
<translation>Banda</translation>
</message>
<message>
<source>Bands that are times</source>
<translation>Bandas que são tempos</translation>
</message>
<message>
<source>Barriers</source>
<translation>Barreiras</translation>
</message>
<message>
<source>Barriers need points at two places or more. Add points.</source>
<translation>As barreiras exigem pontos em dois locais ou mais. Acrescente pontos.</translation>
</message>
<message>
<source>Barriers, warped</source>
<translation>Barreiras, deformadas</translation>
</message>
<message>
<source>Bars are the deviation of the mean, and lines its bounds of two standard errors. Pale bars are not significant.</source>
<translation>As barras são o desvio da média, e as linhas, seus limites de dois erros padrão. Barras claras não são significativas.</translation>
</message>
<message>
<source>Below</source>
<translation>Abaixo</translation>
</message>
<message>
<source>Below it, the slices are more likely clean than not, so digging to it leaves some behind. It is 0 where that holds from the top, or empty for slices by elevation.</source>
<translation>Abaixo dela, é mais provável que as fatias estejam limpas do que não, então escavar até ela deixa algo para trás. É 0 onde isso vale desde o topo, ou fica vazia com fatias por cota.</translation>
</message>
<message>
<source>Below the limit everywhere, with {confidence}% confidence: {names}.</source>
<translation>Abaixo do limite em toda parte, com {confidence}% de confiança: {names}.</translation>
</message>
<message>
<source>Below {limit}</source>
<translation>Abaixo de {limit}</translation>
</message>
<message>
<source>Beside each estimate, write</source>
<translation>Junto de cada estimativa, gravar</translation>
</message>
<message>
<source>Beside places with the same estimate</source>
<translation>Em relação a locais de mesma estimativa</translation>
</message>
<message>
<source>Best method</source>
<translation>Melhor método</translation>
</message>
<message>
<source>Between boreholes, at one depth</source>
<translation>Entre sondagens, em uma profundidade</translation>
</message>
<message>
<source>Between centres. When empty: the least that gives every feature a neighbour.</source>
<translation>Entre centros. Se vazia: a menor que dá um vizinho a cada feição.</translation>
</message>
<message>
<source>Binary</source>
<translation>Binários</translation>
</message>
<message>
<source>Bishop (4 diagonals)</source>
<translation>Bispo (4 diagonais)</translation>
</message>
<message>
<source>Block kriging needs a plane, and these data are too wide for one. Clear the block size.</source>
<translation>A krigagem de blocos exige um plano, e estes dados são extensos demais para isso. Limpe o tamanho do bloco.</translation>
</message>
<message>
<source>Block size</source>
<translation>Tamanho do bloco</translation>
</message>
<message>
<source>Borders do not meet exactly, so gaps and overlaps of up to {length} were ignored. That decided whether {count} pairs of polygons are neighbours.</source>
<translation>As bordas não coincidem exatamente, por isso frestas e sobreposições de até {length} foram ignoradas. Isso decidiu se {count} pares de polígonos são vizinhos.</translation>
</message>
<message>
<source>Borehole field</source>
<translation>Campo de sondagem</translation>
</message>
<message>
<source>Both a model file and variogram parameters were given. Clear one or the other.</source>
<translation>Foram informados um arquivo de modelo e também parâmetros do variograma. Limpe um dos dois.</translation>
</message>
<message>
<source>Bottom field</source>
<translation>Campo de base</translation>
</message>
<message>
<source>Boundary</source>
<translation>Limite</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Box-Cox power</source>
<translation>Potência de Box-Cox</translation>
</message>
<message>
<source>Box-Cox, power {power}</source>
<translation>Box-Cox, potência {power}</translation>
</message>
<message>
<source>Brier score</source>
<translation>Escore de Brier</translation>
</message>
<message>
<source>Brier score of the frequencies alone</source>
<translation>Escore de Brier só com as frequências</translation>
</message>
<message>
<source>Brings rasters on other grids to the first one's.</source>
<translation>Leva os rasters de outras grades para a grade do primeiro.</translation>
</message>
<message>
<source>By azimuth</source>
<translation>Por azimute</translation>
</message>
<message>
<source>By depth, the typical miss runs from {least} at {best} to {most} at {worst}.</source>
<translation>Conforme a profundidade, o erro típico vai de {least} em {best} a {most} em {worst}.</translation>
</message>
<message>
<source>By its name, '{field}' is in {named}. The mass takes it as {unit}, as was set.</source>
<translation>Pelo nome, '{field}' está em {named}. A massa o toma em {unit}, como foi definido.</translation>
</message>
<message>
<source>By its name, '{field}' is in {other}. It was converted to {unit}.</source>
<translation>Pelo nome, '{field}' está em {other}. Foi convertido para {unit}.</translation>
</message>
<message>
<source>By its name, '{field}' is in {unit}.</source>
<translation>Pelo nome, '{field}' está em {unit}.</translation>
</message>
<message>
<source>By level of the estimate</source>
<translation>Por nível da estimativa</translation>
</message>
<message>
<source>By likelihood</source>
<translation>Por verossimilhança</translation>
</message>
<message>
<source>By region</source>
<translation>Por região</translation>
</message>
<message>
<source>By their likelihood, the transforms have these probabilities: {shares}.</source>
<translation>Pela sua verossimilhança, as transformações têm estas probabilidades: {shares}.</translation>
</message>
<message>
<source>By weighted least squares</source>
<translation>Por mínimos quadrados ponderados</translation>
</message>
<message>
<source>By {name}</source>
<translation>Por {name}</translation>
</message>
<message>
<source>CRPS above the best</source>
<translation>CRPS acima do melhor</translation>
</message>
<message>
<source>CRPS of isotropic kriging</source>
<translation>CRPS da krigagem isotrópica</translation>
</message>
<message>
<source>CRS of the coordinate columns</source>
<translation>SRC das colunas de coordenadas</translation>
</message>
<message>
<source>CRS of the coordinates</source>
<translation>SRC das coordenadas</translation>
</message>
<message>
<source>Calendar months</source>
<translation>Meses do calendário</translation>
</message>
<message>
<source>Calibrate each time on its own.</source>
<translation>Calibre cada tempo separadamente.</translation>
</message>
<message>
<source>Calibrate the intervals</source>
<translation>Calibrar os intervalos</translation>
</message>
<message>
<source>Came true (%)</source>
<translation>Frequência observada (%)</translation>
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
<translation>Locais candidatos</translation>
</message>
<message>
<source>Cannot tell</source>
<translation>Indeterminado</translation>
</message>
<message>
<source>Carries points, lines or polygons into the D-space of a deformation, or back. Use it to draw borders and rivers on the deformed grid. Edges get extra vertices, so that they bend.</source>
<translation>Leva pontos, linhas ou polígonos para o espaço D de uma deformação, ou os traz de volta. Use para desenhar fronteiras e rios sobre a grade deformada. Os segmentos ganham vértices extras, para que se curvem.</translation>
</message>
<message>
<source>Cell size</source>
<translation>Tamanho da célula</translation>
</message>
<message>
<source>Cells</source>
<translation>Células</translation>
</message>
<message>
<source>Cells along a side</source>
<translation>Células por lado</translation>
</message>
<message>
<source>Cells of '{table}' are merged down several rows, and {count} cells were filled from them.</source>
<translation>Há células de '{table}' mescladas em várias linhas, e {count} células foram preenchidas a partir delas.</translation>
</message>
<message>
<source>Centimetres</source>
<translation>Centímetros</translation>
</message>
<message>
<source>Check that both hold the same quantity, in the same unit and for the same time.</source>
<translation>Verifique se ambos contêm a mesma grandeza, na mesma unidade e para a mesma data.</translation>
</message>
<message>
<source>Check the dialog, and press Run.</source>
<translation>Confira o diálogo e clique em Executar.</translation>
</message>
<message>
<source>Chlorophyll in the Aral Sea</source>
<translation>Clorofila no mar de Aral</translation>
</message>
<message>
<source>Choice of smoothing</source>
<translation>Escolha da suavização</translation>
</message>
<message>
<source>Choose a point layer and a value field, or open a sheet of samples.</source>
<translation>Escolha uma camada de pontos e um campo de valor, ou abra uma planilha de amostras.</translation>
</message>
<message>
<source>Choose a point layer and a value field.</source>
<translation>Escolha uma camada de pontos e um campo de valor.</translation>
</message>
<message>
<source>Choose at least one secondary field, or use Kriging.</source>
<translation>Escolha pelo menos um campo secundário, ou use a Krigagem.</translation>
</message>
<message>
<source>Choose at least one value field.</source>
<translation>Escolha pelo menos um campo de valor.</translation>
</message>
<message>
<source>Choose the value field of the points.</source>
<translation>Escolha o campo de valor dos pontos.</translation>
</message>
<message>
<source>Chosen</source>
<translation>Escolhida</translation>
</message>
<message>
<source>Chosen from the data when empty.</source>
<translation>Se vazio, é escolhido a partir dos dados.</translation>
</message>
<message>
<source>Clarity of each number of zones</source>
<translation>Nitidez de cada número de zonas</translation>
</message>
<message>
<source>Class field</source>
<translation>Campo de classe</translation>
</message>
<message>
<source>Classes</source>
<translation>Classes</translation>
</message>
<message>
<source>Classes need samples from read_classes.</source>
<translation>As classes precisam de amostras de read_classes.</translation>
</message>
<message>
<source>Classes with only one or two points: {count} ({classes}). They keep a small probability, but are seldom the likeliest. Join them with similar classes if you can.</source>
<translation>Classes com apenas um ou dois pontos: {count} ({classes}). Elas mantêm uma probabilidade pequena, mas raramente são as mais prováveis. Agrupe-as com classes semelhantes, se puder.</translation>
</message>
<message>
<source>Clear it, or use Space-time kriging.</source>
<translation>Limpe-o, ou use a Krigagem espaço-temporal.</translation>
</message>
<message>
<source>Clear one or the other.</source>
<translation>Limpe um ou outro.</translation>
</message>
<message>
<source>Clear the block size, and average the realisations or use area means.</source>
<translation>Limpe o tamanho do bloco, e faça a média das realizações ou use as médias por área.</translation>
</message>
<message>
<source>Clear the block size.</source>
<translation>Limpe o tamanho do bloco.</translation>
</message>
<message>
<source>Clear the known mean.</source>
<translation>Limpe a média conhecida.</translation>
</message>
<message>
<source>Clear the measurement error, or use space-time kriging.</source>
<translation>Limpe o erro de medição, ou use a krigagem espaço-temporal.</translation>
</message>
<message>
<source>Clear the sectors.</source>
<translation>Limpe os setores.</translation>
</message>
<message>
<source>Click a result of WarpKrige on the map.</source>
<translation>Clique em um resultado do WarpKrige no mapa.</translation>
</message>
<message>
<source>Click the next point of the section elsewhere on the map.</source>
<translation>Clique o próximo ponto da seção em outro lugar do mapa.</translation>
</message>
<message>
<source>Click the points of a line on the map. A right click ends it.</source>
<translation>Clique os pontos de uma linha no mapa. Um clique direito a encerra.</translation>
</message>
<message>
<source>Closing is ranked for 2 to 4000 existing points. Clear that output.</source>
<translation>O fechamento é ordenado para 2 a 4000 pontos existentes. Limpe essa saída.</translation>
</message>
<message>
<source>Clusters</source>
<translation>Agrupamentos</translation>
</message>
<message>
<source>Cokriging</source>
<translation>Cokrigagem</translation>
</message>
<message>
<source>Cokriging, nothing known here</source>
<translation>Cokrigagem, nada conhecido aqui</translation>
</message>
<message>
<source>Cokriging, secondaries known here</source>
<translation>Cokrigagem, secundárias conhecidas aqui</translation>
</message>
<message>
<source>Column of the limits</source>
<translation>Coluna dos limites</translation>
</message>
<message>
<source>Columns of longitude and latitude are in WGS 84, unless this is geographic too.</source>
<translation>Colunas de longitude e latitude estão em WGS 84, a menos que este também seja geográfico.</translation>
</message>
<message>
<source>Comma (1.234,5)</source>
<translation>Vírgula (1.234,5)</translation>
</message>
<message>
<source>Compare interpolation methods</source>
<translation>Comparar métodos de interpolação</translation>
</message>
<message>
<source>Computes Moran's I, its clusters and the space-time index of a raster stack. As it opens, it runs on a year of monthly precipitation grids.</source>
<translation>Calcula o I de Moran, seus agrupamentos e o índice espaço-temporal de uma pilha de rasters. Já vem configurado com um ano de grades de precipitação mensal.</translation>
</message>
<message>
<source>Conditional permutation</source>
<translation>Permutação condicional</translation>
</message>
<message>
<source>Confidence</source>
<translation>Confiança</translation>
</message>
<message>
<source>Confidence (%)</source>
<translation>Confiança (%)</translation>
</message>
<message>
<source>Configuration</source>
<translation>Configuração</translation>
</message>
<message>
<source>Configuration '{name}' has one run, and a standard error needs two. Add runs, or check the spelling of its name and level.</source>
<translation>A configuração '{name}' tem uma só execução, e um erro padrão precisa de duas. Acrescente execuções ou confira a grafia do nome e do nível.</translation>
</message>
<message>
<source>Configuration '{name}', run {run} has no stack of {variables}. Add it, or remove the run.</source>
<translation>A configuração '{name}', execução {run}, não tem pilha de {variables}. Acrescente-a ou remova a execução.</translation>
</message>
<message>
<source>Configurations by their SAD, the most sensitive first.</source>
<translation>As configurações por SAD, a começar pela mais sensível.</translation>
</message>
<message>
<source>Confusion table</source>
<translation>Matriz de confusão</translation>
</message>
<message>
<source>Constant</source>
<translation>Constante</translation>
</message>
<message>
<source>Constant mean</source>
<translation>Média constante</translation>
</message>
<message>
<source>Continuous ranked probability score</source>
<translation>Escore de probabilidade ordenada contínuo (CRPS)</translation>
</message>
<message>
<source>Contour</source>
<translation>Isolinha</translation>
</message>
<message>
<source>Contour ({unit})</source>
<translation>Isolinha ({unit})</translation>
</message>
<message>
<source>Contour interval</source>
<translation>Intervalo entre isolinhas</translation>
</message>
<message>
<source>Contour levels</source>
<translation>Níveis das isolinhas</translation>
</message>
<message>
<source>Contours</source>
<translation>Isolinhas</translation>
</message>
<message>
<source>Convert them to one unit. If the depths are right, choose the 'Unit of depth'.</source>
<translation>Converta-as para uma só unidade. Se as profundidades estão certas, escolha a 'Unidade de profundidade'.</translation>
</message>
<message>
<source>Converting between depth and elevation needs a ground raster. Choose one.</source>
<translation>Converter entre profundidade e cota requer um raster do terreno. Escolha um.</translation>
</message>
<message>
<source>Coordinates and covariates must be numbers. For a table, use read_samples.</source>
<translation>As coordenadas e as covariáveis devem ser números. Para uma tabela, use read_samples.</translation>
</message>
<message>
<source>Coordinates need a row per point, and two or three columns.</source>
<translation>As coordenadas precisam de uma linha por ponto e de duas ou três colunas.</translation>
</message>
<message>
<source>Copy as a Python script</source>
<translation>Copiar como script Python</translation>
</message>
<message>
<source>Correcting for altitude needs at least 6 stations at clearly different altitudes. Clear the altitude.</source>
<translation>A correção pela altitude exige pelo menos 6 estações em altitudes claramente diferentes. Limpe a altitude.</translation>
</message>
<message>
<source>Corrects a gridded product, such as radar rain, with gauges at each time, and gives the standard error. As it opens, it runs on monthly rain grids and simulated gauges.</source>
<translation>Corrige um produto em grade, como a chuva de radar, com as estações em cada tempo, e dá o erro padrão. Ao abrir, roda com grades de chuva mensal e pluviômetros simulados.</translation>
</message>
<message>
<source>Corrects the series' spread for altitude.</source>
<translation>Corrige a variabilidade das séries pela altitude.</translation>
</message>
<message>
<source>Correlation much shorter than usual</source>
<translation>Correlação bem mais curta que o usual</translation>
</message>
<message>
<source>Correlation with a location</source>
<translation>Correlação com um local</translation>
</message>
<message>
<source>Correlation with this spot</source>
<translation>Correlação com este local</translation>
</message>
<message>
<source>Correlation with {field}</source>
<translation>Correlação com {field}</translation>
</message>
<message>
<source>Correlation with {location}</source>
<translation>Correlação com {location}</translation>
</message>
<message>
<source>Correlogram</source>
<translation>Correlograma</translation>
</message>
<message>
<source>Cost of closing each point</source>
<translation>Custo de fechar cada ponto</translation>
</message>
<message>
<source>Count the bands as months, or as times 1, 2, 3</source>
<translation>Contar as bandas como meses, ou como tempos 1, 2, 3</translation>
</message>
<message>
<source>Counted from 1, in time order.</source>
<translation>Contado a partir de 1, em ordem cronológica.</translation>
</message>
<message>
<source>Counted in a cell and its eight neighbours.</source>
<translation>Contadas na célula e em suas oito vizinhas.</translation>
</message>
<message>
<source>Counting each place by its probability, the area above is about {area}.</source>
<translation>Contando cada local por sua probabilidade, a área acima é de cerca de {area}.</translation>
</message>
<message>
<source>Counts the cell itself among its neighbours at lag 1.</source>
<translation>Conta a própria célula entre suas vizinhas na defasagem 1.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariável</translation>
</message>
<message>
<source>Covariate fields</source>
<translation>Campos de covariáveis</translation>
</message>
<message>
<source>Covariate fields and rasters are paired: {pairs}.</source>
<translation>Campos e rasters de covariáveis pareados: {pairs}.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>Rasters de covariáveis</translation>
</message>
<message>
<source>Covariates</source>
<translation>Covariáveis</translation>
</message>
<message>
<source>Covariates beyond their sampled range</source>
<translation>Covariáveis fora da faixa amostrada</translation>
</message>
<message>
<source>Covariates held by the points and the targets. Maps also need their rasters, which are paired with them by name, or else in order.</source>
<translation>Covariáveis contidas nos pontos e nos alvos. Os mapas também exigem seus rasters, que são pareados com elas pelo nome ou, senão, na ordem.</translation>
</message>
<message>
<source>Covariates kept: {kept}. Left out, since they do not help: {dropped}.</source>
<translation>Covariáveis mantidas: {kept}. Excluídas, pois não ajudam: {dropped}.</translation>
</message>
<message>
<source>Covariates need a row per point.</source>
<translation>As covariáveis precisam de uma linha por ponto.</translation>
</message>
<message>
<source>Covariates that are classes</source>
<translation>Covariáveis que são classes</translation>
</message>
<message>
<source>Covariates that change through time are all kept.</source>
<translation>As covariáveis que mudam com o tempo são todas mantidas.</translation>
</message>
<message>
<source>Covariates that change with depth are all kept.</source>
<translation>As covariáveis que mudam com a profundidade são todas mantidas.</translation>
</message>
<message>
<source>Covariates were kept unless noise in their place was about as likely.</source>
<translation>As covariáveis foram mantidas, a menos que um ruído em seu lugar fosse quase tão verossímil.</translation>
</message>
<message>
<source>Covariates were kept where they improved the leave-one-out predictions.</source>
<translation>As covariáveis foram mantidas quando melhoravam as predições deixando um de fora.</translation>
</message>
<message>
<source>Coverage</source>
<translation>Cobertura</translation>
</message>
<message>
<source>Coverage by region</source>
<translation>Cobertura por região</translation>
</message>
<message>
<source>Coverage of isotropic kriging</source>
<translation>Cobertura da krigagem isotrópica</translation>
</message>
<message>
<source>Coverage of the 95% interval</source>
<translation>Cobertura do intervalo de 95%</translation>
</message>
<message>
<source>Cressie-Hawkins</source>
<translation>Cressie-Hawkins</translation>
</message>
<message>
<source>Cross semivariance</source>
<translation>Semivariância cruzada</translation>
</message>
<message>
<source>Cross-validation</source>
<translation>Validação cruzada</translation>
</message>
<message>
<source>Cross-validation of {count} values</source>
<translation>Validação cruzada de {count} valores</translation>
</message>
<message>
<source>Cross-validation points</source>
<translation>Pontos da validação cruzada</translation>
</message>
<message>
<source>Cross-validation uses a sample of {count} observations.</source>
<translation>A validação cruzada usa uma amostra de {count} observações.</translation>
</message>
<message>
<source>Cross-validation: Brier score {brier} and share right {right}, against {guessed_brier} and {guessed_right} by the classes' frequencies alone.</source>
<translation>Validação cruzada: escore de Brier de {brier} e proporção de acertos de {right}, contra {guessed_brier} e {guessed_right} só com as frequências das classes.</translation>
</message>
<message>
<source>Cross-validation: RMSE {rmse}, MAE {mae}, CRPS {crps}, 95% coverage {coverage}.</source>
<translation>Validação cruzada: RMSE {rmse}, MAE {mae}, CRPS {crps}, cobertura de 95%: {coverage}.</translation>
</message>
<message>
<source>Crowding of the samples</source>
<translation>Agrupamento das amostras</translation>
</message>
<message>
<source>Curves predict held-out places no better than lines, beyond chance.</source>
<translation>As curvas não preveem os lugares reservados melhor que as retas, além do acaso.</translation>
</message>
<message>
<source>Cycles</source>
<translation>Ciclos</translation>
</message>
<message>
<source>Cycles are taken out before kriging, and put back after it: {periods}.</source>
<translation>Os ciclos são retirados antes da krigagem, e repostos depois: {periods}.</translation>
</message>
<message>
<source>D-space</source>
<translation>Espaço D</translation>
</message>
<message>
<source>D-space, not smoothed</source>
<translation>Espaço D, sem suavização</translation>
</message>
<message>
<source>Daily PM10 in Germany</source>
<translation>MP10 diário na Alemanha</translation>
</message>
<message>
<source>Daily and yearly cycles</source>
<translation>Ciclos diários e anuais</translation>
</message>
<message>
<source>Daily wind in Ireland</source>
<translation>Vento diário na Irlanda</translation>
</message>
<message>
<source>Data</source>
<translation>Dados</translation>
</message>
<message>
<source>Data, declustered</source>
<translation>Dados desagrupados</translation>
</message>
<message>
<source>Date order</source>
<translation>Ordem da data</translation>
</message>
<message>
<source>Davies and Bouldin's overlap, the fuzziness performance index and the normalised classification entropy. Lower is clearer.</source>
<translation>A sobreposição de Davies e Bouldin, o índice de desempenho fuzzy e a entropia de classificação normalizada. Quanto menor, mais nítido.</translation>
</message>
<message>
<source>Day field</source>
<translation>Campo do dia</translation>
</message>
<message>
<source>Day first</source>
<translation>Dia primeiro</translation>
</message>
<message>
<source>Days</source>
<translation>Dias</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Separador decimal</translation>
</message>
<message>
<source>Declustered mean</source>
<translation>Média desagrupada</translation>
</message>
<message>
<source>Declustering weight (crowded is below 1)</source>
<translation>Peso de desagrupamento (denso: abaixo de 1)</translation>
</message>
<message>
<source>Deform layer</source>
<translation>Deformar camada</translation>
</message>
<message>
<source>Deformation</source>
<translation>Deformação</translation>
</message>
<message>
<source>Deformation kriging</source>
<translation>Krigagem com deformação</translation>
</message>
<message>
<source>Deformation model</source>
<translation>Modelo de deformação</translation>
</message>
<message>
<source>Deformed grid</source>
<translation>Grade deformada</translation>
</message>
<message>
<source>Deformed grid and kriging</source>
<translation>Grade deformada e krigagem</translation>
</message>
<message>
<source>Deformed layer</source>
<translation>Camada deformada</translation>
</message>
<message>
<source>Deformed map</source>
<translation>Mapa deformado</translation>
</message>
<message>
<source>Deforming helped a little: at held-out stations and times, the error in describing how series differ fell to {share} of that of the plain map.</source>
<translation>Deformar ajudou um pouco: em estações e tempos reservados, o erro ao descrever como as séries diferem caiu para {share} do erro do mapa comum.</translation>
</message>
<message>
<source>Deforming was not worth it: the plain map describes held-out data as well. Use Kriging or Space-time kriging.</source>
<translation>Não valeu a pena deformar: o mapa original descreve igualmente bem os dados reservados. Use Krigagem ou Krigagem espaço-temporal.</translation>
</message>
<message>
<source>Deforming was worth it: at held-out stations and times, the error in describing how series differ fell to {share} of that of the plain map.</source>
<translation>Deformar valeu a pena: em estações e tempos reservados, o erro ao descrever como as séries diferem caiu para {share} do erro do mapa comum.</translation>
</message>
<message>
<source>Deforms the map of a station network, and kriges a period in the deformed space. As it opens, it runs on monthly precipitation in Colorado.</source>
<translation>Deforma o mapa de uma rede de estações e faz a krigagem de um período no espaço deformado. Já vem configurado com a precipitação mensal no Colorado.</translation>
</message>
<message>
<source>Degrees clockwise from north. Fitted when empty.</source>
<translation>Graus a partir do norte, em sentido horário. Ajustado se vazio.</translation>
</message>
<message>
<source>Density</source>
<translation>Densidade</translation>
</message>
<message>
<source>Depth</source>
<translation>Profundidade</translation>
</message>
<message>
<source>Depth ({unit})</source>
<translation>Profundidade ({unit})</translation>
</message>
<message>
<source>Depth below the ground</source>
<translation>Profundidade abaixo do terreno</translation>
</message>
<message>
<source>Depth to which the threshold is exceeded</source>
<translation>Profundidade até a qual o limiar é excedido</translation>
</message>
<message>
<source>Depths below the ground</source>
<translation>Profundidades abaixo do terreno</translation>
</message>
<message>
<source>Detection limit</source>
<translation>Limite de detecção</translation>
</message>
<message>
<source>Detrend each step</source>
<translation>Remover a tendência de cada passo</translation>
</message>
<message>
<source>Deviation (%)</source>
<translation>Desvio (%)</translation>
</message>
<message>
<source>Deviations</source>
<translation>Desvios</translation>
</message>
<message>
<source>Deviations are in percent of the reference, and are significant where their bounds exclude 0. The SAD combines the significant ones. A positive scaling factor means that the model amplifies uncertainty.</source>
<translation>Os desvios são dados em porcentagem da referência e são significativos quando seus limites excluem 0. O SAD combina os significativos. Um fator de escala positivo indica que o modelo amplifica a incerteza.</translation>
</message>
<message>
<source>Deviations from the reference</source>
<translation>Desvios em relação à referência</translation>
</message>
<message>
<source>Difference (%)</source>
<translation>Diferença (%)</translation>
</message>
<message>
<source>Difference in interval width</source>
<translation>Diferença na largura do intervalo</translation>
</message>
<message>
<source>Dimensions of D-space</source>
<translation>Dimensões do espaço D</translation>
</message>
<message>
<source>Dioxin along a Missouri highway</source>
<translation>Dioxina ao longo de uma rodovia do Missouri</translation>
</message>
<message>
<source>Direct and cross variograms</source>
<translation>Variogramas diretos e cruzados</translation>
</message>
<message>
<source>Directions</source>
<translation>Direções</translation>
</message>
<message>
<source>Directions in the table</source>
<translation>Direções na tabela</translation>
</message>
<message>
<source>Directions need a plane, and these data are too wide for one. Use 1 direction.</source>
<translation>As direções exigem um plano, e estes dados são extensos demais para isso. Use 1 direção.</translation>
</message>
<message>
<source>Dispersion</source>
<translation>Dispersão</translation>
</message>
<message>
<source>Dispersion against distance</source>
<translation>Dispersão em função da distância</translation>
</message>
<message>
<source>Displacements</source>
<translation>Deslocamentos</translation>
</message>
<message>
<source>Distance</source>
<translation>Distância</translation>
</message>
<message>
<source>Distance ({unit})</source>
<translation>Distância ({unit})</translation>
</message>
<message>
<source>Distance along the azimuth {azimuth}° ({unit})</source>
<translation>Distância no azimute {azimuth}° ({unit})</translation>
</message>
<message>
<source>Distance between vertices</source>
<translation>Distância entre vértices</translation>
</message>
<message>
<source>Distance classes</source>
<translation>Classes de distância</translation>
</message>
<message>
<source>Distance equal to one time unit</source>
<translation>Distância equivalente a uma unidade de tempo</translation>
</message>
<message>
<source>Distance to the nearest sample ({unit})</source>
<translation>Distância à amostra mais próxima ({unit})</translation>
</message>
<message>
<source>Distances</source>
<translation>Distâncias</translation>
</message>
<message>
<source>Distances are measured in metres, in a local projection: {projection}</source>
<translation>As distâncias são medidas em metros, em uma projeção local: {projection}</translation>
</message>
<message>
<source>Distances go around the barriers that the model holds.</source>
<translation>As distâncias contornam as barreiras que o modelo contém.</translation>
</message>
<message>
<source>Distances were measured in a deformed space (Sampson and Guttorp 1992).</source>
<translation>As distâncias foram medidas num espaço deformado (Sampson e Guttorp 1992).</translation>
</message>
<message>
<source>Distances were measured {ways}. For that, each place was given further coordinates that jump across a barrier by about the way around it, and are harmonic elsewhere.</source>
<translation>As distâncias foram medidas {ways}. Para isso, cada local recebeu coordenadas adicionais que saltam, através de uma barreira, cerca do comprimento do desvio, e que são harmônicas no restante.</translation>
</message>
<message>
<source>Distances within the mask need a mask. Choose one, or untick that option.</source>
<translation>As distâncias dentro da máscara exigem uma máscara. Escolha uma ou desmarque essa opção.</translation>
</message>
<message>
<source>Distances within the mask were not tried: {reason}</source>
<translation>As distâncias dentro da máscara não foram testadas: {reason}</translation>
</message>
<message>
<source>Distribution</source>
<translation>Distribuição</translation>
</message>
<message>
<source>Divides an area into zones whose cells are alike in several rasters, such as the maps of clay, pH and yield. Each raster counts the same, whatever its unit.</source>
<translation>Divide uma área em zonas cujas células se parecem em vários rasters, como os mapas de argila, pH e produtividade. Cada raster conta igualmente, qualquer que seja sua unidade.</translation>
</message>
<message>
<source>Do not match them to the times</source>
<translation>Não associá-las aos tempos</translation>
</message>
<message>
<source>Does not bring the variables to one scale, and leaves the reference's own standard error out of the bounds.</source>
<translation>Não põe as variáveis na mesma escala e deixa o erro padrão da própria referência fora dos limites.</translation>
</message>
<message>
<source>Does not sort the steps by time or name.</source>
<translation>Não ordena os passos por tempo nem por nome.</translation>
</message>
<message>
<source>Dots are lag classes, and lines the model. A cross variogram has dots only where both variables were measured at the same places.</source>
<translation>Os pontos são classes de distância, e as linhas o modelo. Um variograma cruzado só tem pontos se ambas as variáveis foram medidas nos mesmos locais.</translation>
</message>
<message>
<source>Dots are lag classes, larger with more pairs; lines are the model. The band holds 95% of the sample variograms that the model itself gives at these places.</source>
<translation>Os pontos são classes de distância, maiores com mais pares; as linhas são o modelo. A faixa contém 95% dos variogramas amostrais que o próprio modelo dá nestes locais.</translation>
</message>
<message>
<source>Down a borehole</source>
<translation>Ao longo de uma sondagem</translation>
</message>
<message>
<source>Drag the two handles</source>
<translation>Arraste as duas alças</translation>
</message>
<message>
<source>Drag to select points. Hold Shift to add to the selection.</source>
<translation>Arraste para selecionar pontos. Segure Shift para adicionar à seleção.</translation>
</message>
<message>
<source>Draw a section</source>
<translation>Desenhar uma seção</translation>
</message>
<message>
<source>Draws equally likely maps that pass through the data, and are as rough as the real field. Run your own analysis on each to see how sure its result is. For means and totals, Means and totals by area does that for you.</source>
<translation>Gera mapas igualmente prováveis que passam pelos dados e são tão irregulares quanto o campo real. Aplique sua análise a cada um para ver quão seguro é o resultado. Para médias e totais, Médias e totais por área faz isso por você.</translation>
</message>
<message>
<source>Dry bulk density (t/m³)</source>
<translation>Densidade aparente seca (t/m³)</translation>
</message>
<message>
<source>Each band is a generation. The experiment's folder holds experiment.csv, which lists a reference and seven configurations at three levels of uncertainty.</source>
<translation>Cada banda é uma geração. A pasta do experimento contém experiment.csv, que lista uma referência e sete configurações em três níveis de incerteza.</translation>
</message>
<message>
<source>Each band is a realisation; the toolbar's band box flips through them. The summaries need no room for the realisations: untick those to draw thousands. Contours and classes are of the mean.</source>
<translation>Cada banda é uma realização; o seletor de bandas da barra de ferramentas as percorre. Os resumos não precisam de espaço para as realizações: desmarque-as para gerar milhares. As isolinhas e as classes são da média.</translation>
</message>
<message>
<source>Each band is a slice; the toolbar's slider steps through them. Inspect a result shows the profile below any spot, and draws vertical sections. Validation holds out whole boreholes.</source>
<translation>Cada banda é uma fatia; o controle deslizante da barra de ferramentas as percorre. Inspecionar um resultado mostra o perfil sob qualquer local, e desenha seções verticais. A validação separa sondagens inteiras.</translation>
</message>
<message>
<source>Each borehole was predicted from the others, with all its samples left out.</source>
<translation>Cada sondagem foi prevista a partir das outras, deixando de fora todas as suas amostras.</translation>
</message>
<message>
<source>Each cell's zone.</source>
<translation>A zona de cada célula.</translation>
</message>
<message>
<source>Each covariate field is paired with one raster. Give equally many, or only one kind.</source>
<translation>Cada campo de covariável é pareado com um raster. Informe a mesma quantidade de ambos, ou só um dos tipos.</translation>
</message>
<message>
<source>Each depth gets a map of its own, from the samples of all depths.</source>
<translation>Cada profundidade ganha seu próprio mapa, a partir das amostras de todas as profundidades.</translation>
</message>
<message>
<source>Each dot is a pair of stations; dispersion is the variance of their difference. Without smoothing the fit is tightest, but partly to noise.</source>
<translation>Cada ponto é um par de estações; a dispersão é a variância da diferença entre elas. Sem suavização o ajuste é o mais estreito, mas em parte acompanha o ruído.</translation>
</message>
<message>
<source>Each dot is a point, in the colour of the class that was found there.</source>
<translation>Cada ponto tem a cor da classe que foi observada ali.</translation>
</message>
<message>
<source>Each dot of the cloud is a pair. An oval in the map means anisotropy.</source>
<translation>Cada ponto da nuvem é um par. Um oval no mapa indica anisotropia.</translation>
</message>
<message>
<source>Each family fitted to the sample variogram by weighted least squares. Confirm a better one by its cross-validation.</source>
<translation>Cada família ajustada ao variograma experimental por mínimos quadrados ponderados. Se outra parecer melhor, confirme pela validação cruzada.</translation>
</message>
<message>
<source>Each feature's neighbours are its {count} nearest.</source>
<translation>Os vizinhos de cada feição são as {count} mais próximas.</translation>
</message>
<message>
<source>Each gets its own map. In a table with a column of substances, choose the results.</source>
<translation>Cada um tem seu próprio mapa. Em uma tabela com uma coluna de substâncias, escolha os resultados.</translation>
</message>
<message>
<source>Each group is mapped within the polygons that its points lie in.</source>
<translation>Cada grupo é mapeado dentro dos polígonos em que estão seus pontos.</translation>
</message>
<message>
<source>Each interval was calibrated without its value.</source>
<translation>Cada intervalo foi calibrado sem seu valor.</translation>
</message>
<message>
<source>Each lasts {own}, and each time takes the step that holds it.</source>
<translation>Cada um dura {own}, e cada tempo usa o passo que o contém.</translation>
</message>
<message>
<source>Each limit in the data is replaced by a plausible value from the model.</source>
<translation>Cada limite nos dados é substituído por um valor plausível do modelo.</translation>
</message>
<message>
<source>Each map is kriged with the transform and the variogram that suit it.</source>
<translation>Cada mapa é krigado com a transformação e o variograma que lhe convêm.</translation>
</message>
<message>
<source>Each map's count, transform, variogram, scores, areas and file.</source>
<translation>A contagem, a transformação, o variograma, as pontuações, as áreas e o arquivo de cada mapa.</translation>
</message>
<message>
<source>Each number is the typical effect of one standard deviation on a class's field, in that field's standard deviations. Effects that the points do not support are shrunk.</source>
<translation>Cada número é o efeito típico de um desvio padrão sobre o campo de uma classe, em desvios padrão desse campo. Os efeitos que os pontos não sustentam são encolhidos.</translation>
</message>
<message>
<source>Each of five random folds was predicted from the others, with the model as it was fitted to all the points.</source>
<translation>Cada uma das cinco partições aleatórias foi prevista a partir das outras, com o modelo ajustado a todos os pontos.</translation>
</message>
<message>
<source>Each of the {count} given folds was predicted from the others, refitting all that was not given.</source>
<translation>Cada uma das {count} partições informadas foi predita a partir das demais, reajustando tudo o que não foi informado.</translation>
</message>
<message>
<source>Each of the {count} realisations is a map that could be the true one. Unlike an estimate, it is as rough as the real field.</source>
<translation>Cada uma das {count} realizações é um mapa que poderia ser o verdadeiro. Ao contrário de uma estimativa, é tão irregular quanto o campo real.</translation>
</message>
<message>
<source>Each of the {count} realisations is a series of maps that could be the true one. Its errors last from one time to the next, so it serves for sums over time.</source>
<translation>Cada uma das {count} realizações é uma série de mapas que poderia ser a verdadeira. Seus erros persistem de um tempo ao seguinte, por isso serve para somas no tempo.</translation>
</message>
<message>
<source>Each of the {count} realisations is a stack of slices that could be the true one. Its errors last from one slice to the next, so it serves for volumes.</source>
<translation>Cada uma das {count} realizações é uma pilha de fatias que poderia ser a verdadeira. Seus erros persistem de uma fatia à seguinte, por isso serve para volumes.</translation>
</message>
<message>
<source>Each of {count} folds of whole boreholes was predicted from the others, refitting all that was not given.</source>
<translation>Cada uma das {count} partições de sondagens inteiras foi prevista a partir das outras, reajustando tudo o que não foi dado.</translation>
</message>
<message>
<source>Each of {count} folds of whole stations was predicted from the others, with every model refitted.</source>
<translation>Cada uma das {count} partições de estações inteiras foi predita a partir das demais, com todos os modelos reajustados.</translation>
</message>
<message>
<source>Each of {count} random folds was predicted from the others, refitting all that was not given.</source>
<translation>Cada uma das {count} partições aleatórias foi predita a partir das demais, reajustando tudo o que não foi informado.</translation>
</message>
<message>
<source>Each of {count} spatial blocks was predicted from the others, refitting all that was not given.</source>
<translation>Cada um dos {count} blocos espaciais foi predito a partir dos demais, reajustando tudo o que não foi informado.</translation>
</message>
<message>
<source>Each place uses at least the {count} nearest boreholes, with all their samples.</source>
<translation>Cada local usa ao menos as {count} sondagens mais próximas, com todas as suas amostras.</translation>
</message>
<message>
<source>Each place uses its nearest {count} points in each of {sectors} sectors.</source>
<translation>Cada local usa os {count} pontos mais próximos em cada um dos {sectors} setores.</translation>
</message>
<message>
<source>Each place uses its nearest {count} points.</source>
<translation>Cada local usa os {count} pontos mais próximos.</translation>
</message>
<message>
<source>Each place uses the near points one by one, and the others by the means of groups.</source>
<translation>Cada local usa os pontos próximos um a um, e os demais pelas médias de grupos.</translation>
</message>
<message>
<source>Each point as predicted without it. correct is 1 where class equals observed.</source>
<translation>Cada ponto, tal como é previsto sem ele. correct vale 1 onde class é igual a observed.</translation>
</message>
<message>
<source>Each point as predicted without it. error is pred - observed, and zscore is the error in standard errors.</source>
<translation>Cada ponto, predito sem ele próprio. error é pred - observed, e zscore é o erro medido em erros padrão.</translation>
</message>
<message>
<source>Each point has the fields station, time and value, then the station's other attributes. If some results are limits, as &lt;0.5 is, value holds the limit and value_qual its sign, which the other algorithms find by themselves. Date-times are in UTC. The log counts everything that was skipped.</source>
<translation>Cada ponto tem os campos station, time e value, e depois os outros atributos da estação. Se alguns resultados forem limites, como &lt;0.5, value contém o limite e value_qual o seu sinal, que os outros algoritmos encontram sozinhos. As datas e horas estão em UTC. O log conta tudo o que foi ignorado.</translation>
</message>
<message>
<source>Each point was predicted from the others.</source>
<translation>Cada ponto foi previsto a partir dos demais.</translation>
</message>
<message>
<source>Each point's secondary values were held out with it, since most of the map has none.</source>
<translation>Os valores secundários de cada ponto foram reservados com ele, pois a maior parte do mapa não tem nenhum.</translation>
</message>
<message>
<source>Each point's standard deviation, in the data's units. Uncertain points count for less, and their error is left out of the nugget and of the map.</source>
<translation>O desvio padrão de cada ponto, nas unidades dos dados. Pontos incertos contam menos, e seu erro fica fora da pepita e do mapa.</translation>
</message>
<message>
<source>Each raster has a band per time, and plays in the Temporal Controller. Save it as .nc for CF NetCDF. Time helps most in filling gaps; the report shows what it added.</source>
<translation>Cada raster tem uma banda por instante e é animado no Controlador Temporal. Salve como .nc para obter NetCDF CF. O tempo ajuda mais no preenchimento de falhas; o relatório mostra o que ele acrescentou.</translation>
</message>
<message>
<source>Each row is a class that was found, and each column the likeliest class when the point was held out.</source>
<translation>Cada linha é uma classe observada, e cada coluna é a classe mais provável quando o ponto foi reservado.</translation>
</message>
<message>
<source>Each row's detection limit, for non-detects that state none.</source>
<translation>O limite de detecção de cada linha, para os não detectados que não indicam nenhum.</translation>
</message>
<message>
<source>Each row's unit. A map whose rows have several is not made. When empty, a field named unit or units is used.</source>
<translation>A unidade de cada linha. Um mapa cujas linhas têm várias não é feito. Se vazio, usa-se um campo chamado unit ou units.</translation>
</message>
<message>
<source>Each sample is the mean from its top to its bottom. Leave it empty for one depth.</source>
<translation>Cada amostra é a média do seu topo à sua base. Deixe vazio para uma só profundidade.</translation>
</message>
<message>
<source>Each sample was taken as the mean over its own interval of depth.</source>
<translation>Cada amostra foi tomada como a média do seu próprio intervalo de profundidade.</translation>
</message>
<message>
<source>Each sample's top, or its one depth, or a text such as 10-30 cm.</source>
<translation>O topo de cada amostra, ou sua única profundidade, ou um texto como 10-30 cm.</translation>
</message>
<message>
<source>Each slice with its interval.</source>
<translation>Cada fatia com seu intervalo.</translation>
</message>
<message>
<source>Each station was predicted from the others, with all its records left out.</source>
<translation>Cada estação foi prevista a partir das demais, com todos os seus registros deixados de fora.</translation>
</message>
<message>
<source>Each station was standardised.</source>
<translation>Cada estação foi padronizada.</translation>
</message>
<message>
<source>Each station's displacement, and the image of a regular grid. Folded areas, if any, are red.</source>
<translation>O deslocamento de cada estação e a imagem de uma grade regular. As áreas dobradas, se houver, aparecem em vermelho.</translation>
</message>
<message>
<source>Each station's own</source>
<translation>A própria de cada estação</translation>
</message>
<message>
<source>Each station's own cycle of {period} was removed.</source>
<translation>Foi removido o ciclo de {period} próprio de cada estação.</translation>
</message>
<message>
<source>Each stretch of the track was predicted from the rest.</source>
<translation>Cada trecho do trajeto foi previsto a partir do restante.</translation>
</message>
<message>
<source>Each subregion's sample variogram and model.</source>
<translation>O variograma experimental e o modelo de cada sub-região.</translation>
</message>
<message>
<source>Each time is fitted on its own, with straight lines and in the data's units. The band is the 95% interval. A swing that is wider than the band is a real change of slope.</source>
<translation>Cada tempo é ajustado à parte, com retas e nas unidades dos dados. A faixa é o intervalo de 95%. Uma oscilação mais larga que a faixa é uma mudança real de inclinação.</translation>
</message>
<message>
<source>Each time is kriged from about {count} observations at the nearest {steps} times, and from the ends of long gaps. In gaps, standard errors may be somewhat larger than with all the data.</source>
<translation>Cada tempo é krigado com cerca de {count} observações dos {steps} tempos mais próximos, e com as pontas das lacunas longas. Nas lacunas, os erros padrão podem ser um pouco maiores que com todos os dados.</translation>
</message>
<message>
<source>Each time is kriged from all the observations.</source>
<translation>Cada tempo é krigado com todas as observações.</translation>
</message>
<message>
<source>Each time is kriged from all the stations at about {count} times: the nearest, some further ones, and the ends of long gaps.</source>
<translation>Cada tempo é krigado com todas as estações em cerca de {count} tempos: os mais próximos, alguns mais distantes e as pontas das lacunas longas.</translation>
</message>
<message>
<source>Each time on its own</source>
<translation>Cada instante isolado</translation>
</message>
<message>
<source>Each time takes the nearest step.</source>
<translation>Cada tempo usa o passo mais próximo.</translation>
</message>
<message>
<source>Each time was mapped on its own. What follows is of the time with the most records.</source>
<translation>Cada tempo foi mapeado separadamente. O que segue é do tempo com mais registros.</translation>
</message>
<message>
<source>Each time's anomalies were kriged on their own, and the effects were put back.</source>
<translation>As anomalias de cada tempo foram krigadas separadamente, e os efeitos foram repostos.</translation>
</message>
<message>
<source>Each value's measurement error was allowed for.</source>
<translation>O erro de medição de cada valor foi levado em conta.</translation>
</message>
<message>
<source>Each with its transform in brackets.</source>
<translation>Cada uma com sua transformação entre parênteses.</translation>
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
<translation>Efeito</translation>
</message>
<message>
<source>Effect of the barriers</source>
<translation>Efeito das barreiras</translation>
</message>
<message>
<source>Effects</source>
<translation>Efeitos</translation>
</message>
<message>
<source>Effects of the covariates</source>
<translation>Efeitos das covariáveis</translation>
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
<translation>Raster de elevação</translation>
</message>
<message>
<source>Elevations</source>
<translation>Cotas</translation>
</message>
<message>
<source>Ellipses need a plane, and these data are too wide for one. Clear that output.</source>
<translation>As elipses precisam de um plano, e estes dados são extensos demais para um. Limpe essa saída.</translation>
</message>
<message>
<source>Ellipses of the local range, with the major and minor range, the azimuth, and no_sill, which is 1 where the window reaches no sill.</source>
<translation>Elipses do alcance local, com o alcance maior, o menor, o azimute e no_sill, que vale 1 onde a janela não atinge um patamar.</translation>
</message>
<message>
<source>Ensemble statistics</source>
<translation>Estatísticas do conjunto</translation>
</message>
<message>
<source>Entropy (NCE)</source>
<translation>Entropia (NCE)</translation>
</message>
<message>
<source>Error in standard errors</source>
<translation>Erro padronizado</translation>
</message>
<message>
<source>Errors</source>
<translation>Erros</translation>
</message>
<message>
<source>Errors are in the data's units, and lower is better. CRPS judges the estimate and its uncertainty together. Coverage should be 93% to 97%.</source>
<translation>Os erros estão nas unidades dos dados, e menor é melhor. O CRPS julga em conjunto a estimativa e sua incerteza. A cobertura deve ser de 93% a 97%.</translation>
</message>
<message>
<source>Errors partly cancel over an area, so a mean is surer than the map's cells. Those of neighbouring areas are related: for the error of a sum, join the areas and run again.</source>
<translation>Os erros se compensam em parte em uma área, então uma média é mais segura que as células do mapa. Os de áreas vizinhas são relacionados: para o erro de uma soma, una as áreas e execute de novo.</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimativa</translation>
</message>
<message>
<source>Estimated when empty. 0 is the logarithm.</source>
<translation>Estimada se vazio. 0 é o logaritmo.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimativas</translation>
</message>
<message>
<source>Estimates and bounds were cut off at {value}.</source>
<translation>As estimativas e os limites foram truncados em {value}.</translation>
</message>
<message>
<source>Estimates and intervals are cut off here, as 0 for a positive quantity.</source>
<translation>Estimativas e intervalos são truncados neste valor, como 0 para uma grandeza positiva.</translation>
</message>
<message>
<source>Estimates reach {extreme}, far beyond the measurements of {low} to {high}. A trend or a covariate may be extrapolated, or a smooth variogram may swing around an outlier. Lower the trend, map nearer the points, or choose the exponential shape. After a logarithm, uncertainty alone raises the estimate: compare it with the median.</source>
<translation>As estimativas chegam a {extreme}, muito além das medições, de {low} a {high}. Uma tendência ou covariável pode estar sendo extrapolada, ou um variograma suave pode oscilar em torno de um valor atípico. Reduza a tendência, mapeie mais perto dos pontos, ou escolha a forma exponencial. Após um logaritmo, a incerteza por si só eleva a estimativa: compare-a com a mediana.</translation>
</message>
<message>
<source>Estimates were made by ordinary cokriging (Cressie 1993) with {names}, under a linear model of coregionalisation.</source>
<translation>As estimativas foram feitas por cokrigagem ordinária (Cressie 1993) com {names}, sob um modelo linear de corregionalização.</translation>
</message>
<message>
<source>Estimates were made by {kind} (Cressie 1993) from {neighbourhood}.</source>
<translation>As estimativas foram feitas por {kind} (Cressie 1993) com {neighbourhood}.</translation>
</message>
<message>
<source>Estimates were made by {kind} in space and time (De Iaco, Myers and Posa 2001).</source>
<translation>As estimativas foram feitas por {kind} no espaço e no tempo (De Iaco, Myers e Posa 2001).</translation>
</message>
<message>
<source>Estimates were made by {kind} with a variogram for each place, fitted in a moving window (Haas 1990).</source>
<translation>As estimativas foram feitas por {kind} com um variograma para cada local, ajustado numa janela móvel (Haas 1990).</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>Even neighbouring stations are almost unrelated, so between them the map is little more than the mean of all. If the values are skewed, that is far above a typical one: map the median, or the probability of exceeding a threshold.</source>
<translation>Mesmo estações vizinhas quase não têm relação, então entre elas o mapa é pouco mais que a média geral. Se os valores forem assimétricos, ela fica muito acima de um valor típico: mapeie a mediana, ou a probabilidade de exceder um limiar.</translation>
</message>
<message>
<source>Every area lies outside the mask or inside a barrier. Check each layer's CRS.</source>
<translation>Todas as áreas estão fora da máscara ou dentro de uma barreira. Verifique o SRC de cada camada.</translation>
</message>
<message>
<source>Every band is a covariate</source>
<translation>Cada banda é uma covariável</translation>
</message>
<message>
<source>Every band is one variable. Rasters on other grids are brought to the first one's.</source>
<translation>Cada banda é uma variável. Rasters em outras grades são levados à do primeiro.</translation>
</message>
<message>
<source>Every map, with its verdict on the limit and its scores.</source>
<translation>Todos os mapas, com seu veredito sobre o limite e suas pontuações.</translation>
</message>
<message>
<source>Every measurement is {value}, but the given model still expects variation between the points. After a transform that raises the estimate, and not the median.</source>
<translation>Todas as medições valem {value}, mas o modelo dado ainda espera variação entre os pontos. Após uma transformação, isso eleva a estimativa, e não a mediana.</translation>
</message>
<message>
<source>Every point has the same class in '{field}', '{name}', so there is nothing to map. Choose another field, or check the selection and the layer's filter.</source>
<translation>Todos os pontos têm a mesma classe em '{field}', '{name}', então não há nada para mapear. Escolha outro campo, ou verifique a seleção e o filtro da camada.</translation>
</message>
<message>
<source>Every point lies outside the mask or inside a barrier polygon. Check each layer's CRS. A polygon that holds the points, such as a lake, belongs in the mask, with 'Measure distances within the mask' ticked.</source>
<translation>Todos os pontos estão fora da máscara ou dentro de um polígono de barreira. Verifique o SRC de cada camada. Um polígono que contém os pontos, como um lago, vai na máscara, com 'Medir as distâncias dentro da máscara' marcado.</translation>
</message>
<message>
<source>Every result is a non-detect, so there is nothing to map.</source>
<translation>Todos os resultados são não detectados, então não há nada a mapear.</translation>
</message>
<message>
<source>Every sample is from the same depth, {depth}, so they cannot show how the values change with depth. Map them with Kriging, or without the depth fields.</source>
<translation>Todas as amostras são da mesma profundidade, {depth}, e por isso não mostram como os valores mudam com a profundidade. Mapeie-as com Krigagem, ou sem os campos de profundidade.</translation>
</message>
<message>
<source>Every station at every time of the result: the observation, or an estimate with filled = 1. Where many values are zero, it also has the median and the chance of more than zero.</source>
<translation>Cada estação em cada instante do resultado: a observação, ou uma estimativa com filled = 1. Quando muitos valores são zero, inclui também a mediana e a probabilidade de exceder zero.</translation>
</message>
<message>
<source>Every value is 0 or 1, so the estimate is the probability of a 1.</source>
<translation>Todos os valores são 0 ou 1, então a estimativa é a probabilidade de um 1.</translation>
</message>
<message>
<source>Every value is {lowest} or {highest}, so the estimate weighs these two by their probabilities.</source>
<translation>Todos os valores são {lowest} ou {highest}, então a estimativa pondera esses dois pelas suas probabilidades.</translation>
</message>
<message>
<source>Exact values</source>
<translation>Valores exatos</translation>
</message>
<message>
<source>Exactly as published</source>
<translation>Exatamente como publicado</translation>
</message>
<message>
<source>Example models</source>
<translation>Modelos de exemplo</translation>
</message>
<message>
<source>Excel dates</source>
<translation>Datas do Excel</translation>
</message>
<message>
<source>Excel dates from 1904</source>
<translation>Datas do Excel desde 1904</translation>
</message>
<message>
<source>Existing</source>
<translation>Existentes</translation>
</message>
<message>
<source>Existing files were left as they were.</source>
<translation>Os arquivos existentes não foram alterados.</translation>
</message>
<message>
<source>Expect a better picture of the correlation rather than better estimates. Deformation kriging shows what it changes for your data.</source>
<translation>Espere um retrato melhor da correlação, mais do que estimativas melhores. A Krigagem com deformação mostra o que muda para os seus dados.</translation>
</message>
<message>
<source>Expect steps at the boundaries, above all in the standard error. Where those boundaries are not real, Moving-window kriging is the better choice.</source>
<translation>Espere saltos nos limites, sobretudo no erro padrão. Se esses limites não forem reais, a Krigagem em janela móvel é a melhor escolha.</translation>
</message>
<message>
<source>Expected</source>
<translation>Esperado</translation>
</message>
<message>
<source>Expected above</source>
<translation>Esperado acima</translation>
</message>
<message>
<source>Expected area above the threshold</source>
<translation>Área esperada acima do limiar</translation>
</message>
<message>
<source>Explore data</source>
<translation>Explorar os dados</translation>
</message>
<message>
<source>Explored points</source>
<translation>Pontos explorados</translation>
</message>
<message>
<source>Exponential</source>
<translation>Exponencial</translation>
</message>
<message>
<source>Exponential, with the last Gaussian</source>
<translation>Exponencial, com o último gaussiano</translation>
</message>
<message>
<source>Extent</source>
<translation>Extensão</translation>
</message>
<message>
<source>External drift, such as altitude or land use, read at each point and cell.</source>
<translation>Deriva externa, como altitude ou uso do solo, lida em cada ponto e célula.</translation>
</message>
<message>
<source>Fallback 1 at {count} places: the window could not be fitted (its values may be constant), so a variogram typical of the whole map was used.</source>
<translation>Alternativa 1 em {count} locais: não foi possível ajustar a janela (seus valores podem ser constantes), por isso usou-se um variograma típico do mapa inteiro.</translation>
</message>
<message>
<source>Fallback 2 at {count} places: the fitted nugget exceeded the sill, so both were set to the window's variance.</source>
<translation>Alternativa 2 em {count} locais: o efeito pepita ajustado superou o patamar, por isso ambos foram igualados à variância da janela.</translation>
</message>
<message>
<source>Fallback 3 at {count} places: no window up to three times the smallest has a pair in every lag class, so the smallest was fitted on the classes that have pairs.</source>
<translation>Alternativa 3 em {count} locais: nenhuma janela de até três vezes a menor tem um par em cada classe de defasagem, por isso a menor foi ajustada com as classes que têm pares.</translation>
</message>
<message>
<source>False discovery rate</source>
<translation>Taxa de falsas descobertas</translation>
</message>
<message>
<source>False readings</source>
<translation>Leituras falsas</translation>
</message>
<message>
<source>False readings in '{name}': {count} of {total}. Neither the readings around them nor the primary variable bear them out: {readings}.</source>
<translation>Leituras falsas em '{name}': {count} de {total}. Nem as leituras ao redor nem a variável principal as confirmam: {readings}.</translation>
</message>
<message>
<source>False readings left out</source>
<translation>Leituras falsas excluídas</translation>
</message>
<message>
<source>Families compared</source>
<translation>Comparação das famílias</translation>
</message>
<message>
<source>Family</source>
<translation>Família</translation>
</message>
<message>
<source>Features</source>
<translation>Feições</translation>
</message>
<message>
<source>Features have {least} to {most} neighbours, and {mean} on average.</source>
<translation>As feições têm de {least} a {most} vizinhos, e {mean} em média.</translation>
</message>
<message>
<source>Feet</source>
<translation>Pés</translation>
</message>
<message>
<source>Few observations share a time or a place, so the marginals start from the shortest lag classes.</source>
<translation>Poucas observações têm instante ou local em comum, por isso as marginais partem das menores classes de defasagem.</translation>
</message>
<message>
<source>Fewer than three lag classes have pairs that differ. Raise the longest lag, use narrower classes, or fit by REML.</source>
<translation>Menos de três classes de defasagem têm pares que diferem. Use uma defasagem máxima maior ou classes mais estreitas, ou ajuste por REML.</translation>
</message>
<message>
<source>Fewer than two methods suit these data, so there is nothing to compare. Add places, or lower the trend. The first to fail said: {reason}</source>
<translation>Menos de dois métodos servem para estes dados, portanto não há o que comparar. Acrescente locais, ou reduza a tendência. O primeiro a falhar informou: {reason}</translation>
</message>
<message>
<source>Fields of secondary layer {number}</source>
<translation>Campos da camada secundária {number}</translation>
</message>
<message>
<source>Filter the samples to one depth.</source>
<translation>Filtre as amostras para uma só profundidade.</translation>
</message>
<message>
<source>Filter the samples to one time, or to one depth.</source>
<translation>Filtre as amostras para um só tempo, ou uma só profundidade.</translation>
</message>
<message>
<source>First fit</source>
<translation>Primeiro ajuste</translation>
</message>
<message>
<source>First step</source>
<translation>Primeiro passo</translation>
</message>
<message>
<source>First time</source>
<translation>Instante inicial</translation>
</message>
<message>
<source>Fit a product-sum or separable model without slopes.</source>
<translation>Ajuste um modelo produto-soma ou separável, sem inclinações.</translation>
</message>
<message>
<source>Fit a product-sum or separable model.</source>
<translation>Ajuste um modelo produto-soma ou separável.</translation>
</message>
<message>
<source>Fit automatically</source>
<translation>Ajustar automaticamente</translation>
</message>
<message>
<source>Fit by</source>
<translation>Ajustar por</translation>
</message>
<message>
<source>Fit it to series, or give no times.</source>
<translation>Ajuste-o a séries, ou não informe tempos.</translation>
</message>
<message>
<source>Fit one value per place, or clear it.</source>
<translation>Ajuste um valor por local, ou limpe-o.</translation>
</message>
<message>
<source>Fit product-sum variogram</source>
<translation>Ajustar variograma produto-soma</translation>
</message>
<message>
<source>Fit variogram</source>
<translation>Ajustar variograma</translation>
</message>
<message>
<source>Fits a product-sum variogram, and maps a period with it. As it opens, it runs on daily PM10 in Germany.</source>
<translation>Ajusta um variograma produto-soma e mapeia um período com ele. Já vem configurado com o MP10 diário na Alemanha.</translation>
</message>
<message>
<source>Fits a variogram in each polygon, and kriges every place from all nearby points with its own polygon's variogram. Use it when known boundaries, such as soil units, separate calm areas from rough ones.</source>
<translation>Ajusta um variograma em cada polígono e faz a krigagem de cada local a partir de todos os pontos próximos, com o variograma de seu próprio polígono. Use quando limites conhecidos, como unidades de solo, separam áreas homogêneas de áreas irregulares.</translation>
</message>
<message>
<source>Fitted stations</source>
<translation>Estações do ajuste</translation>
</message>
<message>
<source>Fitted when empty, held fixed when given.</source>
<translation>Ajustado se vazio, mantido fixo se informado.</translation>
</message>
<message>
<source>Fitting a deformation and filling gaps need series. Choose a time field, or give a deformation model.</source>
<translation>O ajuste de uma deformação e o preenchimento de falhas exigem séries. Escolha um campo de tempo ou informe um modelo de deformação.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Método de ajuste</translation>
</message>
<message>
<source>Fixed parameters and added terms apply to the product-sum family.</source>
<translation>Parâmetros fixos e termos adicionais valem para a família produto-soma.</translation>
</message>
<message>
<source>Fixed parameters and added terms belong to the product-sum family. Clear them, or choose that family.</source>
<translation>Parâmetros fixos e termos adicionais são da família produto-soma. Limpe-os ou escolha essa família.</translation>
</message>
<message>
<source>Flips through a result's bands, such as realisations.</source>
<translation>Percorre as bandas de um resultado, como as realizações.</translation>
</message>
<message>
<source>Flow direction and gradient</source>
<translation>Direção do fluxo e gradiente</translation>
</message>
<message>
<source>Fold field</source>
<translation>Campo de partições</translation>
</message>
<message>
<source>Folded areas</source>
<translation>Áreas dobradas</translation>
</message>
<message>
<source>Folded areas (none)</source>
<translation>Áreas dobradas (nenhuma)</translation>
</message>
<message>
<source>Folder of a dated covariate</source>
<translation>Pasta de uma covariável datada</translation>
</message>
<message>
<source>Folder of maps</source>
<translation>Pasta de mapas</translation>
</message>
<message>
<source>Folds refit the model without the held-out points. Spatial blocks test prediction far from the data.</source>
<translation>As partições reajustam o modelo sem os pontos reservados. Os blocos espaciais testam a predição longe dos dados.</translation>
</message>
<message>
<source>Follows the area that they cover. A mask, an extent or the hull overrides it.</source>
<translation>Segue a área que eles cobrem. Uma máscara, uma extensão ou o fecho tem prioridade.</translation>
</message>
<message>
<source>For Deform layer and Deformation kriging.</source>
<translation>Para Deformar camada e Krigagem com deformação.</translation>
</message>
<message>
<source>For Haas's procedure. When empty: by his rule of two pairs at the shortest lag.</source>
<translation>Para o procedimento de Haas. Se vazio: pela regra dele, de dois pares na menor defasagem.</translation>
</message>
<message>
<source>For a NetCDF file or a folder that holds several.</source>
<translation>Para um arquivo NetCDF ou uma pasta que contém várias.</translation>
</message>
<message>
<source>For a NetCDF file that holds several.</source>
<translation>Para um arquivo NetCDF que contém várias.</translation>
</message>
<message>
<source>For a feature per place and time. Moran's I is then the mean over the times.</source>
<translation>Para uma feição por local e tempo. O I de Moran é então a média dos tempos.</translation>
</message>
<message>
<source>For a lake, an estuary or a valley: the way between two places stays inside it.</source>
<translation>Para um lago, um estuário ou um vale: o caminho entre dois locais fica dentro dele.</translation>
</message>
<message>
<source>For a layer that is already in D-space.</source>
<translation>Para uma camada que já está no espaço D.</translation>
</message>
<message>
<source>For a long table, with a row for each result. Each substance gets its own map.</source>
<translation>Para uma tabela longa, com uma linha por resultado. Cada substância tem seu próprio mapa.</translation>
</message>
<message>
<source>For a row per observation, when several columns hold numbers.</source>
<translation>Para uma linha por observação, quando várias colunas contêm números.</translation>
</message>
<message>
<source>For a variable with an axis beside time, such as a pressure level.</source>
<translation>Para uma variável com um eixo além do tempo, como um nível de pressão.</translation>
</message>
<message>
<source>For a variable with an axis beside time. Separate the values for several axes with semicolons.</source>
<translation>Para uma variável com outro eixo além do tempo. Separe os valores de vários eixos com ponto e vírgula.</translation>
</message>
<message>
<source>For a variogram that keeps rising. The marginals themselves must have sills.</source>
<translation>Para um variograma que não para de subir. As marginais em si precisam ter patamar.</translation>
</message>
<message>
<source>For dates like 01/02/2020. Needed only when the column does not show it.</source>
<translation>Para datas como 01/02/2020. Necessária só quando a coluna não a deixa clara.</translation>
</message>
<message>
<source>For each observed class, how many held-out points were mapped as each class.</source>
<translation>Para cada classe observada, quantos pontos reservados foram mapeados como cada classe.</translation>
</message>
<message>
<source>For names like 01-02-2020. Needed only when the other names do not show it.</source>
<translation>Para nomes como 01-02-2020. Só é necessário se os outros nomes não o mostrarem.</translation>
</message>
<message>
<source>For non-detects that state none, such as ND or BDL. &lt;0.5 needs no setting.</source>
<translation>Para os não detectados que não indicam nenhum, como ND ou BDL. &lt;0.5 não precisa de configuração.</translation>
</message>
<message>
<source>For numbers in text. Needed only when the column does not show it.</source>
<translation>Para números em texto. Necessário só quando a coluna não o deixa claro.</translation>
</message>
<message>
<source>For one unit of '{name}', the value usually changes by {middle}. At nine times in ten, that slope lies between {low} and {high}.</source>
<translation>Para uma unidade de '{name}', o valor costuma mudar {middle}. Em nove de cada dez tempos, essa inclinação fica entre {low} e {high}.</translation>
</message>
<message>
<source>For random folds and spatial blocks.</source>
<translation>Para partições aleatórias e blocos espaciais.</translation>
</message>
<message>
<source>For scripts: every parameter that is left out gets the default of the dialog.</source>
<translation>Para scripts: cada parâmetro omitido recebe o padrão do diálogo.</translation>
</message>
<message>
<source>For simulations on a torus.</source>
<translation>Para simulações em um toro.</translation>
</message>
<message>
<source>For skewed values. Results are transformed back, and variogram parameters refer to the transformed values.</source>
<translation>Para valores assimétricos. Os resultados são retransformados, e os parâmetros do variograma referem-se aos valores transformados.</translation>
</message>
<message>
<source>For tables. Columns named lon and lat are taken as WGS 84 when this is empty.</source>
<translation>Para tabelas. Se vazio, colunas chamadas lon e lat são lidas como WGS 84.</translation>
</message>
<message>
<source>For the distances, the barriers were simplified by up to {tolerance}. No passage was opened or closed by that.</source>
<translation>Para as distâncias, as barreiras foram simplificadas em até {tolerance}. Isso não abriu nem fechou nenhuma passagem.</translation>
</message>
<message>
<source>For the experiment.</source>
<translation>Para o experimento.</translation>
</message>
<message>
<source>For the interval of a sum of areas, join them and run again.</source>
<translation>Para o intervalo de uma soma de áreas, una-as e execute de novo.</translation>
</message>
<message>
<source>For the intervals that need simulation. More make them steadier.</source>
<translation>Para os intervalos que exigem simulação. Com mais, ficam mais estáveis.</translation>
</message>
<message>
<source>For the means over periods.</source>
<translation>Para as médias por período.</translation>
</message>
<message>
<source>For the sample variogram. Cressie-Hawkins resists outliers.</source>
<translation>Para o variograma experimental. O de Cressie-Hawkins resiste a valores atípicos.</translation>
</message>
<message>
<source>For the share and the area or volume above it. In the data's own units.</source>
<translation>Para a proporção e a área ou o volume acima dele. Nas unidades dos dados.</translation>
</message>
<message>
<source>Found by its name when empty.</source>
<translation>Se vazio, identifica-se pelo nome.</translation>
</message>
<message>
<source>Frequencies alone</source>
<translation>Só as frequências</translation>
</message>
<message>
<source>From</source>
<translation>A partir de</translation>
</message>
<message>
<source>From 0 to 1.</source>
<translation>De 0 a 1.</translation>
</message>
<message>
<source>From 0 to 1. That part is left out of the estimate and its standard error.</source>
<translation>De 0 a 1. Essa parte fica fora da estimativa e do seu erro padrão.</translation>
</message>
<message>
<source>From Fit product-sum variogram or the variogram editor. When empty, one is fitted.</source>
<translation>Gerado por Ajustar variograma produto-soma ou pelo editor de variograma. Se vazio, ajusta-se um.</translation>
</message>
<message>
<source>From Fit variogram or the variogram editor. When empty, one is fitted.</source>
<translation>Gerado por Ajustar variograma ou pelo editor de variograma. Se vazio, ajusta-se um.</translation>
</message>
<message>
<source>From Fit variogram, Cokriging or the variogram editor. When empty, one is fitted.</source>
<translation>De Ajustar variograma, Cokrigagem ou do editor de variograma. Se vazio, um é ajustado.</translation>
</message>
<message>
<source>From Map deformation, whose preparation it repeats. When empty, one is fitted.</source>
<translation>Gerado por Deformação do mapa, cuja preparação é repetida. Se vazio, ajusta-se um.</translation>
</message>
<message>
<source>From Map deformation.</source>
<translation>Gerado por Deformação do mapa.</translation>
</message>
<message>
<source>From Remove season and altitude effects, for its output layer. Results are then in the original units.</source>
<translation>Gerados por Remover efeitos de sazonalidade e altitude, para sua camada de saída. Os resultados vêm então nas unidades originais.</translation>
</message>
<message>
<source>From a map to a decision</source>
<translation>Do mapa à decisão</translation>
</message>
<message>
<source>From an earlier run of this algorithm. When empty, one is fitted.</source>
<translation>De uma execução anterior deste algoritmo. Se vazio, ajusta-se um.</translation>
</message>
<message>
<source>From an earlier run. When empty, one is fitted.</source>
<translation>De uma execução anterior. Se vazio, um é ajustado.</translation>
</message>
<message>
<source>From the paper's table 1.</source>
<translation>Da tabela 1 do artigo.</translation>
</message>
<message>
<source>Fuzziness</source>
<translation>Grau de imprecisão</translation>
</message>
<message>
<source>Fuzziness (FPI)</source>
<translation>Imprecisão (FPI)</translation>
</message>
<message>
<source>Gap filling (observation left out)</source>
<translation>Preenchimento de falhas (observação excluída)</translation>
</message>
<message>
<source>Gap filling has an RMSE of {gap}; kriging each time on its own has {alone}.</source>
<translation>O preenchimento de falhas tem RMSE de {gap}; a krigagem de cada instante isolado, de {alone}.</translation>
</message>
<message>
<source>Gap filling needs fixed stations, and at most 20 million rows. Shorten the period, or use target points.</source>
<translation>O preenchimento de falhas exige estações fixas e no máximo 20 milhões de linhas. Encurte o período ou use pontos-alvo.</translation>
</message>
<message>
<source>Gap-filled series</source>
<translation>Séries com falhas preenchidas</translation>
</message>
<message>
<source>Gauges merged with a gridded product</source>
<translation>Estações combinadas com um produto em grade</translation>
</message>
<message>
<source>Gaussian</source>
<translation>Gaussiano</translation>
</message>
<message>
<source>Gaussian terms suit very smooth fields.</source>
<translation>Termos gaussianos convêm a variáveis muito suaves.</translation>
</message>
<message>
<source>Generations</source>
<translation>Gerações</translation>
</message>
<message>
<source>Geography</source>
<translation>Espaço geográfico</translation>
</message>
<message>
<source>Give Shapely polygons that are not empty, or a table of them.</source>
<translation>Informe polígonos do Shapely não vazios, ou uma tabela deles.</translation>
</message>
<message>
<source>Give a CSV file or a table with named columns. For arrays, use Samples.</source>
<translation>Informe um arquivo CSV ou uma tabela com colunas nomeadas. Para matrizes, use Samples.</translation>
</message>
<message>
<source>Give a DepthProductSum, a Stretched, or one of 'automatic', 'product_sum' and 'stretched'.</source>
<translation>Informe um DepthProductSum, um Stretched, ou um entre 'automatic', 'product_sum' e 'stretched'.</translation>
</message>
<message>
<source>Give a Grid, or the cell size as one number.</source>
<translation>Informe um Grid, ou o tamanho da célula como um único número.</translation>
</message>
<message>
<source>Give a Variogram or a VariogramSpec, and a trend such as Trend(1).</source>
<translation>Informe um Variogram ou um VariogramSpec, e uma tendência como Trend(1).</translation>
</message>
<message>
<source>Give a density for values in soil, or a porosity for values in water.</source>
<translation>Informe uma densidade para valores no solo, ou uma porosidade para valores na água.</translation>
</message>
<message>
<source>Give a splitter such as RandomFolds(5), or a fold for each of {count} rows.</source>
<translation>Informe uma divisão como RandomFolds(5), ou uma partição para cada uma das {count} linhas.</translation>
</message>
<message>
<source>Give a splitter such as RandomFolds(5), or one fold for each of the {count} samples. If rows were skipped, drop them from the table first.</source>
<translation>Informe uma divisão como RandomFolds(5), ou uma partição para cada uma das {count} amostras. Se linhas foram ignoradas, retire-as antes da tabela.</translation>
</message>
<message>
<source>Give between 1 and 200 slices, with finite depths.</source>
<translation>Informe entre 1 e 200 fatias, com profundidades finitas.</translation>
</message>
<message>
<source>Give covariates to the primary variable only.</source>
<translation>Dê covariáveis apenas à variável principal.</translation>
</message>
<message>
<source>Give each covariate a value for each place, or a row of them for each time.</source>
<translation>Dê a cada covariável um valor por lugar, ou uma linha deles por tempo.</translation>
</message>
<message>
<source>Give each point a finite error variance of zero or more.</source>
<translation>Dê a cada ponto uma variância de erro finita de zero ou mais.</translation>
</message>
<message>
<source>Give each point one depth, or a top and a bottom.</source>
<translation>Dê a cada ponto uma profundidade, ou um topo e uma base.</translation>
</message>
<message>
<source>Give each secondary variable one value per place.</source>
<translation>Dê a cada variável secundária um só valor por local.</translation>
</message>
<message>
<source>Give each value a censoring of -1 (below it), 0 (measured) or 1 (above it).</source>
<translation>Dê a cada valor uma censura de -1 (abaixo dele), 0 (medido) ou 1 (acima dele).</translation>
</message>
<message>
<source>Give each value a time.</source>
<translation>Dê um tempo a cada valor.</translation>
</message>
<message>
<source>Give elevations.</source>
<translation>Informe cotas.</translation>
</message>
<message>
<source>Give exactly one finite time per value.</source>
<translation>Informe exatamente um tempo finito por valor.</translation>
</message>
<message>
<source>Give exactly one value per point.</source>
<translation>Informe exatamente um valor por ponto.</translation>
</message>
<message>
<source>Give the barriers as Shapely lines or polygons, or a table of them.</source>
<translation>Forneça as barreiras como linhas ou polígonos do Shapely, ou como uma tabela deles.</translation>
</message>
<message>
<source>Give the barriers to `automatic`, which fits the model.</source>
<translation>Forneça as barreiras a `automatic`, que ajusta o modelo.</translation>
</message>
<message>
<source>Give the barriers, or the polygons that paths stay within.</source>
<translation>Forneça as barreiras, ou os polígonos dentro dos quais os caminhos ficam.</translation>
</message>
<message>
<source>Give the covariates as a function of the places.</source>
<translation>Informe as covariáveis como uma função dos locais.</translation>
</message>
<message>
<source>Give the dated covariates as a function of the places and times.</source>
<translation>Forneça as covariáveis datadas como uma função dos lugares e dos tempos.</translation>
</message>
<message>
<source>Give the density in t/m³ or g/cm³: for 1600 kg/m³, that is 1.6.</source>
<translation>Informe a densidade em t/m³ ou g/cm³: para 1600 kg/m³, é 1,6.</translation>
</message>
<message>
<source>Give the geometries inside `Barriers(...)`.</source>
<translation>Forneça as geometrias dentro de `Barriers(...)`.</translation>
</message>
<message>
<source>Give the laboratory's limit under the advanced parameter 'Detection limit' or 'Limit field', or write it into the cells, as in &lt;0.5. If it is not known, the lowest measured value is a cautious limit.</source>
<translation>Informe o limite do laboratório no parâmetro avançado 'Limite de detecção' ou 'Campo de limite', ou escreva-o nas células, como &lt;0.5. Se ele não for conhecido, o menor valor medido é um limite prudente.</translation>
</message>
<message>
<source>Give the measurements as one table, or as files, but not both.</source>
<translation>Dê as medições como uma tabela ou como arquivos, mas não ambos.</translation>
</message>
<message>
<source>Give the methods in a dict, by name.</source>
<translation>Informe os métodos em um dict, por nome.</translation>
</message>
<message>
<source>Give the names of the columns, and not the columns themselves.</source>
<translation>Informe os nomes das colunas, e não as próprias colunas.</translation>
</message>
<message>
<source>Give the porosity as a share between 0 and 1: for 30%, that is 0.3.</source>
<translation>Informe a porosidade como uma proporção entre 0 e 1: para 30%, é 0,3.</translation>
</message>
<message>
<source>Give the raster without the field to fit, validate and map with the same values.</source>
<translation>Informe o raster sem o campo para ajustar, validar e mapear com os mesmos valores.</translation>
</message>
<message>
<source>Give the secondary variables as a tuple, even if there is one.</source>
<translation>Informe as variáveis secundárias em uma tupla, mesmo que haja só uma.</translation>
</message>
<message>
<source>Gives each polygon its mean and its total, and with a threshold the part of it above that, each with an interval. Zonal statistics of a standard-error raster cannot, since errors partly cancel. With a time field it does so for each time, and for months or years. With depth fields it gives each slice's mean, the volume above the threshold and the mass.</source>
<translation>Dá a cada polígono sua média e seu total e, com um limiar, a parte acima dele, cada um com um intervalo. As estatísticas zonais de um raster de erro padrão não conseguem, pois os erros se compensam em parte. Com um campo de tempo, faz isso para cada tempo, e por meses ou anos. Com campos de profundidade, dá a média de cada fatia, o volume acima do limiar e a massa.</translation>
</message>
<message>
<source>Gives every station mean 0 and standard deviation 1.</source>
<translation>Dá a cada estação média 0 e desvio padrão 1.</translation>
</message>
<message>
<source>Gives simple kriging. In the data's own units.</source>
<translation>Resulta em krigagem simples. Nas unidades dos dados.</translation>
</message>
<message>
<source>Gives the altitude where there is no field. Maps of altitude-corrected series need it.</source>
<translation>Fornece a altitude quando não há campo. Necessário para mapear séries corrigidas pela altitude.</translation>
</message>
<message>
<source>Gives the rasters a band for each period, with the uncertainty of its mean or sum.</source>
<translation>Dá aos rasters uma banda por período, com a incerteza da sua média ou soma.</translation>
</message>
<message>
<source>Global sill</source>
<translation>Patamar global</translation>
</message>
<message>
<source>Good estimates follow the diagonal. Honest standard errors follow the bell curve and the diagonal.</source>
<translation>Boas estimativas seguem a diagonal. Erros padrão realistas seguem a curva normal e a diagonal.</translation>
</message>
<message>
<source>Grey lines are single places. Where they fan out, the effect depends on the other covariates or on the region.</source>
<translation>As linhas cinza são lugares isolados. Onde se abrem em leque, o efeito depende das outras covariáveis ou da região.</translation>
</message>
<message>
<source>Grey lines are up to 20 realisations, at one place near the middle.</source>
<translation>As linhas cinza são até 20 realizações, em um local perto do centro.</translation>
</message>
<message>
<source>Grey lines are up to 20 realisations. The variograms are of the transformed values; a trend lifts them above the model.</source>
<translation>As linhas cinza são até 20 realizações. Os variogramas são dos valores transformados; uma tendência os eleva acima do modelo.</translation>
</message>
<message>
<source>Grid</source>
<translation>Grade</translation>
</message>
<message>
<source>Grid spacing</source>
<translation>Espaçamento da grade</translation>
</message>
<message>
<source>Grid warped by the barriers</source>
<translation>Grade deformada pelas barreiras</translation>
</message>
<message>
<source>Gridded product, with a band per time</source>
<translation>Produto em grade, com uma banda por tempo</translation>
</message>
<message>
<source>Ground raster</source>
<translation>Raster do terreno</translation>
</message>
<message>
<source>Group field</source>
<translation>Campo de grupo</translation>
</message>
<message>
<source>HTML files</source>
<translation>Arquivos HTML</translation>
</message>
<message>
<source>Haas's procedure</source>
<translation>o procedimento de Haas</translation>
</message>
<message>
<source>Haas's procedure fits an isotropic spherical model. Leave the shape and the anisotropy on automatic.</source>
<translation>O procedimento de Haas ajusta um modelo esférico isotrópico. Deixe a forma e a anisotropia em automático.</translation>
</message>
<message>
<source>Haas's procedure: windows of at least {sites} points, with lag classes of {lag}.</source>
<translation>Procedimento de Haas: janelas de pelo menos {sites} pontos, com classes de defasagem de {lag}.</translation>
</message>
<message>
<source>Hectares</source>
<translation>Hectares</translation>
</message>
<message>
<source>Held-out dispersion error, over the isotropic model's</source>
<translation>Erro de dispersão na validação, em relação ao do modelo isotrópico</translation>
</message>
<message>
<source>Held-out stations and times</source>
<translation>Estações e tempos reservados</translation>
</message>
<message>
<source>Held-out stations test how well each fit predicts their dispersions. The final model uses all stations.</source>
<translation>Estações reservadas testam a qualidade com que cada ajuste prediz suas dispersões. O modelo final usa todas as estações.</translation>
</message>
<message>
<source>Held-out values</source>
<translation>Valores reservados</translation>
</message>
<message>
<source>Held-out values are clearly likelier under curves than under lines.</source>
<translation>Os valores reservados são claramente mais verossímeis com curvas do que com retas.</translation>
</message>
<message>
<source>High among high</source>
<translation>Alto-alto</translation>
</message>
<message>
<source>High among low</source>
<translation>Alto-baixo</translation>
</message>
<message>
<source>Highest</source>
<translation>Máximo</translation>
</message>
<message>
<source>Highest possible value</source>
<translation>Maior valor possível</translation>
</message>
<message>
<source>Histogram</source>
<translation>Histograma</translation>
</message>
<message>
<source>Honest probabilities follow the diagonal. Each number counts the probabilities there.</source>
<translation>Probabilidades confiáveis seguem a diagonal. Cada número conta as probabilidades que há ali.</translation>
</message>
<message>
<source>Hour (UTC)</source>
<translation>Hora (UTC)</translation>
</message>
<message>
<source>Hour field</source>
<translation>Campo da hora</translation>
</message>
<message>
<source>Hours</source>
<translation>Horas</translation>
</message>
<message>
<source>How closely each place's series follows that location's.</source>
<translation>O quanto a série de cada lugar acompanha a desse local.</translation>
</message>
<message>
<source>How good the result is, whether its intervals can be trusted, and the model.</source>
<translation>A qualidade do resultado, se seus intervalos são confiáveis, e o modelo.</translation>
</message>
<message>
<source>How many cells away the neighbours are.</source>
<translation>A quantas células de distância ficam as vizinhas.</translation>
</message>
<message>
<source>How many lie outside the points' range, or in a class that has too few points.</source>
<translation>Quantas ficam fora da faixa dos pontos, ou em uma classe com poucos pontos.</translation>
</message>
<message>
<source>How many maps to draw.</source>
<translation>Quantos mapas gerar.</translation>
</message>
<message>
<source>How many places to propose.</source>
<translation>Quantos locais propor.</translation>
</message>
<message>
<source>How many steps earlier the neighbours are taken.</source>
<translation>Quantos passos antes as vizinhas são consideradas.</translation>
</message>
<message>
<source>How many zones?</source>
<translation>Quantas zonas?</translation>
</message>
<message>
<source>How often the map is right, which classes it confuses, and what was chosen.</source>
<translation>Com que frequência o mapa acerta, quais classes confunde e o que foi escolhido.</translation>
</message>
<message>
<source>How probable it must be that a place is above or below it.</source>
<translation>A probabilidade necessária para que um local conte como acima ou abaixo.</translation>
</message>
<message>
<source>How the measurements are arranged.</source>
<translation>Como as medições estão organizadas.</translation>
</message>
<message>
<source>How to complete the installation</source>
<translation>Como concluir a instalação</translation>
</message>
<message>
<source>I is near 1 for smooth patterns, near 0 for noise, and negative where neighbours alternate. z and the two-sided p use the variance under randomisation.</source>
<translation>I fica perto de 1 em padrões suaves, perto de 0 em ruído e negativo onde as vizinhas se alternam. z e o p bilateral usam a variância sob aleatorização.</translation>
</message>
<message>
<source>Id field of the stations</source>
<translation>Campo de ID das estações</translation>
</message>
<message>
<source>If some areas vary much more than others, try Moving-window kriging. Compare interpolation methods shows whether it helps.</source>
<translation>Se algumas áreas variam muito mais que outras, tente a Krigagem em janela móvel. Comparar métodos de interpolação mostra se isso ajuda.</translation>
</message>
<message>
<source>If the histograms differ much, try normal scores.</source>
<translation>Se os histogramas diferirem muito, tente os escores normais.</translation>
</message>
<message>
<source>If the numbers are elevations, say so under 'The depth fields hold'.</source>
<translation>Se os números são cotas, indique isso em 'Os campos de profundidade contêm'.</translation>
</message>
<message>
<source>Import a sheet of samples</source>
<translation>Importar uma planilha de amostras</translation>
</message>
<message>
<source>Import station series</source>
<translation>Importar séries de estações</translation>
</message>
<message>
<source>Importance</source>
<translation>Importância</translation>
</message>
<message>
<source>Importance is how far a covariate typically moves the estimate, alone and together with the others, as a share of the values' standard deviation. The shares need not add up, and covariates that are alike divide theirs.</source>
<translation>A importância é quanto uma covariável costuma mover a estimativa, sozinha e com as outras, como parcela do desvio padrão dos valores. As parcelas não precisam somar o total, e covariáveis parecidas dividem a sua.</translation>
</message>
<message>
<source>In '{label}', these field names are too long, and were shortened: {names}.</source>
<translation>Em '{label}', estes nomes de campo são longos demais e foram encurtados: {names}.</translation>
</message>
<message>
<source>In '{layer}', polygons that touch or overlap count as one. An edge between them is a barrier only if it is given as a line.</source>
<translation>Em '{layer}', os polígonos que se tocam ou se sobrepõem contam como um. Uma borda entre eles só é barreira se for dada como linha.</translation>
</message>
<message>
<source>In '{layer}', {repaired} invalid polygons were repaired and {skipped} empty ones skipped.</source>
<translation>Em '{layer}', {repaired} polígonos inválidos foram corrigidos e {skipped} vazios foram ignorados.</translation>
</message>
<message>
<source>In '{name}', from {span}, the mean is {value}, with an interval of {low} to {high}.</source>
<translation>Em '{name}', de {span}, a média é {value}, com um intervalo de {low} a {high}.</translation>
</message>
<message>
<source>In '{name}', no, false or 0 marks a non-detect.</source>
<translation>Em '{name}', no, false ou 0 marca um não detectado.</translation>
</message>
<message>
<source>In '{name}', yes, true or 1 marks a non-detect.</source>
<translation>Em '{name}', yes, true ou 1 marca um não detectado.</translation>
</message>
<message>
<source>In '{name}', {value} m³ of {volume} m³ lie above {threshold}, with an interval of {low} to {high} m³.</source>
<translation>Em '{name}', {value} m³ de {volume} m³ estão acima de {threshold}, com um intervalo de {low} a {high} m³.</translation>
</message>
<message>
<source>In '{table}', the row for configuration '{name}', run {run} is incomplete or repeated. Give each stack one full row.</source>
<translation>Em '{table}', a linha da configuração '{name}', execução {run}, está incompleta ou repetida. Dê a cada pilha uma única linha completa.</translation>
</message>
<message>
<source>In D-space</source>
<translation>No espaço D</translation>
</message>
<message>
<source>In NetCDF, the variable '{old}' is written as '{new}'.</source>
<translation>Em NetCDF, a variável '{old}' é gravada como '{new}'.</translation>
</message>
<message>
<source>In a sample of {places} places and {count} realisations, the mean is {mean}, and the standard deviation within a realisation averages {spread}.</source>
<translation>Em uma amostra de {places} locais e {count} realizações, a média é {mean}, e o desvio padrão dentro de uma realização é de {spread} em média.</translation>
</message>
<message>
<source>In a terminal, run: {command}</source>
<translation>Em um terminal, execute: {command}</translation>
</message>
<message>
<source>In a trial, curves had a held-out RMSE {share}% below that of lines.</source>
<translation>Em um teste, as curvas tiveram um RMSE de validação {share}% menor que o das retas.</translation>
</message>
<message>
<source>In both</source>
<translation>Em ambos</translation>
</message>
<message>
<source>In gaps, the removed effects were estimated again without the value.</source>
<translation>Nas lacunas, os efeitos retirados foram estimados de novo sem o valor.</translation>
</message>
<message>
<source>In order of benefit.</source>
<translation>Em ordem de benefício.</translation>
</message>
<message>
<source>In space</source>
<translation>No espaço</translation>
</message>
<message>
<source>In the paper, a quarter of the seeds per plant.</source>
<translation>No artigo, um quarto das sementes por planta.</translation>
</message>
<message>
<source>In the sample variogram, each limit is replaced by a plausible value that was drawn from the fitted model. So it agrees with that model a little too well.</source>
<translation>No variograma experimental, cada limite é substituído por um valor plausível sorteado do modelo ajustado. Por isso ele concorda com esse modelo um pouco mais do que deveria.</translation>
</message>
<message>
<source>In the scatterplot, the line rises where neighbours are alike. The grey band is what chance alone would give 19 times in 20.</source>
<translation>No diagrama de dispersão, a reta sobe quando os vizinhos se parecem. A faixa cinza é o que o acaso daria 19 vezes em 20.</translation>
</message>
<message>
<source>In the time unit. Fitted when empty.</source>
<translation>Na unidade de tempo. Ajustado se vazio.</translation>
</message>
<message>
<source>In the time unit. When empty: a year, or a day for hourly records under two years.</source>
<translation>Na unidade de tempo. Se vazio: um ano, ou um dia para registros horários de menos de dois anos.</translation>
</message>
<message>
<source>In the time unit. When empty: the data's own step.</source>
<translation>Na unidade de tempo. Se vazio: o passo dos próprios dados.</translation>
</message>
<message>
<source>In the time unit. When empty: the data's own step. If the period is empty too, sampling rounds get one time each.</source>
<translation>Na unidade de tempo. Se vazio: o passo dos próprios dados. Se o período também estiver vazio, cada campanha de amostragem recebe um só instante.</translation>
</message>
<message>
<source>In the units of the output CRS. Chosen from the extent when empty.</source>
<translation>Nas unidades do SRC de saída. Se vazio, é escolhido a partir da extensão.</translation>
</message>
<message>
<source>In the value field, -0.5 stands for &lt;0.5.</source>
<translation>No campo de valor, -0.5 significa &lt;0.5.</translation>
</message>
<message>
<source>In time</source>
<translation>No tempo</translation>
</message>
<message>
<source>In {count} cells the estimate is over ten times both the median and the lowest limit. A high value is possible there, but not likely, so do not read them as hot spots. To see what was found, map the median or the probability of exceeding.</source>
<translation>Em {count} células a estimativa passa de dez vezes tanto a mediana quanto o limite mais baixo. Ali um valor alto é possível, mas não provável, por isso não as leia como focos. Para ver o que foi encontrado, mapeie a mediana ou a probabilidade de exceder.</translation>
</message>
<message>
<source>In {count} of {total} boreholes the threshold is exceeded in the last sample, or at or below the bottom of the slices. It may be exceeded deeper than the results show.</source>
<translation>Em {count} de {total} sondagens o limiar é excedido na última amostra, ou na base das fatias ou abaixo dela. Ele pode ser excedido mais fundo do que os resultados mostram.</translation>
</message>
<message>
<source>In {count} of {total} samples the top lies below the bottom, so the two were exchanged.</source>
<translation>Em {count} de {total} amostras o topo fica abaixo da base, então os dois foram trocados.</translation>
</message>
<message>
<source>In {count} rows, the value and '{name}' disagree on whether the result is below or above its limit. Correct them, or choose another qualifier field.</source>
<translation>Em {count} linhas, o valor e '{name}' divergem sobre se o resultado está abaixo ou acima do seu limite. Corrija-as, ou escolha outro campo de qualificador.</translation>
</message>
<message>
<source>Include the cell's own past</source>
<translation>Incluir o passado da própria célula</translation>
</message>
<message>
<source>Inspect a result</source>
<translation>Inspecionar um resultado</translation>
</message>
<message>
<source>Install them with the package manager that installed QGIS.</source>
<translation>Instale-as com o gerenciador de pacotes que instalou o QGIS.</translation>
</message>
<message>
<source>Interpolates points to a raster, with a standard error for every cell. One variogram, fitted automatically, serves the whole map. Start here; if some areas are much rougher than others, try Moving-window kriging.</source>
<translation>Interpola pontos para um raster, com um erro padrão por célula. Um único variograma, ajustado automaticamente, serve a todo o mapa. Comece por aqui; se algumas áreas forem muito mais irregulares que outras, tente a Krigagem em janela móvel.</translation>
</message>
<message>
<source>Interval</source>
<translation>Intervalo</translation>
</message>
<message>
<source>Interval level (%)</source>
<translation>Nível do intervalo (%)</translation>
</message>
<message>
<source>Interval width</source>
<translation>Largura do intervalo</translation>
</message>
<message>
<source>Interval's lower bound</source>
<translation>Limite inferior do intervalo</translation>
</message>
<message>
<source>Interval's upper bound</source>
<translation>Limite superior do intervalo</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalos</translation>
</message>
<message>
<source>Inverse distance</source>
<translation>Inverso da distância</translation>
</message>
<message>
<source>Inverse distance and the published window get no automatic transform or calibration.</source>
<translation>O inverso da distância e a janela publicada não recebem transformação automática nem calibração.</translation>
</message>
<message>
<source>Inverse distance, each time</source>
<translation>Inverso da distância, por instante</translation>
</message>
<message>
<source>Isotropic kriging</source>
<translation>Krigagem isotrópica</translation>
</message>
<message>
<source>Isotropic kriging has an RMSE of {rmse} and a CRPS of {crps}; with the deformation they are {own_rmse} and {own_crps}.</source>
<translation>A krigagem isotrópica tem RMSE de {rmse} e CRPS de {crps}; com a deformação, são {own_rmse} e {own_crps}.</translation>
</message>
<message>
<source>It could predict only {count} of the held-out values.</source>
<translation>Só conseguiu prever {count} dos valores reservados.</translation>
</message>
<message>
<source>It fits best, of {count} that were tried.</source>
<translation>É a que melhor se ajusta, de {count} testadas.</translation>
</message>
<message>
<source>It gains {gain} in log-likelihood, which is more than chance would give.</source>
<translation>Ganha {gain} em log-verossimilhança, mais do que o acaso daria.</translation>
</message>
<message>
<source>It is a copy of the primary, so it adds nothing.</source>
<translation>É uma cópia da variável principal, então nada acrescenta.</translation>
</message>
<message>
<source>It is a natural cubic spline with {count} knots.</source>
<translation>É uma spline cúbica natural com {count} nós.</translation>
</message>
<message>
<source>It is not clear which column of '{table}' holds the values ({names}). Choose it under 'Value field'.</source>
<translation>Não está claro qual coluna de '{table}' contém os valores ({names}). Escolha-a em 'Campo de valor'.</translation>
</message>
<message>
<source>It is the likeliest for the common classes together, and serves the rare ones too.</source>
<translation>É o mais verossímil para o conjunto das classes comuns, e serve também para as raras.</translation>
</message>
<message>
<source>It is the safest, and no other shape fits clearly better.</source>
<translation>É a mais segura, e nenhuma outra forma se ajusta claramente melhor.</translation>
</message>
<message>
<source>It rests on {count} places, drawn by their weight over all times (orange is negative). The heaviest has {share}. The records of this time have {now} in all.</source>
<translation>Baseia-se em {count} locais, desenhados conforme o peso em todos os tempos (laranja é negativo). O de maior peso tem {share}. Os registros deste tempo somam {now}.</translation>
</message>
<message>
<source>It rests on {count} points, drawn by their weight (orange is negative). The heaviest has {share}.</source>
<translation>Baseia-se em {count} pontos, desenhados conforme o peso (laranja é negativo). O de maior peso tem {share}.</translation>
</message>
<message>
<source>It was given, or these points cannot show a direction.</source>
<translation>Foi informada, ou estes pontos não conseguem mostrar uma direção.</translation>
</message>
<message>
<source>It would gain {gain} in log-likelihood, which chance explains.</source>
<translation>Ganharia {gain} em log-verossimilhança, o que o acaso explica.</translation>
</message>
<message>
<source>Its deviation at each spatial lag.</source>
<translation>Seu desvio em cada defasagem espacial.</translation>
</message>
<message>
<source>Its direction and strength vary across the map. Automatic keeps it where the data support it, and only if the points in a window are not given.</source>
<translation>Sua direção e sua força variam no mapa. Automático a mantém onde os dados a sustentam, e só se os pontos de uma janela não forem informados.</translation>
</message>
<message>
<source>Its files belong to the project '{project}', and running would replace them.</source>
<translation>Seus arquivos pertencem ao projeto '{project}', e a execução os substituiria.</translation>
</message>
<message>
<source>Its files could not be opened. Check the free disk space.</source>
<translation>Não foi possível abrir seus arquivos. Verifique o espaço livre em disco.</translation>
</message>
<message>
<source>Its files in the folder are those of an earlier run.</source>
<translation>Seus arquivos na pasta são os de uma execução anterior.</translation>
</message>
<message>
<source>Its interval was calibrated without it.</source>
<translation>Seu intervalo foi calibrado sem ele.</translation>
</message>
<message>
<source>Its lead over {method} could be chance. Prefer the simpler one, or the one with more even coverage by region.</source>
<translation>Sua vantagem sobre {method} pode ser acaso. Prefira o método mais simples, ou o de cobertura mais uniforme por região.</translation>
</message>
<message>
<source>Its lead over {method} is clear, so map with it.</source>
<translation>Sua vantagem sobre {method} é clara, portanto use-o para mapear.</translation>
</message>
<message>
<source>Its limit, '{text}', is not one number. Correct it.</source>
<translation>Seu limite, '{text}', não é um único número. Corrija-o.</translation>
</message>
<message>
<source>Its negative numbers count as measured, since 'Negative numbers are limits' serves only the value field. If they are limits, write them as in &lt;0.5.</source>
<translation>Seus números negativos contam como medidos, pois 'Números negativos são limites' só se aplica ao campo de valor. Se forem limites, escreva-os na forma &lt;0.5.</translation>
</message>
<message>
<source>Its points lie far from all the primary's. Check the CRS of both layers.</source>
<translation>Seus pontos ficam longe de todos os da variável principal. Confira o SRC das duas camadas.</translation>
</message>
<message>
<source>Its rasters are one further covariate. Their times come from metadata or names.</source>
<translation>Seus rasters são mais uma covariável. Seus tempos vêm dos metadados ou dos nomes.</translation>
</message>
<message>
<source>Its rows have several units ({units}). Convert them to one.</source>
<translation>Suas linhas têm várias unidades ({units}). Converta-as para uma só.</translation>
</message>
<message>
<source>Its run cannot be read. Update the plugin, or make it anew.</source>
<translation>Não é possível ler sua execução. Atualize o complemento ou faça-o de novo.</translation>
</message>
<message>
<source>Its spherical variogram is not valid there. Use the default procedure.</source>
<translation>O seu variograma esférico não é válido ali. Use o procedimento padrão.</translation>
</message>
<message>
<source>Its subregion's variogram was refitted without it and some others; beyond {most} points, with the same shape. The whole map's variogram was not refitted.</source>
<translation>O variograma da sua sub-região foi reajustado sem ele e alguns outros; acima de {most} pontos, com a mesma forma. O do mapa inteiro não foi reajustado.</translation>
</message>
<message>
<source>Its tables are read as one.</source>
<translation>Suas tabelas são lidas como uma só.</translation>
</message>
<message>
<source>Its transform was chosen by the other points.</source>
<translation>Sua transformação foi escolhida pelos demais pontos.</translation>
</message>
<message>
<source>Its variation between cells</source>
<translation>Sua variação entre células</translation>
</message>
<message>
<source>Its window's variogram was refitted without it. The windows' size, shape and anisotropy were chosen once, with all the points.</source>
<translation>O variograma da sua janela foi reajustado sem ele. O tamanho, a forma e a anisotropia das janelas foram escolhidos uma vez, com todos os pontos.</translation>
</message>
<message>
<source>Join opposite edges</source>
<translation>Unir bordas opostas</translation>
</message>
<message>
<source>Joint</source>
<translation>Conjunto</translation>
</message>
<message>
<source>Joint refinement</source>
<translation>Refinamento conjunto</translation>
</message>
<message>
<source>Keep data for the Inspect tool</source>
<translation>Guardar dados para a ferramenta Inspecionar</translation>
</message>
<message>
<source>Keep only the covariates that help</source>
<translation>Manter só as covariáveis úteis</translation>
</message>
<message>
<source>Keep the order given</source>
<translation>Manter a ordem informada</translation>
</message>
<message>
<source>Kernel, as published</source>
<translation>Kernel, como publicado</translation>
</message>
<message>
<source>Known mean</source>
<translation>Média conhecida</translation>
</message>
<message>
<source>Kriged maps are smoother than the ground, so the zones differ less clearly at single samples than they do here.</source>
<translation>Mapas krigados são mais suaves que o terreno, então as zonas diferem menos claramente em amostras isoladas do que aqui.</translation>
</message>
<message>
<source>Kriges each time of station records in the deformed space, and puts season and station effects back. With a saved deformation and no time field, it kriges any other field measured in the region.</source>
<translation>Faz a krigagem de cada instante dos registros das estações no espaço deformado e repõe os efeitos sazonais e de cada estação. Com uma deformação salva e sem campo de tempo, faz a krigagem de qualquer outra variável medida na região.</translation>
</message>
<message>
<source>Kriges several fields in one run, or each substance of a long table, and optionally each group of points within its own boundary. Each map is the one that Kriging would make, with its own transform and variogram.</source>
<translation>Kriga vários campos em uma execução, ou cada substância de uma tabela longa e, opcionalmente, cada grupo de pontos dentro de seu próprio contorno. Cada mapa é o que a Krigagem faria, com sua transformação e seu variograma.</translation>
</message>
<message>
<source>Kriging</source>
<translation>Krigagem</translation>
</message>
<message>
<source>Kriging alone has an RMSE of {plain}. With the secondary variables it is {nothing} where nothing is known, as over most of the map, and {here} at their own points.</source>
<translation>A krigagem sozinha tem um RMSE de {plain}. Com as variáveis secundárias, ele é de {nothing} onde nada se conhece, como na maior parte do mapa, e de {here} nos pontos delas.</translation>
</message>
<message>
<source>Kriging by subregion</source>
<translation>Krigagem por sub-região</translation>
</message>
<message>
<source>Kriging by subregion fits its own variograms. Give no model.</source>
<translation>A Krigagem por sub-região ajusta seus próprios variogramas. Não informe um modelo.</translation>
</message>
<message>
<source>Kriging each time on its own has an RMSE of {alone}. With time, it is {mapping} at a new place, and {gap} in a gap of a station's own record.</source>
<translation>A krigagem de cada instante isolado tem RMSE de {alone}. Com o tempo incluído, ele é de {mapping} em um local novo e de {gap} em uma falha no registro da própria estação.</translation>
</message>
<message>
<source>Kriging in space</source>
<translation>Krigagem no espaço</translation>
</message>
<message>
<source>Kriging variances were multiplied by smooth local means of the squared standardised leave-one-out errors, in space and by level of the estimate.</source>
<translation>As variâncias de krigagem foram multiplicadas por médias locais suaves dos erros padronizados ao quadrado deixando um de fora, no espaço e por nível da estimativa.</translation>
</message>
<message>
<source>Kriging with a variogram of its own for every place, fitted to the points around it. Use it when some areas vary much more than others, and you have a hundred points or more.</source>
<translation>Krigagem com um variograma próprio para cada local, ajustado aos pontos ao redor. Use quando algumas áreas variam muito mais que outras e há cem pontos ou mais.</translation>
</message>
<message>
<source>Kriging with depth</source>
<translation>Krigagem com profundidade</translation>
</message>
<message>
<source>Kriging within the mask</source>
<translation>Krigagem dentro da máscara</translation>
</message>
<message>
<source>Kriging without barriers</source>
<translation>Krigagem sem barreiras</translation>
</message>
<message>
<source>Kriging's intervals hold best where the dots follow the line.</source>
<translation>Os intervalos da krigagem valem melhor quando os pontos seguem a reta.</translation>
</message>
<message>
<source>Kriging, each time</source>
<translation>Krigagem, por instante</translation>
</message>
<message>
<source>LISA, hot spots, cold spots, clusters, outliers, Anselin, false discovery rate, raster</source>
<translation>LISA, pontos quentes, pontos frios, agrupamentos, outliers, Anselin, taxa de falsas descobertas, raster</translation>
</message>
<message>
<source>Labelled lines of the confidence, with the field level.</source>
<translation>Linhas rotuladas da confiança, com o campo level.</translation>
</message>
<message>
<source>Labelled lines of the estimate, with the field level. They are dashed where the true value is more likely than not to lie nearer to another level.</source>
<translation>Linhas rotuladas da estimativa, com o campo level. São tracejadas onde o mais provável é que o valor real esteja mais perto de outro nível.</translation>
</message>
<message>
<source>Lag</source>
<translation>Defasagem</translation>
</message>
<message>
<source>Lag (cells)</source>
<translation>Defasagem (células)</translation>
</message>
<message>
<source>Lag 1</source>
<translation>Defasagem 1</translation>
</message>
<message>
<source>Lag width</source>
<translation>Largura da defasagem</translation>
</message>
<message>
<source>Last step</source>
<translation>Último passo</translation>
</message>
<message>
<source>Last time</source>
<translation>Instante final</translation>
</message>
<message>
<source>Layer</source>
<translation>Camada</translation>
</message>
<message>
<source>Layout</source>
<translation>Disposição</translation>
</message>
<message>
<source>Least squares</source>
<translation>Mínimos quadrados</translation>
</message>
<message>
<source>Leave it empty to krige another field with a saved deformation.</source>
<translation>Deixe vazio para krigar outra variável com uma deformação salva.</translation>
</message>
<message>
<source>Leave one out</source>
<translation>Deixar um de fora</translation>
</message>
<message>
<source>Leave out one point at a time, or give each point a fold.</source>
<translation>Deixe de fora um ponto por vez, ou dê uma partição a cada ponto.</translation>
</message>
<message>
<source>Leave out selected</source>
<translation>Excluir seleção</translation>
</message>
<message>
<source>Leave out suspect values and stations</source>
<translation>Excluir valores e estações suspeitos</translation>
</message>
<message>
<source>Leave out the points where</source>
<translation>Excluir os pontos em que</translation>
</message>
<message>
<source>Leave two out</source>
<translation>Deixar duas de fora</translation>
</message>
<message>
<source>Leaves out the cells where the map would extrapolate.</source>
<translation>Exclui as células em que o mapa extrapolaria.</translation>
</message>
<message>
<source>Left: the samples, and the curve that the map tends to far from them. The other plots show how much two samples differ about that curve, after any transform. Their line is what the model expects of the same pairs. Boreholes that crowd at hot spots can lift the dots above it.</source>
<translation>À esquerda: as amostras, e a curva para a qual o mapa tende longe delas. Os outros gráficos mostram quanto duas amostras diferem em torno dessa curva, após qualquer transformação. Sua linha é o que o modelo espera dos mesmos pares. Sondagens agrupadas em pontos quentes podem elevar os pontos acima dela.</translation>
</message>
<message>
<source>Length of the season</source>
<translation>Duração do ciclo sazonal</translation>
</message>
<message>
<source>Less certain</source>
<translation>Menos certo</translation>
</message>
<message>
<source>Let `dated_covariates` give all the covariates, and give no others.</source>
<translation>Deixe `dated_covariates` fornecer todas as covariáveis, e não forneça outras.</translation>
</message>
<message>
<source>Let the barriers block, or give points with values.</source>
<translation>Deixe as barreiras bloquearem, ou forneça pontos com valores.</translation>
</message>
<message>
<source>Level</source>
<translation>Nível</translation>
</message>
<message>
<source>Level of a dated covariate</source>
<translation>Nível de uma covariável datada</translation>
</message>
<message>
<source>Likeliest class</source>
<translation>Classe mais provável</translation>
</message>
<message>
<source>Likelihood</source>
<translation>Verossimilhança</translation>
</message>
<message>
<source>Limit</source>
<translation>Limite</translation>
</message>
<message>
<source>Limit and unit</source>
<translation>Limite e unidade</translation>
</message>
<message>
<source>Limit field</source>
<translation>Campo de limite</translation>
</message>
<message>
<source>Limits</source>
<translation>Limites</translation>
</message>
<message>
<source>Limits if the transform is automatic</source>
<translation>Limites se a transformação for automática</translation>
</message>
<message>
<source>Linear</source>
<translation>Linear</translation>
</message>
<message>
<source>Linear surface</source>
<translation>Superfície linear</translation>
</message>
<message>
<source>Load sample data</source>
<translation>Carregar dados de exemplo</translation>
</message>
<message>
<source>Local Moran's I</source>
<translation>I de Moran local</translation>
</message>
<message>
<source>Local anisotropy</source>
<translation>Anisotropia local</translation>
</message>
<message>
<source>Local correlation ellipses</source>
<translation>Elipses de correlação local</translation>
</message>
<message>
<source>Local correlation range, drawn at 1:{scale}</source>
<translation>Alcance da correlação local, desenhado em 1:{scale}</translation>
</message>
<message>
<source>Local mean</source>
<translation>Média local</translation>
</message>
<message>
<source>Local mean and spread</source>
<translation>Média e dispersão locais</translation>
</message>
<message>
<source>Local mean, with limits as numbers</source>
<translation>Média local, com os limites como números</translation>
</message>
<message>
<source>Local standard deviation</source>
<translation>Desvio padrão local</translation>
</message>
<message>
<source>Local stretch</source>
<translation>Estiramento local</translation>
</message>
<message>
<source>Local stretch (above 1: correlation fades faster)</source>
<translation>Estiramento local (acima de 1: a correlação decai mais depressa)</translation>
</message>
<message>
<source>Local variogram parameters</source>
<translation>Parâmetros do variograma local</translation>
</message>
<message>
<source>Local variograms</source>
<translation>Variogramas locais</translation>
</message>
<message>
<source>Location for the correlation map</source>
<translation>Local para o mapa de correlação</translation>
</message>
<message>
<source>Log</source>
<translation>Log</translation>
</message>
<message>
<source>Logarithm</source>
<translation>Logaritmo</translation>
</message>
<message>
<source>Long in the direction in which correlation reaches furthest.</source>
<translation>Alongadas na direção em que a correlação vai mais longe.</translation>
</message>
<message>
<source>Longer</source>
<translation>Mais longa</translation>
</message>
<message>
<source>Longest lag</source>
<translation>Defasagem máxima</translation>
</message>
<message>
<source>Low among high</source>
<translation>Baixo-alto</translation>
</message>
<message>
<source>Low among low</source>
<translation>Baixo-baixo</translation>
</message>
<message>
<source>Lower is clearer. The fewest zones whose overlap is within 5% of the lowest are suggested. Where the curves are flat, the ground changes gradually, and you may choose the number that is practical.</source>
<translation>Quanto menor, mais nítido. Sugere-se o menor número de zonas cuja sobreposição fica a até 5% da mínima. Onde as curvas são planas, o terreno muda gradualmente, e você pode escolher o número que for prático.</translation>
</message>
<message>
<source>Lower quantile</source>
<translation>Quantil inferior</translation>
</message>
<message>
<source>Lowest</source>
<translation>Mínimo</translation>
</message>
<message>
<source>Lowest possible value</source>
<translation>Menor valor possível</translation>
</message>
<message>
<source>Made with WarpKrige {version} on {date}.</source>
<translation>Feito com WarpKrige {version} em {date}.</translation>
</message>
<message>
<source>Make a map</source>
<translation>Fazer um mapa</translation>
</message>
<message>
<source>Make a print layout</source>
<translation>Criar um layout de impressão</translation>
</message>
<message>
<source>Make several maps</source>
<translation>Fazer vários mapas</translation>
</message>
<message>
<source>Make the map</source>
<translation>Fazer o mapa</translation>
</message>
<message>
<source>Makes points from a laboratory's sheet that has coordinates. Titles, a row of units, decimal commas and results such as &lt;0.5 are read as they are.</source>
<translation>Cria pontos a partir de uma planilha de laboratório com coordenadas. Títulos, uma linha de unidades, vírgulas decimais e resultados como &lt;0.5 são lidos como estão.</translation>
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
<translation>Muitas células contêm {codes}, longe dos outros valores. Foram usadas; se isso significa sem dados, digite-o em 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>Many tied values, such as zeros</source>
<translation>Muitos valores empatados, como zeros</translation>
</message>
<message>
<source>Map</source>
<translation>Mapa</translation>
</message>
<message>
<source>Map a smaller area, or clear the barriers.</source>
<translation>Mapeie uma área menor, ou limpe as barreiras.</translation>
</message>
<message>
<source>Map classes</source>
<translation>Mapear classes</translation>
</message>
<message>
<source>Map deformation</source>
<translation>Deformação do mapa</translation>
</message>
<message>
<source>Map every depth, by {fields}</source>
<translation>Cada profundidade, por {fields}</translation>
</message>
<message>
<source>Map many fields</source>
<translation>Mapear vários campos</translation>
</message>
<message>
<source>Map of the samples</source>
<translation>Mapa das amostras</translation>
</message>
<message>
<source>Map only near the points</source>
<translation>Mapear só perto dos pontos</translation>
</message>
<message>
<source>Map only within the points' hull</source>
<translation>Mapear só dentro da envoltória dos pontos</translation>
</message>
<message>
<source>Map over periods</source>
<translation>Mapear por períodos</translation>
</message>
<message>
<source>Mapping (station left out)</source>
<translation>Mapeamento (estação excluída)</translation>
</message>
<message>
<source>Maps a field and its standard error with a moving window, and draws contours of the estimate. As it opens, it runs on summer rain in North America.</source>
<translation>Mapeia uma variável e seu erro padrão com janela móvel e traça isolinhas da estimativa. Já vem configurado com a chuva de verão na América do Norte.</translation>
</message>
<message>
<source>Maps a variable that was measured sparsely, with the help of related ones that were measured more densely. They may lie at the same places, at some of them, or at none. For a variable that is known everywhere, give it to Kriging as a covariate instead.</source>
<translation>Mapeia uma variável medida esparsamente com a ajuda de outras relacionadas, medidas mais densamente. Elas podem estar nos mesmos locais, em alguns ou em nenhum. Uma variável conhecida em toda parte deve ir para a Krigagem como covariável.</translation>
</message>
<message>
<source>Maps and areas need each covariate everywhere. Add a raster for {names}: a field alone serves only point outputs and validation.</source>
<translation>Mapas e áreas exigem cada covariável em toda parte. Acrescente um raster para {names}: um campo sozinho serve apenas para as saídas de pontos e a validação.</translation>
</message>
<message>
<source>Maps classes such as soil types or rocks, from words or codes at points. It gives the likeliest class, a probability for each class, and how sure the map is.</source>
<translation>Mapeia classes como tipos de solo ou rochas, a partir de palavras ou códigos em pontos. Dá a classe mais provável, uma probabilidade para cada classe e o grau de certeza do mapa.</translation>
</message>
<message>
<source>Maps made</source>
<translation>Mapas feitos</translation>
</message>
<message>
<source>Maps samples from boreholes or soil profiles in slices, with a standard error for every cell. Each sample is the mean over its own interval, and every depth informs the others. For the volume above a limit, use Means and totals by area with the same fields.</source>
<translation>Mapeia em fatias as amostras de sondagens ou perfis de solo, com um erro padrão para cada célula. Cada amostra é a média do seu próprio intervalo, e cada profundidade informa as outras. Para o volume acima de um limite, use Médias e totais por área com os mesmos campos.</translation>
</message>
<message>
<source>Maps station or moving-sensor records through time, using neighbouring times as well as neighbouring places. It also fills gaps in the records, and predicts between the observed times and beyond them.</source>
<translation>Mapeia ao longo do tempo registros de estações ou de sensores móveis, usando tanto instantes vizinhos quanto locais vizinhos. Também preenche falhas nos registros e prediz entre os instantes observados e além deles.</translation>
</message>
<message>
<source>Maps that could not be made</source>
<translation>Mapas que não puderam ser feitos</translation>
</message>
<message>
<source>Maps that could not be made again: {count}.</source>
<translation>Mapas que não puderam ser refeitos: {count}.</translation>
</message>
<message>
<source>Marks the values that are limits: &lt;, U, ND, true or 1 for a non-detect, and &gt; above the range. In a field named like 'detected', false or 0 is a non-detect.</source>
<translation>Marca os valores que são limites: &lt;, U, ND, true ou 1 para um não detectado, e &gt; acima da faixa de medição. Em um campo com nome como 'detected', false ou 0 é um não detectado.</translation>
</message>
<message>
<source>Mask</source>
<translation>Máscara</translation>
</message>
<message>
<source>Mask's group field</source>
<translation>Campo de grupo da máscara</translation>
</message>
<message>
<source>Match them to each time</source>
<translation>Associá-las a cada tempo</translation>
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
<translation>Matérn (suavidade {value})</translation>
</message>
<message>
<source>Matérn smoothness</source>
<translation>Suavidade de Matérn</translation>
</message>
<message>
<source>Maximum over depth</source>
<translation>Máximo em profundidade</translation>
</message>
<message>
<source>Mean</source>
<translation>Média</translation>
</message>
<message>
<source>Mean SAD of its single parameters (%)</source>
<translation>SAD médio de seus parâmetros isolados (%)</translation>
</message>
<message>
<source>Mean absolute error</source>
<translation>Erro absoluto médio</translation>
</message>
<message>
<source>Mean dispersal distance (cells)</source>
<translation>Distância média de dispersão (células)</translation>
</message>
<message>
<source>Mean error</source>
<translation>Erro médio</translation>
</message>
<message>
<source>Mean in depth</source>
<translation>Média em profundidade</translation>
</message>
<message>
<source>Mean kriging variance</source>
<translation>Variância média de krigagem</translation>
</message>
<message>
<source>Mean of the realisations</source>
<translation>Média das realizações</translation>
</message>
<message>
<source>Mean squared error of dispersion</source>
<translation>Erro quadrático médio da dispersão</translation>
</message>
<message>
<source>Mean {field}</source>
<translation>Média de {field}</translation>
</message>
<message>
<source>Mean, median, spread and standard error over the runs, at every step or lag.</source>
<translation>Média, mediana, variabilidade e erro padrão entre as execuções, em cada passo ou defasagem.</translation>
</message>
<message>
<source>Means and sums over periods</source>
<translation>Médias e somas por período</translation>
</message>
<message>
<source>Means and totals by area</source>
<translation>Médias e totais por área</translation>
</message>
<message>
<source>Means by area</source>
<translation>Médias por área</translation>
</message>
<message>
<source>Means by area and period</source>
<translation>Médias por área e período</translation>
</message>
<message>
<source>Means over periods need a time field. Choose one, or clear that output.</source>
<translation>As médias por período precisam de um campo de tempo. Escolha um, ou limpe essa saída.</translation>
</message>
<message>
<source>Measure distances within the mask</source>
<translation>Medir as distâncias dentro da máscara</translation>
</message>
<message>
<source>Measure distances within the mask (the boundary)</source>
<translation>Medir as distâncias dentro da máscara (o limite)</translation>
</message>
<message>
<source>Measured value</source>
<translation>Valor medido</translation>
</message>
<message>
<source>Measurement error field</source>
<translation>Campo do erro de medição</translation>
</message>
<message>
<source>Measurements</source>
<translation>Medições</translation>
</message>
<message>
<source>Measures how alike neighbouring cells are, for every step of a raster stack and for several distances. Use it to follow patchiness through time, or to check a model's residuals.</source>
<translation>Mede a semelhança entre células vizinhas, em cada passo de uma pilha de rasters e a várias distâncias. Use para acompanhar a formação de manchas ao longo do tempo ou para verificar os resíduos de um modelo.</translation>
</message>
<message>
<source>Measures how alike neighbouring points or polygons are, and shows where they cluster. Use it on a model's residuals too. With a time field it does so for each time, and gives the space-time index.</source>
<translation>Mede quanto pontos ou polígonos vizinhos se parecem, e mostra onde se agrupam. Serve também para os resíduos de um modelo. Com um campo de tempo, faz isso para cada tempo, e dá o índice espaço-temporal.</translation>
</message>
<message>
<source>Measures how values grow less alike with both distance and time, and fits a product-sum model of that. Use it to study the structure of station or moving-sensor records, or to save a model for Space-time kriging.</source>
<translation>Mede como os valores perdem semelhança com a distância e com o tempo, e ajusta a isso um modelo produto-soma. Use para estudar a estrutura de registros de estações ou de sensores móveis, ou para salvar um modelo para a Krigagem espaço-temporal.</translation>
</message>
<message>
<source>Measures how values grow less alike with distance, and fits a model of that. Use it to study the spatial structure, or to save a model for Kriging. Shape and anisotropy are chosen automatically, and any parameter can be held fixed.</source>
<translation>Mede como os valores perdem semelhança com a distância e ajusta a isso um modelo. Use para estudar a estrutura espacial ou para salvar um modelo para a Krigagem. O tipo e a anisotropia são escolhidos automaticamente, e qualquer parâmetro pode ser fixado.</translation>
</message>
<message>
<source>Measures how well a cell's value follows from its neighbours' one step earlier, over a whole raster stack. Use it to tell spreading or lasting patterns from ones that flicker.</source>
<translation>Mede o quanto o valor de uma célula decorre do de suas vizinhas um passo antes, em toda uma pilha de rasters. Use para distinguir padrões que se propagam ou persistem dos que oscilam.</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Median of the neighbours</source>
<translation>Mediana dos vizinhos</translation>
</message>
<message>
<source>Median polish</source>
<translation>Polimento de medianas</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Methods are ranked by CRPS, which rewards both close estimates and honest intervals. Coverage by region shows where a method's intervals are too narrow or too wide.</source>
<translation>Os métodos são classificados pelo CRPS, que premia tanto estimativas próximas quanto intervalos realistas. A cobertura por região mostra onde os intervalos de um método são estreitos ou largos demais.</translation>
</message>
<message>
<source>Methods, for a paper</source>
<translation>Métodos, para um artigo</translation>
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
<translation>Espaçamento mínimo</translation>
</message>
<message>
<source>Minor / major</source>
<translation>Menor / maior</translation>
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
<translation>Desajuste acima do melhor</translation>
</message>
<message>
<source>Misfit is in log-likelihood units. Under REML the exponential shape is kept unless another gains over 2. Anisotropy must gain over 3, and more if it is strong. An added structure must gain over 6.</source>
<translation>O desajuste está em unidades de log-verossimilhança. Com REML, a forma exponencial é mantida salvo se outra ganhar mais de 2. A anisotropia precisa ganhar mais de 3, e mais se for forte. Uma estrutura adicional precisa ganhar mais de 6.</translation>
</message>
<message>
<source>Missing-value codes</source>
<translation>Códigos de valor ausente</translation>
</message>
<message>
<source>Missouri site</source>
<translation>Área do Missouri</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Models tried</source>
<translation>Modelos testados</translation>
</message>
<message>
<source>Month</source>
<translation>Mês</translation>
</message>
<message>
<source>Month field</source>
<translation>Campo do mês</translation>
</message>
<message>
<source>Month first</source>
<translation>Mês primeiro</translation>
</message>
<message>
<source>Monthly precipitation grids</source>
<translation>Grades de precipitação mensal</translation>
</message>
<message>
<source>Monthly precipitation in Colorado</source>
<translation>Precipitação mensal no Colorado</translation>
</message>
<message>
<source>Months and years need dates. Choose the whole record as the period.</source>
<translation>Meses e anos precisam de datas. Escolha todo o registro como período.</translation>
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
<translation>O I de Moran em cada tempo.</translation>
</message>
<message>
<source>Moran's I between neighbouring cells is typically {value}. Near 1, neighbours are alike; near 0, unrelated; below 0, they alternate.</source>
<translation>O I de Moran típico entre células vizinhas é {value}. Perto de 1, as vizinhas são parecidas; perto de 0, não têm relação; abaixo de 0, alternam-se.</translation>
</message>
<message>
<source>Moran's I is {moran} on average over the times, and the space-time index is {index}.</source>
<translation>O I de Moran é {moran} em média nos tempos, e o índice espaço-temporal é {index}.</translation>
</message>
<message>
<source>Moran's I is {moran}: near 1, neighbours are alike; near 0, unrelated.</source>
<translation>O I de Moran é {moran}: perto de 1, os vizinhos se parecem; perto de 0, não têm relação.</translation>
</message>
<message>
<source>Moran's I of a layer</source>
<translation>I de Moran de uma camada</translation>
</message>
<message>
<source>More certain</source>
<translation>Mais certo</translation>
</message>
<message>
<source>More than chance</source>
<translation>Mais que o acaso</translation>
</message>
<message>
<source>Most seeds per plant</source>
<translation>Máximo de sementes por planta</translation>
</message>
<message>
<source>Moving window as published</source>
<translation>Janela móvel como publicada</translation>
</message>
<message>
<source>Moving windows fit their own variograms. Clear the given one.</source>
<translation>As janelas móveis ajustam seus próprios variogramas. Limpe o que foi dado.</translation>
</message>
<message>
<source>Moving-window kriging</source>
<translation>Krigagem em janela móvel</translation>
</message>
<message>
<source>Moving-window map with contours</source>
<translation>Mapa por janela móvel com isolinhas</translation>
</message>
<message>
<source>Moving-window variograms</source>
<translation>Variogramas de janela móvel</translation>
</message>
<message>
<source>Much longer: places vary together</source>
<translation>Bem mais longa: os locais variam juntos</translation>
</message>
<message>
<source>Name in titles</source>
<translation>Nome nos títulos</translation>
</message>
<message>
<source>Name two different stations, separated by a semicolon. They are called: {names}.</source>
<translation>Indique duas estações diferentes, separadas por ponto e vírgula. Os nomes são: {names}.</translation>
</message>
<message>
<source>Names each polygon's group. When empty, a field named as the group field is used, or else each group gets the polygons that its points lie in.</source>
<translation>Nomeia o grupo de cada polígono. Se vazio, usa-se um campo com o nome do campo de grupo; senão, cada grupo recebe os polígonos em que estão seus pontos.</translation>
</message>
<message>
<source>Names of rasters or fields whose numbers are codes, separated by semicolons. Words, and rasters with a colour table or unique values, are classes anyway.</source>
<translation>Nomes de rasters ou campos cujos números são códigos, separados por ponto e vírgula. Palavras, e rasters com tabela de cores ou valores únicos, sempre são classes.</translation>
</message>
<message>
<source>Names slanted boreholes, so that validation holds each out whole.</source>
<translation>Nomeia as sondagens inclinadas, para que a validação separe cada uma por inteiro.</translation>
</message>
<message>
<source>Names the stations, and keeps a moving sensor's records together. When empty, a location is a station.</source>
<translation>Dá nome às estações e mantém juntos os registros de um sensor móvel. Se vazio, cada local é uma estação.</translation>
</message>
<message>
<source>Names the subregions in the report.</source>
<translation>Dá nome às sub-regiões no relatório.</translation>
</message>
<message>
<source>Near 1, each cell belongs to one zone alone. Higher, the zones overlap more.</source>
<translation>Perto de 1, cada célula pertence a uma só zona. Mais alto, as zonas se sobrepõem mais.</translation>
</message>
<message>
<source>Nearest boreholes used</source>
<translation>Sondagens mais próximas usadas</translation>
</message>
<message>
<source>Nearest observations used</source>
<translation>Observações mais próximas usadas</translation>
</message>
<message>
<source>Nearest points of each variable</source>
<translation>Pontos mais próximos de cada variável</translation>
</message>
<message>
<source>Nearest points used</source>
<translation>Pontos mais próximos usados</translation>
</message>
<message>
<source>Nearly every sample has a position of its own, and counts as a borehole. If several come from one, choose the field that names it, so that validation holds them out together.</source>
<translation>Quase toda amostra tem sua própria posição, e conta como uma sondagem. Se várias vêm de uma só, escolha o campo que a nomeia, para que a validação as separe juntas.</translation>
</message>
<message>
<source>Needed only if the table of limits has several columns of numbers.</source>
<translation>Necessária apenas se a tabela de limites tiver várias colunas de números.</translation>
</message>
<message>
<source>Negative numbers are limits</source>
<translation>Números negativos são limites</translation>
</message>
<message>
<source>Neighbourhood</source>
<translation>Vizinhança</translation>
</message>
<message>
<source>Neighbouring points are no more alike than distant ones, so any map of these data will be nearly flat.</source>
<translation>Pontos vizinhos não são mais parecidos que os distantes, por isso qualquer mapa destes dados será quase uniforme.</translation>
</message>
<message>
<source>Neighbours are hardly alike, so any map will be nearly flat.</source>
<translation>Os vizinhos mal se parecem, então qualquer mapa será quase plano.</translation>
</message>
<message>
<source>Neighbours are more alike than chance would make them (p {p}).</source>
<translation>Os vizinhos se parecem mais do que por acaso (p {p}).</translation>
</message>
<message>
<source>Neighbours are polygons that touch.</source>
<translation>Os vizinhos são os polígonos que se tocam.</translation>
</message>
<message>
<source>Neighbours differ more than chance would make them (p {p}).</source>
<translation>Os vizinhos diferem mais do que por acaso (p {p}).</translation>
</message>
<message>
<source>Neighbours lie within {length}.</source>
<translation>Os vizinhos ficam a até {length}.</translation>
</message>
<message>
<source>Neither their neighbours nor the primary variable bear them out.</source>
<translation>Nem suas vizinhas nem a variável principal as confirmam.</translation>
</message>
<message>
<source>Nests a second structure, for variation at two scales.</source>
<translation>Aninha uma segunda estrutura, para variação em duas escalas.</translation>
</message>
<message>
<source>Never</source>
<translation>Nunca</translation>
</message>
<message>
<source>New samples</source>
<translation>Novas amostras</translation>
</message>
<message>
<source>Next</source>
<translation>Avançar</translation>
</message>
<message>
<source>Next, krige the field anomaly, and give the saved effects under 'Removed effects'.</source>
<translation>Em seguida, faça a krigagem do campo anomaly e informe os efeitos salvos em 'Efeitos removidos'.</translation>
</message>
<message>
<source>No</source>
<translation>Não</translation>
</message>
<message>
<source>No CRS</source>
<translation>Sem SRC</translation>
</message>
<message>
<source>No CRS is given, so the positions are taken as planar. For degrees, give one.</source>
<translation>Nenhum SRC foi informado, então as posições são tomadas como planas. Para graus, informe um.</translation>
</message>
<message>
<source>No barrier lies anywhere near the points. Check each layer's CRS.</source>
<translation>Não há nenhuma barreira perto dos pontos. Verifique o SRC de cada camada.</translation>
</message>
<message>
<source>No barrier lies between two points, so the barriers matter only behind them.</source>
<translation>Nenhuma barreira fica entre dois pontos, por isso as barreiras só importam atrás delas.</translation>
</message>
<message>
<source>No cell could be mapped. Check that the extent, mask and covariates overlap, that cells are smaller than the mask, and the search radius.</source>
<translation>Nenhuma célula pôde ser mapeada. Verifique se a extensão, a máscara e as covariáveis se sobrepõem e se as células são menores que a máscara, e confira o raio de busca.</translation>
</message>
<message>
<source>No cell has a value in every raster. Check that they and the mask overlap, and take separate fields one at a time.</source>
<translation>Nenhuma célula tem valor em todos os rasters. Verifique se eles e a máscara se sobrepõem, e trate talhões separados um de cada vez.</translation>
</message>
<message>
<source>No column of '{table}' is named after a date. Name them as YYYY-MM-DD, or choose another layout.</source>
<translation>Nenhuma coluna de '{table}' tem uma data como nome. Nomeie-as como AAAA-MM-DD ou escolha outra disposição.</translation>
</message>
<message>
<source>No column of '{table}' is named after a station. Check the layout and the station id field.</source>
<translation>Nenhuma coluna de '{table}' tem o nome de uma estação. Verifique a disposição e o campo de ID das estações.</translation>
</message>
<message>
<source>No columns of coordinates were found in '{table}'. Name them x and y, or longitude and latitude. Its columns are: {columns}.</source>
<translation>Não foram encontradas colunas de coordenadas em '{table}'. Chame-as de x e y, ou longitude e latitude. Suas colunas são: {columns}.</translation>
</message>
<message>
<source>No columns of positions were found among {names}. Name them as x and y.</source>
<translation>Nenhuma coluna de posição foi encontrada entre {names}. Indique-as como x e y.</translation>
</message>
<message>
<source>No feature has a neighbour. Choose the nearest, or a longer distance.</source>
<translation>Nenhuma feição tem vizinho. Escolha os mais próximos, ou uma distância maior.</translation>
</message>
<message>
<source>No held-out point could be predicted. Add points, or widen any search radius.</source>
<translation>Nenhum ponto reservado pôde ser previsto. Acrescente pontos, ou amplie o raio de busca, se houver.</translation>
</message>
<message>
<source>No map was made.</source>
<translation>Nenhum mapa foi feito.</translation>
</message>
<message>
<source>No measurements were given. Choose a table, files or a folder.</source>
<translation>Nenhuma medição foi dada. Escolha uma tabela, arquivos ou uma pasta.</translation>
</message>
<message>
<source>No new place lies nearer than this to another, or to an existing point. In the units of the points, or without them in those of the mask, the extent or the candidates. If not all fit, fewer are proposed.</source>
<translation>Nenhum local novo fica a menos desta distância de outro, nem de um ponto existente. Nas unidades dos pontos ou, sem eles, nas da máscara, da extensão ou dos candidatos. Se não couberem todos, são propostos menos.</translation>
</message>
<message>
<source>No new sample fits: every candidate place lies within {length} of an existing point. Lower the minimum spacing, or widen the area.</source>
<translation>Não cabe nenhuma amostra nova: todos os locais candidatos ficam a menos de {length} de um ponto existente. Reduza o espaçamento mínimo, ou amplie a área.</translation>
</message>
<message>
<source>No observation has a value, a time and a known station. Check the fields and the layout. If the positions are in a file of their own, give it as 'Stations'.</source>
<translation>Nenhuma observação tem valor, tempo e estação conhecida. Verifique os campos e a disposição. Se as posições estiverem em um arquivo separado, informe-o como 'Estações'.</translation>
</message>
<message>
<source>No output was asked for. Choose at least one.</source>
<translation>Nenhuma saída foi solicitada. Escolha pelo menos uma.</translation>
</message>
<message>
<source>No perturbation changed the output significantly. More runs, or larger perturbations, would show smaller effects.</source>
<translation>Nenhuma perturbação alterou a saída significativamente. Mais execuções, ou perturbações maiores, revelariam efeitos menores.</translation>
</message>
<message>
<source>No point has a depth in '{field}'. Choose another field.</source>
<translation>Nenhum ponto tem profundidade em '{field}'. Escolha outro campo.</translation>
</message>
<message>
<source>No point has a fold. Fill in the fold field, or clear it.</source>
<translation>Nenhum ponto tem partição. Preencha o campo de partições, ou limpe-o.</translation>
</message>
<message>
<source>No point has a value in '{field}'. Check the field, the selection and the layer's filter.</source>
<translation>Nenhum ponto tem valor em '{field}'. Verifique o campo, a seleção e o filtro da camada.</translation>
</message>
<message>
<source>No point has a value of every covariate ({names}). Check that they overlap the points, and their CRS.</source>
<translation>Nenhum ponto tem valor de todas as covariáveis ({names}). Verifique se elas se sobrepõem aos pontos e confira seu SRC.</translation>
</message>
<message>
<source>No point lies in any subregion. Check the polygons and their CRS.</source>
<translation>Nenhum ponto está dentro das sub-regiões. Verifique os polígonos e seu SRC.</translation>
</message>
<message>
<source>No point lies within the search radius of that spot. Click nearer to the points.</source>
<translation>Nenhum ponto está dentro do raio de busca desse local. Clique mais perto dos pontos.</translation>
</message>
<message>
<source>No raster was given. Choose rasters, or a folder that holds some.</source>
<translation>Nenhum raster foi informado. Escolha rasters ou uma pasta que os contenha.</translation>
</message>
<message>
<source>No raster was given. Choose the maps that the zones are to follow.</source>
<translation>Nenhum raster foi informado. Escolha os mapas que as zonas devem seguir.</translation>
</message>
<message>
<source>No result of WarpKrige is here. Select one in the Layers panel. A result needs its .warpkrige.npz file beside it.</source>
<translation>Não há resultado do WarpKrige aqui. Selecione um no painel Camadas. Um resultado precisa ter seu arquivo .warpkrige.npz na mesma pasta.</translation>
</message>
<message>
<source>No row has a position in '{x}' and '{y}'. Choose other columns.</source>
<translation>Nenhuma linha tem posição em '{x}' e '{y}'. Escolha outras colunas.</translation>
</message>
<message>
<source>No row has a position, a substance and a group. Check those fields.</source>
<translation>Nenhuma linha tem posição, substância e grupo. Verifique esses campos.</translation>
</message>
<message>
<source>No sample lies within {gap} of the ground raster. If some were taken near the surface, check that both have the same unit and vertical datum.</source>
<translation>Nenhuma amostra está a menos de {gap} do raster do terreno. Se algumas foram colhidas perto da superfície, verifique se ambos têm a mesma unidade e o mesmo datum vertical.</translation>
</message>
<message>
<source>No season was removed.</source>
<translation>Nenhuma sazonalidade foi removida.</translation>
</message>
<message>
<source>No sill is reached</source>
<translation>Nenhum patamar é atingido</translation>
</message>
<message>
<source>No station has a series of {least} times that varies. Fixed stations with repeated measurements are needed.</source>
<translation>Nenhuma estação tem uma série de {least} instantes que varie. São necessárias estações fixas com medições repetidas.</translation>
</message>
<message>
<source>No station of '{stations}' appears in '{table}', as a column name or in a station column. Choose the id field of each.</source>
<translation>Nenhuma estação de '{stations}' aparece em '{table}', nem como nome de coluna nem em uma coluna de estações. Escolha o campo de ID de cada tabela.</translation>
</message>
<message>
<source>No target has a position and all the covariates. Check their layer.</source>
<translation>Nenhum alvo tem posição e todas as covariáveis. Confira a camada deles.</translation>
</message>
<message>
<source>No times were found, so the steps are numbered.</source>
<translation>Nenhum instante foi encontrado, por isso os passos são numerados.</translation>
</message>
<message>
<source>No transform</source>
<translation>Sem transformação</translation>
</message>
<message>
<source>No transform is chosen for a given variogram, a known mean or a published procedure.</source>
<translation>Nenhuma transformação é escolhida para um variograma informado, uma média conhecida ou um procedimento publicado.</translation>
</message>
<message>
<source>No two points are within the longest lag. Make it longer, and check its unit.</source>
<translation>Nenhum par de pontos está dentro da defasagem máxima. Aumente-a e verifique sua unidade.</translation>
</message>
<message>
<source>No value is lower.</source>
<translation>Nenhum valor é menor.</translation>
</message>
<message>
<source>No value is negative, so no estimate or bound is. To allow negative results, give a 'Lowest possible value' below zero.</source>
<translation>Nenhum valor é negativo, portanto nenhuma estimativa ou limite é. Para permitir resultados negativos, informe um 'Menor valor possível' abaixo de zero.</translation>
</message>
<message>
<source>No value or no neighbour</source>
<translation>Sem valor ou sem vizinho</translation>
</message>
<message>
<source>No value was measured: each is only a limit, so the samples show no pattern to map. Report them as they are, or add samples with a detection.</source>
<translation>Nenhum valor foi medido: cada um é apenas um limite, então as amostras não mostram nenhum padrão para mapear. Relate-as como estão, ou acrescente amostras com detecção.</translation>
</message>
<message>
<source>No window could be fitted: the values hardly vary within any of them. Use a larger window, or Kriging.</source>
<translation>Não foi possível ajustar nenhuma janela: os valores quase não variam dentro delas. Use uma janela maior ou a Krigagem.</translation>
</message>
<message>
<source>No, each time</source>
<translation>Não, cada tempo</translation>
</message>
<message>
<source>Non-detect</source>
<translation>Não detectado</translation>
</message>
<message>
<source>Non-detects</source>
<translation>Não detectados</translation>
</message>
<message>
<source>Non-detects in '{field}': {count} of {total} values, below {limits}.</source>
<translation>Não detectados em '{field}': {count} de {total} valores, abaixo de {limits}.</translation>
</message>
<message>
<source>Non-detects that take the higher limit in '{name}': {count}.</source>
<translation>Não detectados que assumem o limite mais alto de '{name}': {count}.</translation>
</message>
<message>
<source>None</source>
<translation>Nenhuma</translation>
</message>
<message>
<source>None, as published</source>
<translation>Nenhum, como publicado</translation>
</message>
<message>
<source>Normal approximation</source>
<translation>Aproximação normal</translation>
</message>
<message>
<source>Normal plot</source>
<translation>Gráfico normal</translation>
</message>
<message>
<source>Normal quantile</source>
<translation>Quantil normal</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Escores normais</translation>
</message>
<message>
<source>Not mapped ({count} of {total}): {names}.</source>
<translation>Sem mapa ({count} de {total}): {names}.</translation>
</message>
<message>
<source>Not predicted</source>
<translation>Não previsto</translation>
</message>
<message>
<source>Not significant</source>
<translation>Não significativo</translation>
</message>
<message>
<source>Not suspect</source>
<translation>Não suspeito</translation>
</message>
<message>
<source>Not used</source>
<translation>Não usado</translation>
</message>
<message>
<source>Nothing can be written beside '{layer}'. Copy the results to another folder.</source>
<translation>Não é possível gravar ao lado de '{layer}'. Copie os resultados para outra pasta.</translation>
</message>
<message>
<source>Nothing can be written in the folder '{folder}' ({reason}). Choose another folder.</source>
<translation>Não é possível gravar na pasta '{folder}' ({reason}). Escolha outra pasta.</translation>
</message>
<message>
<source>Nothing is left of a station's series once its season is removed. Remove no season, or drop that station.</source>
<translation>Nada resta da série de uma estação após a remoção da sazonalidade. Não remova a sazonalidade, ou descarte essa estação.</translation>
</message>
<message>
<source>Nothing was detected in '{field}': all {count} values are below their limit ({limits}). That is the result, and there is no variation to map. Report the limit, or choose another field.</source>
<translation>Nada foi detectado em '{field}': todos os {count} valores estão abaixo do seu limite ({limits}). Esse é o resultado, e não há variação para mapear. Relate o limite, ou escolha outro campo.</translation>
</message>
<message>
<source>Nowhere surely above the limit, but in places the data cannot tell: {names}.</source>
<translation>Em nenhum lugar seguramente acima do limite, mas em alguns os dados não decidem: {names}.</translation>
</message>
<message>
<source>Nugget</source>
<translation>Efeito pepita</translation>
</message>
<message>
<source>Nugget and sill are in the squared units of the (transformed) values.</source>
<translation>O efeito pepita e o patamar estão nas unidades dos valores (transformados) ao quadrado.</translation>
</message>
<message>
<source>Number of folds</source>
<translation>Número de partições</translation>
</message>
<message>
<source>Number of lags</source>
<translation>Número de defasagens</translation>
</message>
<message>
<source>Number of neighbours</source>
<translation>Número de vizinhos</translation>
</message>
<message>
<source>Number of time lags</source>
<translation>Número de defasagens temporais</translation>
</message>
<message>
<source>Number of zones</source>
<translation>Número de zonas</translation>
</message>
<message>
<source>Numbers count {unit} since 1970 here. Give dates, as text such as 2005-01-31.</source>
<translation>Aqui os números contam {unit} desde 1970. Informe datas, como texto do tipo 2005-01-31.</translation>
</message>
<message>
<source>Numbers, or numbers written as text. Empty values are skipped.</source>
<translation>Números, ou números escritos como texto. Valores vazios são ignorados.</translation>
</message>
<message>
<source>Numbers, or numbers written as text. Results such as &lt;0.5 and &gt;2400 are read as limits. Empty values are skipped.</source>
<translation>Números, ou números escritos como texto. Resultados como &lt;0.5 e &gt;2400 são lidos como limites. Valores vazios são ignorados.</translation>
</message>
<message>
<source>Observations</source>
<translation>Observações</translation>
</message>
<message>
<source>Observed</source>
<translation>Observado</translation>
</message>
<message>
<source>Of a stretched variogram that is given whole. Otherwise leave it as it is.</source>
<translation>De um variograma esticado dado por inteiro. Caso contrário, deixe como está.</translation>
</message>
<message>
<source>Of areas and totals. Without a CRS, the map's unit counts as a metre.</source>
<translation>De áreas e totais. Sem SRC, a unidade do mapa conta como um metro.</translation>
</message>
<message>
<source>Of one unperturbed run.</source>
<translation>De uma execução sem perturbação.</translation>
</message>
<message>
<source>Of ranges, steps and periods. The log says which was chosen.</source>
<translation>De alcances, passos e períodos. O log diz qual foi escolhida.</translation>
</message>
<message>
<source>Of several, those that improve held-out predictions by more than chance.</source>
<translation>Dentre várias, as que melhoram a predição dos valores retidos mais do que o acaso.</translation>
</message>
<message>
<source>Of space-time models, only a product-sum or separable one serves here.</source>
<translation>Dos modelos espaço-temporais, aqui só serve um produto-soma ou separável.</translation>
</message>
<message>
<source>Of the confidence. When empty: 0.5; 0.7; 0.9.</source>
<translation>Da confiança. Se vazio: 0.5; 0.7; 0.9.</translation>
</message>
<message>
<source>Of the docks' plots and runs. The layer is not changed.</source>
<translation>Dos gráficos e execuções dos painéis. A camada não é alterada.</translation>
</message>
<message>
<source>Of the same run.</source>
<translation>Da mesma execução.</translation>
</message>
<message>
<source>Of times that state none: Europe/Paris, or +01:00. When empty: UTC.</source>
<translation>Dos horários que não o indicam: Europe/Paris ou +01:00. Se vazio: UTC.</translation>
</message>
<message>
<source>Of {count} perturbed cases, this many differ significantly from the reference. {counts}.</source>
<translation>Dos {count} casos perturbados, estas são as quantidades que diferem significativamente da referência. {counts}.</translation>
</message>
<message>
<source>Offset before the transform</source>
<translation>Constante somada antes da transformação</translation>
</message>
<message>
<source>On the ground</source>
<translation>No terreno</translation>
</message>
<message>
<source>On the same five folds, with each model as it was fitted to all the points.</source>
<translation>Nas mesmas cinco partições, com cada modelo como foi ajustado a todos os pontos.</translation>
</message>
<message>
<source>One cycle of {period} was removed from all stations.</source>
<translation>Um mesmo ciclo de {period} foi removido de todas as estações.</translation>
</message>
<message>
<source>One for all stations</source>
<translation>Uma para todas as estações</translation>
</message>
<message>
<source>One half of the record predicts them in the other, or the model has them.</source>
<translation>Uma metade do registro os prediz na outra, ou o modelo os contém.</translation>
</message>
<message>
<source>One of the model and this run goes by depth, and the other by elevation. Place the samples as they were for the model, or clear the model.</source>
<translation>Do modelo e desta execução, um segue a profundidade e o outro a cota. Posicione as amostras como para o modelo, ou limpe o modelo.</translation>
</message>
<message>
<source>One or more rasters. Every band is a time step.</source>
<translation>Um ou mais rasters. Cada banda é um passo de tempo.</translation>
</message>
<message>
<source>One point per observation.</source>
<translation>Um ponto por observação.</translation>
</message>
<message>
<source>One stretched variogram beats the product-sum by {gain} in log-likelihood.</source>
<translation>Um variograma esticado supera o produto-soma por {gain} em log-verossimilhança.</translation>
</message>
<message>
<source>One variogram for the whole map tends to give intervals that are too wide in calm regions and too narrow in rough ones.</source>
<translation>Um único variograma para todo o mapa tende a dar intervalos largos demais nas regiões homogêneas e estreitos demais nas irregulares.</translation>
</message>
<message>
<source>Only a model of Kriging has one variogram to save.</source>
<translation>Só um modelo de Kriging tem um único variograma para salvar.</translation>
</message>
<message>
<source>Only cells whose centre lies in these polygons are mapped.</source>
<translation>Só são mapeadas as células cujo centro está nestes polígonos.</translation>
</message>
<message>
<source>Only cells whose centre lies in these polygons count.</source>
<translation>Só contam as células cujo centro está nestes polígonos.</translation>
</message>
<message>
<source>Only kriging takes a known mean together with a transform.</source>
<translation>Só a krigagem aceita uma média conhecida junto com uma transformação.</translation>
</message>
<message>
<source>Only one of the layer and the model has a CRS, so they are taken to share their coordinates.</source>
<translation>Entre a camada e o modelo, só um tem SRC; supõe-se que ambos usem as mesmas coordenadas.</translation>
</message>
<message>
<source>Only polygons can touch. Choose the nearest, or a distance.</source>
<translation>Só polígonos podem se tocar. Escolha os mais próximos, ou uma distância.</translation>
</message>
<message>
<source>Only some features of '{layer}' were used, such as a selection.</source>
<translation>Só algumas feições de '{layer}' foram usadas, por exemplo uma seleção.</translation>
</message>
<message>
<source>Only the first 1000 realisations are written as fields. The summaries use all.</source>
<translation>Só as primeiras 1000 realizações são gravadas como campos. Os resumos usam todas.</translation>
</message>
<message>
<source>Only the rows with {values} are used.</source>
<translation>Apenas as linhas com {values} são usadas.</translation>
</message>
<message>
<source>Only the variograms of windows and subregions were refitted without it.</source>
<translation>Só os variogramas de janelas e sub-regiões foram reajustados sem ele.</translation>
</message>
<message>
<source>Only without a time field.</source>
<translation>Só sem campo de tempo.</translation>
</message>
<message>
<source>Only {count} of the values were measured. That is too few to show how high they go or how far they reach, so use the map only to see where there were detections.</source>
<translation>Apenas {count} dos valores foram medidos. É muito pouco para mostrar até quanto sobem ou até onde se estendem, então use o mapa só para ver onde houve detecções.</translation>
</message>
<message>
<source>Only {found} of the {count} samples fit: the search found no room for more at a minimum spacing of {length}. Lower the spacing, or widen the area.</source>
<translation>Só cabem {found} das {count} amostras: a busca não achou espaço para mais com um espaçamento mínimo de {length}. Reduza o espaçamento, ou amplie a área.</translation>
</message>
<message>
<source>Only {held} of {count} classes lie in the band, so the model may not suit these data. Look for outliers or a trend, or try a transform.</source>
<translation>Só {held} de {count} classes estão na faixa, portanto o modelo pode não servir. Procure valores discrepantes ou uma tendência, ou tente uma transformação.</translation>
</message>
<message>
<source>Open Kriging</source>
<translation>Abrir Krigagem</translation>
</message>
<message>
<source>Open a sheet</source>
<translation>Abrir uma planilha</translation>
</message>
<message>
<source>Open it</source>
<translation>Abrir</translation>
</message>
<message>
<source>Open the report</source>
<translation>Abrir o relatório</translation>
</message>
<message>
<source>Or a folder of files</source>
<translation>Ou uma pasta de arquivos</translation>
</message>
<message>
<source>Or a folder of rasters</source>
<translation>Ou uma pasta de rasters</translation>
</message>
<message>
<source>Or several files</source>
<translation>Ou vários arquivos</translation>
</message>
<message>
<source>Other classes</source>
<translation>Outras classes</translation>
</message>
<message>
<source>Other variables in the same layer, for cokriging. Any field may be empty in any row.</source>
<translation>Outras variáveis da mesma camada, para a cokrigagem. Qualquer campo pode estar vazio em qualquer linha.</translation>
</message>
<message>
<source>Otherwise, and beside covariate fields, only each raster's first band is.</source>
<translation>Caso contrário, e junto a campos de covariáveis, só a primeira banda de cada raster o é.</translation>
</message>
<message>
<source>Outdated: {title}</source>
<translation>Desatualizado: {title}</translation>
</message>
<message>
<source>Outliers</source>
<translation>Valores atípicos</translation>
</message>
<message>
<source>Outliers, stuck sensors, shifted clocks and poor matches. The log names them either way.</source>
<translation>Valores discrepantes, sensores travados, relógios defasados e más concordâncias. O registro os nomeia de todo modo.</translation>
</message>
<message>
<source>Output CRS</source>
<translation>SRC de saída</translation>
</message>
<message>
<source>Outputs</source>
<translation>Saídas</translation>
</message>
<message>
<source>Outside</source>
<translation>Fora</translation>
</message>
<message>
<source>Over the period's time steps. A sum suits amounts, such as daily rain. The lowest and highest possible values are those of one step, and the threshold is the period's.</source>
<translation>Sobre os passos de tempo do período. Uma soma serve para quantidades, como a chuva diária. Os valores mínimo e máximo possíveis são os de um passo, e o limiar é o do período.</translation>
</message>
<message>
<source>Over the realisations, at each cell. The quantiles bound the interval; with too few realisations for that, they are the model's own.</source>
<translation>Sobre as realizações, em cada célula. Os quantis limitam o intervalo; se houver poucas realizações para isso, são os do modelo.</translation>
</message>
<message>
<source>Overlap</source>
<translation>Sobreposição</translation>
</message>
<message>
<source>Pairs to leave out</source>
<translation>Pares a deixar de fora</translation>
</message>
<message>
<source>Paler is less certain</source>
<translation>Mais pálido: menos certo</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parâmetros</translation>
</message>
<message>
<source>Partial sill</source>
<translation>Patamar parcial</translation>
</message>
<message>
<source>Pass through every point, as for water levels</source>
<translation>Passar por todos os pontos, como para níveis de água</translation>
</message>
<message>
<source>Patches under {smallest} joined their neighbours. They were {share} of the area.</source>
<translation>As manchas com menos de {smallest} se juntaram às vizinhas. Eram {share} da área.</translation>
</message>
<message>
<source>Paths can stay within polygons, but not within lines.</source>
<translation>Os caminhos podem ficar dentro de polígonos, mas não de linhas.</translation>
</message>
<message>
<source>Periods</source>
<translation>Períodos</translation>
</message>
<message>
<source>Permutations</source>
<translation>Permutações</translation>
</message>
<message>
<source>Perturbation experiment</source>
<translation>Experimento de perturbação</translation>
</message>
<message>
<source>Pin down the parameters at the top of the ranking first.</source>
<translation>Determine melhor, antes de tudo, os parâmetros do topo da classificação.</translation>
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
<translation>Número de plantas próximas que reduz a produção de sementes</translation>
</message>
<message>
<source>Plants per cell at the start</source>
<translation>Plantas por célula no início</translation>
</message>
<message>
<source>Plot</source>
<translation>Gráfico</translation>
</message>
<message>
<source>Point (1,234.5)</source>
<translation>Ponto (1,234.5)</translation>
</message>
<message>
<source>Points</source>
<translation>Pontos</translation>
</message>
<message>
<source>Points further away are not used. Places with none stay empty.</source>
<translation>Pontos mais distantes não são usados. Locais sem nenhum ficam vazios.</translation>
</message>
<message>
<source>Points in a window</source>
<translation>Pontos por janela</translation>
</message>
<message>
<source>Points in the map's colours</source>
<translation>Pontos nas cores do mapa</translation>
</message>
<message>
<source>Points to predict at.</source>
<translation>Os pontos onde prever.</translation>
</message>
<message>
<source>Points to predict at. They need depth fields of the same names, or a Z.</source>
<translation>Pontos onde prever. Precisam de campos de profundidade com os mesmos nomes, ou de um Z.</translation>
</message>
<message>
<source>Points to predict at. With time, they need a field named as the time field.</source>
<translation>Pontos onde predizer. Com tempo, precisam de um campo com o mesmo nome do campo de tempo.</translation>
</message>
<message>
<source>Points with other variables, at any places.</source>
<translation>Pontos com outras variáveis, em quaisquer locais.</translation>
</message>
<message>
<source>Points, lines or polygons, in any CRS.</source>
<translation>Pontos, linhas ou polígonos, em qualquer SRC.</translation>
</message>
<message>
<source>Points, lines or polygons.</source>
<translation>Pontos, linhas ou polígonos.</translation>
</message>
<message>
<source>Points, or a table with coordinate columns. Not needed if the measurements have positions.</source>
<translation>Pontos, ou uma tabela com colunas de coordenadas. Dispensável se as medições tiverem posição.</translation>
</message>
<message>
<source>Polygons in any CRS. They may overlap.</source>
<translation>Polígonos em qualquer SRC. Podem se sobrepor.</translation>
</message>
<message>
<source>Polygons of what is above it, of what is below it, and of where the data cannot tell at the chosen confidence, with their areas in square metres.</source>
<translation>Polígonos do que está acima, do que está abaixo e de onde os dados não decidem com a confiança escolhida, com suas áreas em metros quadrados.</translation>
</message>
<message>
<source>Polygons that share a point (queen)</source>
<translation>Polígonos com um ponto em comum (rainha)</translation>
</message>
<message>
<source>Polygons that share an edge (rook)</source>
<translation>Polígonos com um lado em comum (torre)</translation>
</message>
<message>
<source>Porosity</source>
<translation>Porosidade</translation>
</message>
<message>
<source>Positions whose points disagree on the class: {count}. Each of their classes counts once. If they are different depths or dates, filter the layer to one.</source>
<translation>Posições cujos pontos divergem na classe: {count}. Cada uma de suas classes conta uma vez. Se forem profundidades ou datas diferentes, filtre a camada para deixar só uma.</translation>
</message>
<message>
<source>Positive values mean that patterns persist or spread, and negative values that highs are followed by lows. z and the two-sided p use the variance under normality.</source>
<translation>Valores positivos indicam que os padrões persistem ou se propagam; negativos, que altas são seguidas de baixas. z e o p bilateral usam a variância sob normalidade.</translation>
</message>
<message>
<source>Positive where a cell resembles its neighbours.</source>
<translation>Positivo onde a célula se parece com as vizinhas.</translation>
</message>
<message>
<source>Possible outlier: the value {value} of feature {id} at ({x}, {y}) is far from its neighbours and from the rest. It was used; check it.</source>
<translation>Possível valor atípico: o valor {value} da feição {id} em ({x}, {y}) destoa dos vizinhos e dos demais. Ele foi usado; verifique-o.</translation>
</message>
<message>
<source>Possible outlier: {station} has {value} at {first}, where about {number} is expected.</source>
<translation>Possível valor discrepante: {station} tem {value} em {first}, onde se espera cerca de {number}.</translation>
</message>
<message>
<source>Possible outliers are ringed.</source>
<translation>Os possíveis valores atípicos estão circulados.</translation>
</message>
<message>
<source>Possible outliers: {count}, far from all the others or from their neighbours. Check them.</source>
<translation>Possíveis valores atípicos: {count}, longe de todos os outros ou de seus vizinhos. Confira-os.</translation>
</message>
<message>
<source>Possibly a shifted clock: {station} runs {shift} ahead of its neighbours.</source>
<translation>Possível relógio defasado: {station} está {shift} à frente de suas vizinhas.</translation>
</message>
<message>
<source>Possibly a shifted clock: {station} runs {shift} behind its neighbours.</source>
<translation>Possível relógio defasado: {station} está {shift} atrás de suas vizinhas.</translation>
</message>
<message>
<source>Possibly a stuck sensor: {station} stays at {value} from {first} to {last}.</source>
<translation>Possível sensor travado: {station} fica em {value} de {first} a {last}.</translation>
</message>
<message>
<source>Possibly another unit: {station} varies {number} times as much as its neighbours.</source>
<translation>Possivelmente outra unidade: {station} varia {number} vezes o que variam suas vizinhas.</translation>
</message>
<message>
<source>Predicted</source>
<translation>Predito</translation>
</message>
<message>
<source>Predictions at points need target points. Choose a layer for them.</source>
<translation>As predições em pontos exigem pontos-alvo. Escolha uma camada para eles.</translation>
</message>
<message>
<source>Predictions at the target points</source>
<translation>Predições nos pontos-alvo</translation>
</message>
<message>
<source>Predicts the mean over a square of this side, not the value at a point. Cross-validation stays at points.</source>
<translation>Prediz a média em um quadrado com este lado, e não o valor em um ponto. A validação cruzada continua pontual.</translation>
</message>
<message>
<source>Prepared series</source>
<translation>Séries preparadas</translation>
</message>
<message>
<source>Prepared series take their transform from the preparation. Leave it on None here.</source>
<translation>As séries preparadas usam a transformação da preparação. Aqui, deixe-a em Nenhuma.</translation>
</message>
<message>
<source>Preview</source>
<translation>Prévia</translation>
</message>
<message>
<source>Probabilities</source>
<translation>Probabilidades</translation>
</message>
<message>
<source>Probability of each class</source>
<translation>Probabilidade de cada classe</translation>
</message>
<message>
<source>Probability of exceeding at any depth</source>
<translation>Probabilidade de exceder em alguma profundidade</translation>
</message>
<message>
<source>Probability of exceeding the threshold</source>
<translation>Probabilidade de exceder o limiar</translation>
</message>
<message>
<source>Procedure</source>
<translation>Procedimento</translation>
</message>
<message>
<source>Product-sum</source>
<translation>Produto-soma</translation>
</message>
<message>
<source>Proposed</source>
<translation>Propostos</translation>
</message>
<message>
<source>Proposed places</source>
<translation>Locais propostos</translation>
</message>
<message>
<source>Proposes new places that make the map surest or, with a threshold, that best settle where it is exceeded. It also ranks the existing points by what closing each would cost. Without values or a model it spreads the places evenly.</source>
<translation>Propõe novos locais que tornam o mapa mais seguro ou, com um limiar, que melhor esclarecem onde ele é excedido. Também ordena os pontos existentes pelo que custaria fechar cada um. Sem valores nem modelo, distribui os locais uniformemente.</translation>
</message>
<message>
<source>Put `automatic` or `Censored` around the method.</source>
<translation>Envolva o método em `automatic` ou `Censored`.</translation>
</message>
<message>
<source>Put back</source>
<translation>Restaurar</translation>
</message>
<message>
<source>Put the transform around the other steps, as `automatic` does.</source>
<translation>Ponha a transformação em volta das outras etapas, como faz `automatic`.</translation>
</message>
<message>
<source>QGIS shows {count} times in '{field}' wrongly or without their hours. They were read from '{table}' itself.</source>
<translation>O QGIS mostra {count} datas de '{field}' de forma errada ou sem as horas. Elas foram lidas diretamente de '{table}'.</translation>
</message>
<message>
<source>Quadratic</source>
<translation>Quadrática</translation>
</message>
<message>
<source>Quadratic surface</source>
<translation>Superfície quadrática</translation>
</message>
<message>
<source>Qualifier field</source>
<translation>Campo de qualificador</translation>
</message>
<message>
<source>Queen (8 directions)</source>
<translation>Rainha (8 direções)</translation>
</message>
<message>
<source>REML uses the points themselves, and usually predicts better than least squares on lag classes.</source>
<translation>O REML usa os próprios pontos e costuma predizer melhor que os mínimos quadrados sobre classes de defasagem.</translation>
</message>
<message>
<source>RMSE of gap filling</source>
<translation>RMSE do preenchimento de falhas</translation>
</message>
<message>
<source>RMSE of isotropic kriging</source>
<translation>RMSE da krigagem isotrópica</translation>
</message>
<message>
<source>RMSE of kriging each time on its own</source>
<translation>RMSE da krigagem de cada instante isolado</translation>
</message>
<message>
<source>RMSE without the barriers</source>
<translation>RMSE sem as barreiras</translation>
</message>
<message>
<source>Random field</source>
<translation>Campo aleatório</translation>
</message>
<message>
<source>Random folds</source>
<translation>Partições aleatórias</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semente aleatória</translation>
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
<translation>Alcance em profundidade</translation>
</message>
<message>
<source>Ranking</source>
<translation>Classificação</translation>
</message>
<message>
<source>Raster stack</source>
<translation>Pilha de rasters</translation>
</message>
<message>
<source>Raster value</source>
<translation>Valor do raster</translation>
</message>
<message>
<source>Rasters</source>
<translation>Rasters</translation>
</message>
<message>
<source>Read the class together with its confidence. A rare class is seldom the likeliest, so the map shows too little of it: to estimate its area, sum its probabilities. The report says which classes are mistaken for one another.</source>
<translation>Leia a classe junto com sua confiança. Uma classe rara poucas vezes é a mais provável, então o mapa a sub-representa: para estimar sua área, some suas probabilidades. O relatório diz quais classes são confundidas entre si.</translation>
</message>
<message>
<source>Read the estimate together with its standard error, or for skewed data with the interval's bounds. The report says what was chosen and why, and whether the intervals held.</source>
<translation>Leia a estimativa junto com seu erro padrão ou, para dados assimétricos, com os limites do intervalo. O relatório diz o que foi escolhido e por quê, e se os intervalos se confirmaram.</translation>
</message>
<message>
<source>Reading the data</source>
<translation>Leitura dos dados</translation>
</message>
<message>
<source>Real data are rougher in some places, and at some levels, than in others. The errors nearby and at like estimates scale the variance.</source>
<translation>Dados reais são mais irregulares em certos lugares e níveis. Os erros próximos, e em estimativas parecidas, ajustam a variância.</translation>
</message>
<message>
<source>Realisation</source>
<translation>Realização</translation>
</message>
<message>
<source>Realisation {number}</source>
<translation>Realização {number}</translation>
</message>
<message>
<source>Realisations</source>
<translation>Realizações</translation>
</message>
<message>
<source>Realisations at the target points</source>
<translation>Realizações nos pontos-alvo</translation>
</message>
<message>
<source>Recognised</source>
<translation>Reconhecidos</translation>
</message>
<message>
<source>Recommended method</source>
<translation>Método recomendado</translation>
</message>
<message>
<source>Redraws the map so that distance tells how differently two stations' series behave. Use it on long records from eight or more fixed stations, to see where mountains, coasts or winds shorten or lengthen correlation. Raw records need no preparation.</source>
<translation>Redesenha o mapa para que a distância indique o quanto diferem as séries de duas estações. Use com registros longos de oito ou mais estações fixas, para ver onde montanhas, litorais ou ventos encurtam ou alongam a correlação. Registros brutos dispensam preparação.</translation>
</message>
<message>
<source>Reference configuration</source>
<translation>Configuração de referência</translation>
</message>
<message>
<source>Region</source>
<translation>Região</translation>
</message>
<message>
<source>Regular grid</source>
<translation>Grade regular</translation>
</message>
<message>
<source>Reinstall QGIS from qgis.org: its macOS package includes them.</source>
<translation>Reinstale o QGIS a partir de qgis.org: o pacote para macOS já as inclui.</translation>
</message>
<message>
<source>Remove season and altitude effects</source>
<translation>Remover efeitos de sazonalidade e altitude</translation>
</message>
<message>
<source>Removed effects</source>
<translation>Efeitos removidos</translation>
</message>
<message>
<source>Removes the large-scale pattern, which would pass for autocorrelation.</source>
<translation>Remove o padrão de grande escala, que passaria por autocorrelação.</translation>
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
</message>
<message>
<source>Resample</source>
<translation>Reamostrar</translation>
</message>
<message>
<source>Restricted maximum likelihood (REML)</source>
<translation>Máxima verossimilhança restrita (REML)</translation>
</message>
<message>
<source>Result</source>
<translation>Resultado</translation>
</message>
<message>
<source>Results are in the data's own units, with a band per time. Estimates seldom differ much from isotropic kriging's, which the report shows beside them.</source>
<translation>Os resultados vêm nas unidades dos dados, com uma banda por instante. As estimativas raramente diferem muito das da krigagem isotrópica, que o relatório mostra ao lado.</translation>
</message>
<message>
<source>Right</source>
<translation>Acerto</translation>
</message>
<message>
<source>Right where mapped</source>
<translation>Acertos onde é mapeada</translation>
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
<translation>Raiz do erro quadrático médio</translation>
</message>
<message>
<source>Row-standardised</source>
<translation>Padronizados por linha</translation>
</message>
<message>
<source>Row-standardised weights give every cell the same say, also at edges.</source>
<translation>Pesos padronizados por linha dão a mesma influência a todas as células, inclusive nas bordas.</translation>
</message>
<message>
<source>Row-standardised weights give every feature the same say.</source>
<translation>Pesos padronizados por linha dão a mesma importância a cada feição.</translation>
</message>
<message>
<source>Run OSGeo4W Setup, choose Advanced Install, and install or reinstall: {packages}.</source>
<translation>Execute o OSGeo4W Setup, escolha a instalação avançada (Advanced Install) e instale ou reinstale: {packages}.</translation>
</message>
<message>
<source>Run again</source>
<translation>Executar de novo</translation>
</message>
<message>
<source>Run again with other data or settings…</source>
<translation>Executar de novo com outros dados ou ajustes…</translation>
</message>
<message>
<source>Runs Henebry's model of plants that scatter seeds on a torus and compete for room. It makes stacks on which to learn the autocorrelation tools, or a whole perturbation experiment for Spatial model error analysis.</source>
<translation>Executa o modelo de Henebry, de plantas que espalham sementes em um toro e competem por espaço. Gera pilhas para aprender a usar as ferramentas de autocorrelação, ou um experimento de perturbação completo para a Análise de erros de modelo espacial.</translation>
</message>
<message>
<source>Runs per configuration</source>
<translation>Execuções por configuração</translation>
</message>
<message>
<source>SAD (%)</source>
<translation>SAD (%)</translation>
</message>
<message>
<source>STI, Griffith, spatio-temporal autocorrelation, Moran, spread, raster, stack, time series</source>
<translation>STI, Griffith, autocorrelação espaço-temporal, Moran, propagação, raster, pilha, série temporal</translation>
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
<translation>Variograma experimental, número de pares e modelo</translation>
</message>
<message>
<source>Sample variograms of six windows, with their models. Note the different scales.</source>
<translation>Variogramas experimentais de seis janelas, com seus modelos. Observe que as escalas diferem.</translation>
</message>
<message>
<source>Sampled range</source>
<translation>Faixa amostrada</translation>
</message>
<message>
<source>Samples above the limit: {count} of {total}.</source>
<translation>Amostras acima do limite: {count} de {total}.</translation>
</message>
<message>
<source>Samples added</source>
<translation>Amostras adicionadas</translation>
</message>
<message>
<source>Samples crowd where values are unusual: allowing for that, the mean is {mean}.</source>
<translation>As amostras se agrupam onde os valores são incomuns: levando isso em conta, a média é {mean}.</translation>
</message>
<message>
<source>Save as a model…</source>
<translation>Salvar como modelo…</translation>
</message>
<message>
<source>Save the map as PDF</source>
<translation>Salvar o mapa como PDF</translation>
</message>
<message>
<source>Save the map as PDF…</source>
<translation>Salvar o mapa como PDF…</translation>
</message>
<message>
<source>Save the model</source>
<translation>Salvar o modelo</translation>
</message>
<message>
<source>Save the section</source>
<translation>Salvar a seção</translation>
</message>
<message>
<source>Save the section…</source>
<translation>Salvar a seção…</translation>
</message>
<message>
<source>Saves the points and the model beside each result, in a .warpkrige.npz file. Do not share that file if the data are confidential.</source>
<translation>Salva os pontos e o modelo junto de cada resultado, em um arquivo .warpkrige.npz. Não compartilhe esse arquivo se os dados forem confidenciais.</translation>
</message>
<message>
<source>Save…</source>
<translation>Salvar…</translation>
</message>
<message>
<source>Scaling factor</source>
<translation>Fator de escala</translation>
</message>
<message>
<source>Scores by region</source>
<translation>Métricas por região</translation>
</message>
<message>
<source>Search radius</source>
<translation>Raio de busca</translation>
</message>
<message>
<source>Search sectors</source>
<translation>Setores de busca</translation>
</message>
<message>
<source>Season</source>
<translation>Sazonalidade</translation>
</message>
<message>
<source>Season to remove</source>
<translation>Sazonalidade a remover</translation>
</message>
<message>
<source>Second partial sill</source>
<translation>Segundo patamar parcial</translation>
</message>
<message>
<source>Second range</source>
<translation>Segundo alcance</translation>
</message>
<message>
<source>Secondaries known here, as in the log and the validation layer</source>
<translation>Variáveis secundárias conhecidas aqui, como no log e na camada de validação</translation>
</message>
<message>
<source>Secondary fields</source>
<translation>Campos secundários</translation>
</message>
<message>
<source>Secondary layer {number}</source>
<translation>Camada secundária {number}</translation>
</message>
<message>
<source>Secondary readings that were more probably unrelated to their field than predicted by their neighbours were left out: {counts}.</source>
<translation>Foram excluídas as leituras secundárias com mais probabilidade de não ter relação com seu campo do que de ser previstas pelas vizinhas: {counts}.</translation>
</message>
<message>
<source>Secondary variables</source>
<translation>Variáveis secundárias</translation>
</message>
<message>
<source>Secondary variables cannot be combined with moving windows, a known mean or the numbers of one variogram. Clear one or the other.</source>
<translation>Variáveis secundárias não se combinam com janelas móveis, média conhecida ou os números de um só variograma. Limpe uma coisa ou outra.</translation>
</message>
<message>
<source>Seconds</source>
<translation>Segundos</translation>
</message>
<message>
<source>Seeds</source>
<translation>Sementes</translation>
</message>
<message>
<source>Seeds in a cell at which survival falls</source>
<translation>Número de sementes na célula que reduz a sobrevivência</translation>
</message>
<message>
<source>Select suspects</source>
<translation>Suspeitos</translation>
</message>
<message>
<source>Semivariance</source>
<translation>Semivariância</translation>
</message>
<message>
<source>Semivariance by distance and time lag. The first row and column are the marginals.</source>
<translation>Semivariância por distância e defasagem temporal. A primeira linha e a primeira coluna são as marginais.</translation>
</message>
<message>
<source>Semivariance per unit. Giving it adds that term.</source>
<translation>Semivariância por unidade. Informá-la acrescenta esse termo.</translation>
</message>
<message>
<source>Separable</source>
<translation>Separável</translation>
</message>
<message>
<source>Sets of repeats that include a limit: {count}. A limit is left out of the mean if the measured values agree with it, and otherwise counts as its own number. Where all are limits, the tightest is kept.</source>
<translation>Grupos de repetições que incluem um limite: {count}. Um limite fica fora da média se os valores medidos concordam com ele, e senão conta como seu próprio número. Se só houver limites, o mais estrito é mantido.</translation>
</message>
<message>
<source>Shape</source>
<translation>Tipo</translation>
</message>
<message>
<source>Shape of a second structure</source>
<translation>Tipo da segunda estrutura</translation>
</message>
<message>
<source>Shape of the terms</source>
<translation>Tipo dos termos</translation>
</message>
<message>
<source>Shapes the density dependence. The paper gives no value; this default is ours.</source>
<translation>Molda a dependência da densidade. O artigo não dá um valor; este padrão é nosso.</translation>
</message>
<message>
<source>Share</source>
<translation>Proporção</translation>
</message>
<message>
<source>Share above {threshold}</source>
<translation>Proporção acima de {threshold}</translation>
</message>
<message>
<source>Share of the area misjudged</source>
<translation>Proporção da área mal julgada</translation>
</message>
<message>
<source>Share of the nugget that is measurement error</source>
<translation>Parte da pepita que é erro de medição</translation>
</message>
<message>
<source>Share of the region that folds</source>
<translation>Fração da região que se dobra</translation>
</message>
<message>
<source>Share right</source>
<translation>Proporção de acertos</translation>
</message>
<message>
<source>Share right of the frequencies alone</source>
<translation>Proporção de acertos só com as frequências</translation>
</message>
<message>
<source>Sharpening</source>
<translation>Acentuação</translation>
</message>
<message>
<source>Sheet</source>
<translation>Planilha</translation>
</message>
<message>
<source>Sheets</source>
<translation>Planilhas</translation>
</message>
<message>
<source>Shorter</source>
<translation>Mais curta</translation>
</message>
<message>
<source>Show the uncertainty on the estimate</source>
<translation>Mostrar a incerteza sobre a estimativa</translation>
</message>
<message>
<source>Shows where a raster is clustered: hot spots, cold spots, and cells that differ from their surroundings. Every step of a stack gets its own band.</source>
<translation>Mostra onde um raster tem agrupamentos: pontos quentes, pontos frios e células que diferem do entorno. Cada passo de uma pilha ganha sua própria banda.</translation>
</message>
<message>
<source>Shrinks each by its own amount, so that useless ones fade away.</source>
<translation>Encolhe cada uma na sua própria medida, de modo que as inúteis desaparecem.</translation>
</message>
<message>
<source>Shuffles for the global p. With 0 it comes from z.</source>
<translation>Permutações para o p global. Com 0, ele vem de z.</translation>
</message>
<message>
<source>Sill</source>
<translation>Patamar</translation>
</message>
<message>
<source>Simulate maps</source>
<translation>Simular mapas</translation>
</message>
<message>
<source>Simulate seed dispersal</source>
<translation>Simular dispersão de sementes</translation>
</message>
<message>
<source>Simulation uses all the points. Clear the neighbours and radius.</source>
<translation>A simulação usa todos os pontos. Limpe os vizinhos e o raio.</translation>
</message>
<message>
<source>Six bands: nugget, sill, range, window radius, site count, and the fallback taken (0 for none, 4 if no sill is reached; the log explains the others).</source>
<translation>Seis bandas: efeito pepita, patamar, alcance, raio da janela, número de pontos e a alternativa adotada (0 para nenhuma, 4 se nenhum patamar é atingido; o log explica as demais).</translation>
</message>
<message>
<source>Slices</source>
<translation>Fatias</translation>
</message>
<message>
<source>Slices go by</source>
<translation>As fatias seguem</translation>
</message>
<message>
<source>Slope</source>
<translation>Inclinação</translation>
</message>
<message>
<source>Slope of the spatial term</source>
<translation>Inclinação do termo espacial</translation>
</message>
<message>
<source>Slope of the temporal term</source>
<translation>Inclinação do termo temporal</translation>
</message>
<message>
<source>Slopes by time</source>
<translation>Inclinações por tempo</translation>
</message>
<message>
<source>Slopes by time need a covariate. Choose one, or clear that output.</source>
<translation>As inclinações por tempo precisam de uma covariável. Escolha uma, ou limpe essa saída.</translation>
</message>
<message>
<source>Smallest patch (m²)</source>
<translation>Menor mancha (m²)</translation>
</message>
<message>
<source>Smooth, by likelihood</source>
<translation>Suave, por verossimilhança</translation>
</message>
<message>
<source>Smoother</source>
<translation>Suavizador</translation>
</message>
<message>
<source>Smoothing</source>
<translation>Suavização</translation>
</message>
<message>
<source>Smoothing ({unit})</source>
<translation>Suavização ({unit})</translation>
</message>
<message>
<source>Smoothing spline</source>
<translation>Spline de suavização</translation>
</message>
<message>
<source>Smoothing used</source>
<translation>Suavização usada</translation>
</message>
<message>
<source>Smoothing: {length}.</source>
<translation>Suavização: {length}.</translation>
</message>
<message>
<source>So it is with {count} more files.</source>
<translation>O mesmo ocorre com mais {count} arquivos.</translation>
</message>
<message>
<source>So many nearest, and any others that are as near as the last of them.</source>
<translation>Esse número de vizinhos mais próximos, e os que estiverem tão perto quanto o último.</translation>
</message>
<message>
<source>So that means do not rest on extremes that no sample shows, an estimate counts no outcome as more than {cut}, or {factor} times the place's median if that is higher. Intervals, probabilities and realisations are not cut, so a few realisations can be far higher, and raise the mean of them all.</source>
<translation>Para que as médias não dependam de extremos que nenhuma amostra apresenta, uma estimativa não conta nenhum valor possível como mais de {cut}, ou {factor} vezes a mediana do local se isso for maior. Os intervalos, as probabilidades e as realizações não são cortados, por isso algumas realizações podem ser muito mais altas e elevar a média de todas.</translation>
</message>
<message>
<source>So that the map passes through every point, the nugget of {nugget} became an exponential structure that fades over the points' spacing.</source>
<translation>Para que o mapa passe por todos os pontos, o efeito pepita de {nugget} virou uma estrutura exponencial que se dissipa no espaçamento dos pontos.</translation>
</message>
<message>
<source>Soil profiles at Edgeroi</source>
<translation>Perfis de solo em Edgeroi</translation>
</message>
<message>
<source>Some boreholes have over {most} samples, so {count} samples were averaged into {composites} longer ones. The results are for samples of that length.</source>
<translation>Algumas sondagens têm mais de {most} amostras, então {count} amostras foram reunidas pela média em {composites} mais longas. Os resultados valem para amostras desse comprimento.</translation>
</message>
<message>
<source>Some files could not be moved back, so the outputs' own names may hold a mix of both runs. The earlier files that are missing there are kept under 'earlier'.</source>
<translation>Alguns arquivos não puderam voltar ao lugar, então os nomes das saídas podem conter uma mistura das duas execuções. Os arquivos anteriores que faltam ali foram mantidos sob 'earlier'.</translation>
</message>
<message>
<source>Some samples are not finite numbers. Remove them first.</source>
<translation>Algumas amostras não são números finitos. Remova-as primeiro.</translation>
</message>
<message>
<source>Some slices overlap. Let each begin where another ends, or below it.</source>
<translation>Algumas fatias se sobrepõem. Faça cada uma começar onde outra termina, ou mais abaixo.</translation>
</message>
<message>
<source>Some stations coincide, and are treated as one place: {names}.</source>
<translation>Algumas estações coincidem e são tratadas como um só local: {names}.</translation>
</message>
<message>
<source>Some steps have no time, or the same time, so times are ignored. Check that these are one variable.</source>
<translation>Alguns passos não têm instante, ou têm o mesmo, por isso os instantes são ignorados. Verifique se são todos da mesma variável.</translation>
</message>
<message>
<source>Some times cannot be read as dates, so they stay numbers. Check the file's time values, and their units and calendar: {units}.</source>
<translation>Alguns tempos não podem ser lidos como datas e permanecem como números. Verifique os valores de tempo do arquivo, suas unidades e seu calendário: {units}.</translation>
</message>
<message>
<source>Something unexpected went wrong: {reason}</source>
<translation>Ocorreu um erro inesperado: {reason}</translation>
</message>
<message>
<source>Space and time</source>
<translation>Espaço e tempo</translation>
</message>
<message>
<source>Space-time animation</source>
<translation>Animação espaço-temporal</translation>
</message>
<message>
<source>Space-time index</source>
<translation>Índice espaço-temporal</translation>
</message>
<message>
<source>Space-time index by lag</source>
<translation>Índice espaço-temporal por defasagem</translation>
</message>
<message>
<source>Space-time kriging</source>
<translation>Krigagem espaço-temporal</translation>
</message>
<message>
<source>Space-time kriging within the mask</source>
<translation>Krigagem espaço-temporal dentro da máscara</translation>
</message>
<message>
<source>Space-time kriging without barriers</source>
<translation>Krigagem espaço-temporal sem barreiras</translation>
</message>
<message>
<source>Space-time model</source>
<translation>Modelo espaço-temporal</translation>
</message>
<message>
<source>Space-time variogram</source>
<translation>Variograma espaço-temporal</translation>
</message>
<message>
<source>Spatial blocks</source>
<translation>Blocos espaciais</translation>
</message>
<message>
<source>Spatial deformation</source>
<translation>Deformação espacial</translation>
</message>
<message>
<source>Spatial model error analysis</source>
<translation>Análise de erros de modelo espacial</translation>
</message>
<message>
<source>Spatial sill</source>
<translation>Patamar espacial</translation>
</message>
<message>
<source>Spherical</source>
<translation>Esférico</translation>
</message>
<message>
<source>Spread</source>
<translation>Variabilidade</translation>
</message>
<message>
<source>Square kilometres</source>
<translation>Quilômetros quadrados</translation>
</message>
<message>
<source>Square metres</source>
<translation>Metros quadrados</translation>
</message>
<message>
<source>Square root</source>
<translation>Raiz quadrada</translation>
</message>
<message>
<source>Square root of the sill</source>
<translation>Raiz quadrada do patamar</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Desvio padrão</translation>
</message>
<message>
<source>Standard deviation of the realisations</source>
<translation>Desvio padrão das realizações</translation>
</message>
<message>
<source>Standard error</source>
<translation>Erro padrão</translation>
</message>
<message>
<source>Standard score</source>
<translation>Escore padronizado</translation>
</message>
<message>
<source>Standardise by station</source>
<translation>Padronizar por estação</translation>
</message>
<message>
<source>Start with the table, which has a row for each map. One that could not be made says why there, and does not stop the rest. If the table is opened after the run, the maps are too.</source>
<translation>Comece pela tabela, que tem uma linha por mapa. O que não pôde ser feito diz ali o motivo, e não interrompe os demais. Se a tabela for aberta após a execução, os mapas também são.</translation>
</message>
<message>
<source>Stated probability (%)</source>
<translation>Probabilidade indicada (%)</translation>
</message>
<message>
<source>Station field</source>
<translation>Campo da estação</translation>
</message>
<message>
<source>Stations</source>
<translation>Estações</translation>
</message>
<message>
<source>Stations by time</source>
<translation>Estações por tempo</translation>
</message>
<message>
<source>Stations by time (gaps are blank)</source>
<translation>Estações por tempo (falhas em branco)</translation>
</message>
<message>
<source>Stations in D-space</source>
<translation>Estações no espaço D</translation>
</message>
<message>
<source>Stations need times, and exactly one label per value.</source>
<translation>As estações exigem tempos, e exatamente um rótulo por valor.</translation>
</message>
<message>
<source>Stations, from west to east</source>
<translation>Estações, de oeste a leste</translation>
</message>
<message>
<source>Statistic of a period</source>
<translation>Estatística de um período</translation>
</message>
<message>
<source>Step</source>
<translation>Passo</translation>
</message>
<message>
<source>Steps through a result's slices, from the top down.</source>
<translation>Percorre as fatias de um resultado, de cima para baixo.</translation>
</message>
<message>
<source>Steps to drop at the start</source>
<translation>Passos a descartar no início</translation>
</message>
<message>
<source>Stored values that mean no data, separated by semicolons, or 'none'. When empty, customary ones such as -9999 are noticed.</source>
<translation>Valores armazenados que significam sem dados, separados por ponto e vírgula, ou 'none'. Se vazio, os usuais, como -9999, são detectados.</translation>
</message>
<message>
<source>Straight lines</source>
<translation>Retas</translation>
</message>
<message>
<source>Stretched</source>
<translation>Esticado</translation>
</message>
<message>
<source>Subregion name field</source>
<translation>Campo do nome da sub-região</translation>
</message>
<message>
<source>Subregions</source>
<translation>Sub-regiões</translation>
</message>
<message>
<source>Substance field</source>
<translation>Campo de substância</translation>
</message>
<message>
<source>Substance in all ({unit})</source>
<translation>Substância no total ({unit})</translation>
</message>
<message>
<source>Substance in that ({unit})</source>
<translation>Substância nesse volume ({unit})</translation>
</message>
<message>
<source>Such as mg/kg. It is shown, and nothing is converted.</source>
<translation>Por exemplo mg/kg. Ela é exibida, e nada é convertido.</translation>
</message>
<message>
<source>Such as the farm field or the year. Each group is mapped from its own points alone.</source>
<translation>Por exemplo o talhão ou o ano. Cada grupo é mapeado apenas com seus próprios pontos.</translation>
</message>
<message>
<source>Suggested</source>
<translation>Sugerido</translation>
</message>
<message>
<source>Sum</source>
<translation>Soma</translation>
</message>
<message>
<source>Sum of {field}</source>
<translation>Soma de {field}</translation>
</message>
<message>
<source>Sum-metric</source>
<translation>Soma-métrica</translation>
</message>
<message>
<source>Summer rain in North America</source>
<translation>Chuva de verão na América do Norte</translation>
</message>
<message>
<source>Suspect</source>
<translation>Suspeito</translation>
</message>
<message>
<source>Suspect values and stations</source>
<translation>Valores e estações suspeitos</translation>
</message>
<message>
<source>Suspect values or stations: {count}. Check them.</source>
<translation>Valores ou estações suspeitos: {count}. Confira-os.</translation>
</message>
<message>
<source>Suspects are sought in series. Choose a time field, or clear that option.</source>
<translation>Os suspeitos são procurados em séries. Escolha um campo de tempo, ou limpe essa opção.</translation>
</message>
<message>
<source>Table of limits</source>
<translation>Tabela de limites</translation>
</message>
<message>
<source>Table of stacks</source>
<translation>Tabela de pilhas</translation>
</message>
<message>
<source>Table of the maps</source>
<translation>Tabela dos mapas</translation>
</message>
<message>
<source>Tables, or zip files of tables.</source>
<translation>Tabelas, ou arquivos zip de tabelas.</translation>
</message>
<message>
<source>Take the nearest step</source>
<translation>Usar o passo mais próximo</translation>
</message>
<message>
<source>Takes the nearest points equally from so many directions, such as 4 or 8.</source>
<translation>Toma os pontos mais próximos em partes iguais desse número de direções, como 4 ou 8.</translation>
</message>
<message>
<source>Target points</source>
<translation>Pontos-alvo</translation>
</message>
<message>
<source>Tells which method suits your data. Inverse distance, kriging and both moving-window procedures predict the same held-out points, as does kriging by subregion if you give subregions, and cokriging if you give secondary variables. With a time field, space-time and deformation kriging are compared with mapping each time on its own.</source>
<translation>Indica qual método convém aos seus dados. O inverso da distância, a krigagem e os dois procedimentos de janela móvel preveem os mesmos pontos retidos, assim como a krigagem por sub-região, se você der sub-regiões, e a cokrigagem, se der variáveis secundárias. Com um campo de tempo, a krigagem espaço-temporal e a de deformação são comparadas com mapear cada tempo separadamente.</translation>
</message>
<message>
<source>Tells which of a simulator's parameters matter, by comparing perturbed runs with reference runs in abundance, spatial pattern and space-time pattern. It works on the raster stacks of any simulator, listed in a table.</source>
<translation>Indica quais parâmetros de um simulador importam, comparando execuções perturbadas com as de referência quanto à abundância, ao padrão espacial e ao padrão espaço-temporal. Funciona com as pilhas de rasters de qualquer simulador, listadas em uma tabela.</translation>
</message>
<message>
<source>Temporal nugget</source>
<translation>Efeito pepita temporal</translation>
</message>
<message>
<source>Temporal partial sill</source>
<translation>Patamar parcial temporal</translation>
</message>
<message>
<source>Temporal range</source>
<translation>Alcance temporal</translation>
</message>
<message>
<source>Temporal shape</source>
<translation>Tipo do variograma temporal</translation>
</message>
<message>
<source>Temporal sill</source>
<translation>Patamar temporal</translation>
</message>
<message>
<source>Test</source>
<translation>Teste</translation>
</message>
<message>
<source>Test set field</source>
<translation>Campo do conjunto de teste</translation>
</message>
<message>
<source>That at least one slice is above the threshold. From 0 to 1.</source>
<translation>De que ao menos uma fatia esteja acima do limiar. De 0 a 1.</translation>
</message>
<message>
<source>That is significantly negative: high values are followed by low ones nearby, as in a cycle of boom and bust.</source>
<translation>Isso é significativamente negativo: valores altos são seguidos de valores baixos por perto, como em um ciclo de explosão e colapso.</translation>
</message>
<message>
<source>That is significantly positive: cells come to resemble what their neighbours were. A fixed pattern or a shared season does that too.</source>
<translation>Isso é significativamente positivo: as células passam a se parecer com o que as vizinhas eram. Um padrão fixo ou uma sazonalidade comum tem o mesmo efeito.</translation>
</message>
<message>
<source>That is too much at once. Use fewer areas, slices or realisations.</source>
<translation>É demais de uma vez. Use menos áreas, fatias ou realizações.</translation>
</message>
<message>
<source>That is within chance (p {p}).</source>
<translation>Isso está dentro do acaso (p {p}).</translation>
</message>
<message>
<source>That is within chance: a cell's neighbours tell nothing about its later value.</source>
<translation>Isso é compatível com o acaso: as vizinhas de uma célula nada dizem sobre seu valor posterior.</translation>
</message>
<message>
<source>That is {count} million values at points, and the limit is 50. Ask for fewer.</source>
<translation>São {count} milhões de valores em pontos, e o limite é 50. Peça menos.</translation>
</message>
<message>
<source>That limit may be read in two ways. Write it without a mark for thousands.</source>
<translation>Esse limite pode ser lido de duas formas. Escreva-o sem separador de milhares.</translation>
</message>
<message>
<source>That makes about {count} million pairs of neighbours, and the limit is 50 million. Use a shorter distance or fewer neighbours. If many features share one position, aggregate them first.</source>
<translation>Isso dá cerca de {count} milhões de pares de vizinhos, e o limite é 50 milhões. Use uma distância menor ou menos vizinhos. Se muitas feições compartilham uma posição, agregue-as primeiro.</translation>
</message>
<message>
<source>That makes {count} rows, and the limit is 2 million. Use a shorter period or fewer areas.</source>
<translation>Isso dá {count} linhas, e o limite é 2 milhões. Use um período mais curto ou menos áreas.</translation>
</message>
<message>
<source>That makes {count} time steps, and the limit is {most}. Use a shorter period or a longer step.</source>
<translation>Isso dá {count} passos de tempo, e o limite é {most}. Use um período mais curto ou um passo mais longo.</translation>
</message>
<message>
<source>That shape could give negative variances there. Use the exponential shape, or let the shape be chosen.</source>
<translation>Essa forma poderia dar ali variâncias negativas. Use a forma exponencial, ou deixe a forma ser escolhida.</translation>
</message>
<message>
<source>That spacing gives over {most} grid lines a side. Use a larger one, or clear it.</source>
<translation>Esse espaçamento gera mais de {most} linhas de grade por lado. Use um maior ou deixe-o vazio.</translation>
</message>
<message>
<source>That spot lies outside the mask or inside a barrier. Click on the map.</source>
<translation>Esse local está fora da máscara ou dentro de uma barreira. Clique no mapa.</translation>
</message>
<message>
<source>That spot lies outside the result's CRS. Click on the map.</source>
<translation>Esse local está fora da área do SRC do resultado. Clique no mapa.</translation>
</message>
<message>
<source>That takes {least} points.</source>
<translation>Isso exige {least} pontos.</translation>
</message>
<message>
<source>That transform is estimated from data. Give points, or choose another.</source>
<translation>Essa transformação é estimada a partir de dados. Dê pontos, ou escolha outra.</translation>
</message>
<message>
<source>That was asked for, or it predicts the left-out points better than lines.</source>
<translation>Isso foi pedido, ou prevê os pontos excluídos melhor que as retas.</translation>
</message>
<message>
<source>That was not asked for, or these data do not allow it.</source>
<translation>Isso não foi pedido, ou estes dados não o permitem.</translation>
</message>
<message>
<source>That would be {count} maps, and the limit is {most}. Check the group field.</source>
<translation>Seriam {count} mapas, e o limite é {most}. Verifique o campo de grupo.</translation>
</message>
<message>
<source>The 95% intervals held only {share} of {count} held-out values: they are too narrow, so be cautious.</source>
<translation>Os intervalos de 95% contiveram só {share} de {count} valores reservados: são estreitos demais, tenha cautela.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values, which is in the good range of 93% to 97%. Allowing for chance, the true share may be {low} to {high}.</source>
<translation>Os intervalos de 95% contiveram {share} de {count} valores reservados, dentro da faixa boa de 93% a 97%. Considerando o acaso, a proporção real pode ir de {low} a {high}.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values. More than 95% is to be expected, since an interval that reaches the tied value holds every such sample.</source>
<translation>Os intervalos de 95% contiveram {share} de {count} valores reservados. É de esperar mais de 95%, pois um intervalo que alcança o valor empatado contém todas as amostras com esse valor.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values. That is outside the good range of 93% to 97%, but the values are too few to tell: the true share may be {low} to {high}.</source>
<translation>Os intervalos de 95% contiveram {share} de {count} valores reservados. Isso está fora da faixa boa de 93% a 97%, mas os valores são poucos para decidir: a proporção real pode ir de {low} a {high}.</translation>
</message>
<message>
<source>The 95% intervals held {share} of {count} held-out values: they are safe, but wider than needed.</source>
<translation>Os intervalos de 95% contiveram {share} de {count} valores reservados: são seguros, mas mais largos que o necessário.</translation>
</message>
<message>
<source>The Brier score sums the squared errors of the probabilities over the classes. It is 0 for a map that is always sure and right, and 2 for one that is sure and wrong.</source>
<translation>O escore de Brier soma, sobre as classes, os erros quadráticos das probabilidades. Ele vale 0 para um mapa que sempre tem certeza e acerta, e 2 para um que tem certeza e erra.</translation>
</message>
<message>
<source>The Brier score was {brier}, and the likeliest class was right at {share}.</source>
<translation>O escore de Brier foi de {brier}, e a classe mais provável acertou em {share} dos casos.</translation>
</message>
<message>
<source>The Matérn smoothness must lie between 0.1 and 10.</source>
<translation>A suavidade de Matérn deve estar entre 0,1 e 10.</translation>
</message>
<message>
<source>The NumPy in {folder} did not come with QGIS, and may be the cause: try removing it first.</source>
<translation>O NumPy em {folder} não veio com o QGIS e pode ser a causa: tente removê-lo primeiro.</translation>
</message>
<message>
<source>The anisotropy choice or the fitting criterion is unknown.</source>
<translation>A opção de anisotropia ou o critério de ajuste é desconhecido.</translation>
</message>
<message>
<source>The appendix treats one-way weights as symmetric, which about doubles the variance. It is shown for comparison, and not used.</source>
<translation>O apêndice trata pesos unidirecionais como simétricos, o que praticamente dobra a variância. Ela é mostrada para comparação e não é usada.</translation>
</message>
<message>
<source>The area above the limit is largest for {step}, which these figures are of.</source>
<translation>A área acima do limite é maior para {step}, a que se referem estes números.</translation>
</message>
<message>
<source>The area is {whole}, which cannot hold two patches of {smallest}. Allow smaller ones.</source>
<translation>A área é de {whole}, onde não cabem duas manchas de {smallest}. Permita manchas menores.</translation>
</message>
<message>
<source>The areas lie far from the points, or outside the covariates. Check that each layer has its true CRS.</source>
<translation>As áreas ficam longe dos pontos, ou fora das covariáveis. Confira se cada camada tem seu SRC verdadeiro.</translation>
</message>
<message>
<source>The areas with their results. With dates, a row lasts from time to until.</source>
<translation>As áreas com seus resultados. Com datas, uma linha dura de time a until.</translation>
</message>
<message>
<source>The areas' means and totals, with their intervals.</source>
<translation>As médias e totais das áreas, com seus intervalos.</translation>
</message>
<message>
<source>The band is from {count} of the places.</source>
<translation>A faixa vem de {count} dos locais.</translation>
</message>
<message>
<source>The bands of '{raster}' are dates, but they are not matched to the times: a band that is used serves every time alike. To use each date's own value, choose to match them under 'Bands that are times'.</source>
<translation>As bandas de '{raster}' são datas, mas não são associadas aos tempos: uma banda usada serve igualmente a todos. Para usar o valor de cada data, escolha associá-las em 'Bandas que são tempos'.</translation>
</message>
<message>
<source>The barriers are too fine to resolve near ({x}, {y}), where several lines run almost on top of each other. Delete the duplicates there, or snap them together.</source>
<translation>As barreiras são finas demais para serem resolvidas perto de ({x}, {y}), onde várias linhas quase se sobrepõem. Exclua ali as duplicatas, ou ajuste-as umas às outras.</translation>
</message>
<message>
<source>The barriers are too fine to resolve: even simplified they have {count} vertices around the points, and the limit is {most}. Delete the small islands and the short lines, or map a smaller area.</source>
<translation>As barreiras são finas demais para serem resolvidas: mesmo simplificadas têm {count} vértices em torno dos pontos, e o limite é {most}. Exclua as ilhas pequenas e as linhas curtas, ou mapeie uma área menor.</translation>
</message>
<message>
<source>The barriers changed the held-out scores by no more than chance would.</source>
<translation>As barreiras não mudaram os escores dos valores retidos mais do que o acaso faria.</translation>
</message>
<message>
<source>The barriers did not improve the held-out Brier score: {own} against {other}.</source>
<translation>As barreiras não melhoraram o escore de Brier dos valores retidos: {own} contra {other}.</translation>
</message>
<message>
<source>The barriers divide the area into {count} parts that no path joins.</source>
<translation>As barreiras dividem a área em {count} partes que nenhum caminho liga.</translation>
</message>
<message>
<source>The barriers have no CRS, and are taken to be in that of the points.</source>
<translation>As barreiras não têm SRC; supõe-se que estejam no dos pontos.</translation>
</message>
<message>
<source>The barriers have too many vertices to be saved with the model. Clip them to the area of the points, or clear the model output.</source>
<translation>As barreiras têm vértices demais para serem salvas com o modelo. Recorte-as pela área dos pontos, ou limpe a saída do modelo.</translation>
</message>
<message>
<source>The barriers improved the held-out Brier score, from {other} to {own}.</source>
<translation>As barreiras melhoraram o escore de Brier dos valores retidos, de {other} para {own}.</translation>
</message>
<message>
<source>The barriers improved the held-out scores, by more than chance would.</source>
<translation>As barreiras melhoraram os escores dos valores retidos, mais do que o acaso faria.</translation>
</message>
<message>
<source>The barriers made the held-out scores worse, by more than chance would. Check their position, or let them only hinder.</source>
<translation>As barreiras pioraram os escores dos valores retidos, mais do que o acaso faria. Verifique a posição delas, ou deixe-as apenas dificultar.</translation>
</message>
<message>
<source>The barriers that are given here take the place of the model's own.</source>
<translation>As barreiras dadas aqui substituem as do modelo.</translation>
</message>
<message>
<source>The barriers' CRS does not cover the points. Check the CRS of both.</source>
<translation>O SRC das barreiras não cobre os pontos. Verifique o SRC de ambos.</translation>
</message>
<message>
<source>The barriers' strength must lie between 0 and 1, or be automatic.</source>
<translation>A força das barreiras deve estar entre 0 e 1, ou ser automática.</translation>
</message>
<message>
<source>The barriers' strength was chosen with all the points.</source>
<translation>A força das barreiras foi escolhida com todos os pontos.</translation>
</message>
<message>
<source>The cell size, {size}, is larger than the map. It is in the units of the output CRS: were metres typed for degrees? Try {suggestion}, or choose a projected output CRS.</source>
<translation>O tamanho da célula, {size}, é maior que o mapa. Ele está nas unidades do SRC de saída: foram digitados metros em vez de graus? Tente {suggestion}, ou escolha um SRC de saída projetado.</translation>
</message>
<message>
<source>The cell size, {size}, leaves the map only a few cells wide. It is in the units of the output CRS; {suggestion} would show the detail.</source>
<translation>O tamanho da célula, {size}, deixa o mapa com apenas algumas células de largura. Ele está nas unidades do SRC de saída; {suggestion} mostraria os detalhes.</translation>
</message>
<message>
<source>The change in the output's CV per unit of input CV. Above 0 the model amplifies uncertainty.</source>
<translation>A variação do CV da saída por unidade de CV da entrada. Acima de 0, o modelo amplifica a incerteza.</translation>
</message>
<message>
<source>The class {code} looks like a missing-value code. To skip it, enter it under 'Missing-value codes'.</source>
<translation>A classe {code} parece um código de valor ausente. Para ignorá-la, inclua-a em 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>The classes of the field '{name}' are words that its raster does not have. Give the raster alone, or write the raster's codes in the field.</source>
<translation>As classes do campo '{name}' são palavras que seu raster não tem. Dê só o raster, ou escreva os códigos dele no campo.</translation>
</message>
<message>
<source>The cluster map holds 0 for not significant, 1 for high among high, 2 for low among low, 3 for high among low and 4 for low among high. A cell without neighbours is nodata.</source>
<translation>O mapa de agrupamentos traz 0 para não significativo, 1 para alto-alto, 2 para baixo-baixo, 3 para alto-baixo (alto entre baixos) e 4 para baixo-alto (baixo entre altos). Uma célula sem vizinhas fica sem dados.</translation>
</message>
<message>
<source>The column '{name}' looks like flags: {counts}. All were imported, and the result can be filtered by them.</source>
<translation>A coluna '{name}' parece de indicadores de qualidade: {counts}. Tudo foi importado, e o resultado pode ser filtrado por eles.</translation>
</message>
<message>
<source>The column '{name}' tells them apart ({values}). If it is a part of the time, choose it as such; otherwise filter the result by it.</source>
<translation>A coluna '{name}' as distingue ({values}). Se faz parte do tempo, escolha-a como tal; senão, filtre o resultado por ela.</translation>
</message>
<message>
<source>The confidence holds for each place alone, and not for the whole area at once. More samples where the data cannot tell would narrow that zone. For an interval of the area above the limit, use Means and totals by area.</source>
<translation>A confiança vale para cada local isolado, e não para toda a área ao mesmo tempo. Mais amostras onde os dados não decidem reduziriam essa zona. Para um intervalo da área acima do limite, use Médias e totais por área.</translation>
</message>
<message>
<source>The contours show the correlation with this spot, from {high} down to {low}. It is measured around the barriers.</source>
<translation>As isolinhas mostram a correlação com este local, de {high} a {low}. Ela é medida contornando as barreiras.</translation>
</message>
<message>
<source>The contours show the correlation with this spot. Here it reaches {major} along the azimuth {azimuth}°, and {minor} across.</source>
<translation>As isolinhas mostram a correlação com este local. Aqui ela alcança {major} no azimute {azimuth}° e {minor} na perpendicular.</translation>
</message>
<message>
<source>The coordinates are taken as WGS 84 longitude and latitude.</source>
<translation>As coordenadas são tratadas como longitude e latitude WGS 84.</translation>
</message>
<message>
<source>The coordinates have no CRS. Give it, so that the points lie on the map.</source>
<translation>As coordenadas não têm SRC. Informe-o, para posicionar os pontos no mapa.</translation>
</message>
<message>
<source>The coregionalisation is not valid: each matrix must be symmetric, with no negative eigenvalue. Lower its cross terms, or fit it again.</source>
<translation>A corregionalização não é válida: cada matriz deve ser simétrica, sem autovalor negativo. Reduza seus termos cruzados, ou ajuste-a de novo.</translation>
</message>
<message>
<source>The correlogram, and the index through time.</source>
<translation>O correlograma e o índice ao longo do tempo.</translation>
</message>
<message>
<source>The covariance is k1·Cs·Ct + k2·Cs + k3·Ct, with Cs and Ct the covariances of the two marginals.</source>
<translation>A covariância é k1·Cs·Ct + k2·Cs + k3·Ct, sendo Cs e Ct as covariâncias das duas marginais.</translation>
</message>
<message>
<source>The covariate '{name}' changes with time, in {count} steps from {first} to {last}.</source>
<translation>A covariável '{name}' muda com o tempo, em {count} passos de {first} a {last}.</translation>
</message>
<message>
<source>The covariate '{name}' does not cover the times of {count} of the {total} observations, which therefore cannot be used.</source>
<translation>A covariável '{name}' não cobre os tempos de {count} das {total} observações, que portanto não podem ser usadas.</translation>
</message>
<message>
<source>The covariate '{name}' does not cover {times} ({count} in all), so the results are empty then.</source>
<translation>A covariável '{name}' não cobre {times} ({count} no total), por isso os resultados ficam vazios nesses tempos.</translation>
</message>
<message>
<source>The covariate '{name}' has steps from {first} to {last}, which cover none of the points' times. Give a stack of their period, or leave it out.</source>
<translation>A covariável '{name}' tem passos de {first} a {last}, que não cobrem nenhum tempo dos pontos. Forneça uma pilha do período deles, ou retire-a.</translation>
</message>
<message>
<source>The covariate '{name}' has {count} classes, which is too many for these points. Join some, or leave it out.</source>
<translation>A covariável '{name}' tem {count} classes, o que é demais para estes pontos. Agrupe algumas, ou retire-a.</translation>
</message>
<message>
<source>The covariate '{name}' is empty at {count} points and has one value at the others, so it explains nothing. If empty means outside a zone, give that ground a value of its own, such as 0, which must not be the nodata value.</source>
<translation>A covariável '{name}' está vazia em {count} pontos e tem um só valor nos demais, por isso não explica nada. Se vazio significa fora de uma zona, dê a esse terreno um valor próprio, como 0, que não deve ser o valor sem dados.</translation>
</message>
<message>
<source>The covariate '{name}' is read as {count} classes.</source>
<translation>A covariável '{name}' é lida como {count} classes.</translation>
</message>
<message>
<source>The covariate '{name}' is {code} at {count} points, which looks like a missing-value code. If it is, set it as nodata in the layer's properties.</source>
<translation>A covariável '{name}' vale {code} em {count} pontos, o que parece um código de valor ausente. Se for, marque-o como sem dados nas propriedades da camada.</translation>
</message>
<message>
<source>The covariates cannot be read here, so those of the nearest point are used.</source>
<translation>Não é possível ler as covariáveis aqui, por isso são usadas as do ponto mais próximo.</translation>
</message>
<message>
<source>The covariates have no values in the mask. Check that they overlap it.</source>
<translation>As covariáveis não têm valores na máscara. Confira se elas se sobrepõem a ela.</translation>
</message>
<message>
<source>The covariates were chosen with all the stations.</source>
<translation>As covariáveis foram escolhidas com todas as estações.</translation>
</message>
<message>
<source>The covariates' effect is estimated from about {used} of {count} values.</source>
<translation>O efeito das covariáveis é estimado com cerca de {used} de {count} valores.</translation>
</message>
<message>
<source>The covariates' effect was estimated again without it, but not its smoothness.</source>
<translation>O efeito das covariáveis foi estimado de novo sem esse dado, mas não sua suavidade.</translation>
</message>
<message>
<source>The covariates' effects are straight lines.</source>
<translation>Os efeitos das covariáveis são retas.</translation>
</message>
<message>
<source>The covariates' effects may bend and interact.</source>
<translation>Os efeitos das covariáveis podem curvar-se e interagir.</translation>
</message>
<message>
<source>The covariates' range is mapped from covariate rasters. Choose some.</source>
<translation>A faixa das covariáveis é mapeada a partir de seus rasters. Escolha algum.</translation>
</message>
<message>
<source>The criterion as it is</source>
<translation>O critério atual</translation>
</message>
<message>
<source>The criterion with the new samples</source>
<translation>O critério com as novas amostras</translation>
</message>
<message>
<source>The curve flattens where further samples add little. Variances are of the transformed values.</source>
<translation>A curva se achata onde mais amostras acrescentam pouco. As variâncias são dos valores transformados.</translation>
</message>
<message>
<source>The data are too wide for one plane, so distances are chords through the Earth, in metres.</source>
<translation>Os dados são extensos demais para um plano, por isso as distâncias são cordas através da Terra, em metros.</translation>
</message>
<message>
<source>The data give the barriers a strength of {strength}, where 1 blocks and 0 has no effect. That gains {over_none} in log-likelihood over no barriers, and {over_full} over barriers that block. The strength says how unlike the values are on the two sides, and not how much water passes.</source>
<translation>Os dados dão às barreiras uma força de {strength}, em que 1 bloqueia e 0 não tem efeito. Isso ganha {over_none} em log-verossimilhança sobre a ausência de barreiras, e {over_full} sobre barreiras que bloqueiam. A força diz o quanto os valores diferem dos dois lados, e não quanta água passa.</translation>
</message>
<message>
<source>The data give the barriers a strength of {strength}, where 1 blocks and 0 has no effect. That has the lowest leave-one-out Brier score.</source>
<translation>Os dados dão às barreiras uma força de {strength}, em que 1 bloqueia e 0 não tem efeito. É a de menor escore de Brier deixando um de fora.</translation>
</message>
<message>
<source>The data have changed, and your model is kept.</source>
<translation>Os dados mudaram, e o seu modelo foi mantido.</translation>
</message>
<message>
<source>The date '{value}' in '{column}' is ambiguous: it may be day-first or month-first. Say which under 'Date order'.</source>
<translation>A data '{value}' em '{column}' é ambígua: pode começar pelo dia ou pelo mês. Indique qual em 'Ordem da data'.</translation>
</message>
<message>
<source>The date in '{name}' may be day-first or month-first, and was read as {date}. The order is the same either way; 'Date order' settles the labels.</source>
<translation>A data em '{name}' pode começar pelo dia ou pelo mês, e foi lida como {date}. A ordem é a mesma nos dois casos; 'Ordem da data' define os rótulos.</translation>
</message>
<message>
<source>The date in '{name}' may be day-first or month-first, which changes the order. Say which under 'Date order'.</source>
<translation>A data em '{name}' pode começar pelo dia ou pelo mês, o que muda a ordem. Indique qual em 'Ordem da data'.</translation>
</message>
<message>
<source>The default fits by likelihood and blends the variograms smoothly. Haas's refits by least squares at every cell, and speckles.</source>
<translation>O padrão ajusta por verossimilhança e combina os variogramas suavemente. O de Haas reajusta por mínimos quadrados em cada célula e gera um mapa granulado.</translation>
</message>
<message>
<source>The deformation folds over {share} of the region, where different places share one image. Map deformation shows where, as 'Folded areas'. Raise or clear the smoothing, or use three dimensions.</source>
<translation>A deformação se dobra em {share} da região, onde locais diferentes têm a mesma imagem. A Deformação do mapa mostra onde, em 'Áreas dobradas'. Aumente ou limpe a suavização, ou use três dimensões.</translation>
</message>
<message>
<source>The deformation of one half of the record does not hold in the other, so it is taken for chance.</source>
<translation>A deformação de uma metade do registro não se confirma na outra, por isso é atribuída ao acaso.</translation>
</message>
<message>
<source>The deformed grid's cells, shaded by how far correlation reaches. With it, the other layers but the stations load switched off.</source>
<translation>As células da grade deformada, sombreadas pelo alcance da correlação. Com ela, as outras camadas, exceto as estações, são carregadas desligadas.</translation>
</message>
<message>
<source>The depth fields hold</source>
<translation>Os campos de profundidade contêm</translation>
</message>
<message>
<source>The depth {code} in '{field}' looks like a missing-value code. Correct it, or enter it under 'Missing-value codes' to skip those rows.</source>
<translation>A profundidade {code} em '{field}' parece um código de valor ausente. Corrija-a ou inclua-a em 'Códigos de valor ausente' para ignorar essas linhas.</translation>
</message>
<message>
<source>The depths were taken as metres, but look like centimetres. That does not change a map, but volumes and masses would be 100 times too large. Choose the 'Unit of depth'.</source>
<translation>As profundidades foram tomadas como metros, mas parecem centímetros. Isso não muda um mapa, mas volumes e massas seriam 100 vezes maiores. Escolha a 'Unidade de profundidade'.</translation>
</message>
<message>
<source>The design is made in the deformed space.</source>
<translation>O plano é feito no espaço deformado.</translation>
</message>
<message>
<source>The detection limit must be above zero. Give the laboratory's limit.</source>
<translation>O limite de detecção deve ser maior que zero. Informe o limite do laboratório.</translation>
</message>
<message>
<source>The deviation at spatial lags 1, 2, 3 and on, from dark to light. Those that are not significant are drawn as 0.</source>
<translation>O desvio nas defasagens espaciais 1, 2, 3 e seguintes, do escuro ao claro. Os não significativos são desenhados como 0.</translation>
</message>
<message>
<source>The dialog could not be opened. Check that the Processing plugin is switched on, and open '{algorithm}' from the Processing Toolbox.</source>
<translation>Não foi possível abrir o diálogo. Verifique se o complemento Processing está ativado e abra '{algorithm}' na caixa de ferramentas de Processamento.</translation>
</message>
<message>
<source>The difference in interval width is mapped only for data without time. Clear that output.</source>
<translation>A diferença na largura do intervalo só é mapeada para dados sem tempo. Limpe essa saída.</translation>
</message>
<message>
<source>The distance that equals one time unit must be positive.</source>
<translation>A distância equivalente a uma unidade de tempo deve ser positiva.</translation>
</message>
<message>
<source>The effect of {names} was a random function with a Matérn covariance among the covariates, whose lengths were fitted by likelihood (Rasmussen and Williams 2006). The variogram describes what that effect leaves.</source>
<translation>O efeito de {names} foi uma função aleatória com covariância de Matérn entre as covariáveis, cujas escalas foram ajustadas por verossimilhança (Rasmussen e Williams 2006). O variograma descreve o que esse efeito deixa.</translation>
</message>
<message>
<source>The effects must be 'automatic', 'linear' or 'any'.</source>
<translation>Os efeitos devem ser 'automatic', 'linear' ou 'any'.</translation>
</message>
<message>
<source>The error against the number of added samples.</source>
<translation>O erro em função do número de amostras adicionadas.</translation>
</message>
<message>
<source>The errors and intervals of the means and totals come from {count} realisations.</source>
<translation>Os erros e intervalos das médias e totais vêm de {count} realizações.</translation>
</message>
<message>
<source>The errors at each depth gave a further factor.</source>
<translation>Os erros em cada profundidade deram mais um fator.</translation>
</message>
<message>
<source>The errors at like values of {name} gave a further factor.</source>
<translation>Os erros em valores parecidos de {name} deram mais um fator.</translation>
</message>
<message>
<source>The errors of each time gave a further factor.</source>
<translation>Os erros de cada tempo deram mais um fator.</translation>
</message>
<message>
<source>The estimate and its standard error have different bands or cells.</source>
<translation>A estimativa e seu erro padrão têm bandas ou células diferentes.</translation>
</message>
<message>
<source>The estimate and the size of its error follow a variogram for each place.</source>
<translation>A estimativa e o tamanho de seu erro seguem um variograma para cada local.</translation>
</message>
<message>
<source>The estimate is close to ordinary kriging's. The gain is in the standard error, which is small where the field is calm and large where it is rough.</source>
<translation>A estimativa é próxima à da krigagem ordinária. O ganho está no erro padrão, que é pequeno onde a variável é homogênea e grande onde é irregular.</translation>
</message>
<message>
<source>The estimates are means over squares of side {side}.</source>
<translation>As estimativas são médias sobre quadrados de lado {side}.</translation>
</message>
<message>
<source>The estimator must be matheron or cressie.</source>
<translation>O estimador deve ser matheron ou cressie.</translation>
</message>
<message>
<source>The existing points, with rank 1 for the one that would be missed least.</source>
<translation>Os pontos existentes, com a posição 1 para o que faria menos falta.</translation>
</message>
<message>
<source>The expected share of each step's marked places that are chance.</source>
<translation>A proporção esperada dos locais marcados em cada passo que se devem ao acaso.</translation>
</message>
<message>
<source>The expected value, in the data's units.</source>
<translation>O valor esperado, nas unidades dos dados.</translation>
</message>
<message>
<source>The experiment's table</source>
<translation>Tabela do experimento</translation>
</message>
<message>
<source>The expression for the points to leave out is not valid: {reason}</source>
<translation>A expressão dos pontos a excluir não é válida: {reason}</translation>
</message>
<message>
<source>The extent is empty. Give one with a width and a height.</source>
<translation>A extensão está vazia. Informe uma com largura e altura.</translation>
</message>
<message>
<source>The extent must be finite, and the cell size positive.</source>
<translation>A extensão deve ser finita, e o tamanho da célula, positivo.</translation>
</message>
<message>
<source>The extent or mask does not overlap the points, so the whole map is extrapolated.</source>
<translation>A extensão ou a máscara não se sobrepõe aos pontos, por isso todo o mapa é extrapolado.</translation>
</message>
<message>
<source>The extent or mask lies far from the points and does not overlap them. Check that each layer has its true CRS.</source>
<translation>A extensão ou a máscara está longe dos pontos e não se sobrepõe a eles. Verifique se cada camada tem o SRC correto.</translation>
</message>
<message>
<source>The features at their new positions.</source>
<translation>As feições em suas novas posições.</translation>
</message>
<message>
<source>The features with local_i, its moments, p and cluster.</source>
<translation>As feições com local_i, seus momentos, p e cluster.</translation>
</message>
<message>
<source>The field '{name}' says which values of '{field}' are limits.</source>
<translation>O campo '{name}' indica quais valores de '{field}' são limites.</translation>
</message>
<message>
<source>The field agrees with the raster '{raster}'. List the fields and the rasters in the same order, or give them the same names.</source>
<translation>O campo concorda com o raster '{raster}'. Liste os campos e os rasters na mesma ordem, ou dê a eles os mesmos nomes.</translation>
</message>
<message>
<source>The field anomaly says how unusual each observation is for its station and season. Give the saved effects to a kriging algorithm, and its results come in the original units.</source>
<translation>O campo anomaly diz o quanto cada observação é incomum para sua estação e época. Informe os efeitos salvos a um algoritmo de krigagem, e os resultados virão nas unidades originais.</translation>
</message>
<message>
<source>The field is constant: every value is the same, so there is no variation to model. Choose another field.</source>
<translation>O campo é constante: todos os valores são iguais, por isso não há variação a modelar. Escolha outro campo.</translation>
</message>
<message>
<source>The field's name says {own}, but the map is labelled {unit}. Nothing is converted.</source>
<translation>O nome do campo diz {own}, mas o mapa é rotulado em {unit}. Nada é convertido.</translation>
</message>
<message>
<source>The fields' means were linear in {names}, with shrunken coefficients.</source>
<translation>As médias dos campos eram lineares em {names}, com coeficientes encolhidos.</translation>
</message>
<message>
<source>The fields' means were smooth functions of {names}, with interactions.</source>
<translation>As médias dos campos foram funções suaves de {names}, com interações.</translation>
</message>
<message>
<source>The fields' probabilities are raised to it, and scaled to sum to 1. It predicted the left-out points best.</source>
<translation>As probabilidades dos campos são elevadas a essa potência e reescaladas para somar 1. Foi a que melhor previu os pontos reservados.</translation>
</message>
<message>
<source>The file '{path}' cannot be read ({reason}). Check its path.</source>
<translation>O arquivo '{path}' não pode ser lido ({reason}). Verifique o caminho.</translation>
</message>
<message>
<source>The file holds a '{found}' model. This needs one made by '{tool}'.</source>
<translation>O arquivo contém um modelo '{found}'. Aqui é preciso um gerado por '{tool}'.</translation>
</message>
<message>
<source>The file is not a WarpKrige model, or it is damaged. Choose a .json file that a WarpKrige algorithm wrote, or fit the model again.</source>
<translation>O arquivo não é um modelo do WarpKrige ou está danificado. Escolha um arquivo .json gravado por um algoritmo do WarpKrige ou ajuste o modelo de novo.</translation>
</message>
<message>
<source>The file is over 64 MB, so it is not a model. Choose a model file.</source>
<translation>O arquivo tem mais de 64 MB, portanto não é um modelo. Escolha um arquivo de modelo.</translation>
</message>
<message>
<source>The files are named for the field or substance, and the group. Earlier ones are replaced.</source>
<translation>Os arquivos levam o nome do campo ou da substância, e do grupo. Os anteriores são substituídos.</translation>
</message>
<message>
<source>The finished map</source>
<translation>O mapa final</translation>
</message>
<message>
<source>The first share is of the held-out points that have the class (producer's accuracy), and the second of those that were mapped as it (user's accuracy).</source>
<translation>A primeira proporção se refere aos pontos reservados que têm a classe (acurácia do produtor), e a segunda aos que foram mapeados como ela (acurácia do usuário).</translation>
</message>
<message>
<source>The first step of a study: shows the distribution, the trend, the variogram cloud, the crowding of the samples and the outliers, and recommends a method. The toolbar's Explore has the same plots, linked to the map.</source>
<translation>O primeiro passo de um estudo: mostra a distribuição, a tendência, a nuvem variográfica, o agrupamento das amostras e os valores atípicos, e recomenda um método. Explorar, na barra de ferramentas, tem os mesmos gráficos, ligados ao mapa.</translation>
</message>
<message>
<source>The fitted model with its units and transforms, for a later run.</source>
<translation>O modelo ajustado com suas unidades e transformações, para uma execução posterior.</translation>
</message>
<message>
<source>The fitted model with its units, for Kriging.</source>
<translation>O modelo ajustado com suas unidades, para a Krigagem.</translation>
</message>
<message>
<source>The fitted model with its units, for Space-time kriging.</source>
<translation>O modelo ajustado com suas unidades, para a Krigagem espaço-temporal.</translation>
</message>
<message>
<source>The fitted model, for this algorithm, for volumes and for simulation.</source>
<translation>O modelo ajustado, para este algoritmo, para volumes e para simulação.</translation>
</message>
<message>
<source>The folder '{name}' holds no rasters. Choose another.</source>
<translation>A pasta '{name}' não contém rasters. Escolha outra.</translation>
</message>
<message>
<source>The geometries must be single points. Use their centroids.</source>
<translation>As geometrias devem ser pontos simples. Use seus centroides.</translation>
</message>
<message>
<source>The given model uses every reading. To leave these out, clear the model.</source>
<translation>O modelo dado usa todas as leituras. Para excluir estas, limpe o modelo.</translation>
</message>
<message>
<source>The grey band is what chance alone would give 19 times in 20.</source>
<translation>A faixa cinza é o que o mero acaso daria 19 vezes em 20.</translation>
</message>
<message>
<source>The grey band is what chance alone would give 19 times in 20. In the correlogram, later steps are lighter.</source>
<translation>A faixa cinza é o que o mero acaso daria 19 vezes em 20. No correlograma, os passos posteriores são mais claros.</translation>
</message>
<message>
<source>The grid has {columns} × {rows} cells of size {size}.</source>
<translation>A grade tem {columns} × {rows} células de tamanho {size}.</translation>
</message>
<message>
<source>The grid is too large: {columns} × {rows} cells, and the limit is {most}. The cell size is in the units of the output CRS: were degrees typed for metres? Try a cell size of {suggestion}.</source>
<translation>A grade é grande demais: {columns} × {rows} células, e o limite é {most}. O tamanho da célula é dado nas unidades do SRC de saída: você digitou graus em vez de metros? Tente um tamanho de célula de {suggestion}.</translation>
</message>
<message>
<source>The ground between the contours as polygons, with their areas in square metres.</source>
<translation>O terreno entre as isolinhas como polígonos, com suas áreas em metros quadrados.</translation>
</message>
<message>
<source>The ground raster does not cover all the areas. Use one that does.</source>
<translation>O raster do terreno não cobre todas as áreas. Use um que as cubra.</translation>
</message>
<message>
<source>The ground raster has no effect, since the samples and the slices both go by depth. To map level slices, set 'Slices go by' to elevation.</source>
<translation>O raster do terreno não tem efeito, pois as amostras e as fatias seguem a profundidade. Para fatias horizontais, defina 'As fatias seguem' como cota.</translation>
</message>
<message>
<source>The ground raster has no value at any point. Check its CRS.</source>
<translation>O raster do terreno não tem valor em nenhum ponto. Verifique seu SRC.</translation>
</message>
<message>
<source>The ground's elevation, in metres, or in feet if the depths are. It converts depths and elevations into each other, and nothing above it is mapped or counted.</source>
<translation>A cota do terreno, em metros, ou em pés se as profundidades estiverem. Converte profundidades e cotas entre si, e nada acima dele é mapeado nem contado.</translation>
</message>
<message>
<source>The hemisphere of {values} does not suit the column '{column}'. Check whether longitude and latitude are swapped.</source>
<translation>O hemisfério de {values} não corresponde à coluna '{column}'. Verifique se a longitude e a latitude estão trocadas.</translation>
</message>
<message>
<source>The highest estimate of any slice.</source>
<translation>A estimativa mais alta de todas as fatias.</translation>
</message>
<message>
<source>The highest mean is that of '{name}': {mean}, with an interval of {interval}.</source>
<translation>A média mais alta é a de '{name}': {mean}, com um intervalo de {interval}.</translation>
</message>
<message>
<source>The highest means, with their intervals.</source>
<translation>As médias mais altas, com seus intervalos.</translation>
</message>
<message>
<source>The image of a regular grid in D-space.</source>
<translation>A imagem de uma grade regular no espaço D.</translation>
</message>
<message>
<source>The importance of each covariate.</source>
<translation>A importância de cada covariável.</translation>
</message>
<message>
<source>The index in plain words, and by lag.</source>
<translation>O índice em linguagem simples e por defasagem.</translation>
</message>
<message>
<source>The index in words, a Moran scatterplot and a correlogram.</source>
<translation>O índice em palavras, um diagrama de Moran e um correlograma.</translation>
</message>
<message>
<source>The index is computed for lags 1 to this, in cells.</source>
<translation>O índice é calculado da defasagem 1 até esta, em células.</translation>
</message>
<message>
<source>The index is not defined: the values are constant or missing.</source>
<translation>O índice não está definido: os valores são constantes ou ausentes.</translation>
</message>
<message>
<source>The input's field '{old}' is written as '{new}'.</source>
<translation>O campo '{old}' da entrada é gravado como '{new}'.</translation>
</message>
<message>
<source>The interval level must lie between 0 and 100%. In Python, give it as 0.95.</source>
<translation>O nível do intervalo deve estar entre 0 e 100%. Em Python, informe-o como 0.95.</translation>
</message>
<message>
<source>The intervals are in brackets. Errors partly cancel between slices, so the interval of all is narrower than the sum of theirs. The layer has every area and slice.</source>
<translation>Os intervalos estão entre parênteses. Os erros se compensam em parte entre fatias, então o intervalo do total é mais estreito que a soma dos delas. A camada tem cada área e cada fatia.</translation>
</message>
<message>
<source>The intervals are not calibrated: that takes records from fixed stations.</source>
<translation>Os intervalos não são calibrados: isso exige registros de estações fixas.</translation>
</message>
<message>
<source>The intervals are of {level}.</source>
<translation>Os intervalos são de {level}.</translation>
</message>
<message>
<source>The intervals are the saved model's own. To check them against held-out errors and correct them, set 'Calibrate the intervals' to Always.</source>
<translation>Os intervalos são os do modelo salvo. Para compará-los com os erros de validação e corrigi-los, defina 'Calibrar os intervalos' como Sempre.</translation>
</message>
<message>
<source>The intervals come from {count} realisations. The ground is judged in {layers} layers, which are about as thick as the samples.</source>
<translation>Os intervalos vêm de {count} realizações. O terreno é julgado em {layers} níveis, de espessura parecida com a das amostras.</translation>
</message>
<message>
<source>The intervals of the shares above the threshold come from {count} realisations.</source>
<translation>Os intervalos das proporções acima do limiar vêm de {count} realizações.</translation>
</message>
<message>
<source>The known mean lies beyond the possible values. Correct it.</source>
<translation>A média conhecida está fora dos valores possíveis. Corrija-a.</translation>
</message>
<message>
<source>The kriging system is ill-conditioned: the variogram is very smooth and has no nugget. It was stabilised with a nugget of {nugget}. If the map overshoots the data, use a larger nugget or a rougher shape.</source>
<translation>O sistema de krigagem é mal condicionado: o variograma é muito suave e não tem efeito pepita. Ele foi estabilizado com um efeito pepita de {nugget}. Se o mapa ultrapassar a faixa dos dados, use um efeito pepita maior ou um tipo menos suave.</translation>
</message>
<message>
<source>The kriging system is singular. Give the variogram a nugget, or use a rougher shape.</source>
<translation>O sistema de krigagem é singular. Dê um efeito pepita ao variograma ou use um tipo menos suave.</translation>
</message>
<message>
<source>The lag width and the longest lag must be positive, and give at most {most} classes. Check their unit.</source>
<translation>A largura da defasagem e a defasagem máxima devem ser positivas e gerar no máximo {most} classes. Verifique sua unidade.</translation>
</message>
<message>
<source>The last time lies before the first. Swap them.</source>
<translation>O instante final é anterior ao inicial. Inverta-os.</translation>
</message>
<message>
<source>The last time: {time}</source>
<translation>O último tempo: {time}</translation>
</message>
<message>
<source>The latest run did not make this map again. It shows earlier data.</source>
<translation>A última execução não refez este mapa. Ele mostra dados anteriores.</translation>
</message>
<message>
<source>The layer for '{label}' cannot be loaded. Check its path.</source>
<translation>Não foi possível carregar a camada de '{label}'. Verifique o caminho.</translation>
</message>
<message>
<source>The layer has every area.</source>
<translation>A camada tem todas as áreas.</translation>
</message>
<message>
<source>The layer has no CRS, so its coordinates are taken as planar. If they are degrees, assign a CRS.</source>
<translation>A camada não tem SRC, por isso suas coordenadas são tratadas como planas. Se estiverem em graus, atribua um SRC.</translation>
</message>
<message>
<source>The layer has no points. Check its selection and filter, or clear it.</source>
<translation>A camada não tem pontos. Confira sua seleção e seu filtro, ou limpe o campo.</translation>
</message>
<message>
<source>The layer's CRS is longitude/latitude, but ({x}, {y}) is not a position in degrees. Assign the layer's true CRS, or check that x and y are not swapped.</source>
<translation>O SRC da camada é de longitude/latitude, mas ({x}, {y}) não é uma posição em graus. Atribua o SRC correto à camada ou verifique se x e y não estão trocados.</translation>
</message>
<message>
<source>The layer's Z values are replaced by the third dimension of D-space.</source>
<translation>Os valores Z da camada são substituídos pela terceira dimensão do espaço D.</translation>
</message>
<message>
<source>The letter O in '{column}' was read as west. If it stands for east, as in German or Dutch, replace it with E.</source>
<translation>A letra O em '{column}' foi lida como oeste. Se significar leste, como em alemão ou holandês, substitua-a por E.</translation>
</message>
<message>
<source>The likeliest class was right at {right} of the held-out points. Always guessing the commonest class was right at {guessed}.</source>
<translation>A classe mais provável acertou em {right} dos pontos reservados. Escolher sempre a classe mais frequente acertou em {guessed}.</translation>
</message>
<message>
<source>The likeliest classes as polygons, with their areas in square metres.</source>
<translation>As classes mais prováveis como polígonos, com suas áreas em metros quadrados.</translation>
</message>
<message>
<source>The likelihood is approximated in blocks, from {used} of {count} points.</source>
<translation>A verossimilhança é aproximada em blocos, a partir de {used} dos {count} pontos.</translation>
</message>
<message>
<source>The limit is in {limit}, and the values in {values}. Give it in the values' unit.</source>
<translation>O limite está em {limit}, e os valores em {values}. Informe-o na unidade dos valores.</translation>
</message>
<message>
<source>The limit must be one number. Its unit goes in the next box.</source>
<translation>O limite deve ser um único número. Sua unidade vai na caixa seguinte.</translation>
</message>
<message>
<source>The limits come from the column '{column}', by the names in '{key}'.</source>
<translation>Os limites vêm da coluna '{column}', pelos nomes em '{key}'.</translation>
</message>
<message>
<source>The local variogram at each point. The numbers mark the windows below.</source>
<translation>O variograma local em cada ponto. Os números marcam as janelas abaixo.</translation>
</message>
<message>
<source>The location lies far from the stations. Pick it on the map, or check its CRS.</source>
<translation>O local está longe das estações. Escolha-o no mapa ou verifique seu SRC.</translation>
</message>
<message>
<source>The lower bound must be below the upper bound.</source>
<translation>O limite inferior deve ser menor que o superior.</translation>
</message>
<message>
<source>The map does not fold.</source>
<translation>O mapa não tem dobras.</translation>
</message>
<message>
<source>The map folds</source>
<translation>O mapa se dobra</translation>
</message>
<message>
<source>The map is flat, so it has no contours and only one class.</source>
<translation>O mapa é plano, então não tem isolinhas e só uma classe.</translation>
</message>
<message>
<source>The map is little better than the frequencies. Add a covariate that explains the classes, join similar classes, or sample more densely.</source>
<translation>O mapa é pouco melhor que as frequências. Acrescente uma covariável que explique as classes, agrupe classes semelhantes, ou adense a amostragem.</translation>
</message>
<message>
<source>The map is little better than the frequencies. Join similar classes, or sample more densely.</source>
<translation>O mapa é pouco melhor que as frequências. Junte classes parecidas, ou amostre com mais densidade.</translation>
</message>
<message>
<source>The map is little better than the mean, and the covariates that were given do not change that. Sample more densely, or look for one that explains the values.</source>
<translation>O mapa é pouco melhor que a média, e as covariáveis fornecidas não mudam isso. Amostre com mais densidade, ou procure uma que explique os valores.</translation>
</message>
<message>
<source>The map is little better than the mean. Add a covariate that explains the values, or sample more densely.</source>
<translation>O mapa é pouco melhor que a média. Acrescente uma covariável que explique os valores, ou adense a amostragem.</translation>
</message>
<message>
<source>The map is made. Where a value was held out, the estimate typically missed it by {rmse}, and the 95% intervals held {share} of them.</source>
<translation>O mapa está pronto. Onde um valor foi retido, a estimativa errou tipicamente por {rmse}, e os intervalos de 95% contiveram {share} deles.</translation>
</message>
<message>
<source>The map runs from {low} to {high}, so these levels have no contour: {levels}.</source>
<translation>O mapa vai de {low} a {high}, então estes níveis não têm isolinha: {levels}.</translation>
</message>
<message>
<source>The map shows a coarse preview by this method.</source>
<translation>O mapa mostra uma prévia de baixa resolução por este método.</translation>
</message>
<message>
<source>The map shows a rough preview.</source>
<translation>O mapa mostra uma prévia aproximada.</translation>
</message>
<message>
<source>The map stops near the points. To map further, give a mask or an extent, or untick 'Map only near the points'.</source>
<translation>O mapa termina perto dos pontos. Para ir além, informe uma máscara ou uma extensão, ou desmarque 'Mapear só perto dos pontos'.</translation>
</message>
<message>
<source>The map then agrees with each well. Otherwise part of each value counts as noise, and the map may pass above or below it. When ticked, the standard error beside a well leaves out the error of its reading.</source>
<translation>O mapa concorda então com cada poço. Caso contrário, parte de cada valor conta como ruído, e o mapa pode passar acima ou abaixo dele. Se marcado, o erro padrão junto a um poço não inclui o erro da sua leitura.</translation>
</message>
<message>
<source>The map then shows what is above it, below it, and undecided.</source>
<translation>O mapa então mostra o que está acima, abaixo e indeterminado.</translation>
</message>
<message>
<source>The map was made to pass through every point.</source>
<translation>O mapa foi forçado a passar por todos os pontos.</translation>
</message>
<message>
<source>The map will have these slices: {slices}. To change them, use All settings.</source>
<translation>O mapa terá estas fatias: {slices}. Para mudá-las, use Todas as opções.</translation>
</message>
<message>
<source>The map's confidence at those points averaged {expected}. Its Brier score is {brier}, against {guessed} for the classes' frequencies alone; lower is better.</source>
<translation>A confiança média do mapa nesses pontos foi de {expected}. Seu escore de Brier é {brier}, contra {guessed} só com as frequências das classes; quanto menor, melhor.</translation>
</message>
<message>
<source>The maps</source>
<translation>Os mapas</translation>
</message>
<message>
<source>The maps have the data's mean and variogram, but not their values.</source>
<translation>Os mapas têm a média e o variograma dos dados, mas não seus valores.</translation>
</message>
<message>
<source>The maps show means over periods, with the errors of their times correlated.</source>
<translation>Os mapas mostram médias por período, considerando a correlação dos erros entre os tempos.</translation>
</message>
<message>
<source>The maps show sums over periods, with the errors of their times correlated.</source>
<translation>Os mapas mostram somas por período, considerando a correlação dos erros entre os tempos.</translation>
</message>
<message>
<source>The marginal variograms. A likelihood fit aims at good predictions and honest intervals, and may leave the dots.</source>
<translation>Os variogramas marginais. O ajuste por verossimilhança visa boas predições e intervalos realistas, e pode se afastar dos pontos.</translation>
</message>
<message>
<source>The mask</source>
<translation>A máscara</translation>
</message>
<message>
<source>The mask has no image in the output CRS. Check the CRS of both.</source>
<translation>A máscara não pode ser representada no SRC de saída. Verifique os dois SRCs.</translation>
</message>
<message>
<source>The mask has no polygon for this group. Add one.</source>
<translation>A máscara não tem polígono para este grupo. Adicione um.</translation>
</message>
<message>
<source>The mask parts points that are near each other, so kriging within it is tried.</source>
<translation>A máscara separa pontos próximos, por isso a krigagem dentro dela é testada.</translation>
</message>
<message>
<source>The mean followed a natural cubic spline in depth.</source>
<translation>A média seguiu uma spline cúbica natural em profundidade.</translation>
</message>
<message>
<source>The mean of {field} at each value of a covariate, with its 95% band, if the others stay as they are. The marks below show where the samples lie.</source>
<translation>A média de {field} em cada valor de uma covariável, com sua faixa de 95%, se as outras não mudam. As marcas abaixo mostram onde estão as amostras.</translation>
</message>
<message>
<source>The means and totals are kriged exactly, with no simulation.</source>
<translation>As médias e os totais são krigados exatamente, sem simulação.</translation>
</message>
<message>
<source>The means of the largest areas, with their intervals.</source>
<translation>As médias das maiores áreas, com seus intervalos.</translation>
</message>
<message>
<source>The measured points, in any CRS.</source>
<translation>Os pontos medidos, em qualquer SRC.</translation>
</message>
<message>
<source>The measurement errors grow with the values, so high values count for less and the map can be too low. Errors that are a share of the value need the logarithm.</source>
<translation>Os erros de medição crescem com os valores, então os valores altos contam menos e o mapa pode ficar baixo demais. Erros proporcionais ao valor exigem o logaritmo.</translation>
</message>
<message>
<source>The measurements have a column per date.</source>
<translation>As medições têm uma coluna por data.</translation>
</message>
<message>
<source>The measurements have a column per month, day or hour.</source>
<translation>As medições têm uma coluna por mês, dia ou hora.</translation>
</message>
<message>
<source>The measurements have a column per station.</source>
<translation>As medições têm uma coluna por estação.</translation>
</message>
<message>
<source>The measurements have a row per observation.</source>
<translation>As medições têm uma linha por observação.</translation>
</message>
<message>
<source>The median is {median}.</source>
<translation>A mediana é {median}.</translation>
</message>
<message>
<source>The methods are being compared; you need not wait.</source>
<translation>Os métodos estão sendo comparados; não é preciso esperar.</translation>
</message>
<message>
<source>The minor range must be positive and no longer than the range.</source>
<translation>O alcance menor deve ser positivo e não pode superar o alcance.</translation>
</message>
<message>
<source>The model and the removed effects have different time units. Make both with the same one.</source>
<translation>O modelo e os efeitos removidos têm unidades de tempo diferentes. Gere os dois com a mesma.</translation>
</message>
<message>
<source>The model could not be saved ({reason}). Choose another folder.</source>
<translation>Não foi possível salvar o modelo ({reason}). Escolha outra pasta.</translation>
</message>
<message>
<source>The model could not be saved. Choose another folder.</source>
<translation>Não foi possível salvar o modelo. Escolha outra pasta.</translation>
</message>
<message>
<source>The model file '{path}' cannot be read ({reason}). Check its path.</source>
<translation>Não foi possível ler o arquivo de modelo '{path}' ({reason}). Verifique o caminho.</translation>
</message>
<message>
<source>The model file is damaged: its entry '{key}' is missing or invalid. Restore the file, or fit the model again.</source>
<translation>O arquivo do modelo está danificado: a entrada '{key}' está ausente ou é inválida. Restaure o arquivo ou ajuste o modelo de novo.</translation>
</message>
<message>
<source>The model file was saved by a newer WarpKrige. Update the plugin to open it.</source>
<translation>O arquivo do modelo foi salvo por uma versão mais recente do WarpKrige. Atualize o complemento para abri-lo.</translation>
</message>
<message>
<source>The model has no covariates. Fit it with them, or give none.</source>
<translation>O modelo não tem covariáveis. Ajuste-o com elas, ou não informe nenhuma.</translation>
</message>
<message>
<source>The model has these secondary variables: {names}. Choose their fields.</source>
<translation>O modelo tem estas variáveis secundárias: {names}. Escolha seus campos.</translation>
</message>
<message>
<source>The model in depth</source>
<translation>O modelo em profundidade</translation>
</message>
<message>
<source>The model in words and plots, and how well it predicts.</source>
<translation>O modelo em texto e gráficos, e a qualidade de suas predições.</translation>
</message>
<message>
<source>The model is fitted and validated with the field, but mapped with the raster. That adds an error of about {error}, which the standard errors and the scores do not include.</source>
<translation>O modelo é ajustado e validado com o campo, mas o mapa é feito com o raster. Isso acrescenta um erro de cerca de {error}, que os erros padrão e as pontuações não incluem.</translation>
</message>
<message>
<source>The model is for samples with depth. Choose the 'Top field' too.</source>
<translation>O modelo é para amostras com profundidade. Escolha também o 'Campo de topo'.</translation>
</message>
<message>
<source>The model is for series without their cycles ({periods}), but these records cannot show them. Fit it again.</source>
<translation>O modelo é para séries sem seus ciclos ({periods}), mas estes registros não conseguem mostrá-los. Ajuste-o de novo.</translation>
</message>
<message>
<source>The model is inadmissible: with a spatial sill of {space} and a temporal sill of {time}, the global sill must be at least {low} and below {high}, not {given}. Change the global sill, or clear it to have it fitted.</source>
<translation>O modelo é inadmissível: com patamar espacial de {space} e patamar temporal de {time}, o patamar global deve ser no mínimo {low} e menor que {high}, e não {given}. Altere o patamar global ou deixe-o vazio para que seja ajustado.</translation>
</message>
<message>
<source>The model is most sensitive to configuration {first}, which shifts its output by {sad}% on average, and least to {last}.</source>
<translation>O modelo é mais sensível à configuração {first}, que altera sua saída em {sad}% em média, e menos sensível a {last}.</translation>
</message>
<message>
<source>The model is of one variable, as Cokriging saves it where no secondary helps. The secondary variables are not used; to try them, clear the model.</source>
<translation>O modelo é de uma só variável, como a cokrigagem o salva quando nenhuma secundária ajuda. As variáveis secundárias não são usadas; para testá-las, limpe o modelo.</translation>
</message>
<message>
<source>The model is saved.</source>
<translation>O modelo foi salvo.</translation>
</message>
<message>
<source>The model needs these covariates at every place: {names}. Give them.</source>
<translation>O modelo precisa destas covariáveis em cada local: {names}. Informe-as.</translation>
</message>
<message>
<source>The model was chosen with these values, which flatters its scores.</source>
<translation>O modelo foi escolhido com estes valores, o que favorece seus escores.</translation>
</message>
<message>
<source>The model was cross-validated.</source>
<translation>O modelo passou por validação cruzada.</translation>
</message>
<message>
<source>The model was fitted to '{fitted}', and is applied to '{field}'.</source>
<translation>O modelo foi ajustado a '{fitted}' e está sendo aplicado a '{field}'.</translation>
</message>
<message>
<source>The model was fitted with a measurement error field, and this run has none, so its values count as exact. Choose that field again to repeat the model's run.</source>
<translation>O modelo foi ajustado com um campo de erro de medição, e esta execução não tem nenhum, por isso seus valores contam como exatos. Escolha esse campo de novo para repetir a execução do modelo.</translation>
</message>
<message>
<source>The model was fitted with another shape of the covariates' effects, so the standard errors may be wrong. Use the same choice in both steps.</source>
<translation>O modelo foi ajustado com outra forma dos efeitos das covariáveis, por isso os erros padrão podem estar errados. Use a mesma opção nas duas etapas.</translation>
</message>
<message>
<source>The model was fitted with another transform ({transform}). Leave the transform on None to use the model's, or fit the model again.</source>
<translation>O modelo foi ajustado com outra transformação ({transform}). Deixe a transformação em Nenhuma para usar a do modelo, ou ajuste o modelo de novo.</translation>
</message>
<message>
<source>The model was fitted with other covariates ({names}), so the standard errors may be wrong. Use the same covariates in both steps.</source>
<translation>O modelo foi ajustado com outras covariáveis ({names}), por isso os erros padrão podem estar incorretos. Use as mesmas covariáveis nas duas etapas.</translation>
</message>
<message>
<source>The model was fitted without barriers. It is used as it is; to fit one that suits the barriers, clear it.</source>
<translation>O modelo foi ajustado sem barreiras. Ele é usado como está; para ajustar um adequado às barreiras, limpe-o.</translation>
</message>
<message>
<source>The most ground above {threshold} is in '{name}': {size} {unit}, with an interval of {interval}.</source>
<translation>A maior área acima de {threshold} está em '{name}': {size} {unit}, com um intervalo de {interval}.</translation>
</message>
<message>
<source>The moving window's 95% interval less that of kriging by subregion, or of plain kriging. Not for data with time.</source>
<translation>O intervalo de 95% da janela móvel menos o da krigagem por sub-região, ou o da krigagem comum. Não se aplica a dados com tempo.</translation>
</message>
<message>
<source>The names do not show the order of the rasters, so they were taken as they came. Check the order in the log; to change it, list them under 'Rasters'.</source>
<translation>Os nomes não mostram a ordem dos rasters, então foram tomados como vieram. Confira a ordem no log; para mudá-la, liste-os em 'Rasters'.</translation>
</message>
<message>
<source>The nearest</source>
<translation>Os mais próximos</translation>
</message>
<message>
<source>The neighbourhood must be queen, rook, bishop or distance.</source>
<translation>A vizinhança deve ser queen (rainha), rook (torre), bishop (bispo) ou distance (distância).</translation>
</message>
<message>
<source>The neighbours' mean score</source>
<translation>Escore médio dos vizinhos</translation>
</message>
<message>
<source>The new map is called D-space. Stretched cells mean that correlation fades quickly there; squeezed cells mean that places vary together. The report says whether deforming was worth it.</source>
<translation>O novo mapa chama-se espaço D. Células esticadas indicam que a correlação decai depressa ali; células comprimidas, que os locais variam juntos. O relatório diz se valeu a pena deformar.</translation>
</message>
<message>
<source>The non-detects that '{name}' marks have higher numbers than the measured values. Check that the field means what its name says.</source>
<translation>Os não detectados que '{name}' marca têm números maiores que os valores medidos. Verifique se o campo significa o que seu nome diz.</translation>
</message>
<message>
<source>The normal approximation finds false clusters in skewed values and counts.</source>
<translation>A aproximação normal encontra falsos agrupamentos em valores assimétricos e contagens.</translation>
</message>
<message>
<source>The number of bands.</source>
<translation>O número de bandas.</translation>
</message>
<message>
<source>The number of lags must lie between 1 and {most} on this grid.</source>
<translation>Nesta grade, o número de defasagens deve estar entre 1 e {most}.</translation>
</message>
<message>
<source>The number of neighbours, the distance and the neighbourhood do not agree. Clear what does not apply.</source>
<translation>O número de vizinhos, a distância e a vizinhança não concordam. Limpe o que não se aplica.</translation>
</message>
<message>
<source>The number of realisations must lie between 1 and 10,000.</source>
<translation>O número de realizações deve estar entre 1 e 10.000.</translation>
</message>
<message>
<source>The numbers in '{column}' are not dates of that kind. Check 'Times that are numbers'.</source>
<translation>Os números em '{column}' não são datas desse tipo. Confira 'Tempos que são números'.</translation>
</message>
<message>
<source>The observations with baseline, scale and anomaly added: value = baseline + scale × anomaly.</source>
<translation>As observações acrescidas de baseline, scale e anomaly: value = baseline + scale × anomaly.</translation>
</message>
<message>
<source>The output '{label}' would overwrite an input. Choose another file.</source>
<translation>A saída '{label}' sobrescreveria uma entrada. Escolha outro arquivo.</translation>
</message>
<message>
<source>The output CRS does not cover this area. Choose another.</source>
<translation>O SRC de saída não cobre esta área. Escolha outro.</translation>
</message>
<message>
<source>The paper's grid is 30 × 30.</source>
<translation>A grade do artigo é de 30 × 30.</translation>
</message>
<message>
<source>The parameters above are those of the spatial marginal.</source>
<translation>Os parâmetros acima são os da marginal espacial.</translation>
</message>
<message>
<source>The parts of a space-time model must be isotropic.</source>
<translation>As partes de um modelo espaço-temporal devem ser isotrópicas.</translation>
</message>
<message>
<source>The periods that begin at {times} do not have each of the data's time steps exactly once, so their sums are not totals. Map whole periods, and leave the time step empty.</source>
<translation>Os períodos que começam em {times} não têm cada passo de tempo dos dados exatamente uma vez, por isso suas somas não são totais. Mapeie períodos inteiros, e deixe o passo de tempo vazio.</translation>
</message>
<message>
<source>The places are in order of benefit, so a smaller budget takes the first ones.</source>
<translation>Os locais estão em ordem de benefício, então um orçamento menor fica com os primeiros.</translation>
</message>
<message>
<source>The plants died out in {count} runs. A lower B makes crowding less deadly.</source>
<translation>As plantas se extinguiram em {count} execuções. Um B menor torna o adensamento menos letal.</translation>
</message>
<message>
<source>The plots of places below are of each station's mean.</source>
<translation>Os gráficos de locais abaixo são da média de cada estação.</translation>
</message>
<message>
<source>The points are of single times, so they cannot share the colours of a map of periods. Clear '{label}'.</source>
<translation>Os pontos são de momentos isolados, então não podem compartilhar as cores de um mapa de períodos. Limpe '{label}'.</translation>
</message>
<message>
<source>The points have no CRS, so they cannot be mapped in another. Assign theirs first.</source>
<translation>Os pontos não têm SRC, por isso não podem ser mapeados em outro. Atribua o deles primeiro.</translation>
</message>
<message>
<source>The points have no CRS. Give one if they are to lie on other layers.</source>
<translation>Os pontos não têm SRC. Informe um se eles devem se sobrepor a outras camadas.</translation>
</message>
<message>
<source>The points lie on a line, so they have no hull. Untick that option.</source>
<translation>Os pontos estão alinhados, por isso não têm envoltória. Desmarque essa opção.</translation>
</message>
<message>
<source>The points lie outside the region of the deformation. Check the model file and the layer's CRS.</source>
<translation>Os pontos estão fora da região da deformação. Verifique o arquivo do modelo e o SRC da camada.</translation>
</message>
<message>
<source>The points of '{layer}' have no Z coordinate. Choose the 'Top field'.</source>
<translation>Os pontos de '{layer}' não têm coordenada Z. Escolha o 'Campo de topo'.</translation>
</message>
<message>
<source>The points that the barriers leave have only one class. Check the barriers.</source>
<translation>Os pontos que as barreiras deixam têm uma só classe. Verifique as barreiras.</translation>
</message>
<message>
<source>The points that were used, each with the value that it was read as in observed.</source>
<translation>Os pontos usados, cada um com seu valor tal como foi lido em observed.</translation>
</message>
<message>
<source>The points with weight, local_mean, local_sd and suspect.</source>
<translation>Os pontos com weight, local_mean, local_sd e suspect.</translation>
</message>
<message>
<source>The polygons that distances are measured within, if that is ticked.</source>
<translation>Os polígonos dentro dos quais as distâncias são medidas, se essa opção estiver marcada.</translation>
</message>
<message>
<source>The positions are in {crs}.</source>
<translation>As posições estão em {crs}.</translation>
</message>
<message>
<source>The positions are longitudes and latitudes, but the CRS is a projected one. Give the CRS that they are in, such as EPSG:4326, or none. They are then projected.</source>
<translation>As posições são longitudes e latitudes, mas o SRC é projetado. Informe o SRC em que estão, como EPSG:4326, ou nenhum. Elas são então projetadas.</translation>
</message>
<message>
<source>The positions come from: {names}.</source>
<translation>As posições vêm de: {names}.</translation>
</message>
<message>
<source>The positions in '{table}' are angles, but the CRS given for them is projected. Choose a CRS of longitude and latitude, or none.</source>
<translation>As posições de '{table}' são ângulos, mas o SRC indicado é projetado. Escolha um SRC de longitude e latitude, ou nenhum.</translation>
</message>
<message>
<source>The positions in '{table}', such as {position}, are not a longitude and a latitude. Give their CRS, or check the columns. Write degrees, minutes and seconds apart, as in 47 30 36 N.</source>
<translation>As posições de '{table}', como {position}, não são uma longitude e uma latitude. Informe o SRC ou verifique as colunas. Escreva graus, minutos e segundos separados, como em 47 30 36 N.</translation>
</message>
<message>
<source>The practical range, along the major axis. Fitted when empty.</source>
<translation>O alcance prático, ao longo do eixo maior. Ajustado se vazio.</translation>
</message>
<message>
<source>The probability of exceeding needs a threshold. Give one.</source>
<translation>A probabilidade de exceder exige um limiar. Informe um.</translation>
</message>
<message>
<source>The probability that the interval holds the true value.</source>
<translation>A probabilidade de o intervalo conter o valor real.</translation>
</message>
<message>
<source>The probability that the likeliest class is the true one, from 0 to 1.</source>
<translation>A probabilidade de a classe mais provável ser a verdadeira, de 0 a 1.</translation>
</message>
<message>
<source>The product-sum beats one stretched variogram by {gain} in log-likelihood.</source>
<translation>O produto-soma supera um variograma esticado por {gain} em log-verossimilhança.</translation>
</message>
<message>
<source>The project was closed during the run, so no layer was loaded. Results that are files can still be opened.</source>
<translation>O projeto foi fechado durante a execução, por isso nenhuma camada foi carregada. Os resultados que são arquivos ainda podem ser abertos.</translation>
</message>
<message>
<source>The qualifier field '{name}' marks no value as a limit.</source>
<translation>O campo de qualificador '{name}' não marca nenhum valor como limite.</translation>
</message>
<message>
<source>The range across the major axis. Fitted when empty.</source>
<translation>O alcance perpendicular ao eixo maior. Ajustado se vazio.</translation>
</message>
<message>
<source>The range is the distance beyond which values are unrelated. The nugget is noise and very local variation. The sill, nugget plus partial sill, is the total variance.</source>
<translation>O alcance é a distância além da qual os valores não têm relação. O efeito pepita é ruído e variação muito local. O patamar, efeito pepita mais patamar parcial, é a variância total.</translation>
</message>
<message>
<source>The ranking in plain words, and a plot of each kind of deviation.</source>
<translation>A classificação em linguagem simples e um gráfico de cada tipo de desvio.</translation>
</message>
<message>
<source>The ranking in plain words, and coverage by region.</source>
<translation>A classificação em linguagem simples e a cobertura por região.</translation>
</message>
<message>
<source>The raster '{raster}' has another class than the field '{field}' at {share}% of the points.</source>
<translation>O raster '{raster}' tem uma classe diferente da do campo '{field}' em {share}% dos pontos.</translation>
</message>
<message>
<source>The raster '{raster}' has no value at any point, so it cannot be checked against the field '{field}'. Check its extent and CRS.</source>
<translation>O raster '{raster}' não tem valor em nenhum ponto, e por isso não pode ser comparado com o campo '{field}'. Verifique sua extensão e seu SRC.</translation>
</message>
<message>
<source>The raster for {names} has a band per date, but its first band would be used at every time. Under 'Bands that are times', choose to match them.</source>
<translation>O raster de {names} tem uma banda por data, mas sua primeira banda seria usada em todos os tempos. Em 'Bandas que são tempos', escolha associá-las.</translation>
</message>
<message>
<source>The raster is large, so lines and polygons follow blocks of {side} × {side} cells.</source>
<translation>O raster é grande, então as linhas e os polígonos seguem blocos de {side} × {side} células.</translation>
</message>
<message>
<source>The raster is too large: {bands} bands of {cells} cells. The limits are {most_bands} bands and five billion values. Use larger cells, or fewer time steps or realisations.</source>
<translation>O raster é grande demais: {bands} bandas de {cells} células. Os limites são {most_bands} bandas e cinco bilhões de valores. Use células maiores, ou menos passos de tempo ou realizações.</translation>
</message>
<message>
<source>The raster's values stand for the classes: {pairs}.</source>
<translation>Os valores do raster representam as classes: {pairs}.</translation>
</message>
<message>
<source>The rasters have only {count} different values. Ask for fewer zones.</source>
<translation>Os rasters têm apenas {count} valores diferentes. Peça menos zonas.</translation>
</message>
<message>
<source>The rasters have {count} bands, and the limit is {most}. Choose fewer.</source>
<translation>Os rasters têm {count} bandas, e o limite é {most}. Escolha menos.</translation>
</message>
<message>
<source>The rasters have {count} periods, of {fewest} to {most} time steps each.</source>
<translation>Os rasters têm {count} períodos, de {fewest} a {most} passos de tempo cada.</translation>
</message>
<message>
<source>The rasters of '{name}' have no distinct times. Put each one's date, such as 2020-01-31, into the name of its file.</source>
<translation>Os rasters de '{name}' não têm tempos distintos. Ponha a data de cada um, como 2020-01-31, no nome do seu arquivo.</translation>
</message>
<message>
<source>The rasters of the covariate '{name}' have moved. Run the algorithm again.</source>
<translation>Os rasters da covariável '{name}' foram movidos. Execute o algoritmo de novo.</translation>
</message>
<message>
<source>The rasters {names} have dates in their names, but each is a covariate of its own, at all times. If they are one that changes, give their folder under 'Folder of a dated covariate'.</source>
<translation>Os rasters {names} têm datas nos nomes, mas cada um é uma covariável à parte, em todos os tempos. Se são uma só que muda, forneça a pasta deles em 'Pasta de uma covariável datada'.</translation>
</message>
<message>
<source>The rasters, at reduced resolution.</source>
<translation>Os rasters, em resolução reduzida.</translation>
</message>
<message>
<source>The realisations and the data</source>
<translation>As realizações e os dados</translation>
</message>
<message>
<source>The realisations are unconditional, about a (transformed) mean of {mean}.</source>
<translation>As realizações são não condicionais, em torno de uma média (transformada) de {mean}.</translation>
</message>
<message>
<source>The realisations in depth</source>
<translation>As realizações em profundidade</translation>
</message>
<message>
<source>The realisations through time</source>
<translation>As realizações ao longo do tempo</translation>
</message>
<message>
<source>The realisations were not drawn for some of these times. Give them as `times`.</source>
<translation>As realizações não foram sorteadas para alguns destes tempos. Informe-os em `times`.</translation>
</message>
<message>
<source>The realisations' histograms and variograms beside the data's.</source>
<translation>Os histogramas e variogramas das realizações ao lado dos dos dados.</translation>
</message>
<message>
<source>The record is too short or too coarse to show a season of that length. Remove no season, or change its length.</source>
<translation>O registro é curto ou espaçado demais para mostrar um ciclo sazonal dessa duração. Não remova a sazonalidade, ou altere a duração.</translation>
</message>
<message>
<source>The records of each place are taken as one series, but their values differ by {fields}. Filter the layer to one value of each such field.</source>
<translation>Os registros de cada local são tomados como uma só série, mas seus valores diferem conforme {fields}. Filtre a camada para um só valor de cada um desses campos.</translation>
</message>
<message>
<source>The reference</source>
<translation>A referência</translation>
</message>
<message>
<source>The removed effects come from other records, and were not estimated again. If those include these, the gap-filling score is too good.</source>
<translation>Os efeitos retirados vêm de outros registros, e não foram estimados de novo. Se aqueles incluem estes, o escore de preenchimento de lacunas é bom demais.</translation>
</message>
<message>
<source>The removed effects include altitude. Give the altitude again, as a field or a raster.</source>
<translation>Os efeitos removidos incluem a altitude. Informe a altitude de novo, como campo ou raster.</translation>
</message>
<message>
<source>The report can judge the threshold only if a map is asked for too.</source>
<translation>O relatório só pode avaliar o limiar se um mapa também for pedido.</translation>
</message>
<message>
<source>The report says how much the secondary variables helped, where they are known and where nothing is. If they do not help, the result is plain kriging.</source>
<translation>O relatório diz quanto as variáveis secundárias ajudaram, onde são conhecidas e onde nada é. Se não ajudam, o resultado é apenas krigagem.</translation>
</message>
<message>
<source>The result has the data's own {count} times, from {first} to {last}.</source>
<translation>O resultado tem os {count} tempos dos dados, de {first} a {last}.</translation>
</message>
<message>
<source>The result has {count} times, from {first} to {last}, {step} apart.</source>
<translation>O resultado tem {count} instantes, de {first} a {last}, a intervalos de {step}.</translation>
</message>
<message>
<source>The result is for {first}.</source>
<translation>O resultado refere-se a {first}.</translation>
</message>
<message>
<source>The result is unchanged.</source>
<translation>O resultado não foi alterado.</translation>
</message>
<message>
<source>The result keeps the layer's attributes and CRS. A third dimension of D-space is stored as Z. Far outside the stations the deformation is extrapolated, and means little.</source>
<translation>O resultado mantém os atributos e o SRC da camada. A terceira dimensão do espaço D, se houver, é gravada como Z. Longe das estações, a deformação é extrapolada e pouco significa.</translation>
</message>
<message>
<source>The result was made again.</source>
<translation>O resultado foi refeito.</translation>
</message>
<message>
<source>The results are temporary until you save the project, which copies them to a folder beside it.</source>
<translation>Os resultados são temporários até você salvar o projeto, o que os copia para uma pasta ao lado dele.</translation>
</message>
<message>
<source>The results could not be copied beside the project ({reason}), and are still temporary.</source>
<translation>Não foi possível copiar os resultados para junto do projeto ({reason}), e eles continuam temporários.</translation>
</message>
<message>
<source>The results need about {size} GB, and their disk has {free} GB free. Ask for less, or choose another disk.</source>
<translation>Os resultados precisam de cerca de {size} GB, e o disco tem {free} GB livres. Peça menos, ou escolha outro disco.</translation>
</message>
<message>
<source>The results, the report and the model are in the folder {folder}, beside the project.</source>
<translation>Os resultados, o relatório e o modelo estão na pasta {folder}, ao lado do projeto.</translation>
</message>
<message>
<source>The root mean squared error was {rmse}, the mean error was {bias}, and the 95% intervals held {share} of {count} values.</source>
<translation>A raiz do erro quadrático médio foi {rmse}, o erro médio {bias}, e os intervalos de 95% contiveram {share} de {count} valores.</translation>
</message>
<message>
<source>The rows of '{table}' need a year or a date, to which the columns add the rest. Choose that field.</source>
<translation>As linhas de '{table}' precisam de um ano ou uma data, que as colunas completam. Escolha esse campo.</translation>
</message>
<message>
<source>The run gave these warnings:</source>
<translation>A execução deu estes avisos:</translation>
</message>
<message>
<source>The run used unsaved edits. Save them first.</source>
<translation>A execução usou edições não salvas. Salve-as primeiro.</translation>
</message>
<message>
<source>The same as the samples</source>
<translation>O mesmo que as amostras</translation>
</message>
<message>
<source>The same grid before deforming.</source>
<translation>A mesma grade antes da deformação.</translation>
</message>
<message>
<source>The same grid on the ground, and in the space where distances are measured. Places on the two sides of a barrier move apart. That space has more than two dimensions, so its picture is approximate, and may overlap.</source>
<translation>A mesma grade no terreno e no espaço onde as distâncias são medidas. Os locais dos dois lados de uma barreira se afastam. Esse espaço tem mais de duas dimensões, por isso a sua imagem é aproximada e pode se sobrepor.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>A mesma semente dá o mesmo resultado.</translation>
</message>
<message>
<source>The same, uncertain</source>
<translation>A mesma, incerta</translation>
</message>
<message>
<source>The sample is loaded. A good first step:</source>
<translation>O exemplo foi carregado. Um bom primeiro passo:</translation>
</message>
<message>
<source>The sample variogram uses a random {kept} of the {count} pairs.</source>
<translation>O variograma experimental usa {kept} dos {count} pares, sorteados ao acaso.</translation>
</message>
<message>
<source>The sample variogram uses a random {kept} of the {count} points.</source>
<translation>O variograma experimental usa {kept} dos {count} pontos, sorteados ao acaso.</translation>
</message>
<message>
<source>The samples are placed by depth, from {span}.</source>
<translation>As amostras são posicionadas por profundidade, de {span}.</translation>
</message>
<message>
<source>The samples are placed by elevation, from {span}.</source>
<translation>As amostras são posicionadas por cota, de {span}.</translation>
</message>
<message>
<source>The samples have depths. The run compares the product-sum model with one stretched variogram, keeps the better, and checks it on whole boreholes that it leaves out.</source>
<translation>As amostras têm profundidades. A execução compara o modelo produto-soma com um variograma esticado, mantém o melhor, e o verifica em sondagens inteiras que deixa de fora.</translation>
</message>
<message>
<source>The samples have no depths. Give each a depth, or a top and a bottom.</source>
<translation>As amostras não têm profundidade. Dê a cada uma uma profundidade, ou um topo e uma base.</translation>
</message>
<message>
<source>The samples reach from {sampled}, so these slices are mostly extrapolated: {slices}.</source>
<translation>As amostras vão de {sampled}, então estas fatias são em grande parte extrapoladas: {slices}.</translation>
</message>
<message>
<source>The samples were taken in {count} rounds, and the result has the middle time of each. For other times, give a period or a time step.</source>
<translation>As amostras foram coletadas em {count} campanhas, e o resultado tem o instante central de cada uma. Para outros instantes, informe um período ou um passo de tempo.</translation>
</message>
<message>
<source>The saved model has its own time unit. Leave the time unit on automatic.</source>
<translation>O modelo salvo tem sua própria unidade de tempo. Deixe a unidade de tempo em Automático.</translation>
</message>
<message>
<source>The scores are of single times.</source>
<translation>Os escores são de tempos individuais.</translation>
</message>
<message>
<source>The script is copied. Paste it into the Python console.</source>
<translation>O script foi copiado. Cole-o no terminal Python.</translation>
</message>
<message>
<source>The seasonal cycle (the stations in grey), and the spread of what it leaves.</source>
<translation>O ciclo sazonal (as estações em cinza) e a variabilidade do que resta.</translation>
</message>
<message>
<source>The second structure has no shape. Choose one, or clear its sill and range.</source>
<translation>A segunda estrutura não tem tipo. Escolha um ou limpe seu patamar e seu alcance.</translation>
</message>
<message>
<source>The secondary variable '{name}' has non-detects without a limit. Write the limit into their cells, as in &lt;0.5. 'Detection limit' and 'Limit field' serve only the value.</source>
<translation>A variável secundária '{name}' tem não detectados sem limite. Escreva o limite nas células deles, como &lt;0.5. 'Limite de detecção' e 'Campo de limite' só se aplicam ao valor.</translation>
</message>
<message>
<source>The secondary variables did not help, so this is plain kriging.</source>
<translation>As variáveis secundárias não ajudaram, então isto é apenas krigagem.</translation>
</message>
<message>
<source>The secondary variables do not improve the held-out predictions, so they were left out. This is plain kriging.</source>
<translation>As variáveis secundárias não melhoram a predição dos valores retidos, então foram excluídas. Isto é apenas krigagem.</translation>
</message>
<message>
<source>The section could not be saved ({reason}). Choose another folder.</source>
<translation>Não foi possível salvar a seção ({reason}). Escolha outra pasta.</translation>
</message>
<message>
<source>The section is saved.</source>
<translation>A seção foi salva.</translation>
</message>
<message>
<source>The section is {length} long, and starts at the cross. The bars are the samples of the {count} boreholes within {reach} of it.</source>
<translation>A seção mede {length}, e começa na cruz. As barras são as amostras das {count} sondagens a menos de {reach} dela.</translation>
</message>
<message>
<source>The share of held-out values in the 95% interval. A bar shows what chance allows with so many values, and should cross the line.</source>
<translation>A proporção de valores reservados no intervalo de 95%. Uma barra mostra o que o acaso permite com essa quantidade, e deve cruzar a linha.</translation>
</message>
<message>
<source>The share of the nugget that is error must lie between 0 and 1.</source>
<translation>A parte da pepita que é erro deve ficar entre 0 e 1.</translation>
</message>
<message>
<source>The share that lasts at all depths must lie between 0 and 1.</source>
<translation>A proporção que persiste em todas as profundidades deve estar entre 0 e 1.</translation>
</message>
<message>
<source>The sheet '{sheet}' of '{table}' was read, which is the first visible one with a table. To read another ({names}), add it to the project and choose that layer.</source>
<translation>Foi lida a planilha '{sheet}' de '{table}', que é a primeira visível com uma tabela. Para ler outra ({names}), adicione-a ao projeto e escolha essa camada.</translation>
</message>
<message>
<source>The sheet behind '{layer}' cannot be found, so its earlier rows were used.</source>
<translation>A planilha de origem de '{layer}' não foi encontrada, então suas linhas anteriores foram usadas.</translation>
</message>
<message>
<source>The sheet behind '{layer}' cannot be found.</source>
<translation>A planilha de origem de '{layer}' não foi encontrada.</translation>
</message>
<message>
<source>The sheet behind '{layer}' has changed since it was imported, and the earlier rows were used. To read it anew, choose Run again in that layer's menu.</source>
<translation>A planilha de origem de '{layer}' mudou desde a importação, e as linhas anteriores foram usadas. Para relê-la, escolha Executar de novo no menu dessa camada.</translation>
</message>
<message>
<source>The significant cells, by kind.</source>
<translation>As células significativas, por tipo.</translation>
</message>
<message>
<source>The simulation is too large: runs × generations × cells must stay below 200 million.</source>
<translation>A simulação é grande demais: execuções × gerações × células deve ficar abaixo de 200 milhões.</translation>
</message>
<message>
<source>The size of the errors changes with '{name}', and the intervals follow that.</source>
<translation>O tamanho dos erros muda com '{name}', e os intervalos acompanham isso.</translation>
</message>
<message>
<source>The slices are: {slices}.</source>
<translation>As fatias são: {slices}.</translation>
</message>
<message>
<source>The slices lie far from the samples, which reach from {sampled}. Give them in the samples' unit, and as depths or elevations as the samples are. For the other of the two, give a ground raster and set 'Slices go by'.</source>
<translation>As fatias ficam longe das amostras, que vão de {sampled}. Informe-as na unidade das amostras, e como profundidades ou cotas, tal como elas. Para a outra das duas, informe um raster do terreno e defina 'As fatias seguem'.</translation>
</message>
<message>
<source>The slope by time</source>
<translation>A inclinação por tempo</translation>
</message>
<message>
<source>The slopes are those of a sample of {count} times.</source>
<translation>As inclinações são as de uma amostra de {count} tempos.</translation>
</message>
<message>
<source>The slopes of the added terms must be zero or more.</source>
<translation>As inclinações dos termos adicionais devem ser maiores ou iguais a zero.</translation>
</message>
<message>
<source>The smoothing cannot be validated: hold out at least two stations with common times, and keep at least five. Or give the smoothing.</source>
<translation>Não é possível validar a suavização: reserve pelo menos duas estações com instantes em comum e mantenha pelo menos cinco. Ou informe a suavização.</translation>
</message>
<message>
<source>The smoothing of the deformation was not chosen again.</source>
<translation>A suavização da deformação não foi escolhida de novo.</translation>
</message>
<message>
<source>The smoothing was chosen by the same scores.</source>
<translation>A suavização foi escolhida por esses mesmos escores.</translation>
</message>
<message>
<source>The space-time family or refinement is unknown.</source>
<translation>A família espaço-temporal ou o refinamento é desconhecido.</translation>
</message>
<message>
<source>The space-time index at lag 1 and time lag {lag} is {value}.</source>
<translation>O índice espaço-temporal na defasagem 1 e na defasagem temporal {lag} é {value}.</translation>
</message>
<message>
<source>The space-time index needs more steps than its time lag, {lag}, and the stack has {steps}. Add steps, or lower the lag.</source>
<translation>O índice espaço-temporal exige mais passos que sua defasagem temporal, {lag}, e a pilha tem {steps}. Acrescente passos ou reduza a defasagem.</translation>
</message>
<message>
<source>The spatial marginal compares places at one time, and the temporal marginal compares times at one place. The global sill, or k, says how the two combine.</source>
<translation>A marginal espacial compara locais em um mesmo instante, e a marginal temporal compara instantes em um mesmo local. O patamar global, ou k, diz como as duas se combinam.</translation>
</message>
<message>
<source>The spline folds less at the same accuracy. The kernel is the published method.</source>
<translation>A spline dobra menos, com a mesma acurácia. O kernel é o método publicado.</translation>
</message>
<message>
<source>The spread was corrected for altitude.</source>
<translation>A variabilidade foi corrigida pela altitude.</translation>
</message>
<message>
<source>The stack has steps 1 to {count}. Choose a first and a last step among them, in that order.</source>
<translation>A pilha tem os passos de 1 a {count}. Escolha entre eles o primeiro e o último, nessa ordem.</translation>
</message>
<message>
<source>The station column of '{table}' was not found. Choose it under 'Station field'.</source>
<translation>A coluna de estações de '{table}' não foi encontrada. Escolha-a em 'Campo da estação'.</translation>
</message>
<message>
<source>The station id '{id}' could be any of {names}. Write it exactly as in the station table.</source>
<translation>O ID de estação '{id}' pode ser qualquer um destes: {names}. Escreva-o exatamente como na tabela de estações.</translation>
</message>
<message>
<source>The stations lie on a line or coincide, so they span no area to deform.</source>
<translation>As estações estão alinhadas ou coincidem, por isso não delimitam uma área a deformar.</translation>
</message>
<message>
<source>The stations of the saved effects have no place in this layer's CRS. Use the layer that was prepared with them, or prepare this one.</source>
<translation>As estações dos efeitos salvos não têm posição no SRC desta camada. Use a camada que foi preparada com eles, ou prepare esta.</translation>
</message>
<message>
<source>The stations{names} are collinear: they lie on a line, and span no area to deform. Use Space-time kriging.</source>
<translation>As estações{names} são colineares: estão alinhadas e não delimitam uma área a deformar. Use a Krigagem espaço-temporal.</translation>
</message>
<message>
<source>The statistic is 'mean' or 'sum', and needs a period.</source>
<translation>A estatística é 'mean' ou 'sum', e precisa de um período.</translation>
</message>
<message>
<source>The steps of '{name}' are dates, but the points' times are plain numbers. Give the points dates.</source>
<translation>Os passos de '{name}' são datas, mas os tempos dos pontos são números simples. Dê datas aos pontos.</translation>
</message>
<message>
<source>The steps of '{name}' are plain numbers, but the points have dates. Put each step's date, such as 2020-01-31, into the name of its file or its band.</source>
<translation>Os passos de '{name}' são números simples, mas os pontos têm datas. Ponha a data de cada passo, como 2020-01-31, no nome do seu arquivo ou da sua banda.</translation>
</message>
<message>
<source>The table gives its time zone as '{zone}', which is not exact, so times that state no offset were read as UTC. Give the zone under 'Time zone'.</source>
<translation>A tabela indica o fuso horário '{zone}', que não é exato, por isso os horários sem deslocamento foram lidos como UTC. Informe o fuso em 'Fuso horário'.</translation>
</message>
<message>
<source>The table has several limits for it. Keep one.</source>
<translation>A tabela lhe dá vários limites. Mantenha um.</translation>
</message>
<message>
<source>The table needs exactly one reference and at least one other configuration; it has {names}. Call the reference 000 or reference, or name it under 'Reference configuration'.</source>
<translation>A tabela precisa de exatamente uma referência e de pelo menos mais uma configuração; ela tem {names}. Chame a referência de 000 ou reference, ou indique-a em 'Configuração de referência'.</translation>
</message>
<message>
<source>The table of limits has no limit for: {names}.</source>
<translation>A tabela de limites não tem limite para: {names}.</translation>
</message>
<message>
<source>The table of limits has {count} columns of numbers. Choose the 'Column of the limits'.</source>
<translation>A tabela de limites tem {count} colunas de números. Escolha a 'Coluna dos limites'.</translation>
</message>
<message>
<source>The table of limits names none of: {names}. Spell them alike in both.</source>
<translation>A tabela de limites não cita nenhum de: {names}. Escreva-os da mesma forma em ambas.</translation>
</message>
<message>
<source>The table output has every step.</source>
<translation>A tabela de saída traz todos os passos.</translation>
</message>
<message>
<source>The table states the time zone {zone}, which was used.</source>
<translation>A tabela indica o fuso horário {zone}, que foi usado.</translation>
</message>
<message>
<source>The table's columns differ in length.</source>
<translation>As colunas da tabela têm comprimentos diferentes.</translation>
</message>
<message>
<source>The targets have no CRS, and are taken to be in that of the points.</source>
<translation>Os alvos não têm SRC; supõe-se que estejam no dos pontos.</translation>
</message>
<message>
<source>The targets must have as many coordinates as the samples.</source>
<translation>Os alvos devem ter tantas coordenadas quanto as amostras.</translation>
</message>
<message>
<source>The targets must have the same covariates as the samples.</source>
<translation>Os alvos devem ter as mesmas covariáveis que as amostras.</translation>
</message>
<message>
<source>The targets with class, confidence, and p_ plus each class's name added.</source>
<translation>Os alvos, acrescidos de class, confidence e p_ seguido do nome de cada classe.</translation>
</message>
<message>
<source>The targets with pred, stderr, lower and upper added, and p_exceed if there is a threshold.</source>
<translation>Os alvos acrescidos de pred, stderr, lower e upper, e de p_exceed se houver limiar.</translation>
</message>
<message>
<source>The targets with their summaries, and sim_1, sim_2 and so on, up to 1000.</source>
<translation>Os alvos com seus resumos, e sim_1, sim_2 etc., até 1000.</translation>
</message>
<message>
<source>The test set has {count} of the {total} stations. Mark at least two, and leave at least five.</source>
<translation>O conjunto de teste tem {count} das {total} estações. Marque pelo menos duas e deixe pelo menos cinco.</translation>
</message>
<message>
<source>The text of '{table}' is damaged. Save it again as UTF-8.</source>
<translation>O texto de '{table}' está danificado. Salve-o de novo como UTF-8.</translation>
</message>
<message>
<source>The threshold {threshold} lies beyond the limit {limit} of the measurements, so its probabilities are extrapolated, and no sample can check them.</source>
<translation>O limiar {threshold} está além do limite {limit} das medições, então suas probabilidades são extrapoladas, e nenhuma amostra pode verificá-las.</translation>
</message>
<message>
<source>The time '{value}' does not exist in that time zone: the clocks skip it. The records probably ignore daylight saving; give a fixed zone such as +01:00.</source>
<translation>O horário '{value}' não existe nesse fuso: os relógios o pulam. Os registros provavelmente ignoram o horário de verão; informe um fuso fixo, como +01:00.</translation>
</message>
<message>
<source>The time comes from: {names}.</source>
<translation>O tempo vem de: {names}.</translation>
</message>
<message>
<source>The time lag must be less than the {count} times. Lower it.</source>
<translation>A defasagem temporal deve ser menor que os {count} tempos. Reduza-a.</translation>
</message>
<message>
<source>The time of '{table}' was not found. Choose its time field, or its year, month and day fields in that order.</source>
<translation>O tempo de '{table}' não foi encontrado. Escolha o campo de tempo, ou os campos de ano, mês e dia, nessa ordem.</translation>
</message>
<message>
<source>The time unit does not suit the times: dates need a calendar unit, and plain numbers have none. Leave the unit on automatic, or fit the model again.</source>
<translation>A unidade de tempo não condiz com os tempos: datas exigem uma unidade de calendário, e números simples não têm unidade. Deixe a unidade em Automático ou ajuste o modelo de novo.</translation>
</message>
<message>
<source>The time zone '{name}' is unknown. Use a name like Europe/Paris, or +01:00.</source>
<translation>O fuso horário '{name}' é desconhecido. Use um nome como Europe/Paris, ou +01:00.</translation>
</message>
<message>
<source>The times all show one clock time, and stay on their zone's clock.</source>
<translation>Todos os tempos marcam a mesma hora, e ficam na hora do seu fuso.</translation>
</message>
<message>
<source>The times are not equally spaced. Each counts as one step all the same.</source>
<translation>Os tempos não são igualmente espaçados. Mesmo assim, cada um conta como um passo.</translation>
</message>
<message>
<source>The times in '{column}' were kept as plain numbers. If they are Excel or Unix times, say so under 'Times that are numbers'.</source>
<translation>Os tempos em '{column}' ficaram como simples números. Se são tempos do Excel ou Unix, indique isso em 'Tempos que são números'.</translation>
</message>
<message>
<source>The times in '{field}' could not be checked against '{table}'. QGIS misreads the dates of some workbooks, and drops their hours. To be safe, give the file itself to 'Import station series'.</source>
<translation>Não foi possível conferir as datas de '{field}' em '{table}'. O QGIS lê mal as datas de algumas pastas de trabalho e perde suas horas. Por segurança, forneça o próprio arquivo a 'Importar séries de estações'.</translation>
</message>
<message>
<source>The transform must be none, log, sqrt, or boxcox with a positive power.</source>
<translation>A transformação deve ser none, log, sqrt ou boxcox com potência positiva.</translation>
</message>
<message>
<source>The transform or the covariates were chosen with all the points.</source>
<translation>A transformação ou as covariáveis foram escolhidas com todos os pontos.</translation>
</message>
<message>
<source>The transform was chosen with all the stations.</source>
<translation>A transformação foi escolhida com todas as estações.</translation>
</message>
<message>
<source>The transient, before the model settles.</source>
<translation>O transiente, antes de o modelo se estabilizar.</translation>
</message>
<message>
<source>The trend cannot be estimated: a covariate is constant or repeats another, or the points lie on a line. Remove that covariate, or lower the trend.</source>
<translation>Não é possível estimar a tendência: uma covariável é constante ou repete outra, ou os pontos estão alinhados. Remova essa covariável ou reduza o grau da tendência.</translation>
</message>
<message>
<source>The trend or a covariate explains the values exactly, so nothing is left to krige. Check that the value field is not among the covariates.</source>
<translation>A tendência ou uma covariável explica exatamente os valores, por isso não resta nada a krigar. Verifique se o campo de valor não está entre as covariáveis.</translation>
</message>
<message>
<source>The true mean of these samples lies within these bounds, whatever the values beyond the limits are. The plots show each limit at its number.</source>
<translation>A média verdadeira destas amostras está entre estes extremos, quaisquer que sejam os valores além dos limites. Os gráficos mostram cada limite no seu valor numérico.</translation>
</message>
<message>
<source>The true value behind a limit is unknown, so its error is taken from what the prediction expects beyond the limit, which flatters the RMSE. The CRPS leaves that range out.</source>
<translation>O valor verdadeiro por trás de um limite é desconhecido, então seu erro vem do que a previsão espera além do limite, o que torna o RMSE otimista. O CRPS exclui essa faixa.</translation>
</message>
<message>
<source>The true value is as likely above it as below. For skewed data it is below the estimate.</source>
<translation>O valor verdadeiro tem a mesma chance de estar acima ou abaixo. Com dados assimétricos, é menor que a estimativa.</translation>
</message>
<message>
<source>The true value is rarely above it.</source>
<translation>O valor real raramente fica acima dele.</translation>
</message>
<message>
<source>The true value is rarely below it.</source>
<translation>O valor real raramente fica abaixo dele.</translation>
</message>
<message>
<source>The typical size of the estimate's error.</source>
<translation>O tamanho típico do erro da estimativa.</translation>
</message>
<message>
<source>The unit of depth is m, cm, mm or ft.</source>
<translation>A unidade de profundidade é m, cm, mm ou ft.</translation>
</message>
<message>
<source>The units are now part of the columns' names.</source>
<translation>As unidades agora fazem parte dos nomes das colunas.</translation>
</message>
<message>
<source>The upper bound less the lower.</source>
<translation>O limite superior menos o inferior.</translation>
</message>
<message>
<source>The upper bound of a mean reaches {upper}, far above the highest sample, {highest}. The samples are too few to show how high the values go. Add samples, or give a 'Highest possible value'.</source>
<translation>O limite superior de uma média chega a {upper}, muito acima da amostra mais alta, {highest}. As amostras são poucas demais para mostrar até quanto os valores sobem. Acrescente amostras, ou informe um 'Maior valor possível'.</translation>
</message>
<message>
<source>The values all lie between 0 and {top}, but the map reaches {highest}. If they are percentages or shares, set 'Lowest possible value' to 0 and 'Highest possible value' to {top}. The automatic transform then also tries the logit.</source>
<translation>Todos os valores estão entre 0 e {top}, mas o mapa chega a {highest}. Se forem porcentagens ou proporções, defina 'Menor valor possível' como 0 e 'Maior valor possível' como {top}. A transformação automática passa então a testar também o logit.</translation>
</message>
<message>
<source>The values are skewed. Try a logarithm or square-root transform, and keep it if the CRPS falls.</source>
<translation>Os valores são assimétricos. Tente a transformação por logaritmo ou raiz quadrada e mantenha-a se o CRPS cair.</translation>
</message>
<message>
<source>The values come from: {names}.</source>
<translation>Os valores vêm de: {names}.</translation>
</message>
<message>
<source>The values fall into two groups, around {low} and {high}, with a gap between them. One variogram suits neither, so means can be far off, and the chance of exceeding a high threshold too low. If you know where each group lies, such as the edge of fill, give those zones as a covariate: a raster with a value in every cell. Check that each sample lies in its own zone, since one on the wrong side makes a false hot spot.</source>
<translation>Os valores formam dois grupos, em torno de {low} e {high}, com um vazio entre eles. Um só variograma não serve a nenhum deles, por isso as médias podem errar muito, e a probabilidade de exceder um limiar alto pode ficar baixa demais. Se souber onde fica cada grupo, como a borda de um aterro, informe essas zonas como covariável: um raster com um valor em cada célula. Verifique se cada amostra está na sua própria zona, pois uma do lado errado cria um falso ponto quente.</translation>
</message>
<message>
<source>The values follow a cycle: {periods}.</source>
<translation>Os valores seguem um ciclo: {periods}.</translation>
</message>
<message>
<source>The values were left untransformed.</source>
<translation>Os valores não foram transformados.</translation>
</message>
<message>
<source>The values were transformed ({transform}), and the results were transformed back as means and quantiles (Cressie 1993).</source>
<translation>Os valores foram transformados ({transform}), e os resultados retransformados como médias e quantis (Cressie 1993).</translation>
</message>
<message>
<source>The variogram and the power were fitted with all the points.</source>
<translation>O variograma e a potência foram ajustados com todos os pontos.</translation>
</message>
<message>
<source>The variogram in D-space is a nugget plus this many terms.</source>
<translation>O variograma no espaço D é um efeito pepita mais este número de termos.</translation>
</message>
<message>
<source>The variogram is almost pure nugget: even neighbouring points are unrelated, so the map will be nearly flat. Look for outliers, try a transform, or sample more densely.</source>
<translation>O variograma é quase efeito pepita puro: nem os pontos vizinhos têm relação, por isso o mapa será quase uniforme. Procure valores atípicos, tente uma transformação ou adense a amostragem.</translation>
</message>
<message>
<source>The variogram is still rising at the longest distances, so its range and sill are extrapolated. Interpolation depends only on its start, and is sound.</source>
<translation>O variograma ainda sobe nas maiores distâncias, por isso o alcance e o patamar são extrapolados. A interpolação depende só do trecho inicial e continua válida.</translation>
</message>
<message>
<source>The variogram was fitted by likelihood: {model}.</source>
<translation>O variograma foi ajustado por verossimilhança: {model}.</translation>
</message>
<message>
<source>The variogram was fitted by restricted maximum likelihood (Patterson and Thompson 1971): {model}.</source>
<translation>O variograma foi ajustado por máxima verossimilhança restrita (Patterson e Thompson 1971): {model}.</translation>
</message>
<message>
<source>The variogram was fitted by weighted least squares (Cressie 1993): {model}.</source>
<translation>O variograma foi ajustado por mínimos quadrados ponderados (Cressie 1993): {model}.</translation>
</message>
<message>
<source>The variogram was fitted to the records, with these parts.</source>
<translation>O variograma foi ajustado aos registros, com estes componentes.</translation>
</message>
<message>
<source>The variogram was given, with these parts.</source>
<translation>O variograma foi dado, com estes componentes.</translation>
</message>
<message>
<source>The variogram was given: {model}.</source>
<translation>O variograma foi informado: {model}.</translation>
</message>
<message>
<source>The variogram was not refitted without it, which flatters the scores.</source>
<translation>O variograma não foi reajustado sem ele, o que favorece os escores.</translation>
</message>
<message>
<source>The variogram was not refitted without it.</source>
<translation>O variograma não foi reajustado para isso.</translation>
</message>
<message>
<source>The volume above is the ground that truly exceeds, wherever it lies. To remove it, more must be dug, since the boreholes do not show exactly where that is.</source>
<translation>O volume acima é o terreno que de fato excede, onde quer que esteja. Para removê-lo é preciso escavar mais, pois as sondagens não mostram exatamente onde ele está.</translation>
</message>
<message>
<source>The warped grid needs barriers. Choose some, or clear that output.</source>
<translation>A grade deformada exige barreiras. Escolha algumas ou limpe essa saída.</translation>
</message>
<message>
<source>The whole map</source>
<translation>Todo o mapa</translation>
</message>
<message>
<source>The whole map lies inside the barriers. Check its extent.</source>
<translation>O mapa inteiro está dentro das barreiras. Verifique a sua extensão.</translation>
</message>
<message>
<source>The whole of that ground holds a mass of {value} ({unit}) of the substance, with an interval of {low} to {high}.</source>
<translation>Todo esse terreno contém uma massa de {value} ({unit}) da substância, com um intervalo de {low} a {high}.</translation>
</message>
<message>
<source>The whole record</source>
<translation>Todo o registro</translation>
</message>
<message>
<source>The window was chosen on {count} of the points.</source>
<translation>A janela foi escolhida com base em {count} dos pontos.</translation>
</message>
<message>
<source>The windows at {share}% of the points reach no sill: their variogram is still rising at the longest lag, as it does on a trend. The estimates are not affected, but the range and the sill are extrapolated. Such windows have fallback 4 unless another applies, and no range is shown as longer than the data's extent, {extent}.</source>
<translation>As janelas de {share}% dos pontos não atingem um patamar: seu variograma ainda sobe na maior distância, como ocorre com uma tendência. As estimativas não são afetadas, mas o alcance e o patamar são extrapolados. Essas janelas têm a alternativa 4, a menos que outra se aplique, e nenhum alcance é mostrado maior que a extensão dos dados, {extent}.</translation>
</message>
<message>
<source>The zones' means</source>
<translation>As médias das zonas</translation>
</message>
<message>
<source>The zones, after small patches have been merged.</source>
<translation>As zonas, após a fusão das manchas pequenas.</translation>
</message>
<message>
<source>The zones, their means, and how their number was chosen.</source>
<translation>As zonas, suas médias e como seu número foi escolhido.</translation>
</message>
<message>
<source>The {count} bands of '{name}' have no times, so none is matched to one. If they are the months or the records' times, say so under 'Bands that are times'.</source>
<translation>As {count} bandas de '{name}' não têm tempos, por isso nenhuma é associada a um. Se são os meses ou os tempos dos registros, indique isso em 'Bandas que são tempos'.</translation>
</message>
<message>
<source>The {count} zones account for {share} of the rasters' variation, on average.</source>
<translation>As {count} zonas explicam em média {share} da variação dos rasters.</translation>
</message>
<message>
<source>The {marginal} variogram does not level off within the lags, and the product-sum model needs a sill: its range was capped. Remove a trend, use longer lags, or add a linear term.</source>
<translation>O variograma {marginal} não se estabiliza dentro das defasagens, e o modelo produto-soma exige um patamar: seu alcance foi limitado. Remova uma tendência, use defasagens maiores ou acrescente um termo linear.</translation>
</message>
<message>
<source>Their boundaries, as in 0; 0.5; 1; 2, or each slice, as in 0 to 0.3; 1 to 2. They are in the samples' unit. When empty, they are chosen to suit the samples.</source>
<translation>Seus limites, como 0; 0,5; 1; 2, ou cada fatia, como 0 a 0,3; 1 a 2. Estão na unidade das amostras. Se vazio, são escolhidas conforme as amostras.</translation>
</message>
<message>
<source>Their names, separated by a semicolon. When empty, D-space is laid over the map as closely as possible.</source>
<translation>Seus nomes, separados por ponto e vírgula. Se vazio, o espaço D é sobreposto ao mapa da melhor forma possível.</translation>
</message>
<message>
<source>There are arrows for every slice. Filter them by 'top' to see one.</source>
<translation>Há setas para cada fatia. Filtre-as por 'top' para ver uma.</translation>
</message>
<message>
<source>There are no records for {times} ({count} in all). Such a time rests on other times alone, and is empty where each time is mapped on its own.</source>
<translation>Não há registros para {times} ({count} no total). Um tempo assim se baseia apenas em outros tempos, e fica vazio quando cada tempo é mapeado separadamente.</translation>
</message>
<message>
<source>There are no slopes: they need a covariate, and stations that share times.</source>
<translation>Não há inclinações: elas precisam de uma covariável, e de estações com tempos em comum.</translation>
</message>
<message>
<source>There are no values and no model, so the places are spread evenly.</source>
<translation>Não há valores nem modelo, então os locais são distribuídos uniformemente.</translation>
</message>
<message>
<source>There are only two values.</source>
<translation>Há apenas dois valores.</translation>
</message>
<message>
<source>There are only {count} candidate places. Ask for fewer samples.</source>
<translation>Há apenas {count} locais candidatos. Peça menos amostras.</translation>
</message>
<message>
<source>There are {places} places and {times} times, from {first} to {last}.</source>
<translation>Há {places} locais e {times} tempos, de {first} a {last}.</translation>
</message>
<message>
<source>There is no transformation between two of the CRSs ({reason}). Reproject the layers to one projected CRS.</source>
<translation>Não há transformação entre dois dos SRCs ({reason}). Reprojete as camadas para um mesmo SRC projetado.</translation>
</message>
<message>
<source>There is not enough memory. Use larger cells, fewer points or fewer steps.</source>
<translation>Memória insuficiente. Use células maiores, menos pontos ou menos passos.</translation>
</message>
<message>
<source>There may be five secondary variables in all.</source>
<translation>Pode haver cinco variáveis secundárias ao todo.</translation>
</message>
<message>
<source>These Sites seem to be in the samples' CRS, but distances are measured in a projection. Give the array or the table itself, without Sites.</source>
<translation>Estes Sites parecem estar no SRC das amostras, mas as distâncias são medidas em uma projeção. Informe a própria matriz ou tabela, sem Sites.</translation>
</message>
<message>
<source>These are not Samples. For a table or a file, use read_samples.</source>
<translation>Isto não são Samples. Para uma tabela ou um arquivo, use read_samples.</translation>
</message>
<message>
<source>These are the readings of one moving sensor. Except where its track returns to a place, a change in time cannot be told from a difference between places. Trust the map only near where the sensor was at about that time.</source>
<translation>Estas são as leituras de um único sensor móvel. Salvo onde o trajeto volta a um local, uma mudança no tempo não se distingue de uma diferença entre locais. Confie no mapa só perto de onde o sensor estava por volta daquele momento.</translation>
</message>
<message>
<source>These classes of '{name}' have fewer than 3 points, and get the mean effect of the others, as any class without a point does: {classes}.</source>
<translation>Estas classes de '{name}' têm menos de 3 pontos, e recebem o efeito médio das outras, como toda classe sem ponto: {classes}.</translation>
</message>
<message>
<source>These covariates are constant at the points, or follow from the others, and were left out: {names}.</source>
<translation>Estas covariáveis são constantes nos pontos, ou decorrem das outras, e foram excluídas: {names}.</translation>
</message>
<message>
<source>These data support no deformation, so none was applied: the plain map describes held-out data as well.</source>
<translation>Estes dados não sustentam nenhuma deformação, portanto nenhuma foi aplicada: o mapa comum descreve igualmente bem os dados reservados.</translation>
</message>
<message>
<source>These did not improve the held-out predictions: {names}.</source>
<translation>Estas não melhoraram as predições de validação: {names}.</translation>
</message>
<message>
<source>These names differ from another only by case, and are taken as that: {names}.</source>
<translation>Estes nomes só diferem de outro por maiúsculas e minúsculas, e são tomados por ele: {names}.</translation>
</message>
<message>
<source>These rasters are constant, and do not affect the zones: {names}.</source>
<translation>Estes rasters são constantes e não afetam as zonas: {names}.</translation>
</message>
<message>
<source>These rasters are several series with the same times: {names}. Choose the files of one or, for a folder, type its name under 'Variable'.</source>
<translation>Estes rasters são várias séries com os mesmos tempos: {names}. Escolha os arquivos de uma ou, para uma pasta, digite o nome dela em 'Variável'.</translation>
</message>
<message>
<source>These rasters were brought to the first one's grid, by nearest cell: {names}.</source>
<translation>Estes rasters foram levados à grade do primeiro, pela célula mais próxima: {names}.</translation>
</message>
<message>
<source>These round levels were chosen: {levels}.</source>
<translation>Estes níveis redondos foram escolhidos: {levels}.</translation>
</message>
<message>
<source>These series differ in variance from those the deformation was fitted to, so its variogram was rescaled.</source>
<translation>Estas séries variam mais ou variam menos que as usadas no ajuste da deformação, por isso o variograma foi reescalonado.</translation>
</message>
<message>
<source>These stations appear more than once in '{table}', at different positions: {names}. Keep one row for each.</source>
<translation>Estas estações aparecem mais de uma vez em '{table}', em posições diferentes: {names}. Mantenha uma linha para cada uma.</translation>
</message>
<message>
<source>These stations share {least} times with fewer than two others: {names}. Filter them out, or aggregate the records to common times.</source>
<translation>Estas estações têm {least} instantes em comum com menos de duas outras: {names}. Exclua-as com um filtro ou agregue os registros em instantes comuns.</translation>
</message>
<message>
<source>These texts are read as no class: {texts}.</source>
<translation>Estes textos são lidos como ausência de classe: {texts}.</translation>
</message>
<message>
<source>These times are plain numbers, so the season's length is unknown. Give it.</source>
<translation>Estes tempos são números simples, por isso a duração do ciclo sazonal é desconhecida. Informe-a.</translation>
</message>
<message>
<source>These two cannot be combined: {first}, and {second}.</source>
<translation>Estas duas coisas não podem ser combinadas: {first}, e {second}.</translation>
</message>
<message>
<source>These were left out. A true peak that only one reading shows looks the same; a sample of the primary variable there would confirm it.</source>
<translation>Estas leituras foram excluídas. Um pico real que só uma leitura mostra tem a mesma aparência; uma amostra da variável principal nesse local o confirmaria.</translation>
</message>
<message>
<source>They are drawn several times in a small network.</source>
<translation>Em uma rede pequena, são sorteadas várias vezes.</translation>
</message>
<message>
<source>They are left out of the sills and ranges below, and drawn as grey crosses.</source>
<translation>Elas ficam fora dos patamares e alcances abaixo, e são desenhadas como cruzes cinza.</translation>
</message>
<message>
<source>They are not repeats of one measurement: they differ by {fields}. Unless you want their mean, filter the layer to one value or a narrow range of each such field.</source>
<translation>Não são repetições de uma mesma medição: diferem em {fields}. A menos que queira a média delas, filtre a camada para um só valor ou um intervalo estreito de cada um desses campos.</translation>
</message>
<message>
<source>They are scattered at random, alike in every run.</source>
<translation>São espalhadas ao acaso, do mesmo modo em todas as execuções.</translation>
</message>
<message>
<source>They are skewed, and nearest to normal with this transform: {transform}.</source>
<translation>São assimétricos, e ficam mais perto da normal com esta transformação: {transform}.</translation>
</message>
<message>
<source>They are the days of a usual year, and each time takes its day's.</source>
<translation>São os dias de um ano típico, e cada tempo usa o do seu dia.</translation>
</message>
<message>
<source>They are the months of a usual year, and each time takes its month's.</source>
<translation>São os meses de um ano típico, e cada tempo usa o do seu mês.</translation>
</message>
<message>
<source>They are {own} apart and the records {record}, so each record takes the mean of the steps that begin in its period, if 80% of them have a value.</source>
<translation>Estão separados por {own} e os registros por {record}, por isso cada registro usa a média dos passos que começam no seu período, se 80% deles têm valor.</translation>
</message>
<message>
<source>They block</source>
<translation>Bloqueiam</translation>
</message>
<message>
<source>They differ far more than neighbouring positions do, but no field clearly tells them apart. If they are different depths, substances or times, filter the layer to one.</source>
<translation>Elas diferem muito mais do que as posições vizinhas, mas nenhum campo as distingue com clareza. Se forem profundidades, substâncias ou datas diferentes, filtre a camada para deixar só uma.</translation>
</message>
<message>
<source>They hinder, as much as the data show</source>
<translation>Dificultam, tanto quanto os dados mostram</translation>
</message>
<message>
<source>They rise along the azimuth {azimuth}°: a plane explains {share} of their variation.</source>
<translation>Aumentam no azimute {azimuth}°: um plano explica {share} da variação.</translation>
</message>
<message>
<source>They stay alike furthest along the azimuth {azimuth}°, and {ratio} times less far across it.</source>
<translation>A semelhança vai mais longe no azimute {azimuth}°, e seu alcance é {ratio} vezes menor na perpendicular.</translation>
</message>
<message>
<source>They were kept, with an empty value. Give 'Detection limit' or 'Limit field', here or in the next algorithm.</source>
<translation>Eles foram mantidos, com um valor vazio. Informe 'Limite de detecção' ou 'Campo de limite', aqui ou no próximo algoritmo.</translation>
</message>
<message>
<source>They were left out.</source>
<translation>Elas foram excluídas.</translation>
</message>
<message>
<source>They were scored at other times than the rest were fitted at.</source>
<translation>Elas foram avaliadas em tempos diferentes dos do ajuste.</translation>
</message>
<message>
<source>They were treated as censored values of a normal field, whose variogram and distribution were found by expectation propagation (Minka 2001).</source>
<translation>Eles foram tratados como valores censurados de um campo normal, cujo variograma e distribuição foram obtidos por propagação de esperança (Minka 2001).</translation>
</message>
<message>
<source>They were used as they are.</source>
<translation>Foram usadas como estão.</translation>
</message>
<message>
<source>This is no text file. Read it with GeoPandas or pandas, and give that table.</source>
<translation>Não é um arquivo de texto. Leia-o com GeoPandas ou pandas, e informe essa tabela.</translation>
</message>
<message>
<source>This is not a fitted model. Call the method's `fit` first.</source>
<translation>Isto não é um modelo ajustado. Chame primeiro o `fit` do método.</translation>
</message>
<message>
<source>This is not a method. Give one that is not fitted, as `Kriging()`.</source>
<translation>Isto não é um método. Informe um que não esteja ajustado, como `Kriging()`.</translation>
</message>
<message>
<source>This is the highest of {count} areas. The table has the others.</source>
<translation>É a mais alta de {count} áreas. A tabela tem as outras.</translation>
</message>
<message>
<source>This map</source>
<translation>Este mapa</translation>
</message>
<message>
<source>This needs a map. Make one first, and select its layer.</source>
<translation>Isto precisa de um mapa. Faça um primeiro e selecione sua camada.</translation>
</message>
<message>
<source>This needs an estimate and its standard error. Make a map with both first.</source>
<translation>É preciso uma estimativa e seu erro padrão. Faça antes um mapa com ambos.</translation>
</message>
<message>
<source>This transform stretches the lowest values far from the rest, so the map can be far too high: away from the points it tends to {implied}, while their mean is {mean}. Use a larger offset, the square root, or the automatic transform.</source>
<translation>Esta transformação afasta muito os menores valores dos demais, e o mapa pode ficar alto demais: longe dos pontos ele tende a {implied}, enquanto a média deles é {mean}. Use um deslocamento maior, a raiz quadrada ou a transformação automática.</translation>
</message>
<message>
<source>This window reaches no sill, so its range and sill are extrapolated.</source>
<translation>Esta janela não atinge um patamar, por isso seu alcance e seu patamar são extrapolados.</translation>
</message>
<message>
<source>Three help where every good fit in the plane folds.</source>
<translation>Três ajudam quando todo bom ajuste no plano gera dobras.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Limiar</translation>
</message>
<message>
<source>Through time</source>
<translation>Ao longo do tempo</translation>
</message>
<message>
<source>Time</source>
<translation>Tempo</translation>
</message>
<message>
<source>Time field</source>
<translation>Campo de tempo</translation>
</message>
<message>
<source>Time into the cycle ({unit})</source>
<translation>Tempo no ciclo ({unit})</translation>
</message>
<message>
<source>Time lag</source>
<translation>Defasagem temporal</translation>
</message>
<message>
<source>Time lag ({unit})</source>
<translation>Defasagem temporal ({unit})</translation>
</message>
<message>
<source>Time lag width</source>
<translation>Largura da defasagem temporal</translation>
</message>
<message>
<source>Time step</source>
<translation>Passo de tempo</translation>
</message>
<message>
<source>Time steps</source>
<translation>Passos de tempo</translation>
</message>
<message>
<source>Time unit</source>
<translation>Unidade de tempo</translation>
</message>
<message>
<source>Time zone</source>
<translation>Fuso horário</translation>
</message>
<message>
<source>Times</source>
<translation>Tempos</translation>
</message>
<message>
<source>Times come from metadata or file names, and else from the natural order of the names.</source>
<translation>Os instantes vêm dos metadados ou dos nomes dos arquivos; senão, da ordem natural dos nomes.</translation>
</message>
<message>
<source>Times come from the bands' names.</source>
<translation>Os tempos vêm dos nomes das bandas.</translation>
</message>
<message>
<source>Times come from the file names.</source>
<translation>Os instantes vêm dos nomes dos arquivos.</translation>
</message>
<message>
<source>Times come from the rasters' metadata.</source>
<translation>Os instantes vêm dos metadados dos rasters.</translation>
</message>
<message>
<source>Times must be numbers, dates, or text such as 2005-01-31 12:00.</source>
<translation>Os tempos devem ser números, datas, ou texto como 2005-01-31 12:00.</translation>
</message>
<message>
<source>Times that are numbers</source>
<translation>Tempos que são números</translation>
</message>
<message>
<source>To follow the values through time, the time field must include '{name}'.</source>
<translation>Para acompanhar os valores no tempo, o campo de tempo deve incluir '{name}'.</translation>
</message>
<message>
<source>To improve the map, add a covariate such as altitude, or sample where the confidence is low.</source>
<translation>Para melhorar o mapa, acrescente uma covariável como a altitude, ou amostre onde a confiança é baixa.</translation>
</message>
<message>
<source>To improve the map, add a covariate such as altitude, or sample where the standard error is high.</source>
<translation>Para melhorar o mapa, acrescente uma covariável, como a altitude, ou amostre onde o erro padrão é alto.</translation>
</message>
<message>
<source>To improve the map, sample where the confidence is low.</source>
<translation>Para melhorar o mapa, amostre onde a confiança é baixa.</translation>
</message>
<message>
<source>To improve the map, sample where the standard error is high.</source>
<translation>Para melhorar o mapa, amostre onde o erro padrão é alto.</translation>
</message>
<message>
<source>To map every depth, use Kriging with depth, or give '{name}' as the top field.</source>
<translation>Para mapear cada profundidade, use Krigagem com profundidade, ou informe '{name}' como campo de topo.</translation>
</message>
<message>
<source>To map every depth, use Kriging with depth. For volumes, give the 'Slices'.</source>
<translation>Para mapear cada profundidade, use Krigagem com profundidade. Para volumes, informe as 'Fatias'.</translation>
</message>
<message>
<source>To use only one value of '{field}', pick it in its box above.</source>
<translation>Para usar apenas um valor de '{field}', escolha-o na sua lista acima.</translation>
</message>
<message>
<source>Tonnes above</source>
<translation>Toneladas acima</translation>
</message>
<message>
<source>Too few boreholes: {count} have a value, and at least {least} are needed. Check the field, the selection and the layer's filter.</source>
<translation>Poucas sondagens: {count} têm valor, e são necessárias ao menos {least}. Verifique o campo, a seleção e o filtro da camada.</translation>
</message>
<message>
<source>Too few distance classes have pairs. Add stations, or raise the longest lag.</source>
<translation>Há poucas classes de distância com pares. Acrescente estações ou aumente a defasagem máxima.</translation>
</message>
<message>
<source>Too few observations share a time to krige each time on its own, so time is what makes these maps possible.</source>
<translation>Há poucas observações simultâneas para krigar cada instante isolado; é o tempo que torna estes mapas possíveis.</translation>
</message>
<message>
<source>Too few points for {terms} trend terms. Lower the trend, or use fewer covariates.</source>
<translation>Pontos insuficientes para {terms} termos de tendência. Reduza o grau da tendência ou use menos covariáveis.</translation>
</message>
<message>
<source>Too few points: a moving window needs at least {least}, and there are {count}. Use Kriging instead.</source>
<translation>Pontos insuficientes: a janela móvel exige pelo menos {least}, e há {count}. Use a Krigagem.</translation>
</message>
<message>
<source>Too few points: {count} distinct positions have a value, and at least {least} are needed. Check the field, the selection and the layer's filter.</source>
<translation>Pontos insuficientes: {count} posições distintas têm valor, e são necessárias pelo menos {least}. Verifique o campo, a seleção e o filtro da camada.</translation>
</message>
<message>
<source>Too few stations: a space-time variogram needs at least 3 places.</source>
<translation>Estações insuficientes: um variograma espaço-temporal exige pelo menos 3 locais.</translation>
</message>
<message>
<source>Too few times: fewer than three time lags have pairs that differ. Add times, or give the temporal marginal.</source>
<translation>Instantes insuficientes: menos de três defasagens temporais têm pares que diferem. Acrescente instantes ou informe a marginal temporal.</translation>
</message>
<message>
<source>Too few times: the data have {count}, and at least {least} are needed. Check the time field, or use Kriging on each time.</source>
<translation>Instantes insuficientes: os dados têm {count}, e são necessários pelo menos {least}. Verifique o campo de tempo ou use a Krigagem em cada instante.</translation>
</message>
<message>
<source>Too few values were measured to judge the map by.</source>
<translation>Foram medidos poucos valores para que se possa julgar o mapa.</translation>
</message>
<message>
<source>Too little smoothing fits noise and folds; too much loses the structure. The level lines are the plain map's errors.</source>
<translation>Suavização de menos ajusta o ruído e gera dobras; em excesso, perde a estrutura. As linhas horizontais são os erros do mapa original.</translation>
</message>
<message>
<source>Top field</source>
<translation>Campo de topo</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformação</translation>
</message>
<message>
<source>Transform: {transform}.</source>
<translation>Transformação: {transform}.</translation>
</message>
<message>
<source>Trend</source>
<translation>Tendência</translation>
</message>
<message>
<source>Trend and covariates</source>
<translation>Tendência e covariáveis</translation>
</message>
<message>
<source>Try Kriging: one variogram seems to serve the whole map.</source>
<translation>Tente a krigagem: um só variograma parece servir para todo o mapa.</translation>
</message>
<message>
<source>Try Moving-window kriging: some regions are {ratio} times as rough as others.</source>
<translation>Tente a krigagem em janela móvel: algumas regiões são {ratio} vezes mais irregulares que outras.</translation>
</message>
<message>
<source>Try Space-time kriging, since the values have times.</source>
<translation>Tente a krigagem espaço-temporal, pois os valores têm tempos.</translation>
</message>
<message>
<source>Try distances within the mask</source>
<translation>Testar as distâncias dentro da máscara</translation>
</message>
<message>
<source>Turns a download of station records into one point per observation, which the other time algorithms need. It takes one table or a file per station, with a row per observation or a column per station, date, month, day or hour. Positions come from columns, from the lines above the header, or from a table of stations. The log says what was understood; choose columns only if that is wrong.</source>
<translation>Transforma um download de registros de estações em um ponto por observação, como os outros algoritmos temporais exigem. Aceita uma tabela ou um arquivo por estação, com uma linha por observação ou uma coluna por estação, data, mês, dia ou hora. As posições vêm de colunas, das linhas acima do cabeçalho ou de uma tabela de estações. O log diz o que foi entendido; escolha colunas só se isso estiver errado.</translation>
</message>
<message>
<source>Turns station records into anomalies: it removes a seasonal cycle, corrects for altitude and standardises by station. Use it before Space-time kriging of strongly seasonal data. Map deformation takes the same steps by itself.</source>
<translation>Converte registros de estações em anomalias: remove um ciclo sazonal, corrige pela altitude e padroniza por estação. Use antes da Krigagem espaço-temporal de dados muito sazonais. A Deformação do mapa já executa essas etapas.</translation>
</message>
<message>
<source>Two columns are named '{name}'. Rename one.</source>
<translation>Duas colunas se chamam '{name}'. Renomeie uma.</translation>
</message>
<message>
<source>Two outputs have the same file, '{path}'. Give each its own.</source>
<translation>Duas saídas usam o mesmo arquivo, '{path}'. Dê um arquivo a cada uma.</translation>
</message>
<message>
<source>Two stations that stay in place</source>
<translation>Duas estações que ficam no lugar</translation>
</message>
<message>
<source>Two-sided, before the false-discovery control.</source>
<translation>Bilaterais, antes do controle de falsas descobertas.</translation>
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
<translation>Escalonamento da incerteza</translation>
</message>
<message>
<source>Unconditional</source>
<translation>Não condicional</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidade</translation>
</message>
<message>
<source>Unit field</source>
<translation>Campo de unidade</translation>
</message>
<message>
<source>Unit of area</source>
<translation>Unidade de área</translation>
</message>
<message>
<source>Unit of depth</source>
<translation>Unidade de profundidade</translation>
</message>
<message>
<source>Unit of the values</source>
<translation>Unidade dos valores</translation>
</message>
<message>
<source>Unix seconds</source>
<translation>Segundos Unix</translation>
</message>
<message>
<source>Untick 'Unconditional', or clear the depth fields.</source>
<translation>Desmarque 'Não condicional', ou limpe os campos de profundidade.</translation>
</message>
<message>
<source>Untick 'Unconditional', or clear the time field and the deformation.</source>
<translation>Desmarque 'Não condicional', ou limpe o campo de tempo e a deformação.</translation>
</message>
<message>
<source>Upper quantile</source>
<translation>Quantil superior</translation>
</message>
<message>
<source>Use Kriging or Space-time kriging.</source>
<translation>Use Krigagem ou Krigagem espaço-temporal.</translation>
</message>
<message>
<source>Use Kriging with depth, or filter the samples to one depth.</source>
<translation>Use Krigagem com profundidade, ou filtre as amostras para uma só profundidade.</translation>
</message>
<message>
<source>Use Kriging with depth, or give no depths.</source>
<translation>Use Krigagem com profundidade, ou não informe profundidades.</translation>
</message>
<message>
<source>Use a space-time model, or clear the model.</source>
<translation>Use um modelo espaço-temporal, ou limpe o modelo.</translation>
</message>
<message>
<source>Use area_means.</source>
<translation>Use area_means.</translation>
</message>
<message>
<source>Use area_volumes or Realisations, or filter the samples to one depth.</source>
<translation>Use area_volumes ou Realisations, ou filtre as amostras para uma só profundidade.</translation>
</message>
<message>
<source>Use cross_validate.</source>
<translation>Use cross_validate.</translation>
</message>
<message>
<source>Use kriging, space-time kriging, or moving windows of an automatic size.</source>
<translation>Use krigagem, krigagem espaço-temporal, ou janelas móveis de tamanho automático.</translation>
</message>
<message>
<source>Use kriging.</source>
<translation>Use a krigagem.</translation>
</message>
<message>
<source>Use only the rows with this value. The layer is not changed.</source>
<translation>Usar apenas as linhas com este valor. A camada não é alterada.</translation>
</message>
<message>
<source>Use space-time kriging, or map each time on its own.</source>
<translation>Use a krigagem espaço-temporal, ou mapeie cada tempo separadamente.</translation>
</message>
<message>
<source>Use the automatic transform.</source>
<translation>Use a transformação automática.</translation>
</message>
<message>
<source>Use the dialog's defaults</source>
<translation>Usar os padrões do diálogo</translation>
</message>
<message>
<source>Use the editor's variogram</source>
<translation>Usar o variograma do editor</translation>
</message>
<message>
<source>Use the records of fixed stations, or clear the time field.</source>
<translation>Use os registros de estações fixas, ou limpe o campo de tempo.</translation>
</message>
<message>
<source>Validates on the stations where it is true, 1 or 'test', instead.</source>
<translation>Se informado, valida nas estações em que ele é verdadeiro, 1 ou 'test'.</translation>
</message>
<message>
<source>Validation needs at least two folds.</source>
<translation>A validação precisa de pelo menos duas partições.</translation>
</message>
<message>
<source>Validation of the smoothing</source>
<translation>Validação da suavização</translation>
</message>
<message>
<source>Validation uses folds, so that each can choose its own covariates.</source>
<translation>A validação usa partições, para que cada uma escolha suas próprias covariáveis.</translation>
</message>
<message>
<source>Validation uses folds, so that each can weigh its own covariates.</source>
<translation>A validação usa partições, para que cada uma possa ponderar suas próprias covariáveis.</translation>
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
<translation>Os valores acima de {limit} são extrapolados a partir dos outros. As médias e os totais dependem deles, e por isso são menos certos do que seus intervalos indicam. A proporção de uma área acima de um limiar mais baixo não é afetada. Se você conhece um 'Maior valor possível', informe-o.</translation>
</message>
<message>
<source>Values are alike up to about {distance} and {duration} apart.</source>
<translation>Os valores são parecidos até cerca de {distance} de distância e {duration} de intervalo.</translation>
</message>
<message>
<source>Values are alike up to about {range} apart. {share} of their variance is noise, or variation over shorter distances than the points can show (the nugget).</source>
<translation>Os valores são parecidos até cerca de {range} de distância. {share} de sua variância é ruído, ou variação em distâncias menores do que os pontos podem mostrar (o efeito pepita).</translation>
</message>
<message>
<source>Values are compared at the same depth, as suits soil, or at the same elevation, as suits water and level strata. To differ from the samples needs a ground raster.</source>
<translation>Os valores são comparados na mesma profundidade, como convém ao solo, ou na mesma cota, como convém à água e a estratos horizontais. Diferir das amostras requer um raster do terreno.</translation>
</message>
<message>
<source>Values grow less alike across the whole area. The range of {range} lies beyond it, and says only that the curve does not level off.</source>
<translation>Os valores ficam cada vez menos parecidos em toda a área. O alcance de {range} a ultrapassa, e diz apenas que a curva não se estabiliza.</translation>
</message>
<message>
<source>Values held (%)</source>
<translation>Valores contidos (%)</translation>
</message>
<message>
<source>Values in the 95% interval (%)</source>
<translation>Valores no intervalo de 95% (%)</translation>
</message>
<message>
<source>Values in {unit} are of soil. Give a density, and no porosity.</source>
<translation>Valores em {unit} são de solo. Informe uma densidade, e não uma porosidade.</translation>
</message>
<message>
<source>Values in {unit} are of water. Give a porosity, and no density.</source>
<translation>Valores em {unit} são de água. Informe uma porosidade, e não uma densidade.</translation>
</message>
<message>
<source>Values of '{field}' that are flagged as estimates count as measured: {count}.</source>
<translation>Os valores de '{field}' marcados como estimados contam como medidos: {count}.</translation>
</message>
<message>
<source>Values to skip, such as -9999. Separate several with semicolons.</source>
<translation>Valores a ignorar, como -9999. Se forem vários, separe-os com ponto e vírgula.</translation>
</message>
<message>
<source>Variable</source>
<translation>Variável</translation>
</message>
<message>
<source>Variable of a dated covariate</source>
<translation>Variável de uma covariável datada</translation>
</message>
<message>
<source>Variance</source>
<translation>Variância</translation>
</message>
<message>
<source>Variance in Henebry's appendix</source>
<translation>Variância no apêndice de Henebry</translation>
</message>
<message>
<source>Variance under normality</source>
<translation>Variância sob normalidade</translation>
</message>
<message>
<source>Variation accounted for</source>
<translation>Variação explicada</translation>
</message>
<message>
<source>Variation of the dispersal distance</source>
<translation>Variação da distância de dispersão</translation>
</message>
<message>
<source>Variation of the plant threshold</source>
<translation>Variação do limiar de plantas</translation>
</message>
<message>
<source>Variation of the seed threshold</source>
<translation>Variação do limiar de sementes</translation>
</message>
<message>
<source>Variogram</source>
<translation>Variograma</translation>
</message>
<message>
<source>Variogram cloud</source>
<translation>Nuvem variográfica</translation>
</message>
<message>
<source>Variogram editor</source>
<translation>Editor de variograma</translation>
</message>
<message>
<source>Variogram in D-space: {model}.</source>
<translation>Variograma no espaço D: {model}.</translation>
</message>
<message>
<source>Variogram map</source>
<translation>Mapa variográfico</translation>
</message>
<message>
<source>Variogram map (north is up)</source>
<translation>Mapa variográfico (norte para cima)</translation>
</message>
<message>
<source>Variogram model</source>
<translation>Modelo de variograma</translation>
</message>
<message>
<source>Variogram shape</source>
<translation>Tipo de variograma</translation>
</message>
<message>
<source>Variogram terms</source>
<translation>Termos do variograma</translation>
</message>
<message>
<source>Variogram with depth</source>
<translation>Variograma com profundidade</translation>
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
<translation>Volume (m³)</translation>
</message>
<message>
<source>Walls, faults or islands, as lines or polygons. Distances are measured around them, and nothing is mapped inside a polygon.</source>
<translation>Muros, falhas ou ilhas, como linhas ou polígonos. As distâncias os contornam, e nada é mapeado dentro de um polígono.</translation>
</message>
<message>
<source>Warnings in the report: {count}.</source>
<translation>Avisos no relatório: {count}.</translation>
</message>
<message>
<source>WarpKrige models</source>
<translation>Modelos do WarpKrige</translation>
</message>
<message>
<source>WarpKrige needs these Python libraries, which are missing or broken: {names}. {remedy} Then restart QGIS.</source>
<translation>O WarpKrige precisa destas bibliotecas Python, que estão ausentes ou com defeito: {names}. {remedy} Depois, reinicie o QGIS.</translation>
</message>
<message>
<source>Warped</source>
<translation>Deformado</translation>
</message>
<message>
<source>We analysed {field} at {count} places and {times} times.</source>
<translation>Analisamos {field} em {count} locais e {times} tempos.</translation>
</message>
<message>
<source>We analysed {field} at {count} points.</source>
<translation>Analisamos {field} em {count} pontos.</translation>
</message>
<message>
<source>We analysed {field} in {count} samples from {boreholes} boreholes.</source>
<translation>Analisamos {field} em {count} amostras de {boreholes} sondagens.</translation>
</message>
<message>
<source>We compared these transforms by their likelihood (Box and Cox 1964): {names}.</source>
<translation>Comparamos estas transformações pela sua verossimilhança (Box e Cox 1964): {names}.</translation>
</message>
<message>
<source>We mapped {classes} classes of {field} from {count} points. Each class was modelled against the rest by a latent normal field, fitted by expectation propagation (Minka 2001). The fields shared one variogram: {variogram}. Their probabilities were raised to the power {power} and normalised.</source>
<translation>Mapeamos {classes} classes de {field} a partir de {count} pontos. Cada classe foi modelada contra as demais por um campo normal latente, ajustado por propagação de esperança (Minka 2001). Os campos compartilharam um variograma: {variogram}. Suas probabilidades foram elevadas à potência {power} e normalizadas.</translation>
</message>
<message>
<source>We used WarpKrige {version} in QGIS.</source>
<translation>Usamos o WarpKrige {version} no QGIS.</translation>
</message>
<message>
<source>Weighted least squares</source>
<translation>Mínimos quadrados ponderados</translation>
</message>
<message>
<source>Weights</source>
<translation>Pesos</translation>
</message>
<message>
<source>What a time such as 44261 stands for.</source>
<translation>O que representa um tempo como 44261.</translation>
</message>
<message>
<source>What is predicted</source>
<translation>O que é previsto</translation>
</message>
<message>
<source>What looks wrong, {values} of the values in all, was left out.</source>
<translation>O que parece errado, {values} dos valores no total, foi excluído.</translation>
</message>
<message>
<source>What looks wrong, {values} of the values in all, was used. Check it in the output 'Suspect values and stations'. To drop it, tick 'Leave out suspect values and stations'.</source>
<translation>O que parece errado, {values} dos valores no total, foi usado. Confira na saída 'Valores e estações suspeitos'. Para retirá-lo, marque 'Excluir valores e estações suspeitos'.</translation>
</message>
<message>
<source>What needs a limit is written for the maps that have one.</source>
<translation>O que precisa de um limite é gravado para os mapas que têm um.</translation>
</message>
<message>
<source>What the covariates leave is mostly noise, so they alone shape the map.</source>
<translation>O que as covariáveis deixam é sobretudo ruído, por isso só elas dão forma ao mapa.</translation>
</message>
<message>
<source>What the secondary variables added</source>
<translation>O que as variáveis secundárias acrescentaram</translation>
</message>
<message>
<source>What was chosen, and why</source>
<translation>O que foi escolhido, e por quê</translation>
</message>
<message>
<source>What was not given was chosen by leave-one-out CRPS; the log has the scores.</source>
<translation>O que não foi informado foi escolhido pelo CRPS deixando um de fora; o registro tem os escores.</translation>
</message>
<message>
<source>What was removed made up {share} of the variance.</source>
<translation>O que foi removido correspondia a {share} da variância.</translation>
</message>
<message>
<source>What was removed, in words and plots.</source>
<translation>O que foi removido, em texto e gráficos.</translation>
</message>
<message>
<source>What was removed, so that kriging can put it back.</source>
<translation>O que foi removido, para que a krigagem possa repor.</translation>
</message>
<message>
<source>When empty, it is found by its name, such as x, easting or longitude.</source>
<translation>Se vazio, é encontrada pelo nome, como x, easting ou longitude.</translation>
</message>
<message>
<source>When empty, it is the field's name.</source>
<translation>Se vazio, é o nome do campo.</translation>
</message>
<message>
<source>When empty, the number from two to eight whose zones differ most clearly.</source>
<translation>Se vazio, o número de dois a oito cujas zonas diferem mais claramente.</translation>
</message>
<message>
<source>When empty, the points' Z coordinate is used.</source>
<translation>Se vazio, usa-se a coordenada Z dos pontos.</translation>
</message>
<message>
<source>When empty: a fifteenth of the longest lag.</source>
<translation>Se vazio: 1/15 da defasagem máxima.</translation>
</message>
<message>
<source>When empty: a third of the extent's diagonal.</source>
<translation>Se vazio: um terço da diagonal da extensão.</translation>
</message>
<message>
<source>When empty: a two-hundredth of the network's width. 0 adds none.</source>
<translation>Se vazio: 1/200 da largura da rede. Com 0, nenhum é acrescentado.</translation>
</message>
<message>
<source>When empty: chosen by cross-validation, or 35 for Haas's procedure, whose windows grow from this size.</source>
<translation>Se vazio: escolhido por validação cruzada, ou 35 no procedimento de Haas, cujas janelas crescem a partir desse tamanho.</translation>
</message>
<message>
<source>When empty: the CRS of the points.</source>
<translation>Se vazio: o SRC dos pontos.</translation>
</message>
<message>
<source>When empty: the data's last. Repeat the first time for a single map.</source>
<translation>Se vazio: o último dos dados. Repita o instante inicial para obter um único mapa.</translation>
</message>
<message>
<source>When empty: the mask's extent, or else the points' with a margin.</source>
<translation>Se vazio: a extensão da máscara ou, na falta dela, a dos pontos com uma margem.</translation>
</message>
<message>
<source>When empty: the most central station.</source>
<translation>Se vazio: a estação mais central.</translation>
</message>
<message>
<source>When empty: the one called 000 or reference, or the one with level 0.</source>
<translation>Se vazio: a que se chama 000 ou reference, ou a de nível 0.</translation>
</message>
<message>
<source>When empty: the one that matches the measurements.</source>
<translation>Se vazio: o que corresponde às medições.</translation>
</message>
<message>
<source>When empty: until the temporal variogram levels off.</source>
<translation>Se vazio: até o variograma temporal se estabilizar.</translation>
</message>
<message>
<source>When given, each realisation is a series of maps.</source>
<translation>Se informado, cada realização é uma série de mapas.</translation>
</message>
<message>
<source>When given, each time is mapped on its own.</source>
<translation>Se informado, cada tempo é mapeado separadamente.</translation>
</message>
<message>
<source>When given, the methods for data with time are compared.</source>
<translation>Se informado, comparam-se os métodos para dados com tempo.</translation>
</message>
<message>
<source>When given, the records are explored too.</source>
<translation>Se dado, os registros também são explorados.</translation>
</message>
<message>
<source>When given, there is a row for each area and time.</source>
<translation>Se dado, há uma linha por área e tempo.</translation>
</message>
<message>
<source>Where '{name}' is {span}, they held only {share}.</source>
<translation>Onde '{name}' é {span}, contiveram apenas {share}.</translation>
</message>
<message>
<source>Where a value was held out, the estimate typically missed it by {rmse} (RMSE). That accounts for {share} of the variation in the data.</source>
<translation>Nos valores reservados, o erro típico da estimativa foi de {rmse} (RMSE). Ela explica {share} da variação dos dados.</translation>
</message>
<message>
<source>Where sampling is possible. When empty: anywhere in the mapped area.</source>
<translation>Onde é possível amostrar. Se vazio: em toda a área mapeada.</translation>
</message>
<message>
<source>Where the contours lie and the classes part, as in 5; 10; 50. The estimate is then drawn in those classes. When empty, round levels are chosen, and the threshold is among them.</source>
<translation>Onde passam as isolinhas e se separam as classes, como 5; 10; 50. A estimativa é então desenhada nessas classes. Se vazio, escolhem-se níveis redondos, e o limiar é um deles.</translation>
</message>
<message>
<source>Where the estimate is above the limit and the verdict below, the small chance of a very high value has lifted the estimate. Go by the verdict.</source>
<translation>Onde a estimativa excede o limite e o veredito é abaixo, a pequena chance de um valor muito alto elevou a estimativa. Siga o veredito.</translation>
</message>
<message>
<source>Where the grid is stretched, correlation fades quickly, as across a mountain range. Where it is squeezed, places vary together.</source>
<translation>Onde a grade está esticada, a correlação decai depressa, como ao cruzar uma serra. Onde está comprimida, os locais variam juntos.</translation>
</message>
<message>
<source>Where the map folds over itself. Empty unless the smoothing is forced.</source>
<translation>Onde o mapa se dobra sobre si mesmo. Fica vazia, a menos que a suavização seja imposta.</translation>
</message>
<message>
<source>Where the records have gaps, the standard errors err on the safe side.</source>
<translation>Onde os registros têm falhas, os erros padrão são conservadores.</translation>
</message>
<message>
<source>Where the time is split over columns.</source>
<translation>Quando o tempo está dividido em várias colunas.</translation>
</message>
<message>
<source>Where to sample next</source>
<translation>Onde amostrar em seguida</translation>
</message>
<message>
<source>Where values are high they also vary more, so intervals should be wider there.</source>
<translation>Onde os valores são altos eles também variam mais, então ali os intervalos devem ser mais largos.</translation>
</message>
<message>
<source>Whether deforming was worth it, with the dispersion plots and the validation curve.</source>
<translation>Se valeu a pena deformar, com os gráficos de dispersão e a curva de validação.</translation>
</message>
<message>
<source>Which CRS are the sheet's coordinates in? Cancel if they are local.</source>
<translation>Em qual SRC estão as coordenadas da planilha? Cancele se forem locais.</translation>
</message>
<message>
<source>Whole map</source>
<translation>Mapa inteiro</translation>
</message>
<message>
<source>Whole-number codes are kept. Other classes are numbered from 1 in alphabetical order, and the legend has their names.</source>
<translation>Os códigos inteiros são mantidos. As outras classes são numeradas a partir de 1 em ordem alfabética, e a legenda traz seus nomes.</translation>
</message>
<message>
<source>Why it is recommended</source>
<translation>Por que é recomendado</translation>
</message>
<message>
<source>Widens or narrows them by the cross-validation errors nearby, and at like estimates. Automatic does so unless a variogram is given.</source>
<translation>Alarga-os ou estreita-os conforme os erros de validação cruzada próximos, e em estimativas parecidas. Automático faz isso, salvo se um variograma for informado.</translation>
</message>
<message>
<source>Wind stations in Ireland</source>
<translation>Estações de vento na Irlanda</translation>
</message>
<message>
<source>Window of {sites} points, {shape}: leave-one-out CRPS {crps}.</source>
<translation>Janela de {sites} pontos, {shape}: CRPS de {crps}, deixando um de fora.</translation>
</message>
<message>
<source>Window radius</source>
<translation>Raio da janela</translation>
</message>
<message>
<source>Window {number}: {count} points</source>
<translation>Janela {number}: {count} pontos</translation>
</message>
<message>
<source>Window {number}: {count} points, no sill</source>
<translation>Janela {number}: {count} pontos, sem patamar</translation>
</message>
<message>
<source>Windows</source>
<translation>Janelas</translation>
</message>
<message>
<source>Windows of {sites} points, shape {shape}, fitted at {anchors} anchors and blended between them.</source>
<translation>Janelas de {sites} pontos, tipo {shape}, ajustadas em {anchors} âncoras e combinadas entre elas.</translation>
</message>
<message>
<source>With a column per station, the positions must come from a station layer or table. Choose one.</source>
<translation>Com uma coluna por estação, as posições devem vir de uma camada ou tabela de estações. Escolha uma.</translation>
</message>
<message>
<source>With all the columns.</source>
<translation>Com todas as colunas.</translation>
</message>
<message>
<source>With any shape, an effect may bend, step and depend on the other covariates. The last option tries both on held-out points.</source>
<translation>Com qualquer forma, um efeito pode curvar-se, saltar e depender das outras covariáveis. A última opção testa as duas em pontos reservados.</translation>
</message>
<message>
<source>With depth, a variogram is either fitted whole or given whole, as a stretched one. Give the shape, the nugget, the partial sill, the range and the range in depth, or clear the variogram's settings.</source>
<translation>Com profundidade, um variograma é ajustado por inteiro ou dado por inteiro, como esticado. Informe a forma, o efeito pepita, o patamar parcial, o alcance e o alcance em profundidade, ou limpe as opções do variograma.</translation>
</message>
<message>
<source>With depth, for values in soil: it gives the substance's mass, and the tonnage.</source>
<translation>Com profundidade, para valores no solo: dá a massa da substância e a tonelagem.</translation>
</message>
<message>
<source>With depth, for values in water: from 0 to 1. It gives the substance's mass.</source>
<translation>Com profundidade, para valores na água: de 0 a 1. Dá a massa da substância.</translation>
</message>
<message>
<source>With how far each moved.</source>
<translation>Com o quanto cada uma se deslocou.</translation>
</message>
<message>
<source>With it, the mass is in kilograms. Automatic looks for it in the field's name.</source>
<translation>Com ela, a massa sai em quilogramas. Automático a procura no nome do campo.</translation>
</message>
<message>
<source>With measurement errors or limits, long windows of times cannot be used.</source>
<translation>Com erros de medição ou limites, não é possível usar janelas de tempo longas.</translation>
</message>
<message>
<source>With slices and no field, the points' Z coordinate is used.</source>
<translation>Com fatias e sem campo, usa-se a coordenada Z dos pontos.</translation>
</message>
<message>
<source>With so few points, the variogram is the mean of all that they allow, weighted by restricted likelihood (Patterson and Thompson 1971): {model}.</source>
<translation>Com tão poucos pontos, o variograma é a média de todos os que eles admitem, ponderada pela verossimilhança restrita (Patterson e Thompson 1971): {model}.</translation>
</message>
<message>
<source>With the automatic transform: {ties}</source>
<translation>Com a transformação automática: {ties}</translation>
</message>
<message>
<source>With the barriers</source>
<translation>Com as barreiras</translation>
</message>
<message>
<source>With the ground raster, the samples were converted to: {axis}.</source>
<translation>Com o raster do terreno, as amostras foram convertidas para: {axis}.</translation>
</message>
<message>
<source>With the shape, the nugget, the partial sill and the range, it gives a stretched variogram, which is used as it is.</source>
<translation>Com a forma, o efeito pepita, o patamar parcial e o alcance, dá um variograma esticado, usado como está.</translation>
</message>
<message>
<source>With them, the RMSE is {rmse} and the CRPS {crps}. Without them, these are {straight_rmse} and {straight_crps}.</source>
<translation>Com elas, o RMSE é {rmse} e o CRPS {crps}. Sem elas, são {straight_rmse} e {straight_crps}.</translation>
</message>
<message>
<source>With time, from Fit product-sum variogram, and with depth from Kriging with depth. A deformation serves with or without time.</source>
<translation>Com tempo, de Ajustar variograma produto-soma, e com profundidade, de Krigagem com profundidade. Uma deformação serve com ou sem tempo.</translation>
</message>
<message>
<source>With time: pred is the mean over each period's steps, and sum is their sum. total and sum_total are those times the area. Each has its interval.</source>
<translation>Com tempo: pred é a média dos passos de cada período, e sum é a soma. total e sum_total são esses valores vezes a área. Cada um tem seu intervalo.</translation>
</message>
<message>
<source>With transformed values, the straight line of a covariate that changes with time would run away at its extremes.</source>
<translation>Com valores transformados, a reta de uma covariável que muda com o tempo dispararia nos seus extremos.</translation>
</message>
<message>
<source>With {confidence}% confidence, {above} of the map is above {limit} and {below} is below it. In {undecided} the data cannot tell.</source>
<translation>Com {confidence}% de confiança, {above} do mapa estão acima de {limit} e {below} abaixo. Em {undecided} os dados não decidem.</translation>
</message>
<message>
<source>With {count} points the windows overlap almost entirely. Kriging with one variogram is likely to do as well.</source>
<translation>Com {count} pontos, as janelas se sobrepõem quase por completo. A Krigagem com um único variograma deve dar resultado equivalente.</translation>
</message>
<message>
<source>Within a distance</source>
<translation>Dentro de uma distância</translation>
</message>
<message>
<source>Within the mask is recommended</source>
<translation>Recomendam-se as distâncias dentro da máscara</translation>
</message>
<message>
<source>Without a ground raster, a slice is mapped and counted everywhere, also where it lies above the ground.</source>
<translation>Sem um raster do terreno, uma fatia é mapeada e contada em toda parte, também onde fica acima do terreno.</translation>
</message>
<message>
<source>Without a transform, values below the detection limit can be negative, and means too low. Use the automatic transform or the logarithm.</source>
<translation>Sem transformação, os valores abaixo do limite de detecção podem ser negativos, e as médias baixas demais. Use a transformação automática ou o logaritmo.</translation>
</message>
<message>
<source>Without its held-out points, a fold cannot be fitted. Use more folds or leave-one-out. The cause: {reason}</source>
<translation>Não é possível ajustar uma partição sem seus pontos reservados. Use mais partições ou Deixar um de fora. Causa: {reason}</translation>
</message>
<message>
<source>Without measured points, the area must be given. Choose a mask or an extent.</source>
<translation>Sem pontos medidos, a área deve ser dada. Escolha uma máscara ou uma extensão.</translation>
</message>
<message>
<source>Without points, give a model file, or the shape, the nugget, the partial sill and the range.</source>
<translation>Sem pontos, dê um arquivo de modelo, ou a forma, o efeito pepita, o patamar parcial e o alcance.</translation>
</message>
<message>
<source>Without the barriers, these points cannot be scored: {reason}</source>
<translation>Sem as barreiras, estes pontos não podem ser avaliados: {reason}</translation>
</message>
<message>
<source>Without them</source>
<translation>Sem elas</translation>
</message>
<message>
<source>Without them, give a variogram and an area.</source>
<translation>Sem eles, dê um variograma e uma área.</translation>
</message>
<message>
<source>Without them, this is a first design.</source>
<translation>Sem eles, este é um primeiro plano.</translation>
</message>
<message>
<source>Words or codes. Spellings that differ only by case or spaces are one class. Empty values are skipped.</source>
<translation>Palavras ou códigos. Grafias que só diferem em maiúsculas ou espaços são uma mesma classe. Valores vazios são ignorados.</translation>
</message>
<message>
<source>Working…</source>
<translation>Processando…</translation>
</message>
<message>
<source>Writing '{output}' would change '{other}', because they share side files. Give the output another name or folder.</source>
<translation>Gravar '{output}' alteraria '{other}', pois eles compartilham arquivos auxiliares. Dê à saída outro nome ou outra pasta.</translation>
</message>
<message>
<source>Wrong</source>
<translation>Erro</translation>
</message>
<message>
<source>X column</source>
<translation>Coluna X</translation>
</message>
<message>
<source>X or longitude column</source>
<translation>Coluna de X ou longitude</translation>
</message>
<message>
<source>Y column</source>
<translation>Coluna Y</translation>
</message>
<message>
<source>Y or latitude column</source>
<translation>Coluna de Y ou latitude</translation>
</message>
<message>
<source>Year field</source>
<translation>Campo do ano</translation>
</message>
<message>
<source>Years</source>
<translation>Anos</translation>
</message>
<message>
<source>Your own folds: points with the same number or word are held out together, and the model is refitted without them. Points with none are never held out.</source>
<translation>Suas próprias partições: os pontos com o mesmo número ou palavra são retidos juntos, e o modelo é reajustado sem eles. Pontos sem partição nunca são retidos.</translation>
</message>
<message>
<source>Zinc in the Meuse flood plain</source>
<translation>Zinco na planície de inundação do Mosa</translation>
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
<translation>As zonas são numeradas da menor média do primeiro raster à maior. O relatório diz com que clareza elas diferem e quanto da variação de cada raster explicam.</translation>
</message>
<message>
<source>Zones as a raster</source>
<translation>Zonas como raster</translation>
</message>
<message>
<source>Zones that are gone, because no patch was large enough: {count}. Allow smaller ones.</source>
<translation>Zonas que desapareceram por não ter mancha grande o bastante: {count}. Permita manchas menores.</translation>
</message>
<message>
<source>a deformed space</source>
<translation>um espaço deformado</translation>
</message>
<message>
<source>a density</source>
<translation>uma densidade</translation>
</message>
<message>
<source>a known mean</source>
<translation>uma média conhecida</translation>
</message>
<message>
<source>a latent normal field for each class</source>
<translation>um campo normal latente para cada classe</translation>
</message>
<message>
<source>a limited neighbourhood</source>
<translation>uma vizinhança limitada</translation>
</message>
<message>
<source>a linear trend</source>
<translation>uma tendência linear</translation>
</message>
<message>
<source>a map through every point</source>
<translation>um mapa que passa por todos os pontos</translation>
</message>
<message>
<source>a metric model</source>
<translation>um modelo métrico</translation>
</message>
<message>
<source>a metric model, or one with slopes</source>
<translation>um modelo métrico, ou um com inclinações</translation>
</message>
<message>
<source>a porosity</source>
<translation>uma porosidade</translation>
</message>
<message>
<source>a power of {power}</source>
<translation>uma potência de {power}</translation>
</message>
<message>
<source>a quadratic trend</source>
<translation>uma tendência quadrática</translation>
</message>
<message>
<source>a sampling design</source>
<translation>um plano de amostragem</translation>
</message>
<message>
<source>a secondary variable with covariates</source>
<translation>uma variável secundária com covariáveis</translation>
</message>
<message>
<source>a secondary variable with times</source>
<translation>uma variável secundária com tempos</translation>
</message>
<message>
<source>a sector search</source>
<translation>uma busca por setores</translation>
</message>
<message>
<source>a smooth curve</source>
<translation>uma curva suave</translation>
</message>
<message>
<source>a spherical variogram</source>
<translation>um variograma esférico</translation>
</message>
<message>
<source>a threshold</source>
<translation>um limiar</translation>
</message>
<message>
<source>a transform</source>
<translation>uma transformação</translation>
</message>
<message>
<source>a transform inside it</source>
<translation>uma transformação em seu interior</translation>
</message>
<message>
<source>all the boreholes</source>
<translation>todas as sondagens</translation>
</message>
<message>
<source>all the points</source>
<translation>todos os pontos</translation>
</message>
<message>
<source>all the points, the distant ones as means of groups</source>
<translation>todos os pontos, os distantes como médias de grupos</translation>
</message>
<message>
<source>an unknown limit</source>
<translation>um limite desconhecido</translation>
</message>
<message>
<source>any shape</source>
<translation>qualquer forma</translation>
</message>
<message>
<source>around the barriers</source>
<translation>contornando as barreiras</translation>
</message>
<message>
<source>at least the {count} nearest boreholes</source>
<translation>ao menos as {count} sondagens mais próximas</translation>
</message>
<message>
<source>at least {low}</source>
<translation>no mínimo {low}</translation>
</message>
<message>
<source>at most {bound}</source>
<translation>no máximo {bound}</translation>
</message>
<message>
<source>at most {high}</source>
<translation>no máximo {high}</translation>
</message>
<message>
<source>azimuth {azimuth}°, minor range {range}</source>
<translation>azimute {azimuth}°, alcance menor {range}</translation>
</message>
<message>
<source>barriers</source>
<translation>as barreiras</translation>
</message>
<message>
<source>barriers that only hinder</source>
<translation>barreiras que apenas dificultam</translation>
</message>
<message>
<source>batch, several, analytes, substances, long table, farm fields, groups, limits, kriging</source>
<translation>lote, vários, analitos, substâncias, tabela longa, talhões, grupos, limites, krigagem</translation>
</message>
<message>
<source>before QGIS 3.38, at most 1000 steps can be animated</source>
<translation>antes do QGIS 3.38, só é possível animar até 1000 passos</translation>
</message>
<message>
<source>between {low} and {high}</source>
<translation>entre {low} e {high}</translation>
</message>
<message>
<source>block kriging</source>
<translation>a krigagem de blocos</translation>
</message>
<message>
<source>blocks</source>
<translation>blocos</translation>
</message>
<message>
<source>borehole {distance} away</source>
<translation>sondagem a {distance} de distância</translation>
</message>
<message>
<source>borehole, drill hole, soil profile, horizon, core, 3D, three dimensions, slices, section, contaminated land, interpolation</source>
<translation>sondagem, furo, perfil de solo, horizonte, testemunho, 3D, três dimensões, fatias, seção, áreas contaminadas, interpolação</translation>
</message>
<message>
<source>calibrated</source>
<translation>calibrados</translation>
</message>
<message>
<source>calibration</source>
<translation>calibração</translation>
</message>
<message>
<source>categorical, indicator kriging, soil type, rock, lithology, facies, habitat, probability</source>
<translation>categórico, krigagem indicadora, tipo de solo, rocha, litologia, fácies, habitat, probabilidade</translation>
</message>
<message>
<source>cluster is 0 for not significant, 1 for high among high, 2 for low among low, 3 for high among low and 4 for low among high. Leave-one-out errors of kriging alternate a little by their nature, so only a positive I shows a pattern that the model missed.</source>
<translation>cluster é 0 para não significativo, 1 para alto entre altos, 2 para baixo entre baixos, 3 para alto entre baixos e 4 para baixo entre altos. Os erros de validação cruzada da krigagem alternam um pouco por natureza, então só um I positivo revela um padrão que o modelo perdeu.</translation>
</message>
<message>
<source>conditional simulation, Gaussian, realisations, Monte Carlo, random field, uncertainty, normal scores, risk</source>
<translation>simulação condicional, gaussiana, realizações, Monte Carlo, campo aleatório, incerteza, escores normais, risco</translation>
</message>
<message>
<source>constant</source>
<translation>constante</translation>
</message>
<message>
<source>covariates</source>
<translation>covariáveis</translation>
</message>
<message>
<source>covariates that change with time</source>
<translation>covariáveis que mudam com o tempo</translation>
</message>
<message>
<source>cross-validation, benchmark, ranking, inverse distance, IDW, accuracy, coverage, kriging</source>
<translation>validação cruzada, comparação, classificação, inverso da distância, IDW, acurácia, cobertura, krigagem</translation>
</message>
<message>
<source>data too wide for a plane</source>
<translation>dados extensos demais para um plano</translation>
</message>
<message>
<source>day</source>
<translation>dia</translation>
</message>
<message>
<source>days</source>
<translation>dias</translation>
</message>
<message>
<source>depths</source>
<translation>profundidades</translation>
</message>
<message>
<source>depths below it</source>
<translation>profundidades abaixo dele</translation>
</message>
<message>
<source>deseasonalise, anomalies, standardise, climatology, elevation, time series, stations</source>
<translation>dessazonalizar, anomalias, padronizar, climatologia, elevação, série temporal, estações</translation>
</message>
<message>
<source>estimate and interval</source>
<translation>estimativa e intervalo</translation>
</message>
<message>
<source>explaining a prediction</source>
<translation>explicar uma predição</translation>
</message>
<message>
<source>exploratory analysis, histogram, QQ plot, trend, variogram cloud, declustering, outliers</source>
<translation>análise exploratória, histograma, gráfico QQ, tendência, nuvem variográfica, desagrupamento, valores atípicos</translation>
</message>
<message>
<source>exponential</source>
<translation>exponencial</translation>
</message>
<message>
<source>exponential, with a range of {range} and a nugget of {share} of the sill</source>
<translation>exponencial, com alcance de {range} e efeito pepita de {share} do patamar</translation>
</message>
<message>
<source>fuzzy k-means, c-means, clusters, precision agriculture, variable rate, prescription, soil</source>
<translation>k-médias fuzzy, c-médias, agrupamentos, agricultura de precisão, taxa variável, prescrição, solo</translation>
</message>
<message>
<source>holding out stations</source>
<translation>reter estações</translation>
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
<translation>interpolação, local, não estacionário, Haas, incerteza, superfície, geoestatística</translation>
</message>
<message>
<source>interpolation, multivariate, secondary variable, coregionalisation, cross variogram, collocated, geostatistics</source>
<translation>interpolação, multivariada, variável secundária, corregionalização, variograma cruzado, colocalizada, geoestatística</translation>
</message>
<message>
<source>interpolation, nonstationary, warp, D-space, time series, climate, geostatistics</source>
<translation>interpolação, não estacionário, distorcer, espaço D, série temporal, clima, geoestatística</translation>
</message>
<message>
<source>interpolation, ordinary, simple, universal, external drift, block, surface, geostatistics</source>
<translation>interpolação, ordinária, simples, universal, deriva externa, bloco, superfície, geoestatística</translation>
</message>
<message>
<source>interpolation, spatio-temporal, product-sum, time series, gap filling, forecast, animation, NetCDF</source>
<translation>interpolação, espaço-temporal, produto-soma, série temporal, preenchimento de falhas, previsão, animação, NetCDF</translation>
</message>
<message>
<source>interpolation, stratified, zones, polygons, nonstationary, Haas, geostatistics</source>
<translation>interpolação, estratificada, zonas, polígonos, não estacionário, Haas, geoestatística</translation>
</message>
<message>
<source>k sits on its upper bound, so the global sill equals the larger marginal sill. The model is valid, but the data would take it further: compare the sum-metric family.</source>
<translation>k está em seu limite superior, por isso o patamar global é igual ao maior patamar marginal. O modelo é válido, mas os dados o levariam além: compare com a família soma-métrica.</translation>
</message>
<message>
<source>labels</source>
<translation>rótulos</translation>
</message>
<message>
<source>laboratory, results, spreadsheet, Excel, CSV, table, coordinates, non-detects</source>
<translation>laboratório, resultados, planilha, Excel, CSV, tabela, coordenadas, não detectados</translation>
</message>
<message>
<source>limits from {low} to {high}</source>
<translation>limites de {low} a {high}</translation>
</message>
<message>
<source>logarithm</source>
<translation>logaritmo</translation>
</message>
<message>
<source>logarithm of the distance below {highest}</source>
<translation>logaritmo da distância abaixo de {highest}</translation>
</message>
<message>
<source>logit between {lowest} and {highest}</source>
<translation>logit entre {lowest} e {highest}</translation>
</message>
<message>
<source>map units</source>
<translation>unidades do mapa</translation>
</message>
<message>
<source>maps</source>
<translation>mapas</translation>
</message>
<message>
<source>means over areas and sampling designs</source>
<translation>médias por área e planos de amostragem</translation>
</message>
<message>
<source>measurement error</source>
<translation>erro de medição</translation>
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
<translation>mês</translation>
</message>
<message>
<source>months</source>
<translation>meses</translation>
</message>
<message>
<source>moving sensors, or over 4000 stations</source>
<translation>sensores móveis, ou mais de 4000 estações</translation>
</message>
<message>
<source>no</source>
<translation>não</translation>
</message>
<message>
<source>none</source>
<translation>nenhuma</translation>
</message>
<message>
<source>nonlinear effects</source>
<translation>efeitos não lineares</translation>
</message>
<message>
<source>normal scores</source>
<translation>escores normais</translation>
</message>
<message>
<source>north, north-east, east, south-east, south, south-west, west, north-west</source>
<translation>norte, nordeste, leste, sudeste, sul, sudoeste, oeste, noroeste</translation>
</message>
<message>
<source>not calibrated</source>
<translation>não calibrados</translation>
</message>
<message>
<source>nugget {value}</source>
<translation>efeito pepita {value}</translation>
</message>
<message>
<source>ordinary kriging</source>
<translation>krigagem ordinária</translation>
</message>
<message>
<source>other unit</source>
<translation>outra unidade</translation>
</message>
<message>
<source>outlier</source>
<translation>valor discrepante</translation>
</message>
<message>
<source>p by permutation</source>
<translation>p por permutação</translation>
</message>
<message>
<source>p of the space-time index</source>
<translation>p do índice espaço-temporal</translation>
</message>
<message>
<source>p-values</source>
<translation>Valores-p</translation>
</message>
<message>
<source>places without a model</source>
<translation>locais sem modelo</translation>
</message>
<message>
<source>places without values</source>
<translation>locais sem valores</translation>
</message>
<message>
<source>poor match</source>
<translation>má concordância</translation>
</message>
<message>
<source>pred, stderr, lower and upper are of the mean. total is the mean times area. share and above are the share and the area over the threshold. beyond is the share that lies far from any point. With depth, above is a volume in m³, and the row with slice 0 is for all the slices. Save as .csv or .xlsx for a spreadsheet.</source>
<translation>pred, stderr, lower e upper são da média. total é a média vezes area. share e above são a proporção e a área acima do limiar. beyond é a proporção distante de qualquer ponto. Com profundidade, above é um volume em m³, e a linha com slice 0 é a de todas as fatias. Salve como .csv ou .xlsx para uma planilha.</translation>
</message>
<message>
<source>presence or absence</source>
<translation>presença ou ausência</translation>
</message>
<message>
<source>product-sum. On the map: {space}. In depth: {depth}. That nugget is a borehole's own, and in depth it is {own}. Each sample has a further nugget of {nugget}</source>
<translation>produto-soma. No mapa: {space}. Em profundidade: {depth}. Esse efeito pepita é próprio de uma sondagem, e em profundidade é {own}. Cada amostra tem ainda um efeito pepita de {nugget}</translation>
</message>
<message>
<source>rank is the order of benefit, and criterion what is left once the places up to it are sampled. For existing points, cost is the rise in percent without that one alone: of two close ones each is cheap, but not both.</source>
<translation>rank é a ordem de benefício, e criterion o que resta após amostrar os locais até ele. Nos pontos existentes, cost é o aumento percentual sem aquele apenas: de dois próximos, cada um custa pouco, mas não ambos.</translation>
</message>
<message>
<source>sampling design, network optimisation, monitoring, infill, kriging variance, spatial coverage, close stations</source>
<translation>plano amostral, otimização de rede, monitoramento, adensamento, variância de krigagem, cobertura espacial, fechar estações</translation>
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
<translation>séries em um espaço deformado</translation>
</message>
<message>
<source>shifted clock</source>
<translation>relógio defasado</translation>
</message>
<message>
<source>simple kriging</source>
<translation>krigagem simples</translation>
</message>
<message>
<source>simulation</source>
<translation>simulação</translation>
</message>
<message>
<source>simulation, Monte Carlo, ecology, Henebry, plants, density dependence, example data</source>
<translation>simulação, Monte Carlo, ecologia, Henebry, plantas, dependência da densidade, dados de exemplo</translation>
</message>
<message>
<source>simulation, area means, periods and sampling designs</source>
<translation>simulação, médias por área, períodos e planos de amostragem</translation>
</message>
<message>
<source>space-time, spatio-temporal, variogram, separable, metric, De Iaco, time series, geostatistics</source>
<translation>espaço-tempo, espaço-temporal, variograma, separável, métrico, De Iaco, série temporal, geoestatística</translation>
</message>
<message>
<source>spatial</source>
<translation>espacial</translation>
</message>
<message>
<source>spatial autocorrelation, LISA, hot spots, clusters, points, polygons, residuals, contiguity, correlogram</source>
<translation>autocorrelação espacial, LISA, pontos quentes, agrupamentos, pontos, polígonos, resíduos, contiguidade, correlograma</translation>
</message>
<message>
<source>spatial autocorrelation, correlogram, clustering, raster, stack, time series, NetCDF, permutation</source>
<translation>autocorrelação espacial, correlograma, agrupamento, raster, pilha, série temporal, NetCDF, permutação</translation>
</message>
<message>
<source>spherical</source>
<translation>esférico</translation>
</message>
<message>
<source>square map units</source>
<translation>unidades de mapa quadradas</translation>
</message>
<message>
<source>square root</source>
<translation>raiz quadrada</translation>
</message>
<message>
<source>station at {distance}</source>
<translation>estação a {distance}</translation>
</message>
<message>
<source>straight lines</source>
<translation>retas</translation>
</message>
<message>
<source>stretched, with a range in depth of {range}; {space}</source>
<translation>esticado, com um alcance em profundidade de {range}; {space}</translation>
</message>
<message>
<source>stuck sensor</source>
<translation>sensor travado</translation>
</message>
<message>
<source>taking out cycles</source>
<translation>a remoção de ciclos</translation>
</message>
<message>
<source>temporal</source>
<translation>temporal</translation>
</message>
<message>
<source>the file is incomplete</source>
<translation>o arquivo está incompleto</translation>
</message>
<message>
<source>the ground</source>
<translation>o terreno</translation>
</message>
<message>
<source>the header</source>
<translation>cabeçalho</translation>
</message>
<message>
<source>the nearest {count} points</source>
<translation>os {count} pontos mais próximos</translation>
</message>
<message>
<source>the numbers of one variogram</source>
<translation>os valores de um variograma</translation>
</message>
<message>
<source>the points within {radius}</source>
<translation>os pontos a até {radius}</translation>
</message>
<message>
<source>the table</source>
<translation>a tabela</translation>
</message>
<message>
<source>the values' unit × L</source>
<translation>unidade dos valores × L</translation>
</message>
<message>
<source>the values' unit × kg</source>
<translation>unidade dos valores × kg</translation>
</message>
<message>
<source>this method's blocks</source>
<translation>os blocos deste método</translation>
</message>
<message>
<source>threshold</source>
<translation>limiar</translation>
</message>
<message>
<source>time series, stations, CSV, Excel, wide, long, reshape, pivot, join, monitoring</source>
<translation>série temporal, estações, CSV, Excel, largo, longo, reorganizar, pivotar, unir, monitoramento</translation>
</message>
<message>
<source>time unit</source>
<translation>unidade de tempo</translation>
</message>
<message>
<source>time units</source>
<translation>unidades de tempo</translation>
</message>
<message>
<source>times</source>
<translation>tempos</translation>
</message>
<message>
<source>too high by 1 to 2</source>
<translation>superestimado em 1 a 2</translation>
</message>
<message>
<source>too high by over 2 standard errors</source>
<translation>superestimado em mais de 2 erros padrão</translation>
</message>
<message>
<source>too low by 1 to 2</source>
<translation>subestimado em 1 a 2</translation>
</message>
<message>
<source>too low by over 2 standard errors</source>
<translation>subestimado em mais de 2 erros padrão</translation>
</message>
<message>
<source>uncertainty, sensitivity, Monte Carlo, ensemble, simulation, Henebry, Moran, STI</source>
<translation>incerteza, sensibilidade, Monte Carlo, ensemble, simulação, Henebry, Moran, STI</translation>
</message>
<message>
<source>unconditional simulation</source>
<translation>simulação não condicional</translation>
</message>
<message>
<source>universal kriging</source>
<translation>krigagem universal</translation>
</message>
<message>
<source>universal kriging on {terms}</source>
<translation>krigagem universal sobre {terms}</translation>
</message>
<message>
<source>unknown</source>
<translation>desconhecida</translation>
</message>
<message>
<source>values that are limits</source>
<translation>valores que são limites</translation>
</message>
<message>
<source>values without depths</source>
<translation>valores sem profundidade</translation>
</message>
<message>
<source>values without times</source>
<translation>valores sem tempos</translation>
</message>
<message>
<source>variogram, semivariogram, anisotropy, nugget, sill, range, REML, geostatistics</source>
<translation>variograma, semivariograma, anisotropia, efeito pepita, patamar, alcance, REML, geoestatística</translation>
</message>
<message>
<source>volumes</source>
<translation>volumes</translation>
</message>
<message>
<source>warp, nonstationary, correlation, Sampson, Guttorp, D-space, multidimensional scaling, grid</source>
<translation>distorcer, não estacionário, correlação, Sampson, Guttorp, espaço D, escalonamento multidimensional, grade</translation>
</message>
<message>
<source>warp, transform, D-space, cartogram, boundaries, inverse, vector</source>
<translation>distorcer, transformar, espaço D, cartograma, limites, inversa, vetor</translation>
</message>
<message>
<source>weight is the declustering weight, with a mean of 1. suspect is 1 for a possible outlier. Check those before you leave any out: a true hot spot looks the same. A mean that would include a limit such as &lt;0.5 is left empty, and the report gives its bounds.</source>
<translation>weight é o peso de desagrupamento, com média 1. suspect vale 1 para um possível valor atípico. Verifique-os antes de excluir algum: um ponto quente real tem a mesma aparência. Uma média que incluiria um limite como &lt;0.5 fica vazia, e o relatório dá seus extremos.</translation>
</message>
<message>
<source>within 1 standard error</source>
<translation>dentro de 1 erro padrão</translation>
</message>
<message>
<source>within the mask</source>
<translation>dentro da máscara</translation>
</message>
<message>
<source>xarray is not installed. Install it, or use the arrays.</source>
<translation>O xarray não está instalado. Instale-o, ou use as matrizes.</translation>
</message>
<message>
<source>year</source>
<translation>ano</translation>
</message>
<message>
<source>years</source>
<translation>anos</translation>
</message>
<message>
<source>yes</source>
<translation>sim</translation>
</message>
<message>
<source>zonal statistics, block kriging, polygon, catchment, total, exceedance, areal rainfall, uncertainty, volume, mass, borehole, clean-up</source>
<translation>estatísticas zonais, krigagem de blocos, polígono, bacia, total, excedência, chuva média, incerteza, volume, massa, sondagem, remediação</translation>
</message>
<message>
<source>{area} square map units</source>
<translation>{area} unidades de mapa quadradas</translation>
</message>
<message>
<source>{caption} (temporary)</source>
<translation>{caption} (temporário)</translation>
</message>
<message>
<source>{code} in '{field}' was read as a non-detect below {limit}, but it looks like a missing-value code. If it is one, enter it under 'Missing-value codes'.</source>
<translation>{code} em '{field}' foi lido como um não detectado abaixo de {limit}, mas parece um código de valor ausente. Se for, inclua-o em 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{confidence}% sure</source>
<translation>{confidence}% certo</translation>
</message>
<message>
<source>{count} areas lack a covariate or a position in part or in whole. Their results, and their field 'area', are for the rest.</source>
<translation>{count} áreas não têm uma covariável ou posição, no todo ou em parte. Seus resultados, e seu campo 'area', são do restante.</translation>
</message>
<message>
<source>{count} areas lie mostly far from any point, so their results are extrapolated. The field 'beyond' has that share.</source>
<translation>{count} áreas ficam na maior parte longe de qualquer ponto, então seus resultados são extrapolados. O campo 'beyond' dá essa proporção.</translation>
</message>
<message>
<source>{count} areas lie partly or wholly outside the mask or inside a barrier. Their results, and their field 'area', are for the rest.</source>
<translation>{count} áreas estão em parte ou no todo fora da máscara ou dentro de uma barreira. Os seus resultados, e o campo 'area', referem-se ao restante.</translation>
</message>
<message>
<source>{count} arrows were left out, since the map is flat, missing or too narrow there.</source>
<translation>{count} setas foram omitidas, pois ali o mapa é plano, ausente ou estreito demais.</translation>
</message>
<message>
<source>{count} barrier lines stop up to {gap} short of another line or of the shore, and paths lead through there: {places}. If that is no opening, extend the line.</source>
<translation>{count} linhas de barreira terminam até {gap} antes de outra linha ou da margem, e há caminhos que passam por ali: {places}. Se isso não for uma abertura, prolongue a linha.</translation>
</message>
<message>
<source>{count} barrier lines stop up to {gap} short of another line or of the shore, and were extended to meet it: {places}.</source>
<translation>{count} linhas de barreira terminam até {gap} antes de outra linha ou da margem, e foram prolongadas até ela: {places}.</translation>
</message>
<message>
<source>{count} boreholes have samples in several folds. Each is held out whole, in the fold of its top sample.</source>
<translation>{count} sondagens têm amostras em várias partições. Cada uma é separada por inteiro, na partição de sua amostra superior.</translation>
</message>
<message>
<source>{count} candidate places lie on a barrier or outside the mask, and were left out.</source>
<translation>{count} locais candidatos estão sobre uma barreira ou fora da máscara, e foram excluídos.</translation>
</message>
<message>
<source>{count} candidates lack a position or a covariate, and were skipped.</source>
<translation>{count} candidatos não têm posição ou uma covariável, e foram ignorados.</translation>
</message>
<message>
<source>{count} candidates lie in the mask.</source>
<translation>{count} candidatos estão na máscara.</translation>
</message>
<message>
<source>{count} cells hold {codes}, and were left out.</source>
<translation>{count} células contêm {codes}, e foram excluídas.</translation>
</message>
<message>
<source>{count} cells hold {codes}, which the raster does not mark as nodata. They were left out; to keep them, enter 'none' under 'Missing-value codes'.</source>
<translation>{count} células contêm {codes}, que o raster não marca como sem dados. Foram excluídas; para mantê-las, digite 'none' em 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} cells lack a value in some of the rasters, and are in no zone.</source>
<translation>{count} células não têm valor em alguns rasters e não estão em nenhuma zona.</translation>
</message>
<message>
<source>{count} columns hold measurements, and each became a field: choose one of them in the next algorithm. The field 'value' repeats the first, '{name}'.</source>
<translation>{count} colunas contêm medições, e cada uma virou um campo: escolha um deles no próximo algoritmo. O campo 'value' repete a primeira, '{name}'.</translation>
</message>
<message>
<source>{count} columns match no station, and were skipped: {names}.</source>
<translation>{count} colunas não correspondem a nenhuma estação e foram ignoradas: {names}.</translation>
</message>
<message>
<source>{count} columns of flags or other values were skipped: {names}.</source>
<translation>{count} colunas de indicadores ou outros valores foram ignoradas: {names}.</translation>
</message>
<message>
<source>{count} empty values were skipped.</source>
<translation>{count} valores vazios foram ignorados.</translation>
</message>
<message>
<source>{count} ends of barrier lines lie at the mask's edge or beyond it, and paths lead around them outside the mask. If the lines seal there, tick 'Measure distances within the mask'.</source>
<translation>{count} pontas de linhas de barreira estão na borda da máscara ou além dela, e há caminhos que as contornam por fora. Se as linhas vedam ali, marque 'Medir as distâncias dentro da máscara'.</translation>
</message>
<message>
<source>{count} estimates are negative, though no measurement is. If that is impossible, set 'Lowest possible value' to 0, or use a transform.</source>
<translation>{count} estimativas são negativas, embora nenhuma medição seja. Se isso for impossível, defina 'Menor valor possível' como 0 ou use uma transformação.</translation>
</message>
<message>
<source>{count} features have a tie for their last neighbour. All that are equally near count, so these features have more neighbours.</source>
<translation>{count} feições têm empate no último vizinho. Todos os igualmente próximos contam, por isso essas feições têm mais vizinhos.</translation>
</message>
<message>
<source>{count} features have no neighbour. They count in the mean and the variance, and have no local result.</source>
<translation>{count} feições não têm vizinho. Elas contam na média e na variância, e não têm resultado local.</translation>
</message>
<message>
<source>{count} features have no position, and were skipped.</source>
<translation>{count} feições não têm posição e foram ignoradas.</translation>
</message>
<message>
<source>{count} features lie at another's position, and are its nearest neighbours. If they are records of other times, choose the time field.</source>
<translation>{count} feições estão na posição de outra, e são suas vizinhas mais próximas. Se são registros de outros tempos, escolha o campo de tempo.</translation>
</message>
<message>
<source>{count} features reach places that have no image, and were written without geometry.</source>
<translation>{count} feições alcançam locais sem imagem e foram gravadas sem geometria.</translation>
</message>
<message>
<source>{count} features were left out, as asked.</source>
<translation>{count} feições foram excluídas, como pedido.</translation>
</message>
<message>
<source>{count} features were left out, as asked: those where {condition}</source>
<translation>{count} feições foram excluídas, como pedido: aquelas em que {condition}</translation>
</message>
<message>
<source>{count} files have other columns than the rest, and were skipped: {names}.</source>
<translation>{count} arquivos têm colunas diferentes das demais, e foram ignorados: {names}.</translation>
</message>
<message>
<source>{count} files of the table do not exist: {names}. Paths are relative to the table.</source>
<translation>{count} arquivos da tabela não existem: {names}. Os caminhos são relativos à tabela.</translation>
</message>
<message>
<source>{count} files were read as one table.</source>
<translation>{count} arquivos foram lidos como uma só tabela.</translation>
</message>
<message>
<source>{count} footer lines of '{table}' were skipped, from '{line}' on.</source>
<translation>{count} linhas de rodapé de '{table}' foram ignoradas, a partir de '{line}'.</translation>
</message>
<message>
<source>{count} gaps were filled.</source>
<translation>{count} falhas foram preenchidas.</translation>
</message>
<message>
<source>{count} gaps were left empty, because a covariate is missing at their time.</source>
<translation>{count} falhas ficaram vazias, porque falta uma covariável no seu tempo.</translation>
</message>
<message>
<source>{count} held-out values could not be predicted by every method, and are scored for none.</source>
<translation>{count} valores reservados não puderam ser previstos por todos os métodos, e não contam para nenhum.</translation>
</message>
<message>
<source>{count} held-out values could not be predicted, and are not scored.</source>
<translation>{count} valores reservados não puderam ser preditos e não entram nas métricas.</translation>
</message>
<message>
<source>{count} islands or ponds are under {size} wide, and do not count as barriers.</source>
<translation>{count} ilhas ou lagoas têm menos de {size} de largura, e não contam como barreiras.</translation>
</message>
<message>
<source>{count} kriging systems were nearly singular, and were stabilised with a tiny nugget.</source>
<translation>{count} sistemas de krigagem eram quase singulares e foram estabilizados com um efeito pepita mínimo.</translation>
</message>
<message>
<source>{count} local times occur twice when daylight saving ends, and were read as the first. Write the UTC offset in the times to tell them apart.</source>
<translation>{count} horários locais ocorrem duas vezes no fim do horário de verão e foram lidos como a primeira ocorrência. Inclua nos horários a diferença para o UTC, para distingui-los.</translation>
</message>
<message>
<source>{count} maps are constant or empty, and are left out of the statistics of Moran's I.</source>
<translation>{count} mapas são constantes ou vazios e ficam fora das estatísticas do I de Moran.</translation>
</message>
<message>
<source>{count} means lie above their own upper bound. They rest on outcomes that are very high and very unlikely, which the standard error leaves out. Judge those areas by their intervals, or add samples there.</source>
<translation>{count} médias ficam acima do próprio limite superior. Elas dependem de valores muito altos e muito improváveis, que o erro padrão deixa de fora. Julgue essas áreas pelos intervalos, ou acrescente amostras ali.</translation>
</message>
<message>
<source>{count} means were left empty, because a covariate is missing at their time.</source>
<translation>{count} médias ficaram vazias, porque falta uma covariável no seu tempo.</translation>
</message>
<message>
<source>{count} more are not listed.</source>
<translation>Há mais {count} que não constam da lista.</translation>
</message>
<message>
<source>{count} more covariates matter less than these.</source>
<translation>Outras {count} covariáveis importam menos que estas.</translation>
</message>
<message>
<source>{count} multipoint features were split into their points.</source>
<translation>{count} feições multiponto foram divididas em seus pontos.</translation>
</message>
<message>
<source>{count} neighbours need more features than the {size} here. Ask for fewer.</source>
<translation>{count} vizinhos exigem mais feições que as {size} existentes. Peça menos.</translation>
</message>
<message>
<source>{count} observations are used, at {places} places and {times} times. Time is measured in {unit}.</source>
<translation>São usadas {count} observações, em {places} locais e {times} instantes. O tempo é medido em {unit}.</translation>
</message>
<message>
<source>{count} observations repeat another's place and time, and were merged with it by averaging.</source>
<translation>{count} observações repetem o local e o instante de outra e foram mescladas a ela pela média.</translation>
</message>
<message>
<source>{count} observations repeat another's station and time. Other algorithms will average them.</source>
<translation>{count} observações repetem a estação e o tempo de outra. Os outros algoritmos farão a média delas.</translation>
</message>
<message>
<source>{count} observations were imported, at {places} places, from {first} to {last}. The usual step is {step}.</source>
<translation>{count} observações foram importadas, em {places} locais, de {first} a {last}. O passo usual é {step}.</translation>
</message>
<message>
<source>{count} of the {total} candidate places lie within {length} of an existing point, and were left out.</source>
<translation>{count} dos {total} locais candidatos ficam a menos de {length} de um ponto existente, e foram deixados de fora.</translation>
</message>
<message>
<source>{count} of the {total} pairs of stations were held out in turn.</source>
<translation>Foram reservados {count} dos {total} pares de estações, um de cada vez.</translation>
</message>
<message>
<source>{count} of the {total} points are drawn.</source>
<translation>{count} dos {total} pontos são desenhados.</translation>
</message>
<message>
<source>{count} of {total} maps were made, each with its own transform and variogram.</source>
<translation>{count} de {total} mapas foram feitos, cada um com sua transformação e seu variograma.</translation>
</message>
<message>
<source>{count} of {total} values lie in a significant cluster, or stand out from one.</source>
<translation>{count} de {total} valores estão em um agrupamento significativo, ou destoam de um.</translation>
</message>
<message>
<source>{count} other files in the folder were ignored: {names}.</source>
<translation>Outros {count} arquivos da pasta foram ignorados: {names}.</translation>
</message>
<message>
<source>{count} pairs of polygons are not neighbours, because a gap of less than {length} runs between them. If such gaps are errors, close them with 'Snap geometries to layer', or choose the nearest as neighbours.</source>
<translation>{count} pares de polígonos não são vizinhos, porque uma fresta de menos de {length} os separa. Se essas frestas forem erros, feche-as com 'Ajustar geometrias à camada', ou escolha os mais próximos como vizinhos.</translation>
</message>
<message>
<source>{count} pairs of stations share fewer than {least} times, and were left out: {names}.</source>
<translation>{count} pares de estações têm menos de {least} instantes em comum e ficaram de fora: {names}.</translation>
</message>
<message>
<source>{count} parts of the area have no point, and no path leads from them to one. Where they are mapped, they get the mean of all the points, with a large standard error. They lie at {places}.</source>
<translation>{count} partes da área não têm nenhum ponto, e nenhum caminho leva delas a um. Onde são mapeadas, recebem a média de todos os pontos, com um erro padrão grande. Ficam em {places}.</translation>
</message>
<message>
<source>{count} patches are still smaller, because they have no neighbour to join.</source>
<translation>{count} manchas continuam menores, pois não têm vizinha à qual se juntar.</translation>
</message>
<message>
<source>{count} places are in a class that has too few samples or none, and get the mean effect of the other classes.</source>
<translation>{count} locais estão em uma classe com poucas amostras ou nenhuma, e recebem o efeito médio das outras classes.</translation>
</message>
<message>
<source>{count} places have a value, and at least 5 are needed.</source>
<translation>{count} locais têm um valor, e são necessários pelo menos 5.</translation>
</message>
<message>
<source>{count} places have no point within the search radius, and were left empty.</source>
<translation>{count} locais não têm nenhum ponto dentro do raio de busca e ficaram vazios.</translation>
</message>
<message>
<source>{count} places lie in no subregion, and use the whole map's variogram.</source>
<translation>{count} locais não estão em nenhuma sub-região e usam o variograma do mapa inteiro.</translation>
</message>
<message>
<source>{count} points are too many for one kriging system; the limit is {most}. Clear the number of neighbours, or set it to about 50.</source>
<translation>{count} pontos são demais para um único sistema de krigagem; o limite é {most}. Limpe o número de vizinhos ou defina-o em cerca de 50.</translation>
</message>
<message>
<source>{count} points are used, in {number} classes: {classes}.</source>
<translation>São usados {count} pontos, em {number} classes: {classes}.</translation>
</message>
<message>
<source>{count} points are used.</source>
<translation>São usados {count} pontos.</translation>
</message>
<message>
<source>{count} points have an empty value, and were skipped.</source>
<translation>{count} pontos têm valor vazio e foram ignorados.</translation>
</message>
<message>
<source>{count} points have no covariate value, and were skipped.</source>
<translation>{count} pontos não têm valor de covariável e foram ignorados.</translation>
</message>
<message>
<source>{count} points have no fold, and are never held out.</source>
<translation>{count} pontos não têm partição, e nunca são retidos.</translation>
</message>
<message>
<source>{count} points have no measurement error, and were given the median, {value}.</source>
<translation>{count} pontos não têm erro de medição e receberam a mediana, {value}.</translation>
</message>
<message>
<source>{count} points have no time, and were skipped.</source>
<translation>{count} pontos não têm valor de tempo e foram ignorados.</translation>
</message>
<message>
<source>{count} points lack a position or a covariate, and were skipped.</source>
<translation>{count} pontos não têm posição ou alguma covariável, e foram ignorados.</translation>
</message>
<message>
<source>{count} points lie at 0, 0, far from the others, and were skipped as failed positions.</source>
<translation>{count} pontos estão em 0, 0, longe dos demais, e foram ignorados como erros de posição.</translation>
</message>
<message>
<source>{count} points lie on a barrier or between two shores, and were left out: {places}. To use one, move it to its side.</source>
<translation>{count} pontos estão sobre uma barreira ou entre duas margens, e foram excluídos: {places}. Para usar um deles, mova-o para o seu lado.</translation>
</message>
<message>
<source>{count} points lie outside the mapped times or slices, and are not drawn.</source>
<translation>{count} pontos ficam fora dos tempos ou fatias mapeados, e não são desenhados.</translation>
</message>
<message>
<source>{count} points lie over {distance} outside the mask or inside a barrier, and were left out: {places}.</source>
<translation>{count} pontos estão mais de {distance} fora da máscara ou dentro de uma barreira, e foram excluídos: {places}.</translation>
</message>
<message>
<source>{count} points lie so far from the others that barriers near them are ignored.</source>
<translation>{count} pontos estão tão longe dos outros que as barreiras próximas a eles são ignoradas.</translation>
</message>
<message>
<source>{count} points lie up to {distance} outside the mask or inside a barrier, and count as on the nearest edge: {places}. Leave out any that belong inside the barrier, or on another side.</source>
<translation>{count} pontos estão até {distance} fora da máscara ou dentro de uma barreira, e contam como se estivessem na borda mais próxima: {places}. Exclua os que pertencem ao interior da barreira ou a outro lado.</translation>
</message>
<message>
<source>{count} points lie very far from the others (feature ids {ids}). They are used, but the default extent leaves them out. Check their coordinates.</source>
<translation>{count} pontos estão muito longe dos demais (IDs de feição {ids}). Eles são usados, mas ficam fora da extensão padrão. Verifique suas coordenadas.</translation>
</message>
<message>
<source>{count} points repeat another's position and class, and were merged with it.</source>
<translation>{count} pontos repetem a posição e a classe de outro, e foram unidos a ele.</translation>
</message>
<message>
<source>{count} points repeat another's position, and were merged with it by averaging.</source>
<translation>{count} pontos repetem a posição de outro e foram mesclados a ele pela média.</translation>
</message>
<message>
<source>{count} points spell their class in another way, and were joined with its commonest spelling: {spellings}.</source>
<translation>{count} pontos escrevem sua classe de outra forma, e foram unidos à grafia mais frequente: {spellings}.</translation>
</message>
<message>
<source>{count} positions in '{table}', such as {position}, are not a longitude and a latitude, and count as empty.</source>
<translation>{count} posições de '{table}', como {position}, não são uma longitude e uma latitude, e contam como vazias.</translation>
</message>
<message>
<source>{count} random sets of about {size} stations were held out in turn.</source>
<translation>Foram reservados {count} conjuntos aleatórios de cerca de {size} estações, um de cada vez.</translation>
</message>
<message>
<source>{count} rasters in the folder are not of this series, and were left out: {names}.</source>
<translation>{count} rasters da pasta não são desta série, e foram excluídos: {names}.</translation>
</message>
<message>
<source>{count} rasters were resampled to the first one's grid, by nearest neighbour: {names}. That can raise their autocorrelation.</source>
<translation>{count} rasters foram reamostrados para a grade do primeiro, por vizinho mais próximo: {names}. Isso pode aumentar sua autocorrelação.</translation>
</message>
<message>
<source>{count} realisations are too few to bound the interval, so its bounds are those of the distribution that they are drawn from.</source>
<translation>{count} realizações são poucas para limitar o intervalo, por isso seus limites são os da distribuição da qual são sorteadas.</translation>
</message>
<message>
<source>{count} realisations at {times} times are too many: the limits are 4000 times, and 100,000 maps. Ask for fewer, or for a shorter period.</source>
<translation>{count} realizações em {times} tempos são demais: os limites são 4000 tempos e 100.000 mapas. Peça menos, ou um período mais curto.</translation>
</message>
<message>
<source>{count} realisations of {samples} points need about {size} GB of memory. Ask for at most {most}, and run again with other seeds.</source>
<translation>{count} realizações de {samples} pontos precisam de cerca de {size} GB de memória. Peça no máximo {most}, e execute de novo com outras sementes.</translation>
</message>
<message>
<source>{count} rows have no position, and will not be mapped.</source>
<translation>{count} linhas não têm posição e não serão mapeadas.</translation>
</message>
<message>
<source>{count} rows have no substance or no group, and were left out.</source>
<translation>{count} linhas não têm substância ou grupo, e foram deixadas de fora.</translation>
</message>
<message>
<source>{count} rows lie far from the rest. Check for a wrong position or a total.</source>
<translation>{count} linhas estão longe das demais. Procure uma posição errada ou um total.</translation>
</message>
<message>
<source>{count} rows of '{table}' end in words that have no column, such as '{words}'. They were kept in the field 'remark'.</source>
<translation>{count} linhas de '{table}' terminam em palavras sem coluna, como '{words}'. Elas foram mantidas no campo 'remark'.</translation>
</message>
<message>
<source>{count} samples from {boreholes} boreholes are used.</source>
<translation>São usadas {count} amostras de {boreholes} sondagens.</translation>
</message>
<message>
<source>{count} samples from {boreholes} boreholes reach from {span}.</source>
<translation>{count} amostras de {boreholes} sondagens vão de {span}.</translation>
</message>
<message>
<source>{count} samples lack a depth, a top or a bottom, and were skipped.</source>
<translation>{count} amostras não têm profundidade, topo ou base, e foram ignoradas.</translation>
</message>
<message>
<source>{count} samples lie far deeper than the rest, down to {depth}, and were used there. Check that their depths have the same unit.</source>
<translation>{count} amostras estão muito mais fundas que as demais, até {depth}, e foram usadas ali. Verifique se suas profundidades têm a mesma unidade.</translation>
</message>
<message>
<source>{count} samples lie where the ground raster has no value, and so have no depth.</source>
<translation>{count} amostras estão onde o raster do terreno não tem valor, e por isso não têm profundidade.</translation>
</message>
<message>
<source>{count} samples lie wholly above the ground raster, and were used there. Check that both have the same unit and vertical datum.</source>
<translation>{count} amostras estão inteiramente acima do raster do terreno, e foram usadas ali. Verifique se ambos têm a mesma unidade e o mesmo datum vertical.</translation>
</message>
<message>
<source>{count} samples overlap another in their borehole. Each is used as the mean over its own interval. If that is not meant, check their depths.</source>
<translation>{count} amostras se sobrepõem a outra em sua sondagem. Cada uma é usada como a média do seu próprio intervalo. Se isso não é intencional, verifique suas profundidades.</translation>
</message>
<message>
<source>{count} samples repeat another's position and depth, and were averaged with it.</source>
<translation>{count} amostras repetem a posição e a profundidade de outra, e foram reunidas a ela pela média.</translation>
</message>
<message>
<source>{count} station ids were matched despite their case, spaces or leading zeros: {names}.</source>
<translation>{count} IDs de estação foram associados apesar de diferenças em maiúsculas, espaços ou zeros à esquerda: {names}.</translation>
</message>
<message>
<source>{count} stations are not in the saved effects. Use the layer that was prepared with them, or prepare this one.</source>
<translation>{count} estações não constam dos efeitos salvos. Use a camada que foi preparada com eles, ou prepare esta.</translation>
</message>
<message>
<source>{count} stations have a constant series, and were left out: {names}.</source>
<translation>{count} estações têm série constante e ficaram de fora: {names}.</translation>
</message>
<message>
<source>{count} stations have fewer than {least} times, and were left out: {names}.</source>
<translation>{count} estações têm menos de {least} instantes e ficaram de fora: {names}.</translation>
</message>
<message>
<source>{count} steps are constant, empty or without neighbours, so their result is empty: {steps}. If that is unexpected, check the mask and the nodata value.</source>
<translation>{count} passos são constantes, vazios ou sem células vizinhas, por isso seu resultado é vazio: {steps}. Se isso for inesperado, verifique a máscara e o valor sem dados (nodata).</translation>
</message>
<message>
<source>{count} steps of '{name}' are on days that do not exist, and were left out.</source>
<translation>{count} passos de '{name}' caem em dias que não existem, e foram omitidos.</translation>
</message>
<message>
<source>{count} subregions have fewer than {least} points or cannot be fitted, and use the whole map's variogram: {names}.</source>
<translation>{count} sub-regiões têm menos de {least} pontos ou não permitem ajuste, e usam o variograma do mapa inteiro: {names}.</translation>
</message>
<message>
<source>{count} targets lack a position, a depth or a covariate, and were left empty.</source>
<translation>{count} alvos não têm posição, profundidade ou covariável, e ficaram vazios.</translation>
</message>
<message>
<source>{count} targets lack a position, a time or a covariate, and were left empty.</source>
<translation>{count} alvos estão sem posição, tempo ou covariável e ficaram vazios.</translation>
</message>
<message>
<source>{count} targets lie outside the mask or inside a barrier, and were left empty.</source>
<translation>{count} alvos estão fora da máscara ou dentro de uma barreira, e ficaram vazios.</translation>
</message>
<message>
<source>{count} test stations were held out.</source>
<translation>Foram reservadas {count} estações de teste.</translation>
</message>
<message>
<source>{count} texts in the CSV look like formulas, and got a leading apostrophe.</source>
<translation>{count} textos no CSV parecem fórmulas e receberam um apóstrofo no início.</translation>
</message>
<message>
<source>{count} times must be mapped together, and the limit for so many stations is {most}. Use shorter periods, or a longer time step.</source>
<translation>É preciso mapear {count} tempos juntos, e o limite para tantas estações é {most}. Use períodos mais curtos, ou um passo de tempo maior.</translation>
</message>
<message>
<source>{count} title or repeated header lines of '{table}' were skipped.</source>
<translation>{count} linhas de título ou de cabeçalho repetido de '{table}' foram ignoradas.</translation>
</message>
<message>
<source>{count} values are at or above {highest}, which this transform cannot take. Fit the model again, with the automatic transform.</source>
<translation>{count} valores são iguais ou maiores que {highest}, o que esta transformação não admite. Ajuste o modelo de novo, com a transformação automática.</translation>
</message>
<message>
<source>{count} values are for a time at which every record is the same limit or tied value. They are given that value, with no error.</source>
<translation>{count} valores são de um instante em que todos os registros são o mesmo limite ou valor empatado. Eles recebem esse valor, sem erro.</translation>
</message>
<message>
<source>{count} values are for a time with too few records to fit the method to, and were left empty.</source>
<translation>{count} valores são de um tempo com poucos registros para ajustar o método, e ficaram vazios.</translation>
</message>
<message>
<source>{count} values are for a time without observations, and are the usual value for the place and season.</source>
<translation>{count} valores referem-se a um instante sem observações e são o valor usual para o local e a época.</translation>
</message>
<message>
<source>{count} values are only known to lie above a limit.</source>
<translation>De {count} valores só se sabe que estão acima de um limite.</translation>
</message>
<message>
<source>{count} values are only known to lie below a limit.</source>
<translation>De {count} valores só se sabe que estão abaixo de um limite.</translation>
</message>
<message>
<source>{count} values are too large for a raster, and were left empty.</source>
<translation>{count} valores são grandes demais para um raster e ficaram vazios.</translation>
</message>
<message>
<source>{count} values are zero or negative (the lowest is {lowest}), which this transform cannot take. Choose the automatic transform, or give an offset that lifts them well above zero.</source>
<translation>{count} valores são zero ou negativos (o menor é {lowest}), o que esta transformação não aceita. Escolha a transformação automática, ou informe um deslocamento que os eleve bem acima de zero.</translation>
</message>
<message>
<source>{count} values are {value}, and count as exact. If they mean none or too little to measure, use the automatic transform, or take tied values as limits.</source>
<translation>{count} valores são {value}, e contam como exatos. Se significarem nada ou pouco demais para medir, use a transformação automática, ou trate os valores empatados como limites.</translation>
</message>
<message>
<source>{count} values belong to stations that are not in the station table, and were skipped: {names}.</source>
<translation>{count} valores pertencem a estações que não estão na tabela de estações e foram ignorados: {names}.</translation>
</message>
<message>
<source>{count} values have nothing in '{name}', and count as measured.</source>
<translation>{count} valores não têm nada em '{name}', e contam como medidos.</translation>
</message>
<message>
<source>{count} values of '{field}' are above the range, but do not say where it ends. Write that into their cells, as in &gt;2400.</source>
<translation>{count} valores de '{field}' estão acima da faixa de medição, mas não indicam onde ela termina. Escreva isso nas células deles, como &gt;2400.</translation>
</message>
<message>
<source>{count} values of '{field}' are non-detects without a limit above zero, such as '{value}'.</source>
<translation>{count} valores de '{field}' são não detectados sem um limite maior que zero, como '{value}'.</translation>
</message>
<message>
<source>{count} values of '{field}' are {code}, which looks like a missing-value code. They were used as they are. To skip them, enter it under 'Missing-value codes'.</source>
<translation>{count} valores de '{field}' são {code}, que parece um código de valor ausente. Eles foram usados como estão. Para ignorá-los, informe o código em 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} values of '{field}' such as '{code}' were skipped as missing. If they are non-detects, that raises the map, since only the higher values are left. To use them, take them off 'Missing-value codes'.</source>
<translation>{count} valores de '{field}' como '{code}' foram ignorados como ausentes. Se forem não detectados, isso eleva o mapa, pois só restam os valores mais altos. Para usá-los, retire-os de 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} values of '{field}' such as '{code}' were skipped as missing. That lowers the map, since they are its highest. To use them, take them off 'Missing-value codes'.</source>
<translation>{count} valores de '{field}' como '{code}' foram ignorados como ausentes. Isso rebaixa o mapa, pois são os mais altos. Para usá-los, retire-os de 'Códigos de valor ausente'.</translation>
</message>
<message>
<source>{count} values were left empty, because a covariate is missing there.</source>
<translation>{count} valores ficaram vazios, porque falta uma covariável nesses locais.</translation>
</message>
<message>
<source>{count} values were left empty, because the data's CRS does not reach there.</source>
<translation>{count} valores ficaram vazios, porque o SRC dos dados não abrange esses locais.</translation>
</message>
<message>
<source>{count} values were measured, from {low} to {high}. The mean of all is {mean}.</source>
<translation>Foram medidos {count} valores, de {low} a {high}. A média de todos é {mean}.</translation>
</message>
<message>
<source>{count} values, from {low} to {high}, with a mean of {mean}.</source>
<translation>{count} valores, de {low} a {high}, com média de {mean}.</translation>
</message>
<message>
<source>{count} zones differ most clearly.</source>
<translation>Com {count} zonas elas diferem mais claramente.</translation>
</message>
<message>
<source>{count} zones would differ more clearly.</source>
<translation>{count} zonas difeririam mais claramente.</translation>
</message>
<message>
<source>{criterion}: from {before} to {after}, with {count} new samples.</source>
<translation>{criterion}: de {before} para {after}, com {count} novas amostras.</translation>
</message>
<message>
<source>{criterion}: {after}, with {count} samples.</source>
<translation>{criterion}: {after}, com {count} amostras.</translation>
</message>
<message>
<source>{deep} boreholes are about {times} times as deep as the other {shallow}, as if they were in centimetres and those in metres. The fewer lie at {places}.</source>
<translation>{deep} sondagens são cerca de {times} vezes mais profundas que as outras {shallow}, como se estivessem em centímetros e estas em metros. As menos numerosas estão em {places}.</translation>
</message>
<message>
<source>{field}: 95% width, moving window less {method}</source>
<translation>{field}: largura de 95%, janela móvel menos {method}</translation>
</message>
<message>
<source>{field}: above or below {limit}</source>
<translation>{field}: acima ou abaixo de {limit}</translation>
</message>
<message>
<source>{field}: anomalies</source>
<translation>{field}: anomalias</translation>
</message>
<message>
<source>{field}: classes</source>
<translation>{field}: classes</translation>
</message>
<message>
<source>{field}: clusters</source>
<translation>{field}: agrupamentos</translation>
</message>
<message>
<source>{field}: confidence</source>
<translation>{field}: confiança</translation>
</message>
<message>
<source>{field}: confusion table</source>
<translation>{field}: matriz de confusão</translation>
</message>
<message>
<source>{field}: contours</source>
<translation>{field}: isolinhas</translation>
</message>
<message>
<source>{field}: cross-validation</source>
<translation>{field}: validação cruzada</translation>
</message>
<message>
<source>{field}: depth to which {threshold} is exceeded ({unit})</source>
<translation>{field}: profundidade até a qual {threshold} é excedido ({unit})</translation>
</message>
<message>
<source>{field}: elevation down to which {threshold} is exceeded ({unit})</source>
<translation>{field}: cota até a qual {threshold} é excedido ({unit})</translation>
</message>
<message>
<source>{field}: estimate</source>
<translation>{field}: estimativa</translation>
</message>
<message>
<source>{field}: estimate; white samples are limits</source>
<translation>{field}: estimativa; as amostras brancas são limites</translation>
</message>
<message>
<source>{field}: flow, with the fall per {unit}</source>
<translation>{field}: fluxo, com a queda por {unit}</translation>
</message>
<message>
<source>{field}: gap-filled series</source>
<translation>{field}: séries com falhas preenchidas</translation>
</message>
<message>
<source>{field}: likeliest class</source>
<translation>{field}: classe mais provável</translation>
</message>
<message>
<source>{field}: local sill (other parameters in other bands)</source>
<translation>{field}: patamar local (outros parâmetros nas outras bandas)</translation>
</message>
<message>
<source>{field}: lower {level}% bound</source>
<translation>{field}: limite inferior de {level}%</translation>
</message>
<message>
<source>{field}: maximum over depth</source>
<translation>{field}: máximo em profundidade</translation>
</message>
<message>
<source>{field}: means and volumes by area and slice</source>
<translation>{field}: médias e volumes por área e fatia</translation>
</message>
<message>
<source>{field}: means by area</source>
<translation>{field}: médias por área</translation>
</message>
<message>
<source>{field}: means by area and period</source>
<translation>{field}: médias por área e período</translation>
</message>
<message>
<source>{field}: median</source>
<translation>{field}: mediana</translation>
</message>
<message>
<source>{field}: points</source>
<translation>{field}: pontos</translation>
</message>
<message>
<source>{field}: predictions</source>
<translation>{field}: predições</translation>
</message>
<message>
<source>{field}: probability above {threshold}</source>
<translation>{field}: probabilidade de exceder {threshold}</translation>
</message>
<message>
<source>{field}: probability above {threshold} at any depth</source>
<translation>{field}: probabilidade de exceder {threshold} em alguma profundidade</translation>
</message>
<message>
<source>{field}: probability of each class</source>
<translation>{field}: probabilidade de cada classe</translation>
</message>
<message>
<source>{field}: ranking of methods</source>
<translation>{field}: classificação dos métodos</translation>
</message>
<message>
<source>{field}: sample variogram, lags in {unit}</source>
<translation>{field}: variograma experimental, defasagens em {unit}</translation>
</message>
<message>
<source>{field}: scores by region</source>
<translation>{field}: métricas por região</translation>
</message>
<message>
<source>{field}: slopes by time</source>
<translation>{field}: inclinações por tempo</translation>
</message>
<message>
<source>{field}: standard error</source>
<translation>{field}: erro padrão</translation>
</message>
<message>
<source>{field}: suspect values and stations</source>
<translation>{field}: valores e estações suspeitos</translation>
</message>
<message>
<source>{field}: there are too few records of this time to map it.</source>
<translation>{field}: este tempo tem poucos registros para ser mapeado.</translation>
</message>
<message>
<source>{field}: this slice lies above the ground here.</source>
<translation>{field}: esta fatia fica aqui acima do terreno.</translation>
</message>
<message>
<source>{field}: upper {level}% bound</source>
<translation>{field}: limite superior de {level}%</translation>
</message>
<message>
<source>{field}: width of the {level}% interval</source>
<translation>{field}: largura do intervalo de {level}%</translation>
</message>
<message>
<source>{field}: {pred}, standard error {stderr}. The {level}% interval is {lower} to {upper}.</source>
<translation>{field}: {pred}, erro padrão {stderr}. O intervalo de {level}% vai de {lower} a {upper}.</translation>
</message>
<message>
<source>{held} of {count} classes lie in the band, so the model is plausible. Neighbouring classes stray together, and a curve need not pass through them.</source>
<translation>{held} de {count} classes estão na faixa, portanto o modelo é plausível. Classes vizinhas desviam juntas, e uma curva não precisa passar por elas.</translation>
</message>
<message>
<source>{how} The order is: {steps}.</source>
<translation>{how} A ordem é: {steps}.</translation>
</message>
<message>
<source>{k}, of at most {bound}</source>
<translation>{k}, de no máximo {bound}</translation>
</message>
<message>
<source>{layer} in D-space</source>
<translation>{layer} no espaço D</translation>
</message>
<message>
<source>{layer} in geography</source>
<translation>{layer} no espaço geográfico</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>{method} did best, with a CRPS of {crps} and an RMSE of {rmse}.</source>
<translation>O melhor método foi {method}, com CRPS de {crps} e RMSE de {rmse}.</translation>
</message>
<message>
<source>{method} is recommended: it did best among those that make maps here.</source>
<translation>Método recomendado: {method}. É o melhor dos que aqui fazem mapas.</translation>
</message>
<message>
<source>{method} is recommended: it is the simplest, and as good as the best within chance.</source>
<translation>Método recomendado: {method}. É o mais simples, e tão bom quanto o melhor, dentro do acaso.</translation>
</message>
<message>
<source>{method} is recommended: it predicted better than with straight distances.</source>
<translation>Método recomendado: {method}. Previu melhor do que com distâncias em linha reta.</translation>
</message>
<message>
<source>{method} is recommended: it predicted the held-out values best.</source>
<translation>Método recomendado: {method}. Foi o que melhor previu os valores retidos.</translation>
</message>
<message>
<source>{method} predicted {count} values, with a CRPS of {crps} and an RMSE of {rmse}.</source>
<translation>{method} previu {count} valores, com CRPS de {crps} e RMSE de {rmse}.</translation>
</message>
<message>
<source>{method} was left out: {reason}</source>
<translation>{method} ficou de fora: {reason}</translation>
</message>
<message>
<source>{method}: RMSE {rmse}, CRPS {crps}, 95% coverage {coverage}.</source>
<translation>{method}: RMSE {rmse}, CRPS {crps}, cobertura de 95%: {coverage}.</translation>
</message>
<message>
<source>{names} changes with time, but is unknown in {count} gaps, where the station's mean of it was used. Give those rows with an empty value, or give a dated raster.</source>
<translation>{names} muda com o tempo, mas é desconhecida em {count} falhas, onde se usou sua média na estação. Forneça essas linhas com o valor vazio, ou forneça um raster datado.</translation>
</message>
<message>
<source>{names}: the grid differs from that of '{first}' in size, position or CRS. Align the rasters, or tick 'Resample'.</source>
<translation>{names}: a grade difere da de '{first}' em tamanho, posição ou SRC. Alinhe os rasters ou marque 'Reamostrar'.</translation>
</message>
<message>
<source>{others} or {last}</source>
<translation>{others} ou {last}</translation>
</message>
<message>
<source>{own} of {count} subregions have a variogram of their own.</source>
<translation>{own} de {count} sub-regiões têm variograma próprio.</translation>
</message>
<message>
<source>{rows} rows with values from {low} to {high} were averaged into {count} values, because they share positions.</source>
<translation>{rows} linhas com valores de {low} a {high} foram reduzidas pela média a {count} valores, porque compartilham posições.</translation>
</message>
<message>
<source>{scheme} Their dispersion error is {ratio} of the isotropic model's.</source>
<translation>{scheme} Seu erro de dispersão é {ratio} do erro do modelo isotrópico.</translation>
</message>
<message>
<source>{setting}: {value}. The intervals take it as exact.</source>
<translation>{setting}: {value}. Os intervalos a tomam como exata.</translation>
</message>
<message>
<source>{shape} with partial sill {sill} and range {range}</source>
<translation>{shape} com patamar parcial {sill} e alcance {range}</translation>
</message>
<message>
<source>{shape} with range {range}, and {share} lasts at all depths</source>
<translation>{shape} com alcance {range}, e {share} persiste em todas as profundidades</translation>
</message>
<message>
<source>{shape}, nugget {nugget}, sill {sill}, range {range}</source>
<translation>{shape}, efeito pepita {nugget}, patamar {sill}, alcance {range}</translation>
</message>
<message>
<source>{share} of the contours' length is dashed. There the true value is more likely than not to lie nearer to another level.</source>
<translation>{share} do comprimento das isolinhas é tracejado. Ali o mais provável é que o valor real esteja mais perto de outro nível.</translation>
</message>
<message>
<source>{share} of the nugget was filtered out as measurement error.</source>
<translation>{share} do efeito pepita foi filtrado como erro de medição.</translation>
</message>
<message>
<source>{share} of the stations' records are gaps.</source>
<translation>{share} dos registros das estações são falhas.</translation>
</message>
<message>
<source>{share} of them are zero.</source>
<translation>{share} deles são zero.</translation>
</message>
<message>
<source>{steps} times by {places} places are too many, or mostly empty. The space-time index needs fixed places with shared times. Round the times, or clear that field.</source>
<translation>{steps} tempos por {places} locais é demais, ou quase tudo vazio. O índice espaço-temporal precisa de locais fixos com tempos comuns. Arredonde os tempos, ou limpe esse campo.</translation>
</message>
<message>
<source>{time}: a covariate is missing here, so the map is empty.</source>
<translation>{time}: falta uma covariável aqui, por isso o mapa está vazio.</translation>
</message>
<message>
<source>{title} (widened {times} times)</source>
<translation>{title} (largura multiplicada por {times})</translation>
</message>
<message>
<source>{transform}, after adding {offset}</source>
<translation>{transform}, após somar {offset}</translation>
</message>
<message>
<source>{value} at ({x}, {y})</source>
<translation>{value} em ({x}, {y})</translation>
</message>
<message>
<source>{value} or more</source>
<translation>{value} ou mais</translation>
</message>
<message>
<source>{what} has other coordinates than the grid. Resample it to the grid.</source>
<translation>{what} tem coordenadas diferentes das da grade. Reamostre para a grade.</translation>
</message>
<message>
<source>{what} has the shape {shape}, and the grid {rows} rows of {columns} cells. Match them.</source>
<translation>{what} tem a forma {shape}, e a grade {rows} linhas de {columns} células. Faça-as coincidir.</translation>
</message>
</context>
</TS>
