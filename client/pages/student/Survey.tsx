import { useState, type ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import type { MemberView } from '#shared/wire/view.ts';
import { call } from '../../connection/api.ts';
import type { SavedLink } from '../../connection/links.ts';
import { Action, Form } from '../../ui/Action.tsx';
import { TextArea } from '../../ui/fields.tsx';
import { pointsText } from './points.ts';

const FAIRNESS = [
  t('Very unfair'),
  t('Unfair'),
  t('Neither', {}, 'fair nor unfair'),
  t('Fair'),
  t('Very fair'),
];

/** The one question that is waiting: fairness first, then the instructor's own. */
export function Survey({ link, member }: { link: SavedLink; member: MemberView }): ReactNode {
  const { rate, question, points } = member;
  const post = (route: string, body: object): Promise<unknown> =>
    call('POST', `/classes/${link.code}/${route}`, { token: link.token, body });
  const about = (round?: number): ReactNode => {
    const earned = points?.rounds.find((each) => each.round === round);
    return (
      round !== undefined &&
      (round !== member.round || member.briefing?.round === round) && (
        <small>
          {earned
            ? t('About round {round}, in which you got {points}', {
                round,
                points: pointsText(earned.points),
              })
            : t('About round {round}', { round })}
        </small>
      )
    );
  };

  if (rate !== undefined && !(question?.round && question.round > rate)) {
    return (
      <section key={rate} className="survey stack tight">
        <h3>{t('How fair was that?')}</h3>
        {about(rate)}
        <div className="scale">
          {FAIRNESS.map((words, below) => (
            <Action key={words} run={() => post('rating', { round: rate, fairness: below + 1 })}>
              {words}
            </Action>
          ))}
        </div>
      </section>
    );
  }
  if (!question) return null;
  const { index, round, text, options } = question;
  const reply = (words?: string): Promise<unknown> =>
    post('replies', { question: index, round, text: words });
  return (
    <section key={`${index} ${round}`} className="survey stack tight">
      <h3>{text}</h3>
      {about(round)}
      {options ? (
        <div className="row">
          {options.map((option, at) => (
            <Action key={at} run={() => reply(option)}>
              {option}
            </Action>
          ))}
        </div>
      ) : (
        <Written reply={reply} />
      )}
      <div className="row">
        <Action look="plain" run={() => reply()}>
          {t('I would rather not say')}
        </Action>
      </div>
    </section>
  );
}

function Written({ reply }: { reply: (words: string) => Promise<unknown> }): ReactNode {
  const [words, setWords] = useState('');
  return (
    <Form submit={() => reply(words)} button={t('Send my reply')}>
      <TextArea
        label={t('Your reply')}
        required
        maxLength={LIMITS.surveyReplyLength}
        value={words}
        onChange={setWords}
      />
    </Form>
  );
}
