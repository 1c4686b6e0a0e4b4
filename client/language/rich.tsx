import { Fragment, createElement, type ReactNode } from 'react';
import { formatOf } from '#shared/language/message.ts';

type Tag = (text: ReactNode) => ReactNode;

const EMPHASIS: Record<string, Tag> = {
  b: (text) => <strong>{text}</strong>,
  i: (text) => <em>{text}</em>,
};

/** Children that are given one by one need no keys. */
const joined = (parts: ReactNode[]): ReactNode => createElement(Fragment, null, ...parts);

/** Like `t`, with elements among the values. A function stands for a tag; `b` and `i` are built in. */
export function rich(
  english: string,
  values?: Record<string, ReactNode | Tag>,
  sense?: string,
): ReactNode {
  const entries = Object.entries({ ...EMPHASIS, ...values }).map(
    ([name, value]) =>
      [
        name,
        typeof value === 'function' ? (parts: ReactNode[]) => value(joined(parts)) : value,
      ] as const,
  );
  const parts = formatOf(english, sense).formatToParts<ReactNode>(Object.fromEntries(entries));
  return joined(parts.map(({ value }) => value));
}
