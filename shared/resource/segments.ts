import {
  ONE,
  ZERO,
  between,
  decimal,
  percent,
  ratio,
  readNumber,
  sum,
  type Exact,
} from '../cake/number.ts';
import { t } from '../language/message.ts';
import { perCent } from '../language/numbers.ts';
import { indices, item } from '../lists.ts';
import type { ResourceOf } from './kinds.ts';
import { bySection, placesFor, sectionAt, type Scale, type Section } from './scale.ts';
import { typedNumbers } from './typed-numbers.ts';

/** Where each of a row of segments ends, on a cake of length 1. */
export function endsOf(widths: readonly Exact[]): Exact[] {
  const total = sum(widths);
  let running = ZERO;
  return widths.map((width) => (running = running.add(width)).div(total));
}

export function segmentScale({ segments }: ResourceOf<'segments'>): Scale {
  const ends = endsOf(segments.map(({ width }) => readNumber(width)));
  const sections = segments.map(({ name }, index) => ({
    label: name,
    from: ends[index - 1] ?? ZERO,
    to: item(ends, index),
  }));
  return {
    unitKind: 'slice',
    isUnitReal: false,
    bounds: [...sections.flatMap(sliceStarts), ONE],
    sections,
    point: (position, detail) => {
      const section = sectionAt(sections, position);
      return `${section.label} ${wayThrough(section, position, detail)}`;
    },
    read: (text) => {
      const [, name = '', figure = ''] = /^(.*\S)\s+([\d.,]+)\s*%?$/.exec(text.trim()) ?? [];
      const section = sections.find(({ label }) => label.toLowerCase() === name.toLowerCase());
      if (!section) return [];
      return typedNumbers(figure).map((way) => between(section.from, section.to, way.div(100)));
    },
    spans: (interval) =>
      bySection(sections, interval).map(([section, [from, to]]) => {
        const part = section.label;
        if (from.equals(section.from) && to.equals(section.to)) return t('all of {part}', { part });
        const [start, end] = [from, to].map((edge) => wayThrough(section, edge, to.sub(from)));
        const size = wayThrough(section, section.from.add(to.sub(from)), to.sub(from));
        if (from.equals(section.from)) return t('first {size} of {part}', { size, part });
        if (to.equals(section.to)) return t('last {size} of {part}', { size, part });
        return t('{part} from {start} to {end}', { part, start, end });
      }),
    amount: (width) => t('{percent} by size', { percent: percent(width) }),
  };
}

/** The scale of a table that is planned row by row. */
export function wholeSegmentScale(resource: ResourceOf<'segments'>): Scale {
  const scale = segmentScale(resource);
  const bounds = [ZERO, ...scale.sections.map(({ to }) => to)];
  return { ...scale, unitKind: 'segment', isUnitReal: true, bounds };
}

/** About a hundred slices in all, and no slice in two segments. */
function sliceStarts({ from, to }: Section): Exact[] {
  const count = Math.max(1, Number(to.sub(from).mul(100).round().n));
  return indices(count).map((index) => between(from, to, ratio(index, count)));
}

function wayThrough({ from, to }: Section, position: Exact, detail: Exact): string {
  const onePercent = to.sub(from).div(100);
  return perCent(decimal(position.sub(from).div(onePercent), placesFor(detail.div(onePercent))));
}
