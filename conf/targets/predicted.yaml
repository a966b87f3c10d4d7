# Each sentence aims at the prosody that is predicted from its text.
name: predicted
