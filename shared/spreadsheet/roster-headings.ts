// What class lists call their columns, in English, German, Spanish and French.
import { nameKey } from '../words.ts';
import { anyOf } from './headings.ts';

const NUMBER = '(numbers?|nummer|número|numéro|núm|nr|n ?o)';

/** Best first. A bare "ID" is often the platform's own, which no student has seen. */
const LABEL_HEADERS = [
  [
    `student (ids?|${NUMBER}s?)|id ?${NUMBER}|sis user id|org ?defined ?id|matrí[ck]\\w*( ?${NUMBER})?`,
    `(student(en)?|studierenden|matr|mat|mtk) ?(id|${NUMBER})|sis (be)?nutzer id`,
    `(${NUMBER}|id|código) (de |del )?(id|identificación|estudiante|alumno|matrícula|expediente|cuenta)|id de usuario (de |del )?sis|expediente|legajo|carné`,
    `(${NUMBER}|id|code|identifiant) (d |de l )?(étudiante?|identification)|id (d )?utilisateur sis|code apogée`,
  ],
  [`labels?|(registration|candidate|roll) ${NUMBER}`],
  [`ids?|user id|${NUMBER}`, '(be)?nutzer id', 'id de usuario', 'id (d )?utilisateur'],
  [
    'user ?name|(sis )?login( id)?|net ?id',
    '((be)?nutzer|anmelde)name|((be)?nutzer)?kennung',
    '(nombre de )?usuario',
    'nom d utilisateur|identifiant',
  ],
  [
    'e ?mail( ?add?ress?e?)?',
    '(dirección de )?correo( electrónico)?',
    '(adresse (de )?)?(e ?mail|mail|courriel|électronique)',
  ],
].map((words) => anyOf(words));

/** Spain's and France's numbers. They never mark a row as the header, since Nia and Ine are names. */
const ABBREVIATED = /^(dni|nia|nie|niu|ine)$/;

const NAME_HEADER = anyOf([
  'students?|((first|last|full|given|family|student|sur) ?)?names?',
  '(vor|nach|familien|vollständiger )name|studierender?',
  'nombre( completo| y apellidos)?|apellido(s| s)?|estudiantes?|alumn[oa]s?',
  'nom( complet| de famille)?|prénom|étudiante?s?',
]);

// Canvas lists these two among the students.
export const POINTS_POSSIBLE = anyOf([
  'points possibles?',
  'mögliche punkte|punkte möglich',
  'puntos posibles',
]);
export const TEST_STUDENT = anyOf([
  'student, test|test student',
  'test(student|teilnehmer|kursteilnehmer)',
  'estudiante de prueba|prueba, estudiante de|de prueba, estudiante',
  'étudiant test|test, étudiant',
]);

/** Fewer words than in a table of numbers, since Suma is a name too. */
export const TOTAL_ROW = anyOf(
  ['(grand )?totals?', '(gesamt)?summe|gesamt(ergebnis)?|insgesamt', 'total général'],
  ' ?:?',
);

const plain = (cell: string): string =>
  nameKey(
    cell
      .replace(/([a-z])(ID|N)/g, '$1 $2')
      .replace('°', 'o ')
      .replace(/[_.:'’()-]/g, ' '),
  );

export function isHeading(cell: string): boolean {
  return [...LABEL_HEADERS, NAME_HEADER].some((names) => names.test(plain(cell)));
}

/** How surely a heading stands for what students know as their number: 0 if not at all. */
export function meritOf(heading: string): number {
  const words = plain(heading);
  const rank = ABBREVIATED.test(words) ? 0 : LABEL_HEADERS.findIndex((names) => names.test(words));
  return rank < 0 ? 0 : LABEL_HEADERS.length - rank;
}
