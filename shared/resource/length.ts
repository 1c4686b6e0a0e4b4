import { decimal, ratio, readNumber, type Exact } from '../cake/number.ts';
import { t } from '../language/message.ts';
import { figure, perCent } from '../language/numbers.ts';
import { lengthSymbol } from '../language/units.ts';
import { indices, item, neighbours } from '../lists.ts';
import type { ResourceOf } from './kinds.ts';
import { placesFor, steppedBounds, type Scale } from './scale.ts';
import { typedNumbers } from './typed-numbers.ts';

const MOST_SECTIONS = 10;
const MOST_STEP_PLACES = 7;
const ROUND_STRIDES = [1, 2, 4, 5, 10, 20, 25, 40, 50, 100];

/** Such as "2.5 m". */
export function measureText(digits: string, unit: ResourceOf<'length'>['unit']): string {
  return `${figure(digits)} ${lengthSymbol(unit)}`;
}

export function lengthScale({ length, step, unit }: ResourceOf<'length'>): Scale {
  const scale = ruler(readNumber(length), readNumber(step), (digits) => measureText(digits, unit));
  return {
    ...scale,
    unitKind: 'step',
    get unitSize() {
      return measureText(step, unit);
    },
    isUnitReal: true,
    read: (text) =>
      scale.read(text.toLowerCase().replace(lengthSymbol(unit), '').replace(unit, '')),
  };
}

export function cakeScale(): Scale {
  const scale = ruler(ratio(100), ratio(1), perCent);
  return {
    ...scale,
    read: (text) => scale.read(text.replace('%', '')),
    amount: (width) => t('{percent} by size', { percent: scale.amount(width) }),
  };
}

/** It reads bare numbers. */
function ruler(total: Exact, step: Exact, withUnit: (digits: string) => string): Scale {
  const stepPlaces = indices(MOST_STEP_PLACES).find((places) => step.mul(10 ** places).d === 1n);
  const digits = (position: Exact, detail: Exact): string => {
    const measure = position.mul(total);
    // Whole steps are not rounded, or shares of 47.75 m and 72.25 m would add up to 120.1 m.
    const least = measure.div(step).d === 1n ? (stepPlaces ?? 0) : 0;
    return decimal(measure, Math.max(least, placesFor(detail.mul(total))));
  };
  const spans: Scale['spans'] = ([from, to]) => [
    `${figure(digits(from, to.sub(from)))}–${withUnit(digits(to, to.sub(from)))}`,
  ];
  const bounds = steppedBounds(total, step);
  const units = bounds.length - 1;
  const stride = ROUND_STRIDES.find((each) => units / each <= MOST_SECTIONS) ?? units;
  const edges = [...bounds.filter((_, at) => at % stride === 0 && at < units), item(bounds, -1)];
  return {
    unitKind: 'slice',
    isUnitReal: false,
    bounds,
    sections: neighbours(edges).map(([from, to]) => ({
      // The server draws no ruler, and is spared the memory that `Intl` takes.
      get label() {
        return spans([from, to]).join();
      },
      get tick() {
        return figure(digits(from, to.sub(from)));
      },
      from,
      to,
    })),
    point: (position, detail) => withUnit(digits(position, detail)),
    read: (text) => typedNumbers(text).map((number) => number.div(total)),
    spans,
    amount: (width) => withUnit(digits(width, width)),
  };
}
