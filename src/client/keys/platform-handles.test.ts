import { expect, test } from 'vitest';
import { suggestsPlatform } from './platform-handles.ts';

test('handles that suggest the platform are caught, however they are spelt', () => {
  const suspect = `admin support conviction_team adm1n 4dmin adrnin admln a_d_m_i_n _admin_ admin2026
    siteadmin adminbob supp0rt support24 pool_support supportteam c0nviction convlction the_team
    official 0fficial_help mods staff_1 customer_service stellar_official moderator help_desk`;
  expect(suspect.split(/\s+/).filter((handle) => !suggestsPlatform(handle))).toEqual([]);
});

test('ordinary handles are left alone', () => {
  const ordinary = `ada badminton rowing_team ada_official arsenal_supporter helpful_hal model steam
    beetroot stellar_nights night_shift the_app real_madrid 007 ___`;
  expect(ordinary.split(/\s+/).filter(suggestsPlatform)).toEqual([]);
});
