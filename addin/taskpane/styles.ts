import { makeStyles, tokens } from '@fluentui/react-components';

export const STATUS_COLOURS: Record<string, string> = {
  OK: tokens.colorStatusSuccessForeground1,
  FAIL: tokens.colorStatusDangerForeground1,
  'NOT CHECKED': tokens.colorStatusWarningForeground1,
};

export const useStyles = makeStyles({
  column: { display: 'flex', flexDirection: 'column', gap: '10px', minWidth: 0 },
  row: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '6px' },
  spread: { display: 'flex', justifyContent: 'space-between', alignItems: 'center', gap: '8px' },
  pairs: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: '8px',
    alignItems: 'start',
    '& input, & select': { width: '100%', minWidth: 0 },
  },
  whole: { gridColumn: '1 / -1' },
  select: { minWidth: 0, '& select': { width: '100%', textOverflow: 'ellipsis' } },
  heading: { margin: '4px 0 0', fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  note: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground2,
    fontWeight: 400,
    overflowWrap: 'anywhere',
  },
  list: { listStyle: 'none', margin: 0, padding: 0, borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  /** It stays in sight while the form above it scrolls. */
  footer: {
    position: 'sticky',
    bottom: '-12px',
    padding: '8px 0',
    marginBottom: '-12px',
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});
