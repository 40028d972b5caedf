-- The console's lists must not read a year of finished work: an asset's orders, those of one status, and a person's jobs.
create index paper_subject on paper (coalesce(asset_id, crew_id));
create index paper_status on paper (kind, status, issued_at desc);
create index task_completed on task (ends_at) where status = 'completed';
