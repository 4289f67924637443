-- Runs unchanged on H2 and PostgreSQL. Each content column holds JSON, in the format that the column beside it names.

create table service_day (
    id           varchar(36) primary key,
    position     bigint generated always as identity,
    version      bigint       not null,
    name         varchar(120) not null,
    service_date date         not null,
    trips        integer      not null,
    format       integer      not null,
    content      text         not null
);

create table attachment (
    day_id   varchar(36) not null references service_day (id) on delete cascade,
    name     varchar(20) not null,
    revision varchar(36) not null,
    format   integer     not null,
    content  text        not null,
    primary key (day_id, name)
);

create table job (
    id         varchar(36) primary key,
    position   bigint generated always as identity,
    day_id     varchar(36) not null references service_day (id) on delete cascade,
    unfinished boolean     not null,
    format     integer     not null,
    content    text        not null
);

create index job_by_day on job (day_id);

create table address_book (
    address_key varchar(4000) primary key,
    address     varchar(200)     not null,
    lat         double precision not null,
    lon         double precision not null
);
