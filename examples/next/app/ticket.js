import { PDFDocument } from 'pdf-lib';

export async function drawTicket(event, guests) {
  const pdf = await PDFDocument.create();
  pdf.addPage([420, 160]).drawText(`${event}: admit ${guests}`, { x: 40, y: 72, size: 22 });
  return new Blob([await pdf.save()], { type: 'application/pdf' });
}
