-- Lets a save take the round's shared lock and check its state within its own one statement.
-- A volatile function reads afresh after the wait, which the calling statement would not.
CREATE FUNCTION hold_open_round(round_id text, at timestamptz) RETURNS boolean VOLATILE LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_advisory_xact_lock_shared(hashtextextended('round ' || round_id, 0));
  RETURN EXISTS (
    SELECT FROM "Round" WHERE id = round_id AND state = 'open' AND ("closesAt" IS NULL OR at < "closesAt"));
END $$;
