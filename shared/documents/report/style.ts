/** It has no quotes or angle brackets, which would be escaped. */
export const STYLE = `
body { font: 10pt/1.4 Segoe UI, Helvetica, Arial, sans-serif; color: #242424; background: #fff; max-width: 186mm; margin: 12mm auto; padding: 0 4mm; }
h1 { font-size: 20pt; line-height: 1.2; margin: 0 0 3mm; overflow-wrap: anywhere; }
h2 { font-size: 14pt; margin: 9mm 0 3mm; padding-bottom: 1mm; border-bottom: 1.5pt solid #0f548c; color: #0f548c; break-after: avoid; }
h3, caption { font-size: 10pt; font-weight: 600; text-align: left; margin: 4mm 0 1mm; break-after: avoid; }
p { margin: 1.5mm 0; }
a { color: #0f548c; }
header dl { display: grid; grid-template-columns: repeat(3, 1fr); margin: 0; border: solid #242424; border-width: 1pt 0 0 1pt; }
header dl div { padding: 1.5mm 2mm; min-height: 9mm; border: solid #242424; border-width: 0 1pt 1pt 0; }
dt { font-size: 8pt; color: #555; }
dd { margin: 0; font-weight: 600; }
.verdict { margin: 4mm 0; padding: 2mm 3mm; border-left: 3mm solid; background: #f5f5f5; }
.verdict b { font-size: 14pt; }
.verdict p { color: #242424; font-weight: 400; }
nav ol { columns: 2; margin: 2mm 0; }
table { width: 100%; border-collapse: collapse; font-size: 7.5pt; line-height: 1.25; margin-bottom: 2mm; }
th, td { padding: 0.6mm 1.2mm; text-align: left; vertical-align: top; border-bottom: 0.4pt solid #d0d0d0; overflow-wrap: break-word; }
th { background: #eef3f8; border-bottom: 0.8pt solid #242424; }
th small { display: block; font-size: inherit; font-weight: 400; }
.heading { font-weight: 600; background: #f5f5f5; break-after: avoid; }
tr, figure { break-inside: avoid; }
.inputs { width: auto; min-width: 50%; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, .short, td.ok, td.fail { white-space: nowrap; }
.ok { color: #107c10; }
.fail { color: #c50f1f; font-weight: 700; }
.unchecked { color: #8a5a00; font-weight: 700; }
.pair { display: inline-block; margin-right: 4mm; font-size: 8.5pt; }
.figures { display: flex; flex-wrap: wrap; justify-content: space-between; }
figure { margin: 0 0 4mm; width: 100%; }
figure.half { width: 49.5%; }
figure svg[role] { width: 100%; height: auto; }
* { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
@page { size: A4; margin: 14mm 12mm 16mm; @bottom-right { content: counter(page); font: 8pt sans-serif; } }
@media print { body { margin: 0; padding: 0; max-width: none; } a { color: inherit; text-decoration: none; } }
`;
