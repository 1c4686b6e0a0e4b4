// Finds the messages in the source: the calls of `t` and `rich`.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { keyOf } from '#shared/language/message.ts';

export interface Message {
  key: string;
  english: string;
  /** The names of the values that the call gives. */
  values: string[];
  isRich: boolean;
  /** Where its English stands in the file, with the quotes. */
  start: number;
  end: number;
  place: string;
}

export function messagesIn(path: string, code: string): Message[] {
  if (!/\b(t|rich)\(/.test(code)) return [];
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  const found: Message[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && /^(t|rich)$/.test(node.expression.getText()))
      found.push(messageOf(node, file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found.sort((a, b) => a.start - b.start);
}

function messageOf(call: ts.CallExpression, file: ts.SourceFile): Message {
  const place = `${file.fileName}:${file.getLineAndCharacterOfPosition(call.getStart()).line + 1}`;
  const refuse = (what: string): never => {
    throw new Error(`${place}: ${what} must be written out in the call.`);
  };
  const [english, values, sense] = call.arguments;
  if (!english || !ts.isStringLiteralLike(english)) return refuse('A message');
  if (values && !ts.isObjectLiteralExpression(values)) return refuse('The values of a message');
  if (sense && !ts.isStringLiteralLike(sense)) return refuse('The sense of a message');
  return {
    key: keyOf(english.text, sense?.text),
    english: english.text,
    values: values?.properties.map(({ name }) => name?.getText() ?? refuse('Each value')) ?? [],
    isRich: call.expression.getText() === 'rich',
    start: english.getStart(),
    end: english.end,
    place,
  };
}

export function allMessages(): Message[] {
  return ['client', 'server', 'shared']
    .flatMap((top) =>
      readdirSync(top, { recursive: true, encoding: 'utf8' }).map((name) => join(top, name)),
    )
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .sort()
    .flatMap((path) => messagesIn(path, readFileSync(path, 'utf8')));
}
