import { decimal, ratio, readNumber, type Exact } from '../cake/number.ts';
import { item, neighbours } from '../lists.ts';
import type { ResourceOf } from './kinds.ts';
import { placesFor, steppedBounds, typedNumber, type Scale } from './scale.ts';

const MOST_SECTIONS = 10;
const ROUND_STRIDES = [1, 2, 4, 5, 10, 20, 25, 40, 50, 100];

export function lengthScale({ length, step, unit }: ResourceOf<'length'>): Scale {
  const scale = ruler(readNumber(length), readNumber(step), ` ${unit}`);
  return {
    ...scale,
    unit: `${step} ${unit} step`,
    unitKind: 'step',
    unitSize: `${step} ${unit}`,
    isUnitReal: true,
  };
}

export function cakeScale(): Scale {
  const scale = ruler(ratio(100), ratio(1), '%');
  return { ...scale, amount: (width) => `${scale.amount(width)} by size` };
}

function ruler(total: Exact, step: Exact, suffix: string): Scale {
  const figure = (position: Exact, detail: Exact): string =>
    decimal(position.mul(total), placesFor(detail.mul(total)));
  const spans: Scale['spans'] = ([from, to]) => [
    `${figure(from, to.sub(from))}–${figure(to, to.sub(from))}${suffix}`,
  ];
  const bounds = steppedBounds(total, step);
  const units = bounds.length - 1;
  const stride = ROUND_STRIDES.find((each) => units / each <= MOST_SECTIONS) ?? units;
  const edges = [...bounds.filter((_, at) => at % stride === 0 && at < units), item(bounds, -1)];
  return {
    unit: 'slice',
    unitKind: 'slice',
    isUnitReal: false,
    bounds,
    sections: neighbours(edges).map(([from, to]) => ({
      label: spans([from, to]).join(),
      tick: figure(from, to.sub(from)),
      from,
      to,
    })),
    point: (position, detail) => figure(position, detail) + suffix,
    read: (text) => typedNumber(text.toLowerCase().replace(suffix.trim(), ''))?.div(total),
    spans,
    amount: (width) => figure(width, width) + suffix,
  };
}
