import { getRoundProgressOp } from '@/lib/domain/api/next-step';
import {
  addChosenOp,
  changeParticipantsOp,
  getDashboardOp,
  listParticipantsOp,
  remindChosenOp,
  countFormerAnswerOp,
} from '@/lib/domain/api/participants';
import { listPrivateNotesOp, setPrivateNoteOp } from '@/lib/domain/api/private-notes';
import * as ops from '@/lib/domain/api/rounds';
import { listPrivateNotes, setPrivateNote } from '@/lib/server/results/private-notes';
import { addChosen } from '@/lib/server/rounds/add-chosen';
import { archiveRound, unarchiveRound } from '@/lib/server/rounds/archive-round';
import { cancelRound, restoreRound } from '@/lib/server/rounds/cancel-round';
import { changeParticipants } from '@/lib/server/rounds/change-participants';
import { closeRound } from '@/lib/server/rounds/close-round';
import { countFormerAnswer } from '@/lib/server/rounds/count-former-answer';
import { createRound } from '@/lib/server/rounds/create-round';
import { deleteRound } from '@/lib/server/rounds/delete-round';
import { getDashboard } from '@/lib/server/rounds/get-dashboard';
import { getRound } from '@/lib/server/rounds/get-round';
import { getRoundProgress } from '@/lib/server/rounds/get-round-progress';
import { listParticipants } from '@/lib/server/rounds/list-participants';
import { listRounds } from '@/lib/server/rounds/list-rounds';
import { openRound, reopenRound } from '@/lib/server/rounds/open-round';
import { remindChosen, sendReminders } from '@/lib/server/rounds/send-reminders';
import { updateRound } from '@/lib/server/rounds/update-round';
import { endpoint } from '../endpoint';

export const roundEndpoints = [
  endpoint(ops.listRoundsOp, listRounds),
  endpoint(ops.createRoundOp, createRound),
  endpoint(ops.getRoundOp, getRound),
  endpoint(getRoundProgressOp, getRoundProgress),
  endpoint(ops.updateRoundOp, updateRound),
  endpoint(ops.deleteRoundOp, deleteRound),
  endpoint(ops.openRoundOp, openRound),
  endpoint(ops.closeRoundOp, closeRound),
  endpoint(ops.cancelRoundOp, cancelRound),
  endpoint(ops.restoreRoundOp, restoreRound),
  endpoint(ops.archiveRoundOp, archiveRound),
  endpoint(ops.unarchiveRoundOp, unarchiveRound),
  endpoint(listPrivateNotesOp, listPrivateNotes),
  endpoint(setPrivateNoteOp, setPrivateNote),
  endpoint(ops.reopenRoundOp, reopenRound),
  endpoint(ops.sendRemindersOp, sendReminders),
  endpoint(listParticipantsOp, listParticipants),
  endpoint(changeParticipantsOp, changeParticipants),
  endpoint(addChosenOp, addChosen),
  endpoint(countFormerAnswerOp, countFormerAnswer),
  endpoint(remindChosenOp, remindChosen),
  endpoint(getDashboardOp, getDashboard),
];
