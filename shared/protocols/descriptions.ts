import { t } from '../language/message.ts';
import type { ProtocolName } from './catalogue.ts';

/**
 * Each procedure in two or three plain lines. They say what happens and never how to answer, since
 * a class may be testing just that.
 */
export const DESCRIPTIONS: Record<ProtocolName, readonly string[]> = {
  'aziz-mackenzie-4': [
    t('One person cuts four parts, and the other three rate them.'),
    t(
      'Where people want the same part they shorten it, and everyone gets a part, the cutter last.',
    ),
    t('What was cut off is divided again, with the knife changing hands, until nothing is left.'),
  ],
  'selfridge-conway': [
    t('The cutter cuts three parts, and the trimmer may shorten one of them.'),
    t(
      'The chooser picks first, then the trimmer, who must take the shortened part if it is still there. The cutter gets the last.',
    ),
    t('What was cut off is then cut in three and shared out too.'),
  ],
  'aziz-mackenzie-3': [
    t('The cutter cuts three parts, and the other two rate them.'),
    t(
      'If both want the same part, each marks how much of it they would give up, and whoever gives up more gets it, shortened.',
    ),
    t('What was cut off is divided once more in that way, and those two share any rest.'),
  ],
  'divide-and-choose': [
    t('The cutter cuts the whole into two parts.'),
    t('The chooser picks one, and the cutter gets the other.'),
  ],
  'amanatidis-4': [
    t('The first cutter cuts four parts, and the other three rate them.'),
    t(
      'Where people want the same part they shorten it, and everyone gets a part, the cutter last.',
    ),
    t('What was cut off is divided again, later with other cutters, in nine rounds at most.'),
  ],
  plan: [
    t('Everyone rates every stretch, all at the same time.'),
    t('From those ratings a program looks for a division in which nobody prefers another’s share.'),
  ],
  'symmetric-cut-and-choose': [
    t('Both people place one mark, without seeing the other’s.'),
    t('The cut falls midway between the two marks.'),
    t('Each gets the side on which their own mark lies.'),
  ],
  'dubins-spanier': [
    t('Everyone places one mark, without seeing the others’.'),
    t('Whoever marked nearest the start gets everything up to their mark, and is done.'),
    t('The others mark again on what is left, and the last person gets the rest.'),
  ],
  'last-diminisher': [
    t('The first person marks off a part. In turn, each of the others passes or shortens it.'),
    t('Whoever marked it last gets it, and is done.'),
    t('The others go on with what is left. Of the last two, one cuts and the other picks.'),
  ],
  'even-paz': [
    t('Everyone places one mark, and the cut falls at the middle mark.'),
    t(
      'The half of the group who marked nearest the start share the first side, and the others the second.',
    ),
    t('Each side does the same again, until everyone is alone on a part.'),
  ],
  'lone-divider': [
    t(
      'The divider cuts one part for each person, and the others say which parts they would accept.',
    ),
    t('If everyone can have a part that they accept, they get it, and the divider gets the last.'),
    t(
      'If not, those who are after the same few parts put the remaining ones together and divide them afresh.',
    ),
  ],
  'lone-chooser': [
    t('The divider cuts two parts, and the first chooser picks one.'),
    t('Both cut their share in three, and the second chooser picks one part from each.'),
    t(
      'With four people, all three then cut their share in four, and the third chooser picks one part from each.',
    ),
  ],
};
