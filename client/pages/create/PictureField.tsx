import type { ReactNode } from 'react';
import { t } from '#shared/language/message.ts';
import { LIMITS } from '#shared/limits.ts';
import { ErrorNote } from '../../ui/Action.tsx';
import { FileField } from '../../ui/fields.tsx';
import { useTask } from '../../ui/use-task.ts';

const TYPES = ['image/jpeg', 'image/png', 'image/webp', 'image/gif'];

function dataUrlOf(file: File): Promise<string> {
  if (!TYPES.includes(file.type))
    throw new Error(t('{file} is not a JPEG, PNG, WebP or GIF picture.', { file: file.name }));
  if (file.size > LIMITS.pictureBytes)
    throw new Error(
      t('{file} is larger than {megabytes, number} MB.', {
        file: file.name,
        megabytes: LIMITS.pictureBytes / 1e6,
      }),
    );
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onloadend = () => {
      if (typeof reader.result === 'string') resolve(reader.result);
      else reject(new Error(t('{file} cannot be read.', { file: file.name })));
    };
    reader.readAsDataURL(file);
  });
}

export function PictureField({
  url,
  onChange,
}: {
  url?: string;
  onChange: (url?: string) => void;
}): ReactNode {
  const task = useTask();
  return (
    <>
      <FileField
        label={t('A picture of it, if you like')}
        hint={t('Its left and right edges stand for the two ends. Location data is removed.')}
        accept={TYPES.join()}
        onFile={(file) => {
          task.run(async () => {
            onChange(await dataUrlOf(file));
          });
        }}
      />
      <ErrorNote>{task.error}</ErrorNote>
      {url && (
        <div className="row">
          <button
            type="button"
            className="plain"
            onClick={() => {
              onChange();
            }}
          >
            {t('Remove the picture')}
          </button>
        </div>
      )}
    </>
  );
}
