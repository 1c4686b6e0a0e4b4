// The instructor's own questions.
import { t } from '#shared/language/message.ts';
import { Refusal } from '#shared/refusal.ts';
import type { Reply } from '#shared/wire/class.ts';
import type { MemberView } from '#shared/wire/view.ts';
import type { ClassEvent } from './events.ts';
import { hasRoundsLeft, roundsOf, type ClassState, type Member } from './state.ts';

function replyOf({ replies }: Member, question: number, round?: number): Reply | undefined {
  return replies.find((each) => each.question === question && each.round === round);
}

/** Those about the latest round come first, while it is fresh. Those for the end come last. */
export function nextQuestion(
  { setup: { questions = [] } }: ClassState,
  member: Member,
  played: number[],
  isDone: boolean,
): MemberView['question'] {
  for (const round of [...played.toReversed(), ...(isDone && played[0] ? [undefined] : [])]) {
    const index = questions.findIndex(
      ({ when }, at) => (when === 'end') === (round === undefined) && !replyOf(member, at, round),
    );
    const asked = questions[index];
    if (asked) return { index, round, text: asked.question, options: asked.options };
  }
  return undefined;
}

export function reply(state: ClassState, member: Member, given: Reply): ClassEvent[] {
  const { question, round, text } = given;
  const asked = state.setup.questions?.[question];
  if (!asked) throw new Refusal('bad_request', `This class has no question ${question}.`);
  if ((asked.when === 'end') !== (round === undefined)) {
    const needed = asked.when === 'end' ? 'at the end, so name no' : 'each round, so name the';
    throw new Refusal('bad_request', `This question is asked ${needed} round.`);
  }
  if (round === undefined ? hasRoundsLeft(state) : !roundsOf(state, member.id).includes(round))
    throw new Refusal('wrong_moment', () => t('You have not been asked this question.'));
  if (text !== undefined && asked.options?.includes(text) === false)
    throw new Refusal('bad_request', `"${text}" is not one of this question's options.`);

  const earlier = replyOf(member, question, round);
  if (!earlier) return [{ type: 'replied', member: member.id, ...given }];
  if (earlier.text !== text)
    throw new Refusal('already_answered', () => t('You have replied to this question already.'));
  return [];
}
