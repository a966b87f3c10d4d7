# Model-translated from en.yaml.
title: Prova d'escolta
consent_title: Abans de començar
agree: Accepto participar-hi
decline: No ho accepto
declined: No us hi heu inscrit. Podeu tancar aquesta pàgina.
welcome: Gràcies per escoltar
reassurance: 'Guieu-vos per la primera impressió. Cada resposta es desa a l''instant: podeu tancar
  la pàgina i tornar-hi amb el mateix enllaç.'
volume_title: Primer, comproveu el volum
volume: Feu servir auriculars en un lloc tranquil. Escolteu la mostra i ajusteu el volum a un nivell
  còmode.
sample: Escolta una mostra
start: Comença
headphones_title: Comprovació dels auriculars
headphones: Sentireu tres tons. Quin és el més fluix?
tones: Escolta els tons
skip: Omet la comprovació
no_headphones: Sembla que no porteu auriculars. Poseu-vos-en, si podeu.
count: Pregunta {number} de {total}
pair_instructions: Sentireu les mateixes paraules dites de dues maneres, A i B. Trieu la que soni
  més natural. Si hi ha paraules subratllades, només canvien aquestes.
pair_prompt: Quina sona més natural?
cmos_instructions: Sentireu les mateixes paraules dites de dues maneres, A i B. Digueu quina sona
  més natural, i en quina mesura.
cmos_prompt: Quina sona més natural, i en quina mesura?
degradation_instructions: Sentireu un original i després una altra versió. Valoreu quant empitjora
  la versió, fent servir tota l'escala.
degradation_prompt: Quant empitjora aquesta versió respecte de l'original?
marking_instructions: Sentireu una frase i en veureu les parts com a botons. Marqueu les que sonin
  artificials o distorsionades, o cap si tot està bé.
marking_prompt: Quines parts sonen malament?
a_much_better: A és molt millor
a_better: A és millor
a_slightly_better: A és una mica millor
no_preference: Cap preferència
about_the_same: Més o menys igual
b_slightly_better: B és una mica millor
b_better: B és millor
b_much_better: B és molt millor
rating_1: Molt molest
rating_2: Molest
rating_3: Una mica molest
rating_4: Es nota, però no molesta
rating_5: No és pitjor
marked: Fet
original: Original
this_version: Aquesta versió
part: El que canvia a {sound}
play_first: 'Abans, escolteu fins al final: {sounds}'
your_answer: 'La vostra resposta:'
comment: Afegiu un comentari
undo: Desfés l'última resposta
break_title: Voleu fer una pausa?
break: Amb l'oïda cansada se sent pitjor. Descanseu un minut si voleu; les respostes estan desades.
continue: Continua
thanks: Gràcies
saved: Totes les vostres respostes estan desades.
next_part: Si hi ha una altra part, apareixerà aquí.
code: 'El vostre codi de finalització:'
return: Torna a l'estudi
unreachable: No es pot connectar amb el servidor. Les respostes anteriors estan desades. Es torna
  a provar…
invalid: Aquest enllaç no és vàlid. Comproveu que estigui sencer o torneu-lo a demanar.
full: Gràcies per venir, però ja no queden places en aquesta prova.
busy: Ara mateix arriba molta gent. Torneu-ho a provar d'aquí a un minut.
taken: Aquest identificador ja té una plaça, ocupada des d'un altre navegador. Torneu a aquell
  navegador. Si no podeu, demaneu un enllaç nou a l'organització; les respostes es conserven.
unavailable: Ara mateix el servidor no us pot admetre. Torneu-ho a provar d'aquí a uns minuts.
too_late: La prova s'ha acabat abans que l'haguéssiu completada, i les vostres respostes no es fan
  servir. Aviseu-ne l'organització.
another_id: Aquest navegador ja té una plaça, amb un altre identificador. Feu servir l'enllaç de la
  primera vegada.
