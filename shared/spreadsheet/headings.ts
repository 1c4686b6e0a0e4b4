// What the headings of a table are called. A file comes from anywhere, so English, German, Spanish
// and French are all understood, whichever language its reader has.

/** Matches a whole cell, in any case, and with or without its accents. */
export function anyOf(words: string[], after = ''): RegExp {
  const forms = words
    .join('|')
    .replace(/[äöü]/g, (umlaut) => `(?:${umlaut}|${umlaut.normalize('NFD').charAt(0)}e?)`)
    .replace(/[áéèíóúñç]/g, (letter) => `[${letter}${letter.normalize('NFD').charAt(0)}]`);
  return new RegExp(`^(?:${forms})${after}$`, 'i');
}

const NUMBER_SIGN = 'no\\.?|#|nr\\.?|n\\.?[º°]';
const NUMBERED = 's?( ?\\d+| [a-z])?';

/** Names for a first column that holds labels, even if they look like numbers. */
export const LABEL_HEADER = anyOf([
  `(segment|name|label|part|item|row|day|week|month|year|date|id)s?|${NUMBER_SIGN}|`,
  '(segment|teil|abschnitt|tag|monat|jahr)e?|namen|bezeichnung|zeile|wochen?|kw|datum',
  '(segmento|nombre|etiqueta|parte|fila|día|semana|año|fecha)s?|mes(es)?|porción',
  '(nom|libellé|partie|portion|ligne|jour|semaine|année)s?|mois',
]);

export const REMARKS_HEADER = anyOf([
  '(note|remark|comment|description)s?',
  '(notiz|bemerkung|anmerkung|beschreibung)(en)?|kommentare?',
  '(nota|comentario)s?|(observación|descripción)(es)?',
  '(remarque|commentaire|observation)s?',
]);

/** Not the Spanish "largo" or "ancho", which a person may be called. */
export const WIDTH_HEADER = anyOf(
  ['length|width', 'längen?|breiten?', 'longitud|anchura', 'longueur|largeur'],
  's?( ?\\(.*\\))?',
);

export const TOTAL_LABEL = anyOf(
  [
    '((grand|sub)[ -]?)?(totals?|sums?|summe|gesamt|totaal|totale|somme|suma)',
    '(gesamt|zwischen)(summe|ergebnis)|insgesamt',
    'totales|suma total',
    'totaux|total général|sous[ -]total',
  ],
  '[\\s:.]*(\\(.*\\))?',
);

export const SUMMARY_LABEL = anyOf([
  'average|avg|mean|median',
  'mittelwert|durchschnitt',
  'promedio|media|mediana',
  'moyenne|médiane',
]);

export const PERSON = anyOf(
  [
    'person|people|who|player|agent|participant|respondent|student|member|heir|family|valuation',
    'personen|wer|(spieler|teilnehmer)(in)?|studierende|mitglied|erben?|familie|bewertung',
    'persona|quién|jugadora?|participante|estudiante|miembro|hereder[oa]|familia|valoración',
    'personne|qui|joueur|joueuse|étudiante?|membre|héritier|famille|évaluation',
  ],
  NUMBERED,
);

export const PART = anyOf(
  [
    'segment|part|item|piece|slice|slot|plot|room|day|night|week|weekend|month|year|date|time|period',
    '(segment|teil|stück|abschnitt|tag|monat|jahr)e?|zeitfenster|zimmer|nacht|wochen?|kw|wochenende|datum|zeitraum',
    'segmento|parte|porción|trozo|franja|parcela|habitación|día|noche|semana|mes|meses|año|fecha|hora|período',
    'partie|portion|morceau|tranche|créneau|parcelle|chambre|jour|nuit|semaine|week-end|mois|année|heure|période',
  ],
  NUMBERED,
);

// The columns that forms add to the replies.
export const NAME_HEADER = /\b(names?|vorname|nachname|nom|prénom|nombre|apellidos?|who)\b/i;
export const OWN_NAME_HEADER = /\b(your|dein|ihr|tu|su|ton|votre)\b.*(name|nombre|nom)\b/i;
export const ADDRESS_HEADER =
  /e-?mail|correo|courriel|messagerie|^((user|(be)?nutzer)name|nombre de usuario|nom d.utilisateur)$/i;

export const STAMP_HEADER = anyOf([
  'time ?stamp|(start|completion|last modified) time|submi(tted|ssion)\\b.*',
  'zeitstempel|(start|fertigstellungs)zeit|zeitpunkt der letzten änderung',
  'marca temporal|marca de tiempo|hora de (inicio|finalización|la última modificación)',
  'horodateur|horodatage|heure de (début|fin|(la )?dernière modification)',
]);

export const COUNTER_HEADER = anyOf([
  `(response |respondent )?id|${NUMBER_SIGN}|(total )?score`,
  '(gesamt)?punktzahl',
  'puntuación( total)?',
  'score total',
]);
