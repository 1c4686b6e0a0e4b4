import { t } from '#shared/language/message.ts';
import { perCent } from '#shared/language/numbers.ts';
import { tellBids, tellPass } from './bidding.ts';
import { tellCut, tellMarks, tellValue } from './cutting.ts';
import { tellDeal } from './dealing.ts';
import { tellGains, tellWithdrawal } from './duels.ts';
import { tellAgreed, tellBlocks, tellPlan, tellPlanned, tellResult } from './endings.ts';
import { tellAccept, tellFairDeal, tellReopen, tellSplit } from './fair-shares.ts';
import { tellLeads, tellLine } from './leads.ts';
import type { Beat } from './moments.ts';
import { tellBonuses, tellIdea, tellProblem } from './permutation.ts';
import type { Scene, StepOf } from './scene.ts';
import { tellGain, tellNoEnvy, tellSwap } from './swapping.ts';
import { said, sentences, type Told } from './told.ts';

/** Every reason is worked out from the steps and the answers, so an old record explains itself too. */
export function tell(scene: Scene, beat: Beat): Told {
  if (beat === 'plan') return tellPlan(scene);
  if (beat === 'agreed') return tellAgreed(scene);
  const { step } = scene;
  switch (step.type) {
    case 'draw':
      return tellDraw(scene, step);
    case 'cut':
      return tellCut(scene, step);
    case 'value':
      return tellValue(scene, step);
    case 'mark':
      return tellMarks(scene, step);
    case 'deal':
      if (step.chapter === 'plan') return tellPlanned(scene);
      if (beat === 'leads') return tellLeads(scene, step);
      return tellFairDeal(scene, step) ?? tellDeal(scene, step);
    case 'bonuses':
      if (beat === 'problem') return tellProblem(scene, step);
      return beat === 'idea' ? tellIdea(scene, step) : tellBonuses(scene, step);
    case 'swap':
      if (beat === 'no-envy') return tellNoEnvy(scene, step);
      return beat === 'leads' ? tellGain(scene, step) : tellSwap(scene, step);
    case 'withdraw':
      return tellWithdrawal(scene, step);
    case 'gains':
      return tellGains(scene, step);
    case 'line':
      return tellLine(scene, step);
    case 'blocks':
      return tellBlocks(scene, step);
    case 'bids':
      return tellBids(scene, step);
    case 'pass':
      return tellPass(scene, step);
    case 'split':
      return tellSplit(scene, step);
    case 'accept':
      return tellAccept(scene, step);
    case 'reopen':
      return tellReopen(scene, step);
    case 'done':
      return tellResult(scene);
  }
}

function tellDraw(scene: Scene, { roles }: StepOf<'draw'>): Told {
  const hasOrder = roles.length > 0 && scene.record.protocol !== 'plan';
  return {
    sentence: sentences(
      t('Nothing is handed out yet.'),
      hasOrder && t('The order of the roles is {names}.', { names: scene.all(roles) }),
    ),
    reasons: [
      said(
        t(
          'Everyone values the same thing differently, and nobody sees into another’s head. All that counts is what each answers.',
        ),
      ),
      ...(scene.audience.isPlain
        ? []
        : [
            said(
              t(
                'Every figure is one person’s own value, with the whole worth {whole} to each. To envy is to value another’s share above your own. A query asks for one cut or one value.',
                { whole: perCent(100) },
              ),
            ),
          ]),
    ],
  };
}
