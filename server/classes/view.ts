// All that a socket is sent about a class is named here, field by field.
import { toFloat } from '#shared/cake/number.ts';
import { widthOf } from '#shared/cake/piece.ts';
import { item } from '#shared/lists.ts';
import { treatmentName } from '#shared/protocols/catalogue.ts';
import type { Briefing, ClassSummary, MonitorView, Status, View } from '#shared/wire/view.ts';
import { groupCode } from '../log/tokens.ts';
import { seatViews, viewOf } from '../sessions/view.ts';
import type { Classroom } from './classroom.ts';
import { roleOf } from './outcomes.ts';
import { pointsOf } from './points.ts';
import {
  hasRoundsLeft,
  isPaused,
  phaseOf,
  roundsOf,
  timeLeft,
  type ClassState,
  type Member,
} from './state.ts';
import { nextQuestion } from './survey.ts';

/** More than a session has events, so that a member's version grows from one group to the next. */
const VERSIONS_PER_CLASS_EVENT = 10_000;

/** Of the round in play, or once that is over for the viewer, of the next. */
function briefingOf(state: ClassState, isPlaying: boolean, member?: Member): Briefing | undefined {
  const { plan, grouping, roles, ask, payment, valuations } = state.setup;
  if (!isPlaying && !hasRoundsLeft(state)) return undefined;
  const round = state.rounds.length + Number(!isPlaying);
  const { groups, places } = state.rounds[round - 1] ?? {};
  const own = member && groups?.[places?.get(member.id)?.group ?? -1]?.treatment;
  const treatments = own ? [own] : item(plan, round - 1);
  return { round, treatments, grouping, roles, ask, payment, hasPoints: valuations !== 'own' };
}

function summaryOf(state: ClassState): ClassSummary {
  return {
    code: state.code,
    title: state.setup.title,
    phase: phaseOf(state),
    round: state.rounds.length,
    rounds: state.setup.plan.length,
    paused: isPaused(state),
    rehearsal: state.setup.rehearsal || undefined,
  };
}

export function classStatus(state: ClassState): Status {
  const phase = phaseOf(state);
  if (phase === 'lobby') return 'lobby';
  return phase === 'finished' ? 'done' : 'playing';
}

export function memberView(room: Classroom, member: Member): View {
  const { state } = room;
  const place = room.seatOf(member.id);
  const group = place && viewOf(place.session, { role: 'seat', seat: place.seat });
  const prompt = isPaused(state) ? null : (group?.prompt ?? null);
  const isGroupDone = group?.status === 'done';

  let status: Status = group ? 'playing' : 'lobby';
  if (phaseOf(state) === 'finished' || (isGroupDone && !hasRoundsLeft(state))) status = 'done';

  const isPlaying = place !== undefined && !isGroupDone;
  const briefing = briefingOf(state, isPlaying, member);
  const role = isPlaying ? roleOf(place.session.state, place.seat) : undefined;
  const played = roundsOf(state, member.id).filter(
    (round) => round < state.rounds.length || isGroupDone,
  );
  return {
    version: room.log.seq * VERSIONS_PER_CLASS_EVENT + (group?.version ?? 0),
    status,
    prompt,
    session: group?.session,
    member: {
      ...summaryOf(state),
      name: member.name,
      hasLeft: member.hasLeft,
      quiz: member.passedQuiz
        ? undefined
        : state.setup.quiz.map(({ question, options }) => ({ question, options })),
      briefing: briefing && { ...briefing, role },
      rate: state.setup.survey ? played.findLast((round) => !member.ratings.has(round)) : undefined,
      question: nextQuestion(state, member, played, status === 'done'),
      points: pointsOf(state, member.id, played, place?.session.state),
      timeLeft:
        prompt && place ? timeLeft(state, place.session.state.askedAt, Date.now()) : undefined,
    },
  };
}

export function monitorOf(room: Classroom): MonitorView {
  const { state } = room;
  const groups = state.rounds.at(-1)?.groups ?? [];
  return {
    ...summaryOf(state),
    briefing: briefingOf(state, phaseOf(state) === 'round'),
    hasDeadline: state.setup.deadlineSeconds !== undefined,
    ratings: state.members.reduce((count, { ratings }) => count + ratings.size, 0),
    members: state.members.map((member) => ({
      id: member.id,
      name: member.name,
      label: member.label,
      manner: member.manner,
      state: attendanceOf(room, member),
    })),
    groups: groups.map(({ treatment, seats }, index) => {
      const log = room.sessions[index];
      const session = log?.closure ? undefined : log?.state;
      const table = session?.run?.table;
      const ongoing = session?.outcome ? 'done' : 'playing';
      return {
        code: groupCode(state.code, state.rounds.length, index + 1),
        treatment: treatmentName(treatment),
        played: treatment,
        state: session ? ongoing : 'damaged',
        round: table?.round ?? 0,
        settled: table ? 1 - toFloat(widthOf(table.leftover)) : 0,
        seats: (session ? seatViews(session) : []).map((view, seat) => ({
          ...view,
          member: item(seats, seat),
          waitingSince: view.doing ? session?.askedAt : undefined,
        })),
      };
    }),
  };
}

function attendanceOf(room: Classroom, member: Member): MonitorView['members'][number]['state'] {
  if (member.removed) return 'removed';
  if (member.hasLeft || room.isAway(member.id)) return 'away';
  if (!member.passedQuiz) return 'quiz';
  return room.isOnline(member.id) ? 'here' : 'offline';
}
