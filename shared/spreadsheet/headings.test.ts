import { expect, test } from 'vitest';
import { readSegments, readValuations } from './readers.ts';
import { labelsIn, readRoster } from './roster.ts';
import { readBearing } from './table.ts';

const USUAL = readValuations('segment,Ana,Bo,length\n1,3,0,30\n2,2.5,7,31');

test.each([
  ['Woche;Ana;Bo;Länge (m);Bemerkungen', 'Gesamtergebnis'],
  ['TEIL;Ana;Bo;LAENGE;Notiz', 'Summe'],
  ['Día;Ana;Bo;Anchura;Observaciones', 'Totales'],
  ['segmento;Ana;Bo;longitud;notas', 'Total general'],
  ['Année;Ana;Bo;Largeur;Remarques', 'Total général'],
])('labels, widths, remarks and totals are told from people in %s', (header, total) => {
  const table = `${header}\n1;3;0;30;x\n2;2,5;7;31;\n${total};5,5;7;61;`;
  expect(readValuations(table)).toEqual(USUAL);
  expect(readSegments(table)).toEqual(USUAL.segments);
});

test.each([
  'Nr.;Startzeit;E-Mail;Wie ist dein Name?',
  'ID;Hora de inicio;Correo electrónico;Tu nombre',
  'N°;Heure de début;Adresse de messagerie;Votre prénom',
])('the replies to a form are read under %s', (header) => {
  const table = `${header};Nord;Sud\n1;2.3.27 9:14;a@example.org;Ana;3;6\n2;2.3.27 9:20;b@example.org;Bo;0;2`;
  expect(readBearing(table).peopleIn).toBe('rows');
  expect(readValuations(table, 'rows')).toEqual(readValuations('part,Ana,Bo\nNord,3,0\nSud,6,2'));
});

test.each(['Mittelwert', 'Promedio', 'Moyenne'])('%s is no person', (label) => {
  expect(() => readValuations(`Name;A;B\nAna;1;2\n${label};1;2`, 'rows')).toThrow('is no person');
});

const guessed = (text) => {
  const roster = readRoster(text);
  return labelsIn(roster, roster.likeliest).labels;
};

test.each([
  ['Nr.;ID;Matr.-Nr.', 'Summe'],
  ['Nummer;Benutzer-ID;Studierendennummer', 'Gesamt:'],
  ['N.º;ID;Nº de matrícula', 'Total general'],
  ['Número;ID;NIA', 'Total'],
  ['N°;ID;N° étudiant', 'Total général'],
  ['Numero;ID;Numero d’etudiant', 'Total :'],
])('the student number goes before other numbers in %s', (header, total) => {
  expect(guessed(`${header}\n1;811;7001\n2;812;7002\n${total};;2`)).toEqual(['7001', '7002']);
});

test.each(['Nachname;Anmeldename', 'Apellido(s);Nombre de usuario', 'Nom de famille;Identifiant'])(
  'a header is found above no numbers in %s',
  (header) => {
    expect(guessed(`${header}\nVega;ivega\nRoth;aroth`)).toEqual(['ivega', 'aroth']);
  },
);

test('a student is not taken for a heading or a total', () => {
  expect(guessed('Ine\nNia\nSuma')).toEqual(['Ine', 'Nia', 'Suma']);
  for (const role of ['Student', 'Estudiante'])
    expect(guessed(`Vega;${role};7001\nRoth;${role};7002`)).toEqual(['7001', '7002']);
});

test.each(['#NV', '#N/D', '#¡VALOR!'])('%s is no student number', (error) => {
  const roster = readRoster(`Name;ID\nAna;7001\nBo;${error}`);
  expect(labelsIn(roster, 1)).toEqual({ labels: ['7001'], rowsWithout: [3] });
});
