import { useMemo } from 'react';
import type { View } from '#shared/wire/view.ts';
import { useConnection, type Live } from '../../connection/use-connection.ts';
import { shownQuestion, shownText, simulatedName } from '../class-setup/ready-texts.ts';

/** The connection to a class, with what the class stores in English put into the page's language. */
export function useClass(token: string): Live {
  const live = useConnection(token);
  const view = useMemo(() => live.view && shownView(live.view), [live.view]);
  return { ...live, view };
}

function shownView(view: View): View {
  const { member, monitor, session } = view;
  const isRehearsal = (member ?? monitor)?.rehearsal;
  const named = <Person extends { name: string }>(people: Person[]): Person[] =>
    isRehearsal ? people.map((each) => ({ ...each, name: simulatedName(each.name) })) : people;
  return {
    ...view,
    session: session && { ...session, seats: named(session.seats) },
    member: member && {
      ...member,
      title: shownText(member.title),
      quiz: member.quiz?.map(shownQuestion),
    },
    monitor: monitor && {
      ...monitor,
      title: shownText(monitor.title),
      members: named(monitor.members),
      groups: monitor.groups.map((group) => ({ ...group, seats: named(group.seats) })),
    },
  };
}
