// What can be wrong with a message or its translation, short of its meaning.
import { TYPE, parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { messageOf } from '#shared/refusal.ts';
import type { Message } from './messages.ts';

const BUILT_IN_TAGS = ['<b>', '<i>'];

/** The values and tags that a text uses, and the cases of its selections. */
function namesIn(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`, ...namesIn(element.children)];
    if (element.type !== TYPE.select && element.type !== TYPE.plural) return [element.value];
    return [
      element.value,
      ...Object.entries(element.options).flatMap(([name, { value }]) => [
        ...(element.type === TYPE.select && name !== 'other' ? [`${element.value}=${name}`] : []),
        ...namesIn(value),
      ]),
    ];
  });
}

function faultsOf(text: string, check: (names: Set<string>) => string[]): string[] {
  try {
    return check(new Set(namesIn(parse(text))));
  } catch (error) {
    return [`is not a valid message (${messageOf(error)})`];
  }
}

const isGiven = ({ values, isRich }: Message, name: string): boolean =>
  name.includes('=') ||
  (name.startsWith('<')
    ? isRich && (BUILT_IN_TAGS.includes(name) || values.includes(name.slice(1, -1)))
    : values.includes(name));

const ungiven = (message: Message, names: Set<string>): string[] =>
  [...names]
    .filter((name) => !isGiven(message, name))
    .map((name) => `uses ${name}, which the call does not give`);

export function faultsInEnglish(message: Message): string[] {
  return faultsOf(message.english, (names) => ungiven(message, names));
}

/** A translation may use a value that the English does without, such as a count for a plural. */
export function faultsInTranslation(message: Message, translation?: string): string[] {
  if (!translation) return ['is missing'];
  return faultsOf(translation, (names) => [
    ...ungiven(message, names),
    ...[...new Set(namesIn(parse(message.english)))]
      .filter((name) => !names.has(name))
      .map((name) => `leaves out ${name}`),
  ]);
}
