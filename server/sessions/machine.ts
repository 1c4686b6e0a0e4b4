import { readNumber, writeNumber } from '#shared/cake/number.ts';
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import { pieceOfSpan } from '#shared/plans/rules.ts';
import { Run } from '#shared/protocols/run.ts';
import { faultsOf } from '#shared/record/certificate.ts';
import type { Notice } from '#shared/wire/notice.ts';
import { writeStatement } from '#shared/record/write.ts';
import type { Machine } from '../log/machine.ts';
import { isSessionCode } from '../log/tokens.ts';
import { applyOffer, applyPlan, applyVote } from './apply-offers.ts';
import { applySketch, applySubscription, newSeat, revokeToken, vacantSeat } from './apply-seats.ts';
import { applyFreeing, applyName, applyRevision, setUpFrom } from './apply-set-up.ts';
import { dueEvents } from './automatic.ts';
import { applyReading } from './clock-reading.ts';
import { sessionEvent, type SessionEvent, type SessionEventOf } from './events.ts';
import { answersOf, seatOf, type SessionState } from './state.ts';

export const sessionMachine: Machine<SessionState, SessionEvent> = {
  kind: 'session',
  isCode: isSessionCode,
  event: sessionEvent,
  begin,
  apply,
  isOver: ({ outcome }) => outcome !== null,
  due: dueEvents,
};

function begin(code: string, first: SessionEvent, at: number): SessionState {
  if (first.type !== 'created') throw new Error('The log does not begin with its creation');
  const { settings, hostHash } = first;
  return {
    code,
    ...setUpFrom(settings),
    revision: 0,
    hostHash,
    seats: settings.people?.map(({ name }) => vacantSeat(name)) ?? [],
    earlierPrompts: 0,
    answers: [],
    askedAt: at,
    createdAt: at,
    outcome: null,
    notices: [],
    revoked: new Map(),
    links: [],
    offers: [],
    everAgreed: new Set(),
    exported: [],
    sequels: [],
  };
}

function apply(state: SessionState, event: SessionEvent, at: number): void {
  const notify = (kind: Notice['kind'], seat?: number, was?: string): void => {
    state.notices.push({ kind, seat, was, at: new Date(at).toISOString() });
  };
  switch (event.type) {
    case 'created':
      throw new Error('The session is created twice');
    case 'seated':
      state.seats[event.seat ?? state.seats.length] = newSeat(event);
      break;
    case 'started':
      state.run = new Run(state.settings, event.roles, {
        blocks: state.layout?.blocks.map((block) => pieceOfSpan(state.scale, block)) ?? [],
        entitlements: state.entitlements,
      });
      state.startedAt = state.askedAt = at;
      break;
    case 'answered':
      applyAnswer(state, event, at);
      break;
    case 'sketched':
      applySketch(state, event);
      break;
    case 'relinked': {
      const seat = revokeToken(state, event.seat, handedToLink);
      seat.tokenHash = event.tokenHash;
      seat.bot = null;
      if (state.settings.answers === 'private') seat.sealed = answersOf(state, event.seat).length;
      notify('new-link', event.seat);
      break;
    }
    case 'stoodIn':
      if (event.revoke) revokeToken(state, event.seat, handedToBot);
      seatOf(state, event.seat).bot = 'stand-in';
      notify(event.revoke ? 'to-bot' : 'stand-in', event.seat);
      break;
    case 'missedDeadline':
      seatOf(state, event.seat).missed++;
      notify('deadline', event.seat);
      break;
    case 'tookBack':
      Object.assign(seatOf(state, event.seat), { bot: null, missed: 0 });
      notify('back', event.seat);
      break;
    case 'occupied':
      Object.assign(seatOf(state, event.seat), {
        bot: null,
        name: event.name,
        member: event.member,
      });
      notify('back', event.seat);
      break;
    case 'ended':
      state.outcome = 'ended';
      state.finishedAt = at;
      notify('ended');
      break;
    case 'clocksRead':
      applyReading(state, event.reading);
      break;
    case 'exported':
      state.exported.push(event);
      break;
    case 'linked':
      state.links.push({ tokenHash: event.tokenHash, by: event.by });
      break;
    case 'unlinked':
      state.revoked.set(item(state.links, event.id).tokenHash, () =>
        t('A player has revoked this link.'),
      );
      break;
    case 'ruled':
      Object.assign(state, setUpFrom({ ...state.settings, rules: event.rules }));
      state.revision++;
      notify('rules');
      break;
    case 'revised':
      applyRevision(state, event);
      notify('set-up');
      break;
    case 'retitled':
      notify('title', undefined, state.settings.title);
      state.settings = { ...state.settings, title: event.title };
      break;
    case 'renamed':
      notify('name', event.seat, seatOf(state, event.seat).name);
      applyName(state, event);
      break;
    case 'freed':
      notify('freed', undefined, seatOf(state, event.seat).name);
      applyFreeing(state, event.seat);
      break;
    case 'subscribed':
    case 'unsubscribed':
      applySubscription(state, event);
      break;
    case 'told':
      seatOf(state, event.seat).told.add(event.topic);
      break;
    case 'repeated':
      state.sequels.push(event);
      break;
    case 'offered':
      applyOffer(state, event);
      break;
    case 'planned':
      applyPlan(state, event, at);
      break;
    case 'voted':
      applyVote(state, event);
  }
}

const handedToLink = (): string =>
  t('The host has handed this seat to a new link, so this link no longer works.');
const handedToBot = (): string =>
  t('The host has handed this seat to a bot, so this link no longer works.');

function applyAnswer(state: SessionState, event: SessionEventOf<'answered'>, at: number): void {
  const { seat, by, queries } = event;
  const { run, askedAt } = state;
  const prompt = run?.prompts.get(seat);
  if (!run || prompt?.number !== event.prompt)
    throw new Error(`Prompt ${event.prompt} is not open`);

  const questions = prompt.questions.filter(({ from }) =>
    queries.some((query) => query.from === writeNumber(from)),
  );
  const isLastOpen = run.prompts.size === 1 && questions.length === prompt.questions.length;
  const numbers = queries.map(({ kind, to, value }) => readNumber(kind === 'cut' ? to : value));
  run.answer(seat, questions, numbers).forEach((statement, index) => {
    const [text, asked] = [item(queries, index), writeStatement(statement)];
    if (
      asked.kind !== text.kind ||
      asked.from !== text.from ||
      asked.to !== text.to ||
      asked.value !== text.value
    ) {
      throw new Error(`Prompt ${event.prompt} asks something other than what the log answers`);
    }
    const { from, to, value } = statement;
    state.answers.push({ seat, from, to, value, text, prompt: event.prompt, by, askedAt, at });
  });

  if (isLastOpen) state.askedAt = at;
  if (by === 'person') seatOf(state, seat).missed = 0;
  if (by === 'auto')
    seatOf(state, seat).automatic.push(...questions.map(({ from, to }) => [from, to] as const));
  if (!run.allocation) return;

  const names = state.seats.map((_, number) => `seat ${number}`);
  const guarantee = guaranteeOf(state.settings.protocol);
  const [fault] = faultsOf({
    names,
    guarantee,
    queries: state.answers,
    allocation: run.allocation,
  });
  if (fault) throw new Error(`The result is not certified: ${fault}`);
  state.outcome = 'certified';
  state.finishedAt = at;
}
