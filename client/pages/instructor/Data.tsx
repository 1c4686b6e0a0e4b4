import { useState, type ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { call, download } from '../../connection/api.ts';
import { forgetLinks, type SavedLink } from '../../connection/links.ts';
import { Action, ErrorNote } from '../../ui/Action.tsx';
import { Check, TextField } from '../../ui/fields.tsx';

const FILES = ['participants.csv', 'results.csv', 'answers.csv', 'survey.csv', 'codebook.csv'];

export function Data({ link }: { link: SavedLink }): ReactNode {
  const [omitsNames, setOmitsNames] = useState(false);
  const [showUp, setShowUp] = useState('0');
  const [perPoint, setPerPoint] = useState('0');
  const amount = (text: string): string => text.replace(/^\./, '0.') || '0';
  const query = new URLSearchParams({
    names: omitsNames ? 'omit' : 'include',
    showUp: amount(showUp),
    perPoint: amount(perPoint),
  });
  const isMoney = [showUp, perPoint].every((text) => /^\d+(\.\d+)?$/.test(amount(text)));
  const save = (file: string) => () =>
    download(`/classes/${link.code}/export/${file}?${query.toString()}`, link.token);
  const money = { type: 'number', step: 'any', min: 0 };

  async function remove(): Promise<void> {
    await call('DELETE', `/classes/${link.code}`, link);
    forgetLinks(link.code);
    navigate('/');
  }

  return (
    <>
      <section className="card stack">
        <h2>Download</h2>
        <div className="columns">
          <TextField label="Show-up fee" {...money} value={showUp} onChange={setShowUp} />
          <TextField
            label="Payment for each point"
            hint="A whole cake is 100 points."
            {...money}
            value={perPoint}
            onChange={setPerPoint}
          />
        </div>
        <Check label="Leave out names and labels" value={omitsNames} onChange={setOmitsNames} />
        {isMoney ? (
          <div className="row">
            <Action look="primary" run={save('all.zip')}>
              Everything, as a zip
            </Action>
            {FILES.map((file) => (
              <Action key={file} run={save(file)}>
                {file}
              </Action>
            ))}
          </div>
        ) : (
          <ErrorNote>
            The fee and the payment for each point must be amounts of 0 or more, such as 2.50.
          </ErrorNote>
        )}
      </section>
      <section className="card stack">
        <h2>Delete</h2>
        <div className="row">
          <Action
            look="danger"
            run={remove}
            confirmation="Delete the class, its groups and every answer, for good?"
          >
            Delete for good
          </Action>
        </div>
      </section>
    </>
  );
}
