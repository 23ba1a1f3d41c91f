export class Ledger {
  rows = '__FILLER_40KB__';
}
