# Model-translated from en.yaml.
title: Prueba de escucha
consent_title: Antes de empezar
agree: Acepto participar
decline: No acepto
declined: No se ha inscrito. Puede cerrar esta página.
welcome: Gracias por escuchar
reassurance: 'Guíese por su primera impresión. Cada respuesta se guarda al instante: puede cerrar
  la página y volver con el mismo enlace.'
volume_title: Primero, compruebe el volumen
volume: Use auriculares en un lugar tranquilo. Escuche la muestra y ajuste un volumen cómodo.
sample: Escuchar una muestra
start: Empezar
headphones_title: Comprobación de los auriculares
headphones: Oirá tres tonos. ¿Cuál es el más suave?
tones: Escuchar los tonos
skip: Omitir la comprobación
no_headphones: Parece que no lleva auriculares. Póngaselos si puede.
count: Pregunta {number} de {total}
pair_instructions: Oirá las mismas palabras dichas de dos maneras, A y B. Elija la que suene más natural.
  Si hay palabras subrayadas, solo cambian esas.
pair_prompt: ¿Cuál suena más natural?
cmos_instructions: Oirá las mismas palabras dichas de dos maneras, A y B. Indique cuál suena más natural
  y en qué medida.
cmos_prompt: ¿Cuál suena más natural y en qué medida?
degradation_instructions: Oirá un original y después otra versión. Valore cuánto empeora la versión,
  usando toda la escala.
degradation_prompt: ¿Cuánto empeora esta versión respecto al original?
marking_instructions: Oirá una frase y verá sus partes como botones. Marque las que suenen artificiales
  o distorsionadas, o ninguna si todo está bien.
marking_prompt: ¿Qué partes suenan mal?
a_much_better: A es mucho mejor
a_better: A es mejor
a_slightly_better: A es un poco mejor
no_preference: Sin preferencia
about_the_same: Más o menos igual
b_slightly_better: B es un poco mejor
b_better: B es mejor
b_much_better: B es mucho mejor
rating_1: Muy molesto
rating_2: Molesto
rating_3: Algo molesto
rating_4: Se nota, pero no molesta
rating_5: No es peor
marked: Hecho
original: Original
this_version: Esta versión
part: Lo que cambia en {sound}
play_first: 'Antes, escuche hasta el final: {sounds}'
your_answer: 'Su respuesta:'
comment: Añadir un comentario
undo: Deshacer mi última respuesta
break_title: ¿Quiere hacer una pausa?
break: Con el oído cansado se oye peor. Descanse un minuto si quiere; sus respuestas están guardadas.
continue: Continuar
thanks: Gracias
saved: Todas sus respuestas están guardadas.
next_part: Si hay otra parte, aparecerá aquí.
code: 'Su código de finalización:'
return: Volver al estudio
unreachable: No se puede conectar con el servidor. Sus respuestas anteriores están guardadas. Reintentando…
invalid: Este enlace no es válido. Compruebe que esté completo o vuelva a pedirlo.
full: Gracias por venir, pero ya no quedan plazas en esta prueba.
busy: Ahora mismo está llegando mucha gente. Vuelva a intentarlo en un minuto.
taken: Este identificador ya tiene una plaza, ocupada desde otro navegador. Vuelva a ese
  navegador. Si no puede, pida un enlace nuevo a la organización; sus respuestas se conservan.
unavailable: Ahora mismo el servidor no puede admitirle. Vuelva a intentarlo dentro de unos minutos.
too_late: La prueba terminó antes de que la completara, y sus respuestas no se usan. Avise a la
  organización.
another_id: Este navegador ya tiene una plaza, con otro identificador. Use el enlace de la primera
  vez.
