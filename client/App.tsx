import { Suspense, lazy, useEffect, type ReactNode } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { t } from '#shared/language/message.ts';
import { keepLinksInHistory } from './connection/storage.ts';
import { Join } from './pages/join/Join.tsx';
import { OpenLink } from './pages/join/OpenLink.tsx';
import { WithLink } from './pages/join/WithLink.tsx';
import { Curtain } from './pages/session/PassOn.tsx';
import { SessionPage } from './pages/session/SessionPage.tsx';
import { Student } from './pages/student/Student.tsx';
import { Failsafe } from './ui/Failsafe.tsx';
import { DeadEnd, Loading } from './ui/Page.tsx';

// Joining and playing come in the first download. The rest loads when it is opened.
const Home = lazy(() => import('./pages/home/Home.tsx'));
const Create = lazy(() => import('./pages/create/Create.tsx'));
const Tasting = lazy(() => import('./pages/game/Tasting.tsx'));
const Game = lazy(() => import('./pages/game/Game.tsx'));
const Agreement = lazy(() => import('./pages/agreement/Agreement.tsx'));
const LiveReplay = lazy(() => import('./pages/replay/LiveReplay.tsx'));
const FileReplay = lazy(() => import('./pages/replay/FileReplay.tsx'));
const ExampleReplay = lazy(() => import('./pages/replay/ExampleReplay.tsx'));
const HowItWorks = lazy(() => import('./pages/how/HowItWorks.tsx'));
const ClassSetup = lazy(() => import('./pages/class-setup/ClassSetup.tsx'));
const Instructor = lazy(() => import('./pages/instructor/Instructor.tsx'));
const Projector = lazy(() => import('./pages/instructor/Projector.tsx'));

export function App(): ReactNode {
  const [location] = useLocation();
  useEffect(() => {
    scrollTo(0, 0);
    keepLinksInHistory();
  }, [location]);
  return (
    <Failsafe key={location}>
      <Suspense fallback={<Loading />}>
        <Switch>
          <Route path="/">
            <Home />
          </Route>
          <Route path="/new">
            <Create />
          </Route>
          <Route path="/try">
            <Tasting />
          </Route>
          <Route path="/try/:code/:who">
            {(at) => <WithLink {...at}>{(link) => <Game link={link} />}</WithLink>}
          </Route>
          <Route path="/join/:code?">{({ code }) => <Join code={code} />}</Route>
          <Route path="/open">
            <OpenLink />
          </Route>
          <Route path="/session/:code/:who">
            {(at) => <WithLink {...at}>{(link) => <SessionPage link={link} />}</WithLink>}
          </Route>
          <Route path="/pass/:code/:who">
            {(at) => <WithLink {...at}>{(link) => <Curtain link={link} />}</WithLink>}
          </Route>
          <Route path="/agreement/:code/:who">
            {(at) => <WithLink {...at}>{(link) => <Agreement link={link} />}</WithLink>}
          </Route>
          <Route path="/replay/:code/:who">
            {(at) => (
              <WithLink {...at}>
                {(link) => <LiveReplay code={at.code} token={link.token} link={link} />}
              </WithLink>
            )}
          </Route>
          <Route path="/watch/:code">
            {({ code }) => <LiveReplay code={code} token={window.location.hash.slice(1)} />}
          </Route>
          <Route path="/replay">
            <FileReplay />
          </Route>
          <Route path="/examples/:name">{({ name }) => <ExampleReplay name={name} />}</Route>
          <Route path="/how">
            <HowItWorks />
          </Route>
          <Route path="/teach">
            <ClassSetup />
          </Route>
          <Route path="/class/:code/projector">
            {({ code }) => (
              <WithLink code={code} who="host">
                {(link) => <Projector link={link} />}
              </WithLink>
            )}
          </Route>
          <Route path="/class/:code/:who">
            {(at) => (
              <WithLink {...at}>
                {(link) =>
                  at.who === 'host' ? <Instructor link={link} /> : <Student link={link} />
                }
              </WithLink>
            )}
          </Route>
          <Route>
            <DeadEnd title={t('No such page')}>{t('There is nothing at this address.')}</DeadEnd>
          </Route>
        </Switch>
      </Suspense>
    </Failsafe>
  );
}
