-- What outlasts a day: the user's fleet, and the choices for each broker's layout.
create table preference (
    name    varchar(60) primary key,
    format  integer not null,
    content text    not null
);
