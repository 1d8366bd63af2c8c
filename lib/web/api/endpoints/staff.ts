import {
  confirmAnswerOp,
  downloadDeadlineOp,
  getAnswerOp,
  getPreviousAnswerOp,
  listCandidatesOp,
  listNamesakesOp,
  saveAnswerOp,
  viewAnswerOp,
} from '@/lib/domain/api/answers';
import { getPastRoundOp, listHistoryOp, listMovesOp, listPastTeamsOp } from '@/lib/domain/api/history';
import { getProfileOp, updateProfileOp } from '@/lib/domain/api/profile';
import { getMyResultOp, listMyRoundsOp } from '@/lib/domain/api/results';
import { confirmAnswer } from '@/lib/server/answers/confirm-answer';
import { downloadDeadline } from '@/lib/server/answers/download-deadline';
import { getAnswer } from '@/lib/server/answers/get-answer';
import { getPreviousAnswer } from '@/lib/server/answers/get-previous-answer';
import { listCandidates } from '@/lib/server/answers/list-candidates';
import { saveAnswer } from '@/lib/server/answers/save-answer';
import { viewAnswer } from '@/lib/server/answers/view-answer';
import { getPastRound } from '@/lib/server/history/get-past-round';
import { listHistory } from '@/lib/server/history/list-history';
import { listMoves } from '@/lib/server/history/list-moves';
import { listPastTeams } from '@/lib/server/history/list-past-teams';
import { listNamesakes } from '@/lib/server/namesakes';
import { getProfile } from '@/lib/server/profile/get-profile';
import { updateProfile } from '@/lib/server/profile/update-profile';
import { getMyResult } from '@/lib/server/results/get-my-result';
import { listMyRounds } from '@/lib/server/results/list-my-rounds';
import { endpoint } from '../endpoint';

export const staffEndpoints = [
  endpoint(getProfileOp, getProfile),
  endpoint(updateProfileOp, updateProfile),
  endpoint(listMyRoundsOp, listMyRounds),

  endpoint(getAnswerOp, getAnswer),
  endpoint(saveAnswerOp, saveAnswer),
  endpoint(confirmAnswerOp, confirmAnswer),
  endpoint(getPreviousAnswerOp, getPreviousAnswer),
  endpoint(listCandidatesOp, listCandidates),
  endpoint(downloadDeadlineOp, downloadDeadline),
  endpoint(viewAnswerOp, viewAnswer),
  endpoint(listNamesakesOp, listNamesakes),

  endpoint(getMyResultOp, getMyResult),
  endpoint(listHistoryOp, listHistory),
  endpoint(getPastRoundOp, getPastRound),
  endpoint(listPastTeamsOp, listPastTeams),
  endpoint(listMovesOp, listMoves),
];
