// Where students play for points, a class may be testing whether they answer by them. These words
// say what an answer does, and never what it ought to be.
import { t } from '#shared/language/message.ts';
import type { TaskView } from '#shared/wire/view.ts';
import { partLetter } from '#shared/words.ts';
import type { Scene } from './scene.ts';

export function neutralScene(task: TaskView, scene: Scene): Scene {
  if (task.kind === 'share') {
    return {
      ...scene,
      title: t('What do you say each part is worth?'),
      why: task.choice
        ? scene.why
        : `${t('The procedure goes by what you say.')} ${t('Drag the bars to split 100% among the parts.')}`,
      claim: t('You say that of their combined worth, each has:'),
    };
  }
  if (task.kind === 'trim') {
    const asked = task.trims.filter(({ at }) => at === null);
    const headings = asked.map(({ part }) => t('Shorten part {part}', { part: partLetter(part) }));
    const isOne = asked.length === 1;
    return {
      title: isOne ? headings.join() : t('Shorten two parts'),
      why: t(
        'The procedure takes a shortened part to be as good to you as the part listed with it. What is set aside is divided later.',
      ),
      claim: t('You say that these are equally good to you:'),
      exercises: scene.exercises.map((each, at) => ({
        ...each,
        heading: isOne ? undefined : headings[at],
      })),
    };
  }
  const cut = {
    title: t('Cut it into {count} parts', { count: task.knives.length + 1 }),
    claim: t('You cut these parts:'),
  };
  if (!task.aim)
    return { ...scene, ...cut, why: t('Cut where you like. You get your part after the others.') };
  if (task.aim.purpose === 'offer') return scene;
  return { ...scene, title: t('Place your mark'), claim: t('Your mark makes these parts:') };
}
