import {
  addChosenOp,
  changeParticipantsOp,
  getDashboardOp,
  listParticipantsOp,
  remindChosenOp,
} from '@/lib/domain/api/participants';
import * as ops from '@/lib/domain/api/rounds';
import { addChosen } from '@/lib/server/rounds/add-chosen';
import { changeParticipants } from '@/lib/server/rounds/change-participants';
import { closeRound } from '@/lib/server/rounds/close-round';
import { createRound } from '@/lib/server/rounds/create-round';
import { deleteRound } from '@/lib/server/rounds/delete-round';
import { getDashboard } from '@/lib/server/rounds/get-dashboard';
import { getRound } from '@/lib/server/rounds/get-round';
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
  endpoint(ops.updateRoundOp, updateRound),
  endpoint(ops.deleteRoundOp, deleteRound),
  endpoint(ops.openRoundOp, openRound),
  endpoint(ops.closeRoundOp, closeRound),
  endpoint(ops.reopenRoundOp, reopenRound),
  endpoint(ops.sendRemindersOp, sendReminders),
  endpoint(listParticipantsOp, listParticipants),
  endpoint(changeParticipantsOp, changeParticipants),
  endpoint(addChosenOp, addChosen),
  endpoint(remindChosenOp, remindChosen),
  endpoint(getDashboardOp, getDashboard),
];
