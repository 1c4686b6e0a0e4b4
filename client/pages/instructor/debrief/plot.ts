// Draws a slide. It is loaded only when one is shown, since Plot is larger than all of our pages.
import * as Plot from '@observablehq/plot';
import { groupedBy, type Column, type Slide } from './slides.ts';

export interface Size {
  width: number;
  height: number;
  /** Of the letters, in pixels. */
  font: number;
}

/** One side of a column: what was played, or what truthful play would have given. */
interface Series {
  /** Column k runs from k to k + 1. */
  centre: number;
  halfWidth: number;
  values: number[];
  mean: number;
  colour: string;
  isTruthful: boolean;
}

/** In letter heights: narrower columns have no room for two series, or for figures. */
const ROOMY = 6;
const LABELLED = 3;

function colourOf({ promise }: Column): string {
  return `var(--chart-${promise ?? 'mixed'})`;
}

function seriesOf(column: Column, at: number, isRoomy: boolean): Series[] {
  const { dots, mean, truthfulMean } = column;
  const values = dots.map(({ value }) => value);
  const whole = { centre: at + 0.5, halfWidth: 0.36 };
  const played = { ...whole, values, mean, colour: colourOf(column), isTruthful: false };
  if (truthfulMean === undefined) return [played];
  const truthful = { mean: truthfulMean, colour: 'var(--edge)', isTruthful: true };
  if (!isRoomy) return [played, { ...whole, ...truthful, values: [] }];
  return [
    { ...played, centre: at + 0.29, halfWidth: 0.18 },
    {
      ...truthful,
      centre: at + 0.71,
      halfWidth: 0.18,
      values: dots.flatMap((dot) => dot.truthful ?? []),
    },
  ];
}

/** Dots at one height stand side by side, closer where they are many. Plot's dodge would overflow. */
function swarmOf(series: Series, rowHeight: number, spacing: number): [x: number, y: number][] {
  const rows = groupedBy(series.values, (value) => String(Math.round(value / rowHeight)));
  return [...rows.values()].flatMap((row) => {
    const step = Math.min(spacing, (2 * series.halfWidth) / row.length);
    return row.map((value, at): [number, number] => [
      series.centre + (at - (row.length - 1) / 2) * step,
      value,
    ]);
  });
}

export function plotOf(slide: Slide, { width, height, font }: Size): Element {
  const { columns, write, level, form } = slide;
  const margins = { marginLeft: 3.8 * font, marginRight: font / 2, marginTop: 2 * font };
  const columnWidth = (width - margins.marginLeft - margins.marginRight) / columns.length;
  const isRoomy = columnWidth >= ROOMY * font;
  const marginBottom = (isRoomy ? 4.8 : 2.2) * font;
  const series = columns.flatMap((column, at) => seriesOf(column, at, isRoomy || form === 'bars'));
  const heights = series.flatMap(({ values, mean }) => (form === 'bars' ? mean : values));
  const [low, high] = [
    heights.reduce((a, b) => Math.min(a, b), slide.range[0]),
    heights.reduce((a, b) => Math.max(a, b), slide.range[1]),
  ];

  const radius = font * (isRoomy && columns.every(({ dots }) => dots.length <= 80) ? 0.3 : 0.17);
  const rowHeight = (2 * radius * (high - low)) / (height - marginBottom);
  const span = {
    x1: ({ centre, halfWidth }: Series) => centre - halfWidth,
    x2: ({ centre, halfWidth }: Series) => centre + halfWidth,
  };
  const figure = { x: 'centre', text: ({ mean }: Series) => write(mean), fontWeight: 700 };
  const bars = [
    Plot.rect(series, { ...span, y1: 0, y2: 'mean', fill: 'colour' }),
    Plot.text(series, { ...figure, y: 'mean', dy: -0.8 * font, fontSize: 1.2 * font }),
  ];
  const dots = [
    series.map((each) =>
      Plot.dot(swarmOf(each, rowHeight, (2.2 * radius) / columnWidth), {
        r: radius,
        stroke: each.isTruthful ? each.colour : 'var(--card)',
        strokeWidth: each.isTruthful ? radius / 3 : 1,
        fill: each.isTruthful ? 'none' : each.colour,
        className: each.isTruthful ? 'truthful' : 'played',
      }),
    ),
    [true, false].map((isTruthful) =>
      Plot.ruleY(
        series.filter((each) => each.isTruthful === isTruthful),
        {
          ...span,
          y: 'mean',
          strokeWidth: font / 7,
          stroke: isTruthful ? 'var(--edge)' : 'var(--ink)',
          strokeDasharray: isTruthful ? `${font / 3} ${font / 5}` : undefined,
        },
      ),
    ),
    Plot.text(
      series.filter(({ values }) => values.length > 0 && columnWidth >= LABELLED * font),
      {
        ...figure,
        frameAnchor: 'top',
        dy: -1.8 * font,
        fontSize: 1.1 * font,
        fill: ({ isTruthful }: Series) => (isTruthful ? 'var(--quiet)' : 'var(--ink)'),
      },
    ),
  ];
  const caption = {
    x: (_: Column, at: number) => at + 0.5,
    frameAnchor: 'bottom',
    lineAnchor: 'top',
    // Plot measures lines in the widths of a narrower face than many systems have.
    lineWidth: (0.82 * columnWidth) / font,
  } as const;

  const svg = Plot.plot({
    width,
    height,
    ...margins,
    marginBottom,
    style: { fontSize: `${font}px`, fontFamily: 'inherit' },
    color: { type: 'identity' },
    x: { domain: [0, columns.length], axis: null },
    y: {
      domain: [low, high],
      inset: form === 'dots' ? 2 * radius : 0,
      label: null,
      ticks: 5,
      tickSize: 0,
      tickFormat: write,
      grid: true,
    },
    marks: [
      Plot.ruleY(level === undefined ? [] : [level], { stroke: 'var(--quiet)', strokeWidth: 2 }),
      form === 'bars' ? bars : dots,
      Plot.text(columns, {
        ...caption,
        dy: (isRoomy ? 1.7 : 0.6) * font,
        fontWeight: 600,
        text: ({ label, brief }: Column) => (isRoomy ? label : brief.label),
      }),
      Plot.text(isRoomy ? columns : [], {
        ...caption,
        dy: 0.5 * font,
        text: ({ n, brief }: Column) => (n.length * font < 2 * columnWidth ? n : brief.n),
        lineWidth: Infinity,
        fontSize: 0.8 * font,
        fill: 'var(--quiet)',
      }),
    ],
  });
  // The content security policy forbids Plot's own style sheet. instructor.css does its job.
  svg.querySelector('style')?.remove();
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}
