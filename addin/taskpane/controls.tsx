import { Button, Field, makeStyles, Select, tokens } from '@fluentui/react-components';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { useStyles } from './styles';

interface ChooserProps {
  label: string;
  value: string;
  options: readonly string[];
  onChange: (value: string) => void;
  className?: string;
  /** Shown for an option, if not its value. */
  textOf?: (option: string) => string;
}

export function Chooser({ label, value, options, onChange, className, textOf = String }: ChooserProps): ReactElement {
  return (
    <Field label={label} size="small" className={className}>
      <Select value={value} onChange={(_, data) => onChange(data.value)} className={useStyles().select}>
        {options.map((option) => (
          <option key={option} value={option}>
            {textOf(option)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

const useItemStyles = makeStyles({
  item: {
    display: 'block',
    width: '100%',
    padding: '6px 4px',
    font: 'inherit',
    color: 'inherit',
    textAlign: 'left',
    overflowWrap: 'anywhere',
    cursor: 'pointer',
    backgroundColor: 'transparent',
    border: 'none',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    ':hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
});

interface ItemProps {
  title: ReactNode;
  aside?: ReactNode;
  detail?: string;
  onClick: () => void;
}

/** A line of a list, which opens what it names. */
export function Item({ title, aside, detail, onClick }: ItemProps): ReactElement {
  const styles = useStyles();
  return (
    <li>
      <button type="button" className={useItemStyles().item} onClick={onClick}>
        <span className={styles.spread}>
          <span>{title}</span>
          {aside && <b style={{ whiteSpace: 'nowrap' }}>{aside}</b>}
        </span>
        {detail && (
          <span className={styles.note} style={{ display: 'block' }}>
            {detail}
          </span>
        )}
      </button>
    </li>
  );
}

export function FileButton({
  accept,
  onFile,
  children,
}: {
  accept: string;
  onFile: (file: File) => void;
  children: ReactNode;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => input.current?.click()}>{children}</Button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
