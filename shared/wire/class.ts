import { z } from 'zod';
import { t } from '../language/message.ts';
import { LIMITS } from '../limits.ts';
import { groupSizeOf, sizesOf } from '../protocols/catalogue.ts';
import { line, nonNegative, personName, title, valuation } from './fields.ts';
import { worded } from './issues.ts';
import { resource } from './resource.ts';
import { crumb, joinKey, mode, players, protocol } from './session.ts';

export const treatment = z
  .object({
    protocol,
    players: players.optional().describe('For a protocol that takes a range of numbers'),
    mode: mode.default('quick'),
    seeOthers: z.boolean().default(false).describe("Show students the others' induced valuations"),
  })
  .refine((each) => sizesOf(each.protocol).includes(groupSizeOf(each)), {
    path: ['players'],
    error: worded(() => t('this protocol does not take that many players')),
  });
export type Treatment = z.infer<typeof treatment>;

const plannedRound = z
  .array(treatment)
  .min(1)
  .max(6)
  .refine(
    (treatments) => new Set(treatments.map(groupSizeOf)).size <= 1,
    worded(() => t('the treatments of one round must be for the same number of players')),
  );

const plan = z.array(plannedRound).min(1).max(LIMITS.classRounds);

const quizQuestion = z
  .object({
    question: line(300),
    options: z.array(line(200)).min(2).max(6),
    correct: z.int().min(0),
  })
  .refine(
    ({ options, correct }) => correct < options.length,
    worded(() => t('correct must be one of the options')),
  );

const surveyQuestion = z.object({
  question: line(300),
  options: z.array(line(200)).min(2).max(11).optional().describe('Without them, students write'),
  when: z.enum(['round', 'end']).default('end').describe('After each round, or after the last'),
});
export type SurveyQuestion = z.infer<typeof surveyQuestion>;

const payment = z.enum(['all', 'lot']);

const options = {
  title,
  crumb,
  resource: resource.default({ kind: 'cake' }),
  grouping: z
    .enum(['reshuffled', 'fixed', 'alone'])
    .default('reshuffled')
    .describe('With alone, each student plays against bots'),
  roles: z
    .enum(['drawn', 'fixed'])
    .optional()
    .describe('With fixed, a student keeps their place in the draw while the group size stays'),
  valuations: z
    .union([z.enum(['own', 'generated']), z.array(valuation).min(1).max(LIMITS.tableColumns)])
    .default('own')
    .describe('Their own preferences, or induced ones: generated, or dealt in turn from a list'),
  ask: z
    .enum(['everything', 'decisions'])
    .optional()
    .describe('With decisions, what is no decision is filled in from the induced valuation'),
  consent: z.string().trim().min(1).max(10_000).optional(),
  quiz: z.array(quizQuestion).max(10).default([]),
  survey: z.boolean().default(false),
  questions: z.array(surveyQuestion).max(LIMITS.surveyQuestions).optional(),
  payment: payment.optional().describe('With lot, one round of each student’s is paid'),
  offline: z
    .enum(['seated', 'skipped'])
    .optional()
    .describe('With skipped, whoever is still offline since their last round gets no seat'),
  rehearsal: z.boolean().optional().describe('Fills the class with simulated students'),
  deadlineSeconds: z.int().min(1).max(86_400).optional(),
  advance: z.enum(['auto', 'manual']).default('auto'),
  breakSeconds: z.int().min(0).max(3600).default(0).describe('The pause before an automatic round'),
  roster: z.array(personName).max(LIMITS.classMembers).default([]),
};

const seed = z
  .int()
  .min(0)
  .max(2 ** 31 - 1);

/** A class as it is stored, with every choice made. */
export const classSetup = z.object({ ...options, plan, seed });
export type ClassSetup = z.infer<typeof classSetup>;

export const createClass = z
  .object({
    ...options,
    groupSize: players.optional(),
    rounds: z.int().min(1).max(LIMITS.classRounds).optional(),
    plan: plan
      .optional()
      .describe('The treatments of each round, in place of groupSize and rounds'),
    seed: seed.optional(),
  })
  .refine((body) => !body.plan || (body.groupSize ?? body.rounds) === undefined, {
    path: ['plan'],
    error: 'give either a plan, or groupSize and rounds',
  })
  .refine(
    (body) => body.valuations !== 'own' || !body.plan?.flat().some((each) => each.seeOthers),
    {
      path: ['valuations'],
      error: worded(() => t("showing the others' valuations needs induced valuations")),
    },
  );
export type CreateClass = z.infer<typeof createClass>;

export const joinClass = z.object({
  name: personName,
  label: personName.optional(),
  consent: z.boolean().optional(),
  key: joinKey,
});
export type JoinClass = z.infer<typeof joinClass>;

export const roundNumber = z.int().min(1).max(LIMITS.classRounds);

export const rating = z.object({ round: roundNumber, fairness: z.int().min(1).max(5) });
export const reply = z.object({
  question: z.int().min(0).describe('Its index among the set-up’s questions'),
  round: roundNumber.optional().describe('For a question that is asked after each round'),
  text: line(LIMITS.surveyReplyLength).optional().describe('Left out, the question is declined'),
});
export type Reply = z.infer<typeof reply>;
export const quizAnswers = z.object({ choices: z.array(z.int().min(0).max(5)).max(10) });

export const exportOptions = z.object({
  names: z.enum(['include', 'omit']).default('include'),
  showUp: nonNegative.default('0').describe('Paid to everyone'),
  perPoint: nonNegative.default('0').describe('Paid for each point; a whole cake is 100 points'),
  payment: payment.optional().describe('Which rounds are paid. By default, as the set-up says.'),
  unpaid: z
    .enum(['none', 'absent', 'assisted'])
    .default('none')
    .describe('Rounds that earn nothing: those in which a bot gave all their answers, or any'),
});
export type ExportOptions = z.infer<typeof exportOptions>;

const meanOrNull = z.number().nullable();

export const debrief = z.object({
  rehearsal: z.boolean().optional(),
  treatments: z.array(
    z.object({
      name: z.string(),
      students: z.int(),
      payoff: meanOrNull,
      envy: meanOrNull,
      envious: meanOrNull,
      stray: meanOrNull,
      prompts: meanOrNull,
      seconds: meanOrNull,
      fairness: meanOrNull,
    }),
  ),
  groups: z.array(
    z.object({
      code: z.string(),
      round: z.int(),
      group: z.int(),
      treatment: z.string(),
      envy: meanOrNull,
    }),
  ),
});
export type Debrief = z.infer<typeof debrief>;

const measure = z.number().optional();

const observation = z.object({
  round: z.int(),
  group: z.int(),
  treatment: z.string(),
  protocol,
  mode,
  seeOthers: z.boolean(),
  players: z.int(),
  role: z.string(),
  member: z.int().nullable().describe('Null for a bot’s own seat'),
  isBotPlayed: z.boolean().describe('Whether a bot gave any of the seat’s answers'),
  isAbsent: z.boolean().describe('Whether a bot answered for a student who never did'),
  payoff: measure,
  envy: measure,
  truthfulPayoff: measure.describe('Had the whole group answered by its valuations'),
  truthfulEnvy: measure,
  stray: measure,
  seconds: z.number(),
  fairness: measure,
});
export type Observation = z.infer<typeof observation>;

export const observations = z.object({
  rehearsal: z.boolean().optional(),
  seats: z.array(observation).describe('Every seat of every finished group'),
});
export type Observations = z.infer<typeof observations>;
