// What follows from who divides: the protocol, the entitlements, and whether the rules can be met.
import { ONE, writeNumber } from '../cake/number.ts';
import { guaranteeOf } from '../guarantees.ts';
import { item } from '../lists.ts';
import {
  USUAL_PLAYERS,
  groupSizeOf,
  protocolsFor,
  sizesOf,
  type ProtocolName,
} from '../protocols/catalogue.ts';
import { Refusal } from '../refusal.ts';
import type { Resource } from '../resource/kinds.ts';
import { areEqual, readEntitlements } from './entitlements.ts';
import { requireWorkable, type HouseRules } from './rules.ts';

export interface Wanted {
  resource: Resource;
  protocol?: ProtocolName;
  players?: number;
  people?: { name: string; entitlement?: string }[];
  rules?: HouseRules;
}

export interface Household {
  protocol: ProtocolName;
  players: number;
  people?: { name: string; entitlement: string }[];
  rules?: HouseRules;
}

function refuse(field: string, message: string): never {
  throw new Refusal('bad_request', `${field}: ${message}`);
}

/** Fills in what was left open, or refuses what cannot be played. */
export function householdOf(wanted: Wanted): Household {
  const { people, resource } = wanted;
  const players =
    wanted.players ??
    people?.length ??
    (wanted.protocol ? groupSizeOf({ protocol: wanted.protocol }) : USUAL_PLAYERS);
  if (people && people.length !== players)
    refuse('people', `${people.length} are named, but there are ${players} players.`);

  const entitlements = people ? readEntitlements(people) : [ONE];
  const isEqual = areEqual(entitlements);
  const protocol = wanted.protocol ?? (isEqual ? item(protocolsFor(players), 0) : 'plan');
  if (!sizesOf(protocol).includes(players))
    refuse('protocol', `for ${players} players, choose ${protocolsFor(players).join(' or ')}.`);
  if (!isEqual && guaranteeOf(protocol) !== 'envy-free by entitlement')
    refuse('protocol', `${protocol} gives equal shares; for unequal entitlements, choose plan.`);

  const rules = wanted.rules ?? (protocol === 'plan' ? {} : undefined);
  if (rules) requireWorkable(resource, rules, players);
  return {
    protocol,
    players,
    people: people?.map(({ name }, seat) => ({
      name,
      entitlement: writeNumber(item(entitlements, seat)),
    })),
    rules,
  };
}
