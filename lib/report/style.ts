export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #1b2130; --muted: #596275; --line: #dfe3ea; --track: #eceff4;
  --entry: #566178; --first: #2563eb; --later: #d97a06; --link: #1d4fc4;
  --early-text: #1a46b0; --early-back: #e3ecff; --late-text: #7d4300; --late-back: #fdeed3;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f131b; --card: #181e2a; --text: #e7eaf0; --muted: #a1abbe; --line: #2c3546; --track: #242c3b;
    --entry: #7f8ba5; --first: #5b9bff; --later: #f2a93b; --link: #8db8ff;
    --early-text: #b1ceff; --early-back: #1c3360; --late-text: #fbd08a; --late-back: #46320f;
  }
}
* { box-sizing: border-box; }
[hidden], .unmatched .body { display: none !important; }
html { scroll-padding-top: 72px; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
h1, h2, h3, p, ul, dl, dd { margin: 0; padding: 0; }
ul { list-style: none; }
b { font-weight: 600; }
a { color: var(--link); }
code, .place { font: 12.5px/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
td code, .notes code { background: var(--track); border-radius: 4px; padding: 1px 4px; }
:focus-visible { outline: 2px solid var(--first); outline-offset: 2px; }
.muted, .place, .count, .notes, output, dt { color: var(--muted); }
.size { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }

header { position: sticky; top: 0; z-index: 1; background: var(--card); border-bottom: 1px solid var(--line); }
header > div, main { max-width: 1160px; margin: auto; padding: 10px 20px; }
header > div, nav { display: flex; flex-wrap: wrap; gap: 8px 18px; align-items: center; }
h1 { font-size: 17px; }
nav { flex: auto; }
nav a { text-decoration: none; }
nav a:hover { text-decoration: underline; }
input { width: 300px; max-width: 100%; padding: 6px 10px; border: 1px solid var(--entry); border-radius: 6px;
  background: var(--page); color: inherit; font: inherit; }
input::placeholder { color: var(--muted); }

main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; padding-block: 16px 40px; }
.card, dl > div { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 14px 18px; }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(160px, 1fr)); gap: 14px; }
dd { overflow-wrap: anywhere; }
dd b { display: block; font-size: 24px; color: var(--text); }
h2 { display: inline; font-size: 16px; }
h3 { margin-bottom: 4px; font-size: 12px; color: var(--muted); }
.count { margin-left: 4px; font-weight: 400; }
.lead { margin: 2px 0 10px; color: var(--muted); }
.body { overflow-x: auto; margin: 0 -6px; padding: 0 6px 4px; }
summary { cursor: pointer; }

.legend { display: flex; flex-wrap: wrap; gap: 4px 18px; font-size: 13px; }
.legend i { display: inline-block; width: 11px; height: 11px; margin-right: 6px; border-radius: 3px; }
.bar { display: flex; height: 16px; border-radius: 4px; overflow: hidden; background: var(--track); }
.bar i { min-width: 3px; border-right: 1px solid var(--card); }
.shares { height: 20px; margin-bottom: 10px; }
i { print-color-adjust: exact; forced-color-adjust: none; }
.entry { background: var(--entry); }
.first { background: var(--first); }
.later { background: repeating-linear-gradient(135deg, var(--later) 0 5px, var(--late-back) 5px 7px); }
.rest { background: var(--track); outline: 1px solid var(--line); }
.share0 { background: #5f6fb5; } .share1 { background: #2a9d8f; } .share2 { background: #b56bb0; }
.share3 { background: #86a83f; } .share4 { background: #d9705f; } .share5 { background: #4aa8d0; }
.share6 { background: #98a1b3; }

.route summary, .route-head { display: grid; grid-template-columns: minmax(120px, 230px) 1fr 84px 72px 84px;
  gap: 4px 12px; align-items: center; padding: 6px 0; }
.route-head { margin-top: 6px; }
.route { border-top: 1px solid var(--line); }
.route summary:hover .path { color: var(--link); }
.path { display: flex; align-items: center; }
.path::before { content: ''; margin: 0 6px 0 2px; border: 4px solid transparent;
  border-left: 6px solid var(--muted); }
[open] .path::before { transform: translate(-2px, 2px) rotate(90deg); }
.lists { display: grid; grid-template-columns: repeat(auto-fit, minmax(260px, 1fr)); gap: 12px 48px;
  padding: 4px 0 12px 18px; }
.lists > div { max-width: 440px; }
.lists li { display: flex; gap: 8px; align-items: baseline; padding: 2px 0; overflow-wrap: anywhere; }
.lists .size { margin-left: auto; }

table { width: 100%; border-collapse: collapse; }
th, td { padding: 7px 16px 7px 0; text-align: left; vertical-align: top; font-weight: 400; }
th:last-child, td:last-child { padding-right: 0; }
thead th, .route-head { font-size: 12px; font-weight: 600; color: var(--muted); }
tbody tr { border-top: 1px solid var(--line); }
td.size + td:not(.size), th.size + th:not(.size) { padding-left: 12px; }
td.size { width: 1%; }
#missed td:not(.size), #heavy td:not(.size) { width: 31%; }
tbody th { width: 33%; min-width: 170px; overflow-wrap: anywhere; }
.place { display: block; font-size: 11.5px; }
.tag { padding: 1px 8px; border-radius: 10px; font-size: 12px; font-weight: 600; white-space: nowrap; }
.strategies { margin-bottom: 10px; font-size: 13px; }
.strategies li { display: grid; grid-template-columns: 100px 1fr; align-items: baseline; justify-items: start;
  padding: 2px 0; }
.early { color: var(--early-text); background: var(--early-back); }
.late { color: var(--late-text); background: var(--late-back); }

@media (max-width: 720px) {
  header { position: static; }
  .route summary, .route-head { grid-template-columns: 1fr 72px 44px 72px; gap: 4px 6px; }
  .route-head .size { white-space: normal; }
  .route .bar { order: 1; grid-column: 1 / -1; }
  .route-head span:nth-child(2) { display: none; }
  td:not(.size) { min-width: 110px; }
}
`;
