import { existsSync, readFileSync } from 'node:fs';
import { XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { FORMULAS } from '../../addin/formulas/catalogue';
import { RIBBON_ACTIONS } from '../../addin/taskpane/tabs';

const manifest = readFileSync('dist/addin/manifest.xml', 'utf8');
const metadata = JSON.parse(readFileSync('dist/addin/functions.json', 'utf8'));
const all = (pattern) => [...manifest.matchAll(pattern)].map((match) => match[1]);

it('is well formed, and every resource that it names exists', () => {
  expect(XMLValidator.validate(manifest)).toBe(true);
  expect(new Set(all(/resid="([^"]+)"/g))).toEqual(new Set(all(/<bt:\w+ id="([^"]+)"/g)));
  expect(all(/<bt:\w+ id="([^"]+)"/g).filter((id) => id.length > 32)).toEqual([]);
  expect(all(/https:\/\/localhost:7443\/([^"]+)"/g).filter((file) => !existsSync(`dist/addin/${file}`))).toEqual([]);
});

it('runs the formulas and the pane in one long-lived runtime', () => {
  expect(manifest).toContain('<Runtime resid="Page.Url" lifetime="long"/>');
  expect(all(/<(?:Page|Action[^>]*)>\s*<SourceLocation resid="([^"]+)"/g)).toEqual(['Page.Url', 'Page.Url']);
  expect(manifest).toContain('<bt:String id="Namespace" DefaultValue="SLAB"/>');
});

it('has a tab for each button of the ribbon', () => {
  expect(all(/<FunctionName>(\w+)</g)).toEqual(Object.keys(RIBBON_ACTIONS));
});

it('describes every formula, with a legal name and help for each argument', () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
  expect(metadata.functions.map(({ id }) => id).sort()).toEqual([...FORMULAS.keys()].sort());
  for (const { name, description, parameters, options, result } of metadata.functions) {
    expect(name).toMatch(/^[A-Z][A-Z.]{2,}$/);
    const takesModel = parameters[0].name === 'floor';
    expect(options).toEqual(takesModel ? { cancelable: true, requiresParameterAddresses: true } : undefined);
    expect(!takesModel || result.dimensionality === 'matrix').toBe(true);
    expect(parameters).toHaveLength(FORMULAS.get(name).length - Number(takesModel));
    expect(
      [description, ...parameters.map((parameter) => parameter.description)].filter((help) => !(help?.length > 10)),
    ).toEqual([]);
  }
});
