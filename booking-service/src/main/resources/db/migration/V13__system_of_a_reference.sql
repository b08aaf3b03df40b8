-- Whose numbering a patient's reference is from, where another system has said so. Two systems can give two people one number.
alter table patient add column reference_system text;
