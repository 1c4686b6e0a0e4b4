import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '#shared/language/message.ts';
import { useLoaded } from '../../connection/use-loaded.ts';
import { rich } from '../../language/rich.tsx';
import { ErrorNote } from '../../ui/Action.tsx';
import { Page } from '../../ui/Page.tsx';
import { loadRecording } from '../home/examples.ts';
import { Excerpt } from './Excerpt.tsx';
import { Playground } from './Playground.tsx';
import { runOf } from './runs.ts';
import './how.css';

/** The index of the step, after the draw. */
const FIRST_CUT = 1;

function Lesson({
  title,
  example,
  children,
}: {
  title: string;
  example: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="lesson" aria-label={title}>
      <div className="stack">
        <h2>{title}</h2>
        {children}
      </div>
      {example}
    </section>
  );
}

export default function HowItWorks(): ReactNode {
  const [{ two, three }] = useState(() => ({
    two: runOf('divide-and-choose', 'quick', [
      [3, 3, 2, 1, 1, 1, 1],
      [1, 1, 1, 1, 2, 2, 2],
    ]),
    three: runOf('selfridge-conway', 'quick', [
      [1, 1, 1, 1, 1, 1],
      [6, 4, 3, 3, 2, 2],
      [3, 8, 2, 2, 3, 2],
    ]),
  }));
  const { value: four, error } = useLoaded('permutation', () => loadRecording('permutation'));
  const missing = <ErrorNote>{error && t('The example could not be downloaded.')}</ErrorNote>;
  return (
    <Page title={t('How it works')}>
      <h1>{t('How it works')}</h1>
      <p className="opening">
        {rich(
          'People want different things, so equal sizes are not fair. The aim here is <b>no envy</b>: nobody likes another’s share better than their own. Each picture below is a real run among made-up people. Press Next to step through it.',
        )}
      </p>
      <Lesson title={t('Two people: I cut, you choose')} example={<Excerpt record={two} />}>
        <p>
          {t(
            'The cutter makes two parts that are equally good to them, and so cannot lose. The chooser takes the better one, and so cannot lose either.',
          )}
        </p>
      </Lesson>
      <Lesson
        title={t('Three people: trim, and get ahead')}
        example={<Excerpt record={three} only={(_, index) => index > FIRST_CUT} />}
      >
        <p>
          {rich(
            'Mia cuts three equal parts, but now two people may want the same one. So one of them <b>trims</b> it until it ties with their second choice. That leaves the trimming to be shared.',
          )}
        </p>
        <p>
          {rich(
            'Selfridge and Conway saw that the cutter does not care if the holder of the trimmed part gets all of the trimming: it would only make that part whole again. The cutter <b>dominates</b> that person, and can let them pick first.',
          )}
        </p>
      </Lesson>
      <Lesson
        title={t('Four people: round after round')}
        example={
          four ? (
            <Excerpt record={four} only={({ round }, index) => index > FIRST_CUT && round === 1} />
          ) : (
            missing
          )
        }
      >
        <p>
          {t(
            'Mia cuts four equal parts, and the others trim those that they compete for. Everyone gets a part, and nobody envies. Then the trimmings are divided in the same way.',
          )}
        </p>
        <p>
          {t(
            'That could go on for ever. It can stop once everyone dominates two others, since those who still care can then simply cut and pick.',
          )}
        </p>
      </Lesson>
      <Lesson
        title={t('The permutation: why it always ends')}
        example={
          four && <Excerpt record={four} only={({ chapter }) => chapter === 'permutation'} />
        }
      >
        <p>
          {t(
            'A cutter comes to dominate whoever takes the part that was trimmed most. But what if that is the same person every time?',
          )}
        </p>
        <p>
          {t(
            'Aziz and Mackenzie’s answer, in 2016, was to go back and hand one round out differently. With it, four people need at most 584 questions, and usually a few dozen.',
          )}
        </p>
        <p>
          <Link href="/examples/permutation">{t('Watch this whole game')}</Link>
        </p>
      </Lesson>
      <section className="stack ruled" aria-label={t('Try your own')}>
        <h2>{t('Try your own')}</h2>
        <p>
          {t(
            'Paint what each person likes: the higher the bar, the more that stretch of the cake is worth to them. The run below follows at once, all in your browser.',
          )}
        </p>
        <Playground />
      </section>
    </Page>
  );
}
