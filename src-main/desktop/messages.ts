import { ipcMain, type BrowserWindow } from 'electron';
import * as z from 'zod';
import { answer, checked, replyWith } from '../workbench/answer.ts';
import type { FilePurpose, Reply } from '../workbench/api.ts';
import type { Session } from '../workbench/session.ts';
import { CHANNELS } from './channels.ts';
import { OPEN_DIALOGS, type Dialogs } from './dialogs.ts';
import { PAGE_URL } from './security.ts';

const purposeSchema = z.enum(Object.keys(OPEN_DIALOGS) as FilePurpose[]);
const droppedPath = z.string().min(1, 'That is not a file on disk. Save it, then open it.');

/** Answers the preload's messages, if they come from the top frame of the workbench's own page. */
export function answerMessages(window: BrowserWindow, session: Session, dialogs: Dialogs): void {
  function on(channel: string, reply: (message: unknown) => Promise<Reply<unknown>>): void {
    ipcMain.handle(channel, ({ senderFrame }, message: unknown) => {
      if (senderFrame !== window.webContents.mainFrame || !senderFrame?.url.startsWith(PAGE_URL)) {
        throw new Error('Only the workbench may send this message.');
      }
      return reply(message);
    });
  }

  on(CHANNELS.call, (message) => answer(session, message));
  on(CHANNELS.choose, (purpose) =>
    replyWith(async () => {
      const path = await dialogs.chooseFile(checked(purposeSchema, purpose));
      return path === null ? null : session.files.grant(path);
    }),
  );
  on(CHANNELS.dropped, (path) => replyWith(() => session.files.grant(checked(droppedPath, path))));
}
